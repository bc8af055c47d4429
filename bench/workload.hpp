#pragma once

#include <algorithm>
#include <random>
#include <texstore/texstore.hpp>
#include <vector>

enum class Shape { powers_of_two, flat, arrays, cubes, volumes, mixed, huge, pvrtc1, astc_3d };

/// The first eight are those of the ordinary shapes.
inline constexpr texstore::Format workload_formats[] = {texstore::Format::rgba8,
                                                        texstore::Format::r8,
                                                        texstore::Format::rgba16f,
                                                        texstore::Format::rgb8,
                                                        texstore::Format::bc1_rgb,
                                                        texstore::Format::bc5,
                                                        texstore::Format::bc7,
                                                        texstore::Format::astc_6x6,
                                                        texstore::Format::pvrtc1_rgb_2bpp,
                                                        texstore::Format::pvrtc1_rgb_4bpp,
                                                        texstore::Format::astc_4x4x3,
                                                        texstore::Format::astc_6x6x6};

struct BlockSize {
  std::uint32_t width;
  std::uint32_t height;
  std::uint32_t bytes;
  std::uint32_t depth = 1;
};

inline constexpr BlockSize workload_blocks[] = {{1, 1, 4}, {1, 1, 1},  {1, 1, 8},     {1, 1, 3},
                                                {4, 4, 8}, {4, 4, 16}, {4, 4, 16},    {6, 6, 16},
                                                {8, 4, 8}, {4, 4, 8},  {4, 4, 16, 3}, {6, 6, 16, 6}};

/// A description as the other contestants get it, with its format already an index into the tables above.
struct PlainDesc {
  std::uint32_t format;
  std::uint32_t width;
  std::uint32_t height;
  std::uint32_t depth;
  std::uint32_t images;
  std::uint32_t levels;
};

/// The same textures twice, in random order so that no branch predictor learns them.
struct Workload {
  explicit Workload(Shape shape, std::size_t count = 65536) : sizes(count), random_(static_cast<unsigned>(shape) + 1) {
    constexpr Shape mixture[] = {Shape::flat, Shape::arrays, Shape::cubes, Shape::volumes};
    for (std::size_t i = 0; i < count; ++i) add(shape == Shape::mixed ? mixture[below(4)] : shape);
  }

  std::vector<texstore::Desc> descs;
  std::vector<PlainDesc> plain;
  std::vector<std::uint8_t> formats;  // as in `plain`, for a contestant that reads `descs`
  std::vector<std::uint64_t> sizes;

 private:
  int below(int limit) { return static_cast<int>(random_() % static_cast<unsigned>(limit)); }

  void add(Shape shape) {
    using namespace texstore;
    const bool volume = shape == Shape::volumes || shape == Shape::astc_3d;
    const auto side = [&] {
      const int power = shape == Shape::huge ? 32768 << below(2) : 16 << below(volume ? 6 : 10);
      return shape == Shape::powers_of_two || shape == Shape::pvrtc1 ? power : power - below(power / 2);
    };
    const int format = shape == Shape::pvrtc1 ? 8 + below(2) : shape == Shape::astc_3d ? 10 + below(2) : below(8);
    Desc desc = {Target::texture_2d, workload_formats[format], side(), side()};
    if (shape == Shape::arrays)
      desc = {Target::texture_2d_array, desc.format, desc.width, desc.height, 1, 1 + below(64)};
    if (shape == Shape::cubes) desc = {Target::cube_map, desc.format, desc.width, desc.width};
    if (volume) desc = {Target::texture_3d, desc.format, desc.width, desc.height, side()};
    desc = desc.with_full_chain();
    descs.push_back(desc);
    formats.push_back(static_cast<std::uint8_t>(format));
    const auto u = [](int value) { return static_cast<std::uint32_t>(value); };
    plain.push_back({u(format), u(desc.width), u(desc.height), u(desc.depth), u(desc.layers * info(desc.target).faces),
                     u(desc.levels)});
  }

  std::mt19937 random_;
};
