#pragma once

#include "lanes.hpp"

#ifdef TEXSTORE_DETAIL_SSE2
#include <emmintrin.h>

// The operations of portable.hpp, eight lanes to a register.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "SSE2";

struct Lanes {
  __m128i first, second;
};

template <int Index>
inline Lanes spread(std::uint64_t four) {
  const __m128i word = _mm_set_epi64x(0, static_cast<long long>(four));
  const __m128i all = _mm_shuffle_epi32(_mm_unpacklo_epi16(word, word), 0x55 * Index);
  return {all, all};
}

inline Lanes load_lanes(const std::uint16_t* from) {
  const auto* const halves = reinterpret_cast<const __m128i*>(from);
  return {_mm_load_si128(halves), _mm_load_si128(halves + 1)};
}

inline void store_lanes(void* to, Lanes a) {
  _mm_storeu_si128(static_cast<__m128i*>(to), a.first);
  _mm_storeu_si128(static_cast<__m128i*>(to) + 1, a.second);
}

inline Lanes operator+(Lanes a, Lanes b) {
  return {_mm_add_epi16(a.first, b.first), _mm_add_epi16(a.second, b.second)};
}

inline Lanes operator*(Lanes a, Lanes b) {
  return {_mm_mullo_epi16(a.first, b.first), _mm_mullo_epi16(a.second, b.second)};
}

inline Lanes multiply_high(Lanes a, Lanes b) {
  return {_mm_mulhi_epu16(a.first, b.first), _mm_mulhi_epu16(a.second, b.second)};
}

/// Eight products of 32 bits.
inline Lanes multiply_wide(__m128i a, __m128i b) {
  const __m128i low = _mm_mullo_epi16(a, b);
  const __m128i high = _mm_mulhi_epu16(a, b);
  return {_mm_unpacklo_epi16(low, high), _mm_unpackhi_epi16(low, high)};
}

inline void store_products(std::uint32_t* to, Lanes a, Lanes b) {
  store_lanes(to, multiply_wide(a.first, b.first));
  store_lanes(to + 8, multiply_wide(a.second, b.second));
}

/// Four products of 64 bits.
inline Lanes multiply_words(const std::uint32_t* a, __m128i b) {
  const __m128i words = _mm_loadu_si128(reinterpret_cast<const __m128i*>(a));
  return {_mm_mul_epu32(_mm_shuffle_epi32(words, 0x50), _mm_shuffle_epi32(b, 0x50)),
          _mm_mul_epu32(_mm_shuffle_epi32(words, 0xFA), _mm_shuffle_epi32(b, 0xFA))};
}

TEXSTORE_DETAIL_INLINE inline void store_products(std::uint64_t* to, const std::uint32_t* a, Lanes b, Lanes c) {
  store_lanes(to, multiply_words(a, multiply_wide(b.first, c.first).first));
  store_lanes(to + 4, multiply_words(a + 4, multiply_wide(b.first, c.first).second));
  store_lanes(to + 8, multiply_words(a + 8, multiply_wide(b.second, c.second).first));
  store_lanes(to + 12, multiply_words(a + 12, multiply_wide(b.second, c.second).second));
}

template <class T>
TEXSTORE_DETAIL_INLINE inline void round_up(T (&lanes)[lane_count], T alignment) {
  const __m128i rest = sizeof(T) == 4 ? _mm_set1_epi32(static_cast<int>(alignment - 1))
                                      : _mm_set1_epi64x(static_cast<long long>(alignment - 1));
  const __m128i mask = _mm_xor_si128(rest, _mm_set1_epi32(-1));
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < lane_count * sizeof(T) / 16; ++i) {
    __m128i* const at = reinterpret_cast<__m128i*>(lanes) + i;
    const __m128i x = _mm_loadu_si128(at);
    _mm_storeu_si128(at, _mm_and_si128(sizeof(T) == 4 ? _mm_add_epi32(x, rest) : _mm_add_epi64(x, rest), mask));
  }
}

inline Lanes at_least(Lanes a, Lanes least) {
  return {_mm_max_epi16(a.first, least.first), _mm_max_epi16(a.second, least.second)};
}

inline std::int32_t sum_of_words(__m128i words) {
  words = _mm_add_epi32(words, _mm_shuffle_epi32(words, 0x4E));
  return _mm_cvtsi128_si32(_mm_add_epi32(words, _mm_shuffle_epi32(words, 0xB1)));
}

inline std::uint32_t sum_of_products(Lanes a, Lanes b) {
  const __m128i sums = _mm_add_epi32(_mm_madd_epi16(a.first, b.first), _mm_madd_epi16(a.second, b.second));
  return static_cast<std::uint32_t>(sum_of_words(sums));
}

/// Takes b * c in two halves, of which only the first eight lanes have an upper one. The lower is read as signed, so
/// its sign bit is carried up.
inline std::uint64_t sum_of_products(Lanes a, Lanes b, Lanes c) {
  Lanes lower = b * c;
  const __m128i upper = _mm_add_epi16(_mm_mulhi_epu16(b.first, c.first), _mm_srli_epi16(lower.first, 15));
  return static_cast<std::uint64_t>(std::int64_t{sum_of_words(_mm_madd_epi16(a.first, upper))} * 0x10000 +
                                    static_cast<std::int32_t>(sum_of_products(a, lower)));
}

}  // namespace texstore::detail
#endif
