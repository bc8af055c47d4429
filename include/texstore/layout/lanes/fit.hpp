#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "../packing.hpp"
#include "lanes.hpp"

// Which textures the lanes take. A yes proves a description or a packing valid, so the checks that explain a refusal
// run only after a no. tests/layout/lanes_test.cpp holds the two against each other.
namespace texstore::detail {

/// A Desc as four words of two counts each, so that one mask tests both against powers of two.
using DescWords = Table<std::uint64_t, 4>;
enum class CountPair : std::size_t { depth_and_layers = 2, levels_and_samples = 3 };

/// Both counts less 1. One that was less than 1 sets a bit that no mask allows, whatever it does to its neighbour.
TEXSTORE_DETAIL_INLINE constexpr std::uint64_t less_one(const Desc& desc, CountPair pair) {
  const auto index = static_cast<std::size_t>(pair);
  std::uint64_t word = 0;
  if (std::is_constant_evaluated()) {
    word = __builtin_bit_cast(DescWords, desc).row[index];
  } else {
    std::memcpy(&word, reinterpret_cast<const char*>(&desc) + index * sizeof word, sizeof word);
  }
  return word - 0x1'0000'0001;
}

/// The bits that a target's counts must not have. They keep a level's images, and a texel's bytes, within 16 bits.
struct LaneTarget {
  std::uint64_t depth_and_layers;
  std::uint64_t levels_and_samples;
  std::uint32_t height;
  std::uint32_t width_xor_height;
  Target target;
  std::uint32_t faces;
};

/// An empty row matches nothing, as the key of Target{} is a real target's.
inline constexpr auto lane_targets = [] {
  Table<LaneTarget, target_key_count> table;
  for (const TargetRow& row : target_rows) {
    const TargetInfo& kind = row.info;
    const std::int32_t layers = kind.faces == 6 ? 8192 : 32768;
    const Desc most = {.depth = kind.dimensions > 2 ? 1 << 30 : 1,
                       .layers = kind.layered ? layers : 1,
                       .levels = kind.mipmapped ? 32 : 1,
                       .samples = kind.multisample ? 1024 : 1};
    table.row[key_of(row.target)] = {~less_one(most, CountPair::depth_and_layers),
                                     ~less_one(most, CountPair::levels_and_samples),
                                     kind.dimensions > 1 ? 0 : ~1U,
                                     kind.faces == 6 ? ~0U : 0,
                                     row.target,
                                     static_cast<std::uint32_t>(kind.faces)};
  }
  return table;
}();

/// A description with the only rows that can be its own.
struct LaneFit {
  const Desc& desc;
  const LaneFormat& format = lane_format(desc.format);
  const LaneTarget& target = lane_targets.row[key_of(desc.target)];

  /// Whether the lanes take the whole chain.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr bool whole() const {
    return sides() < format.limit && has_regular_counts();
  }

  /// The level from which they take it, or level_limit where they cannot, or where its size might overflow.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr std::int32_t first_level(std::int32_t row_alignment = 1) const {
    if (!has_regular_counts()) return level_limit;
    if (sides() < format.limit) return 0;
    const std::uint64_t area = (wide(desc.width) + wide(row_alignment)) * wide(desc.height);
    const std::uint64_t texels = multiply(area, wide(desc.depth) * wide(desc.layers * desc.samples));
    if (sides() >= 1U << 28 || texels >= std::uint64_t{1} << 52) return level_limit;
    return lesser(bit_count(sides()) + 1 - bit_count(format.limit), desc.levels);
  }

  /// Below a power of two when every side is between 1 and that.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr std::uint32_t sides() const {
    return static_cast<std::uint32_t>((wide(desc.width) - 1) | (wide(desc.height) - 1) | (wide(desc.depth) - 1));
  }

  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr bool has_regular_counts() const {
    const auto width = static_cast<std::uint32_t>(desc.width);
    const auto height = static_cast<std::uint32_t>(desc.height);
    return format.format == desc.format && target.target == desc.target &&
           (less_one(desc, CountPair::depth_and_layers) & target.depth_and_layers) == 0 &&
           (less_one(desc, CountPair::levels_and_samples) & target.levels_and_samples) == 0 &&
           (height & target.height) == 0 && ((width ^ height) & target.width_xor_height) == 0 &&
           (width | height | static_cast<std::uint32_t>(desc.depth)) >> (desc.levels - 1) != 0;
  }
};

/// Whether the order and the alignments are valid, and too modest to cause an overflow.
TEXSTORE_DETAIL_INLINE constexpr bool fits_lanes(const Packing& packing) {
  return packing.order <= Order::smallest_first && packing.row_alignment > 0 &&
         ((wide(packing.image_alignment) - 1) | (wide(packing.level_alignment) - 1)) < 1 << 21;
}

}  // namespace texstore::detail
