#pragma once

#include <cstddef>
#include <cstdint>

#include "../core/assert.hpp"
#include "../core/result.hpp"
#include "geometry.hpp"
#include "packing.hpp"

namespace texstore {

/// Names one image. Faces run +X, -X, +Y, -Y, +Z, -Z.
struct ImageIndex {
  std::int32_t level = 0;
  std::int32_t layer = 0;
  std::int32_t face = 0;

  friend constexpr bool operator==(const ImageIndex&, const ImageIndex&) = default;
};

/// Where one image lies. For a 3D texture it is a level's whole volume.
struct Image {
  ImageIndex index = {};
  Extent extent = {};
  std::uint64_t offset = 0;
  std::uint64_t size_bytes = 0;
  std::uint64_t row_pitch = 0;    ///< From one row of texels or blocks to the next.
  std::uint64_t slice_pitch = 0;  ///< From one slice of texels or blocks to the next.
};

namespace detail {
struct LayoutAccess;
class ImageRange;
}  // namespace detail

/// Where every byte of a texture lies. Trivially copyable; it owns no pixels. layout_of makes one.
class Layout {
 public:
  /// The layout of nothing: it has no levels.
  constexpr Layout() : offsets_() {}

  [[nodiscard]] constexpr const Desc& desc() const { return desc_; }
  [[nodiscard]] constexpr const Packing& packing() const { return packing_; }

  /// The packing's transfer, or else the format's own.
  [[nodiscard]] constexpr Transfer transfer() const { return detail::effective(packing_.transfer, info(desc_.format)); }

  /// The size of a buffer that it can point into: where the last image ends, counted from offset 0.
  [[nodiscard]] constexpr std::uint64_t size_bytes() const { return end_; }

  /// Takes constant time. An index outside the layout asserts.
  [[nodiscard]] constexpr Image image(std::int32_t level, std::int32_t layer = 0, std::int32_t face = 0) const {
    TEXSTORE_DETAIL_EXPECT(level >= 0 && level < desc_.levels, "the level is outside the layout");
    TEXSTORE_DETAIL_EXPECT(layer >= 0 && layer < desc_.layers, "the layer is outside the layout");
    TEXSTORE_DETAIL_EXPECT(face >= 0 && face < faces_, "the face is outside the layout");
    Image image = shape_of(level);
    image.index = {level, layer, face};
    const std::uint64_t before = detail::wide(layer) * detail::wide(faces_) + detail::wide(face);
    image.offset = offsets_[level] + (before == 0 ? 0 : before * stride_of(image));
    return image;
  }

  [[nodiscard]] constexpr Image image(ImageIndex index) const { return image(index.level, index.layer, index.face); }

  /// Every Image, by level, then layer, then face. The range keeps its own copy of the layout.
  [[nodiscard]] constexpr detail::ImageRange images() const;

  /// The offset of a texel, or of the block that holds it. A position outside the image asserts.
  [[nodiscard]] constexpr std::uint64_t texel_offset(ImageIndex index, std::int32_t x, std::int32_t y = 0,
                                                     std::int32_t z = 0) const {
    const Image at = image(index);
    TEXSTORE_DETAIL_EXPECT(
        x >= 0 && x < at.extent.width && y >= 0 && y < at.extent.height && z >= 0 && z < at.extent.depth,
        "the texel is outside the image");
    return at.offset + detail::wide(z / block_.depth) * at.slice_pitch +
           detail::wide(y / block_.height) * at.row_pitch +
           detail::wide(x / block_.width) * detail::wide(block_.bytes) * detail::wide(desc_.samples);
  }

  /// Some levels as a texture of their own, in the same bytes. A range outside the layout asserts.
  [[nodiscard]] constexpr Layout sublayout(LevelRange levels) const {
    TEXSTORE_DETAIL_EXPECT(detail::contains(desc_, levels), "the levels are outside the layout");
    Layout part = *this;
    part.desc_ = detail::sub_chain(desc_, levels);
    for (std::int32_t level = 0; level < levels.count; ++level) part.offsets_[level] = offsets_[levels.first + level];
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
    for (std::int32_t level = 0; level < desc_.levels; ++level) moved.offsets_[level] -= start;
    moved.end_ -= start;
    return moved;
  }

  /// The same bytes and offsets under another format with the same block. A transfer of the client's is kept.
  constexpr Result<Layout> reinterpreted(Format format) const;

  /// The same, with the bytes said to be in `transfer`; an empty one stands for the new format's own.
  constexpr Result<Layout> reinterpreted(Format format, Transfer transfer) const;

 private:
  friend struct detail::LayoutAccess;

  /// Leaves the offsets to the caller: clearing them first would take longer than computing them.
  Layout(const Desc& desc, const Block& block) : desc_(desc), block_(block) {}

  [[nodiscard]] constexpr Image shape_of(std::int32_t level) const {
    const Extent extent = {detail::shrink(desc_.width, level), detail::shrink(desc_.height, level),
                           detail::shrink(desc_.depth, level)};
    const detail::Rows rows = detail::rows_of(block_, extent, desc_.samples);
    const std::uint64_t row_pitch = detail::align_up(rows.bytes, detail::wide(packing_.row_alignment));
    const std::uint64_t slice_pitch = detail::multiply(row_pitch, rows.count);
    return {{}, extent, 0, detail::multiply(slice_pitch, rows.slices), row_pitch, slice_pitch};
  }

  /// From one image of a level to the next.
  [[nodiscard]] constexpr std::uint64_t stride_of(const Image& image) const {
    return chain_stride_ != 0 ? chain_stride_
                              : detail::align_up(image.size_bytes, detail::wide(packing_.image_alignment));
  }

  /// From the start of a level's first image to the end of its last.
  [[nodiscard]] constexpr std::uint64_t level_span(std::int32_t level) const {
    const Image image = shape_of(level);
    const std::uint64_t others = detail::wide(desc_.layers) * detail::wide(faces_) - 1;
    return others == 0 ? image.size_bytes : detail::add(detail::multiply(others, stride_of(image)), image.size_bytes);
  }

  constexpr void find_end() {
    end_ = 0;
    for (std::int32_t level = 0; level < desc_.levels; ++level) {
      end_ = detail::greater(end_, detail::add(offsets_[level], level_span(level)));
    }
  }

  Desc desc_ = {.levels = 0};
  Packing packing_;
  Block block_;
  std::int16_t faces_ = 1;
  bool encoded_ = false;            // the bytes are a file's, and must be decoded before use
  std::uint64_t chain_stride_ = 0;  // only when layer-major
  std::uint64_t end_ = 0;
  std::uint64_t offsets_[detail::level_limit];
};

namespace detail {

class ImageRange {
 public:
  class Iterator {
   public:
    using value_type = Image;
    using difference_type = std::ptrdiff_t;

    constexpr Iterator() = default;
    constexpr Iterator(const Layout* layout, std::int32_t level) : layout_(layout), at_{level, 0, 0} {}

    constexpr Image operator*() const { return layout_->image(at_); }

    constexpr Iterator& operator++() {
      if (++at_.face < info(layout_->desc().target).faces) return *this;
      at_ = at_.layer + 1 < layout_->desc().layers ? ImageIndex{at_.level, at_.layer + 1, 0}
                                                   : ImageIndex{at_.level + 1, 0, 0};
      return *this;
    }

    constexpr Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }

    constexpr bool operator==(const Iterator& other) const { return at_ == other.at_; }

   private:
    const Layout* layout_ = nullptr;
    ImageIndex at_;
  };

  constexpr explicit ImageRange(const Layout& layout) : layout_(layout) {}
  [[nodiscard]] constexpr Iterator begin() const { return {&layout_, 0}; }
  [[nodiscard]] constexpr Iterator end() const { return {&layout_, layout_.desc().levels}; }

 private:
  Layout layout_;
};

}  // namespace detail

constexpr detail::ImageRange Layout::images() const { return detail::ImageRange(*this); }

constexpr Result<Layout> Layout::reinterpreted(Format format) const {
  return reinterpreted(format, transfer() == info(desc_.format).transfer ? Transfer{} : packing_.transfer);
}

constexpr Result<Layout> Layout::reinterpreted(Format format, Transfer transfer) const {
  Layout renamed = *this;
  renamed.desc_.format = format;
  renamed.packing_.transfer = transfer;
  Verdict verdict;
  detail::check_geometry(verdict, renamed.desc_);
  detail::check_packing(verdict, renamed.packing_, info(format));
  const auto compare = [&](const char* field, std::int32_t here, std::int32_t there) {
    if (here != there) detail::note(verdict, Rule::layout_mismatch, field, here, "new format", there);
  };
  const Block block = detail::block_of(info(format), transfer);
  compare("block width", block_.width, block.width);
  compare("block height", block_.height, block.height);
  compare("block depth", block_.depth, block.depth);
  compare("block size", block_.bytes, block.bytes);
  compare("least block count", block_.min_count, block.min_count);
  if (!verdict) return verdict;
  return renamed;
}

}  // namespace texstore
