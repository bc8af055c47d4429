#pragma once

#include <cstdint>
#include <type_traits>

#include "../core/hints.hpp"
#include "geometry.hpp"
#include "lanes/chain.hpp"

namespace texstore {
namespace detail {

/// The levels that are too large for the lanes one by one, and the rest in them.
TEXSTORE_DETAIL_OUTLINE constexpr std::uint64_t general_size_bytes(const Desc& desc) {
  LaneFit fit = {desc};
  const std::int32_t first = fit.first_level();
  if (first == level_limit && !has_geometry(desc)) return 0;
  bool lanes = first != level_limit;
  if (std::is_constant_evaluated()) lanes = false;
  const Block& block = info(desc.format).block;
  std::uint64_t chain = 0;
  for (std::int32_t level = 0; level < (lanes ? first : desc.levels); ++level) {
    chain = add(chain, level_rows(desc, block, 1, level).tight_bytes());
  }
  const std::uint64_t total = multiply(chain, wide(desc.layers) * wide(fit.target.faces));
  return total == overflowed ? 0 : total + (lanes ? lane_size_bytes(fit, first) : 0);
}

/// All three sides in the lanes. A compiler that knows the target drops half of the checks.
template <bool Volume>
TEXSTORE_DETAIL_OUTLINE std::uint64_t solid_size_bytes(const Desc& desc, const LaneFormat& format) {
  LaneFit fit = {desc, format, lane_targets.row[key_of(Volume ? Target::texture_3d : desc.target)]};
  if (fit.whole()) [[likely]]
    return lane_size_bytes(fit, 0);
  return general_size_bytes(desc);
}

}  // namespace detail

/// The tight total of all images, or 0 where layout_of refuses.
TEXSTORE_DETAIL_INLINE constexpr std::uint64_t size_bytes(const Desc& desc) {
  if (std::is_constant_evaluated()) return detail::general_size_bytes(desc);
  // Only the sides that differ are worked out. No table is needed to say which, so a wrong guess is soon put right.
  detail::LaneFit fit = {desc};
  if (desc.depth != 1) [[unlikely]]
    return detail::solid_size_bytes<true>(desc, fit.format);
  if (desc.width == desc.height) {
    if (fit.square()) [[likely]]
      return detail::square_size_bytes(fit);
  } else if (fit.oblong()) [[likely]] {
    return detail::oblong_size_bytes(fit);
  }
  return detail::solid_size_bytes<false>(desc, fit.format);
}

}  // namespace texstore
