#pragma once

#include "lanes.hpp"

#if !defined(TEXSTORE_DETAIL_SSE2) && !defined(TEXSTORE_DETAIL_NEON)
// The lanes of lanes.hpp, one after another. The fixed count still spares the divisions and the mispredicted exit.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "portable";

inline std::uint32_t lane_area(const LaneChain& chain, std::int32_t lane) {
  const std::uint32_t shift = lane_tables.by_level_count[chain.levels].multiplier[lane];
  const auto blocks = [&](std::int32_t side, const LaneDivisor& divisor) {
    return ((static_cast<std::uint32_t>(2 * side) * shift >> 16) * divisor.reciprocal[0] >> 16) + 1;
  };
  return blocks(chain.width, *chain.across) * blocks(chain.height, *chain.down);
}

inline std::uint32_t lane_blocks(const LaneChain& chain) {
  std::uint32_t blocks = 0;
  for (std::int32_t lane = 0; lane < lane_count; ++lane) blocks += lane_area(chain, lane);
  return blocks;
}

inline void lane_offsets(const LaneChain& chain, std::uint32_t scale, std::uint64_t* offsets) {
  std::uint64_t before = 0;
  for (std::int32_t lane = 0; lane < lane_count; ++lane) {
    offsets[lane] = before * scale;
    before += lane_area(chain, lane);
  }
}

}  // namespace texstore::detail
#endif
