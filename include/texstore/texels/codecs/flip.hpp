#pragma once

#include <cstddef>
#include <cstdint>

#include "../../layout/desc.hpp"
#include "codec.hpp"

// BC1 to BC5 are words of 64 bits that end with four rows of indices, so reordering those flips a block exactly.
namespace texstore::detail {

constexpr bool has_index_rows(Format format) {
  return row_of(format).codec == Codec::s3tc || row_of(format).codec == Codec::rgtc;
}

/// Whether the texture turns upside down without being decoded. A last row of blocks that is partly used would have to
/// share its texels out between two, unless it is the only one.
constexpr bool flips_exactly(const Desc& desc) {
  if (!info(desc.format).compressed || desc.height == 1) return true;
  for (std::int32_t level = 0; level < desc.levels; ++level) {
    const std::int32_t height = shrink(desc.height, level);
    if (height > decoded_side && height % decoded_side != 0) return false;
  }
  return has_index_rows(desc.format);
}

/// Reverses the first `rows` rows of every block in `bytes` of them.
constexpr void flip_blocks(Format format, std::int32_t rows, const std::byte* in, std::byte* out, std::size_t bytes) {
  const FormatRow& row = row_of(format);
  const std::int32_t last_index_bits = row.codec == Codec::s3tc ? 2 : 3;
  const std::int32_t first_index_bits = row.info.block.bytes == 8       ? last_index_bits
                                        : row.view_class == Format::bc2 ? 4
                                                                        : 3;
  for (std::size_t at = 0; at < bytes; at += 8) {
    const std::int32_t row_bits = decoded_side * (at % 16 == 0 ? first_index_bits : last_index_bits);
    const std::int32_t start = 64 - decoded_side * row_bits;
    auto word = word_at<std::uint64_t>(in + at);
    for (std::int32_t top = 0; top < rows / 2; ++top) {
      const std::int32_t upper = start + top * row_bits;
      const std::int32_t lower = start + (rows - 1 - top) * row_bits;
      const std::uint64_t difference = (word >> upper ^ word >> lower) & ones(row_bits);
      word ^= difference << upper | difference << lower;
    }
    put_word(out + at, word);
  }
}

}  // namespace texstore::detail
