#pragma once

#include <cstdint>

// GL's pixel formats and types. Lower case keeps them clear of every loader's macros.
namespace texstore::detail {

inline constexpr std::uint32_t gl_red = 0x1903;
inline constexpr std::uint32_t gl_green = 0x1904;
inline constexpr std::uint32_t gl_blue = 0x1905;
inline constexpr std::uint32_t gl_rg = 0x8227;
inline constexpr std::uint32_t gl_rgb = 0x1907;
inline constexpr std::uint32_t gl_rgba = 0x1908;
inline constexpr std::uint32_t gl_bgr = 0x80E0;
inline constexpr std::uint32_t gl_bgra = 0x80E1;
inline constexpr std::uint32_t gl_red_integer = 0x8D94;
inline constexpr std::uint32_t gl_green_integer = 0x8D95;
inline constexpr std::uint32_t gl_blue_integer = 0x8D96;
inline constexpr std::uint32_t gl_rg_integer = 0x8228;
inline constexpr std::uint32_t gl_rgb_integer = 0x8D98;
inline constexpr std::uint32_t gl_rgba_integer = 0x8D99;
inline constexpr std::uint32_t gl_bgr_integer = 0x8D9A;
inline constexpr std::uint32_t gl_bgra_integer = 0x8D9B;
inline constexpr std::uint32_t gl_alpha = 0x1906;
inline constexpr std::uint32_t gl_luminance = 0x1909;
inline constexpr std::uint32_t gl_luminance_alpha = 0x190A;
inline constexpr std::uint32_t gl_depth_component = 0x1902;
inline constexpr std::uint32_t gl_depth_stencil = 0x84F9;
inline constexpr std::uint32_t gl_stencil_index = 0x1901;
inline constexpr std::uint32_t gl_srgb = 0x8C40;
inline constexpr std::uint32_t gl_srgb_alpha = 0x8C42;
inline constexpr std::uint32_t gl_sluminance = 0x8C46;
inline constexpr std::uint32_t gl_sluminance_alpha = 0x8C44;

inline constexpr std::uint32_t gl_byte = 0x1400;
inline constexpr std::uint32_t gl_unsigned_byte = 0x1401;
inline constexpr std::uint32_t gl_short = 0x1402;
inline constexpr std::uint32_t gl_unsigned_short = 0x1403;
inline constexpr std::uint32_t gl_int = 0x1404;
inline constexpr std::uint32_t gl_unsigned_int = 0x1405;
inline constexpr std::uint32_t gl_half_float = 0x140B;
inline constexpr std::uint32_t gl_half_float_oes = 0x8D61;
inline constexpr std::uint32_t gl_float = 0x1406;
inline constexpr std::uint32_t gl_unsigned_byte_3_3_2 = 0x8032;
inline constexpr std::uint32_t gl_unsigned_byte_2_3_3_rev = 0x8362;
inline constexpr std::uint32_t gl_unsigned_short_5_6_5 = 0x8363;
inline constexpr std::uint32_t gl_unsigned_short_5_6_5_rev = 0x8364;
inline constexpr std::uint32_t gl_unsigned_short_4_4_4_4 = 0x8033;
inline constexpr std::uint32_t gl_unsigned_short_4_4_4_4_rev = 0x8365;
inline constexpr std::uint32_t gl_unsigned_short_5_5_5_1 = 0x8034;
inline constexpr std::uint32_t gl_unsigned_short_1_5_5_5_rev = 0x8366;
inline constexpr std::uint32_t gl_unsigned_int_8_8_8_8 = 0x8035;
inline constexpr std::uint32_t gl_unsigned_int_8_8_8_8_rev = 0x8367;
inline constexpr std::uint32_t gl_unsigned_int_10_10_10_2 = 0x8036;
inline constexpr std::uint32_t gl_unsigned_int_2_10_10_10_rev = 0x8368;
inline constexpr std::uint32_t gl_unsigned_int_24_8 = 0x84FA;
inline constexpr std::uint32_t gl_unsigned_int_10f_11f_11f_rev = 0x8C3B;
inline constexpr std::uint32_t gl_unsigned_int_5_9_9_9_rev = 0x8C3E;
inline constexpr std::uint32_t gl_float_32_unsigned_int_24_8_rev = 0x8DAD;

}  // namespace texstore::detail
