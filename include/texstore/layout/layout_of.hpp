#pragma once

#include <cstdint>
#include <type_traits>

#include "../core/result.hpp"
#include "layout.hpp"
#include "size.hpp"

namespace texstore {
namespace detail {

/// The only code that writes a Layout, and the library's view of its private facts.
struct LayoutAccess {
  static constexpr const Block& block(const Layout& layout) { return layout.block_; }
  static constexpr bool encoded(const Layout& layout) { return layout.encoded_; }
  static constexpr void set_encoded(Layout& layout, bool encoded) { layout.encoded_ = encoded; }
  static constexpr std::uint64_t stride(const Layout& layout, const Image& image) { return layout.stride_of(image); }
  static constexpr std::uint64_t level_span(const Layout& layout, std::int32_t level) {
    return layout.level_span(level);
  }

  /// Puts each level where a container has it.
  static constexpr void place(Layout& layout, const std::uint64_t (&offsets)[level_limit]) {
    for (std::int32_t level = 0; level < layout.desc_.levels; ++level) layout.offsets_[level] = offsets[level];
    layout.find_end();
  }

  /// For a description that has geometry. The size is `overflowed` where it does not fit.
  static constexpr void arrange(Layout& layout, const Desc& desc, const Packing& packing) {
    layout.desc_ = desc;
    layout.packing_ = packing;
    layout.block_ = block_of(info(desc.format), packing.transfer);
    layout.faces_ = static_cast<std::int16_t>(info(desc.target).faces);
    const std::uint64_t alignment = least_common_multiple(wide(packing.image_alignment), wide(packing.level_alignment));
    const bool chains = packing.order == Order::layer_major;
    std::uint64_t end = 0;
    for (std::int32_t step = 0; step < desc.levels; ++step) {
      const std::int32_t level = packing.order == Order::smallest_first ? desc.levels - 1 - step : step;
      layout.offsets_[level] = align_up(end, alignment);
      end = add(layout.offsets_[level], chains ? layout.shape_of(level).size_bytes : layout.level_span(level));
    }
    if (chains) {
      layout.chain_stride_ = align_up(end, alignment);
      end = add(end, multiply(image_count(desc) - 1, layout.chain_stride_));
    }
    layout.end_ = end;
  }

  /// The same for a tight 2D chain that fits the lanes.
  TEXSTORE_DETAIL_INLINE static Layout arranged_in_lanes(const Desc& desc, const LaneFormat& format) {
    Layout layout(desc, format_rows[candidate_index(desc.format)].info.block);
    lane_offsets(desc, format, layout.offsets_);
    const std::uint64_t end = layout.offsets_[desc.levels];
    layout.end_ = end;
    TEXSTORE_DETAIL_UNROLL
    for (std::int32_t level = lane_count; level < level_limit; ++level) layout.offsets_[level] = end;
    return layout;
  }
};

TEXSTORE_DETAIL_OUTLINE constexpr Result<Layout> general_layout_of(const Desc& desc, const Packing& packing) {
  Verdict verdict;
  check_geometry(verdict, desc);
  check_packing(verdict, packing, info(desc.format));
  if (!verdict) return verdict;
  Layout layout;
  LayoutAccess::arrange(layout, desc, packing);
  if (layout.size_bytes() == overflowed) return refuse(Rule::size_overflow, "the texture");
  return layout;
}

}  // namespace detail

/// Refuses only what has no geometry; validate says whether a GL can hold it.
TEXSTORE_DETAIL_INLINE constexpr Result<Layout> layout_of(const Desc& desc, const Packing& packing = {}) {
  if (!std::is_constant_evaluated()) {
    const detail::LaneFormat& format = detail::lane_format(desc.format);
    if (packing == Packing{} && detail::is_plain_2d(desc) && detail::fits_lanes(desc, format)) {
      return {detail::InPlace{}, [&] { return detail::LayoutAccess::arranged_in_lanes(desc, format); }};
    }
  }
  return detail::general_layout_of(desc, packing);
}

}  // namespace texstore
