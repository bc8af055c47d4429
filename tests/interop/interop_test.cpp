#include <texstore/interop.hpp>

#include "tests/support/check.hpp"
#include "tests/support/random.hpp"

using namespace test;
using namespace std::string_view_literals;

namespace {

constexpr Transfer bgra = {transfers::bgra, transfers::unsigned_byte};

Result<VulkanRegion> region(const Desc& desc, const Packing& packing, ImageIndex index = {}) {
  return vulkan_region_of(must(layout_of(desc, packing)), index);
}

}  // namespace

static_assert(parse_format("pvrtc2 4bpp srgb block")->format == Format::pvrtc2_4bpp_srgb && !parse_format("nothing"));

TEST_CASE("a format is found however it is typed") {
  for (const char* text : {"bc3", "DXT5", " dxt 5\r\n", "D3DFMT_DXT5", "GL_COMPRESSED_RGBA_S3TC_DXT5_EXT", "0x83F3",
                           "compressed-rgba-s3tc-dxt5", "VK_FORMAT_BC3_UNORM_BLOCK", "vk_format_bc3_unorm", "BC3_UNORM",
                           "vk::Format::eBc3UnormBlock", "DXGI_FORMAT_BC3_UNORM", "\"bc3-rgba-unorm\"", "\t0X000083f3 ",
                           "WGPUTextureFormat_BC3RGBAUnorm", "MTLPixelFormatBC3_RGBA", "texstore::Format::bc3"}) {
    CHECK_MESSAGE(parse_format(text) == ClientFormat{Format::bc3}, std::string(text));
  }
  CHECK(parse_format("ATI2") == ClientFormat{Format::bc5});
  CHECK(parse_format("DXT1") == ClientFormat{Format::bc1_rgba});
  CHECK(parse_format("gl.RGBA16F") == ClientFormat{Format::rgba16f});
  CHECK(parse_format("VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK_EXT") == ClientFormat{Format::astc_6x5});
  CHECK(parse_format("bgra8unorm-srgb") == ClientFormat{Format::srgb8_alpha8, bgra});
}

TEST_CASE("B5G6R5 is DXGI's unless the text says that it is Vulkan's, which is the opposite") {
  CHECK(parse_format("B5G6R5_UNORM") == must(from_dxgi(85)));
  CHECK(parse_format("B5G6R5_UNORM_PACK16") == must(from_vulkan(5)));
  CHECK(parse_format("VK_FORMAT_B5G6R5_UNORM") == must(from_vulkan(5)));
}

TEST_CASE("no name hides another, with its prefix or without") {
  int names = 0;
  detail::any_spelling(detail::Dialect::any, [&](const detail::Spelling& spelling) {
    CHECK_MESSAGE(parse_format(spelling.name) == spelling.client, std::string(spelling.name));
    if (++names % 4 == 0) CHECK_MESSAGE(parse_format(spelling.bare) == spelling.client, std::string(spelling.bare));
    return false;
  });
  CHECK(names > 800);
}

TEST_CASE("text that names no format is refused with the reason") {
  for (const std::string_view text : {""sv, " "sv, "_"sv, "GL_"sv, "VK_FORMAT_"sv, "rgba8x"sv, "rgba8\0"sv, "44"sv,
                                      "0x"sv, "0x80G8"sv, "0x100008058"sv, "-0x8058"sv, "DXGI_FORMAT_R8G8B8_UNORM"sv,
                                      "VK_FORMAT_R64_SFLOAT"sv, "VK_FORMAT_DXT5"sv, "r8\xFF"sv}) {
    CHECK_MESSAGE(parse_format(text).verdict().rule() == Rule::unknown_name, text);
  }
  CHECK_FALSE(parse_format("rgba8" + std::string(1000, '8')));
  CHECK(parse_format("RGBA").verdict().rule() == Rule::unsized_format);
  CHECK(parse_format("0x1908").verdict().rule() == Rule::unsized_format);
  CHECK(mentions(parse_format("0x1234"), "0x1234"));
}

TEST_CASE("the nearest name is in the words of the API that was meant") {
  CHECK(nearest_format_name("rbga8") == "rgba8");
  CHECK(nearest_format_name("bc7_srbg") == "bc7_srgb");
  CHECK(nearest_format_name("DTX5") == "DXT5");
  CHECK(nearest_format_name("GL_SRGB8_ALHPA8") == "GL_SRGB8_ALPHA8");
  CHECK(nearest_format_name("VK_FORMAT_BC7_SRGB_BLOK") == "VK_FORMAT_BC7_SRGB_BLOCK");
  CHECK(nearest_format_name("DXGI_FORMAT_R8G8B8A8_UNROM") == "DXGI_FORMAT_R8G8B8A8_UNORM");
  CHECK(nearest_format_name("rgba16flot") == "rgba16float");
  for (const std::string& text : {std::string(), std::string("banana"), std::string(1000, 'r')})
    CHECK(nearest_format_name(text).empty());
}

TEST_CASE("Metal's numbers and WebGPU's names depend on the order of the bytes") {
  CHECK((to_metal(Format::rgba8, bgra) == 80 && to_metal(Format::bgra8) == 80));
  CHECK((to_webgpu(Format::rgba8, bgra) == "bgra8unorm" && to_webgpu(Format::bgra8) == "bgra8unorm"));
  CHECK(to_metal(Format::rgba8, info(Format::rgba8).transfer) == 70);
  CHECK((to_metal(Format::bc1_rgb) == 130 && to_webgpu(Format::bc1_rgb_srgb) == "bc1-rgba-unorm-srgb"));
  for (const ClientFormat none : {ClientFormat{Format::rgb8}, ClientFormat{Format::rgb8, bgra}, ClientFormat{},
                                  ClientFormat{Format::rgba16f, {transfers::rgba, transfers::float_}}}) {
    CHECK((to_metal(none.format, none.transfer) == 0 && to_webgpu(none.format, none.transfer).empty()));
  }
  CHECK((!from_metal(0) && !from_webgpu("") && !from_webgpu("RGBA8UNORM")));
  CHECK(text(from_metal(240)) == "there is no GL format for MTLPixelFormat 240");
}

TEST_CASE("the staging packings meet their APIs' alignments for every format") {
  Random random(1);
  for (const Format format : all_formats()) {
    const Desc desc =
        random.desc(random.pick({Target::texture_2d_array, Target::cube_map, Target::texture_3d}), format, 90);
    const Layout d3d12 = must(layout_of(desc, packings::d3d12));
    std::uint64_t end = 0;  // as GetCopyableFootprints counts, without the last row's padding
    for (int slice = 0; slice < desc.layers * info(desc.target).faces; ++slice) {
      for (int level = 0; level < desc.levels; ++level) {
        const ImageIndex index = desc.layers > 1 ? ImageIndex{level, slice} : ImageIndex{level, 0, slice};
        const Image tight = layout_of(desc)->image(index);
        const std::uint64_t offset = (end + 511) / 512 * 512;
        const std::uint64_t pitch = (tight.row_pitch + 255) / 256 * 256;
        end = offset + (tight.size_bytes / tight.row_pitch - 1) * pitch + tight.row_pitch;
        CHECK((d3d12.image(index).offset == offset && d3d12.image(index).row_pitch == pitch));
        const Image webgpu = layout_of(desc, packings::webgpu)->image(index);
        CHECK((webgpu.offset % 256 == 0 && webgpu.row_pitch == pitch));
        const std::uint64_t vulkan = layout_of(desc, packings::vulkan)->image(index).offset;
        CHECK((vulkan % 4 == 0 && vulkan % static_cast<std::uint64_t>(info(format).block.bytes) == 0));
      }
    }
  }
}

TEST_CASE("a Vulkan region counts texels, and faces as layers") {
  const Desc cubes = {Target::cube_map_array, Format::astc_6x5, 14, 14, 1, 2, 2};
  CHECK(region(cubes, packings::webgpu, {1, 1, 3}) ==
        VulkanRegion{12 * 3 * 256 + 9 * 2 * 256, 96, 10, 1, 1, 9, 1, 0, 0, 0, 7, 7, 1});
}

TEST_CASE("Vulkan's addressing finds the last texel of every image, also in the formats that lavapipe lacks") {
  Random random(2);
  for (const Format format : all_formats()) {
    const Block& block = info(format).block;
    if (to_vulkan(format) == 0 || !detail::has_colour(info(format))) continue;
    const Packing packing = {.row_alignment = block.bytes * random.between(1, 7), .image_alignment = 48};
    const Layout layout = must(layout_of(random.desc(Target::texture_3d, format, 40), packing));
    for (const Image image : layout.images()) {
      const VulkanRegion copy = must(vulkan_region_of(layout, image.index));
      const int x = static_cast<int>(copy.width) - 1;
      const int y = static_cast<int>(copy.height) - 1;
      const int z = static_cast<int>(copy.depth) - 1;
      const int row = static_cast<int>(copy.buffer_row_length) / block.width * block.bytes;
      const int slice = static_cast<int>(copy.buffer_image_height) / block.height * row;
      const int within = x / block.width * block.bytes + y / block.height * row + z / block.depth * slice;
      CHECK((Extent{x + 1, y + 1, z + 1} == image.extent &&
             copy.buffer_offset + static_cast<std::uint64_t>(within) == layout.texel_offset(image.index, x, y, z)));
    }
  }
}

TEST_CASE("a layout that Vulkan cannot express is refused") {
  const Desc rgb = {.format = Format::rgb8, .width = 5, .height = 2, .levels = 2};
  CHECK(text(region(rgb, packings::d3d12)) ==
        "the row pitch is 256, but must be a multiple of 3 for Vulkan, as in packings::vulkan");
  CHECK(mentions(region(rgb, {.image_alignment = 4}, {1}), "the offset is 32"));
  CHECK(mentions(region({.format = Format::stencil_index8, .width = 3, .levels = 2}, {}, {1}), "a multiple of 4"));
  CHECK(mentions(region({.format = Format::rgba32f, .width = 1 << 27}, {}), "2 GiB"));
  CHECK(mentions(region({.format = Format::depth24_stencil8}, {}), "depth or stencil alone"));
  CHECK(mentions(region({.format = Format::luminance8}, {}), "no VkFormat for GL_LUMINANCE8"));
  CHECK(mentions(region({.format = Format::rgba16f}, {.transfer = bgra}), "no VkFormat with this transfer"));
  CHECK(
      mentions(region({.target = Target::texture_2d_multisample, .format = Format::r8, .samples = 4}, {}), "samples"));
  CHECK(mentions(region({.target = Target::cube_map_array, .format = Format::r8, .layers = INT32_MAX}, {}), "layers"));
  Layout encoded = must(layout_of(rgb));
  detail::LayoutAccess::set_encoded(encoded, true);
  CHECK(vulkan_region_of(encoded, {}).verdict().rule() == Rule::not_decoded);
}
