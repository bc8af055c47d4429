#pragma once

#include <cstddef>
#include <cstdint>

#include "coding.hpp"

namespace texstore {

/// One texel as a shader reads it, so sRGB is linear here. A double holds every format's integers and floats exactly.
struct TexelValue {
  double red = 0;
  double green = 0;
  double blue = 0;
  double alpha = 1;
  double depth = 0;
  double stencil = 0;

  friend constexpr bool operator==(const TexelValue&, const TexelValue&) = default;
};

using Texel = TexelValue;

namespace detail {

/// The component's value in a texel. sRGB stays encoded.
TEXSTORE_DETAIL_INLINE constexpr double value_at(const Component& component, const std::byte* texel) {
  const std::byte* at = texel + component.offset;
  return value_in(component, component.word_bytes == 1   ? word_at<std::uint8_t>(at)
                             : component.word_bytes == 2 ? word_at<std::uint16_t>(at)
                                                         : word_at<std::uint32_t>(at));
}

/// What a shader reads in each channel.
constexpr void load_channels(const Coding& coding, const std::byte* texel, double (&channels)[4]) {
  for (int i = 0; i < 4; ++i) {
    const double value = value_at(coding.sampled[i], texel);
    channels[i] = coding.sampled[i].srgb ? linear_value(coding.sampled[i], value) : value;
  }
}

/// Writes a whole texel from a value for each of the transfer's components, with sRGB already encoded.
constexpr void store_components(const Coding& coding, const double (&values)[4], std::byte* texel) {
  const Component* components = coding.components;
  if (components[0].shares_exponent) {
    return put_word(
        texel, shared_exponent_word(within_format(components[0], values[0]), within_format(components[1], values[1]),
                                    within_format(components[2], values[2])));
  }
  std::uint32_t words[4] = {};
  for (int i = 0; i < coding.count; ++i) {
    const std::size_t offset = components[i].offset;
    words[offset / 4] |= word_for(components[i], values[i]) << offset % 4 * 8;
  }
  for (std::size_t i = 0; i < coding.bytes; ++i) texel[i] = static_cast<std::byte>(words[i / 4] >> i % 4 * 8 & 0xFF);
}

constexpr void store_channels(const Coding& coding, const double (&channels)[4], std::byte* texel) {
  double values[4] = {};
  for (int i = 0; i < coding.count; ++i) {
    const int channel = coding.channels[i];
    const double value = coding.stored[i] ? channels[channel] : channel == alpha_channel ? 1 : 0;
    values[i] = coding.components[i].srgb ? encoded_value(coding.components[i], value) : value;
  }
  store_components(coding, values, texel);
}

/// For an uncompressed pair that check_texel_format accepts.
constexpr TexelValue load_texel(TexelFormat texels, const std::byte* texel) {
  double channels[4] = {};
  load_channels(Coding(texels), texel, channels);
  if (has_colour(info(texels.format))) return {channels[0], channels[1], channels[2], channels[3]};
  return {.depth = channels[depth_channel], .stencil = channels[stencil_channel]};
}

constexpr void store_texel(TexelFormat texels, const TexelValue& value, std::byte* texel) {
  const bool colour = has_colour(info(texels.format));
  store_channels(Coding(texels),
                 {colour ? value.red : value.depth, colour ? value.green : value.stencil, value.blue, value.alpha},
                 texel);
}

}  // namespace detail
}  // namespace texstore
