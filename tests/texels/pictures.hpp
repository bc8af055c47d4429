#pragma once

#include <cstring>
#include <texstore/texels.hpp>

#include "../support/check.hpp"
#include "../support/random.hpp"

namespace test {

/// A layout with its bytes.
struct Pixels {
  Layout layout;
  Bytes bytes;

  [[nodiscard]] TexelValue at(int x, int y = 0, int z = 0, ImageIndex index = {}) const {
    return must(read_texel(layout, bytes, index, x, y, z));
  }

  template <class Word>
  [[nodiscard]] std::vector<Word> words() const {
    std::vector<Word> words(bytes.size() / sizeof(Word));
    std::memcpy(words.data(), bytes.data(), bytes.size());
    return words;
  }
};

/// What padding and unwritten texels hold.
inline constexpr std::uint8_t untouched = 0xCD;

inline Pixels blank_pixels(const Desc& desc, const Packing& packing = {}) {
  const Layout layout = must(layout_of(desc, packing));
  return {layout, zeros(layout.size_bytes(), untouched)};
}

inline Pixels random_pixels(Random& random, const Desc& desc, const Packing& packing = {}) {
  const Layout layout = must(layout_of(desc, packing));
  return {layout, random.bytes(layout.size_bytes())};
}

/// One row of texels.
template <class Word>
Pixels row_of_words(Format format, const std::vector<Word>& words, Transfer transfer = {}) {
  const auto texel_bytes = must(layout_of({.format = format}, {.transfer = transfer})).size_bytes();
  const auto width = static_cast<int>(words.size() * sizeof(Word) / texel_bytes);
  Pixels pixels = blank_pixels({.format = format, .width = width}, {.transfer = transfer});
  std::memcpy(pixels.bytes.data(), words.data(), pixels.bytes.size());
  return pixels;
}

inline Pixels converted(const Pixels& from, Format format, const Packing& packing = {},
                        const ConvertOptions& options = {}) {
  Desc desc = from.layout.desc();
  desc.format = format;
  Pixels to = blank_pixels(desc, packing);
  must(convert_pixels(from.layout, from.bytes, to.layout, to.bytes, options));
  return to;
}

template <class Keep>
std::vector<Format> formats_where(const Keep& keep) {
  std::vector<Format> formats;
  for (const Format format : all_formats()) {
    if (keep(format)) formats.push_back(format);
  }
  return formats;
}

inline std::vector<Format> uncompressed_formats() {
  return formats_where([](Format format) { return !info(format).compressed; });
}

/// BC1 to BC7, ETC and EAC.
inline std::vector<Format> decodable_formats() {
  return formats_where([](Format format) {
    const std::string_view name = info(format).short_name;
    return name.starts_with("bc") || name.starts_with("etc") || name.starts_with("eac");
  });
}

/// Every pair that an uncompressed format's texels can come in.
inline std::vector<Transfer> transfers_of(Format format) {
  std::vector<Transfer> pairs;
  for (const auto& pixels : detail::pixel_formats) {
    if (pixels.kind != detail::kind_of(info(format))) continue;
    for (const auto& type : detail::pixel_types) {
      if (layout_of({.format = format}, {.transfer = {pixels.value, type.value}}))
        pairs.push_back({pixels.value, type.value});
    }
  }
  return pairs;
}

/// Calls `visit(index, x, y, z, extent)` for every texel.
template <class Visit>
void for_each_texel(const Layout& layout, const Visit& visit) {
  for (const Image image : layout.images()) {
    for (int z = 0; z < image.extent.depth; ++z) {
      for (int y = 0; y < image.extent.height; ++y) {
        for (int x = 0; x < image.extent.width; ++x) visit(image.index, x, y, z, image.extent);
      }
    }
  }
}

}  // namespace test
