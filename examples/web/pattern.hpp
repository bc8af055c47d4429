#pragma once

#include <cmath>
#include <cstring>
#include <random>
#include <texstore/texels.hpp>
#include <vector>

#include "../inspect/byte_map.hpp"

// Pixels for a texture that has only a description.

/// Rings on a wheel of colours, which turns with each layer, face and slice.
inline void paint_rings(const texstore::Image& image, int turn, std::byte* texels) {
  const texstore::Extent extent = image.extent;
  const float scale = 2.0F / static_cast<float>(std::max(extent.width, extent.height));
  for (int z = 0; z < extent.depth; ++z) {
    for (int y = 0; y < extent.height; ++y) {
      for (int x = 0; x < extent.width; ++x) {
        const float across = static_cast<float>(2 * x + 1 - extent.width) * scale / 2;
        const float down = static_cast<float>(2 * y + 1 - extent.height) * scale / 2;
        const float hue = std::atan2(down, across) + static_cast<float>(turn + z);
        const float light = 0.75F + 0.25F * std::cos(48 * (across * across + down * down));
        for (const float phase : {0.0F, 2.1F, 4.2F})
          *texels++ = static_cast<std::byte>(light * (150 + 105 * std::cos(hue + phase)));
        *texels++ = std::byte{255};
      }
    }
  }
}

/// Random blocks. Most would be illegal ASTC, so those are made blocks of one colour ("void extent").
inline void paint_noise(const texstore::Layout& layout, std::vector<std::byte>& pixels) {
  std::minstd_rand random;
  for (std::byte& byte : pixels) byte = static_cast<std::byte>(random() >> 8);
  if (!info(layout.desc().format).short_name.starts_with("astc")) return;
  for (const texstore::Image image : layout.images()) {
    const std::uint64_t row = tight_layout(layout).image(image.index.level).row_pitch;
    for (std::uint64_t start = image.offset; start < image.offset + image.size_bytes; start += image.row_pitch) {
      for (std::uint64_t block = start; block < start + row; block += 16)
        std::memcpy(&pixels[static_cast<std::size_t>(block)], "\xFC\xFD\xFF\xFF\xFF\xFF\xFF\xFF", 8);
    }
  }
}

/// Fills the layout with rings, and says so; or, where that would need an encoder, with noise.
inline const char* paint(const texstore::Layout& layout, std::vector<std::byte>& pixels) {
  using namespace texstore;
  pixels.resize(static_cast<std::size_t>(layout.size_bytes()));
  const FormatInfo& format = info(layout.desc().format);
  if (!format.compressed) {
    const bool light =
        format.srgb || format.component_type == ComponentType::sfloat || format.component_type == ComponentType::ufloat;
    Desc desc = layout.desc();
    desc.format = light ? Format::srgb8_alpha8 : Format::rgba8;
    const Layout source = *layout_of(desc);
    std::vector<std::byte> rings(static_cast<std::size_t>(source.size_bytes()));
    int turn = 0;
    for (const Image image : source.images()) {
      if (image.index.level == 0) paint_rings(image, turn++, rings.data() + image.offset);
    }
    if (build_mipmaps(source, rings) && convert_pixels(source, rings, layout, pixels))
      return "The pixels are a test pattern.";
  }
  paint_noise(layout, pixels);
  return "The pixels are random, as a colour pattern cannot be converted to this format.";
}
