#pragma once

#include <cstddef>
#include <cstdint>

#include "paint.hpp"

// EAC: ETC2's alpha, and R11 and RG11 to 16 bits a channel (Khronos Data Format Specification, "ETC2").
namespace texstore::detail {

/// The positive half of each table. Index i of the other half is -1 - modifier i.
inline constexpr std::uint8_t eac_modifiers[16][4] = {{2, 5, 8, 14}, {2, 6, 9, 12}, {1, 4, 7, 12}, {1, 3, 5, 12},
                                                      {2, 5, 7, 11}, {2, 6, 8, 10}, {3, 6, 7, 10}, {2, 4, 7, 10},
                                                      {1, 5, 7, 9},  {1, 4, 7, 9},  {1, 3, 7, 9},  {1, 4, 6, 9},
                                                      {2, 3, 6, 9},  {0, 1, 2, 9},  {3, 5, 7, 8},  {2, 4, 6, 8}};

/// One channel of texels that are `step` bytes apart. `value` gets the base, the multiplier and a modifier.
template <class Word, class Value>
TEXSTORE_DETAIL_INLINE constexpr void paint_eac(const std::byte* block, std::byte* out, std::ptrdiff_t step,
                                                std::ptrdiff_t pitch, const Value& value) {
  const std::uint64_t word = big_endian_block(block);
  const auto multiplier = static_cast<std::int32_t>(bits_at(word, 52, 4));
  Word palette[8] = {};
  TEXSTORE_DETAIL_UNROLL
  for (int i = 0; i < 8; ++i) {
    const std::int32_t modifier = eac_modifiers[bits_at(word, 48, 4)][i % 4];
    palette[i] = static_cast<Word>(value(bits_at(word, 56, 8), multiplier, i < 4 ? -1 - modifier : modifier));
  }
  // The lowest index is the last texel's, and they run up the columns.
  paint<3>(palette, word, out + (3 * step + 3 * pitch), -pitch, -step);
}

/// Fills in the alpha of RGBA8 texels.
constexpr void decode_eac_alpha(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  paint_eac<std::uint8_t>(block, out + 3, 4, pitch,
                          [](std::uint32_t base, std::int32_t multiplier, std::int32_t modifier) {
                            return lesser(greater(static_cast<std::int32_t>(base) + multiplier * modifier, 0), 255);
                          });
}

template <bool Signed, std::ptrdiff_t Channels>
constexpr void decode_eac(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  const auto value = [](std::uint32_t base, std::int32_t multiplier, std::int32_t modifier) {
    const std::int32_t offset = greater(8 * multiplier, 1) * modifier;
    if (!Signed) {
      const std::int32_t eleven = lesser(greater(8 * static_cast<std::int32_t>(base) + 4 + offset, 0), 2047);
      return eleven * 32 + eleven / 64;
    }
    const std::int32_t eleven = lesser(greater(8 * greater(sign_extended(base, 8), -127) + offset, -1023), 1023);
    return eleven * 32 + eleven / 32;
  };
  for (std::ptrdiff_t i = 0; i < Channels; ++i)
    paint_eac<std::uint16_t>(block + 8 * i, out + 2 * i, 2 * Channels, pitch, value);
}

}  // namespace texstore::detail
