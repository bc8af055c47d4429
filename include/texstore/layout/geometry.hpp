#pragma once

#include <cstdint>

#include "../core/hints.hpp"
#include "../core/verdict.hpp"
#include "../format/find.hpp"
#include "desc.hpp"

// What it takes for a Desc to have a shape at all, and that shape in blocks. Layouts and rules both stand on this.
namespace texstore::detail {

constexpr void check_count(Verdict& verdict, const char* field, std::int32_t count) {
  if (count < 1) note(verdict, Rule::count_below_one, field, count);
}

constexpr void check_counts(Verdict& verdict, const Desc& desc, const TargetInfo& target) {
  const struct {
    const char* field;
    std::int32_t count;
    bool used;
  } counts[] = {{"width", desc.width, true},
                {"height", desc.height, target.dimensions > 1},
                {"depth", desc.depth, target.dimensions > 2},
                {"layers", desc.layers, target.layered},
                {"levels", desc.levels, true},
                {"samples", desc.samples, target.multisample}};
  for (const auto& [field, count, used] : counts) {
    check_count(verdict, field, count);
    if (count > 1 && !used && target.faces != 0) note(verdict, Rule::unused_count, field, count, target.name.data());
  }
}

constexpr void check_shape(Verdict& verdict, const Desc& desc, const TargetInfo& target) {
  const std::int32_t most = chain_length(target, desc.width, desc.height, desc.depth);
  if (desc.levels > most && !target.mipmapped) {
    note(verdict, Rule::too_many_levels, desc.levels, target.name.data(), {}, {}, most);
  } else if (desc.levels > most && most > 0) {
    note(verdict, Rule::too_many_levels, desc.levels, desc.width,
         Fact{target.dimensions > 1 ? "x{int}" : "", Fact{desc.height}.number},
         Fact{target.dimensions > 2 ? "x{int}" : "", Fact{desc.depth}.number}, most);
  }
  if (target.faces == 6 && desc.width != desc.height) note(verdict, Rule::cube_not_square, desc.height, desc.width);
}

/// The yes or no of check_geometry, for the callers that are in a hurry.
constexpr bool has_geometry(const Desc& desc, const TargetInfo& target, const FormatRow& format) {
  return target.faces != 0 && format.info.block.bytes != 0 && desc.width >= 1 &&
         (target.dimensions > 1 ? desc.height >= 1 : desc.height == 1) &&
         (target.dimensions > 2 ? desc.depth >= 1 : desc.depth == 1) &&
         (target.layered ? desc.layers >= 1 : desc.layers == 1) &&
         (target.multisample ? desc.samples >= 1 : desc.samples == 1) && desc.levels >= 1 &&
         desc.levels <= chain_length(target, desc.width, desc.height, desc.depth) &&
         (target.faces == 1 || desc.width == desc.height);
}

constexpr void check_geometry(Verdict& verdict, const Desc& desc) {
  const TargetInfo& target = info(desc.target);
  const FormatRow& format = row_of(desc.format);
  if (has_geometry(desc, target, format)) return;
  if (target.faces == 0) note(verdict, Rule::unknown_target, fact_of(desc.target), "texture storage");
  if (format.info.block.bytes == 0) note_unknown_format(verdict, desc.format);
  check_counts(verdict, desc, target);
  if (target.faces != 0) check_shape(verdict, desc, target);
}

/// Blocks along one side, which is at least 1 texel.
constexpr std::uint64_t blocks_along(std::int32_t texels, std::int32_t block_side, std::int32_t at_least) {
  const std::int32_t blocks = (texels - 1) / block_side + 1;
  return static_cast<std::uint32_t>(blocks < at_least ? at_least : blocks);
}

/// A box of texels as rows of bytes.
struct Rows {
  std::uint64_t bytes = 0;  // in one row, without padding
  std::uint64_t count = 0;  // in one slice
  std::uint64_t slices = 0;

  [[nodiscard]] constexpr std::uint64_t tight_bytes() const { return multiply(multiply(bytes, count), slices); }

  /// From the first byte to the last: the last row is not padded.
  [[nodiscard]] constexpr std::uint64_t span(std::uint64_t row_pitch, std::uint64_t slice_pitch) const {
    if (bytes == 0 || count == 0 || slices == 0) return 0;
    return add(add(multiply(slices - 1, slice_pitch), multiply(count - 1, row_pitch)), bytes);
  }
};

TEXSTORE_DETAIL_INLINE constexpr Rows rows_of(const Block& block, Extent extent, std::int32_t samples = 1) {
  if (extent.width < 1 || extent.height < 1 || extent.depth < 1) return {};
  if (block.width == 1) {  // uncompressed, so nothing to divide
    return {multiply(wide(extent.width) * wide(block.bytes), wide(samples)), wide(extent.height), wide(extent.depth)};
  }
  return {multiply(blocks_along(extent.width, block.width, block.min_count) * wide(block.bytes), wide(samples)),
          blocks_along(extent.height, block.height, block.min_count), blocks_along(extent.depth, block.depth, 1)};
}

}  // namespace texstore::detail
