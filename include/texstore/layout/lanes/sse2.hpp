#pragma once

#include "lanes.hpp"

#ifdef TEXSTORE_DETAIL_SSE2
#include <emmintrin.h>

// The lanes of lanes.hpp, eight to a register.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "SSE2";

inline __m128i load_lanes(const void* aligned) { return _mm_load_si128(static_cast<const __m128i*>(aligned)); }

/// Blocks along one side, for eight levels from `first`.
inline __m128i lane_side(const Desc& desc, std::int32_t first, __m128i doubled, __m128i reciprocal) {
  const __m128i texels = _mm_mulhi_epu16(doubled, load_lanes(lane_shifts(desc) + first));
  return _mm_add_epi16(_mm_mulhi_epu16(texels, reciprocal), _mm_set1_epi16(1));
}

struct LanePair {
  __m128i first;
  __m128i second;
};

/// Blocks across and down.
inline LanePair lane_sides(const Desc& desc, const LaneFormat& format, std::int32_t first) {
  static_assert(offsetof(Desc, height) == offsetof(Desc, width) + 4, "both are loaded at once");
  const __m128i sides = _mm_loadl_epi64(reinterpret_cast<const __m128i*>(&desc.width));
  const __m128i doubled = _mm_shufflelo_epi16(_mm_add_epi32(sides, sides), 0xA0);
  const __m128i words = load_lanes(&format);
  return {lane_side(desc, first, _mm_shuffle_epi32(doubled, 0x00), _mm_shuffle_epi32(words, 0x55)),
          lane_side(desc, first, _mm_shuffle_epi32(doubled, 0x55), _mm_shuffle_epi32(words, 0xAA))};
}

/// The areas of eight levels, in 32 bits.
inline LanePair lane_areas(const Desc& desc, const LaneFormat& format, std::int32_t first) {
  const auto [across, down] = lane_sides(desc, format, first);
  const __m128i low = _mm_mullo_epi16(across, down);
  const __m128i high = _mm_mulhi_epu16(across, down);
  return {_mm_unpacklo_epi16(low, high), _mm_unpackhi_epi16(low, high)};
}

inline std::uint32_t lane_blocks(const Desc& desc, const LaneFormat& format) {
  const LanePair low = lane_sides(desc, format, 0);
  const LanePair high = lane_sides(desc, format, 8);
  __m128i sum = _mm_add_epi32(_mm_madd_epi16(low.first, low.second), _mm_madd_epi16(high.first, high.second));
  sum = _mm_add_epi32(sum, _mm_shuffle_epi32(sum, 0x4E));
  sum = _mm_add_epi32(sum, _mm_shuffle_epi32(sum, 0xB1));
  return static_cast<std::uint32_t>(_mm_cvtsi128_si32(sum));
}

inline std::uint64_t lane_volume_blocks(const Desc& desc, const LaneFormat& format) {
  const __m128i zero = _mm_setzero_si128();
  const __m128i doubled = _mm_set1_epi16(static_cast<short>(2 * desc.depth));
  const auto sum_four = [](__m128i areas, __m128i slices) {
    return _mm_add_epi64(_mm_mul_epu32(areas, slices),
                         _mm_mul_epu32(_mm_srli_epi64(areas, 32), _mm_srli_epi64(slices, 32)));
  };
  const auto sum_eight = [&](std::int32_t first) {
    const LanePair areas = lane_areas(desc, format, first);
    const __m128i slices = lane_side(desc, first, doubled, _mm_set1_epi16(-1));
    return _mm_add_epi64(sum_four(areas.first, _mm_unpacklo_epi16(slices, zero)),
                         sum_four(areas.second, _mm_unpackhi_epi16(slices, zero)));
  };
  std::uint64_t halves[2];
  _mm_storeu_si128(reinterpret_cast<__m128i*>(halves), _mm_add_epi64(sum_eight(0), sum_eight(8)));
  return halves[0] + halves[1];
}

inline void lane_offsets(const Desc& desc, const LaneFormat& format, std::uint64_t* offsets) {
  const __m128i scale = _mm_set1_epi32(format.bytes);
  const LanePair low = lane_areas(desc, format, 0);
  const LanePair high = lane_areas(desc, format, 8);
  __m128i before = _mm_setzero_si128();
  const auto store_four = [&](__m128i areas, std::uint64_t* to) {
    __m128i through = _mm_add_epi32(areas, _mm_slli_si128(areas, 4));
    through = _mm_add_epi32(_mm_add_epi32(through, _mm_slli_si128(through, 8)), before);
    before = _mm_shuffle_epi32(through, 0xFF);
    const __m128i starts = _mm_sub_epi32(through, areas);
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to), _mm_mul_epu32(_mm_shuffle_epi32(starts, 0x50), scale));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to + 2), _mm_mul_epu32(_mm_shuffle_epi32(starts, 0xFA), scale));
  };
  store_four(low.first, offsets);
  store_four(low.second, offsets + 4);
  store_four(high.first, offsets + 8);
  store_four(high.second, offsets + 12);
}

}  // namespace texstore::detail
#endif
