#pragma once

#include <cstdint>

#include "../core/assert.hpp"
#include "../core/result.hpp"
#include "geometry.hpp"
#include "image.hpp"
#include "lanes/steps.hpp"
#include "packing.hpp"

namespace texstore {

namespace detail {
class Arranger;
struct LayoutAccess;
}  // namespace detail

/// Where every byte of a texture lies. Trivially copyable; it owns no pixels. layout_of makes one.
class Layout {
 public:
  /// The layout of nothing: it has no levels.
  constexpr Layout()
      : first_lane_level_(0), faces_(1), block_bytes_(0), chain_stride_(0), end_(0), rows_(), offsets_() {}

  [[nodiscard]] constexpr const Desc& desc() const { return desc_; }
  [[nodiscard]] constexpr const Packing& packing() const { return packing_; }

  /// The packing's transfer, or else the format's own.
  [[nodiscard]] constexpr Transfer transfer() const { return detail::effective(packing_.transfer, info(desc_.format)); }

  /// The size of a buffer that it can point into: where the last image ends, counted from offset 0.
  [[nodiscard]] constexpr std::uint64_t size_bytes() const { return end_; }

  /// Takes constant time. An index outside the layout asserts.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr Image image(std::int32_t level, std::int32_t layer = 0,
                                                             std::int32_t face = 0) const {
    TEXSTORE_DETAIL_EXPECT(detail::wide(level) < detail::wide(desc_.levels), "the level is outside the layout");
    TEXSTORE_DETAIL_EXPECT(detail::wide(layer) < detail::wide(desc_.layers), "the layer is outside the layout");
    TEXSTORE_DETAIL_EXPECT(detail::wide(face) < faces_, "the face is outside the layout");
    return image_at({level, layer, face});
  }

  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr Image image(ImageIndex index) const {
    return image(index.level, index.layer, index.face);
  }

  /// Every Image, by level, then layer, then face. The range keeps its own copy of the layout.
  [[nodiscard]] constexpr detail::ImageRange<Layout> images() const;

  /// The offset of a texel, or of the block that holds it. A position outside the image asserts.
  [[nodiscard]] constexpr std::uint64_t texel_offset(ImageIndex index, std::int32_t x, std::int32_t y = 0,
                                                     std::int32_t z = 0) const {
    const Image at = image(index);
    TEXSTORE_DETAIL_EXPECT(
        x >= 0 && x < at.extent.width && y >= 0 && y < at.extent.height && z >= 0 && z < at.extent.depth,
        "the texel is outside the image");
    const Block unit = block();
    return at.offset + detail::wide(z / unit.depth) * at.slice_pitch + detail::wide(y / unit.height) * at.row_pitch +
           detail::wide(x / unit.width) * detail::wide(unit.bytes) * detail::wide(desc_.samples);
  }

  /// Some levels as a texture of their own, in the same bytes. A range outside the layout asserts.
  [[nodiscard]] constexpr Layout sublayout(LevelRange levels) const {
    TEXSTORE_DETAIL_EXPECT(detail::contains(desc_, levels), "the levels are outside the layout");
    Layout part = *this;
    part.desc_ = detail::sub_chain(desc_, levels);
    for (std::int32_t i = 0; i <= levels.count; ++i) part.offsets_.part[i] = offsets_.part[levels.first + i];
    part.first_lane_level_ = static_cast<std::int8_t>(first_lane_level_ - levels.first);
    part.find_end();
    return part;
  }

  /// From the start of the first image in memory to the end of the last.
  [[nodiscard]] constexpr ByteRange byte_range() const {
    std::uint64_t start = end_;
    for (std::int32_t level = 0; level < desc_.levels; ++level) start = detail::lesser(start, offsets_[level]);
    return {start, end_ - start};
  }

  /// The same arrangement in a buffer that holds only byte_range().
  [[nodiscard]] constexpr Layout rebased() const {
    const std::uint64_t start = byte_range().offset;
    Layout moved = *this;
    moved.offsets_.shift(desc_.levels, 0 - start);
    moved.end_ -= start;
    return moved;
  }

  /// The same bytes and offsets under another format with the same block. A transfer of the client's is kept.
  constexpr Result<Layout> reinterpreted(Format format) const;

  /// The same, with the bytes said to be in `transfer`; an empty one stands for the new format's own.
  constexpr Result<Layout> reinterpreted(Format format, Transfer transfer) const;

 private:
  friend class detail::Arranger;
  friend struct detail::LayoutAccess;
  friend class detail::ImageRange<Layout>;

  /// Leaves the rest to the Arranger: clearing it first would take longer than filling it in.
  Layout(const Desc& desc, const Packing& packing) : desc_(desc), packing_(packing) {}

  /// The unit that the client's bytes come in.
  [[nodiscard]] constexpr Block block() const {
    Block block = info(desc_.format).block;
    block.bytes = block_bytes_;
    return block;
  }

  [[nodiscard]] TEXSTORE_DETAIL_COLD constexpr detail::Rows large_rows(std::int32_t level) const {
    return detail::level_rows(desc_, block(), detail::wide(packing_.row_alignment), level);
  }

  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr detail::Rows rows_at(std::int32_t level) const {
    const std::int32_t lane = level - first_lane_level_;
    return lane < 0 ? large_rows(level) : detail::Rows{rows_.pitch[lane], rows_.count[lane], rows_.slices[lane]};
  }

  /// From one image of a level to the next.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr std::uint64_t stride_of(std::uint64_t image_bytes) const {
    return chain_stride_ != 0 ? chain_stride_ : detail::align_up(image_bytes, detail::wide(packing_.image_alignment));
  }

  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr Image image_at(ImageIndex index) const {
    const std::int32_t level = index.level;
    detail::Rows rows = rows_at(level);
    const std::uint64_t slice_pitch = rows.bytes * rows.count;
    const std::uint64_t size_bytes = slice_pitch * rows.slices;
    const std::uint64_t before = detail::wide(index.layer) * faces_ + detail::wide(index.face);
    return {
        index,
        {detail::shrink(desc_.width, level), detail::shrink(desc_.height, level), detail::shrink(desc_.depth, level)},
        offsets_[level] + before * stride_of(size_bytes),
        size_bytes,
        rows.bytes,
        slice_pitch};
  }

  [[nodiscard]] constexpr std::uint64_t images_per_level() const { return detail::wide(desc_.layers) * faces_; }

  /// From the start of a level's first image to the end of its last.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE constexpr std::uint64_t level_span(std::int32_t level) const {
    const std::uint64_t image_bytes = rows_at(level).tight_bytes();
    return detail::add(detail::multiply(images_per_level() - 1, stride_of(image_bytes)), image_bytes);
  }

  constexpr void find_end() {
    end_ = 0;
    for (std::int32_t level = 0; level < desc_.levels; ++level) {
      end_ = detail::greater(end_, detail::add(offsets_[level], level_span(level)));
    }
  }

  Desc desc_ = {.levels = 0};
  Packing packing_;
  std::int8_t first_lane_level_;  // the level in lane 0 of rows_; negative in a sublayout that starts later
  std::uint8_t faces_;
  std::uint8_t block_bytes_;
  bool encoded_ = false;        // the bytes are a file's, and must be decoded before use
  std::uint64_t chain_stride_;  // only when layer-major
  std::uint64_t end_;
  detail::LaneRows rows_;
  union {  // which may be copied although the levels past the last were never written
    detail::LevelOffsets offsets_;
  };
};

constexpr detail::ImageRange<Layout> Layout::images() const { return detail::ImageRange<Layout>(*this); }

}  // namespace texstore
