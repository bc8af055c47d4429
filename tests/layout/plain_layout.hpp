#pragma once

#include <numeric>

#include "tests/support/plain.hpp"

// A layout worked out with a cursor and checked arithmetic, at any size.
namespace test::plain {

/// The only transfers that `agrees` knows: one of 12 bytes, and one that is no pair.
inline constexpr Transfer rgb_floats = {transfers::rgb, transfers::float_};
inline constexpr Transfer mismatched_transfer = {transfers::rgba, transfers::unsigned_short_5_6_5};

/// A count of bytes that remembers an overflow.
struct Count {
  std::uint64_t value = 0;
  bool overflow = false;

  Count operator+(Count other) const {
    other.overflow |= __builtin_add_overflow(value, other.value, &other.value) || overflow;
    return other;
  }

  Count operator*(std::uint64_t factor) const {
    Count product;
    product.overflow = factor != 0 && (__builtin_mul_overflow(value, factor, &product.value) || overflow);
    return product;
  }

  [[nodiscard]] Count aligned(std::uint64_t alignment) const {
    return *this + Count{(alignment - value % alignment) % alignment};
  }
};

inline bool is_valid(const Packing& packing, Format format) {
  return packing.order <= Order::smallest_first &&
         std::min({packing.row_alignment, packing.image_alignment, packing.level_alignment}) >= 1 &&
         (packing.transfer == Transfer{} || (packing.transfer == rgb_floats && !info(format).compressed));
}

/// Whether `layout` is refused where it must be, and otherwise has each level's last image where it belongs.
inline bool agrees(const Result<Layout>& layout, const Desc& desc, const Packing& packing) {
  if (!has_geometry(desc) || !is_valid(packing, desc.format)) return !layout;
  const auto wide = [](std::int32_t count) { return static_cast<std::uint64_t>(count); };
  const Block& block = info(desc.format).block;
  const int faces = is_cube(desc.target) ? 6 : 1;
  const std::uint64_t others = wide(desc.layers) * wide(faces) - 1;
  const std::uint64_t both = std::lcm(wide(packing.image_alignment), wide(packing.level_alignment));
  const bool chains = packing.order == Order::layer_major;

  Image images[31];
  Count cursor;
  for (int place = 0; place < desc.levels; ++place) {
    const int level = packing.order == Order::smallest_first ? desc.levels - 1 - place : place;
    const Extent extent = {std::max(1, desc.width >> level), std::max(1, desc.height >> level),
                           std::max(1, desc.depth >> level)};
    const Count pitch = (Count{blocks(extent.width, block.width, block.min_count)} * wide(desc.samples) *
                         wide(packing.transfer == rgb_floats ? 12 : block.bytes))
                            .aligned(wide(packing.row_alignment));
    const Count slice = pitch * blocks(extent.height, block.height, block.min_count);
    const Count size = slice * blocks(extent.depth, block.depth);
    cursor = cursor.aligned(both) + size.aligned(wide(packing.image_alignment)) * (chains ? 0 : others);
    images[level] = {{}, extent, cursor.value, size.value, pitch.value, slice.value};
    cursor = cursor + size;
  }
  const Count last_chain = cursor.aligned(both) * (chains ? others : 0);
  cursor = cursor + last_chain;
  if (cursor.overflow) return layout.verdict().rule() == Rule::size_overflow;
  if (!layout || layout->size_bytes() != cursor.value) return false;
  for (int level = 0; level < desc.levels; ++level) {
    const Image& want = images[level];
    const Image got = layout->image(level, desc.layers - 1, faces - 1);
    if (got.offset != want.offset + last_chain.value || got.size_bytes != want.size_bytes ||
        got.row_pitch != want.row_pitch || got.slice_pitch != want.slice_pitch || got.extent != want.extent) {
      return false;
    }
  }
  return true;
}

}  // namespace test::plain
