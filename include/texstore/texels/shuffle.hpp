#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "../layout/lanes/lanes.hpp"

#if defined(TEXSTORE_DETAIL_SSE2) && defined(__GNUC__)
#define TEXSTORE_DETAIL_SSSE3
#include <tmmintrin.h>
#elif defined(TEXSTORE_DETAIL_NEON)
#include <arm_neon.h>
#endif

namespace texstore::detail {

/// A conversion that only moves bytes and adds constant ones: BGRA, RGB or luminance to RGBA, and most swizzles.
struct Shuffle {
  static constexpr std::uint8_t no_byte = 0x80;  // for which both processors' instructions give 0

  std::size_t in_bytes = 0;
  std::size_t out_bytes = 0;
  std::size_t group = 1;         // how many texels the two arrays cover
  std::uint8_t source[16] = {};  // of each byte that is written
  std::uint8_t constant[16] = {};

  /// Repeats the first texel's entries for as many texels as fit in a vector.
  constexpr void fill_vector() {
    group = 16 / greater(in_bytes, out_bytes);
    for (std::size_t i = out_bytes; i < group * out_bytes; ++i) {
      const std::uint8_t before = source[i - out_bytes];
      source[i] = before == no_byte ? no_byte : static_cast<std::uint8_t>(before + in_bytes);
      constant[i] = constant[i - out_bytes];
    }
  }

  /// How many of a row's texels go by vectors. Each reads and writes 16 bytes, which must lie within the row.
  [[nodiscard]] constexpr std::size_t vector_texels(std::size_t count) const {
    const std::size_t reach = 15 / lesser(in_bytes, out_bytes) + 1;
    return count < reach ? 0 : ((count - reach) / group + 1) * group;
  }
};

#if defined(TEXSTORE_DETAIL_SSSE3)
inline bool has_ssse3() {
  __builtin_cpu_init();  // in case this runs in a static constructor
  return static_cast<bool>(__builtin_cpu_supports("ssse3"));
}

[[gnu::target("ssse3")]] inline void shuffle_vectors(const Shuffle& shuffle, const std::byte* in, std::byte* out,
                                                     std::size_t count) {
  const __m128i source = _mm_loadu_si128(reinterpret_cast<const __m128i*>(shuffle.source));
  const __m128i constant = _mm_loadu_si128(reinterpret_cast<const __m128i*>(shuffle.constant));
  const std::size_t in_step = shuffle.group * shuffle.in_bytes;
  const std::size_t out_step = shuffle.group * shuffle.out_bytes;
  for (const std::byte* end = in + count * shuffle.in_bytes; in != end; in += in_step, out += out_step) {
    const __m128i moved = _mm_shuffle_epi8(_mm_loadu_si128(reinterpret_cast<const __m128i*>(in)), source);
    _mm_storeu_si128(reinterpret_cast<__m128i*>(out), _mm_or_si128(moved, constant));
  }
}
#endif

constexpr void shuffle_row(const Shuffle& shuffle, const std::byte* in, std::byte* out, std::size_t count) {
  std::size_t done = 0;
#if defined(TEXSTORE_DETAIL_SSSE3)
  if (!std::is_constant_evaluated() && has_ssse3())
    shuffle_vectors(shuffle, in, out, done = shuffle.vector_texels(count));
#endif
  for (; done < count; ++done) {
    for (std::size_t i = 0; i < shuffle.out_bytes; ++i) {
      const std::uint8_t source = shuffle.source[i];
      out[done * shuffle.out_bytes + i] =
          source == Shuffle::no_byte ? std::byte{shuffle.constant[i]} : in[done * shuffle.in_bytes + source];
    }
  }
}

}  // namespace texstore::detail
