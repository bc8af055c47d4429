#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "paint.hpp"

// BC4 and BC5 (Khronos Data Format Specification, "RGTC").
namespace texstore::detail {

/// The eight values of a block, rounded to the nearest `Value`: an integer of 8 or 16 bits, signed as the format is.
template <class Value>
TEXSTORE_DETAIL_INLINE constexpr void rgtc_palette(std::uint64_t block, std::make_unsigned_t<Value> (&palette)[8]) {
  // Signed values are counted from -1, so that all the arithmetic is unsigned.
  constexpr bool has_sign = std::is_signed_v<Value>;
  constexpr std::uint32_t top_in = has_sign ? 254 : 255;
  constexpr std::uint32_t top_out = ones(8 * sizeof(Value)) - (has_sign ? 1 : 0);
  const auto store = [&](std::uint32_t index, std::uint32_t in_35ths) {
    const std::uint32_t value =
        top_in == top_out ? (in_35ths + 17) / 35 : (in_35ths * top_out + 35 * top_in / 2) / (35 * top_in);
    palette[index] = static_cast<std::make_unsigned_t<Value>>(value - (has_sign ? top_out / 2 : 0));
  };
  std::uint32_t first = bits_at(block, 0, 8) ^ (has_sign ? 0x80 : 0);
  std::uint32_t last = bits_at(block, 8, 8) ^ (has_sign ? 0x80 : 0);
  const std::uint32_t sevenths = 0U - static_cast<std::uint32_t>(first > last);  // a mask, as a branch would be a guess
  if (has_sign) first = greater(first, 1U) - 1, last = greater(last, 1U) - 1;
  const std::uint32_t step = (last - first) * (7 - (2 & sevenths));
  store(0, 35 * first);
  store(1, 35 * last);
  TEXSTORE_DETAIL_UNROLL
  for (std::uint32_t i = 1; i < 5; ++i) store(i + 1, 35 * first + i * step);
  store(6, (35 * first + 5 * step) & sevenths);
  store(7, ((35 * first + 6 * step) & sevenths) | (35 * top_in & ~sevenths));
}

/// One channel of texels that are `step` bytes apart.
template <class Value>
TEXSTORE_DETAIL_INLINE constexpr void paint_rgtc(const std::byte* block, std::byte* out, std::ptrdiff_t step,
                                                 std::ptrdiff_t pitch) {
  const auto word = word_at<std::uint64_t>(block);
  std::make_unsigned_t<Value> palette[8] = {};
  rgtc_palette<Value>(word, palette);
  paint<3>(palette, word >> 16, out, step, pitch);
}

template <class Value, std::size_t Channels>
constexpr void decode_rgtc(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  for (std::size_t i = 0; i < Channels; ++i)
    paint_rgtc<Value>(block + 8 * i, out + sizeof(Value) * i, sizeof(Value) * Channels, pitch);
}

}  // namespace texstore::detail
