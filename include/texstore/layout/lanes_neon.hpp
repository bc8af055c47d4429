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

/// Blocks in each of eight levels from `first`.
inline uint32x4x2_t lane_areas(const LaneChain& chain, std::int32_t first) {
  const uint16x8_t shifts = vld1q_u16(lane_tables.by_level_count[chain.levels].multiplier + first);
  const auto blocks = [&](std::int32_t side, const LaneDivisor& divisor) {
    const uint16x8_t texels = multiply_high(vdupq_n_u16(static_cast<std::uint16_t>(2 * side)), shifts);
    return vaddq_u16(multiply_high(texels, vld1q_u16(divisor.reciprocal)), vdupq_n_u16(1));
  };
  const uint16x8_t across = blocks(chain.width, *chain.across);
  const uint16x8_t down = blocks(chain.height, *chain.down);
  return {{vmull_u16(vget_low_u16(across), vget_low_u16(down)), vmull_high_u16(across, down)}};
}

inline std::uint32_t lane_blocks(const LaneChain& chain) {
  const uint32x4x2_t low = lane_areas(chain, 0);
  const uint32x4x2_t high = lane_areas(chain, 8);
  return vaddvq_u32(vaddq_u32(vaddq_u32(low.val[0], low.val[1]), vaddq_u32(high.val[0], high.val[1])));
}

inline void lane_offsets(const LaneChain& chain, std::uint32_t scale, std::uint64_t* offsets) {
  const uint32x4_t zero = vdupq_n_u32(0);
  uint32x4_t before = zero;
  for (std::int32_t first = 0; first < lane_count; first += 8) {
    for (const uint32x4_t blocks : lane_areas(chain, first).val) {
      uint32x4_t through = vaddq_u32(blocks, vextq_u32(zero, blocks, 3));
      through = vaddq_u32(vaddq_u32(through, vextq_u32(zero, through, 2)), before);
      before = vdupq_laneq_u32(through, 3);
      const uint32x4_t starts = vsubq_u32(through, blocks);
      vst1q_u64(offsets, vmull_n_u32(vget_low_u32(starts), scale));
      vst1q_u64(offsets + 2, vmull_high_n_u32(starts, scale));
      offsets += 4;
    }
  }
}

}  // namespace texstore::detail
#endif
