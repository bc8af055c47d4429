#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "byte_filter.hpp"
#include "image.hpp"

namespace texstore {

/// How build_mipmaps treats alpha.
struct MipmapOptions {
  bool weigh_by_alpha = true;  ///< Turn it off for premultiplied colour, and where alpha is not opacity.
};

namespace detail {

constexpr std::byte* row_at(std::byte* bytes, const Image& image, std::int32_t y, std::int32_t z) {
  return bytes + narrow(image.offset + wide(z) * image.slice_pitch + wide(y) * image.row_pitch);
}

/// Makes the rows of an image from the level before, a piece at a time.
class Reducer {
 public:
  constexpr Reducer(ClientFormat texels, const MipmapOptions& options)
      : decoder_(texels, {Format::rgba32f}),
        encoder_({Format::rgba32f}, texels),
        texel_bytes_(decoder_.routes().in_bytes),
        by_alpha_(options.weigh_by_alpha && stores(info(texels.format), alpha_channel)) {}

  constexpr void reduce(std::byte* bytes, const Image& from, const Image& to, std::int32_t y, std::int32_t z) const {
    const Coding& coding = encoder_.routes().to;
    if (from.extent.depth == 1 && has_byte_filter(coding)) {
      const Taps taps(from.extent.height, y);
      const auto row = [&](std::int32_t j) { return row_at(bytes, from, taps.first + lesser(j, taps.count - 1), 0); };
      return byte_filter(coding, is_even(from.extent))({{row(0), row(1), row(2)}, taps, from.extent.width, by_alpha_},
                                                       row_at(bytes, to, y, 0));
    }
    for (std::int32_t x = 0; x < to.extent.width; x += piece) {
      const Region part = {0, x, y, z, lesser(piece, to.extent.width - x)};
      std::byte floats[piece * float_texel_bytes];
      if (!halve(bytes, from, part, floats)) average(bytes, from, part, floats);
      encoder_.convert(floats, row_at(bytes, to, y, z) + narrow(wide(x)) * texel_bytes_, narrow(wide(part.width)));
    }
  }

 private:
  static constexpr std::int32_t piece = 128;
  using SourceRow = std::byte[(2 * piece + 1) * float_texel_bytes];

  static constexpr bool is_even(Extent extent) {
    return extent.width % 2 == 0 && extent.height % 2 == 0 && extent.depth == 1;
  }

  /// The texels of one row that the part covers.
  constexpr void decode(std::byte* bytes, const Image& from, const Region& part, std::int32_t y, std::int32_t z,
                        SourceRow& row) const {
    const std::int32_t count = 2 * (part.width - 1) + Taps(from.extent.width, 0).count;
    decoder_.convert(row_at(bytes, from, y, z) + narrow(2 * wide(part.x)) * texel_bytes_, row, narrow(wide(count)));
  }

  constexpr void average(std::byte* bytes, const Image& from, const Region& part, std::byte* out) const {
    const Taps slices(from.extent.depth, part.z);
    const Taps rows(from.extent.height, part.y);
    Average averages[piece];
    for (std::int32_t k = 0; k < slices.count; ++k) {
      for (std::int32_t j = 0; j < rows.count; ++j) {
        SourceRow row;
        decode(bytes, from, part, rows.first + j, slices.first + k, row);
        for (std::int32_t x = 0; x < part.width; ++x) {
          const Taps columns(from.extent.width, part.x + x);
          for (std::int32_t i = 0; i < columns.count; ++i)
            averages[x].add(row + wide(2 * x + i) * float_texel_bytes,
                            slices.weights[k] * rows.weights[j] * columns.weights[i], by_alpha_);
        }
      }
    }
    for (std::int32_t x = 0; x < part.width; ++x) averages[x].store(out + wide(x) * float_texel_bytes);
  }

  /// A flat image with even sides, by vectors. False when it does not apply.
  constexpr bool halve([[maybe_unused]] std::byte* bytes, [[maybe_unused]] const Image& from,
                       [[maybe_unused]] const Region& part, [[maybe_unused]] std::byte* out) const {
#ifdef TEXSTORE_DETAIL_VECTORS
    if (!std::is_constant_evaluated() && is_even(from.extent)) {
      SourceRow rows[2];
      for (std::int32_t j = 0; j < 2; ++j) decode(bytes, from, part, 2 * part.y + j, 0, rows[j]);
      halve_rows(rows[0], rows[1], out, narrow(wide(part.width)), by_alpha_);
      return true;
    }
#endif
    return false;
  }

  BulkConverter decoder_;
  BulkConverter encoder_;
  std::size_t texel_bytes_;
  bool by_alpha_;
};

/// A mean of identifiers, depths or stencil indices means nothing, so each texel takes the first that it covers.
constexpr void pick_row(std::byte* bytes, const Image& from, const Image& to, std::int32_t y, std::int32_t z,
                        std::size_t texel_bytes) {
  for (std::size_t x = 0; x < wide(to.extent.width); ++x)
    copy_bytes(row_at(bytes, from, 2 * y, 2 * z) + 2 * x * texel_bytes, row_at(bytes, to, y, z) + x * texel_bytes,
               texel_bytes);
}

/// Calls `make(from, to, y, z)` for every row of every level after the first, in order.
template <class Make>
constexpr void for_each_mip_row(const Layout& layout, const Make& make) {
  for (const Image to : layout.images()) {
    if (to.index.level == 0) continue;
    const Image from = layout.image(to.index.level - 1, to.index.layer, to.index.face);
    for (std::int32_t z = 0; z < to.extent.depth; ++z) {
      for (std::int32_t y = 0; y < to.extent.height; ++y) make(from, to, y, z);
    }
  }
}

}  // namespace detail

/// Fills every level after the first from the one before, with a box filter in linear light. Blocks are refused.
constexpr Verdict build_mipmaps(const Layout& layout, std::span<std::byte> bytes, const MipmapOptions& options = {}) {
  const ClientFormat texels = detail::texel_format(layout);
  TEXSTORE_DETAIL_TRY(detail::check_writable(texels));
  TEXSTORE_DETAIL_TRY(detail::check_buffer(layout, bytes.size(), "the buffer"));
  if (detail::kind_of(info(texels.format)) == detail::PixelKind::color) {
    const detail::Reducer reducer(texels, options);
    detail::for_each_mip_row(layout, [&](const auto&... row) { reducer.reduce(bytes.data(), row...); });
  } else {
    const auto texel_bytes = static_cast<std::size_t>(detail::texel_bytes(layout.transfer()));
    detail::for_each_mip_row(layout, [&](const auto&... row) { detail::pick_row(bytes.data(), row..., texel_bytes); });
  }
  return {};
}

}  // namespace texstore
