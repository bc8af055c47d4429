#pragma once

#include "lanes.hpp"

#ifdef TEXSTORE_DETAIL_SSE2
#include <emmintrin.h>

// The lanes of lanes.hpp, eight to a register.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "SSE2";

struct LaneSides {
  __m128i across;
  __m128i down;
};

inline __m128i load_lanes(const std::uint16_t* lanes) {
  return _mm_load_si128(reinterpret_cast<const __m128i*>(lanes));
}

/// Blocks along each side, for eight levels from `first`.
inline LaneSides lane_sides(const LaneChain& chain, std::int32_t first) {
  const __m128i packed = _mm_slli_epi16(_mm_cvtsi32_si128(chain.width | chain.height << 16), 1);
  const __m128i pairs = _mm_unpacklo_epi16(packed, packed);
  const __m128i shifts = load_lanes(lane_tables.by_level_count[chain.levels].multiplier + first);
  const auto blocks = [&](__m128i doubled, const LaneDivisor& divisor) {
    return _mm_add_epi16(_mm_mulhi_epu16(_mm_mulhi_epu16(doubled, shifts), load_lanes(divisor.reciprocal)),
                         _mm_set1_epi16(1));
  };
  return {blocks(_mm_shuffle_epi32(pairs, 0x00), *chain.across), blocks(_mm_shuffle_epi32(pairs, 0x55), *chain.down)};
}

inline std::uint32_t lane_blocks(const LaneChain& chain) {
  const LaneSides low = lane_sides(chain, 0);
  const LaneSides high = lane_sides(chain, 8);
  __m128i sum = _mm_add_epi32(_mm_madd_epi16(low.across, low.down), _mm_madd_epi16(high.across, high.down));
  sum = _mm_add_epi32(sum, _mm_shuffle_epi32(sum, 0x4E));
  sum = _mm_add_epi32(sum, _mm_shuffle_epi32(sum, 0xB1));
  return static_cast<std::uint32_t>(_mm_cvtsi128_si32(sum));
}

inline void lane_offsets(const LaneChain& chain, std::uint32_t scale, std::uint64_t* offsets) {
  const __m128i factor = _mm_set1_epi64x(scale);
  __m128i before = _mm_setzero_si128();
  const auto store_four = [&](__m128i blocks, std::uint64_t* to) {
    __m128i through = _mm_add_epi32(blocks, _mm_slli_si128(blocks, 4));
    through = _mm_add_epi32(_mm_add_epi32(through, _mm_slli_si128(through, 8)), before);
    before = _mm_shuffle_epi32(through, 0xFF);
    const __m128i starts = _mm_sub_epi32(through, blocks);
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to), _mm_mul_epu32(_mm_shuffle_epi32(starts, 0x50), factor));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to + 2), _mm_mul_epu32(_mm_shuffle_epi32(starts, 0xFA), factor));
  };
  const auto store_eight = [&](const LaneSides& sides, std::uint64_t* to) {
    const __m128i low = _mm_mullo_epi16(sides.across, sides.down);
    const __m128i high = _mm_mulhi_epu16(sides.across, sides.down);
    store_four(_mm_unpacklo_epi16(low, high), to);
    store_four(_mm_unpackhi_epi16(low, high), to + 4);
  };
  store_eight(lane_sides(chain, 0), offsets);
  store_eight(lane_sides(chain, 8), offsets + 8);
}

}  // namespace texstore::detail
#endif
