// 2048x2048 random texels or blocks on one thread, against a memcpy of as many RGBA8 texels.
#include <cstring>
#include <map>
#include <random>
#include <texstore/texels.hpp>

#include "suite.hpp"

#ifdef TEXSTORE_BENCH_SQUISH
#include <squish.h>
#endif
#ifdef TEXSTORE_BENCH_STB
#include <stb/stb_image_resize.h>
#endif

using namespace texstore;

namespace {

constexpr int side = 2048;
constexpr std::size_t rgba8_bytes = std::size_t{4} * side * side;
constexpr auto cost = Comparison::Kind::cost;

/// Every benchmark shares these. They are made on first use, so a filtered run does not pay for them.
struct Buffers {
  Buffers() {
    std::mt19937 random(1);
    for (std::byte& byte : noise) byte = static_cast<std::byte>(random());
  }

  std::vector<std::byte> noise = std::vector<std::byte>(4 * rgba8_bytes);
  std::vector<std::byte> out = noise;
};

Buffers& buffers() {
  static Buffers shared;
  return shared;
}

Layout square(Format format) { return *layout_of({.format = format, .width = side, .height = side}); }

/// Random bits would make floats that are nearly all huge or tiny, so those are made from random 16-bit colours.
const std::vector<std::byte>& source(Format format) {
  if (info(format).compressed || info(format).component_type != ComponentType::sfloat) return buffers().noise;
  static std::map<Format, std::vector<std::byte>> floats;
  std::vector<std::byte>& bytes = floats[format];
  if (bytes.empty()) {
    bytes.resize(static_cast<std::size_t>(square(format).size_bytes()));
    insist(convert_pixels(square(Format::rgba16), buffers().noise, square(format), bytes).ok(), "no floats were made");
  }
  return bytes;
}

std::string add_conversion(Comparisons& table, Format from, Format to, double target = 0, bool flip = false) {
  const std::string label =
      std::string(info(from).short_name) + " to " + info(to).short_name.data() + (flip ? ", flipped" : "");
  const std::string name = "texels/" + label;
  measure(name, 1, [=] {
    insist(convert_pixels(square(from), source(from), square(to), buffers().out, {.flip_y = flip}).ok(),
           label + " is refused");
  });
  table.push_back({label, name, "texels/memcpy", cost, target});
  return name;
}

std::string add_chain(Comparisons& table, const std::string& label, Format format, int width, double target = 0) {
  const Layout layout = *layout_of(Desc{.format = format, .width = width, .height = width}.with_full_chain());
  const std::string name = "texels/" + label;
  measure(name, 1, [=, chain = std::vector<std::byte>()]() mutable {
    if (chain.empty()) (chain = source(format)).resize(static_cast<std::size_t>(layout.size_bytes()));
    insist(build_mipmaps(layout, chain).ok(), label + " is refused");
  });
  table.push_back({label, name, "texels/memcpy", cost, target});
  return name;
}

[[maybe_unused]] unsigned char* chars(std::vector<std::byte>& bytes) {
  return reinterpret_cast<unsigned char*>(bytes.data());
}

void add_squish([[maybe_unused]] Comparisons& table, [[maybe_unused]] const std::string& ours,
                [[maybe_unused]] Format format) {
#ifdef TEXSTORE_BENCH_SQUISH
  const int flags = format == Format::bc3 ? squish::kDxt5 : squish::kDxt1;
  const std::string label = std::string(info(format).short_name) + " beside libsquish";
  measure("texels/" + label, 1,
          [=] { squish::DecompressImage(chars(buffers().out), side, side, buffers().noise.data(), flags); });
  table.push_back({label, ours, "texels/" + label});
#endif
}

}  // namespace

void add_texel_benchmarks(Comparisons& table) {
  measure("texels/memcpy", 1, [] { std::memcpy(buffers().out.data(), buffers().noise.data(), rgba8_bytes); });
  add_conversion(table, Format::bgra8, Format::rgba8, 2);
  add_conversion(table, Format::rgb8, Format::rgba8, 2);
  add_squish(table, add_conversion(table, Format::bc1_rgba, Format::rgba8, 6), Format::bc1_rgba);
  add_squish(table, add_conversion(table, Format::bc3, Format::rgba8, 9), Format::bc3);
  add_conversion(table, Format::bc7, Format::rgba8, 40);
  add_conversion(table, Format::etc2_rgb8, Format::rgba8, 15);
  [[maybe_unused]] const std::string chain = add_chain(table, "sRGB mip chain", Format::srgb8_alpha8, side, 15);
#ifdef TEXSTORE_BENCH_STB
  measure("texels/stb_image_resize", 1, [] {
    stbir_resize_uint8_generic(chars(buffers().noise), side, side, 0, chars(buffers().out), side / 2, side / 2, 0, 4, 3,
                               0, STBIR_EDGE_CLAMP, STBIR_FILTER_BOX, STBIR_COLORSPACE_SRGB, nullptr);
  });
  table.push_back({"sRGB mip chain beside stb_image_resize", chain, "texels/stb_image_resize",
                   Comparison::Kind::speedup, 0, "(which makes the first level alone)"});
#endif

  // The other ordinary cases, down to the slowest: the last ones have no vector code.
  add_chain(table, "sRGB mip chain, odd at every level", Format::srgb8_alpha8, side - 1);
  add_chain(table, "rgba16f mip chain", Format::rgba16f, side);
  add_chain(table, "rgba16f mip chain, odd at every level", Format::rgba16f, side - 1);
  add_conversion(table, Format::bc3, Format::bc3, 0, true);
  const Format pairs[][2] = {{Format::bc5, Format::rgba8},
                             {Format::etc2_rgba8, Format::rgba8},
                             {Format::bc6h_ufloat, Format::rgba16f},
                             {Format::rgb565, Format::rgba8},
                             {Format::rgba16f, Format::rgba8},
                             {Format::rgba32f, Format::rgba16f},
                             {Format::rgba32f, Format::srgb8_alpha8},
                             {Format::rgba8, Format::rgb565},
                             {Format::rgba16, Format::rgba16f},
                             {Format::rgba8_snorm, Format::rgba16f},
                             {Format::rgba16f, Format::r11f_g11f_b10f}};
  for (const auto& [from, to] : pairs) add_conversion(table, from, to);
}
