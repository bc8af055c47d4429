#pragma once

#include "lanes.hpp"

#if !defined(TEXSTORE_DETAIL_SSE2) && !defined(TEXSTORE_DETAIL_NEON)
// The lanes one after another, in loops that a compiler can vectorize. It also says what each operation means.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "portable";

struct Lanes {
  std::uint16_t lane[lane_count];
};

template <class Value>
inline Lanes make_lanes(const Value& value) {
  Lanes lanes;
  for (std::int32_t i = 0; i < lane_count; ++i) lanes.lane[i] = static_cast<std::uint16_t>(value(i));
  return lanes;
}

/// One of the four 16-bit values of a word, in every lane.
template <int Index>
inline Lanes spread(std::uint64_t four) {
  return make_lanes([&](std::int32_t) { return four >> 16 * Index; });
}

/// `from` is aligned to 16 bytes.
inline Lanes load_lanes(const std::uint16_t* from) {
  return make_lanes([&](std::int32_t i) { return from[i]; });
}

inline void store_lanes(std::uint16_t* to, const Lanes& a) {
  for (std::int32_t i = 0; i < lane_count; ++i) to[i] = a.lane[i];
}

inline Lanes operator+(const Lanes& a, const Lanes& b) {
  return make_lanes([&](std::int32_t i) { return a.lane[i] + b.lane[i]; });
}

inline Lanes operator*(const Lanes& a, const Lanes& b) {
  return make_lanes([&](std::int32_t i) { return std::uint32_t{a.lane[i]} * b.lane[i]; });
}

inline Lanes multiply_high(const Lanes& a, const Lanes& b) {
  return make_lanes([&](std::int32_t i) { return std::uint32_t{a.lane[i]} * b.lane[i] >> 16; });
}

inline void store_products(std::uint32_t* to, const Lanes& a, const Lanes& b) {
  for (std::int32_t i = 0; i < lane_count; ++i) to[i] = std::uint32_t{a.lane[i]} * b.lane[i];
}

inline void store_products(std::uint64_t* to, const std::uint32_t* a, const Lanes& b, const Lanes& c) {
  for (std::int32_t i = 0; i < lane_count; ++i) to[i] = std::uint64_t{a[i]} * b.lane[i] * c.lane[i];
}

/// To a multiple of a power of two.
template <class T>
inline void round_up(T (&lanes)[lane_count], T alignment) {
  for (T& lane : lanes) lane = (lane + alignment - 1) & ~(alignment - 1);
}

// The rest are for counts of blocks, which are at most 16384 in the first lane and halve from there on.

inline Lanes at_least(const Lanes& a, const Lanes& least) {
  return make_lanes([&](std::int32_t i) { return greater(a.lane[i], least.lane[i]); });
}

inline std::uint32_t sum_of_products(const Lanes& a, const Lanes& b) {
  std::uint32_t sum = 0;
  for (std::int32_t i = 0; i < lane_count; ++i) sum += std::uint32_t{a.lane[i]} * b.lane[i];
  return sum;
}

inline std::uint64_t sum_of_products(const Lanes& a, const Lanes& b, const Lanes& c) {
  std::uint64_t sum = 0;
  for (std::int32_t i = 0; i < lane_count; ++i) sum += std::uint64_t{a.lane[i]} * b.lane[i] * c.lane[i];
  return sum;
}

}  // namespace texstore::detail
#endif
