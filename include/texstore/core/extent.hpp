#pragma once

#include <cstdint>

namespace texstore {

/// A size in texels.
struct Extent {
  std::int32_t width = 1;
  std::int32_t height = 1;
  std::int32_t depth = 1;

  friend constexpr bool operator==(const Extent&, const Extent&) = default;
};

/// A run of bytes in a buffer or a file.
struct ByteRange {
  std::uint64_t offset = 0;
  std::uint64_t size_bytes = 0;

  friend constexpr bool operator==(const ByteRange&, const ByteRange&) = default;
};

}  // namespace texstore
