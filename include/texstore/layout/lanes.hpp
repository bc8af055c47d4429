#pragma once

#include <cstdint>

#include "../format/format.hpp"

// A flat mip chain with no loop and no division: each of 16 lanes of 16 bits works on one level. With
// high(a, b) = a * b >> 16, the blocks along a side s at level l are
//
//     high(high(2s, 2^(15 - l)), 65535 / b) + 1        for blocks b texels long.
//
// The inner product is x = s >> l, exactly. In the outer one, m = 65535 / b falls short of 65536 / b by e / b, where
// e = 65536 - m * b is between 1 and b. So x * m / 65536 lies just below x / b, by no more than 1 / b as long as
// x * e <= 65536, and its floor is ceil(x / b) - 1. For x = 0 it is 0, which gives the one block of a side that has
// run out. `limit` keeps s within that bound, and within 16384 so that sums of products fit in 31 bits.
//
// A lane past the last level has the multiplier 0, so it counts exactly one block, which the callers take off.
// tests/layout/lanes_test.cpp tries every side with every block size.
namespace texstore::detail {

inline constexpr std::int32_t lane_count = 16;
inline constexpr std::uint32_t lane_side_limit = 16384;
inline constexpr std::int32_t longest_block_side = 12;

struct alignas(16) LaneDivisor {
  std::uint16_t reciprocal[8] = {};
  std::uint32_t limit = 0;  // the longest side that divides exactly
};

struct alignas(16) LaneShifts {
  std::uint16_t multiplier[lane_count] = {};
};

struct LaneTables {
  LaneDivisor by_block_side[longest_block_side + 1] = {};
  LaneShifts by_level_count[lane_count] = {};
};

inline constexpr LaneTables lane_tables = [] {
  LaneTables tables;
  for (std::uint32_t side = 1; side <= longest_block_side; ++side) {
    const std::uint32_t exact_up_to = 65536 / (65536 - 65535 / side * side);
    tables.by_block_side[side].limit = exact_up_to < lane_side_limit ? exact_up_to : lane_side_limit;
    for (std::uint16_t& lane : tables.by_block_side[side].reciprocal) lane = static_cast<std::uint16_t>(65535 / side);
  }
  for (std::int32_t count = 1; count < lane_count; ++count) {
    tables.by_level_count[count] = tables.by_level_count[count - 1];
    tables.by_level_count[count].multiplier[count - 1] = static_cast<std::uint16_t>(0x10000 >> count);
  }
  return tables;
}();

/// A chain that is within the limits above.
struct LaneChain {
  std::int32_t width;
  std::int32_t height;
  std::int32_t levels;
  const LaneDivisor* across;
  const LaneDivisor* down;
};

}  // namespace texstore::detail

// Each of these defines, for a LaneChain:
//   lane_blocks(chain)                  the blocks in all 16 lanes
//   lane_offsets(chain, scale, offsets) offsets[l] = scale * the blocks in the lanes before l, for all 16
#if !defined(TEXSTORE_NO_SIMD) && (defined(__SSE2__) || (defined(_M_X64) && !defined(_M_ARM64EC)))
#define TEXSTORE_DETAIL_SSE2
#elif !defined(TEXSTORE_NO_SIMD) && defined(__aarch64__) && defined(__ARM_NEON)
#define TEXSTORE_DETAIL_NEON
#endif
