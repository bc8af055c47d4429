#pragma once

#include <cstdint>

#include "srgb_floats.hpp"
#include "vectors.hpp"

// component.hpp's commonest numbers, four at a time and through floats, with the very same results.
#ifdef TEXSTORE_DETAIL_VECTORS
namespace texstore::detail {

inline Floats4 floats_of(Ints4 ints) { return __builtin_convertvector(ints, Floats4); }
inline Ints4 truncated(Floats4 floats) { return __builtin_convertvector(floats, Ints4); }

/// Within 0 and 1. NaN gives 0.
inline Floats4 saturated(Floats4 values) {
  const auto bits = vector_as<Ints4>(values);
  const Ints4 kept = bits & (bits > 0) & (bits <= 0x7F800000);
  return where(kept > 0x3F800000, Floats4{1, 1, 1, 1}, vector_as<Floats4>(kept));
}

/// The nearest integer to x * (steps - 1), for a saturated x and a power of two. That product would be rounded, so this
/// takes x * steps, which is not, and asks whether subtracting x crosses a half.
inline Ints4 unorm_words(Floats4 x, Floats4 steps) {
  const Floats4 scaled = x * steps;
  const Ints4 whole = truncated(scaled);
  const Floats4 fraction = scaled - floats_of(whole);
  return whole - (fraction - 0.5F >= x) + (fraction < x - 0.5F);  // a comparison that holds is -1
}

inline Floats4 half_values(Ints4 halves) {
  const Ints4 magnitude = halves & 0x7FFF;
  const Ints4 normal = (magnitude << 13) + (112 << 23) + ((magnitude >= 0x7C00) & (112 << 23));
  const Ints4 bits = where(magnitude < 0x400, vector_as<Ints4>(floats_of(magnitude) * 0x1p-24F), normal);
  return vector_as<Floats4>(vector_as<Words4>(bits) | vector_as<Words4>(halves ^ magnitude) << 16);
}

inline Ints4 half_words(Floats4 values) {
  const Ints4 magnitude = vector_as<Ints4>(values) & INT32_MAX;
  const Ints4 normal = (magnitude - (112 << 23) + 0xFFF + (magnitude >> 13 & 1)) >> 13;
  // The last place of 0.5 is worth a denormal half's, so the addition does the rounding.
  const Ints4 denormal = vector_as<Ints4>(vector_as<Floats4>(magnitude) + 0.5F) - 0x3F000000;
  const Ints4 payload = magnitude >> 13 & 0x3FF;
  const Ints4 special = 0x7C00 | ((magnitude > 0x7F800000) & (payload | ((payload == 0) & 0x200)));
  const Ints4 half = where(magnitude < (113 << 23), denormal, where(normal < 0x7C00, normal, special));
  return half | (vector_as<Ints4>(values) >> 16 & 0x8000);
}

template <class Vector, class Entry>
TEXSTORE_DETAIL_INLINE inline Vector looked_up(const Entry* table, Ints4 indices) {
  const auto at = vector_as<Words4>(indices);
  return Vector{table[at[0]], table[at[1]], table[at[2]], table[at[3]]};
}

/// srgb_byte of each lane.
inline Ints4 srgb_words(Floats4 linear) {
  const auto first = looked_up<Ints4>(srgb_floats.first, truncated(linear * float{SrgbFloats::buckets}));
  return first - (linear >= looked_up<Floats4>(srgb_floats.turns, first));
}

}  // namespace texstore::detail
#endif
