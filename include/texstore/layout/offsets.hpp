#pragma once

#include <cstdint>

#include "desc.hpp"

namespace texstore::detail {

/// Where each level starts, as the sum of two neighbours, modulo 2^64. In a packed chain those are the bytes of the
/// even and of the odd levels before it, which a vector can add up side by side.
struct LevelOffsets {
  std::uint64_t part[level_limit + 1];

  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr std::uint64_t operator[](std::int32_t level) const {
    return part[level] + part[level + 1];
  }

  constexpr void assign(std::int32_t levels, const std::uint64_t* offsets) {
    part[0] = 0;
    for (std::int32_t level = 0; level < levels; ++level) part[level + 1] = offsets[level] - part[level];
  }

  /// Adds `start` to each offset, and `gap` once for the level itself and once for each before it.
  constexpr void shift(std::int32_t levels, std::uint64_t start, std::uint64_t gap = 0) {
    std::uint64_t added = 0;  // to the level's first part
    for (std::int32_t level = 0; level < levels; ++level) {
      start += gap;
      added = start - added;
      part[level + 1] += added;
    }
  }
};

/// Those two sums, while levels are being placed one after another.
struct StepSums {
  std::uint64_t latest = 0;  // of the last step and every second one before it
  std::uint64_t other = 0;

  constexpr void append(std::uint64_t step) { *this = {other + step, latest}; }
};

}  // namespace texstore::detail
