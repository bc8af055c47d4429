#pragma once

#include <cstdint>

#include "../rules/mipmaps.hpp"
#include "transcoding.hpp"

namespace texstore {

/// Where a texture's smaller levels come from.
enum class MipmapSource : std::uint8_t { stored, gl, cpu };

/// What the loader will do, and what it will take.
struct LoadPlan {
  LoadWay way = LoadWay::as_is;
  Desc desc = {};                ///< The texture.
  Swizzle swizzle = {};          ///< Set on it.
  Orientation orientation = {};  ///< Of the texture, after any flip.
  std::int32_t first_level = 0;  ///< The source's level that becomes level 0.
  MipmapSource mipmaps = MipmapSource::stored;
  std::uint64_t texture_bytes = 0;  ///< As the budget counts them.
  std::uint64_t scratch_bytes = 0;  ///< Of the heap, while it loads. With 0, GL reads the source's own bytes.
};

namespace detail::loading {

/// A conversion writes about this much before it uploads.
inline constexpr std::uint64_t piece_bytes = 1 << 20;

/// A plan, and the details that carrying it out needs.
struct Work {
  LoadPlan plan;
  Route route;
  Orientation flips;
  LevelRange read;                   // the source's levels
  std::int32_t piece_rows = 0;       // of texels
  bool unpacks = false;              // each level is decoded, or rid of its padding, before use
  std::uint64_t unpacked_bytes = 0;  // the first two parts of the scratch memory; converted texels have the rest
  std::uint64_t transcoded_bytes = 0;
};

/// One image as a texture of its own.
constexpr Layout image_layout(ClientFormat client, Extent extent, std::int32_t levels = 1) {
  const Target target = extent.depth > 1 ? Target::texture_3d : Target::texture_2d;
  return *layout_of({target, client.format, extent.width, extent.height, extent.depth, 1, levels},
                    {.transfer = client.transfer});
}

/// The source's last level that is read, and the levels that are built below it.
constexpr Layout chain_layout(const Source& source, const Work& work) {
  const std::int32_t last = work.read.first + work.read.count - 1;
  return image_layout(work.route.uploaded, level_extent(source.desc(), last),
                      work.plan.first_level + work.plan.desc.levels - last);
}

constexpr void count_scratch(const Source& source, Work& work) {
  constexpr std::uint64_t alignment = 16;
  const Extent extent = level_extent(source.desc(), work.read.first);
  const bool transcodes = work.route.transcoded != Format{};
  const bool padded = source.layout.packing().row_alignment != 1;
  work.unpacks = source.encoding() != Encoding::none || (transcodes && padded);
  if (work.unpacks) work.unpacked_bytes = align_up(source.tight_level(work.read.first).size_bytes(), alignment);
  if (transcodes)
    work.transcoded_bytes = align_up(image_layout({work.route.transcoded}, extent).size_bytes(), alignment);
  std::uint64_t converted = 0;
  if (work.route.written.format != Format{}) {
    // Bands of 4 rows keep blocks whole.
    const std::uint64_t band = image_layout(work.route.written, {extent.width, 4, 1}).size_bytes();
    work.piece_rows =
        static_cast<std::int32_t>(lesser(4 * greater<std::uint64_t>(piece_bytes / band, 1), wide(extent.height)));
    converted = image_layout(work.route.written, {extent.width, work.piece_rows, 1}).size_bytes();
  }
  if (work.plan.mipmaps == MipmapSource::cpu) converted = greater(converted, chain_layout(source, work).size_bytes());
  work.plan.scratch_bytes = add(add(work.unpacked_bytes, work.transcoded_bytes), converted);
}

/// Faces are sampled by direction, so GL fixes their rows: the top one first.
constexpr Origin origin_for(Target target, Origin origin) {
  return info(target).faces == 6 && origin == Origin::bottom_left ? Origin::top_left : origin;
}

/// The work of filling `demands.desc` from the source's level `first` on.
constexpr Result<Work> plan_work(const Source& source, Demands demands, std::int32_t first,
                                 const LoadOptions& options) {
  const Desc& stored = source.desc();
  const Orientation from = for_target(source.metadata.orientation, stored.target);
  const Orientation to = options.origin == Origin::as_stored
                             ? from
                             : for_target({.y_up = options.origin == Origin::bottom_left}, stored.target);
  const std::int32_t end = first + demands.desc.levels;
  const bool builds = end > stored.levels;
  Work work;
  work.read.first = lesser(first, stored.levels - 1);
  work.read.count = lesser(end, stored.levels) - work.read.first;
  const Extent extent = level_extent(stored, work.read.first);
  work.flips = {from.x_left != to.x_left && extent.width > 1, from.y_up != to.y_up && extent.height > 1,
                from.z_out != to.z_out && extent.depth > 1};
  demands.flips = work.flips;
  demands.needs_texels = builds || work.flips.x_left || work.flips.z_out;
  demands.srgb = options.srgb;
  demands.astc_hdr = source.metadata.astc_hdr && astc_hdr_number(row_of(stored.format)) != 0;
  const Result<Route> route = choose_route(demands, source, options);
  if (!route) return route.verdict();
  work.route = *route;

  LoadPlan& plan = work.plan;
  plan = {route->transcoded != Format{} ? LoadWay::transcoded : route->way, demands.desc, route->swizzle, to, first};
  plan.desc.format = route->uploaded.format;
  if (builds) {
    // GL would rebuild the levels that the source brought, and the other layers of a texture that exists.
    const bool by_gl =
        first == stored.levels - 1 && !demands.exists() && check_mipmap_generation(plan.desc, demands.profile);
    plan.mipmaps = by_gl ? MipmapSource::gl : MipmapSource::cpu;
  }
  plan.texture_bytes = size_bytes(plan.desc);
  count_scratch(source, work);
  return work;
}

}  // namespace detail::loading
}  // namespace texstore
