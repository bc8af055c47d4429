#pragma once

#include <cstdint>
#include <type_traits>

#include "geometry.hpp"
#include "lanes_neon.hpp"
#include "lanes_portable.hpp"
#include "lanes_sse2.hpp"

#if defined(__GNUC__)
#define TEXSTORE_DETAIL_OUTLINE [[gnu::noinline]]
#define TEXSTORE_DETAIL_INLINE [[gnu::always_inline]]
#else
#define TEXSTORE_DETAIL_OUTLINE
#define TEXSTORE_DETAIL_INLINE
#endif

namespace texstore {
namespace detail {

// A function of its own, because clang warns about the real one in the initializer of a const bool.
constexpr bool constant_evaluated() { return std::is_constant_evaluated(); }

constexpr LaneChain lane_chain(const Desc& desc, const Block& block) {
  return {desc.width, desc.height, desc.levels, &lane_tables.by_block_side[block.width],
          &lane_tables.by_block_side[block.height]};
}

/// Whether the lanes can take the chain. A yes also proves the format, width, height and levels valid.
TEXSTORE_DETAIL_INLINE constexpr bool fits_lanes(const Desc& desc, const FormatRow& candidate) {
  const LaneChain chain = lane_chain(desc, candidate.info.block);
  const auto width = static_cast<std::uint32_t>(desc.width);
  const auto height = static_cast<std::uint32_t>(desc.height);
  const std::uint32_t last_level = static_cast<std::uint32_t>(desc.levels) - 1;
  return candidate.format == desc.format && has_plain_blocks(candidate.codec) && width - 1 < chain.across->limit &&
         height - 1 < chain.down->limit && last_level < lane_count && (width | height) >> last_level != 0;
}

constexpr bool is_plain_2d(const Desc& desc) {
  return desc.target == Target::texture_2d && desc.depth == 1 && desc.layers == 1 && desc.samples == 1;
}

TEXSTORE_DETAIL_INLINE inline std::uint64_t lane_chain_bytes(const Desc& desc, const Block& block) {
  const std::uint32_t blocks =
      lane_blocks(lane_chain(desc, block)) - static_cast<std::uint32_t>(lane_count - desc.levels);
  return blocks * wide(block.bytes);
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

TEXSTORE_DETAIL_OUTLINE constexpr std::uint64_t general_size_bytes(const Desc& desc) {
  const TargetInfo& target = info(desc.target);
  const FormatRow& format = row_of(desc.format);
  if (!has_geometry(desc, target, format)) return 0;
  const bool lanes = desc.depth == 1 && !constant_evaluated() && fits_lanes(desc, format);
  const std::uint64_t chain =
      lanes ? lane_chain_bytes(desc, format.info.block) : loop_chain_bytes(desc, format.info.block);
  const std::uint64_t total = multiply(chain, wide(desc.layers) * wide(target.faces) * wide(desc.samples));
  return total == overflowed ? 0 : total;
}

}  // namespace detail

/// The tight total of all images, or 0 where layout_of refuses.
TEXSTORE_DETAIL_INLINE constexpr std::uint64_t size_bytes(const Desc& desc) {
  if (!std::is_constant_evaluated()) {
    const detail::FormatRow& format = detail::candidate_row(desc.format);
    if (detail::is_plain_2d(desc) && detail::fits_lanes(desc, format)) [[likely]] {
      return detail::lane_chain_bytes(desc, format.info.block);
    }
  }
  return detail::general_size_bytes(desc);
}

}  // namespace texstore
