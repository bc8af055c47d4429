#pragma once

#include <cstddef>
#include <cstdint>

#include "avx2.hpp"

#ifdef TEXSTORE_DETAIL_AVX2
// The method of avx2.hpp, with sixteen descriptions at a time and the checks in mask registers.
namespace texstore::detail::avx512 {

#define TEXSTORE_DETAIL_AVX512_FUNCTION [[gnu::target("avx512bw"), gnu::always_inline]] inline

// The zeroing forms with a full mask are the same instructions; GCC 12 warns inside the plain ones.
inline constexpr __mmask16 every_word = 0xFFFF;
inline constexpr __mmask8 every_pair = 0xFF;

struct Columns {
  __m512i a, b, c, d;
};

/// Turns sixteen runs of four words into four vectors. `address(i)` is where run i lies.
template <class Address>
TEXSTORE_DETAIL_AVX512_FUNCTION Columns transpose(const Address& address) {
  // This order leaves the 64-bit results in memory order when the lanes are widened.
  constexpr int order[] = {0, 1, 8, 9};
  __m512i rows[4] = {};
#pragma GCC unroll 16
  for (int i = 0; i < 16; ++i) {
    const __m128i run = _mm_loadu_si128(static_cast<const __m128i*>(address(order[i % 4] + 2 * (i / 4))));
    rows[i % 4] = _mm512_mask_broadcast_i32x4(rows[i % 4], static_cast<__mmask16>(0xFFFF << 4 * (i / 4)), run);
  }
  const __m512i ab_first = _mm512_maskz_unpacklo_epi32(every_word, rows[0], rows[1]);
  const __m512i cd_first = _mm512_maskz_unpackhi_epi32(every_word, rows[0], rows[1]);
  const __m512i ab_second = _mm512_maskz_unpacklo_epi32(every_word, rows[2], rows[3]);
  const __m512i cd_second = _mm512_maskz_unpackhi_epi32(every_word, rows[2], rows[3]);
  return {_mm512_maskz_unpacklo_epi64(every_pair, ab_first, ab_second),
          _mm512_maskz_unpackhi_epi64(every_pair, ab_first, ab_second),
          _mm512_maskz_unpacklo_epi64(every_pair, cd_first, cd_second),
          _mm512_maskz_unpackhi_epi64(every_pair, cd_first, cd_second)};
}

TEXSTORE_DETAIL_AVX512_FUNCTION __m512i all(std::int32_t value) { return _mm512_set1_epi32(value); }
TEXSTORE_DETAIL_AVX512_FUNCTION __m512i less_one(__m512i value) { return _mm512_sub_epi32(value, all(1)); }
TEXSTORE_DETAIL_AVX512_FUNCTION __mmask16 is(__m512i targets, Target target) {
  return _mm512_cmpeq_epi32_mask(targets, all(static_cast<std::int32_t>(target)));
}

/// `low` and `high` as the halves of each word.
TEXSTORE_DETAIL_AVX512_FUNCTION __m512i halves(__m512i low, __m512i high) {
  return low | _mm512_maskz_slli_epi32(every_word, high, 16);
}

TEXSTORE_DETAIL_AVX512_FUNCTION __m512i chain_blocks(__m512i width, __m512i height, __m512i levels, __m512i across,
                                                     __m512i down) {
  const __m512i one = _mm512_set1_epi16(1);
  const __m512i level_count = halves(levels, levels);
  __m512i x = halves(width, _mm512_srli_epi16(width, 1));
  __m512i y = halves(height, _mm512_srli_epi16(height, 1));
  __m512i blocks = all(0);
#pragma GCC unroll 8
  for (std::int32_t level = 0; level < lane_count; level += 2) {
    const __mmask32 present = _mm512_cmpgt_epi16_mask(level_count, all(level | (level + 1) << 16));
    const __m512i columns = _mm512_add_epi16(_mm512_mulhi_epu16(x, across), one);
    const __m512i rows = _mm512_maskz_add_epi16(present, _mm512_mulhi_epu16(y, down), one);
    blocks = _mm512_add_epi32(blocks, _mm512_madd_epi16(columns, rows));
    x = _mm512_srli_epi16(x, 2);
    y = _mm512_srli_epi16(y, 2);
  }
  return blocks;
}

/// Stores sixteen sizes, and says which lanes they are right for.
TEXSTORE_DETAIL_AVX512_FUNCTION unsigned size_sixteen(const Desc* descs, std::uint64_t* sizes) {
  const auto [target, format, width, height] = transpose([&](int i) -> const void* { return &descs[i].target; });
  const auto [depth, layers, levels, samples] = transpose([&](int i) -> const void* { return &descs[i].depth; });
  const auto [row_format, across, down, bytes_and_limit] =
      transpose([&](int i) -> const void* { return &lane_format(descs[i].format); });

  const auto array = static_cast<__mmask16>(is(target, Target::texture_2d_array) | is(target, Target::cube_map_array));
  const auto cube = static_cast<__mmask16>((is(target, Target::cube_map) | is(target, Target::cube_map_array)) &
                                           _mm512_cmpeq_epi32_mask(width, height));
  auto right = static_cast<__mmask16>(is(target, Target::texture_2d) | is(target, Target::texture_2d_array) | cube);
  const __m512i misfits = (format ^ row_format) | less_one(depth) | less_one(samples);
  const __m512i last_level = _mm512_maskz_srlv_epi32(every_word, width | height, less_one(levels));
  right = _mm512_mask_testn_epi32_mask(right, misfits, misfits);
  right = _mm512_mask_test_epi32_mask(right, last_level, last_level);
  right = _mm512_mask_cmplt_epu32_mask(right, less_one(width) | less_one(height),
                                       _mm512_maskz_srli_epi32(every_word, bytes_and_limit, 16));
  right = _mm512_mask_cmple_epu32_mask(right, less_one(layers), _mm512_maskz_set1_epi32(array, 0x7FFE));

  const __m512i scale =
      _mm512_madd_epi16(_mm512_mullo_epi16(bytes_and_limit, _mm512_mask_set1_epi32(all(1), cube, 6)), layers);
  const __m512i blocks = chain_blocks(width, height, levels, across, down);
  _mm512_storeu_si512(sizes, _mm512_maskz_mul_epu32(every_pair, _mm512_maskz_unpacklo_epi32(every_word, blocks, blocks),
                                                    _mm512_maskz_unpacklo_epi32(every_word, scale, scale)));
  _mm512_storeu_si512(sizes + 8,
                      _mm512_maskz_mul_epu32(every_pair, _mm512_maskz_unpackhi_epi32(every_word, blocks, blocks),
                                             _mm512_maskz_unpackhi_epi32(every_word, scale, scale)));
  return right;
}

/// Does as many as make whole groups of sixteen, and returns how many that is.
[[gnu::target("avx512bw")]] inline std::size_t size_groups(const Desc* descs, std::uint64_t* sizes, std::size_t count) {
  constexpr std::size_t desc_of_lane[] = {0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15};
  std::size_t done = 0;
  for (; count - done >= 16; done += 16) {
    redo_lanes(size_sixteen(descs + done, sizes + done) ^ 0xFFFFU, desc_of_lane, descs + done, sizes + done);
  }
  return done;
}

#undef TEXSTORE_DETAIL_AVX512_FUNCTION

inline bool available() { return avx2::available() && static_cast<bool>(__builtin_cpu_supports("avx512bw")); }

}  // namespace texstore::detail::avx512
#endif
