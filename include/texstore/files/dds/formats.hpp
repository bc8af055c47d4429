#pragma once

#include <cstdint>

#include "../bytes.hpp"
#include "../file_format.hpp"

// The ways in which a DDS file names its format: masks, a FourCC or D3DFMT code, or a DXGI number.
namespace texstore::detail::dds {

// DDS_PIXELFORMAT.dwFlags
inline constexpr std::uint32_t has_alpha = 0x1;
inline constexpr std::uint32_t is_alpha = 0x2;
inline constexpr std::uint32_t is_four_cc = 0x4;
inline constexpr std::uint32_t is_palette = 0x1838;  // of 1, 2, 4 or 8 bits
inline constexpr std::uint32_t is_rgb = 0x40;
inline constexpr std::uint32_t is_yuv = 0x200;
inline constexpr std::uint32_t is_luminance = 0x20000;
inline constexpr std::uint32_t is_bump = 0x80000;

struct Masks {
  std::uint32_t bits = 0;
  std::uint32_t red = 0;
  std::uint32_t green = 0;
  std::uint32_t blue = 0;
  std::uint32_t alpha = 0;

  friend constexpr bool operator==(const Masks&, const Masks&) = default;
};

struct LegacyRow {
  std::uint32_t kind;  // one of the flags above
  std::uint32_t code;  // the FourCC, or the D3DFMT number that some tools put in its place
  Masks masks;
  FileFormat format;
  bool written;  // widely read, so the writer prefers it to a DX10 header
};

inline constexpr Transfer bgra_bytes = {gl_bgra, gl_unsigned_byte};
inline constexpr Transfer bgra_1555 = {gl_bgra, gl_unsigned_short_1_5_5_5_rev};
inline constexpr Transfer bgra_4444 = {gl_bgra, gl_unsigned_short_4_4_4_4_rev};
inline constexpr Transfer bgra_2101010 = {gl_bgra, gl_unsigned_int_2_10_10_10_rev};
inline constexpr Swizzle red_in_alpha = {Channel::alpha, Channel::green, Channel::blue, Channel::one};

// clang-format off
inline constexpr LegacyRow legacy_rows[] = {
  {is_rgb,       20, {24, 0xFF0000, 0xFF00, 0xFF},             {{Format::rgb8, {gl_bgr, gl_unsigned_byte}}},  true},
  {is_rgb,       0,  {24, 0xFF, 0xFF00, 0xFF0000},             {{Format::rgb8}},                              true},
  {is_rgb,       21, {32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000}, {{Format::rgba8, bgra_bytes}},                 true},
  {is_rgb,       22, {32, 0xFF0000, 0xFF00, 0xFF},             {{Format::rgb8, bgra_bytes}},                  true},
  {is_rgb,       32, {32, 0xFF, 0xFF00, 0xFF0000, 0xFF000000}, {{Format::rgba8}},                             true},
  {is_rgb,       33, {32, 0xFF, 0xFF00, 0xFF0000},             {{Format::rgb8, {gl_rgba, gl_unsigned_byte}}}, true},
  {is_rgb,       0,  {32, 0xFF000000, 0xFF0000, 0xFF00, 0xFF}, {{Format::rgba8, {gl_rgba, gl_unsigned_int_8_8_8_8}}}, false},
  {is_rgb,       0,  {32, 0xFF00, 0xFF0000, 0xFF000000, 0xFF}, {{Format::rgba8, {gl_bgra, gl_unsigned_int_8_8_8_8}}}, false},
  {is_rgb,       23, {16, 0xF800, 0x7E0, 0x1F},                {{Format::rgb565}},                            true},
  {is_rgb,       0,  {16, 0x1F, 0x7E0, 0xF800},                {{Format::rgb565, {gl_rgb, gl_unsigned_short_5_6_5_rev}}}, false},
  {is_rgb,       24, {16, 0x7C00, 0x3E0, 0x1F},                {{Format::rgb5, bgra_1555}},                   true},
  {is_rgb,       25, {16, 0x7C00, 0x3E0, 0x1F, 0x8000},        {{Format::rgb5_a1, bgra_1555}},                true},
  {is_rgb,       0,  {16, 0x1F, 0x3E0, 0x7C00, 0x8000},        {{Format::rgb5_a1, {gl_rgba, gl_unsigned_short_1_5_5_5_rev}}}, false},
  {is_rgb,       0,  {16, 0xF800, 0x7C0, 0x3E, 0x1},           {{Format::rgb5_a1}},                           false},
  {is_rgb,       26, {16, 0xF00, 0xF0, 0xF, 0xF000},           {{Format::rgba4, bgra_4444}},                  true},
  {is_rgb,       0,  {16, 0xF, 0xF0, 0xF00, 0xF000},           {{Format::rgba4, {gl_rgba, gl_unsigned_short_4_4_4_4_rev}}}, false},
  {is_rgb,       0,  {16, 0xF000, 0xF00, 0xF0, 0xF},           {{Format::rgba4}},                             false},
  {is_rgb,       30, {16, 0xF00, 0xF0, 0xF},                   {{Format::rgb4, bgra_4444}},                   true},
  {is_rgb,       27, {8, 0xE0, 0x1C, 0x3},                     {{Format::r3_g3_b2}},                          true},
  {is_rgb,       34, {32, 0xFFFF, 0xFFFF0000},                 {{Format::rg16}},                              false},
  {is_rgb,       0,  {16, 0xFF, 0xFF00},                       {{Format::rg8}},                               false},
  {is_rgb,       0,  {32, 0xFFFFFFFF},                         {{Format::r32f}},                              false},
  // D3DX swapped the red and blue masks of these two, and the tools since have followed it.
  {is_rgb,       31, {32, 0x3FF00000, 0xFFC00, 0x3FF, 0xC0000000}, {{Format::rgb10_a2}},                      false},
  {is_rgb,       35, {32, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000}, {{Format::rgb10_a2, bgra_2101010}},        true},
  {is_alpha,     28, {8, 0, 0, 0, 0xFF},                       {{Format::r8}, as_alpha},                      true},
  {is_luminance, 50, {8, 0xFF},                                {{Format::r8}, as_luminance},                  true},
  {is_luminance, 51, {16, 0xFF, 0, 0, 0xFF00},                 {{Format::rg8}, as_luminance_alpha},           true},
  {is_luminance, 81, {16, 0xFFFF},                             {{Format::r16}, as_luminance},                 true},
  {is_bump,      60, {16, 0xFF, 0xFF00},                       {{Format::rg8_snorm}},                         false},
  {is_bump,      63, {32, 0xFF, 0xFF00, 0xFF0000, 0xFF000000}, {{Format::rgba8_snorm}},                       false},
  {is_bump,      64, {32, 0xFFFF, 0xFFFF0000},                 {{Format::rg16_snorm}},                        false},
  {is_four_cc, 36,              {}, {{Format::rgba16}},                false},
  {is_four_cc, 80,              {}, {{Format::depth_component16}},     false},
  {is_four_cc, 82,              {}, {{Format::depth_component32f}},    false},
  {is_four_cc, 110,             {}, {{Format::rgba16_snorm}},          false},
  {is_four_cc, 111,             {}, {{Format::r16f}},                  false},
  {is_four_cc, 112,             {}, {{Format::rg16f}},                 false},
  {is_four_cc, 113,             {}, {{Format::rgba16f}},               false},
  {is_four_cc, 114,             {}, {{Format::r32f}},                  false},
  {is_four_cc, 115,             {}, {{Format::rg32f}},                 false},
  {is_four_cc, 116,             {}, {{Format::rgba32f}},               false},
  {is_four_cc, four_cc("DXT1"), {}, {{Format::bc1_rgba}},              true},
  {is_four_cc, four_cc("DXT1"), {}, {{Format::bc1_rgb}},               true},
  {is_four_cc, four_cc("DXT2"), {}, {{Format::bc2}},                   false},
  {is_four_cc, four_cc("DXT3"), {}, {{Format::bc2}},                   true},
  {is_four_cc, four_cc("DXT4"), {}, {{Format::bc3}},                   false},
  {is_four_cc, four_cc("DXT5"), {}, {{Format::bc3}},                   true},
  {is_four_cc, four_cc("RXGB"), {}, {{Format::bc3}, red_in_alpha},     true},
  {is_four_cc, four_cc("ATI1"), {}, {{Format::bc4}},                   true},
  {is_four_cc, four_cc("BC4U"), {}, {{Format::bc4}},                   false},
  {is_four_cc, four_cc("BC4S"), {}, {{Format::bc4_snorm}},             false},
  {is_four_cc, four_cc("ATI2"), {}, {{Format::bc5}},                   true},
  {is_four_cc, four_cc("BC5U"), {}, {{Format::bc5}},                   false},
  {is_four_cc, four_cc("A2XY"), {}, {{Format::bc5}},                   false},
  {is_four_cc, four_cc("BC5S"), {}, {{Format::bc5_snorm}},             false},
  {is_four_cc, four_cc("BC6H"), {}, {{Format::bc6h_ufloat}},           false},
  {is_four_cc, four_cc("BC7L"), {}, {{Format::bc7}},                   false},
  {is_four_cc, four_cc("BC7\0"), {}, {{Format::bc7}},                  false},
  {is_four_cc, four_cc("ETC "), {}, {{Format::etc1_rgb8}},             false},
  {is_four_cc, four_cc("ETC1"), {}, {{Format::etc1_rgb8}},             false},
  {is_four_cc, four_cc("ETC2"), {}, {{Format::etc2_rgb8}},             false},
  {is_four_cc, four_cc("ET2A"), {}, {{Format::etc2_rgba8}},            false},
  {is_four_cc, four_cc("ETCA"), {}, {{Format::etc2_rgba8}},            false},
  {is_four_cc, four_cc("ETCP"), {}, {{Format::etc2_rgb8_a1}},          false},
  {is_four_cc, four_cc("ATC "), {}, {{Format::atc_rgb}},               false},
  {is_four_cc, four_cc("ATCA"), {}, {{Format::atc_rgba_explicit}},     false},
  {is_four_cc, four_cc("ATCE"), {}, {{Format::atc_rgba_explicit}},     false},
  {is_four_cc, four_cc("ATCI"), {}, {{Format::atc_rgba_interpolated}}, false},
  {is_four_cc, four_cc("PTC2"), {}, {{Format::pvrtc1_rgba_2bpp}},      false},
  {is_four_cc, four_cc("PTC4"), {}, {{Format::pvrtc1_rgba_4bpp}},      false},
};

inline constexpr ForeignName lacking_dxgi[] = {
  {44, 47, "a 24-bit depth format with the depth in the low bits"},
  {66, 66, "R1_UNORM"}, {68, 68, "R8G8_B8G8_UNORM"}, {69, 69, "G8R8_G8B8_UNORM"}, {89, 89, "R10G10B10_XR_BIAS_A2_UNORM"},
  {100, 100, "AYUV"}, {103, 103, "NV12"}, {107, 107, "YUY2"}, {100, 110, "a YUV format"}, {130, 132, "a YUV format"},
  {111, 114, "a palette format"},
};

inline constexpr ForeignName lacking_d3d[] = {
  {29, 29, "D3DFMT_A8R3G3B2"}, {40, 41, "a palette format"}, {52, 52, "D3DFMT_A4L4"}, {117, 117, "D3DFMT_CxV8U8"},
};

/// A typeless format is read as the typed one that tools use for it.
inline constexpr std::uint32_t typed_forms[][2] = {
  {1, 2}, {5, 6}, {9, 10}, {15, 16}, {23, 24}, {27, 28}, {33, 34}, {39, 41}, {48, 49}, {53, 56}, {60, 61},
  {70, 71}, {73, 74}, {76, 77}, {79, 80}, {82, 83}, {90, 87}, {92, 88}, {94, 95}, {97, 98},
};
// clang-format on

constexpr Result<FileFormat> from_dxgi_number(std::uint32_t number) {
  for (const auto& form : typed_forms) {
    if (number == form[0]) number = form[1];
  }
  // Windows once had ASTC numbers, in runs of typeless, linear, sRGB and a gap. NVIDIA's tools still write them.
  if (const std::uint32_t index = number - 133; index < 14 * 4 && index % 4 != 3) {
    const Format first = index % 4 == 2 ? Format::astc_4x4_srgb : Format::astc_4x4;
    return FileFormat{{Format{static_cast<std::uint32_t>(first) + index / 4}}};
  }
  if (number == 191) return FileFormat{{Format::rgba4}};  // A4B4G4R4_UNORM, which older headers lack
  const Result<ClientFormat> client = find_foreign(number, false);
  if (!client) return refuse_by_name("dxgiFormat", number, lacking_dxgi);
  return for_core_profile(*client);
}

constexpr Result<FileFormat> from_four_cc(std::uint32_t code) {
  for (const LegacyRow& row : legacy_rows) {
    if (row.code == code) return row.format;
  }
  // bgfx names ASTC by "AS" and a character for each side of the block: '0' plus its length.
  if ((code & 0xFFFF) == four_cc("AS\0\0")) {
    const Format astc = astc_with((code >> 16 & 0xFF) - '0', (code >> 24) - '0', 1);
    if (astc != Format{}) return FileFormat{{astc}};
  }
  if (code < 256) return refuse_by_name("dwFourCC", code, lacking_d3d);
  return refuse(Rule::file_unsupported, "dwFourCC", Fact{"'{chars}'", code});
}

constexpr Result<FileFormat> from_masks(std::uint32_t flags, Masks masks) {
  if ((flags & is_palette) != 0) return refuse(Rule::file_unsupported, "the pixel format", "a palette");
  if ((flags & is_yuv) != 0) return refuse(Rule::file_unsupported, "the pixel format", "YUV");
  std::uint32_t kind = (flags & is_bump) != 0 ? is_bump : is_rgb;
  const bool one_colour = masks.red != 0 && masks.green == 0 && masks.blue == 0 && masks.bits <= 16;
  if ((flags & is_luminance) != 0 || (kind == is_rgb && one_colour)) {
    // Tools fill the luminance masks in all sorts of ways, so only the size and the alpha count.
    kind = is_luminance;
    if (masks.alpha == 0xF0) return refuse(Rule::file_unsupported, "the pixel format", "A4L4");
    const bool alpha = masks.alpha == 0xFF00 || (masks.bits == 16 && masks.alpha != 0 && (flags & has_alpha) != 0);
    masks = alpha ? Masks{16, 0xFF, 0, 0, 0xFF00} : Masks{masks.bits, masks.bits == 8 ? 0xFFU : 0xFFFFU};
  } else if (masks.bits == 8 && (masks.red | masks.green | masks.blue) == 0) {
    kind = is_alpha;
    masks.alpha = 0xFF;
  }
  // Without its flag, or without room, the alpha mask is only the second guess.
  const bool doubtful = kind == is_rgb && ((flags & (has_alpha | is_alpha)) == 0 || masks.bits == 24);
  for (const std::uint32_t alpha : {doubtful ? 0 : masks.alpha, masks.alpha}) {
    for (const LegacyRow& row : legacy_rows) {
      if (row.kind == kind && row.masks == Masks{masks.bits, masks.red, masks.green, masks.blue, alpha})
        return row.format;
    }
  }
  return refuse(Rule::file_unsupported, "the pixel format", Fact{"{uint} bits", masks.bits},
                Fact{" with red mask {hex}", masks.red}, Fact{" and alpha mask {hex}", masks.alpha});
}

}  // namespace texstore::detail::dds
