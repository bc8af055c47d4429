#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "../core/swizzle.hpp"

namespace texstore {

enum class Container : std::uint8_t { ktx, ktx2, dds };

/// What stands between a file's bytes and its pixels.
enum class Encoding : std::uint8_t { none, big_endian, zstd, zlib };

/// Which way the picture's axes run. The default has the first texel at the top left front, as DDS always has.
struct Orientation {
  bool x_left = false;
  bool y_up = false;
  bool z_out = false;

  friend constexpr bool operator==(const Orientation&, const Orientation&) = default;
};

/// What a file says about how to use its pixels.
struct Metadata {
  Swizzle swizzle = {};
  Orientation orientation = {};
  bool premultiplied_alpha = false;
  bool generate_mipmaps = false;  ///< The file holds level 0, and asks for the rest to be generated.
  bool astc_hdr = false;  ///< KTX2 marks the blocks as HDR. GL has one format for both, and needs the HDR extension.

  friend constexpr bool operator==(const Metadata&, const Metadata&) = default;
};

/// One KTX key/value pair. A text value usually ends with a NUL, which is part of it.
struct KeyValue {
  std::string_view key;
  std::span<const std::byte> value;
};

/// The readers and writers refuse a texture past any of these.
namespace file_limits {
inline constexpr std::uint32_t max_side = 1U << 18;
inline constexpr std::uint32_t max_layers = 1U << 16;
inline constexpr std::uint64_t max_decoded_bytes = std::uint64_t{1} << 34;
}  // namespace file_limits

}  // namespace texstore
