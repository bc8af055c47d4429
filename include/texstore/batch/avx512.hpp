#pragma once

#include <cstddef>
#include <cstdint>

#include "avx2.hpp"

#ifdef TEXSTORE_DETAIL_AVX2
// The method of avx2.hpp, with sixteen descriptions at a time and the checks in mask registers.
namespace texstore::detail::avx512 {

#define TEXSTORE_DETAIL_AVX512_FUNCTION [[gnu::target("avx512bw"), gnu::always_inline]] inline

// The zeroing forms with a full mask are the same instructions; GCC 12 warns inside the plain ones.
inline constexpr __mmask32 every_half = 0xFFFFFFFF;
inline constexpr __mmask16 every_word = 0xFFFF;
inline constexpr __mmask8 every_pair = 0xFF;

struct Columns {
  __m512i a, b, c, d;
};

struct Side {
  __m512i texels, reciprocal;
};

struct Blocks {
  __m512i lower, upper;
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

template <int Half>
TEXSTORE_DETAIL_AVX512_FUNCTION __m512i both_halves(__m512i words) {
  return _mm512_shufflehi_epi16(_mm512_shufflelo_epi16(words, 0xA0 + 0x55 * Half), 0xA0 + 0x55 * Half);
}

TEXSTORE_DETAIL_AVX512_FUNCTION Side first_levels(__m512i texels, __m512i reciprocal) {
  return {halves(texels, _mm512_srli_epi16(texels, 1)), reciprocal};
}

TEXSTORE_DETAIL_AVX512_FUNCTION __m512i take_blocks(Side& side, __mmask32 present) {
  const __m512i blocks = _mm512_mulhi_epu16(side.texels, side.reciprocal);
  side.texels = _mm512_srli_epi16(side.texels, 2);
  return _mm512_maskz_add_epi16(present, blocks, _mm512_set1_epi16(1));
}

template <bool Volumes>
TEXSTORE_DETAIL_AVX512_FUNCTION Blocks chain_blocks(Side x, Side y, Side z, __m512i levels) {
  Blocks blocks = {};
#pragma GCC unroll 8
  for (std::int32_t level = 0; level < lane_count; level += 2) {
    const __mmask32 present = _mm512_cmpgt_epi16_mask(halves(levels, levels), all(level | (level + 1) << 16));
    if (may_all_have_ended(level) && present == 0) break;
    const __m512i across = take_blocks(x, present);
    const __m512i down = take_blocks(y, every_half);
    const __m512i deep = take_blocks(z, every_half);
    const __m512i rows = Volumes ? _mm512_mullo_epi16(down, deep) : down;
    blocks.lower = _mm512_add_epi32(blocks.lower, _mm512_madd_epi16(across, rows));
    if (!Volumes || level >= lane_count / 2) continue;
    const __m512i upper = _mm512_add_epi16(_mm512_mulhi_epu16(down, deep), _mm512_srli_epi16(rows, 15));
    blocks.upper = _mm512_add_epi32(blocks.upper, _mm512_madd_epi16(across, upper));
  }
  return blocks;
}

/// Eight sizes, from the words that `Pick` shuffles into the even places.
template <_MM_PERM_ENUM Pick>
TEXSTORE_DETAIL_AVX512_FUNCTION __m512i scaled(const Blocks& blocks, __m512i scale) {
  const __m512i factor = _mm512_maskz_shuffle_epi32(every_word, scale, Pick);
  const __m512i lower =
      _mm512_maskz_mul_epi32(every_pair, _mm512_maskz_shuffle_epi32(every_word, blocks.lower, Pick), factor);
  const __m512i upper =
      _mm512_maskz_mul_epi32(every_pair, _mm512_maskz_shuffle_epi32(every_word, blocks.upper, Pick), factor);
  return _mm512_add_epi64(lower, _mm512_maskz_slli_epi64(every_pair, upper, 16));
}

/// Stores sixteen sizes, and says which lanes they are right for.
TEXSTORE_DETAIL_AVX512_FUNCTION unsigned size_sixteen(const Desc* descs, std::uint64_t* sizes) {
  const auto [target, format, width, height] = transpose([&](int i) -> const void* { return &descs[i].target; });
  const auto [depth, layers, levels, samples] = transpose([&](int i) -> const void* { return &descs[i].depth; });
  const auto [across_and_down, deep, row_format, limit_and_block] =
      transpose([&](int i) -> const void* { return &lane_format(descs[i].format).reciprocals; });

  const __mmask16 volume = is(target, Target::texture_3d);
  const auto array = static_cast<__mmask16>(is(target, Target::texture_2d_array) | is(target, Target::cube_map_array));
  const auto cube = static_cast<__mmask16>((is(target, Target::cube_map) | is(target, Target::cube_map_array)) &
                                           _mm512_cmpeq_epi32_mask(width, height));
  auto right =
      static_cast<__mmask16>(is(target, Target::texture_2d) | is(target, Target::texture_2d_array) | cube | volume);
  const __m512i misfits = (format ^ row_format) | less_one(samples) | (limit_and_block & all(2 << 24)) |
                          _mm512_maskz_mov_epi32(static_cast<__mmask16>(~volume), less_one(depth));
  const __m512i last_level = _mm512_maskz_srlv_epi32(every_word, width | height | depth, less_one(levels));
  right = _mm512_mask_testn_epi32_mask(right, misfits, misfits);
  right = _mm512_mask_test_epi32_mask(right, last_level, last_level);
  right = _mm512_mask_cmplt_epu32_mask(right, less_one(width) | less_one(height) | less_one(depth),
                                       limit_and_block & all(0xFFFF));
  right = _mm512_mask_cmple_epu32_mask(right, less_one(layers), _mm512_maskz_set1_epi32(array, 0x7FFE));

  const Side x = first_levels(width, both_halves<0>(across_and_down));
  const Side y = first_levels(height, both_halves<1>(across_and_down));
  const Side z = first_levels(depth, both_halves<0>(deep));
  const Blocks blocks = volume == 0 ? chain_blocks<false>(x, y, z, levels) : chain_blocks<true>(x, y, z, levels);
  const __m512i bytes = _mm512_mullo_epi16(_mm512_maskz_srli_epi32(every_word, limit_and_block, 16) & all(0xFF),
                                           _mm512_mask_set1_epi32(all(1), cube, 6));
  const __m512i scale = _mm512_madd_epi16(bytes, layers);
  _mm512_storeu_si512(sizes, scaled<_MM_PERM_BBAA>(blocks, scale));
  _mm512_storeu_si512(sizes + 8, scaled<_MM_PERM_DDCC>(blocks, scale));
  return right;
}

/// Does as many as make whole groups of sixteen, and returns how many that is.
[[gnu::target("avx512bw")]] inline std::size_t size_groups(const Desc* descs, std::uint64_t* sizes, std::size_t count) {
  constexpr std::size_t desc_of_lane[] = {0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15};
  std::size_t done = 0;
  for (; count - done >= 16; done += 16) {
    const unsigned wrong = size_sixteen(descs + done, sizes + done) ^ 0xFFFFU;
    if (wrong != 0) redo_lanes(wrong, desc_of_lane, descs + done, sizes + done);
  }
  return done;
}

#undef TEXSTORE_DETAIL_AVX512_FUNCTION

inline bool available() { return avx2::available() && static_cast<bool>(__builtin_cpu_supports("avx512bw")); }

}  // namespace texstore::detail::avx512
#endif
