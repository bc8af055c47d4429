#pragma once

#include <cstddef>
#include <cstdint>

#include "rgtc.hpp"

// BC1, BC2 and BC3 to RGBA8 (Khronos Data Format Specification, "S3TC"). The specification mixes real numbers. Drivers
// first widen the two colours to bytes, and so does this, which keeps each byte within 1 of both.
namespace texstore::detail {

/// What the last index means when the first colour is not the greater. BC2 and BC3 have no such mode.
enum class LastColour : std::uint8_t { mixed, black, transparent };

template <LastColour Last>
constexpr void decode_bc1(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  // Red, blue and green lie 21 bits apart, so that one sum mixes all three.
  constexpr std::uint64_t each = 1 | 1 << 21 | std::uint64_t{1} << 42;
  const auto widened = [](std::uint64_t rgb) {
    const std::uint64_t lanes = rgb >> 11 | (rgb & 0x1F) << 21;
    return (lanes * 33 >> 2 & 0xFF * each) | (rgb & 0x7E0) * 65 >> 9 << 42;
  };
  const auto packed = [](std::uint64_t lanes) {
    return static_cast<std::uint32_t>((lanes & 0xFF) | (lanes >> 34 & 0xFF00) | (lanes >> 5 & 0xFF0000)) | opaque_black;
  };
  const auto sixth = [](std::uint64_t lanes) { return (lanes + 3 * each) * 1366 >> 13; };  // exact up to 6 * 255
  const std::uint32_t rgb0 = word_at<std::uint16_t>(block);
  const std::uint32_t rgb1 = word_at<std::uint16_t>(block + 2);
  const std::uint64_t first = widened(rgb0);
  const std::uint64_t last = widened(rgb1);
  const std::uint64_t thirds = 0 - static_cast<std::uint64_t>(Last == LastColour::mixed || rgb0 > rgb1);
  const std::uint32_t palette[] = {packed(first), packed(last),
                                   packed(sixth(3 * (first + last) + ((first - last) & thirds))),
                                   (packed(sixth(2 * first + 4 * last)) & static_cast<std::uint32_t>(thirds)) |
                                       (Last == LastColour::black ? opaque_black : 0)};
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
