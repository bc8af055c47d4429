#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "../../format/format.hpp"

// OpenGL ES promises glReadPixels only one wide RGBA pair per kind of format (ES 3.2 16.1.2). This narrows that pair
// back to the transfer that the caller asked for, which loses nothing, since the texels came from no more bits.
namespace texstore::detail {

constexpr Transfer guaranteed_read_transfer(const FormatInfo& format) {
  switch (format.component_type) {
    case ComponentType::uint: return {gl_rgba_integer, gl_unsigned_int};
    case ComponentType::sint: return {gl_rgba_integer, gl_int};
    case ComponentType::ufloat:
    case ComponentType::sfloat: return {gl_rgba, gl_float};
    default: return {gl_rgba, format.bits.red > 8 ? format.transfer.type : gl_unsigned_byte};
  }
}

/// A float as one with 5 bits of exponent and `bits` in all: 16 has a sign, 11 and 10 have none.
constexpr std::uint32_t small_float(std::uint32_t value, std::int32_t bits) {
  const std::int32_t mantissa_bits = bits == 16 ? 10 : bits - 5;
  const std::uint32_t sign = bits == 16 ? value >> 31 << 15 : 0;
  const std::int32_t exponent = static_cast<std::int32_t>(value >> 23 & 0xFF) - 127 + 15;
  const std::uint32_t fraction = value & 0x7FFFFF;
  const std::uint32_t mantissa = fraction >> (23 - mantissa_bits);
  if (exponent >= 31) return sign | 31U << mantissa_bits | (fraction != 0 && mantissa == 0 ? 1 : mantissa);
  if (exponent > 0) return sign | static_cast<std::uint32_t>(exponent) << mantissa_bits | mantissa;
  const std::int32_t shift = 24 - mantissa_bits - exponent;
  return sign | (shift < 32 ? (fraction | 0x800000) >> shift : 0);
}

template <class Word>
std::uint32_t load_as(const std::byte* from) {
  Word word = 0;
  std::memcpy(&word, from, sizeof word);
  return word;
}

template <class Word>
void store_as(std::byte* to, std::uint32_t value) {
  const auto word = static_cast<Word>(value);
  std::memcpy(to, &word, sizeof word);
}

inline std::uint32_t load_word(const std::byte* from, std::int32_t bytes) {
  return bytes == 1   ? load_as<std::uint8_t>(from)
         : bytes == 2 ? load_as<std::uint16_t>(from)
                      : load_as<std::uint32_t>(from);
}

inline void store_word(std::byte* to, std::int32_t bytes, std::uint32_t value) {
  (bytes == 1 ? store_as<std::uint8_t> : bytes == 2 ? store_as<std::uint16_t> : store_as<std::uint32_t>)(to, value);
}

/// `from` has four plain components, in RGBA order.
inline void narrow_row(const std::byte* in, Transfer from, std::byte* out, Transfer to, std::int32_t width) {
  const PixelType& wide_type = pixel_type(from.type);
  const PixelType& type = pixel_type(to.type);
  const PixelFormat& format = pixel_format(to.format);
  const auto narrowed = [&](std::uint32_t value, std::int32_t bits) {
    if (bits == 8 * wide_type.bytes) return value;
    if (wide_type.floating) return small_float(value, bits);
    const std::uint32_t largest = (1U << bits) - 1;
    return format.kind == PixelKind::integer ? value & largest : (value * largest + 127) / 255;
  };
  for (std::int32_t x = 0; x < width; ++x, in += std::ptrdiff_t{4} * wide_type.bytes) {
    std::uint32_t packed = 0;
    for (std::int32_t i = 0; i < format.components; ++i) {
      const std::ptrdiff_t channel = to.format == gl_bgra && i < 3 ? 2 - i : i;
      const std::uint32_t value = load_word(in + channel * wide_type.bytes, wide_type.bytes);
      if (type.components != 0) {
        packed |= narrowed(value, type.bits[i]) << packed_shift(type, i);
      } else {
        store_word(out, type.bytes, narrowed(value, 8 * type.bytes));
        out += type.bytes;
      }
    }
    if (type.components != 0) {
      store_word(out, type.bytes, packed);
      out += type.bytes;
    }
  }
}

}  // namespace texstore::detail
