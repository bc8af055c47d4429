#pragma once

#include <cstdint>

#include "../format/find.hpp"
#include "profile.hpp"

namespace texstore {
namespace detail {

/// 8.5: the data and the texture must be of one kind, except that depth and depth-stencil mix.
constexpr bool desktop_takes(const FormatRow& format, Transfer transfer) {
  const PixelKind data = pixel_format(transfer.format).kind;
  const PixelKind texture = kind_of(format.info);
  const auto is_depth = [](PixelKind kind) { return kind == PixelKind::depth || kind == PixelKind::depth_stencil; };
  // The driver compresses on the fly only for the formats that table 8.14 calls copyable, and for S3TC.
  return format.codec <= Codec::bptc && (data == texture || (is_depth(data) && is_depth(texture)));
}

/// ES 3.2 table 8.2: the format's own pair, and for a few formats a wider type.
constexpr bool embedded_takes(const FormatRow& format, Transfer transfer) {
  const Transfer own = format.info.transfer;
  if (format.info.compressed || transfer.format != own.format) return false;
  if (transfer.type == own.type) return true;
  switch (format.format) {
    case Format::rgb5_a1: return transfer.type == gl_unsigned_byte || transfer.type == gl_unsigned_int_2_10_10_10_rev;
    case Format::rgba4:
    case Format::rgb565: return transfer.type == gl_unsigned_byte;
    case Format::r11f_g11f_b10f:
    case Format::rgb9_e5: return transfer.type == gl_half_float || transfer.type == gl_float;
    case Format::depth_component16: return transfer.type == gl_unsigned_int;
    default: return own.type == gl_half_float && transfer.type == gl_float;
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
  return (format.codec == Codec::rgtc || format.codec == Codec::bptc) && transfer.format == format.info.base_format;
}

constexpr void check_transfer(Verdict& verdict, const FormatRow& format, Transfer transfer, const Profile& profile) {
  if (effective(transfer, format.info) == format.info.transfer) return;
  if (!has(profile, pixel_format(transfer.format).feature)) {
    note(verdict, Rule::unknown_transfer, "format", format_fact(transfer), fact_of(profile));
  }
  if (!has(profile, pixel_type(transfer.type).feature)) {
    note(verdict, Rule::unknown_transfer, "type", type_fact(transfer), fact_of(profile));
  }
  check_pair(verdict, transfer);
  const bool taken = is_embedded(profile) ? embedded_takes(format, transfer) ||
                                                (profile.api == Api::gles && es_compresses(format, transfer))
                                          : desktop_takes(format, transfer);
  if (!taken) {
    note(verdict, Rule::transfer_not_for_format, format_fact(transfer), type_fact(transfer), format.info.name.data(),
         fact_of(profile));
  }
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

/// Whether a texture of the format takes data in this pixel format and type. An empty transfer is the format's own.
constexpr Verdict validate(Format format, Transfer transfer, const Profile& profile = profiles::any) {
  TEXSTORE_DETAIL_TRY(find_format(static_cast<std::uint32_t>(format)).verdict());
  const detail::FormatRow& row = detail::row_of(format);
  Verdict verdict = detail::require_feature(profile, row.feature, row.info.name.data(), Rule::format_unavailable);
  detail::check_transfer(verdict, row, transfer, profile);
  return verdict;
}

}  // namespace texstore
