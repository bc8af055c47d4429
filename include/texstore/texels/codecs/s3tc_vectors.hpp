#pragma once

#include <cstddef>
#include <cstdint>

#include "../vectors.hpp"
#include "s3tc.hpp"

// BC1 and BC3, the commonest blocks, with s3tc.hpp's results. A palette fits in a vector, so a shuffle paints a row.
#ifdef TEXSTORE_DETAIL_VECTORS
namespace texstore::detail::s3tc_vectors {

using Shorts8 [[gnu::vector_size(16)]] = std::uint16_t;
using Longs2 [[gnu::vector_size(16)]] = std::uint64_t;

inline Shorts8 all_lanes(int value) { return Shorts8{} + static_cast<std::uint16_t>(value); }

/// The 16 alphas of a BC3 block.
inline Bytes16 alphas_of(const std::byte* block) {
  const auto bytes = vector_at<Shorts8>(block);
  const Shorts8 first = picked(bytes, vector_as<Bytes16>(all_lanes(0x8000)));
  const Shorts8 last = picked(bytes, vector_as<Bytes16>(all_lanes(0x8001)));
  const Shorts8 fifths = all_lanes(block[0] > block[1] ? 0 : -1);
  const Shorts8 share = (Shorts8{0, 35, 5, 10, 15, 20, 25, 30} & ~fifths) | (Shorts8{0, 35, 7, 14, 21, 28} & fifths);
  const Shorts8 mixed = (first * (35 - share) + last * share + 17) / 35;
  const Shorts8 palette =
      (mixed & ~(Shorts8{0, 0, 0, 0, 0, 0, 255} & fifths)) | (Shorts8{0, 0, 0, 0, 0, 0, 0, 255} & fifths);
  // Each lane takes the two bytes around an index, and a multiplication lifts that to the top.
  const Shorts8 even = picked(bytes, Bytes16{2, 3, 2, 3, 3, 4, 4, 5, 5, 6, 5, 6, 6, 7, 7, 8}) *
                           Shorts8{8192, 128, 512, 2048, 8192, 128, 512, 2048} >>
                       13;
  const Shorts8 odd = picked(bytes, Bytes16{2, 3, 3, 4, 3, 4, 4, 5, 5, 6, 6, 7, 6, 7, 7, 8}) *
                          Shorts8{1024, 4096, 64, 256, 1024, 4096, 64, 256} >>
                      13;
  return vector_as<Bytes16>(picked(palette, vector_as<Bytes16>((even | odd << 8) << 1)));
}

/// Byte 8 * (i % 2) + 2 * channel + i / 2 belongs to colour i. With `mixed`, alpha is left 0.
template <LastColour Last>
TEXSTORE_DETAIL_INLINE inline Shorts8 palette_of(Shorts8 block) {
  const Shorts8 green = {0, 0xFFFF, 0, 0, 0, 0xFFFF};
  const Shorts8 both = picked(block, Bytes16{0, 1, 0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3, 2, 3});
  const Shorts8 top = both * Shorts8{1, 32, 2048, 0, 1, 32, 2048} & (0xF800 | (green & 0x400));
  const Shorts8 alpha = Last == LastColour::mixed ? Shorts8{} : Shorts8{0, 0, 0, 255, 0, 0, 0, 255};
  const Shorts8 ends = top >> 8 | (top >> 13 & ~green) | (top >> 14 & green) | alpha;
  const Shorts8 others = picked(ends, Bytes16{8, 9, 10, 11, 12, 13, 14, 15, 0, 1, 2, 3, 4, 5, 6, 7});
  const Shorts8 thirds = all_lanes(Last == LastColour::mixed || block[0] > block[1] ? -1 : 0);
  const Shorts8 mixed = (3 * (ends + others) + ((ends - others) & thirds) + 3) / 6;
  return ends | (mixed & (thirds | Shorts8{255, 255, 255, 255, 0, 0, 0, Last == LastColour::black ? 255 : 0})) << 8;
}

/// BC1, or with `mixed` BC3.
template <LastColour Last>
void decode(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  constexpr bool bc3 = Last == LastColour::mixed;
  const auto colour = vector_as<Bytes16>(Longs2{word_at<std::uint64_t>(block + (bc3 ? 8 : 0))});
  const auto palette = vector_as<Bytes16>(palette_of<Last>(vector_as<Shorts8>(colour)));
  const Bytes16 alphas = bc3 ? alphas_of(block) : Bytes16{};
  const Bytes16 rows = picked(colour, Bytes16{4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7});
  const auto has = [&](std::uint32_t bits) {
    return vector_as<Bytes16>((rows & vector_as<Bytes16>(Words4{} + bits)) != 0);
  };
  const Bytes16 starts = (has(0x40100401) & 8) | (has(0x80200802) & 1);
  TEXSTORE_DETAIL_UNROLL
  for (std::uint8_t y = 0; y < 4; ++y) {
    const Bytes16 texels = Bytes16{0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3} + static_cast<std::uint8_t>(4 * y);
    Bytes16 row = picked(palette, picked(starts, texels) + vector_as<Bytes16>(Words4{} + 0x06040200));
    if constexpr (bc3) row |= picked(alphas, texels | vector_as<Bytes16>(Words4{} + 0x00808080));
    put_vector(out + y * pitch, row);
  }
}

}  // namespace texstore::detail::s3tc_vectors
#endif
