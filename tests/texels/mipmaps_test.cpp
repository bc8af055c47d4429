#include <cmath>

#include "pictures.hpp"

namespace test {

/// Level 1 of a 2x2 picture.
std::uint32_t reduced(Format format, const std::vector<std::uint32_t>& texels, const MipmapOptions& options = {}) {
  Pixels pixels = blank_pixels({.format = format, .width = 2, .height = 2, .levels = 2});
  std::memcpy(pixels.bytes.data(), texels.data(), 16);
  must(build_mipmaps(pixels.layout, pixels.bytes, options));
  return pixels.words<std::uint32_t>()[4];
}

TEST_CASE("sRGB is averaged as light") {
  const std::vector<std::uint32_t> chequer = {0xFF000000, 0xFFFFFFFF, 0xFFFFFFFF, 0xFF000000};
  CHECK(reduced(Format::srgb8_alpha8, chequer) == 0xFFBCBCBC);
  CHECK(reduced(Format::rgba8, chequer) == 0xFF808080);
}

TEST_CASE("transparent texels do not darken their neighbours") {
  CHECK(reduced(Format::rgba8, {0xFF0000FF, 0, 0, 0}) == 0x400000FF);
  CHECK(reduced(Format::srgb8_alpha8, {0xFF0000C8, 0x0000FF00, 0, 0}) == 0x400000C8);
  CHECK(reduced(Format::rgba8, {0xFF0000FF, 0, 0, 0}, {.weigh_by_alpha = false}) == 0x40000040);
  CHECK(reduced(Format::rgba8, {0x00000050, 0x00002800, 0, 0}) == 0x00000A14);
}

TEST_CASE("integers, depth and stencil are picked, not mixed") {
  CHECK(reduced(Format::r32ui, {0xFFFFFFFE, 1, 2, 3}) == 0xFFFFFFFE);
  CHECK(reduced(Format::depth24_stencil8, {0x12345678, 1, 2, 3}) == 0x12345678);
}

/// How much of new texel `at` lies over old texel `old`, when both levels span the same length.
double coverage(int old, int old_side, int at, int side) {
  const int common = std::min((old + 1) * side, (at + 1) * old_side) - std::max(old * side, at * old_side);
  return std::max(common, 0) / static_cast<double>(old_side);
}

TexelValue mean_under(const Pixels& pixels, ImageIndex index, int x, int y, int z, Extent extent) {
  --index.level;
  const Extent old = level_extent(pixels.layout.desc(), index.level);
  TexelValue sum = {.alpha = 0};
  for (int k = 0; k < old.depth; ++k) {
    for (int j = 0; j < old.height; ++j) {
      for (int i = 0; i < old.width; ++i) {
        const double area = coverage(i, old.width, x, extent.width) * coverage(j, old.height, y, extent.height) *
                            coverage(k, old.depth, z, extent.depth);
        if (area == 0) continue;
        const TexelValue texel = pixels.at(i, j, k, index);
        const double seen = area * texel.alpha;
        sum = {sum.red + seen * texel.red, sum.green + seen * texel.green, sum.blue + seen * texel.blue,
               sum.alpha + seen};
      }
    }
  }
  return {sum.red / sum.alpha, sum.green / sum.alpha, sum.blue / sum.alpha, sum.alpha};
}

TEST_CASE("each texel of every target is the mean of the area under it") {
  Random random(8);
  std::vector<Desc> descs = {{.format = Format::rgba16, .width = 263, .height = 2, .levels = 2},
                             {.format = Format::rgba16, .width = 264, .height = 2, .levels = 3}};
  for (const Format format : {Format::rgba16, Format::rgba8, Format::srgb8_alpha8, Format::srgb8, Format::rg8,
                              Format::r8, Format::luminance8_alpha8}) {
    descs.push_back({.format = format, .width = 8, .height = 4, .levels = 4});
    for (const Target target : all_targets) descs.push_back(random.desc(target, format, 7).with_full_chain());
  }
  for (const Desc& desc : descs) {
    Pixels pixels = random_pixels(random, desc, random.packing());
    Bytes expected = pixels.bytes;
    must(build_mipmaps(pixels.layout, pixels.bytes));
    double worst = 0;
    for_each_texel(pixels.layout, [&](ImageIndex index, int x, int y, int z, Extent extent) {
      if (index.level == 0) return;
      const TexelValue a = mean_under(pixels, index, x, y, z, extent);
      const TexelValue b = pixels.at(x, y, z, index);
      const auto stored = [&](double value) { return info(desc.format).srgb ? detail::linear_to_srgb(value) : value; };
      const auto error = [&](double mean, double ours) {
        return a.alpha == 0 ? 0 : std::abs(stored(mean) - stored(ours));
      };
      worst = std::max(
          {worst, error(a.red, b.red), error(a.green, b.green), error(a.blue, b.blue), std::abs(a.alpha - b.alpha)});
      must(write_texel(pixels.layout, expected, index, x, y, z, b));
    });
    CHECK_MESSAGE(worst * (desc.format == Format::rgba16 ? 65535 : 255) < 0.52, desc);
    CHECK_MESSAGE(pixels.bytes == expected, "level 0 or padding changed in ", desc);
  }
}

TEST_CASE("one colour stays that colour in every uncompressed format") {
  for (const Format format : uncompressed_formats()) {
    Pixels pixels = blank_pixels(Desc{.format = format, .width = 10, .height = 6}.with_full_chain());
    for_each_texel(pixels.layout.sublayout({0, 1}), [&](ImageIndex index, int x, int y, int z, Extent) {
      must(write_texel(pixels.layout, pixels.bytes, index, x, y, z, {0.3, 0.7, 0.9, 0.6, 0.4, 1}));
    });
    must(build_mipmaps(pixels.layout, pixels.bytes));
    CHECK_MESSAGE(pixels.at(0, 0, 0, {3}) == pixels.at(0), format);
  }
}

TEST_CASE("mipmaps of blocks, or in a short buffer, are refused") {
  Pixels blocks = blank_pixels({.format = Format::bc1_rgb, .width = 8, .height = 8, .levels = 2});
  CHECK(build_mipmaps(blocks.layout, blocks.bytes).rule() == Rule::no_conversion);
  CHECK(build_mipmaps(must(layout_of({.format = Format::r8, .width = 32, .levels = 2})), blocks.bytes).rule() ==
        Rule::buffer_too_small);
}

}  // namespace test
