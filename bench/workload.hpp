#pragma once

#include <algorithm>
#include <random>
#include <texstore/texstore.hpp>
#include <vector>

enum class Shape { powers_of_two, any_size, arrays, cubes, volumes, partial_chains };

struct BlockSize {
  std::uint32_t width;
  std::uint32_t height;
  std::uint32_t bytes;
};

inline constexpr texstore::Format workload_formats[] = {
    texstore::Format::rgba8,   texstore::Format::r8,  texstore::Format::rgba16f, texstore::Format::rgb8,
    texstore::Format::bc1_rgb, texstore::Format::bc5, texstore::Format::bc7,     texstore::Format::astc_6x6};
inline constexpr BlockSize workload_blocks[] = {{1, 1, 4}, {1, 1, 1},  {1, 1, 8},  {1, 1, 3},
                                                {4, 4, 8}, {4, 4, 16}, {4, 4, 16}, {6, 6, 16}};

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
  explicit Workload(Shape shape, std::size_t count = 65536) : sizes(count) {
    using namespace texstore;
    std::mt19937 random(static_cast<unsigned>(shape) + 1);
    const auto below = [&](int limit) { return static_cast<int>(random() % static_cast<unsigned>(limit)); };
    const auto side = [&](int powers = 10) {
      const int power = 16 << below(powers);
      return shape == Shape::powers_of_two ? power : power - below(power / 2);
    };
    for (std::size_t i = 0; i < count; ++i) {
      const int format = below(8);
      Desc desc = {Target::texture_2d, workload_formats[format], side(), side()};
      if (shape == Shape::arrays)
        desc = {Target::texture_2d_array, desc.format, desc.width, desc.height, 1, 1 + below(64)};
      if (shape == Shape::cubes) desc = {Target::cube_map, desc.format, desc.width, desc.width};
      if (shape == Shape::volumes) desc = {Target::texture_3d, desc.format, side(6), side(6), side(6)};
      desc.levels = shape == Shape::partial_chains ? 1 + below(max_levels(desc)) : max_levels(desc);
      descs.push_back(desc);
      const auto u = [](int value) { return static_cast<std::uint32_t>(value); };
      plain.push_back({u(format), u(desc.width), u(desc.height), u(desc.depth),
                       u(desc.layers * info(desc.target).faces), u(desc.levels)});
    }
  }

  std::vector<texstore::Desc> descs;
  std::vector<PlainDesc> plain;
  std::vector<std::uint64_t> sizes;
};

/// The reference pages' loop written well: per level, two divisions and a multiplication. `visit` sees each offset.
template <bool Volume = false, class Visit>
std::uint64_t walk_levels(const PlainDesc& desc, BlockSize block, const Visit& visit) {
  std::uint64_t blocks = 0;
  const std::uint64_t scale = std::uint64_t{block.bytes} * desc.images;
  for (std::uint32_t level = 0, width = desc.width, height = desc.height, depth = desc.depth; level < desc.levels;
       ++level) {
    visit(level, blocks * scale);
    blocks += std::uint64_t{(width + block.width - 1) / block.width} * ((height + block.height - 1) / block.height) *
              (Volume ? depth : 1);
    width = std::max(1U, width / 2);
    height = std::max(1U, height / 2);
    depth = std::max(1U, depth / 2);
  }
  return blocks * scale;
}

template <bool Volume = false>
std::uint64_t loop_size(const PlainDesc& desc, BlockSize block) {
  return walk_levels<Volume>(desc, block, [](std::uint32_t, std::uint64_t) {});
}
