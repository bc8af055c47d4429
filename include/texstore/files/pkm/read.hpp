#pragma once

#include <cstdint>
#include <string_view>

#include "../contents.hpp"

// Reading the .pkm files of etcpack and etc1tool: one ETC image behind a big-endian header.
namespace texstore::detail::pkm {

inline constexpr std::string_view magic = "PKM ";
inline constexpr std::uint64_t fixed_size = 16;

/// By the header's number. 2 is an earlier number for 3.
inline constexpr Format formats[] = {
    Format::etc1_rgb8,      Format::etc2_rgb8,      Format::etc2_rgba8,      Format::etc2_rgba8,
    Format::etc2_rgb8_a1,   Format::eac_r11,        Format::eac_rg11,        Format::eac_r11_snorm,
    Format::eac_rg11_snorm, Format::etc2_rgb8_srgb, Format::etc2_rgba8_srgb, Format::etc2_rgb8_a1_srgb,
};

constexpr Result<std::uint64_t> header_size(Bytes) { return fixed_size; }

/// `bytes` holds at least the header.
constexpr Verdict read(Bytes bytes, std::uint64_t file_size, Contents& contents) {
  const auto u16 = [&](std::size_t at) { return byte_at(bytes, at) << 8 | byte_at(bytes, at + 1); };
  const Bytes version = bytes.subspan(4, 2);
  if (!starts_with(version, "10") && !starts_with(version, "20"))
    return refuse(Rule::file_field, "the PKM version", quoted_start(version), "10 or 20");
  if (u16(6) >= std::span(formats).size()) return refuse(Rule::file_unsupported, "the PKM format", u16(6));
  const Counts counts = {{"the width", u16(12)}, {"the height", u16(14)}};
  TEXSTORE_DETAIL_TRY(check_not_zero({counts.width, counts.height}));
  for (const std::size_t at : {8U, 10U}) {
    if (const std::uint64_t padded = align_up(u16(at + 4), 4); align_up(u16(at), 4) != padded)
      return refuse(Rule::file_field, at == 8 ? "the padded width" : "the padded height", u16(at), padded);
  }
  return read_tight_levels(counts, {formats[u16(6)]}, fixed_size, file_size, contents);
}

}  // namespace texstore::detail::pkm
