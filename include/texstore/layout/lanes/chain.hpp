#pragma once

#include <cstdint>

#include "fit.hpp"
#include "neon.hpp"
#include "portable.hpp"
#include "sse2.hpp"

// The arithmetic of a chain from its level `first` on, once for every target, packing and instruction set.
// Vectors, and what holds them, are never const here: GCC would keep them in memory.
namespace texstore::detail {

/// The formula of lanes.hpp.
TEXSTORE_DETAIL_INLINE inline Lanes lane_side(Lanes doubled, Lanes reciprocal, const LaneChain& chain) {
  return multiply_high(multiply_high(doubled, load_lanes(chain.multiplier)), reciprocal) + load_lanes(chain.one);
}

/// Each level's blocks. `deep` is 0 past the last level.
struct LaneBlocks {
  Lanes across, down, deep;

  TEXSTORE_DETAIL_INLINE LaneBlocks(LaneFit fit, std::int32_t first) {
    const LaneChain& chain = lane_chains.row[wide(fit.desc.levels - first)];
    const std::uint64_t doubled = 2 * (wide(fit.desc.width >> first) | wide(fit.desc.height >> first) << 32);
    across = lane_side(spread<0>(doubled), spread<0>(fit.format.reciprocals), chain);
    down = lane_side(spread<2>(doubled), spread<1>(fit.format.reciprocals), chain);
    deep = lane_side(spread<0>(2 * wide(fit.desc.depth >> first)), spread<2>(fit.format.reciprocals), chain);
  }

  TEXSTORE_DETAIL_INLINE void raise_to(std::uint8_t min_count) {
    if (min_count == 1) [[likely]]
      return;
    across = at_least(across, spread<0>(min_count));
    down = at_least(down, spread<0>(min_count));
  }
};

TEXSTORE_DETAIL_INLINE inline std::uint64_t lane_size_bytes(LaneFit fit, std::int32_t first) {
  const std::uint64_t scale =
      wide(fit.format.bytes * fit.desc.layers * fit.desc.samples * static_cast<std::int32_t>(fit.target.faces));
  LaneBlocks blocks(fit, first);
  if (fit.desc.depth == 1 && fit.format.min_count == 1) [[likely]]
    return scale * sum_of_products(blocks.across, blocks.down);
  blocks.raise_to(fit.format.min_count);
  return scale * sum_of_products(blocks.across, blocks.down, blocks.deep);
}

/// Rounds up the first `count` lanes, if no more.
template <class T>
TEXSTORE_DETAIL_INLINE inline void align_lanes(T (&lanes)[lane_count], std::int32_t count, T alignment) {
  if (alignment == 1) return;
  if (is_power_of_two(alignment)) [[likely]]
    return round_up(lanes, alignment);
  TEXSTORE_DETAIL_RELOAD(lanes);
  for (T* lane = lanes; lane != lanes + count; ++lane) *lane = (*lane + alignment - 1) / alignment * alignment;
}

/// What a Layout remembers of the levels in the lanes, so that an image takes no division.
struct LaneRows {
  std::uint32_t pitch[lane_count];
  std::uint16_t count[lane_count];
  std::uint16_t slices[lane_count];
};

/// Gives every lane its rows, and its Spacing::step.
TEXSTORE_DETAIL_INLINE inline void lane_steps(LaneFit fit, std::int32_t first, std::int32_t block_bytes,
                                              Spacing spacing, LaneRows& rows, std::uint64_t (&steps)[lane_count]) {
  const std::int32_t levels = fit.desc.levels - first;
  LaneBlocks blocks(fit, first);
  blocks.raise_to(fit.format.min_count);
  // Images with nothing between them are as a volume's slices.
  Lanes slices = blocks.deep * spread<0>(spacing.image == 1 ? spacing.images : 1);
  store_products(rows.pitch, blocks.across, spread<0>(wide(block_bytes * fit.desc.samples)));
  store_lanes(rows.count, blocks.down);
  store_lanes(rows.slices, blocks.deep);
  align_lanes(rows.pitch, levels, static_cast<std::uint32_t>(spacing.row));
  store_products(steps, rows.pitch, blocks.down, slices);
  if (spacing.image != 1) {
    align_lanes(steps, levels, spacing.image);
    TEXSTORE_DETAIL_RELOAD(steps);
    TEXSTORE_DETAIL_UNROLL
    for (std::uint64_t& step : steps) step *= spacing.images;
  }
  align_lanes(steps, levels, spacing.level);
  TEXSTORE_DETAIL_RELOAD(steps);
}

}  // namespace texstore::detail
