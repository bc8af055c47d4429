#pragma once

#include <cstdint>

#include "layout.hpp"

namespace texstore::detail {

/// Fills in a layout from its description and its packing. A level starts at the sum of the steps of those before it.
class Arranger {
 public:
  /// The definition, for anything valid and in constant expressions. The layout's size may be `overflowed`.
  static constexpr Layout by_loop(const Desc& desc, const Packing& packing, std::int32_t first_lane_level) {
    Layout layout;
    describe(layout, desc, packing);
    const Block block = block_of(info(desc.format), packing.transfer);
    layout.block_bytes_ = static_cast<std::uint8_t>(block.bytes);
    layout.first_lane_level_ = static_cast<std::int8_t>(first_lane_level);
    layout.faces_ = static_cast<std::uint8_t>(info(desc.target).faces);
    const Spacing spacing = spacing_of(packing, layout.images_per_level());
    const bool plain =
        (spacing.image | spacing.level | spacing.images) == 1;  // which spares a compiler four calls a level
    std::uint64_t total = 0;
    for (std::int32_t place = 0; place < desc.levels; ++place) {
      const std::int32_t level = packing.order == Order::smallest_first ? desc.levels - 1 - place : place;
      const Rows rows = level_rows(desc, block, spacing.row, level);
      layout.offsets_[level] = total;
      total = add(total, plain ? rows.tight_bytes() : spacing.step(rows.tight_bytes()));
      if (const std::int32_t lane = level - first_lane_level; lane >= 0) {
        layout.rows_.pitch[lane] = static_cast<std::uint32_t>(rows.bytes);
        layout.rows_.count[lane] = static_cast<std::uint16_t>(rows.count);
        layout.rows_.slices[lane] = static_cast<std::uint16_t>(rows.slices);
      }
    }
    finish(layout, spacing, total);
    return layout;
  }

  // Either of these two comes before in_lanes.
  static Layout described(const Desc& desc, const Packing& packing) { return {desc, packing}; }
  static constexpr void describe(Layout& layout, const Desc& desc, const Packing& packing) {
    layout.desc_ = desc;
    layout.packing_ = packing;
  }

  /// False for what the lanes do not take, which includes all that is invalid.
  TEXSTORE_DETAIL_OUTLINE static bool in_lanes(Layout& layout) {
    // The code is the same, but a compiler that knows the level to be 0 drops much of it.
    LaneFit fit = {layout.desc_};
    return fit.whole() ? from_level(0, layout, fit) : from_later_level(layout);
  }

 private:
  TEXSTORE_DETAIL_OUTLINE static bool from_later_level(Layout& layout) {
    LaneFit fit = {layout.desc_};
    const std::int32_t first = fit.first_level(layout.packing_.row_alignment);
    return first != level_limit && from_level(first, layout, fit);
  }

  /// Gives the layout the texel of the client's own transfer, unless that is refused.
  TEXSTORE_DETAIL_OUTLINE static bool takes_transfer(Layout& layout) {
    const PixelFormat& format = pixel_format(layout.packing_.transfer.format);
    const PixelType& type = pixel_type(layout.packing_.transfer.type);
    layout.block_bytes_ = static_cast<std::uint8_t>(texel_bytes(format, type));
    return format.value != 0 && type.value != 0 && is_pair(format, type) && !info(layout.desc_.format).compressed;
  }

  TEXSTORE_DETAIL_INLINE static bool from_level(std::int32_t first, Layout& layout, LaneFit fit) {
    layout.first_lane_level_ = static_cast<std::int8_t>(first);
    layout.faces_ = static_cast<std::uint8_t>(fit.target.faces);
    layout.block_bytes_ = fit.format.bytes;
    if ((layout.packing_.transfer.format | layout.packing_.transfer.type) != 0 && !takes_transfer(layout))
        [[unlikely]] {
      return false;
    }
    if (!fits_lanes(layout.packing_)) return false;
    Spacing spacing = spacing_of(layout.packing_, wide(fit.desc.layers) * fit.target.faces);
    std::uint64_t steps[lane_count];
    lane_steps(fit, first, layout.block_bytes_, spacing, layout.rows_, steps);

    std::uint64_t total = 0;
    // By reference, so that the load can follow the store and join the addition.
    const auto append = [&](std::int32_t level, const std::uint64_t& step) {
      layout.offsets_[level] = total;
      total += step;
    };
    if (layout.packing_.order == Order::smallest_first) {
      TEXSTORE_DETAIL_UNROLL
      for (std::int32_t lane = lane_levels - 1; lane >= 0; --lane) append(first + lane, steps[lane]);
      for (std::int32_t level = first - 1; level >= 0; --level) append(level, large_step(layout, spacing, level));
    } else {
      for (std::int32_t level = 0; level < first; ++level) append(level, large_step(layout, spacing, level));
      TEXSTORE_DETAIL_UNROLL
      for (std::int32_t lane = 0; lane < lane_levels; ++lane) append(first + lane, steps[lane]);
    }
    finish(layout, spacing, total);
    return true;
  }

  TEXSTORE_DETAIL_INLINE static std::uint64_t large_step(const Layout& layout, Spacing spacing, std::int32_t level) {
    return spacing.step(level_rows(layout.desc_, layout.block(), spacing.row, level).tight_bytes());
  }

  /// `total` is the sum of the steps, so it includes any padding after the last image.
  TEXSTORE_DETAIL_INLINE static constexpr void finish(Layout& layout, Spacing spacing, std::uint64_t total) {
    const Order order = layout.packing_.order;
    layout.chain_stride_ = order == Order::layer_major ? total : 0;
    if (spacing.image == 1 && spacing.level == 1) {
      layout.end_ = order == Order::layer_major ? multiply(total, layout.images_per_level()) : total;
    } else {
      const std::int32_t last = order == Order::smallest_first ? 0 : layout.desc_.levels - 1;
      layout.end_ = add(layout.offsets_[last], layout.level_span(last));
    }
  }
};

}  // namespace texstore::detail
