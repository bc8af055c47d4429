#pragma once

#include <cstdint>
#include <type_traits>

#include "../core/hints.hpp"
#include "geometry.hpp"
#include "lanes/neon.hpp"
#include "lanes/portable.hpp"
#include "lanes/sse2.hpp"

namespace texstore {
namespace detail {

constexpr bool is_plain_2d(const Desc& desc) {
  const std::uint64_t depth_and_layers = wide(desc.depth) | wide(desc.layers) << 32;  // one load and one test
  return desc.target == Target::texture_2d && depth_and_layers == 0x1'0000'0001 && desc.samples == 1;
}

/// Takes off the one block that each unused lane counts.
constexpr std::uint64_t lane_bytes(std::uint64_t blocks, const Desc& desc, const LaneFormat& format) {
  return (blocks + wide(desc.levels) - lane_count) * format.bytes;
}

/// The bytes of one image at every level, by the plain loop.
constexpr std::uint64_t loop_chain_bytes(const Desc& desc, const Block& block) {
  std::uint64_t blocks = 0;
  for (std::int32_t level = 0; level < desc.levels; ++level) {
    const std::uint64_t area = blocks_along(shrink(desc.width, level), block.width, block.min_count) *
                               blocks_along(shrink(desc.height, level), block.height, block.min_count);
    // Flat levels sum to less than 2^63.
    blocks = desc.depth == 1 ? blocks + area
                             : add(blocks, multiply(area, blocks_along(shrink(desc.depth, level), block.depth, 1)));
  }
  return multiply(blocks, wide(block.bytes));
}

constexpr std::uint64_t chain_bytes(const Desc& desc, const Block& block) {
  if (!std::is_constant_evaluated()) {
    const LaneFormat& format = lane_format(desc.format);
    const auto depth = static_cast<std::uint32_t>(desc.depth);
    if (depth <= lane_side_limit && fits_lanes(desc, format, depth)) {
      return lane_bytes(depth == 1 ? lane_blocks(desc, format) : lane_volume_blocks(desc, format), desc, format);
    }
  }
  return loop_chain_bytes(desc, block);
}

TEXSTORE_DETAIL_OUTLINE constexpr std::uint64_t general_size_bytes(const Desc& desc) {
  const TargetInfo& target = info(desc.target);
  const FormatRow& format = row_of(desc.format);
  if (!has_geometry(desc, target, format)) return 0;
  const std::uint64_t total =
      multiply(chain_bytes(desc, format.info.block), wide(desc.layers) * wide(target.faces) * wide(desc.samples));
  return total == overflowed ? 0 : total;
}

}  // namespace detail

/// The tight total of all images, or 0 where layout_of refuses.
TEXSTORE_DETAIL_INLINE constexpr std::uint64_t size_bytes(const Desc& desc) {
  if (!std::is_constant_evaluated()) {
    const detail::LaneFormat& format = detail::lane_format(desc.format);
    if (detail::is_plain_2d(desc) && detail::fits_lanes(desc, format)) [[likely]] {
      return detail::lane_bytes(detail::lane_blocks(desc, format), desc, format);
    }
  }
  return detail::general_size_bytes(desc);
}

}  // namespace texstore
