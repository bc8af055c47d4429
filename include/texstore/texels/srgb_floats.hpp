#pragma once

#include <cstdint>

#include "srgb.hpp"

// srgb_bytes for floats, with a look-up in place of the search.
namespace texstore::detail {

struct SrgbFloats {
  static constexpr int buckets = 4096;  // each narrower than any step between two bytes

  float values[512] = {};  // of each linear byte, and then of each sRGB byte
  float turns[256] = {};   // the least float that rounds to the next byte
  std::uint8_t first[buckets + 1] = {};
};

inline constexpr SrgbFloats srgb_floats = [] {
  SrgbFloats table;
  for (int i = 0, bucket = 0; i < 256; ++i) {
    table.values[i] = static_cast<float>(i / 255.0);
    table.values[256 + i] = static_cast<float>(srgb_bytes.values[i]);
    const double turn = srgb_bytes.turns[i];
    const auto nearest = static_cast<float>(turn);
    table.turns[i] = __builtin_bit_cast(
        float, __builtin_bit_cast(std::int32_t, nearest) + (static_cast<double>(nearest) < turn ? 1 : 0));
    for (const double end = lesser(turn * SrgbFloats::buckets, SrgbFloats::buckets + 1.0); bucket < end; ++bucket)
      table.first[bucket] = static_cast<std::uint8_t>(i);
  }
  return table;
}();

/// For a value from 0 to 1, or a rounding error above.
TEXSTORE_DETAIL_INLINE constexpr std::uint32_t srgb_byte(float linear) {
  const std::uint32_t first = srgb_floats.first[static_cast<std::int32_t>(linear * SrgbFloats::buckets)];
  return first + static_cast<std::uint32_t>(linear >= srgb_floats.turns[first]);
}

}  // namespace texstore::detail
