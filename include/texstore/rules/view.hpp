#pragma once

#include <cstdint>

#include "../core/result.hpp"
#include "../layout/region.hpp"
#include "support.hpp"

namespace texstore {

/// The arguments of glTextureView. Layers count layer-faces, and both counts are clamped to the original.
struct View {
  Target target = Target::texture_2d;
  Format format = {};
  std::uint32_t min_level = 0;
  std::uint32_t num_levels = 1;
  std::uint32_t min_layer = 0;
  std::uint32_t num_layers = 1;
};

namespace detail {

/// Table 8.21.
constexpr bool can_view(Target original, Target view) {
  const TargetInfo& from = info(original);
  const TargetInfo& to = info(view);
  const bool same_kind =
      from.dimensions == to.dimensions && from.mipmapped == to.mipmapped && from.multisample == to.multisample;
  return same_kind && !(original == Target::texture_2d && to.faces == 6);
}

/// Table 8.22. Only OES_texture_view has classes for ETC2 and ASTC.
constexpr bool can_view(Format original, Format view, const Profile& profile) {
  const FormatRow& from = row_of(original);
  const bool es_only = from.codec == Codec::etc2 || is_astc(from.codec);
  if (es_only && profile.api == Api::gl) return original == view;
  return from.view_class == row_of(view).view_class && profile.supports(view);
}

/// How many are left of `wanted` after clamping; 0 where the view starts past the end.
constexpr std::int32_t check_view_range(Verdict& verdict, const char* start_field, std::uint32_t start,
                                        const char* count_field, std::uint32_t wanted, std::uint64_t available) {
  if (start >= available) note(verdict, Rule::view_start, start_field, start, available - 1);
  if (start >= available || wanted == 0) note(verdict, Rule::view_empty, count_field);
  return start >= available ? 0 : clamped(lesser<std::uint64_t>(wanted, available - start));
}

constexpr void check_view_shape(Verdict& verdict, const Desc& original, const View& view, std::int32_t layers,
                                const Profile& profile) {
  const TargetInfo& target = info(view.target);
  const Fact name = fact_of(view.target);
  if (view.target == Target::cube_map) {
    if (layers != 6) note(verdict, Rule::view_layer_count, layers, name, 6);
  } else if (view.target == Target::cube_map_array) {
    if (layers % 6 != 0) note(verdict, Rule::partial_cube, "num_layers", layers);
  } else if (!target.layered && target.faces != 0 && view.num_layers != 1) {
    note(verdict, Rule::view_layer_count, view.num_layers, name, 1);
  }
  const std::int32_t limit = side_limit(view.target, profile.limits).value;
  if ((target.faces == 6 && original.width != original.height) || greater(original.width, original.height) > limit) {
    note(verdict, Rule::view_size, original.width, original.height, name, target.faces == 6 ? "equal sides" : "sides",
         limit);
  }
}

}  // namespace detail

/// The texture that glTextureView makes of an immutable original, or GL's verdict (8.18).
constexpr Result<Desc> view_of(const Desc& original, const View& view, const Profile& profile = profiles::any) {
  TEXSTORE_DETAIL_TRY(
      detail::require_feature(profile, detail::Feature::view, "glTextureView", Rule::entry_unavailable));
  // Only its shape is asked of the original: a view may have a format that could not be allocated for its target.
  Verdict verdict;
  detail::check_geometry(verdict, original);
  if (!verdict) return verdict;
  if (!detail::can_view(original.target, view.target) || !profile.supports(view.target)) {
    detail::note(verdict, Rule::view_target, detail::fact_of(view.target), detail::fact_of(original.target));
  }
  if (!detail::can_view(original.format, view.format, profile)) {
    detail::note(verdict, Rule::view_format, detail::fact_of(view.format), detail::fact_of(original.format));
  }
  const std::int32_t levels = detail::check_view_range(verdict, "min_level", view.min_level, "num_levels",
                                                       view.num_levels, detail::wide(original.levels));
  const std::int32_t layers = detail::check_view_range(verdict, "min_layer", view.min_layer, "num_layers",
                                                       view.num_layers, detail::image_count(original));
  detail::check_view_shape(verdict, original, view, layers, profile);
  if (!verdict) return verdict;

  Desc desc = detail::sub_chain(original, {static_cast<std::int32_t>(view.min_level), levels});
  desc.target = view.target;
  desc.format = view.format;
  desc.layers = layers / info(view.target).faces;
  return desc;
}

}  // namespace texstore
