#pragma once

#include <algorithm>
#include <cstdint>
#include <texstore/texstore.hpp>

// The reference pages' loops, written the slow and obvious way: the source of the tests' expected sizes.
namespace test::plain {

using namespace texstore;

inline std::uint64_t blocks(std::int64_t texels, std::int64_t block, std::int64_t at_least = 1) {
  return static_cast<std::uint64_t>(std::max((texels + block - 1) / block, at_least));
}

inline bool is_cube(Target target) { return target == Target::cube_map || target == Target::cube_map_array; }

inline bool has_geometry(const Desc& desc) {
  const auto is = [&](auto... targets) { return ((desc.target == targets) || ...); };
  using enum Target;
  const bool line = is(texture_1d, texture_1d_array);
  const bool multisample = is(texture_2d_multisample, texture_2d_multisample_array);
  const bool array = is(texture_1d_array, texture_2d_array, cube_map_array, texture_2d_multisample_array);
  if (!(line || multisample || array || is(texture_2d, rectangle, cube_map, texture_3d)) ||
      info(desc.format).name.empty())
    return false;
  if (std::min({desc.width, desc.height, desc.depth, desc.layers, desc.levels, desc.samples}) < 1) return false;
  if ((line && desc.height != 1) || (!is(texture_3d) && desc.depth != 1)) return false;
  if ((!array && desc.layers != 1) || (!multisample && desc.samples != 1)) return false;
  if (is_cube(desc.target) && desc.width != desc.height) return false;
  int chain = 1;
  for (int side = std::max({desc.width, desc.height, desc.depth}); side > 1 && !multisample && !is(rectangle);
       side /= 2)
    ++chain;
  return desc.levels <= chain;
}

/// 0 for a description without geometry, or past 64 bits.
inline std::uint64_t size_bytes(const Desc& desc) {
  if (!has_geometry(desc)) return 0;
  const Block& block = info(desc.format).block;
  std::uint64_t total = 0;
  for (int level = 0, width = desc.width, height = desc.height, depth = desc.depth; level < desc.levels; ++level) {
    std::uint64_t bytes = is_cube(desc.target) ? 6 : 1;
    for (const std::uint64_t factor :
         {blocks(width, block.width, block.min_count), blocks(height, block.height, block.min_count),
          blocks(depth, block.depth), blocks(block.bytes, 1), blocks(desc.layers, 1), blocks(desc.samples, 1)}) {
      if (__builtin_mul_overflow(bytes, factor, &bytes)) return 0;
    }
    if (__builtin_add_overflow(total, bytes, &total)) return 0;
    width = std::max(1, width / 2);
    height = std::max(1, height / 2);
    depth = std::max(1, depth / 2);
  }
  return total;
}

}  // namespace test::plain
