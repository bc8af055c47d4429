#pragma once

#include "ledger.hpp"

// Seeded calls: each starts out valid, and most then get one fault.
namespace test {

inline Format random_format(Random& random) {
  Format format = random.pick(all_formats());
  while (!live().supports(format)) format = random.pick(all_formats());
  return format;
}

inline std::uint32_t bad_format(Random& random) {
  return random.pick({gl_enum(random.pick(all_formats())), gl_enum(random.pick(all_formats())),
                      random.pick(detail::unsized_formats).value, 0U, 4U, random.word()});
}

inline Desc valid_desc(Random& random) {
  for (;;) {
    const Target target = random.pick(all_targets);
    if (!live().supports(target)) continue;
    for (int attempt = 0; attempt < 20; ++attempt) {
      if (const Desc desc = random.desc(target, random_format(random), 14); validate(desc, live())) return desc;
    }
  }
}

/// Puts one side or the layer count at its limit, or just past it. The rest is kept small enough to allocate.
inline void push_to_limit(Random& random, StorageCall& call, Target target, bool proxy) {
  const TargetInfo& kind = info(target);
  const int past = random.between(0, 1);
  const int side = detail::side_limit(target, live().limits).value + past;
  const int layers = live().limits.max_array_texture_layers;
  call.levels = call.width = call.height = 1;
  call.depth = kind.layered ? kind.faces : 1;
  if (kind.layered && random.one_in(2)) {
    (kind.dimensions == 1 ? call.height : call.depth) = layers / kind.faces * kind.faces + past * kind.faces;
  } else if (kind.faces == 6) {
    call.width = call.height = past == 1 || proxy ? side : 16;
    call.internal_format = GL_R8;
  } else {
    const int axis = random.between(1, kind.dimensions);
    (axis == 1 ? call.width : axis == 2 ? call.height : call.depth) = side;
  }
}

inline void add_fault(Random& random, StorageCall& call, Target target, bool proxy) {
  const auto count = random.pick(
      {&StorageCall::levels, &StorageCall::width, &StorageCall::height, &StorageCall::depth, &StorageCall::samples});
  switch (random.between(0, 9)) {
    case 0: call.entry = static_cast<Entry>(random.between(0, 9)); break;
    case 1: {
      const detail::TargetRow row = random.pick(detail::target_rows);
      call.target =
          random.pick({gl_enum(row.target), row.proxy,
                       random.pick<GLenum>({0, GL_TEXTURE_BUFFER, GL_TEXTURE_CUBE_MAP_POSITIVE_X, UINT32_MAX})});
      break;
    }
    case 2: call.internal_format = bad_format(random); break;
    case 3: call.internal_format = gl_enum(random_format(random)); break;
    case 4: call.*count = random.pick({0, -1, INT32_MIN}); break;
    case 5: call.*count = INT32_MAX; break;
    case 6: call.levels = max_levels({target, {}, call.width, call.height, call.depth}) + 1; break;
    case 7: call.*count = call.*count % 1000 + 1; break;
    case 8: call.samples = live().limits.max_color_texture_samples + random.between(0, 1); break;
    default: push_to_limit(random, call, target, proxy);
  }
}

inline StorageCall random_storage_call(Random& random) {
  const Desc desc = valid_desc(random);
  StorageCall call = storage_call(desc);
  const bool direct = !on_es() && random.one_in(3);
  const bool proxy = !on_es() && !direct && random.one_in(3);
  if (direct)
    call.entry = static_cast<Entry>(static_cast<int>(call.entry) + static_cast<int>(Entry::texture_storage_1d));
  if (proxy) call.target = detail::row_of(desc.target).proxy;
  for (int faults = random.pick({0, 0, 0, 1, 1, 1, 1, 1, 1, 2}); faults > 0; --faults)
    add_fault(random, call, desc.target, proxy);
  return call;
}

inline View random_view(Random& random, const Desc& original) {
  const auto layers = static_cast<int>(detail::image_count(original));
  View view = {original.target, original.format};
  for (int attempt = 0; attempt < 10; ++attempt) {
    const Target target = random.pick(all_targets);
    const Format format = random_format(random);
    if (detail::can_view(original.target, target)) view.target = target;
    if (detail::row_of(format).view_class == detail::row_of(original.format).view_class) view.format = format;
  }
  const auto count = [&](int low, int high) { return static_cast<std::uint32_t>(random.between(low, high)); };
  const TargetInfo& kind = info(view.target);
  view.min_level = count(0, original.levels - 1);
  view.num_levels = random.pick({count(1, 3), 1000U});
  view.min_layer = count(0, std::max(0, layers - kind.faces));
  view.num_layers = static_cast<std::uint32_t>(kind.faces) * (kind.layered ? count(1, 3) : 1);
  switch (random.between(0, 11)) {
    case 0:
      view.target = random.pick({random.pick(all_targets), random.pick(all_targets), Target{GL_TEXTURE_BUFFER}});
      break;
    case 1: view.format = Format{bad_format(random)}; break;
    case 2: view.format = random_format(random); break;
    case 3: view.min_level = count(original.levels, original.levels + 1); break;
    case 4: view.min_layer = count(layers, layers + 1); break;
    case 5: view.num_layers = count(1, 13); break;  // never 0, nor 0 levels, which crashes Mesa
    default: break;
  }
  return view;
}

inline SubImageCall random_update(Random& random, const Desc& desc) {
  const FormatInfo& format = info(desc.format);
  SubImageCall call = {region_of(desc, random.between(0, desc.levels - 1))};
  Region& region = call.region;
  if (desc.target == Target::cube_map) region = region_of(desc, ImageIndex{region.level, 0, random.between(0, 5)});
  if (random.one_in(2) && region.width > format.block.width) {
    region.x = format.block.width;
    region.width -= format.block.width;
  }
  if (!format.compressed)
    call.store = {random.pick({1, 2, 4, 8}), random.pick({0, 0, 5, 19}), random.pick({0, 0, 3, 17}),
                  random.between(0, 2),      random.between(0, 2),       random.between(0, 2)};

  const int dimensions = detail::storage_dimensions(info(desc.target));
  constexpr int Region::* fields[] = {&Region::x,      &Region::width, &Region::y,
                                      &Region::height, &Region::z,     &Region::depth};
  int& field = region.*fields[random.between(0, 2 * dimensions - 1)];
  const Transfer any = {random.pick(detail::pixel_formats).value, random.pick(detail::pixel_types).value};
  const Transfer own = format.compressed ? Transfer{GL_RGBA, GL_UNSIGNED_BYTE} : format.transfer;
  switch (random.between(0, 9)) {
    case 0: field += random.pick({-1, 1}); break;
    case 1: field = random.pick({-1, 0, 1000}); break;
    case 2: region.level = random.pick({-1, desc.levels, 40}); break;
    case 3: call.transfer = any; break;
    case 4: call.transfer = {own.format, any.type}; break;
    case 5: call.transfer = {any.format, own.type}; break;
    case 6: call.transfer = random.pick({own, Transfer{0x1234, own.type}, Transfer{own.format, 0x1234}}); break;
    default: break;
  }
  return call;
}

}  // namespace test
