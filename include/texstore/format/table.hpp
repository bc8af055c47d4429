#pragma once

// The one format table. format.hpp makes the enumeration and the look-up from it.
//
// TEXEL(enumerator, GL value, GL name, base format, component type, colour space, (Bits), bytes per texel,
//       transfer format, transfer type, where it exists, where it is renderable, view class, VkFormat, DXGI_FORMAT)
// BLOCK(enumerator, GL value, GL name, base format, component type, colour space, (Block),
//       codec, where it exists, view class, VkFormat, DXGI_FORMAT)
//
// "Where" is a Feature. A view class (OpenGL 4.6, table 8.22) goes by the name of one of its formats. The other APIs'
// numbers are those of the very same bytes, and 0 where there is none.
// clang-format off
#define TEXSTORE_DETAIL_FORMATS(TEXEL, BLOCK) \
  /* Normalized */ \
  TEXEL(r8,           0x8229, "GL_R8",           red,  unorm, linear, (8),              1, red,  unsigned_byte,  core,   core,         r8,    9,  61) \
  TEXEL(rg8,          0x822B, "GL_RG8",          rg,   unorm, linear, (8, 8),           2, rg,   unsigned_byte,  core,   core,         r16,   16, 49) \
  TEXEL(rgb8,         0x8051, "GL_RGB8",         rgb,  unorm, linear, (8, 8, 8),        3, rgb,  unsigned_byte,  core,   core,         rgb8,  23, 0) \
  TEXEL(rgba8,        0x8058, "GL_RGBA8",        rgba, unorm, linear, (8, 8, 8, 8),     4, rgba, unsigned_byte,  core,   core,         r32f,  37, 28) \
  TEXEL(r8_snorm,     0x8F94, "GL_R8_SNORM",     red,  snorm, linear, (8),              1, red,  byte,           core,   render_snorm, r8,    10, 63) \
  TEXEL(rg8_snorm,    0x8F95, "GL_RG8_SNORM",    rg,   snorm, linear, (8, 8),           2, rg,   byte,           core,   render_snorm, r16,   17, 51) \
  TEXEL(rgb8_snorm,   0x8F96, "GL_RGB8_SNORM",   rgb,  snorm, linear, (8, 8, 8),        3, rgb,  byte,           core,   desktop,      rgb8,  24, 0) \
  TEXEL(rgba8_snorm,  0x8F97, "GL_RGBA8_SNORM",  rgba, snorm, linear, (8, 8, 8, 8),     4, rgba, byte,           core,   render_snorm, r32f,  38, 31) \
  TEXEL(r16,          0x822A, "GL_R16",          red,  unorm, linear, (16),             2, red,  unsigned_short, norm16, core,         r16,   70, 56) \
  TEXEL(rg16,         0x822C, "GL_RG16",         rg,   unorm, linear, (16, 16),         4, rg,   unsigned_short, norm16, core,         r32f,  77, 35) \
  TEXEL(rgb16,        0x8054, "GL_RGB16",        rgb,  unorm, linear, (16, 16, 16),     6, rgb,  unsigned_short, norm16, desktop,      rgb16, 84, 0) \
  TEXEL(rgba16,       0x805B, "GL_RGBA16",       rgba, unorm, linear, (16, 16, 16, 16), 8, rgba, unsigned_short, norm16, core,         rg32f, 91, 11) \
  TEXEL(r16_snorm,    0x8F98, "GL_R16_SNORM",    red,  snorm, linear, (16),             2, red,  short,          norm16, render_snorm, r16,   71, 58) \
  TEXEL(rg16_snorm,   0x8F99, "GL_RG16_SNORM",   rg,   snorm, linear, (16, 16),         4, rg,   short,          norm16, render_snorm, r32f,  78, 37) \
  TEXEL(rgb16_snorm,  0x8F9A, "GL_RGB16_SNORM",  rgb,  snorm, linear, (16, 16, 16),     6, rgb,  short,          norm16, desktop,      rgb16, 85, 0) \
  TEXEL(rgba16_snorm, 0x8F9B, "GL_RGBA16_SNORM", rgba, snorm, linear, (16, 16, 16, 16), 8, rgba, short,          norm16, render_snorm, rg32f, 92, 13) \
  /* sRGB */ \
  TEXEL(sr8,          0x8FBD, "GL_SR8_EXT",      red,  unorm, srgb, (8),          1, red,  unsigned_byte, sr8,  render_sr8,   r8,   15, 0) \
  TEXEL(srg8,         0x8FBE, "GL_SRG8_EXT",     rg,   unorm, srgb, (8, 8),       2, rg,   unsigned_byte, srg8, render_sr8,   r16,  22, 0) \
  TEXEL(srgb8,        0x8C41, "GL_SRGB8",        rgb,  unorm, srgb, (8, 8, 8),    3, rgb,  unsigned_byte, core, render_srgb8, rgb8, 29, 0) \
  TEXEL(srgb8_alpha8, 0x8C43, "GL_SRGB8_ALPHA8", rgba, unorm, srgb, (8, 8, 8, 8), 4, rgba, unsigned_byte, core, core,         r32f, 43, 29) \
  /* Packed and odd sizes */ \
  TEXEL(r3_g3_b2,   0x2A10, "GL_R3_G3_B2",   rgb,  unorm, linear, (3, 3, 2),        1, rgb,          unsigned_byte_3_3_2,         desktop, desktop,      r3_g3_b2, 0,  0) \
  TEXEL(rgb4,       0x804F, "GL_RGB4",       rgb,  unorm, linear, (4, 4, 4),        3, rgb,          unsigned_byte,               desktop, desktop,      rgb4,     0,  0) \
  TEXEL(rgb5,       0x8050, "GL_RGB5",       rgb,  unorm, linear, (5, 5, 5),        3, rgb,          unsigned_byte,               desktop, desktop,      rgb5,     0,  0) \
  TEXEL(rgb10,      0x8052, "GL_RGB10",      rgb,  unorm, linear, (10, 10, 10),     6, rgb,          unsigned_short,              rgb10,   desktop,      rgb10,    0,  0) \
  TEXEL(rgb12,      0x8053, "GL_RGB12",      rgb,  unorm, linear, (12, 12, 12),     6, rgb,          unsigned_short,              desktop, desktop,      rgb12,    0,  0) \
  TEXEL(rgb565,     0x8D62, "GL_RGB565",     rgb,  unorm, linear, (5, 6, 5),        2, rgb,          unsigned_short_5_6_5,        rgb565,  core,         rgb565,   4,  85) \
  TEXEL(rgba2,      0x8055, "GL_RGBA2",      rgba, unorm, linear, (2, 2, 2, 2),     4, rgba,         unsigned_byte,               desktop, desktop,      rgba2,    0,  0) \
  TEXEL(rgba4,      0x8056, "GL_RGBA4",      rgba, unorm, linear, (4, 4, 4, 4),     2, rgba,         unsigned_short_4_4_4_4,      core,    core,         rgba4,    2,  0) \
  TEXEL(rgb5_a1,    0x8057, "GL_RGB5_A1",    rgba, unorm, linear, (5, 5, 5, 1),     2, rgba,         unsigned_short_5_5_5_1,      core,    core,         rgb5_a1,  6,  0) \
  TEXEL(rgba12,     0x805A, "GL_RGBA12",     rgba, unorm, linear, (12, 12, 12, 12), 8, rgba,         unsigned_short,              desktop, desktop,      rgba12,   0,  0) \
  TEXEL(rgb10_a2,   0x8059, "GL_RGB10_A2",   rgba, unorm, linear, (10, 10, 10, 2),  4, rgba,         unsigned_int_2_10_10_10_rev, core,    core,         r32f,     64, 24) \
  TEXEL(rgb10_a2ui, 0x906F, "GL_RGB10_A2UI", rgba, uint,  linear, (10, 10, 10, 2),  4, rgba_integer, unsigned_int_2_10_10_10_rev, core,    core,         r32f,     68, 25) \
  TEXEL(bgra8,      0x93A1, "GL_BGRA8_EXT",  rgba, unorm, linear, (8, 8, 8, 8),     4, bgra,         unsigned_byte,               bgra8,   render_bgra8, bgra8,    0,  0) \
  /* Floating point */ \
  TEXEL(r16f,           0x822D, "GL_R16F",           red,  sfloat, linear, (16),             2,  red,  half_float,                   core, render_half,    r16,     76,  54) \
  TEXEL(rg16f,          0x822F, "GL_RG16F",          rg,   sfloat, linear, (16, 16),         4,  rg,   half_float,                   core, render_half,    r32f,    83,  34) \
  TEXEL(rgb16f,         0x881B, "GL_RGB16F",         rgb,  sfloat, linear, (16, 16, 16),     6,  rgb,  half_float,                   core, render_rgb16f,  rgb16,   90,  0) \
  TEXEL(rgba16f,        0x881A, "GL_RGBA16F",        rgba, sfloat, linear, (16, 16, 16, 16), 8,  rgba, half_float,                   core, render_half,    rg32f,   97,  10) \
  TEXEL(r32f,           0x822E, "GL_R32F",           red,  sfloat, linear, (32),             4,  red,  float,                        core, render_float,   r32f,    100, 41) \
  TEXEL(rg32f,          0x8230, "GL_RG32F",          rg,   sfloat, linear, (32, 32),         8,  rg,   float,                        core, render_float,   rg32f,   103, 16) \
  TEXEL(rgb32f,         0x8815, "GL_RGB32F",         rgb,  sfloat, linear, (32, 32, 32),     12, rgb,  float,                        core, desktop,        rgb32f,  106, 6) \
  TEXEL(rgba32f,        0x8814, "GL_RGBA32F",        rgba, sfloat, linear, (32, 32, 32, 32), 16, rgba, float,                        core, render_float,   rgba32f, 109, 2) \
  TEXEL(r11f_g11f_b10f, 0x8C3A, "GL_R11F_G11F_B10F", rgb,  ufloat, linear, (11, 11, 10),     4,  rgb,  unsigned_int_10f_11f_11f_rev, core, render_r11f,    r32f,    122, 26) \
  TEXEL(rgb9_e5,        0x8C3D, "GL_RGB9_E5",        rgb,  ufloat, linear, (9, 9, 9, 0, 5),  4,  rgb,  unsigned_int_5_9_9_9_rev,     core, render_rgb9_e5, r32f,    123, 67) \
  /* Integer */ \
  TEXEL(r8i,      0x8231, "GL_R8I",      red,  sint, linear, (8),              1,  red_integer,  byte,           core, core,    r8,      14,  64) \
  TEXEL(rg8i,     0x8237, "GL_RG8I",     rg,   sint, linear, (8, 8),           2,  rg_integer,   byte,           core, core,    r16,     21,  52) \
  TEXEL(rgb8i,    0x8D8F, "GL_RGB8I",    rgb,  sint, linear, (8, 8, 8),        3,  rgb_integer,  byte,           core, desktop, rgb8,    28,  0) \
  TEXEL(rgba8i,   0x8D8E, "GL_RGBA8I",   rgba, sint, linear, (8, 8, 8, 8),     4,  rgba_integer, byte,           core, core,    r32f,    42,  32) \
  TEXEL(r8ui,     0x8232, "GL_R8UI",     red,  uint, linear, (8),              1,  red_integer,  unsigned_byte,  core, core,    r8,      13,  62) \
  TEXEL(rg8ui,    0x8238, "GL_RG8UI",    rg,   uint, linear, (8, 8),           2,  rg_integer,   unsigned_byte,  core, core,    r16,     20,  50) \
  TEXEL(rgb8ui,   0x8D7D, "GL_RGB8UI",   rgb,  uint, linear, (8, 8, 8),        3,  rgb_integer,  unsigned_byte,  core, desktop, rgb8,    27,  0) \
  TEXEL(rgba8ui,  0x8D7C, "GL_RGBA8UI",  rgba, uint, linear, (8, 8, 8, 8),     4,  rgba_integer, unsigned_byte,  core, core,    r32f,    41,  30) \
  TEXEL(r16i,     0x8233, "GL_R16I",     red,  sint, linear, (16),             2,  red_integer,  short,          core, core,    r16,     75,  59) \
  TEXEL(rg16i,    0x8239, "GL_RG16I",    rg,   sint, linear, (16, 16),         4,  rg_integer,   short,          core, core,    r32f,    82,  38) \
  TEXEL(rgb16i,   0x8D89, "GL_RGB16I",   rgb,  sint, linear, (16, 16, 16),     6,  rgb_integer,  short,          core, desktop, rgb16,   89,  0) \
  TEXEL(rgba16i,  0x8D88, "GL_RGBA16I",  rgba, sint, linear, (16, 16, 16, 16), 8,  rgba_integer, short,          core, core,    rg32f,   96,  14) \
  TEXEL(r16ui,    0x8234, "GL_R16UI",    red,  uint, linear, (16),             2,  red_integer,  unsigned_short, core, core,    r16,     74,  57) \
  TEXEL(rg16ui,   0x823A, "GL_RG16UI",   rg,   uint, linear, (16, 16),         4,  rg_integer,   unsigned_short, core, core,    r32f,    81,  36) \
  TEXEL(rgb16ui,  0x8D77, "GL_RGB16UI",  rgb,  uint, linear, (16, 16, 16),     6,  rgb_integer,  unsigned_short, core, desktop, rgb16,   88,  0) \
  TEXEL(rgba16ui, 0x8D76, "GL_RGBA16UI", rgba, uint, linear, (16, 16, 16, 16), 8,  rgba_integer, unsigned_short, core, core,    rg32f,   95,  12) \
  TEXEL(r32i,     0x8235, "GL_R32I",     red,  sint, linear, (32),             4,  red_integer,  int,            core, core,    r32f,    99,  43) \
  TEXEL(rg32i,    0x823B, "GL_RG32I",    rg,   sint, linear, (32, 32),         8,  rg_integer,   int,            core, core,    rg32f,   102, 18) \
  TEXEL(rgb32i,   0x8D83, "GL_RGB32I",   rgb,  sint, linear, (32, 32, 32),     12, rgb_integer,  int,            core, desktop, rgb32f,  105, 8) \
  TEXEL(rgba32i,  0x8D82, "GL_RGBA32I",  rgba, sint, linear, (32, 32, 32, 32), 16, rgba_integer, int,            core, core,    rgba32f, 108, 4) \
  TEXEL(r32ui,    0x8236, "GL_R32UI",    red,  uint, linear, (32),             4,  red_integer,  unsigned_int,   core, core,    r32f,    98,  42) \
  TEXEL(rg32ui,   0x823C, "GL_RG32UI",   rg,   uint, linear, (32, 32),         8,  rg_integer,   unsigned_int,   core, core,    rg32f,   101, 17) \
  TEXEL(rgb32ui,  0x8D71, "GL_RGB32UI",  rgb,  uint, linear, (32, 32, 32),     12, rgb_integer,  unsigned_int,   core, desktop, rgb32f,  104, 7) \
  TEXEL(rgba32ui, 0x8D70, "GL_RGBA32UI", rgba, uint, linear, (32, 32, 32, 32), 16, rgba_integer, unsigned_int,   core, core,    rgba32f, 107, 3) \
  /* Depth and stencil */ \
  TEXEL(depth_component16,  0x81A5, "GL_DEPTH_COMPONENT16",  depth_component, unorm,  linear, (.depth = 16),               2, depth_component, unsigned_short,                 core,     core, depth_component16,  124, 55) \
  TEXEL(depth_component24,  0x81A6, "GL_DEPTH_COMPONENT24",  depth_component, unorm,  linear, (.depth = 24),               4, depth_component, unsigned_int,                   core,     core, depth_component24,  0,   0) \
  TEXEL(depth_component32,  0x81A7, "GL_DEPTH_COMPONENT32",  depth_component, unorm,  linear, (.depth = 32),               4, depth_component, unsigned_int,                   depth32,  core, depth_component32,  0,   0) \
  TEXEL(depth_component32f, 0x8CAC, "GL_DEPTH_COMPONENT32F", depth_component, sfloat, linear, (.depth = 32),               4, depth_component, float,                          core,     core, depth_component32f, 126, 40) \
  TEXEL(depth24_stencil8,   0x88F0, "GL_DEPTH24_STENCIL8",   depth_stencil,   unorm,  linear, (.depth = 24, .stencil = 8), 4, depth_stencil,   unsigned_int_24_8,              core,     core, depth24_stencil8,   129, 0) \
  TEXEL(depth32f_stencil8,  0x8CAD, "GL_DEPTH32F_STENCIL8",  depth_stencil,   sfloat, linear, (.depth = 32, .stencil = 8), 8, depth_stencil,   float_32_unsigned_int_24_8_rev, core,     core, depth32f_stencil8,  130, 20) \
  TEXEL(stencil_index1,     0x8D46, "GL_STENCIL_INDEX1",     stencil_index,   uint,   linear, (.stencil = 1),              1, stencil_index,   unsigned_byte,                  stencil,  core, stencil_index1,     0,   0) \
  TEXEL(stencil_index4,     0x8D47, "GL_STENCIL_INDEX4",     stencil_index,   uint,   linear, (.stencil = 4),              1, stencil_index,   unsigned_byte,                  stencil,  core, stencil_index4,     0,   0) \
  TEXEL(stencil_index8,     0x8D48, "GL_STENCIL_INDEX8",     stencil_index,   uint,   linear, (.stencil = 8),              1, stencil_index,   unsigned_byte,                  stencil8, core, stencil_index8,     127, 0) \
  TEXEL(stencil_index16,    0x8D49, "GL_STENCIL_INDEX16",    stencil_index,   uint,   linear, (.stencil = 16),             2, stencil_index,   unsigned_short,                 stencil,  core, stencil_index16,    0,   0) \
  /* Alpha and luminance */ \
  TEXEL(alpha4,              0x803B, "GL_ALPHA4",                 alpha,           unorm,  linear, (.alpha = 4),                   1, alpha,           unsigned_byte,  legacy,      legacy,     alpha4,              0,          0) \
  TEXEL(alpha8,              0x803C, "GL_ALPHA8",                 alpha,           unorm,  linear, (.alpha = 8),                   1, alpha,           unsigned_byte,  legacy8,     legacy,     alpha8,              1000470001, 65) \
  TEXEL(alpha12,             0x803D, "GL_ALPHA12",                alpha,           unorm,  linear, (.alpha = 12),                  2, alpha,           unsigned_short, legacy,      legacy,     alpha12,             0,          0) \
  TEXEL(alpha16,             0x803E, "GL_ALPHA16",                alpha,           unorm,  linear, (.alpha = 16),                  2, alpha,           unsigned_short, legacy,      legacy,     alpha16,             0,          0) \
  TEXEL(alpha16f,            0x881C, "GL_ALPHA16F_ARB",           alpha,           sfloat, linear, (.alpha = 16),                  2, alpha,           half_float,     legacy16f,   legacy,     alpha16f,            0,          0) \
  TEXEL(alpha32f,            0x8816, "GL_ALPHA32F_ARB",           alpha,           sfloat, linear, (.alpha = 32),                  4, alpha,           float,          legacy32f,   legacy,     alpha32f,            0,          0) \
  TEXEL(luminance4,          0x803F, "GL_LUMINANCE4",             luminance,       unorm,  linear, (.luminance = 4),               1, luminance,       unsigned_byte,  legacy,      render_lum, luminance4,          0,          0) \
  TEXEL(luminance8,          0x8040, "GL_LUMINANCE8",             luminance,       unorm,  linear, (.luminance = 8),               1, luminance,       unsigned_byte,  legacy8,     render_lum, luminance8,          0,          0) \
  TEXEL(luminance12,         0x8041, "GL_LUMINANCE12",            luminance,       unorm,  linear, (.luminance = 12),              2, luminance,       unsigned_short, legacy,      render_lum, luminance12,         0,          0) \
  TEXEL(luminance16,         0x8042, "GL_LUMINANCE16",            luminance,       unorm,  linear, (.luminance = 16),              2, luminance,       unsigned_short, legacy,      render_lum, luminance16,         0,          0) \
  TEXEL(luminance16f,        0x881E, "GL_LUMINANCE16F_ARB",       luminance,       sfloat, linear, (.luminance = 16),              2, luminance,       half_float,     legacy16f,   render_lum, luminance16f,        0,          0) \
  TEXEL(luminance32f,        0x8818, "GL_LUMINANCE32F_ARB",       luminance,       sfloat, linear, (.luminance = 32),              4, luminance,       float,          legacy32f,   render_lum, luminance32f,        0,          0) \
  TEXEL(luminance4_alpha4,   0x8043, "GL_LUMINANCE4_ALPHA4",      luminance_alpha, unorm,  linear, (.alpha = 4, .luminance = 4),   2, luminance_alpha, unsigned_byte,  legacy4,     render_lum, luminance4_alpha4,   0,          0) \
  TEXEL(luminance6_alpha2,   0x8044, "GL_LUMINANCE6_ALPHA2",      luminance_alpha, unorm,  linear, (.alpha = 2, .luminance = 6),   2, luminance_alpha, unsigned_byte,  legacy,      render_lum, luminance6_alpha2,   0,          0) \
  TEXEL(luminance8_alpha8,   0x8045, "GL_LUMINANCE8_ALPHA8",      luminance_alpha, unorm,  linear, (.alpha = 8, .luminance = 8),   2, luminance_alpha, unsigned_byte,  legacy8,     render_lum, luminance8_alpha8,   0,          0) \
  TEXEL(luminance12_alpha4,  0x8046, "GL_LUMINANCE12_ALPHA4",     luminance_alpha, unorm,  linear, (.alpha = 4, .luminance = 12),  4, luminance_alpha, unsigned_short, legacy,      render_lum, luminance12_alpha4,  0,          0) \
  TEXEL(luminance12_alpha12, 0x8047, "GL_LUMINANCE12_ALPHA12",    luminance_alpha, unorm,  linear, (.alpha = 12, .luminance = 12), 4, luminance_alpha, unsigned_short, legacy,      render_lum, luminance12_alpha12, 0,          0) \
  TEXEL(luminance16_alpha16, 0x8048, "GL_LUMINANCE16_ALPHA16",    luminance_alpha, unorm,  linear, (.alpha = 16, .luminance = 16), 4, luminance_alpha, unsigned_short, legacy,      render_lum, luminance16_alpha16, 0,          0) \
  TEXEL(luminance_alpha16f,  0x881F, "GL_LUMINANCE_ALPHA16F_ARB", luminance_alpha, sfloat, linear, (.alpha = 16, .luminance = 16), 4, luminance_alpha, half_float,     legacy16f,   render_lum, luminance_alpha16f,  0,          0) \
  TEXEL(luminance_alpha32f,  0x8819, "GL_LUMINANCE_ALPHA32F_ARB", luminance_alpha, sfloat, linear, (.alpha = 32, .luminance = 32), 8, luminance_alpha, float,          legacy32f,   render_lum, luminance_alpha32f,  0,          0) \
  TEXEL(sluminance8,         0x8C47, "GL_SLUMINANCE8",            luminance,       unorm,  srgb,   (.luminance = 8),               1, luminance,       unsigned_byte,  legacy_srgb, render_lum, sluminance8,         0,          0) \
  TEXEL(sluminance8_alpha8,  0x8C45, "GL_SLUMINANCE8_ALPHA8",     luminance_alpha, unorm,  srgb,   (.alpha = 8, .luminance = 8),   2, luminance_alpha, unsigned_byte,  legacy_srgb, render_lum, sluminance8_alpha8,  0,          0) \
  /* S3TC, RGTC and BPTC */ \
  BLOCK(bc1_rgb,       0x83F0, "GL_COMPRESSED_RGB_S3TC_DXT1_EXT",        rgb,  unorm,  linear, (4, 4, 1, 8),  s3tc, dxt1,      bc1_rgb,     131, 0) \
  BLOCK(bc1_rgb_srgb,  0x8C4C, "GL_COMPRESSED_SRGB_S3TC_DXT1_EXT",       rgb,  unorm,  srgb,   (4, 4, 1, 8),  s3tc, s3tc_srgb, bc1_rgb,     132, 0) \
  BLOCK(bc1_rgba,      0x83F1, "GL_COMPRESSED_RGBA_S3TC_DXT1_EXT",       rgba, unorm,  linear, (4, 4, 1, 8),  s3tc, dxt1,      bc1_rgba,    133, 71) \
  BLOCK(bc1_rgba_srgb, 0x8C4D, "GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT", rgba, unorm,  srgb,   (4, 4, 1, 8),  s3tc, s3tc_srgb, bc1_rgba,    134, 72) \
  BLOCK(bc2,           0x83F2, "GL_COMPRESSED_RGBA_S3TC_DXT3_EXT",       rgba, unorm,  linear, (4, 4, 1, 16), s3tc, dxt3,      bc2,         135, 74) \
  BLOCK(bc2_srgb,      0x8C4E, "GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT", rgba, unorm,  srgb,   (4, 4, 1, 16), s3tc, s3tc_srgb, bc2,         136, 75) \
  BLOCK(bc3,           0x83F3, "GL_COMPRESSED_RGBA_S3TC_DXT5_EXT",       rgba, unorm,  linear, (4, 4, 1, 16), s3tc, dxt5,      bc3,         137, 77) \
  BLOCK(bc3_srgb,      0x8C4F, "GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT", rgba, unorm,  srgb,   (4, 4, 1, 16), s3tc, s3tc_srgb, bc3,         138, 78) \
  BLOCK(bc4,           0x8DBB, "GL_COMPRESSED_RED_RGTC1",                red,  unorm,  linear, (4, 4, 1, 8),  rgtc, rgtc,      bc4,         139, 80) \
  BLOCK(bc4_snorm,     0x8DBC, "GL_COMPRESSED_SIGNED_RED_RGTC1",         red,  snorm,  linear, (4, 4, 1, 8),  rgtc, rgtc,      bc4,         140, 81) \
  BLOCK(bc5,           0x8DBD, "GL_COMPRESSED_RG_RGTC2",                 rg,   unorm,  linear, (4, 4, 1, 16), rgtc, rgtc,      bc5,         141, 83) \
  BLOCK(bc5_snorm,     0x8DBE, "GL_COMPRESSED_SIGNED_RG_RGTC2",          rg,   snorm,  linear, (4, 4, 1, 16), rgtc, rgtc,      bc5,         142, 84) \
  BLOCK(bc6h_ufloat,   0x8E8F, "GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT",  rgb,  ufloat, linear, (4, 4, 1, 16), bptc, bptc,      bc6h_ufloat, 143, 95) \
  BLOCK(bc6h_sfloat,   0x8E8E, "GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT",    rgb,  sfloat, linear, (4, 4, 1, 16), bptc, bptc,      bc6h_ufloat, 144, 96) \
  BLOCK(bc7,           0x8E8C, "GL_COMPRESSED_RGBA_BPTC_UNORM",          rgba, unorm,  linear, (4, 4, 1, 16), bptc, bptc,      bc7,         145, 98) \
  BLOCK(bc7_srgb,      0x8E8D, "GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM",    rgba, unorm,  srgb,   (4, 4, 1, 16), bptc, bptc,      bc7,         146, 99) \
  /* ETC and EAC */ \
  BLOCK(etc1_rgb8,         0x8D64, "GL_ETC1_RGB8_OES",                             rgb,  unorm, linear, (4, 4, 1, 8),  etc1, etc1, etc1_rgb8,    0,   0) \
  BLOCK(etc2_rgb8,         0x9274, "GL_COMPRESSED_RGB8_ETC2",                      rgb,  unorm, linear, (4, 4, 1, 8),  etc2, etc2, etc2_rgb8,    147, 0) \
  BLOCK(etc2_rgb8_srgb,    0x9275, "GL_COMPRESSED_SRGB8_ETC2",                     rgb,  unorm, srgb,   (4, 4, 1, 8),  etc2, etc2, etc2_rgb8,    148, 0) \
  BLOCK(etc2_rgb8_a1,      0x9276, "GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2",  rgba, unorm, linear, (4, 4, 1, 8),  etc2, etc2, etc2_rgb8_a1, 149, 0) \
  BLOCK(etc2_rgb8_a1_srgb, 0x9277, "GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2", rgba, unorm, srgb,   (4, 4, 1, 8),  etc2, etc2, etc2_rgb8_a1, 150, 0) \
  BLOCK(etc2_rgba8,        0x9278, "GL_COMPRESSED_RGBA8_ETC2_EAC",                 rgba, unorm, linear, (4, 4, 1, 16), etc2, etc2, etc2_rgba8,   151, 0) \
  BLOCK(etc2_rgba8_srgb,   0x9279, "GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC",          rgba, unorm, srgb,   (4, 4, 1, 16), etc2, etc2, etc2_rgba8,   152, 0) \
  BLOCK(eac_r11,           0x9270, "GL_COMPRESSED_R11_EAC",                        red,  unorm, linear, (4, 4, 1, 8),  etc2, etc2, eac_r11,      153, 0) \
  BLOCK(eac_r11_snorm,     0x9271, "GL_COMPRESSED_SIGNED_R11_EAC",                 red,  snorm, linear, (4, 4, 1, 8),  etc2, etc2, eac_r11,      154, 0) \
  BLOCK(eac_rg11,          0x9272, "GL_COMPRESSED_RG11_EAC",                       rg,   unorm, linear, (4, 4, 1, 16), etc2, etc2, eac_rg11,     155, 0) \
  BLOCK(eac_rg11_snorm,    0x9273, "GL_COMPRESSED_SIGNED_RG11_EAC",                rg,   snorm, linear, (4, 4, 1, 16), etc2, etc2, eac_rg11,     156, 0) \
  /* ASTC */ \
  BLOCK(astc_4x4,        0x93B0, "GL_COMPRESSED_RGBA_ASTC_4x4_KHR",           rgba, unorm, linear, (4, 4, 1, 16),   astc,    astc,    astc_4x4,   157,        0) \
  BLOCK(astc_4x4_srgb,   0x93D0, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR",   rgba, unorm, srgb,   (4, 4, 1, 16),   astc,    astc,    astc_4x4,   158,        0) \
  BLOCK(astc_5x4,        0x93B1, "GL_COMPRESSED_RGBA_ASTC_5x4_KHR",           rgba, unorm, linear, (5, 4, 1, 16),   astc,    astc,    astc_5x4,   159,        0) \
  BLOCK(astc_5x4_srgb,   0x93D1, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR",   rgba, unorm, srgb,   (5, 4, 1, 16),   astc,    astc,    astc_5x4,   160,        0) \
  BLOCK(astc_5x5,        0x93B2, "GL_COMPRESSED_RGBA_ASTC_5x5_KHR",           rgba, unorm, linear, (5, 5, 1, 16),   astc,    astc,    astc_5x5,   161,        0) \
  BLOCK(astc_5x5_srgb,   0x93D2, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR",   rgba, unorm, srgb,   (5, 5, 1, 16),   astc,    astc,    astc_5x5,   162,        0) \
  BLOCK(astc_6x5,        0x93B3, "GL_COMPRESSED_RGBA_ASTC_6x5_KHR",           rgba, unorm, linear, (6, 5, 1, 16),   astc,    astc,    astc_6x5,   163,        0) \
  BLOCK(astc_6x5_srgb,   0x93D3, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR",   rgba, unorm, srgb,   (6, 5, 1, 16),   astc,    astc,    astc_6x5,   164,        0) \
  BLOCK(astc_6x6,        0x93B4, "GL_COMPRESSED_RGBA_ASTC_6x6_KHR",           rgba, unorm, linear, (6, 6, 1, 16),   astc,    astc,    astc_6x6,   165,        0) \
  BLOCK(astc_6x6_srgb,   0x93D4, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR",   rgba, unorm, srgb,   (6, 6, 1, 16),   astc,    astc,    astc_6x6,   166,        0) \
  BLOCK(astc_8x5,        0x93B5, "GL_COMPRESSED_RGBA_ASTC_8x5_KHR",           rgba, unorm, linear, (8, 5, 1, 16),   astc,    astc,    astc_8x5,   167,        0) \
  BLOCK(astc_8x5_srgb,   0x93D5, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR",   rgba, unorm, srgb,   (8, 5, 1, 16),   astc,    astc,    astc_8x5,   168,        0) \
  BLOCK(astc_8x6,        0x93B6, "GL_COMPRESSED_RGBA_ASTC_8x6_KHR",           rgba, unorm, linear, (8, 6, 1, 16),   astc,    astc,    astc_8x6,   169,        0) \
  BLOCK(astc_8x6_srgb,   0x93D6, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR",   rgba, unorm, srgb,   (8, 6, 1, 16),   astc,    astc,    astc_8x6,   170,        0) \
  BLOCK(astc_8x8,        0x93B7, "GL_COMPRESSED_RGBA_ASTC_8x8_KHR",           rgba, unorm, linear, (8, 8, 1, 16),   astc,    astc,    astc_8x8,   171,        0) \
  BLOCK(astc_8x8_srgb,   0x93D7, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR",   rgba, unorm, srgb,   (8, 8, 1, 16),   astc,    astc,    astc_8x8,   172,        0) \
  BLOCK(astc_10x5,       0x93B8, "GL_COMPRESSED_RGBA_ASTC_10x5_KHR",          rgba, unorm, linear, (10, 5, 1, 16),  astc,    astc,    astc_10x5,  173,        0) \
  BLOCK(astc_10x5_srgb,  0x93D8, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR",  rgba, unorm, srgb,   (10, 5, 1, 16),  astc,    astc,    astc_10x5,  174,        0) \
  BLOCK(astc_10x6,       0x93B9, "GL_COMPRESSED_RGBA_ASTC_10x6_KHR",          rgba, unorm, linear, (10, 6, 1, 16),  astc,    astc,    astc_10x6,  175,        0) \
  BLOCK(astc_10x6_srgb,  0x93D9, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR",  rgba, unorm, srgb,   (10, 6, 1, 16),  astc,    astc,    astc_10x6,  176,        0) \
  BLOCK(astc_10x8,       0x93BA, "GL_COMPRESSED_RGBA_ASTC_10x8_KHR",          rgba, unorm, linear, (10, 8, 1, 16),  astc,    astc,    astc_10x8,  177,        0) \
  BLOCK(astc_10x8_srgb,  0x93DA, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR",  rgba, unorm, srgb,   (10, 8, 1, 16),  astc,    astc,    astc_10x8,  178,        0) \
  BLOCK(astc_10x10,      0x93BB, "GL_COMPRESSED_RGBA_ASTC_10x10_KHR",         rgba, unorm, linear, (10, 10, 1, 16), astc,    astc,    astc_10x10, 179,        0) \
  BLOCK(astc_10x10_srgb, 0x93DB, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR", rgba, unorm, srgb,   (10, 10, 1, 16), astc,    astc,    astc_10x10, 180,        0) \
  BLOCK(astc_12x10,      0x93BC, "GL_COMPRESSED_RGBA_ASTC_12x10_KHR",         rgba, unorm, linear, (12, 10, 1, 16), astc,    astc,    astc_12x10, 181,        0) \
  BLOCK(astc_12x10_srgb, 0x93DC, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR", rgba, unorm, srgb,   (12, 10, 1, 16), astc,    astc,    astc_12x10, 182,        0) \
  BLOCK(astc_12x12,      0x93BD, "GL_COMPRESSED_RGBA_ASTC_12x12_KHR",         rgba, unorm, linear, (12, 12, 1, 16), astc,    astc,    astc_12x12, 183,        0) \
  BLOCK(astc_12x12_srgb, 0x93DD, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR", rgba, unorm, srgb,   (12, 12, 1, 16), astc,    astc,    astc_12x12, 184,        0) \
  BLOCK(astc_3x3x3,      0x93C0, "GL_COMPRESSED_RGBA_ASTC_3x3x3_OES",         rgba, unorm, linear, (3, 3, 3, 16),   astc_3d, astc_3d, astc_3x3x3, 1000288000, 0) \
  BLOCK(astc_3x3x3_srgb, 0x93E0, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_3x3x3_OES", rgba, unorm, srgb,   (3, 3, 3, 16),   astc_3d, astc_3d, astc_3x3x3, 1000288001, 0) \
  BLOCK(astc_4x3x3,      0x93C1, "GL_COMPRESSED_RGBA_ASTC_4x3x3_OES",         rgba, unorm, linear, (4, 3, 3, 16),   astc_3d, astc_3d, astc_4x3x3, 1000288003, 0) \
  BLOCK(astc_4x3x3_srgb, 0x93E1, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x3x3_OES", rgba, unorm, srgb,   (4, 3, 3, 16),   astc_3d, astc_3d, astc_4x3x3, 1000288004, 0) \
  BLOCK(astc_4x4x3,      0x93C2, "GL_COMPRESSED_RGBA_ASTC_4x4x3_OES",         rgba, unorm, linear, (4, 4, 3, 16),   astc_3d, astc_3d, astc_4x4x3, 1000288006, 0) \
  BLOCK(astc_4x4x3_srgb, 0x93E2, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4x3_OES", rgba, unorm, srgb,   (4, 4, 3, 16),   astc_3d, astc_3d, astc_4x4x3, 1000288007, 0) \
  BLOCK(astc_4x4x4,      0x93C3, "GL_COMPRESSED_RGBA_ASTC_4x4x4_OES",         rgba, unorm, linear, (4, 4, 4, 16),   astc_3d, astc_3d, astc_4x4x4, 1000288009, 0) \
  BLOCK(astc_4x4x4_srgb, 0x93E3, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4x4_OES", rgba, unorm, srgb,   (4, 4, 4, 16),   astc_3d, astc_3d, astc_4x4x4, 1000288010, 0) \
  BLOCK(astc_5x4x4,      0x93C4, "GL_COMPRESSED_RGBA_ASTC_5x4x4_OES",         rgba, unorm, linear, (5, 4, 4, 16),   astc_3d, astc_3d, astc_5x4x4, 1000288012, 0) \
  BLOCK(astc_5x4x4_srgb, 0x93E4, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x4x4_OES", rgba, unorm, srgb,   (5, 4, 4, 16),   astc_3d, astc_3d, astc_5x4x4, 1000288013, 0) \
  BLOCK(astc_5x5x4,      0x93C5, "GL_COMPRESSED_RGBA_ASTC_5x5x4_OES",         rgba, unorm, linear, (5, 5, 4, 16),   astc_3d, astc_3d, astc_5x5x4, 1000288015, 0) \
  BLOCK(astc_5x5x4_srgb, 0x93E5, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x5x4_OES", rgba, unorm, srgb,   (5, 5, 4, 16),   astc_3d, astc_3d, astc_5x5x4, 1000288016, 0) \
  BLOCK(astc_5x5x5,      0x93C6, "GL_COMPRESSED_RGBA_ASTC_5x5x5_OES",         rgba, unorm, linear, (5, 5, 5, 16),   astc_3d, astc_3d, astc_5x5x5, 1000288018, 0) \
  BLOCK(astc_5x5x5_srgb, 0x93E6, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x5x5_OES", rgba, unorm, srgb,   (5, 5, 5, 16),   astc_3d, astc_3d, astc_5x5x5, 1000288019, 0) \
  BLOCK(astc_6x5x5,      0x93C7, "GL_COMPRESSED_RGBA_ASTC_6x5x5_OES",         rgba, unorm, linear, (6, 5, 5, 16),   astc_3d, astc_3d, astc_6x5x5, 1000288021, 0) \
  BLOCK(astc_6x5x5_srgb, 0x93E7, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5x5_OES", rgba, unorm, srgb,   (6, 5, 5, 16),   astc_3d, astc_3d, astc_6x5x5, 1000288022, 0) \
  BLOCK(astc_6x6x5,      0x93C8, "GL_COMPRESSED_RGBA_ASTC_6x6x5_OES",         rgba, unorm, linear, (6, 6, 5, 16),   astc_3d, astc_3d, astc_6x6x5, 1000288024, 0) \
  BLOCK(astc_6x6x5_srgb, 0x93E8, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x6x5_OES", rgba, unorm, srgb,   (6, 6, 5, 16),   astc_3d, astc_3d, astc_6x6x5, 1000288025, 0) \
  BLOCK(astc_6x6x6,      0x93C9, "GL_COMPRESSED_RGBA_ASTC_6x6x6_OES",         rgba, unorm, linear, (6, 6, 6, 16),   astc_3d, astc_3d, astc_6x6x6, 1000288027, 0) \
  BLOCK(astc_6x6x6_srgb, 0x93E9, "GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x6x6_OES", rgba, unorm, srgb,   (6, 6, 6, 16),   astc_3d, astc_3d, astc_6x6x6, 1000288028, 0) \
  /* PVRTC and ATC */ \
  BLOCK(pvrtc1_rgb_2bpp,       0x8C01, "GL_COMPRESSED_RGB_PVRTC_2BPPV1_IMG",        rgb,  unorm, linear, (8, 4, 1, 8, 2), pvrtc1, pvrtc1,      pvrtc1_rgb_2bpp,       0,          0) \
  BLOCK(pvrtc1_rgb_2bpp_srgb,  0x8A54, "GL_COMPRESSED_SRGB_PVRTC_2BPPV1_EXT",       rgb,  unorm, srgb,   (8, 4, 1, 8, 2), pvrtc1, pvrtc1_srgb, pvrtc1_rgb_2bpp_srgb,  0,          0) \
  BLOCK(pvrtc1_rgb_4bpp,       0x8C00, "GL_COMPRESSED_RGB_PVRTC_4BPPV1_IMG",        rgb,  unorm, linear, (4, 4, 1, 8, 2), pvrtc1, pvrtc1,      pvrtc1_rgb_4bpp,       0,          0) \
  BLOCK(pvrtc1_rgb_4bpp_srgb,  0x8A55, "GL_COMPRESSED_SRGB_PVRTC_4BPPV1_EXT",       rgb,  unorm, srgb,   (4, 4, 1, 8, 2), pvrtc1, pvrtc1_srgb, pvrtc1_rgb_4bpp_srgb,  0,          0) \
  BLOCK(pvrtc1_rgba_2bpp,      0x8C03, "GL_COMPRESSED_RGBA_PVRTC_2BPPV1_IMG",       rgba, unorm, linear, (8, 4, 1, 8, 2), pvrtc1, pvrtc1,      pvrtc1_rgba_2bpp,      1000054000, 0) \
  BLOCK(pvrtc1_rgba_2bpp_srgb, 0x8A56, "GL_COMPRESSED_SRGB_ALPHA_PVRTC_2BPPV1_EXT", rgba, unorm, srgb,   (8, 4, 1, 8, 2), pvrtc1, pvrtc1_srgb, pvrtc1_rgba_2bpp_srgb, 1000054004, 0) \
  BLOCK(pvrtc1_rgba_4bpp,      0x8C02, "GL_COMPRESSED_RGBA_PVRTC_4BPPV1_IMG",       rgba, unorm, linear, (4, 4, 1, 8, 2), pvrtc1, pvrtc1,      pvrtc1_rgba_4bpp,      1000054001, 0) \
  BLOCK(pvrtc1_rgba_4bpp_srgb, 0x8A57, "GL_COMPRESSED_SRGB_ALPHA_PVRTC_4BPPV1_EXT", rgba, unorm, srgb,   (4, 4, 1, 8, 2), pvrtc1, pvrtc1_srgb, pvrtc1_rgba_4bpp_srgb, 1000054005, 0) \
  BLOCK(pvrtc2_2bpp,           0x9137, "GL_COMPRESSED_RGBA_PVRTC_2BPPV2_IMG",       rgba, unorm, linear, (8, 4, 1, 8),    pvrtc2, pvrtc2,      pvrtc2_2bpp,           1000054002, 0) \
  BLOCK(pvrtc2_2bpp_srgb,      0x93F0, "GL_COMPRESSED_SRGB_ALPHA_PVRTC_2BPPV2_IMG", rgba, unorm, srgb,   (8, 4, 1, 8),    pvrtc2, pvrtc2_srgb, pvrtc2_2bpp_srgb,      1000054006, 0) \
  BLOCK(pvrtc2_4bpp,           0x9138, "GL_COMPRESSED_RGBA_PVRTC_4BPPV2_IMG",       rgba, unorm, linear, (4, 4, 1, 8),    pvrtc2, pvrtc2,      pvrtc2_4bpp,           1000054003, 0) \
  BLOCK(pvrtc2_4bpp_srgb,      0x93F1, "GL_COMPRESSED_SRGB_ALPHA_PVRTC_4BPPV2_IMG", rgba, unorm, srgb,   (4, 4, 1, 8),    pvrtc2, pvrtc2_srgb, pvrtc2_4bpp_srgb,      1000054007, 0) \
  BLOCK(atc_rgb,               0x8C92, "GL_ATC_RGB_AMD",                            rgb,  unorm, linear, (4, 4, 1, 8),    atc,    atc,         atc_rgb,               0,          0) \
  BLOCK(atc_rgba_explicit,     0x8C93, "GL_ATC_RGBA_EXPLICIT_ALPHA_AMD",            rgba, unorm, linear, (4, 4, 1, 16),   atc,    atc,         atc_rgba_explicit,     0,          0) \
  BLOCK(atc_rgba_interpolated, 0x87EE, "GL_ATC_RGBA_INTERPOLATED_ALPHA_AMD",        rgba, unorm, linear, (4, 4, 1, 16),   atc,    atc,         atc_rgba_interpolated, 0,          0)
// clang-format on
