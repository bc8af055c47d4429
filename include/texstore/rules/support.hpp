#pragma once

#include <cstdint>

#include "../layout/size.hpp"
#include "profile.hpp"

// The rules that depend on the profile, shared by descriptions and raw calls.
namespace texstore::detail {

struct SideLimit {
  const char* name;
  std::int32_t value;
};

constexpr SideLimit side_limit(Target target, const Limits& limits) {
  switch (target) {
    case Target::texture_3d: return {"GL_MAX_3D_TEXTURE_SIZE", limits.max_3d_texture_size};
    case Target::rectangle: return {"GL_MAX_RECTANGLE_TEXTURE_SIZE", limits.max_rectangle_texture_size};
    case Target::cube_map:
    case Target::cube_map_array: return {"GL_MAX_CUBE_MAP_TEXTURE_SIZE", limits.max_cube_map_texture_size};
    default: return {"GL_MAX_TEXTURE_SIZE", limits.max_texture_size};
  }
}

constexpr SideLimit sample_limit(const FormatInfo& format, const Limits& limits) {
  switch (kind_of(format)) {
    case PixelKind::color: return {"GL_MAX_COLOR_TEXTURE_SAMPLES", limits.max_color_texture_samples};
    case PixelKind::integer: return {"GL_MAX_INTEGER_SAMPLES", limits.max_integer_samples};
    default: return {"GL_MAX_DEPTH_TEXTURE_SAMPLES", limits.max_depth_texture_samples};
  }
}

/// The rules that a proxy answers by clearing itself instead of with an error (8.22).
constexpr void check_limits(Verdict& verdict, const Desc& desc, const TargetInfo& target, const Profile& profile,
                            const char* layer_field, std::int64_t layer_faces) {
  const SideLimit side = side_limit(desc.target, profile.limits);
  if (desc.width > side.value) note(verdict, Rule::too_large, "width", desc.width, side.name, side.value);
  if (desc.height > side.value) note(verdict, Rule::too_large, "height", desc.height, side.name, side.value);
  if (desc.depth > side.value) note(verdict, Rule::too_large, "depth", desc.depth, side.name, side.value);
  if (target.layered && layer_faces > profile.limits.max_array_texture_layers) {
    note(verdict, Rule::too_many_layers, layer_field, layer_faces, target.faces == 6 ? " in layer-faces" : "",
         profile.limits.max_array_texture_layers);
  }
  if (target.multisample) {
    const SideLimit samples = sample_limit(info(desc.format), profile.limits);
    if (desc.samples > samples.value) note(verdict, Rule::too_many_samples, desc.samples, samples.name, samples.value);
  }
}

/// 8.5 for depth and stencil; 8.7 and each codec's extension for the rest.
constexpr bool can_hold(Target target, const FormatRow& format, const Profile& profile) {
  const Codec codec = format.codec;
  switch (target) {
    case Target::texture_2d:
    case Target::cube_map: return codec != Codec::astc_3d;
    case Target::texture_2d_array:
      return codec == Codec::etc1 ? has(profile, Feature::etc1_regions) : codec <= Codec::astc;
    case Target::cube_map_array:
      return codec == Codec::etc2 ? has(profile, Feature::etc2_cubes) : codec <= Codec::astc && codec != Codec::etc1;
    case Target::texture_3d:
      if (codec == Codec::none) return has_colour(format.info);
      return codec == Codec::bptc || codec == Codec::astc_3d ||
             (codec == Codec::astc && has(profile, Feature::astc_slices));
    default: return codec == Codec::none;
  }
}

/// Whether a format that the profile has suits the target and the size.
constexpr void check_format_use(Verdict& verdict, const Desc& desc, const TargetInfo& target, const FormatRow& format,
                                const Profile& profile) {
  const char* name = format.info.name.data();
  if (target.multisample) {
    if (!has(profile, format.renderable)) note(verdict, Rule::not_renderable, name);
    return;
  }
  if (!can_hold(desc.target, format, profile)) {
    const bool sliced = desc.target == Target::texture_3d && format.codec == Codec::astc;
    const char* missing = sliced ? first_extension(profile, way_of(profile, Feature::astc_slices).any_of) : "";
    note(verdict, Rule::format_not_for_target, name, target.name.data(), sliced ? " without " : "", missing);
  }
  if (profile.api == Api::webgl && format.codec >= Codec::s3tc && format.codec <= Codec::bptc &&
      (desc.width % 4 != 0 || desc.height % 4 != 0)) {
    note(verdict, Rule::size_not_whole_blocks, desc.width, desc.height, name);
  }
  if (format.codec == Codec::pvrtc1 && desc.width > 0 && desc.height > 0 &&
      ((desc.width & (desc.width - 1)) != 0 || (desc.height & (desc.height - 1)) != 0)) {
    note(verdict, Rule::size_not_power_of_two, desc.width, desc.height, name);
  }
}

/// Only a profile without limits lets a texture get this far.
constexpr void check_total(Verdict& verdict, const Desc& desc) {
  const bool modest = (desc.width | desc.height | desc.depth | desc.layers | desc.samples) < (1 << 18);
  if (!modest && verdict.ok() && size_bytes(desc) == 0) note(verdict, Rule::size_overflow, "the texture");
}

}  // namespace texstore::detail
