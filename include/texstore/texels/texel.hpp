#pragma once

#include <cstddef>
#include <cstdint>

#include "columns.hpp"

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

namespace detail {

/// What a shader reads. For an uncompressed pair that check_texel_format accepts.
constexpr TexelValue load_texel(ClientFormat texels, const std::byte* texel) {
  const Coding coding(texels);
  double channels[4] = {};
  for (int i = 0; i < 4; ++i) {
    load_column(coding.sampled[i], texel, coding.bytes, {&channels[i], 1});
    if (coding.sampled[i].srgb) channels[i] = linear_value(coding.sampled[i], channels[i]);
  }
  if (has_colour(info(texels.format))) return {channels[0], channels[1], channels[2], channels[3]};
  return {.depth = channels[depth_channel], .stencil = channels[stencil_channel]};
}

constexpr void store_texel(ClientFormat texels, const TexelValue& value, std::byte* texel) {
  const Coding coding(texels);
  const bool colour = has_colour(info(texels.format));
  const double channels[] = {colour ? value.red : value.depth, colour ? value.green : value.stencil, value.blue,
                             value.alpha};
  double values[4] = {};
  for (int i = 0; i < coding.count; ++i) {
    const int channel = coding.channels[i];
    values[i] = coding.stored[i] ? channels[channel] : channel == alpha_channel ? 1 : 0;
    if (coding.components[i].srgb) values[i] = encoded_value(coding.components[i], values[i]);
  }
  store_columns(coding, values, 1, texel);
}

}  // namespace detail
}  // namespace texstore
