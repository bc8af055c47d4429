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
    // With nothing to pad or to overflow, a compiler is spared six calls a level.
    const bool packed = (spacing.row | spacing.image | spacing.level) == 1 && first_lane_level != level_limit;
    const bool backward = packing.order == Order::smallest_first;
    std::uint64_t total = 0;
    for (std::int32_t place = 0; place < desc.levels; ++place) {
      const std::int32_t level = backward ? desc.levels - 1 - place : place;
      const Rows rows = level_rows(desc, block, spacing.row, level);
      layout.offsets_.part[backward ? level : level + 1] = total - layout.offsets_.part[backward ? level + 1 : level];
      total = packed ? total + rows.bytes * rows.count * rows.slices * spacing.images
                     : add(total, spacing.step(rows.tight_bytes()));
      if (const std::int32_t lane = level - first_lane_level; lane >= 0) {
        layout.rows_.pitch[lane] = static_cast<std::uint32_t>(rows.bytes);
        layout.rows_.count[lane] = static_cast<std::uint16_t>(rows.count);
        layout.rows_.slices[lane] = static_cast<std::uint16_t>(rows.slices);
      }
    }
    layout.chain_stride_ = packing.order == Order::layer_major ? total : 0;
    const std::int32_t last = backward ? 0 : desc.levels - 1;
    layout.end_ =
        packed && packing.order != Order::layer_major ? total : add(layout.offsets_[last], layout.level_span(last));
    return layout;
  }

  // Either of these two comes before in_lanes.
  static Layout described(const Desc& desc, const Packing& packing) { return {desc, packing}; }
  static constexpr void describe(Layout& layout, const Desc& desc, const Packing& packing) {
    layout.desc_ = desc;
    layout.packing_ = packing;
  }

  /// False for what the lanes do not take, which includes all that is invalid or might overflow.
  TEXSTORE_DETAIL_OUTLINE static bool in_lanes(Layout& layout) {
    LaneFit fit = {layout.desc_};
    if (!fit.whole()) [[unlikely]]
      return from_later_level(layout);
    return is_plain(layout.packing_) ? from_level_0<true>(layout, fit.format, fit.target)
                                     : from_level_0<false>(layout, fit.format, fit.target);
  }

 private:
  // All run the same code, but a compiler that knows the level to be 0, or the packing to be plain, drops much of it.
  template <bool Plain>
  TEXSTORE_DETAIL_OUTLINE static bool from_level_0(Layout& layout, const LaneFormat& format, const LaneTarget& target) {
    return from_level(0, Plain, layout, {layout.desc_, format, target});
  }

  TEXSTORE_DETAIL_OUTLINE static bool from_later_level(Layout& layout) {
    LaneFit fit = {layout.desc_};
    const std::int32_t first = fit.first_level(layout.packing_.row_alignment);
    return first != level_limit && from_level(first, is_plain(layout.packing_), layout, fit);
  }

  TEXSTORE_DETAIL_INLINE static bool from_level(std::int32_t first, bool plain, Layout& layout, LaneFit fit) {
    const Packing& packing = layout.packing_;
    const Order order = packing.order;
    const std::int32_t block_bytes = plain ? fit.format.bytes : lane_block_bytes(fit, packing);
    if (order > Order::smallest_first || packing.row_alignment < 1 || (!plain && block_bytes == 0)) [[unlikely]]
      return false;
    const std::uint64_t images = wide(fit.desc.layers * fit.target.faces);
    Spacing spacing = plain ? plain_spacing(packing, images) : spacing_of(packing, images);
    layout.first_lane_level_ = static_cast<std::int8_t>(first);
    layout.faces_ = static_cast<std::uint8_t>(fit.target.faces);
    layout.block_bytes_ = static_cast<std::uint8_t>(block_bytes);

    LaneSteps steps;
    lane_steps(fit, first, block_bytes, spacing, layout.rows_, steps);
    const Block block = layout.block();
    std::uint64_t* const part = layout.offsets_.part;
    StepSums sums;
    std::uint64_t last_image = 0;
    if (order == Order::smallest_first) {
      sums = place_lanes_backward(part + first, steps);
      last_image = layout.rows_.image_bytes(0);
      for (std::int32_t level = first - 1; level >= 0; --level) {
        part[level] = sums.latest;
        last_image = level_rows(fit.desc, block, spacing.row, level).product();
        sums.append(spacing.step(last_image));
      }
    } else {
      for (std::int32_t level = 0; level < first; ++level) {
        part[level] = sums.other;
        last_image = level_rows(fit.desc, block, spacing.row, level).product();
        sums.append(spacing.step(last_image));
      }
      sums = place_lanes_forward(part + first, steps, sums);
      if (first == 0 || fit.desc.levels > first) last_image = layout.rows_.image_bytes(fit.desc.levels - first - 1);
    }
    const std::uint64_t total = sums.latest + sums.other;
    layout.chain_stride_ = order == Order::layer_major ? total : 0;
    layout.end_ = (order == Order::layer_major ? total * images : total) - spacing.trailing(last_image);
    return true;
  }
};

}  // namespace texstore::detail
