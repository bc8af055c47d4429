#pragma once

#include <cstdint>

/// GL's pixel formats and types, for a Transfer: the GL name in lower case, with a last underscore if it is a keyword.
namespace texstore::transfers {

inline constexpr std::uint32_t red = 0x1903;
inline constexpr std::uint32_t green = 0x1904;
inline constexpr std::uint32_t blue = 0x1905;
inline constexpr std::uint32_t rg = 0x8227;
inline constexpr std::uint32_t rgb = 0x1907;
inline constexpr std::uint32_t rgba = 0x1908;
inline constexpr std::uint32_t bgr = 0x80E0;
inline constexpr std::uint32_t bgra = 0x80E1;
inline constexpr std::uint32_t red_integer = 0x8D94;
inline constexpr std::uint32_t green_integer = 0x8D95;
inline constexpr std::uint32_t blue_integer = 0x8D96;
inline constexpr std::uint32_t rg_integer = 0x8228;
inline constexpr std::uint32_t rgb_integer = 0x8D98;
inline constexpr std::uint32_t rgba_integer = 0x8D99;
inline constexpr std::uint32_t bgr_integer = 0x8D9A;
inline constexpr std::uint32_t bgra_integer = 0x8D9B;
inline constexpr std::uint32_t alpha = 0x1906;
inline constexpr std::uint32_t luminance = 0x1909;
inline constexpr std::uint32_t luminance_alpha = 0x190A;
inline constexpr std::uint32_t depth_component = 0x1902;
inline constexpr std::uint32_t depth_stencil = 0x84F9;
inline constexpr std::uint32_t stencil_index = 0x1901;

inline constexpr std::uint32_t byte = 0x1400;
inline constexpr std::uint32_t unsigned_byte = 0x1401;
inline constexpr std::uint32_t short_ = 0x1402;  // NOLINT(readability-identifier-naming)
inline constexpr std::uint32_t unsigned_short = 0x1403;
inline constexpr std::uint32_t int_ = 0x1404;  // NOLINT(readability-identifier-naming)
inline constexpr std::uint32_t unsigned_int = 0x1405;
inline constexpr std::uint32_t half_float = 0x140B;
inline constexpr std::uint32_t float_ = 0x1406;  // NOLINT(readability-identifier-naming)
inline constexpr std::uint32_t unsigned_byte_3_3_2 = 0x8032;
inline constexpr std::uint32_t unsigned_byte_2_3_3_rev = 0x8362;
inline constexpr std::uint32_t unsigned_short_5_6_5 = 0x8363;
inline constexpr std::uint32_t unsigned_short_5_6_5_rev = 0x8364;
inline constexpr std::uint32_t unsigned_short_4_4_4_4 = 0x8033;
inline constexpr std::uint32_t unsigned_short_4_4_4_4_rev = 0x8365;
inline constexpr std::uint32_t unsigned_short_5_5_5_1 = 0x8034;
inline constexpr std::uint32_t unsigned_short_1_5_5_5_rev = 0x8366;
inline constexpr std::uint32_t unsigned_int_8_8_8_8 = 0x8035;
inline constexpr std::uint32_t unsigned_int_8_8_8_8_rev = 0x8367;
inline constexpr std::uint32_t unsigned_int_10_10_10_2 = 0x8036;
inline constexpr std::uint32_t unsigned_int_2_10_10_10_rev = 0x8368;
inline constexpr std::uint32_t unsigned_int_24_8 = 0x84FA;
inline constexpr std::uint32_t unsigned_int_10f_11f_11f_rev = 0x8C3B;
inline constexpr std::uint32_t unsigned_int_5_9_9_9_rev = 0x8C3E;
inline constexpr std::uint32_t float_32_unsigned_int_24_8_rev = 0x8DAD;

}  // namespace texstore::transfers

namespace texstore::detail {

// Unsized internal formats, and OpenGL ES 2.0's type, that files name but no Transfer takes.
inline constexpr std::uint32_t gl_srgb = 0x8C40;
inline constexpr std::uint32_t gl_srgb_alpha = 0x8C42;
inline constexpr std::uint32_t gl_sluminance = 0x8C46;
inline constexpr std::uint32_t gl_sluminance_alpha = 0x8C44;
inline constexpr std::uint32_t gl_half_float_oes = 0x8D61;

// The names of `transfers` as the tables spell them, beside the other GL numbers.
inline constexpr std::uint32_t gl_red = transfers::red;
inline constexpr std::uint32_t gl_green = transfers::green;
inline constexpr std::uint32_t gl_blue = transfers::blue;
inline constexpr std::uint32_t gl_rg = transfers::rg;
inline constexpr std::uint32_t gl_rgb = transfers::rgb;
inline constexpr std::uint32_t gl_rgba = transfers::rgba;
inline constexpr std::uint32_t gl_bgr = transfers::bgr;
inline constexpr std::uint32_t gl_bgra = transfers::bgra;
inline constexpr std::uint32_t gl_red_integer = transfers::red_integer;
inline constexpr std::uint32_t gl_green_integer = transfers::green_integer;
inline constexpr std::uint32_t gl_blue_integer = transfers::blue_integer;
inline constexpr std::uint32_t gl_rg_integer = transfers::rg_integer;
inline constexpr std::uint32_t gl_rgb_integer = transfers::rgb_integer;
inline constexpr std::uint32_t gl_rgba_integer = transfers::rgba_integer;
inline constexpr std::uint32_t gl_bgr_integer = transfers::bgr_integer;
inline constexpr std::uint32_t gl_bgra_integer = transfers::bgra_integer;
inline constexpr std::uint32_t gl_alpha = transfers::alpha;
inline constexpr std::uint32_t gl_luminance = transfers::luminance;
inline constexpr std::uint32_t gl_luminance_alpha = transfers::luminance_alpha;
inline constexpr std::uint32_t gl_depth_component = transfers::depth_component;
inline constexpr std::uint32_t gl_depth_stencil = transfers::depth_stencil;
inline constexpr std::uint32_t gl_stencil_index = transfers::stencil_index;
inline constexpr std::uint32_t gl_byte = transfers::byte;
inline constexpr std::uint32_t gl_unsigned_byte = transfers::unsigned_byte;
inline constexpr std::uint32_t gl_short = transfers::short_;
inline constexpr std::uint32_t gl_unsigned_short = transfers::unsigned_short;
inline constexpr std::uint32_t gl_int = transfers::int_;
inline constexpr std::uint32_t gl_unsigned_int = transfers::unsigned_int;
inline constexpr std::uint32_t gl_half_float = transfers::half_float;
inline constexpr std::uint32_t gl_float = transfers::float_;
inline constexpr std::uint32_t gl_unsigned_byte_3_3_2 = transfers::unsigned_byte_3_3_2;
inline constexpr std::uint32_t gl_unsigned_byte_2_3_3_rev = transfers::unsigned_byte_2_3_3_rev;
inline constexpr std::uint32_t gl_unsigned_short_5_6_5 = transfers::unsigned_short_5_6_5;
inline constexpr std::uint32_t gl_unsigned_short_5_6_5_rev = transfers::unsigned_short_5_6_5_rev;
inline constexpr std::uint32_t gl_unsigned_short_4_4_4_4 = transfers::unsigned_short_4_4_4_4;
inline constexpr std::uint32_t gl_unsigned_short_4_4_4_4_rev = transfers::unsigned_short_4_4_4_4_rev;
inline constexpr std::uint32_t gl_unsigned_short_5_5_5_1 = transfers::unsigned_short_5_5_5_1;
inline constexpr std::uint32_t gl_unsigned_short_1_5_5_5_rev = transfers::unsigned_short_1_5_5_5_rev;
inline constexpr std::uint32_t gl_unsigned_int_8_8_8_8 = transfers::unsigned_int_8_8_8_8;
inline constexpr std::uint32_t gl_unsigned_int_8_8_8_8_rev = transfers::unsigned_int_8_8_8_8_rev;
inline constexpr std::uint32_t gl_unsigned_int_10_10_10_2 = transfers::unsigned_int_10_10_10_2;
inline constexpr std::uint32_t gl_unsigned_int_2_10_10_10_rev = transfers::unsigned_int_2_10_10_10_rev;
inline constexpr std::uint32_t gl_unsigned_int_24_8 = transfers::unsigned_int_24_8;
inline constexpr std::uint32_t gl_unsigned_int_10f_11f_11f_rev = transfers::unsigned_int_10f_11f_11f_rev;
inline constexpr std::uint32_t gl_unsigned_int_5_9_9_9_rev = transfers::unsigned_int_5_9_9_9_rev;
inline constexpr std::uint32_t gl_float_32_unsigned_int_24_8_rev = transfers::float_32_unsigned_int_24_8_rev;

}  // namespace texstore::detail
