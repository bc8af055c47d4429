#pragma once

#include <cstdint>
#include <string_view>

#include "name.hpp"
#include "result.hpp"

// One row per extension: enumerator, GL name, WebGL name. Rows are only ever appended: their values are public.
// clang-format off
#define TEXSTORE_DETAIL_EXTENSIONS(EXTENSION) \
  EXTENSION(arb_buffer_storage,                       "GL_ARB_buffer_storage",                       "") \
  EXTENSION(arb_compatibility,                        "GL_ARB_compatibility",                        "") \
  EXTENSION(arb_compressed_texture_pixel_storage,     "GL_ARB_compressed_texture_pixel_storage",     "") \
  EXTENSION(arb_direct_state_access,                  "GL_ARB_direct_state_access",                  "") \
  EXTENSION(arb_es2_compatibility,                    "GL_ARB_ES2_compatibility",                    "") \
  EXTENSION(arb_es3_compatibility,                    "GL_ARB_ES3_compatibility",                    "") \
  EXTENSION(arb_texture_compression_bptc,             "GL_ARB_texture_compression_bptc",             "") \
  EXTENSION(arb_texture_cube_map_array,               "GL_ARB_texture_cube_map_array",               "") \
  EXTENSION(arb_texture_stencil8,                     "GL_ARB_texture_stencil8",                     "") \
  EXTENSION(arb_texture_storage,                      "GL_ARB_texture_storage",                      "") \
  EXTENSION(arb_texture_storage_multisample,          "GL_ARB_texture_storage_multisample",          "") \
  EXTENSION(arb_texture_view,                         "GL_ARB_texture_view",                         "") \
  EXTENSION(khr_debug,                                "GL_KHR_debug",                                "") \
  EXTENSION(khr_texture_compression_astc_ldr,         "GL_KHR_texture_compression_astc_ldr",         "WEBGL_compressed_texture_astc") \
  EXTENSION(khr_texture_compression_astc_sliced_3d,   "GL_KHR_texture_compression_astc_sliced_3d",   "") \
  EXTENSION(khr_texture_compression_astc_hdr,         "GL_KHR_texture_compression_astc_hdr",         "") \
  EXTENSION(oes_compressed_etc1_rgb8_texture,         "GL_OES_compressed_ETC1_RGB8_texture",         "WEBGL_compressed_texture_etc1") \
  EXTENSION(oes_texture_compression_astc,             "GL_OES_texture_compression_astc",             "") \
  EXTENSION(oes_texture_cube_map_array,               "GL_OES_texture_cube_map_array",               "") \
  EXTENSION(oes_texture_float_linear,                 "GL_OES_texture_float_linear",                 "OES_texture_float_linear") \
  EXTENSION(oes_texture_stencil8,                     "GL_OES_texture_stencil8",                     "") \
  EXTENSION(oes_texture_storage_multisample_2d_array, "GL_OES_texture_storage_multisample_2d_array", "") \
  EXTENSION(oes_texture_view,                         "GL_OES_texture_view",                         "") \
  EXTENSION(ext_buffer_storage,                       "GL_EXT_buffer_storage",                       "") \
  EXTENSION(ext_color_buffer_float,                   "GL_EXT_color_buffer_float",                   "EXT_color_buffer_float") \
  EXTENSION(ext_color_buffer_half_float,              "GL_EXT_color_buffer_half_float",              "EXT_color_buffer_half_float") \
  EXTENSION(ext_compressed_etc1_rgb8_sub_texture,     "GL_EXT_compressed_ETC1_RGB8_sub_texture",     "") \
  EXTENSION(ext_pvrtc_srgb,                           "GL_EXT_pvrtc_sRGB",                           "") \
  EXTENSION(ext_render_snorm,                         "GL_EXT_render_snorm",                         "EXT_render_snorm") \
  EXTENSION(ext_texture_compression_bptc,             "GL_EXT_texture_compression_bptc",             "EXT_texture_compression_bptc") \
  EXTENSION(ext_texture_compression_rgtc,             "GL_EXT_texture_compression_rgtc",             "EXT_texture_compression_rgtc") \
  EXTENSION(ext_texture_compression_s3tc,             "GL_EXT_texture_compression_s3tc",             "WEBGL_compressed_texture_s3tc") \
  EXTENSION(ext_texture_compression_dxt1,             "GL_EXT_texture_compression_dxt1",             "") \
  EXTENSION(ext_texture_srgb,                         "GL_EXT_texture_sRGB",                         "") \
  EXTENSION(ext_texture_compression_s3tc_srgb,        "GL_EXT_texture_compression_s3tc_srgb",        "WEBGL_compressed_texture_s3tc_srgb") \
  EXTENSION(ext_texture_cube_map_array,               "GL_EXT_texture_cube_map_array",               "") \
  EXTENSION(ext_texture_format_bgra8888,              "GL_EXT_texture_format_BGRA8888",              "") \
  EXTENSION(ext_texture_norm16,                       "GL_EXT_texture_norm16",                       "EXT_texture_norm16") \
  EXTENSION(ext_texture_srgb_r8,                      "GL_EXT_texture_sRGB_R8",                      "") \
  EXTENSION(ext_texture_srgb_rg8,                     "GL_EXT_texture_sRGB_RG8",                     "") \
  EXTENSION(ext_texture_storage,                      "GL_EXT_texture_storage",                      "") \
  EXTENSION(ext_texture_view,                         "GL_EXT_texture_view",                         "") \
  EXTENSION(amd_compressed_atc_texture,               "GL_AMD_compressed_ATC_texture",               "") \
  EXTENSION(angle_pack_reverse_row_order,             "GL_ANGLE_pack_reverse_row_order",             "") \
  EXTENSION(img_texture_compression_pvrtc,            "GL_IMG_texture_compression_pvrtc",            "WEBGL_compressed_texture_pvrtc") \
  EXTENSION(img_texture_compression_pvrtc2,           "GL_IMG_texture_compression_pvrtc2",           "") \
  EXTENSION(mesa_pack_invert,                         "GL_MESA_pack_invert",                         "") \
  EXTENSION(webgl_compressed_texture_etc,             "",                                            "WEBGL_compressed_texture_etc") \
  EXTENSION(arb_clear_texture,                        "GL_ARB_clear_texture",                        "") \
  EXTENSION(arb_copy_image,                           "GL_ARB_copy_image",                           "") \
  EXTENSION(arb_get_texture_sub_image,                "GL_ARB_get_texture_sub_image",                "") \
  EXTENSION(arb_internalformat_query,                 "GL_ARB_internalformat_query",                 "") \
  EXTENSION(arb_texture_mirror_clamp_to_edge,         "GL_ARB_texture_mirror_clamp_to_edge",         "") \
  EXTENSION(oes_copy_image,                           "GL_OES_copy_image",                           "") \
  EXTENSION(oes_texture_border_clamp,                 "GL_OES_texture_border_clamp",                 "") \
  EXTENSION(ext_clear_texture,                        "GL_EXT_clear_texture",                        "") \
  EXTENSION(ext_copy_image,                           "GL_EXT_copy_image",                           "") \
  EXTENSION(ext_srgb_write_control,                   "GL_EXT_sRGB_write_control",                   "") \
  EXTENSION(ext_texture_border_clamp,                 "GL_EXT_texture_border_clamp",                 "") \
  EXTENSION(ext_texture_mirror_clamp_to_edge,         "GL_EXT_texture_mirror_clamp_to_edge",         "EXT_texture_mirror_clamp_to_edge") \
  EXTENSION(ext_window_rectangles,                    "GL_EXT_window_rectangles",                    "")
// clang-format on

namespace texstore {

/// The extensions that bear on texture storage. A WebGL extension shares the enumerator of its GL twin.
enum class Extension : std::uint8_t {
#define TEXSTORE_DETAIL_ROW(id, gl_name, webgl_name) id,
  TEXSTORE_DETAIL_EXTENSIONS(TEXSTORE_DETAIL_ROW)
#undef TEXSTORE_DETAIL_ROW
};

namespace detail {

/// One bit per Extension.
enum class ExtensionSet : std::uint64_t {};

struct ExtensionRow {
  const char* gl_name;
  const char* webgl_name;
};

#define TEXSTORE_DETAIL_ROW(id, gl_name, webgl_name) {gl_name, webgl_name},
inline constexpr ExtensionRow extension_rows[] = {TEXSTORE_DETAIL_EXTENSIONS(TEXSTORE_DETAIL_ROW)};
#undef TEXSTORE_DETAIL_ROW

inline constexpr unsigned extension_count = sizeof extension_rows / sizeof(ExtensionRow);
static_assert(extension_count <= 64, "ExtensionSet needs another word");

constexpr std::uint64_t bit_of(Extension extension) {
  const auto index = static_cast<unsigned>(extension);
  return index < extension_count ? std::uint64_t{1} << index : 0;
}

// Each extension's bit under its own name, for the feature table.
namespace extension_bit {
#define TEXSTORE_DETAIL_ROW(id, gl_name, webgl_name) \
  inline constexpr std::uint64_t id = std::uint64_t{1} << static_cast<unsigned>(Extension::id);
TEXSTORE_DETAIL_EXTENSIONS(TEXSTORE_DETAIL_ROW)
#undef TEXSTORE_DETAIL_ROW
}  // namespace extension_bit

}  // namespace detail

/// The GL name, or the WebGL name where there is no other. Empty for an unknown value.
constexpr std::string_view name_of(Extension extension) {
  if (detail::bit_of(extension) == 0) return "";
  const detail::ExtensionRow& row = detail::extension_rows[static_cast<unsigned>(extension)];
  return row.gl_name[0] != '\0' ? row.gl_name : row.webgl_name;
}

/// Finds an extension by its GL or WebGL name, in any letter case, with or without "GL_".
constexpr Result<Extension> find_extension(std::string_view name) {
  name = detail::bare_name(name);
  for (unsigned i = 0; i < detail::extension_count && !name.empty(); ++i) {
    const detail::ExtensionRow& row = detail::extension_rows[i];
    if (detail::same_name(name, detail::bare_name(row.gl_name)) || detail::same_name(name, row.webgl_name)) {
      return static_cast<Extension>(i);
    }
  }
  return detail::refuse(Rule::unknown_name, "texture extension", "that name");
}

}  // namespace texstore
