#pragma once

#include <cstring>

#include "x86.hpp"

#ifdef TEXSTORE_DETAIL_SSE2
// The operations of portable.hpp, eight lanes to a register.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "SSE2";

struct Lanes {
  x86::Vector first, second;
};

template <int Index>
inline Lanes spread(std::uint64_t four) {
  x86::Vector all = x86::pair(four, 0);
  all = x86::pshufd<0x55 * Index>(x86::punpcklwd(all, all));
  return {all, all};
}

inline x86::Vector load_vector(const void* from) {
  x86::Vector vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

inline Lanes load_lanes(const std::uint16_t* from) { return {load_vector(from), load_vector(from + 8)}; }

inline void store_vector(void* to, x86::Vector vector) { std::memcpy(to, &vector, sizeof vector); }

inline void store_lanes(void* to, Lanes a) {
  store_vector(to, a.first);
  store_vector(static_cast<char*>(to) + 16, a.second);
}

inline Lanes operator+(Lanes a, Lanes b) { return {x86::paddw(a.first, b.first), x86::paddw(a.second, b.second)}; }
inline Lanes operator*(Lanes a, Lanes b) { return {x86::pmullw(a.first, b.first), x86::pmullw(a.second, b.second)}; }

inline Lanes multiply_high(Lanes a, Lanes b) {
  return {x86::pmulhuw(a.first, b.first), x86::pmulhuw(a.second, b.second)};
}

/// Eight products of 32 bits.
inline Lanes multiply_wide(x86::Vector a, x86::Vector b) {
  x86::Vector low = x86::pmullw(a, b);
  x86::Vector high = x86::pmulhuw(a, b);
  return {x86::punpcklwd(low, high), x86::punpckhwd(low, high)};
}

inline void store_products(std::uint32_t* to, Lanes a, Lanes b) {
  store_lanes(to, multiply_wide(a.first, b.first));
  store_lanes(to + 8, multiply_wide(a.second, b.second));
}

/// Four products of 64 bits.
inline Lanes multiply_words(x86::Vector a, x86::Vector b) {
  return {x86::pmuludq(x86::pshufd<0x50>(a), x86::pshufd<0x50>(b)),
          x86::pmuludq(x86::pshufd<0xFA>(a), x86::pshufd<0xFA>(b))};
}

TEXSTORE_DETAIL_INLINE inline void store_products(std::uint64_t* to, const std::uint32_t* a, Lanes b, Lanes c) {
  Lanes first = multiply_wide(b.first, c.first);
  Lanes second = multiply_wide(b.second, c.second);
  store_lanes(to, multiply_words(load_vector(a), first.first));
  store_lanes(to + 4, multiply_words(load_vector(a + 4), first.second));
  store_lanes(to + 8, multiply_words(load_vector(a + 8), second.first));
  store_lanes(to + 12, multiply_words(load_vector(a + 12), second.second));
}

/// Lanes of 32 bits go two to a word, as no sum carries out of its lane.
template <class T>
TEXSTORE_DETAIL_INLINE inline void round_up(T (&lanes)[lane_count], T alignment) {
  const std::uint64_t rest = (alignment - 1) * (sizeof(T) == 4 ? 0x1'0000'0001U : 1U);
  TEXSTORE_DETAIL_UNROLL
  for (std::size_t i = 0; i < lane_count; i += 16 / sizeof(T)) {
    store_vector(lanes + i,
                 x86::pand(x86::paddq(load_vector(lanes + i), x86::pair(rest, rest)), x86::pair(~rest, ~rest)));
  }
}

inline Lanes at_least(Lanes a, Lanes least) {
  return {x86::pmaxsw(a.first, least.first), x86::pmaxsw(a.second, least.second)};
}

inline std::uint32_t sum_of_words(x86::Vector words) {
  words = x86::paddd(words, x86::pshufd<0x4E>(words));
  words = x86::paddd(words, x86::pshufd<0xB1>(words));
  std::uint32_t sum;
  std::memcpy(&sum, &words, sizeof sum);
  return sum;
}

inline std::uint32_t sum_of_products(Lanes a, Lanes b) {
  return sum_of_words(x86::paddd(x86::pmaddwd(a.first, b.first), x86::pmaddwd(a.second, b.second)));
}

/// Takes b * c in two halves, of which only the first eight lanes have an upper one. The lower is read as signed, so
/// its sign bit is carried up.
inline std::uint64_t sum_of_products(Lanes a, Lanes b, Lanes c) {
  Lanes lower = b * c;
  x86::Vector upper = x86::paddw(x86::pmulhuw(b.first, c.first), x86::psrlw(lower.first, 15));
  return static_cast<std::uint64_t>(std::int64_t{sum_of_words(x86::pmaddwd(a.first, upper))} * 0x10000 +
                                    static_cast<std::int32_t>(sum_of_products(a, lower)));
}

}  // namespace texstore::detail
#endif
