#pragma once

#include <cstddef>
#include <cstdint>

#include "../../core/hints.hpp"
#include "../desc.hpp"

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

/// 65535 / b, in both halves of a word.
constexpr std::uint32_t lane_reciprocal(std::int32_t block_side) {
  return 65535U / static_cast<std::uint32_t>(block_side) * 0x10001U;
}

/// What the lanes need of a format, in one load.
struct alignas(16) LaneFormat {
  Format format = {};
  std::uint32_t across = 0;  // lane_reciprocal of the block's width
  std::uint32_t down = 0;
  std::uint16_t bytes = 0;
  std::uint16_t limit = 0;  // on both sides: a power of two, or 0 for a format that the lanes cannot take
};

struct alignas(16) LaneShifts {
  std::uint16_t multiplier[lane_count] = {};
};

struct LaneTables {
  LaneShifts by_level_count[lane_count] = {};
  LaneFormat by_row[format_count + 1] = {};
};

inline constexpr LaneTables lane_tables = [] {
  LaneTables tables;
  for (std::int32_t count = 1; count < lane_count; ++count) {
    tables.by_level_count[count] = tables.by_level_count[count - 1];
    tables.by_level_count[count].multiplier[count - 1] = static_cast<std::uint16_t>(0x10000 >> count);
  }
  for (std::size_t row = 1; row <= format_count; ++row) {
    const Block& block = format_rows[row].info.block;
    // e is at most 4 for most blocks, and at most 8 for all.
    const bool wide_range = 65535 % block.width < 4 && 65535 % block.height < 4;
    const std::uint32_t limit = block.depth * block.min_count != 1 ? 0
                                : wide_range                       ? lane_side_limit
                                                                   : lane_side_limit / 2;
    tables.by_row[row] = {format_rows[row].format, lane_reciprocal(block.width), lane_reciprocal(block.height),
                          static_cast<std::uint16_t>(block.bytes), static_cast<std::uint16_t>(limit)};
  }
  return tables;
}();

/// The only entry that can be the format's; the caller compares.
constexpr const LaneFormat& lane_format(Format format) { return lane_tables.by_row[candidate_index(format)]; }

constexpr const std::uint16_t* lane_shifts(const Desc& desc) {
  return lane_tables.by_level_count[static_cast<std::uint32_t>(desc.levels)].multiplier;
}

/// Whether the lanes can take a chain. A yes also proves the format, the width, the height and the level count valid.
/// `depth` is that of a volume, and within lane_side_limit.
TEXSTORE_DETAIL_INLINE constexpr bool fits_lanes(const Desc& desc, const LaneFormat& candidate,
                                                 std::uint32_t depth = 0) {
  const auto width = static_cast<std::uint32_t>(desc.width);
  const auto height = static_cast<std::uint32_t>(desc.height);
  const std::uint32_t last_level = static_cast<std::uint32_t>(desc.levels) - 1;
  return candidate.format == desc.format && ((width - 1) | (height - 1)) < candidate.limit &&
         last_level < lane_count - 1 && (width | height | depth) >> last_level != 0;
}

}  // namespace texstore::detail

// One of the other headers of this folder defines these, for a chain that fits:
//   lane_blocks(desc, format)            the sum of the areas, in blocks, of all 16 lanes
//   lane_volume_blocks(desc, format)     the same, with each area times its level's depth
//   lane_offsets(desc, format, offsets)  offsets[l] = the bytes in the lanes before l, for all 16
#if !defined(TEXSTORE_NO_SIMD) && (defined(__SSE2__) || (defined(_M_X64) && !defined(_M_ARM64EC)))
#define TEXSTORE_DETAIL_SSE2
#elif !defined(TEXSTORE_NO_SIMD) && defined(__aarch64__) && defined(__ARM_NEON)
#define TEXSTORE_DETAIL_NEON
#endif
