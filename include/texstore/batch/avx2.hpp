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
inline void redo_lanes(unsigned lanes, const std::size_t* desc_of_lane, const Desc* descs, std::uint64_t* sizes) {
  for (; lanes != 0; lanes &= lanes - 1) {
    const std::size_t i = desc_of_lane[__builtin_ctz(lanes)];
    sizes[i] = general_size_bytes(descs[i]);
  }
}

}  // namespace texstore::detail

// Eight descriptions at a time, one to each 32-bit lane, whose halves hold an even and an odd level. The division is
// that of layout/lanes.hpp and is exact within the same limits. Flat textures of every target stay in the lanes;
// volumes, huge sides and invalid descriptions are done again by size_bytes.
namespace texstore::detail::avx2 {

#define TEXSTORE_DETAIL_AVX2_FUNCTION [[gnu::target("avx2"), gnu::always_inline]] inline

struct Columns {
  __m256i a, b, c, d;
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

/// The blocks of each lane's chain, for sides and level counts within the limits.
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i chain_blocks(__m256i width, __m256i height, __m256i levels, __m256i across,
                                                   __m256i down) {
  const __m256i one = _mm256_set1_epi16(1);
  __m256i x = _mm256_srli_epi32(width, 1);
  __m256i y = _mm256_srli_epi32(height, 1);
  x = width | _mm256_slli_epi32(x, 16);
  y = height | _mm256_slli_epi32(y, 16);
  const __m256i level_count = levels | _mm256_slli_epi32(levels, 16);
  __m256i blocks = _mm256_setzero_si256();
#pragma GCC unroll 8
  for (std::int32_t level = 0; level < lane_count; level += 2) {
    // A level that the chain lacks gets a factor of 0.
    const __m256i present = _mm256_cmpgt_epi16(level_count, all(level | (level + 1) << 16));
    const __m256i columns = _mm256_add_epi16(_mm256_mulhi_epu16(x, across), one);
    const __m256i rows = _mm256_add_epi16(_mm256_mulhi_epu16(y, down), one) & present;
    blocks = _mm256_add_epi32(blocks, _mm256_madd_epi16(columns, rows));
    x = _mm256_srli_epi16(x, 2);
    y = _mm256_srli_epi16(y, 2);
  }
  return blocks;
}

/// Stores eight sizes, and says which lanes they are right for.
TEXSTORE_DETAIL_AVX2_FUNCTION __m256i size_eight(const Desc* descs, std::uint64_t* sizes) {
  static_assert(sizeof(Desc) == 32 && offsetof(Desc, depth) == 16, "a Desc is loaded as two runs of four words");
  const auto [target, format, width, height] = transpose([&](int i) -> const void* { return &descs[i].target; });
  const auto [depth, layers, levels, samples] = transpose([&](int i) -> const void* { return &descs[i].depth; });
  const auto [row_format, across, down, bytes_and_limit] =
      transpose([&](int i) -> const void* { return &lane_format(descs[i].format); });

  const __m256i one = all(1);
  const __m256i limit = _mm256_srli_epi32(bytes_and_limit, 16);
  const __m256i array = is(target, Target::texture_2d_array) | is(target, Target::cube_map_array);
  const __m256i cube = (is(target, Target::cube_map) | is(target, Target::cube_map_array)) & equal(width, height);
  const __m256i known = is(target, Target::texture_2d) | is(target, Target::texture_2d_array) | cube;
  // A shift by 32 or more gives 0, which also catches level counts below 1.
  const __m256i has_last_level =
      _mm256_cmpgt_epi32(_mm256_srlv_epi32(width | height, _mm256_sub_epi32(levels, one)), all(0));
  const __m256i right = known & equal(format, row_format) & within(width, limit) & within(height, limit) &
                        has_last_level & equal(depth, one) & equal(samples, one) &
                        within(layers, (array & all(0x7FFE)) | one);

  // Layers and bytes times faces both fit in 15 bits.
  const __m256i bytes = _mm256_mullo_epi16(bytes_and_limit, _mm256_add_epi32(cube & all(5), one));
  const __m256i scale = _mm256_madd_epi16(bytes, layers);
  const __m256i blocks = chain_blocks(width, height, levels, across, down);
  auto* const out = reinterpret_cast<__m256i*>(sizes);
  _mm256_storeu_si256(out,
                      _mm256_mul_epu32(_mm256_unpacklo_epi32(blocks, blocks), _mm256_unpacklo_epi32(scale, scale)));
  _mm256_storeu_si256(out + 1,
                      _mm256_mul_epu32(_mm256_unpackhi_epi32(blocks, blocks), _mm256_unpackhi_epi32(scale, scale)));
  return right;
}

/// Does as many as make whole groups of eight, and returns how many that is.
[[gnu::target("avx2")]] inline std::size_t size_groups(const Desc* descs, std::uint64_t* sizes, std::size_t count) {
  constexpr std::size_t desc_of_lane[] = {0, 1, 4, 5, 2, 3, 6, 7};
  std::size_t done = 0;
  for (; count - done >= 8; done += 8) {
    const __m256i right = size_eight(descs + done, sizes + done);
    const auto wrong = static_cast<unsigned>(_mm256_movemask_ps(_mm256_castsi256_ps(right))) ^ 0xFFU;
    redo_lanes(wrong, desc_of_lane, descs + done, sizes + done);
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
