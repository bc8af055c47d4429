#pragma once

#include "lanes.hpp"

#ifdef TEXSTORE_DETAIL_NEON
#include <arm_neon.h>

// The operations of portable.hpp, eight lanes to a register.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "NEON";

struct Lanes {
  uint16x8_t first, second;
};

template <int Index>
inline Lanes spread(std::uint64_t four) {
  const uint16x8_t all = vdupq_lane_u16(vcreate_u16(four), Index);
  return {all, all};
}

inline Lanes load_lanes(const std::uint16_t* from) { return {vld1q_u16(from), vld1q_u16(from + 8)}; }

inline void store_lanes(std::uint16_t* to, Lanes a) {
  vst1q_u16(to, a.first);
  vst1q_u16(to + 8, a.second);
}

inline Lanes operator+(Lanes a, Lanes b) { return {vaddq_u16(a.first, b.first), vaddq_u16(a.second, b.second)}; }

inline Lanes operator*(Lanes a, Lanes b) { return {vmulq_u16(a.first, b.first), vmulq_u16(a.second, b.second)}; }

/// The lanes in 32 bits, four to a register.
inline uint32x4x4_t multiply_wide(Lanes a, Lanes b) {
  return {{vmull_u16(vget_low_u16(a.first), vget_low_u16(b.first)), vmull_high_u16(a.first, b.first),
           vmull_u16(vget_low_u16(a.second), vget_low_u16(b.second)), vmull_high_u16(a.second, b.second)}};
}

inline Lanes multiply_high(Lanes a, Lanes b) {
  const uint32x4x4_t products = multiply_wide(a, b);
  return {vuzp2q_u16(vreinterpretq_u16_u32(products.val[0]), vreinterpretq_u16_u32(products.val[1])),
          vuzp2q_u16(vreinterpretq_u16_u32(products.val[2]), vreinterpretq_u16_u32(products.val[3]))};
}

inline void store_products(std::uint32_t* to, Lanes a, Lanes b) {
  const uint32x4x4_t products = multiply_wide(a, b);
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < 4; ++i) vst1q_u32(to + 4 * i, products.val[i]);
}

inline void store_products(std::uint64_t* to, const std::uint32_t* a, Lanes b, Lanes c) {
  const uint32x4x4_t products = multiply_wide(b, c);
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < 4; ++i) {
    const uint32x4_t x = vld1q_u32(a + 4 * i);
    vst1q_u64(to + 4 * i, vmull_u32(vget_low_u32(x), vget_low_u32(products.val[i])));
    vst1q_u64(to + 4 * i + 2, vmull_high_u32(x, products.val[i]));
  }
}

inline void round_up(std::uint32_t (&lanes)[lane_count], std::uint32_t alignment) {
  const uint32x4_t rest = vdupq_n_u32(alignment - 1);
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < lane_count; i += 4)
    vst1q_u32(lanes + i, vbicq_u32(vaddq_u32(vld1q_u32(lanes + i), rest), rest));
}

inline void round_up(std::uint64_t (&lanes)[lane_count], std::uint64_t alignment) {
  const uint64x2_t rest = vdupq_n_u64(alignment - 1);
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < lane_count; i += 2)
    vst1q_u64(lanes + i, vbicq_u64(vaddq_u64(vld1q_u64(lanes + i), rest), rest));
}

inline Lanes at_least(Lanes a, Lanes least) {
  return {vmaxq_u16(a.first, least.first), vmaxq_u16(a.second, least.second)};
}

inline std::uint32_t sum_of_products(Lanes a, Lanes b) {
  const uint32x4x4_t products = multiply_wide(a, b);
  return vaddvq_u32(
      vaddq_u32(vaddq_u32(products.val[0], products.val[1]), vaddq_u32(products.val[2], products.val[3])));
}

inline std::uint64_t sum_of_products(Lanes a, Lanes b, Lanes c) {
  const uint32x4x4_t x = multiply_wide(a, spread<0>(1));
  const uint32x4x4_t y = multiply_wide(b, c);
  uint64x2_t sum = vdupq_n_u64(0);
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < 4; ++i) {
    sum = vmlal_high_u32(vmlal_u32(sum, vget_low_u32(x.val[i]), vget_low_u32(y.val[i])), x.val[i], y.val[i]);
  }
  return vaddvq_u64(sum);
}

}  // namespace texstore::detail
#endif
