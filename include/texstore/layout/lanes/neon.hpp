#pragma once

#include "lanes.hpp"

#ifdef TEXSTORE_DETAIL_NEON
#include <arm_neon.h>

// The lanes of lanes.hpp, eight to a register.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "NEON";

inline uint16x8_t multiply_high(uint16x8_t a, uint16x8_t b) {
  return vshrn_high_n_u32(vshrn_n_u32(vmull_u16(vget_low_u16(a), vget_low_u16(b)), 16), vmull_high_u16(a, b), 16);
}

/// Blocks along one side, for eight levels from `first`.
inline uint16x8_t lane_side(const Desc& desc, std::int32_t first, std::int32_t side, std::uint32_t reciprocal) {
  const uint16x8_t texels =
      multiply_high(vdupq_n_u16(static_cast<std::uint16_t>(2 * side)), vld1q_u16(lane_shifts(desc) + first));
  return vaddq_u16(multiply_high(texels, vreinterpretq_u16_u32(vdupq_n_u32(reciprocal))), vdupq_n_u16(1));
}

/// The areas of eight levels, in 32 bits.
inline uint32x4x2_t lane_areas(const Desc& desc, const LaneFormat& format, std::int32_t first) {
  const uint16x8_t across = lane_side(desc, first, desc.width, format.across);
  const uint16x8_t down = lane_side(desc, first, desc.height, format.down);
  return {{vmull_u16(vget_low_u16(across), vget_low_u16(down)), vmull_high_u16(across, down)}};
}

inline std::uint32_t lane_blocks(const Desc& desc, const LaneFormat& format) {
  const uint32x4x2_t low = lane_areas(desc, format, 0);
  const uint32x4x2_t high = lane_areas(desc, format, 8);
  return vaddvq_u32(vaddq_u32(vaddq_u32(low.val[0], low.val[1]), vaddq_u32(high.val[0], high.val[1])));
}

inline std::uint64_t lane_volume_blocks(const Desc& desc, const LaneFormat& format) {
  uint64x2_t sum = vdupq_n_u64(0);
  const auto add_four = [&](uint32x4_t areas, uint32x4_t slices) {
    sum = vmlal_high_u32(vmlal_u32(sum, vget_low_u32(areas), vget_low_u32(slices)), areas, slices);
  };
  for (std::int32_t first = 0; first < lane_count; first += 8) {
    const uint32x4x2_t areas = lane_areas(desc, format, first);
    const uint16x8_t slices = lane_side(desc, first, desc.depth, lane_reciprocal(1));
    add_four(areas.val[0], vmovl_u16(vget_low_u16(slices)));
    add_four(areas.val[1], vmovl_high_u16(slices));
  }
  return vaddvq_u64(sum);
}

inline void lane_offsets(const Desc& desc, const LaneFormat& format, std::uint64_t* offsets) {
  const uint32x4_t zero = vdupq_n_u32(0);
  uint32x4_t before = zero;
  for (std::int32_t first = 0; first < lane_count; first += 8) {
    const uint32x4x2_t eight = lane_areas(desc, format, first);
    for (const uint32x4_t areas : eight.val) {
      uint32x4_t through = vaddq_u32(areas, vextq_u32(zero, areas, 3));
      through = vaddq_u32(vaddq_u32(through, vextq_u32(zero, through, 2)), before);
      before = vdupq_laneq_u32(through, 3);
      const uint32x4_t starts = vsubq_u32(through, areas);
      vst1q_u64(offsets, vmull_n_u32(vget_low_u32(starts), format.bytes));
      vst1q_u64(offsets + 2, vmull_high_n_u32(starts, format.bytes));
      offsets += 4;
    }
  }
}

}  // namespace texstore::detail
#endif
