#pragma once

#include <cstddef>
#include <cstdint>

#include "../layout/size.hpp"

// Not with GCC on Windows, which does not align the stack for 32-byte spills.
#if defined(TEXSTORE_DETAIL_SSE2) && defined(__GNUC__) && !(defined(_WIN32) && !defined(__clang__))
#define TEXSTORE_DETAIL_AVX2
#include <immintrin.h>

namespace texstore::detail {

/// Sizes again the descriptions whose lanes have their bit set.
TEXSTORE_DETAIL_OUTLINE inline void redo_lanes(unsigned lanes, const std::size_t* desc_of_lane, const Desc* descs,
                                               std::uint64_t* sizes) {
  for (; lanes != 0; lanes &= lanes - 1) {
    const std::size_t i = desc_of_lane[__builtin_ctz(lanes)];
    sizes[i] = size_bytes(descs[i]);
  }
}

/// Where it pays to ask: volumes seldom have more than 10 levels, or anything 15. Between those the answer is a
/// toss-up.
constexpr bool may_all_have_ended(std::int32_t level) { return level == 10 || level == 14; }

}  // namespace texstore::detail

// Eight descriptions at a time, one to each 32-bit lane, whose halves hold an even and an odd level. The division is
// that of layout/lanes/lanes.hpp and is exact within the same limits. The targets that have no 2D or 3D chain, PVRTC1,
// huge sides and invalid descriptions are done again by size_bytes.
namespace texstore::detail::avx2 {

#define TEXSTORE_DETAIL_AVX2_FUNCTION [[gnu::target("avx2"), gnu::always_inline]] inline

struct Columns {
  __m256i a, b, c, d;
};

/// One side of each lane's chain, at two levels.
struct Side {
  __m256i texels, reciprocal;
};

/// Each lane's blocks are upper * 65536 + lower, of which `lower` is signed.
struct Blocks {
  __m256i lower, upper;
};

/// Turns eight runs of four words into four vectors. `address(i)` is where run i lies.
template <class Address>
TEXSTORE_DETAIL_AVX2_FUNCTION Columns transpose(const Address& address) {
  // This order leaves the 64-bit results in memory order when the lanes are widened.
  constexpr int order[] = {0, 1, 4, 5};
  __m256i rows[4];
#pragma GCC unroll 4
  for (int i = 0; i < 4; ++i) {
    rows[i] = _mm256_loadu2_m128i(static_cast<const __m128i*>(address(order[i] + 2)),
                                  static_cast<const __m128i*>(address(order[i])));
  }
  const __m256i ab_first = _mm256_unpacklo_epi32(rows[0], rows[1]);
  const __m256i cd_first = _mm256_unpackhi_epi32(rows[0], rows[1]);
  const __m256i ab_second = _mm256_unpacklo_epi32(rows[2], rows[3]);
  const __m256i cd_second = _mm256_unpackhi_epi32(rows[2], rows[3]);
  return {_mm256_unpacklo_epi64(ab_first, ab_second), _mm256_unpackhi_epi64(ab_first, ab_second),
          _mm256_unpacklo_epi64(cd_first, cd_second), _mm256_unpackhi_epi64(cd_first, cd_second)};
}

TEXSTORE_DETAIL_AVX2_FUNCTION __m256i all(std::int32_t value) { return _mm256_set1_epi32(value); }
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i equal(__m256i a, __m256i b) { return _mm256_cmpeq_epi32(a, b); }
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i is(__m256i targets, Target target) {
  return equal(targets, all(static_cast<std::int32_t>(target)));
}

/// 1 <= value <= most, for `most` from 0 up.
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i within(__m256i value, __m256i most) {
  return _mm256_andnot_si256(_mm256_cmpgt_epi32(value, most), _mm256_cmpgt_epi32(value, _mm256_setzero_si256()));
}

/// `low` and `high` as the halves of each word.
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i halves(__m256i low, __m256i high) { return low | _mm256_slli_epi32(high, 16); }

/// Each word's low (0) or high (1) half in both of its halves.
template <int Half>
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i both_halves(__m256i words) {
  return _mm256_shufflehi_epi16(_mm256_shufflelo_epi16(words, 0xA0 + 0x55 * Half), 0xA0 + 0x55 * Half);
}

TEXSTORE_DETAIL_AVX2_FUNCTION Side first_levels(__m256i texels, __m256i reciprocal) {
  return {halves(texels, _mm256_srli_epi32(texels, 1)), reciprocal};
}

/// The blocks along a side, which then moves on to its next two levels.
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i take_blocks(Side& side) {
  const __m256i blocks = _mm256_add_epi16(_mm256_mulhi_epu16(side.texels, side.reciprocal), _mm256_set1_epi16(1));
  side.texels = _mm256_srli_epi16(side.texels, 2);
  return blocks;
}

/// A volume's rows are taken in two halves, as in layout/lanes/sse2.hpp.
template <bool Volumes>
TEXSTORE_DETAIL_AVX2_FUNCTION Blocks chain_blocks(Side x, Side y, Side z, __m256i levels) {
  Blocks blocks = {};
#pragma GCC unroll 8
  for (std::int32_t level = 0; level < lane_count; level += 2) {
    const __m256i present = _mm256_cmpgt_epi16(halves(levels, levels), all(level | (level + 1) << 16));
    if (may_all_have_ended(level) && _mm256_testz_si256(present, present) != 0) break;
    const __m256i across = take_blocks(x) & present;
    const __m256i down = take_blocks(y);
    const __m256i deep = take_blocks(z);
    const __m256i rows = Volumes ? _mm256_mullo_epi16(down, deep) : down;
    blocks.lower = _mm256_add_epi32(blocks.lower, _mm256_madd_epi16(across, rows));
    if (!Volumes || level >= lane_count / 2) continue;
    const __m256i upper = _mm256_add_epi16(_mm256_mulhi_epu16(down, deep), _mm256_srli_epi16(rows, 15));
    blocks.upper = _mm256_add_epi32(blocks.upper, _mm256_madd_epi16(across, upper));
  }
  return blocks;
}

/// Four sizes, from the even words.
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i scaled(__m256i lower, __m256i upper, __m256i scale) {
  return _mm256_add_epi64(_mm256_mul_epi32(lower, scale), _mm256_slli_epi64(_mm256_mul_epi32(upper, scale), 16));
}

/// Stores eight sizes, and says which lanes they are right for.
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i size_eight(const Desc* descs, std::uint64_t* sizes) {
  static_assert(sizeof(Desc) == 32 && offsetof(Desc, depth) == 16, "a Desc is loaded as two runs of four words");
  const auto [target, format, width, height] = transpose([&](int i) -> const void* { return &descs[i].target; });
  const auto [depth, layers, levels, samples] = transpose([&](int i) -> const void* { return &descs[i].depth; });
  const auto [across_and_down, deep, row_format, limit_and_block] =
      transpose([&](int i) -> const void* { return &lane_format(descs[i].format).reciprocals; });

  const __m256i one = all(1);
  const __m256i limit = limit_and_block & all(0xFFFF);
  const __m256i volume = is(target, Target::texture_3d);
  const __m256i array = is(target, Target::texture_2d_array) | is(target, Target::cube_map_array);
  const __m256i cube = (is(target, Target::cube_map) | is(target, Target::cube_map_array)) & equal(width, height);
  const __m256i known = is(target, Target::texture_2d) | is(target, Target::texture_2d_array) | cube | volume;
  const __m256i misfits = (format ^ row_format) | (samples ^ one) | _mm256_srli_epi32(limit_and_block, 25);
  // A shift by 32 or more gives 0, which also catches level counts below 1.
  const __m256i last_level = _mm256_srlv_epi32(width | height | depth, _mm256_sub_epi32(levels, one));
  const __m256i right = known & equal(misfits, all(0)) & _mm256_cmpgt_epi32(last_level, all(0)) & within(width, limit) &
                        within(height, limit) & within(depth, _mm256_max_epi32(volume & limit, one)) &
                        within(layers, (array & all(0x7FFE)) | one);

  const Side x = first_levels(width, both_halves<0>(across_and_down));
  const Side y = first_levels(height, both_halves<1>(across_and_down));
  const Side z = first_levels(depth, both_halves<0>(deep));
  const auto [lower, upper] = _mm256_testz_si256(volume, volume) != 0 ? chain_blocks<false>(x, y, z, levels)
                                                                      : chain_blocks<true>(x, y, z, levels);
  // Layers and bytes times faces both fit in 15 bits.
  const __m256i bytes =
      _mm256_mullo_epi16(_mm256_srli_epi32(limit_and_block, 16) & all(0xFF), _mm256_add_epi32(cube & all(5), one));
  const __m256i scale = _mm256_madd_epi16(bytes, layers);
  auto* const out = reinterpret_cast<__m256i*>(sizes);
  _mm256_storeu_si256(out, scaled(_mm256_shuffle_epi32(lower, 0x50), _mm256_shuffle_epi32(upper, 0x50),
                                  _mm256_shuffle_epi32(scale, 0x50)));
  _mm256_storeu_si256(out + 1, scaled(_mm256_shuffle_epi32(lower, 0xFA), _mm256_shuffle_epi32(upper, 0xFA),
                                      _mm256_shuffle_epi32(scale, 0xFA)));
  return right;
}

/// Does as many as make whole groups of eight, and returns how many that is.
[[gnu::target("avx2")]] inline std::size_t size_groups(const Desc* descs, std::uint64_t* sizes, std::size_t count) {
  constexpr std::size_t desc_of_lane[] = {0, 1, 4, 5, 2, 3, 6, 7};
  std::size_t done = 0;
  for (; count - done >= 8; done += 8) {
    const __m256i right = size_eight(descs + done, sizes + done);
    const auto wrong = static_cast<unsigned>(_mm256_movemask_ps(_mm256_castsi256_ps(right))) ^ 0xFFU;
    if (wrong != 0) redo_lanes(wrong, desc_of_lane, descs + done, sizes + done);
  }
  return done;
}

#undef TEXSTORE_DETAIL_AVX2_FUNCTION

inline bool available() {
  __builtin_cpu_init();  // in case this runs in a static constructor
  return static_cast<bool>(__builtin_cpu_supports("avx2"));
}

}  // namespace texstore::detail::avx2
#endif
