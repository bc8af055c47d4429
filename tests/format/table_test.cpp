#include <cctype>
#include <set>

#include "tests/support/check.hpp"

using namespace test;

TEST_CASE("every row is found by its value, and no other value finds one") {
  const std::set<Format> formats(all_formats().begin(), all_formats().end());
  CHECK(formats.size() == all_formats().size());
  int wrong = 0;
  for (std::uint32_t value = 0; value < 0x30000; ++value) {
    const bool listed = formats.contains(Format{value});
    wrong += listed != (find_format(value) == Format{value}) || listed == info(Format{value}).name.empty() ? 1 : 0;
  }
  CHECK(wrong == 0);
  CHECK(info(Format{0xFFFFFFFF}).block.bytes == 0);
}

TEST_CASE("every pixel format and type is found by its value, as a search would find it") {
  const auto search = [](const auto& rows, std::uint32_t value, const auto& none) {
    for (const auto& row : rows) {
      if (row.value == value) return &row;
    }
    return &none;
  };
  for (std::uint32_t value = 0; value < 0x20000; ++value) {
    if (&detail::pixel_format(value) != search(detail::pixel_formats, value, detail::no_pixel_format)) FAIL(value);
    if (&detail::pixel_type(value) != search(detail::pixel_types, value, detail::no_pixel_type)) FAIL(value);
  }
}

TEST_CASE("every row is found by its names as people type them") {
  for (const Format format : all_formats()) {
    const std::string name(info(format).name);
    std::string lower = name;
    for (char& c : lower) c = static_cast<char>(std::tolower(c));
    CAPTURE(name);
    for (const std::string& typed :
         {name, lower, lower.substr(3), " " + name + "\r\n", std::string(info(format).short_name)})
      CHECK(find_format(typed) == format);
  }
  CHECK(find_format("compressed_rgba_astc_6X6") == Format::astc_6x6);
  CHECK(find_format("GL_COMPRESSED_RGBA_BPTC_UNORM_ARB") == Format::bc7);
  CHECK(find_format("BC7-sRGB") == Format::bc7_srgb);
  for (const char* name : {"", "GL_", "_EXT", "rgba88", "GL_GL_RGBA8"})
    CHECK(find_format(name).verdict().rule() == Rule::unknown_name);
  CHECK(mentions(find_format("rgba"), "unsized"));
}

TEST_CASE("a row's own transfer has its size and holds its bits") {
  for (const Format format : all_formats()) {
    const FormatInfo& row = info(format);
    CAPTURE(format);
    CHECK(row.compressed == (row.transfer == Transfer{}));
    CHECK(row.srgb == (row.name.find("GL_S") == 0 ? row.name.find("STENCIL") == std::string_view::npos
                                                  : row.name.find("SRGB") != std::string_view::npos));
    if (row.compressed) continue;
    const Bits& bits = row.bits;
    CHECK(detail::texel_bytes(row.transfer) == row.block.bytes);
    CHECK(bits.red + bits.green + bits.blue + bits.alpha + bits.shared + bits.luminance + bits.depth + bits.stencil <=
          8 * row.block.bytes);
  }
}

TEST_CASE("the reference pages' mistakes are corrected") {
  CHECK(info(Format::rgba2).base_format == 0x1908);
  CHECK(info(Format::rgb16_snorm).component_type == ComponentType::snorm);
  CHECK(info(Format::rgb16).bits.blue == 16);
  CHECK(info(Format::rgb10).block.bytes == 6);
  CHECK(info(Format::depth_component24).block.bytes == 4);
}
