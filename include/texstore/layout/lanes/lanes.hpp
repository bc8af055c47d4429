#pragma once

#include <cstddef>
#include <cstdint>

#include "../../core/hints.hpp"
#include "../desc.hpp"

// A mip chain with no loop and no division: each of 16 lanes of 16 bits works on one level. With
// high(a, b) = a * b >> 16, the blocks along a side s at level l are
//
//     high(high(2s, 2^(15 - l)), 65535 / b) + 1        for blocks b texels long.
//
// The inner product is x = s >> l, exactly. In the outer one, m = 65535 / b falls short of 65536 / b by e / b, where
// e = 65536 - m * b is between 1 and b. So x * m / 65536 lies just below x / b, by no more than 1 / b as long as
// x * e <= 65536, and its floor is ceil(x / b) - 1. For x = 0 it is 0, which gives the one block of a side that has
// run out. A format's `limit` keeps s within that bound, and within 16384 so that sums of areas fit in 31 bits. A
// larger texture enters the lanes at its first level that is within the limit.
//
// Along one of the sides, a lane past the last level multiplies by 0 and adds 0, so it counts nothing.
// tests/layout/lanes_test.cpp tries every side with every block size.
namespace texstore::detail {

inline constexpr std::int32_t lane_count = 16;
inline constexpr std::int32_t lane_levels = 15;  // of a side of 16384
inline constexpr std::uint32_t least_lane_limit = 8192;

template <class Row, std::size_t Count>
struct Table {
  Row row[Count] = {};
};

/// A 1 in each half of a word.
inline constexpr std::uint64_t two_ones = 0x1'0000'0001;

/// What the lanes need of a format, in one cache line. The batch loads 16 bytes from `reciprocals` on.
struct alignas(64) LaneFormat {
  std::uint64_t across[2], down[2];  // the first two reciprocals, for eight lanes each
  std::uint64_t reciprocals;         // 65535 / b for the block's width, height and depth, in 16 bits each
  Format format;
  std::uint16_t limit;  // on every side: a power of two
  std::uint8_t bytes;
  std::uint8_t min_count;
  std::uint64_t width_and_height;  // the limit as a mask, like those of LaneTarget
  Format oblong_format;            // another row's, where `min_count` is not 1
  Format square_format;            // also where the block is not square
};

/// The part of a row that a block's sides decide. Compilers remember the answer, and there are few shapes.
constexpr LaneFormat lane_block(std::int32_t width, std::int32_t height, std::int32_t depth) {
  constexpr std::uint64_t four_times = 0x1'0001'0001'0001;
  const std::uint64_t x = wide(65535 / width);
  const std::uint64_t y = wide(65535 / height);
  const std::uint64_t z = wide(65535 / depth);
  LaneFormat row = {};
  // e is at most 4 for most sides, every block's depth among them, and at most 8 for all.
  row.limit = 65535 % width < 4 && 65535 % height < 4 ? 16384 : least_lane_limit;
  row.reciprocals = x | y << 16 | z << 32;
  row.across[0] = row.across[1] = x * four_times;
  row.down[0] = row.down[1] = y * four_times;
  row.width_and_height = ~((row.limit - 1U) * two_ones);
  return row;
}

inline constexpr auto lane_formats = [] {
  Table<LaneFormat, format_count + 1> table;
  constexpr Format other = format_rows[1].format;  // which leads to row 1, and so matches in no other
  table.row[0].format = table.row[0].oblong_format = table.row[0].square_format = other;
  for (std::size_t i = 1; i <= format_count; ++i) {
    const Block block = format_rows[i].info.block;
    LaneFormat row = lane_block(block.width, block.height, block.depth);
    row.format = format_rows[i].format;
    row.oblong_format = block.min_count == 1 ? row.format : other;
    row.square_format = block.width == block.height ? row.oblong_format : other;
    row.bytes = static_cast<std::uint8_t>(block.bytes);
    row.min_count = static_cast<std::uint8_t>(block.min_count);
    table.row[i] = row;
  }
  return table;
}();

/// The only row that can be the format's; the caller compares.
constexpr const LaneFormat& lane_format(Format format) { return lane_formats.row[candidate_index(format)]; }

/// What goes with one length of chain: the constants of the formula, as far as there are lanes for it.
struct alignas(128) LaneChain {
  std::uint16_t multiplier[lane_count];
  std::uint16_t one[lane_count];
  std::uint32_t least_side;  // that has so many levels
};

inline constexpr auto lane_chains = [] {
  Table<LaneChain, 33> table;
  for (std::int32_t levels = 1; levels <= 32; ++levels) {
    if (levels <= lane_levels) {
      table.row[levels] = table.row[levels - 1];
      table.row[levels].multiplier[levels - 1] = static_cast<std::uint16_t>(0x10000 >> levels);
      table.row[levels].one[levels - 1] = 1;
    }
    table.row[levels].least_side = 1U << (levels - 1);
  }
  return table;
}();

}  // namespace texstore::detail

// One of sse2.hpp, neon.hpp and portable.hpp defines Lanes and Words, and the few operations that the other files ask
// for. Emscripten defines __SSE2__ too, where it imitates the intrinsics.
#if !defined(TEXSTORE_NO_SIMD) && \
    ((defined(__SSE2__) && (defined(__x86_64__) || defined(__i386__))) || (defined(_M_X64) && !defined(_M_ARM64EC)))
#define TEXSTORE_DETAIL_SSE2
#elif !defined(TEXSTORE_NO_SIMD) && defined(__aarch64__) && defined(__ARM_NEON)
#define TEXSTORE_DETAIL_NEON
#endif
