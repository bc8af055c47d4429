#pragma once

#include "lanes.hpp"

#ifdef TEXSTORE_DETAIL_NEON
#include <arm_neon.h>

#include <cstring>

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

inline Lanes repeat(const std::uint64_t (&eight)[2]) {
  const uint16x8_t all = vreinterpretq_u16_u64(vld1q_u64(eight));
  return {all, all};
}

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

struct Words {
  uint64x2_t both;
};

inline Words words(std::uint64_t first, std::uint64_t second) {
  return {vcombine_u64(vcreate_u64(first), vcreate_u64(second))};
}

inline Words load_words(const void* from) {
  Words a;
  std::memcpy(&a.both, from, sizeof a);
  return a;
}

inline void store_words(void* to, Words a) { std::memcpy(to, &a.both, sizeof a); }
inline Words operator+(Words a, Words b) { return {vaddq_u64(a.both, b.both)}; }
inline Words operator&(Words a, Words b) { return {vandq_u64(a.both, b.both)}; }

inline Words multiply_low(Words a, std::uint32_t b) { return {vmull_n_u32(vmovn_u64(a.both), b)}; }

inline Words operator*(Words a, std::uint32_t b) {
  return {vmlal_n_u32(vshlq_n_u64(vmull_n_u32(vshrn_n_u64(a.both, 32), b), 32), vmovn_u64(a.both), b)};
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
