#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "../../rules/sub_image.hpp"
#include "../texture.hpp"
#include "box.hpp"

// The upload that engines make by the thousand: tight rows of a 2D texture's own transfer, with nothing to query and no
// errors to ask for. Planning it would take a fifth of the driver's time. This refuses nothing: whatever is not plainly
// right goes the general way, and a test holds the two ways to the same GL calls.
namespace texstore::detail {

constexpr bool allows_plain_uploads(const gl::Options& options) {
  const PixelStore& kept = options.unpack;
  return !options.restore_state && !options.check_errors &&
         (kept.row_length | kept.image_height | kept.skip_pixels | kept.skip_rows | kept.skip_images) == 0;
}

class PlainUpload {
 public:
  PlainUpload(const Context* context, const gl::Texture& texture, std::span<const std::byte> bytes)
      : context_(context), texture_(texture), format_(info(texture.desc().format)), bytes_(bytes) {}

  /// Both are false, and have done nothing, unless the upload is plain.
  TEXSTORE_DETAIL_INLINE bool send(const Region& region, const RegionPacking& packing) const {
    const Desc& desc = texture_.desc();
    if (!is_possible() || packing.row_pitch != 0 || packing.slice_pitch != 0 || packing.transfer != Transfer{})
      return false;
    if (!contains(desc, {region.level, 1}) || region.z != 0 || region.depth != 1) return false;
    const auto inside = [&](std::int32_t start, std::int32_t size, std::int32_t side) {
      return start >= 0 && size >= 1 && size <= shrink(side, region.level) - start;
    };
    if (!inside(region.x, region.width, desc.width) || !inside(region.y, region.height, desc.height) ||
        !fits(0, region.width, region.height))
      return false;
    bind(texture_.name());
    call(region, 0);
    bind(0);
    return true;
  }

  TEXSTORE_DETAIL_INLINE bool send(const Layout& layout, LevelRange levels) const {
    const Desc& desc = texture_.desc();
    if (!is_possible() || !contains(desc, levels) || layout.desc() != desc || LayoutAccess::encoded(layout))
      return false;
    if (layout.packing().row_alignment != 1 || layout.packing().transfer != Transfer{}) return false;
    std::uint64_t offsets[level_limit];
    for (std::int32_t level = levels.first; level < levels.first + levels.count; ++level) {
      const Image image = layout.image(level);
      offsets[level] = image.offset;
      if (!fits(image.offset, image.extent.width, image.extent.height)) return false;
    }
    bind(texture_.name());
    for (std::int32_t level = levels.first; level < levels.first + levels.count; ++level)
      call({level, 0, 0, 0, shrink(desc.width, level), shrink(desc.height, level)}, offsets[level]);
    bind(0);
    return true;
  }

 private:
  [[nodiscard]] bool is_possible() const {
    if (context_ == nullptr || !context_->plain_uploads || context_->health != Health::working) return false;
    // Red rules out blocks, depth and luminance, and with them all but one of the formats that some API treats apart.
    const Desc& desc = texture_.desc();
    return TextureAccess::context(texture_) == context_ && desc.target == Target::texture_2d && format_.bits.red != 0 &&
           desc.format != Format::rgb10 && bytes_.size() <= call_byte_limit;
  }

  /// Whether the rows are there, and the program's alignment reads them as tight. It also keeps their elements aligned.
  [[nodiscard]] bool fits(std::uint64_t offset, std::int32_t width, std::int32_t height) const {
    const std::uint64_t row = wide(width) * wide(format_.block.bytes);
    const std::uint64_t misaligned = (reinterpret_cast<std::uintptr_t>(bytes_.data()) + offset) % 4 |
                                     (height == 1 ? 0 : row & wide(context_->options.unpack.alignment - 1));
    return misaligned == 0 && offset <= bytes_.size() && row * wide(height) <= bytes_.size() - offset;
  }

  void bind(unsigned name) const {
    if (!context_->direct()) context_->gl.bind_texture(static_cast<unsigned>(Target::texture_2d), name);
  }

  void call(const Region& region, std::uint64_t offset) const {
    const bool direct = context_->direct();
    (direct ? context_->gl.texture_sub_image_2d : context_->gl.tex_sub_image_2d)(
        direct ? texture_.name() : static_cast<unsigned>(Target::texture_2d), region.level, region.x, region.y,
        region.width, region.height, format_.transfer.format, format_.transfer.type, bytes_.data() + narrow(offset));
  }

  const Context* context_;
  const gl::Texture& texture_;
  const FormatInfo& format_;
  std::span<const std::byte> bytes_;
};

}  // namespace texstore::detail
