#pragma once

#include <numeric>

#include "workload.hpp"

// The reference pages' loop written well: per level, two divisions and a multiplication. It is compiled apart for each
// shape and packing, so that it does no work that they do not call for, and it checks nothing.

/// The texels of a level.
struct Sides {
  std::uint32_t width, height, depth;

  void halve() { *this = {std::max(1U, width / 2), std::max(1U, height / 2), std::max(1U, depth / 2)}; }
};

template <Shape S>
std::uint64_t blocks_along(std::uint32_t texels, std::uint32_t block) {
  const std::uint32_t blocks = (texels + block - 1) / block;
  return S == Shape::pvrtc1 ? std::max(2U, blocks) : blocks;
}

/// In all the slices of a level.
template <Shape S>
std::uint64_t count_rows(Sides sides, BlockSize block) {
  const std::uint64_t rows = blocks_along<S>(sides.height, block.height);
  if (S == Shape::astc_3d) return rows * blocks_along<S>(sides.depth, block.depth);
  return S == Shape::volumes || S == Shape::mixed ? rows * sides.depth : rows;
}

template <Shape S = Shape::flat>
std::uint64_t loop_size(const PlainDesc& desc, BlockSize block) {
  std::uint64_t blocks = 0;
  Sides sides = {desc.width, desc.height, desc.depth};
  for (std::uint32_t level = 0; level < desc.levels; ++level, sides.halve()) {
    blocks += blocks_along<S>(sides.width, block.width) * count_rows<S>(sides, block);
  }
  return blocks * block.bytes * desc.images;
}

enum class Style { tight, padded, layer_major, ktx2, direct3d, staging, odd };

inline texstore::Packing packing_for(Style style, BlockSize block) {
  using texstore::Order;
  switch (style) {
    case Style::padded: return {.row_alignment = 256};
    case Style::layer_major: return {.order = Order::layer_major};
    case Style::ktx2:
      return {.order = Order::smallest_first, .level_alignment = std::lcm(static_cast<int>(block.bytes), 4)};
    case Style::direct3d: return {Order::layer_major, 256, 512};
    case Style::staging: return {.image_alignment = 16};
    case Style::odd: return {.row_alignment = 12};
    default: return {};
  }
}

/// Stores where each level starts, and returns where the last image ends.
template <Shape S, Style P>
std::uint64_t loop_offsets(const PlainDesc& desc, BlockSize block, const texstore::Packing& packing,
                           std::uint64_t* offsets) {
  const auto row_alignment = static_cast<std::uint32_t>(packing.row_alignment);
  const auto level_alignment = static_cast<std::uint32_t>(packing.level_alignment);
  const std::uint64_t image_rest = static_cast<std::uint32_t>(packing.image_alignment) - 1;
  constexpr bool chains = P == Style::layer_major || P == Style::direct3d;
  std::uint64_t end = 0;
  Sides sides = {desc.width, desc.height, desc.depth};
  for (std::uint32_t step = 0; step < desc.levels; ++step, sides.halve()) {
    const std::uint32_t level = P == Style::ktx2 ? desc.levels - 1 - step : step;
    if (P == Style::ktx2) {
      sides = {std::max(1U, desc.width >> level), std::max(1U, desc.height >> level),
               std::max(1U, desc.depth >> level)};
      end = (level_alignment & (level_alignment - 1)) == 0
                ? (end + level_alignment - 1) & ~std::uint64_t{level_alignment - 1}
                : (end + level_alignment - 1) / level_alignment * level_alignment;
    }
    auto pitch = static_cast<std::uint32_t>(blocks_along<S>(sides.width, block.width) * block.bytes);
    if (P == Style::padded || P == Style::direct3d) pitch = (pitch + row_alignment - 1) & ~(row_alignment - 1);
    if (P == Style::odd) pitch = (pitch + row_alignment - 1) / row_alignment * row_alignment;
    if (P == Style::direct3d || P == Style::staging) end = (end + image_rest) & ~image_rest;
    offsets[level] = end;
    const std::uint64_t image = pitch * count_rows<S>(sides, block);
    end += P == Style::staging ? image + ((image + image_rest) & ~image_rest) * (desc.images - 1)
                               : image * (chains ? 1 : desc.images);
  }
  return chains ? end + ((end + image_rest) & ~image_rest) * (desc.images - 1) : end;
}
