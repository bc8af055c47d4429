#pragma once

#include "lanes.hpp"

#if !defined(TEXSTORE_DETAIL_SSE2) && !defined(TEXSTORE_DETAIL_NEON)
// The lanes of lanes.hpp, one after another. The fixed count still spares the divisions and the mispredicted exit.
namespace texstore::detail {

inline constexpr const char* lane_instructions = "portable";

/// Blocks along one side. It is written in 16 bits so that a compiler can vectorize it.
inline std::uint16_t lane_side(const Desc& desc, std::int32_t lane, std::int32_t side, std::uint32_t reciprocal) {
  const auto high = [](std::uint16_t a, std::uint16_t b) {
    return static_cast<std::uint16_t>(std::uint32_t{a} * b >> 16);
  };
  const std::uint16_t texels = high(static_cast<std::uint16_t>(2 * side), lane_shifts(desc)[lane]);
  return static_cast<std::uint16_t>(high(texels, static_cast<std::uint16_t>(reciprocal)) + 1);
}

inline std::uint32_t lane_area(const Desc& desc, const LaneFormat& format, std::int32_t lane) {
  return std::uint32_t{lane_side(desc, lane, desc.width, format.across)} *
         lane_side(desc, lane, desc.height, format.down);
}

inline std::uint32_t lane_blocks(const Desc& desc, const LaneFormat& format) {
  std::uint32_t blocks = 0;
  for (std::int32_t lane = 0; lane < lane_count; ++lane) blocks += lane_area(desc, format, lane);
  return blocks;
}

inline std::uint64_t lane_volume_blocks(const Desc& desc, const LaneFormat& format) {
  std::uint64_t blocks = 0;
  for (std::int32_t lane = 0; lane < lane_count; ++lane) {
    blocks += std::uint64_t{lane_area(desc, format, lane)} * lane_side(desc, lane, desc.depth, lane_reciprocal(1));
  }
  return blocks;
}

inline void lane_offsets(const Desc& desc, const LaneFormat& format, std::uint64_t* offsets) {
  std::uint64_t before = 0;
  for (std::int32_t lane = 0; lane < lane_count; ++lane) {
    offsets[lane] = before * format.bytes;
    before += lane_area(desc, format, lane);
  }
}

}  // namespace texstore::detail
#endif
