#pragma once

#include <cstdint>

#include "fit.hpp"
#include "neon.hpp"
#include "portable.hpp"
#include "sse2.hpp"

// The arithmetic of a chain from its level `first` on, once for every target, packing and instruction set.
// Vectors, and what holds them, are never const here: GCC would keep them in memory.
namespace texstore::detail {

/// The formula of lanes.hpp. It takes one side to end the chain, so the others go on for as long as there are lanes.
TEXSTORE_DETAIL_INLINE inline Lanes lane_side(Lanes doubled, Lanes reciprocal, std::int32_t levels = lane_levels) {
  const LaneChain& chain = lane_chains.row[wide(levels)];
  return multiply_high(multiply_high(doubled, load_lanes(chain.multiplier)), reciprocal) + load_lanes(chain.one);
}

/// Where the width lies among the 16-bit values of its word, which depends on the byte order.
inline constexpr int width_index = word_of({.width = 0}, CountPair::width_and_height) == 1 ? 2 : 0;

// For what LaneFit has found to be oblong, or square.

TEXSTORE_DETAIL_INLINE inline std::uint64_t oblong_size_bytes(LaneFit fit) {
  const std::uint64_t doubled = 2 * word_of(fit.desc, CountPair::width_and_height);
  Lanes across = lane_side(spread<width_index>(doubled), repeat(fit.format.across));
  Lanes down = lane_side(spread<2 - width_index>(doubled), repeat(fit.format.down), fit.desc.levels);
  return wide(fit.format.bytes * fit.desc.layers) * sum_of_products(across, down);
}

TEXSTORE_DETAIL_INLINE inline std::uint64_t square_size_bytes(LaneFit fit) {
  Lanes side = lane_side(spread<0>(2 * wide(fit.desc.width)), repeat(fit.format.across), fit.desc.levels);
  return wide(fit.format.bytes * fit.desc.layers * fit.target.faces) * sum_of_products(side, side);
}

/// Each level's blocks. `deep` is 0 past the last level.
struct LaneBlocks {
  Lanes across, down, deep;

  TEXSTORE_DETAIL_INLINE LaneBlocks(LaneFit fit, std::int32_t first) {
    // One half spills into the other, but only into bits that the formula drops.
    const std::uint64_t doubled = 2 * (word_of(fit.desc, CountPair::width_and_height) >> first);
    across = lane_side(spread<width_index>(doubled), repeat(fit.format.across));
    down = lane_side(spread<2 - width_index>(doubled), repeat(fit.format.down));
    deep = lane_side(spread<0>(2 * wide(fit.desc.depth >> first)), spread<2>(fit.format.reciprocals),
                     fit.desc.levels - first);
    if (fit.format.min_count == 1) [[likely]]
      return;
    across = at_least(across, spread<0>(fit.format.min_count));
    down = at_least(down, spread<0>(fit.format.min_count));
  }
};

TEXSTORE_DETAIL_INLINE inline std::uint64_t lane_size_bytes(LaneFit fit, std::int32_t first) {
  const std::uint64_t scale = wide(fit.format.bytes * fit.desc.layers * fit.desc.samples * fit.target.faces);
  LaneBlocks blocks(fit, first);
  return scale * sum_of_products(blocks.across, blocks.down, blocks.deep);
}

}  // namespace texstore::detail
