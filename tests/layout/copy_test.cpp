#include <array>

#include "tests/support/check.hpp"
#include "tests/support/random.hpp"

using namespace test;

static_assert([] {
  constexpr Desc desc = {.format = Format::r8, .width = 1, .height = 2};
  const std::array tight = {std::byte{1}, std::byte{2}};
  std::array<std::byte, 5> padded = {};
  return copy_pixels(*layout_of(desc), tight, *layout_of(desc, {.row_alignment = 4}), padded).ok() &&
         padded[4] == std::byte{2};
}());

TEST_CASE("copy_pixels moves every block to its place and touches no padding") {
  Random random(4);
  for (int round = 0; round < 300; ++round) {
    const Desc desc = random.desc(14);
    const Block& block = info(desc.format).block;
    if (block.min_count > 1) continue;  // its filler blocks hold no texel
    const Layout from = must(layout_of(desc, random.packing()));
    const Layout to = must(layout_of(desc, random.packing()));
    const Bytes source = random.bytes(from.size_bytes());
    Bytes expected = zeros(to.size_bytes(), 0xEE);
    Bytes actual = expected;
    for (const Image image : from.images()) {
      const int width = image.extent.width;
      const int height = image.extent.height;
      for (int i = 0; i < width * height * image.extent.depth; ++i) {
        const auto at = [&](const Layout& layout) {
          return static_cast<std::ptrdiff_t>(
              layout.texel_offset(image.index, i % width, i / width % height, i / width / height));
        };
        std::copy_n(source.begin() + at(from), block.bytes * desc.samples, expected.begin() + at(to));
      }
    }
    must(copy_pixels(from, source, to, actual));
    REQUIRE_MESSAGE(actual == expected, desc);
  }
}

TEST_CASE("copy_pixels names what does not match") {
  const Desc desc = {.format = Format::rgba8, .width = 3, .height = 2};
  const Layout layout = must(layout_of(desc, {.row_alignment = 16}));
  Bytes bytes = zeros(64);
  Bytes unpadded = zeros(28);
  CHECK(copy_pixels(layout, unpadded, layout, bytes).ok());
  CHECK(text(copy_pixels(layout, zeros(27), layout, bytes)) == "the source has 27 bytes, but needs 28");
  CHECK(text(copy_pixels(layout, unpadded, must(layout_of({.format = Format::rgba8, .width = 3})), bytes)) ==
        "the layout's height is 2, but the destination has 1");
  CHECK(text(copy_pixels(layout, unpadded, must(layout_of(desc, {.transfer = {0x80E1, 0x1401}})), bytes)) ==
        "the layout's transfer is GL_RGBA, but the destination has GL_BGRA");
}
