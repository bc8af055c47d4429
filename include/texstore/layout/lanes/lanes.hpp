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
// A lane past the last level multiplies by 0 and adds 0, so it counts nothing.
// tests/layout/lanes_test.cpp tries every side with every block size.
namespace texstore::detail {

inline constexpr std::int32_t lane_count = 16;
inline constexpr std::int32_t lane_levels = 15;  // of a side of 16384

template <class Row, std::size_t Count>
struct Table {
  Row row[Count] = {};
};

/// What the lanes need of a format, in one load.
struct alignas(16) LaneFormat {
  std::uint64_t reciprocals;  // 65535 / b for the block's width, height and depth, in 16 bits each
  Format format;
  std::uint16_t limit;  // on every side: a power of two
  std::uint8_t bytes;
  std::uint8_t min_count;
};

inline constexpr auto lane_formats = [] {
  Table<LaneFormat, format_count + 1> table;
  table.row[0].format = format_rows[1].format;  // whose row is another, so that this one matches nothing
  for (std::size_t i = 1; i <= format_count; ++i) {
    const Block& block = format_rows[i].info.block;
    // e is at most 4 for most sides, every block's depth among them, and at most 8 for all.
    table.row[i] = {
        static_cast<std::uint64_t>(65535 / block.width | 65535LL / block.height << 16 | 65535LL / block.depth << 32),
        format_rows[i].format,
        static_cast<std::uint16_t>(65535 % block.width < 4 && 65535 % block.height < 4 ? 16384 : 8192),
        static_cast<std::uint8_t>(block.bytes), static_cast<std::uint8_t>(block.min_count)};
  }
  return table;
}();

/// The only row that can be the format's; the caller compares.
constexpr const LaneFormat& lane_format(Format format) { return lane_formats.row[candidate_index(format)]; }

/// The constants of the formula, for one length of chain.
struct alignas(16) LaneChain {
  std::uint16_t multiplier[lane_count];
  std::uint16_t one[lane_count];
};

inline constexpr auto lane_chains = [] {
  Table<LaneChain, lane_levels + 1> table;
  for (std::int32_t levels = 1; levels <= lane_levels; ++levels) {
    table.row[levels] = table.row[levels - 1];
    table.row[levels].multiplier[levels - 1] = static_cast<std::uint16_t>(0x10000 >> levels);
    table.row[levels].one[levels - 1] = 1;
  }
  return table;
}();

}  // namespace texstore::detail

// One of sse2.hpp, neon.hpp and portable.hpp defines the type Lanes, and the few operations that chain.hpp asks of it.
#if !defined(TEXSTORE_NO_SIMD) && (defined(__SSE2__) || (defined(_M_X64) && !defined(_M_ARM64EC)))
#define TEXSTORE_DETAIL_SSE2
#elif !defined(TEXSTORE_NO_SIMD) && defined(__aarch64__) && defined(__ARM_NEON)
#define TEXSTORE_DETAIL_NEON
#endif
