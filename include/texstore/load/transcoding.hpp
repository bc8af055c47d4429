#pragma once

#include <span>

#include "route.hpp"
#include "source.hpp"

// What to ask of the program's transcoder. What it writes then takes a route like any other pixels.
namespace texstore::detail::loading {

// ETC1S is a subset of ETC1, and UASTC of ASTC, so those lose nothing. Desktop drivers list both, but mostly decode
// them to texels behind the program's back. A format with fewer channels stands before its larger kin.
// clang-format off
inline constexpr Format etc1s_formats[] = {
  Format::eac_r11, Format::bc4, Format::eac_rg11, Format::bc5, Format::etc2_rgb8, Format::etc1_rgb8, Format::etc2_rgba8,
  Format::bc7, Format::bc1_rgb, Format::bc3, Format::astc_4x4};
inline constexpr Format uastc_formats[] = {
  Format::eac_r11, Format::bc4, Format::eac_rg11, Format::bc5, Format::astc_4x4, Format::bc7,
  Format::bc1_rgb, Format::bc3, Format::etc2_rgb8, Format::etc1_rgb8, Format::etc2_rgba8};
inline constexpr Format desktop_formats[] = {
  Format::bc4, Format::bc5, Format::bc7, Format::bc1_rgb, Format::bc3, Format::astc_4x4, Format::etc2_rgb8, Format::etc2_rgba8};
// clang-format on

constexpr Result<Route> route_after_transcoder(const Demands& demands, Format transcoded, const Swizzle& swizzle) {
  Result<Route> route = route_of(demands, {{transcoded}, swizzle});
  if (route) route->transcoded = transcoded;
  return route;
}

/// A transcoder packs one or two channels into a format of just those. In any other it spreads the first over red,
/// green and blue, and puts the second in alpha.
constexpr Result<Route> route_of_basis_as(const Demands& demands, const BasisFile& file, Format linear) {
  const FormatInfo& picture = info(file.desc().format);
  const Format format = picture.srgb ? srgb_twin(linear) : linear;
  const std::int32_t channels = channels_needed({}, picture);
  const std::int32_t room = channels_needed({}, info(format));
  const bool suits =
      room < 3 ? room == channels && file.uses_alpha() == (channels == 2) : room == 4 || !file.uses_alpha();
  if (format == Format{} || !suits) return refuse(Rule::no_format_fits, 1);
  Swizzle inner = channels < 3 && room >= 3 ? present_channels(picture) : Swizzle{};
  if (channels == 2 && room == 4 && file.uses_alpha()) inner.green = Channel::alpha;
  const Swizzle swizzle = compose(file.metadata().swizzle, inner);
  if (!picture.srgb || inner.green != Channel::alpha) return route_after_transcoder(demands, format, swizzle);
  // Alpha is never decoded, but here it holds a channel that must be.
  Demands relabelled = demands;
  relabelled.srgb = true;
  return route_after_transcoder(relabelled, linear, swizzle);
}

constexpr Result<Route> route_of_basis(const Demands& demands, const BasisFile& file, std::span<const Format> formats) {
  if (formats.empty()) {
    formats = file.codec() == BasisCodec::etc1s ? std::span(etc1s_formats) : std::span(uastc_formats);
    if (demands.profile.api == Api::gl && !demands.exists()) formats = desktop_formats;
  }
  for (const Format format : formats) {
    const Result<Route> route = route_of_basis_as(demands, file, format);
    if (route && route->way < LoadWay::decoded) return route;
  }
  return route_of_basis_as(demands, file, Format::rgba8);
}

constexpr bool needs_transcoder_to_decode(const Source& source) {
  return info(source.desc().format).compressed && decoded_format(source.desc().format) == Format{};
}

constexpr Result<Route> choose_route(const Demands& demands, const Source& source, const LoadOptions& options) {
  if (source.basis != nullptr) return route_of_basis(demands, *source.basis, options.basis_formats);
  const ClientFormat client = normalized({source.desc().format, source.layout.packing().transfer});
  const Result<Route> route = route_of(demands, {client, source.metadata.swizzle});
  if (route || !needs_transcoder_to_decode(source) || info(demands.desc.format).compressed) return route;
  const Format texels = demands.astc_hdr           ? Format::rgba16f
                        : info(client.format).srgb ? Format::srgb8_alpha8
                                                   : Format::rgba8;
  return route_after_transcoder(demands, texels, source.metadata.swizzle);
}

}  // namespace texstore::detail::loading
