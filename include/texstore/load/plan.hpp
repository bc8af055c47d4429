#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "work.hpp"

namespace texstore {
namespace detail::loading {

constexpr Verdict check_request(const Source& source, const LoadOptions& options) {
  TEXSTORE_DETAIL_TRY(layout_of(source.desc()).verdict());
  if (info(source.desc().target).multisample) return refuse(Rule::no_transfers, fact_of(source.desc().target));
  if (options.origin > Origin::bottom_left)
    return refuse(Rule::bad_argument, "origin", static_cast<std::int32_t>(options.origin), "an enumerator of Origin");
  if (options.skip_levels < 0) return refuse(Rule::bad_argument, "skip_levels", options.skip_levels, "at least 0");
  return check_swizzle(source.metadata.swizzle);
}

constexpr Verdict check_way(const Source& source, const LoadPlan& plan, const LoadOptions& options) {
  if (plan.way <= options.at_most) return {};
  return refuse(Rule::conversion_forbidden, source.name(), name_of(plan.way).data(), "LoadOptions::at_most");
}

/// Blocks that bring mipmaps of their own are not decoded for the sake of the last few. Nor does a file's wish for
/// mipmaps make a transcoder necessary.
constexpr std::int32_t levels_on_offer(const Source& source, const LoadOptions& options) {
  const Desc& desc = source.desc();
  const bool wanted = options.mipmaps || (source.metadata.generate_mipmaps && !needs_transcoder_to_decode(source));
  return wanted && (desc.levels == 1 || !info(source.layout.desc().format).compressed) ? max_levels(desc) : desc.levels;
}

/// The same images under a target that the profile has.
constexpr Desc with_available_target(Desc desc, const Profile& profile) {
  if (profile.supports(desc.target)) return desc;
  desc.layers = clamped(image_count(desc));
  desc.target = info(desc.target).layered ? Target::texture_2d_array : Target::texture_2d;
  return desc;
}

/// For a new texture with this target and these layers. `check_room` has the last word on each plan.
template <class CheckRoom>
constexpr Result<Work> plan_new(const Source& source, Target target, std::int32_t layers, const Profile& profile,
                                LoadOptions options, const CheckRoom& check_room) {
  TEXSTORE_DETAIL_TRY(check_request(source, options));
  options.origin = origin_for(target, options.origin);
  Desc whole = source.desc();
  whole.target = target;
  whole.layers = layers;
  whole.levels = levels_on_offer(source, options);
  TEXSTORE_DETAIL_TRY(layout_of(whole).verdict());
  whole = with_available_target(whole, profile);
  const auto plan_from = [&](std::int32_t first) -> Result<Work> {
    // A format that every profile has tells whether the shape is at fault.
    Desc desc = sub_chain(whole, {first, whole.levels - first});
    desc.format = info(desc.format).bits.depth != 0 ? Format::depth_component16 : Format::rgba8;
    TEXSTORE_DETAIL_TRY(validate(desc, profile));
    desc.format = {};
    Result<Work> work = plan_work(source, {profile, desc}, first, options);
    if (!work) return work;
    if (whole.target != target) work->plan.way = greater(work->plan.way, LoadWay::renamed);
    TEXSTORE_DETAIL_TRY(check_way(source, work->plan, options));
    TEXSTORE_DETAIL_TRY(check_room(work->plan));
    return work;
  };
  for (std::int32_t first = lesser(options.skip_levels, whole.levels - 1);; ++first) {
    const Result<Work> work = plan_from(first);
    const Rule rule = work.verdict().rule();
    const bool too_much = rule == Rule::too_large || rule == Rule::over_budget || rule == Rule::load_limit;
    if (!too_much || !options.fit || first == whole.levels - 1) return work;
  }
}

/// For some images of a texture that exists, all of whose levels must be filled.
constexpr Result<Work> plan_into(const Source& source, const Desc& texture, const Swizzle& swizzle,
                                 const Profile& profile, LoadOptions options) {
  TEXSTORE_DETAIL_TRY(check_request(source, options));
  const Desc& stored = source.desc();
  options.origin = origin_for(stored.target, origin_for(texture.target, options.origin));
  const std::int32_t last = max_levels(stored) - 1;
  std::int32_t first = lesser(options.skip_levels, last);
  while (options.fit && first < last && level_extent(stored, first) != level_extent(texture, 0)) ++first;
  const Extent extent = level_extent(stored, first);
  Desc offered = texture;
  offered.width = extent.width;
  offered.height = extent.height;
  offered.depth = extent.depth;
  // Missing levels are built, which blocks cannot be.
  if (info(texture.format).compressed) offered.levels = lesser(texture.levels, greater(stored.levels - first, 0));
  TEXSTORE_DETAIL_TRY(check_same(offered, texture, "texture"));
  Result<Work> work = plan_work(source, {profile, texture, swizzle}, first, options);
  if (work) TEXSTORE_DETAIL_TRY(check_way(source, work->plan, options));
  return work;
}

constexpr Result<LoadPlan> plan_of(const Result<Work>& work) {
  return work ? Result<LoadPlan>(work->plan) : work.verdict();
}

constexpr Result<LoadPlan> plan_without_limits(const Source& source, const Profile& profile,
                                               const LoadOptions& options) {
  return plan_of(plan_new(source, source.desc().target, source.desc().layers, profile, options,
                          [](const LoadPlan&) { return Verdict{}; }));
}

}  // namespace detail::loading

/// What a loader on this profile would do with such pixels, if it had no limits and no budget.
constexpr Result<LoadPlan> plan_load(const Layout& layout, const Profile& profile, const LoadOptions& options = {},
                                     const Metadata& metadata = {}) {
  return detail::loading::plan_without_limits({layout, metadata}, profile, options);
}

/// What a loader on this profile would do with a whole file, if it had no limits and no budget.
constexpr Result<LoadPlan> plan_load(std::span<const std::byte> contents, const Profile& profile,
                                     const LoadOptions& options = {}) {
  return detail::loading::with_source<Result<LoadPlan>>(contents, [&](const detail::loading::Source& source) {
    return detail::loading::plan_without_limits(source, profile, options);
  });
}

}  // namespace texstore
