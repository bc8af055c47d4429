#pragma once

#include <cstddef>
#include <cstdint>

#include "../offsets.hpp"
#include "chain.hpp"

// From a chain's blocks to the rows and the offsets of a Layout. The arrays here are moved a vector at a time, and
// never indexed by a variable, so that they stay in registers.
namespace texstore::detail {

/// What a Layout remembers of the levels in the lanes, so that an image takes no division.
struct LaneRows {
  std::uint32_t pitch[lane_count];
  std::uint16_t count[lane_count];
  std::uint16_t slices[lane_count];

  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr std::uint64_t image_bytes(std::int32_t lane) const {
    return std::uint64_t{pitch[lane]} * count[lane] * slices[lane];
  }
};

using LaneSteps = std::uint64_t[lane_count];

template <class T>
TEXSTORE_DETAIL_INLINE inline void copy_lanes(T (&to)[lane_count], T (&from)[lane_count]) {
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < lane_count; i += sizeof(Words) / sizeof(T)) store_words(to + i, load_words(from + i));
}

/// Rounds up the first `count` lanes, if no more.
template <class T>
TEXSTORE_DETAIL_INLINE inline void align_lanes(T (&lanes)[lane_count], std::int32_t count, T alignment) {
  if (alignment == 1) return;
  if (is_power_of_two(alignment)) [[likely]] {
    // Lanes of 32 bits go two to a word, as no sum carries out of its lane.
    const std::uint64_t rest = (alignment - 1) * (sizeof(T) == 4 ? two_ones : 1U);
    TEXSTORE_DETAIL_UNROLL
    for (std::size_t i = 0; i < lane_count; i += sizeof(Words) / sizeof(T)) {
      store_words(lanes + i, (load_words(lanes + i) + words(rest, rest)) & words(~rest, ~rest));
    }
    return;
  }
  T each[lane_count];
  copy_lanes(each, lanes);
  for (T* lane = each; lane != each + count; ++lane) *lane = (*lane + alignment - 1) / alignment * alignment;
  copy_lanes(lanes, each);
}

/// Gives every lane its rows, and its Spacing::step.
TEXSTORE_DETAIL_INLINE inline void lane_steps(LaneFit fit, std::int32_t first, std::int32_t block_bytes,
                                              Spacing spacing, LaneRows& rows, LaneSteps& steps) {
  const std::int32_t levels = fit.desc.levels - first;
  LaneBlocks blocks(fit, first);
  // Images with nothing between them are as a volume's slices.
  Lanes slices = blocks.deep * spread<0>(spacing.image == 1 ? spacing.images : 1);
  std::uint32_t pitch[lane_count];
  store_products(pitch, blocks.across, spread<0>(wide(block_bytes * fit.desc.samples)));
  store_lanes(rows.count, blocks.down);
  store_lanes(rows.slices, blocks.deep);
  align_lanes(pitch, levels, static_cast<std::uint32_t>(spacing.row));
  copy_lanes(rows.pitch, pitch);
  store_products(steps, pitch, blocks.down, slices);
  if (spacing.image != 1) {
    align_lanes(steps, levels, spacing.image);
    TEXSTORE_DETAIL_UNROLL
    for (std::int32_t lane = 0; lane < lane_count; lane += 2) {
      Words bytes = load_words(steps + lane);
      const auto images = static_cast<std::uint32_t>(spacing.images);
      // These are no volumes, so from the ninth lane on an image has at most 64 rows, of less than 4 MiB each.
      store_words(steps + lane, lane < 8 ? bytes * images : multiply_low(bytes, images));
    }
  }
  align_lanes(steps, levels, spacing.level);
}

/// Places the lanes after the levels that `sums` holds, the first lane first. `part` is that lane's in LevelOffsets.
TEXSTORE_DETAIL_INLINE inline StepSums place_lanes_forward(std::uint64_t* part, LaneSteps& steps, StepSums sums) {
  Words both = words(sums.other, sums.latest);
  TEXSTORE_DETAIL_UNROLL
  for (std::int32_t lane = 0; lane < lane_count; lane += 2) {
    store_words(part + lane, both);
    both = both + load_words(steps + lane);
  }
  std::uint64_t each[2];
  store_words(each, both);
  return {each[1], each[0]};
}

/// Places them from offset 0, the last lane first.
TEXSTORE_DETAIL_INLINE inline StepSums place_lanes_backward(std::uint64_t* part, LaneSteps& steps) {
  Words both = words(0, 0);
  TEXSTORE_DETAIL_UNROLL
  for (std::int32_t lane = lane_count - 2; lane >= 0; lane -= 2) {
    store_words(part + lane + 1, both);
    both = both + load_words(steps + lane);
  }
  std::uint64_t each[2];
  store_words(each, both);
  part[0] = each[1];
  return {each[0], each[1]};
}

}  // namespace texstore::detail
