#pragma once

#include <cstdint>

#include "../format/find.hpp"
#include "codec.hpp"
#include "profile.hpp"

namespace texstore {
namespace detail {

/// 8.5: the data and the texture must be of one kind, except that depth and depth-stencil mix.
constexpr bool desktop_takes(const FormatRow& format, Transfer transfer) {
  const PixelKind data = pixel_format(transfer.format).kind;
  const PixelKind texture = kind_of(format.info);
  const auto is_depth = [](PixelKind kind) { return kind == PixelKind::depth || kind == PixelKind::depth_stencil; };
  return data == texture || (is_depth(data) && is_depth(texture));
}

/// ES has these from extensions that know them under another pair only.
constexpr bool es_lacks_own_transfer(const FormatRow& format) {
  return format.format == Format::rgb10 || format.feature == Feature::legacy16f ||
         format.feature == Feature::legacy_srgb;
}

/// The rows that EXT_texture_storage, OES_required_internalformat and MESA_bgra add to ES's table.
constexpr bool es_extension_takes(const FormatRow& row, Transfer transfer, const Profile& profile) {
  const Format format = row.format;
  if (transfer.type == gl_half_float_oes)
    return row.info.transfer == Transfer{transfer.format, gl_half_float} && profile.has(Extension::ext_texture_storage);
  if (transfer == packed_rgb10) {
    const bool narrower = format == Format::rgb8 || format == Format::rgb565;
    return format == Format::rgb10 || (narrower && profile.has(Extension::oes_required_internalformat));
  }
  const bool reversed =
      (format == Format::rgba8 && transfer.format == gl_bgra) || (format == Format::rgb8 && transfer.format == gl_bgr);
  return reversed && transfer.type == gl_unsigned_byte && profile.has(Extension::mesa_bgra);
}

/// ES 3.2 table 8.2: the format's own pair, and for a few formats a wider type.
constexpr bool embedded_takes(const FormatRow& format, Transfer transfer) {
  const Transfer own = format.info.transfer;
  if (transfer.format != own.format) return false;
  if (transfer.type == own.type) return !es_lacks_own_transfer(format);
  switch (format.format) {
    case Format::rgb5_a1: return transfer.type == gl_unsigned_byte || transfer.type == gl_unsigned_int_2_10_10_10_rev;
    case Format::rgba4:
    case Format::rgb565: return transfer.type == gl_unsigned_byte;
    case Format::r11f_g11f_b10f:
    case Format::rgb9_e5: return transfer.type == gl_half_float || transfer.type == gl_float;
    case Format::depth_component16: return transfer.type == gl_unsigned_int;
    default: return own.type == gl_half_float && transfer.type == gl_float && format.feature != Feature::legacy16f;
  }
}

/// The ES extensions for S3TC, RGTC and BPTC each list the data that the driver will compress.
constexpr bool es_compresses(const FormatRow& format, Transfer transfer) {
  const ComponentType component = format.info.component_type;
  const std::uint32_t type = component == ComponentType::unorm   ? gl_unsigned_byte
                             : component == ComponentType::snorm ? gl_byte
                                                                 : gl_float;
  if (transfer.type != type) return false;
  if (format.codec == Codec::s3tc)
    return !format.info.srgb && (transfer.format == gl_rgb || transfer.format == gl_rgba);
  return transfer.format == format.info.base_format;
}

constexpr bool takes(const FormatRow& format, Transfer transfer, const Profile& profile) {
  if (!has(profile, row_of(format.codec).encoding)) return false;
  if (!is_embedded(profile)) return desktop_takes(format, transfer);
  if (format.info.compressed) return es_compresses(format, transfer);
  return embedded_takes(format, transfer) ||
         (profile.api == Api::gles && es_extension_takes(format, transfer, profile));
}

/// Whether the profile has the pair at all, whatever the texture.
constexpr void check_pair_on(Verdict& verdict, Transfer transfer, const Profile& profile) {
  const PixelFormat& pixels = pixel_format(transfer.format);
  const PixelType& type = pixel_type(transfer.type);
  if (!has(profile, pixels.feature))
    note(verdict, Rule::unknown_transfer, "format", format_fact(transfer), fact_of(profile));
  if (!has(profile, type.feature)) note(verdict, Rule::unknown_transfer, "type", type_fact(transfer), fact_of(profile));

  // Two mismatches are GL_INVALID_ENUM up to 4.4 (8.4.4), and a packed type has its own table besides.
  const bool old_wording = profile.api == Api::gl && profile.version < 45;
  const bool unpaired = old_wording && pixels.kind == PixelKind::depth_stencil && type.components != 2;
  const bool floating = old_wording && pixels.kind == PixelKind::integer && type.floating;
  if (unpaired) note(verdict, Rule::depth_stencil_type, type_fact(transfer));
  if (floating) note(verdict, Rule::unknown_transfer, "type", type_fact(transfer), pixels.name);
  if (!(unpaired || floating) || type.components != 0) check_pair(verdict, transfer);
  if (transfer == packed_rgb10 && !has(profile, Feature::rgb10_pixels))
    note(verdict, Rule::transfer_pair, type.name, pixels.name);
}

constexpr void check_transfer(Verdict& verdict, const FormatRow& format, Transfer transfer, const Profile& profile) {
  transfer = effective(transfer, format.info);
  if (transfer == format.info.transfer && !(profile.api == Api::gles && es_lacks_own_transfer(format))) return;
  check_pair_on(verdict, transfer, profile);
  if (!takes(format, transfer, profile)) {
    note(verdict, Rule::transfer_not_for_format, format_fact(transfer), type_fact(transfer), format.info.name.data(),
         fact_of(profile));
  }
}

/// What client memory asks beyond a pixel buffer: JavaScript has no typed array for a float beside an integer.
constexpr void check_client_upload(Verdict& verdict, const FormatRow& format, Transfer transfer,
                                   const Profile& profile) {
  transfer = effective(transfer, format.info);
  if (profile.api == Api::webgl && transfer.type == gl_float_32_unsigned_int_24_8_rev)
    note(verdict, Rule::no_client_upload, type_fact(transfer));
}

/// What reading back asks beyond check_transfer: 8.11.4 on the desktop, and a colour attachment on ES (16.1.2).
constexpr Verdict check_readable(const FormatRow& format, Transfer transfer, const Profile& profile) {
  const char* name = format.info.name.data();
  if (is_embedded(profile)) {
    if (!has_colour(format.info)) return refuse(Rule::not_readable, name, "is not a colour format");
    if (!has(profile, format.renderable)) return refuse(Rule::not_readable, name, "is not colour-renderable");
    // EXT_render_snorm allows it, but Mesa turns negative values into 0 and reports no error.
    if (format.info.component_type == ComponentType::snorm)
      return refuse(Rule::not_readable, name, "is signed, and drivers clamp it");
  }
  if (kind_of(format.info) == PixelKind::depth && transfer.format == gl_depth_stencil) {
    return refuse(Rule::transfer_not_for_format, format_fact(transfer), type_fact(transfer), name, "a download");
  }
  return {};
}

}  // namespace detail

/// Whether a texture of the format takes client data in this pixel format and type. An empty one is the format's own.
constexpr Verdict validate(Format format, Transfer transfer, const Profile& profile = profiles::any) {
  TEXSTORE_DETAIL_TRY(find_format(static_cast<std::uint32_t>(format)).verdict());
  const detail::FormatRow& row = detail::row_of(format);
  Verdict verdict = detail::require_feature(profile, row.feature, row.info.name.data(), Rule::format_unavailable);
  detail::check_transfer(verdict, row, transfer, profile);
  detail::check_client_upload(verdict, row, transfer, profile);
  return verdict;
}

}  // namespace texstore
