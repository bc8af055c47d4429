#pragma once

#include <cstdint>

#include "../rules/transfer.hpp"
#include "../rules/validate.hpp"
#include "../texels/image.hpp"
#include "options.hpp"
#include "stand_ins.hpp"

// The cheapest way from texels or blocks to a format that the texture can have, short of a transcoder.
namespace texstore::detail::loading {

/// What is asked of the texture's format.
struct Demands {
  const Profile& profile;
  Desc desc;             // the format is that of a texture that exists, or else Format{}
  Swizzle swizzle = {};  // the one that it has
  Orientation flips = {};
  bool needs_texels = false;  // blocks will not do
  bool srgb = false;
  bool astc_hdr = false;

  [[nodiscard]] constexpr bool exists() const { return desc.format != Format{}; }
};

struct Route {
  LoadWay way = LoadWay::as_is;
  Format transcoded = {};      // what the transcoder writes
  ClientFormat read = {};      // the name under which the source's bytes, or the transcoder's, are read
  Swizzle baked = {};          // applied by the conversion
  ClientFormat written = {};   // what the conversion writes; Format{} where there is none
  ClientFormat uploaded = {};  // the name under which GL gets the bytes
  Swizzle swizzle = {};        // set on the texture
};

constexpr bool has_astc_hdr(const Profile& profile) {
  return profile.api == Api::any || profile.has(Extension::khr_texture_compression_astc_hdr) ||
         profile.has(Extension::oes_texture_compression_astc);
}

/// Whether the texture can have this format, and take data under this name.
constexpr bool can_take(const Demands& demands, ClientFormat client) {
  const FormatRow& format = row_of(client.format);
  Desc desc = demands.desc;
  desc.format = client.format;
  if (client.format == Format{} || (demands.exists() && desc != demands.desc)) return false;
  if (format.info.compressed && (demands.needs_texels || (demands.flips.y_up && !flips_exactly(desc)) ||
                                 (demands.astc_hdr && !has_astc_hdr(demands.profile))))
    return false;
  for (const Format unsized : unsized_formats) {
    if (client == ClientFormat{unsized} && demands.profile.api == Api::webgl) desc.format = Format::r8;
  }
  return validate(desc, demands.profile) && validate(desc.format, client.transfer, demands.profile);
}

/// Whether a texture that exists has room for all that the swizzle gives.
constexpr bool can_bake(const Demands& demands, const FileFormat& form) {
  const FormatInfo& texture = info(demands.desc.format);
  return demands.exists() && !texture.compressed &&
         channels_needed({}, texture) >= channels_needed(form.swizzle, info(form.client.format));
}

/// A texture that exists is filled to suit a swizzle that only reorders its channels, as the loader's own may.
constexpr bool reorders(const Swizzle& swizzle) {
  const auto [red, green, blue, alpha] = swizzle;
  return swizzle != Swizzle{} && lesser(red, lesser(green, blue)) > Channel::one && red != green && green != blue &&
         blue != red;
}

/// Whether the texture may be left to apply the swizzle.
constexpr bool can_leave_swizzle(const Demands& demands, const FileFormat& form) {
  if (form.swizzle == demands.swizzle) return true;
  if (reorders(demands.swizzle)) return false;
  return form.swizzle == Swizzle{} || (has(demands.profile, Feature::native) && !can_bake(demands, form));
}

/// What to store so that the texture's own swizzle gives `wanted`.
constexpr Swizzle swizzle_to_bake(const Demands& demands, const Swizzle& wanted) {
  Swizzle baked = wanted;
  if (!reorders(demands.swizzle)) return baked;
  for (std::size_t seen = 4; seen-- > 0;) {
    for (std::size_t stored = 0; stored < 4; ++stored) {
      if (demands.swizzle.*swizzle_members[seen] == rgba_channels[stored])
        baked.*swizzle_members[stored] = wanted.*swizzle_members[seen];
    }
  }
  return baked;
}

/// `relabel` takes linear values for sRGB codes, where no sRGB format has the source's bytes.
constexpr Result<Route> route_by_conversion(const Demands& demands, const FileFormat& form, bool relabel) {
  const FormatRow& source = row_of(form.client.format);
  const Format plain = source.info.compressed ? decoded_format(source.format) : source.format;
  const Bits& sizes = info(plain).bits;
  constexpr std::int32_t eac_bits = 11;
  const std::int32_t bits =
      source.codec == Codec::etc2
          ? lesser<std::int32_t>(sizes.red, eac_bits)
          : greater(greater(sizes.green, sizes.red), greater(greater(sizes.alpha, sizes.luminance), sizes.stencil));
  // A swizzle costs nothing to bake into four channels, and keeps a texture of fewer small.
  const bool left =
      !relabel && can_leave_swizzle(demands, form) &&
      (demands.exists() || form.swizzle == Swizzle{} || (channels_needed({}, source.info) < 3 && !source.info.srgb));
  const Swizzle baked = left ? Swizzle{} : swizzle_to_bake(demands, form.swizzle);
  const Format wider =
      wider_format(info(plain), bits, channels_needed(baked, source.info), has(demands.profile, Feature::norm16));
  const Format format = demands.exists()                     ? demands.desc.format
                        : relabel                            ? Format::srgb8_alpha8
                        : left && can_take(demands, {plain}) ? plain
                                                             : wider;
  const Format written = relabel && info(format).srgb ? format_with(info(format).transfer, false) : format;
  if (info(format).compressed || (relabel && !info(format).srgb) || !can_take(demands, {format}))
    return refuse(Rule::no_conversion, fact_of(source.format), fact_of(format), " for this texture");
  TEXSTORE_DETAIL_TRY(check_conversion({source.format, form.client.transfer}, {written}, baked));
  return Route{.way = source.info.compressed ? LoadWay::decoded : LoadWay::converted,
               .read = form.client,
               .baked = baked,
               .written = {written},
               .uploaded = {format},
               .swizzle = left ? form.swizzle : Swizzle{}};
}

/// Whether colour stays colour and alpha stays alpha, so that an sRGB format decodes the right channels.
constexpr bool keeps_roles(const Swizzle& swizzle) {
  return swizzle.red != Channel::alpha && swizzle.green != Channel::alpha && swizzle.blue != Channel::alpha &&
         (swizzle.alpha == Channel::alpha || swizzle.alpha <= Channel::one);
}

constexpr Result<Route> route_of(const Demands& demands, const FileFormat& given) {
  const FormatInfo& format = info(given.client.format);
  const bool to_srgb = demands.srgb && !format.srgb && has_colour(format) && !demands.astc_hdr &&
                       format.component_type == ComponentType::unorm;
  const Format twin = to_srgb && keeps_roles(given.swizzle) ? srgb_twin(given.client.format) : Format{};
  if (to_srgb && twin == Format{}) return route_by_conversion(demands, given, true);
  const FileFormat form = {{to_srgb ? twin : given.client.format, given.client.transfer}, given.swizzle};
  const Names names = names_of(form);
  for (const FileFormat& name : names.at) {
    if (!can_leave_swizzle(demands, name) || !can_take(demands, name.client)) continue;
    const bool flipped = demands.flips != Orientation{};
    return Route{.way = flipped         ? LoadWay::converted
                        : name == given ? LoadWay::as_is
                                        : LoadWay::renamed,
                 .read = name.client,
                 .written = flipped ? name.client : ClientFormat{},
                 .uploaded = name.client,
                 .swizzle = name.swizzle};
  }
  return route_by_conversion(demands, names.at[1], false);
}

}  // namespace texstore::detail::loading
