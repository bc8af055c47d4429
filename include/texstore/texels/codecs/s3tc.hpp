#pragma once

#include <cstddef>
#include <cstdint>

#include "rgtc.hpp"

// BC1, BC2 and BC3 to RGBA8 (Khronos Data Format Specification, "S3TC"). The specification mixes real numbers, and
// each byte here is the nearest to its result.
namespace texstore::detail {

/// The byte for every sixth of a step between the values of a 5-bit and a 6-bit channel.
struct Sixths {
  std::uint8_t five[6 * 31 + 1] = {};
  std::uint8_t six[6 * 63 + 1] = {};
};

inline constexpr Sixths sixths = [] {
  Sixths table;
  for (int i = 0; i <= 6 * 31; ++i) table.five[i] = static_cast<std::uint8_t>((255 * i + 3 * 31) / (6 * 31));
  for (int i = 0; i <= 6 * 63; ++i) table.six[i] = static_cast<std::uint8_t>((255 * i + 3 * 63) / (6 * 63));
  return table;
}();

/// What the last index means when the first colour is not the greater. BC2 and BC3 have no such mode.
enum class LastColour : std::uint8_t { mixed, black, transparent };

template <LastColour Last>
constexpr void decode_bc1(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  // With 10 bits to a channel, one sum mixes all three.
  const auto spread = [](std::uint32_t rgb) { return rgb >> 11 | (rgb & 0x7E0) << 5 | (rgb & 0x1F) << 20; };
  const auto colour = [](std::uint32_t mix) {
    return opaque_black | rgb_word(sixths.five[mix & 0x3FF], sixths.six[mix >> 10 & 0x3FF], sixths.five[mix >> 20]);
  };
  const std::uint32_t rgb0 = word_at<std::uint16_t>(block);
  const std::uint32_t rgb1 = word_at<std::uint16_t>(block + 2);
  const std::uint32_t first = spread(rgb0);
  const std::uint32_t last = spread(rgb1);
  const std::uint32_t thirds = 0U - static_cast<std::uint32_t>(Last == LastColour::mixed || rgb0 > rgb1);
  const std::uint32_t palette[] = {
      colour(6 * first), colour(6 * last), colour(3 * (first + last) + ((first - last) & thirds)),
      (colour(2 * first + 4 * last) & thirds) | (Last == LastColour::black ? opaque_black : 0)};
  paint<2>(palette, word_at<std::uint32_t>(block + 4), out, 4, pitch);
}

constexpr void decode_bc2(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  decode_bc1<LastColour::mixed>(block + 8, out, pitch);
  const std::uint8_t alphas[] = {0, 17, 34, 51, 68, 85, 102, 119, 136, 153, 170, 187, 204, 221, 238, 255};
  paint<4>(alphas, word_at<std::uint64_t>(block), out + 3, 4, pitch);
}

constexpr void decode_bc3(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  decode_bc1<LastColour::mixed>(block + 8, out, pitch);
  paint_rgtc<std::uint8_t>(block, out + 3, 4, pitch);
}

}  // namespace texstore::detail
