#pragma once

#include <cstdint>

#include "../files/basis_file.hpp"

namespace texstore::detail::loading {

/// Pixels in any of the forms that the loader takes.
struct Source {
  const Layout& layout;  // for Basis Universal, of blocks of the same size
  const Metadata& metadata;
  Bytes bytes = {};
  const TextureFile* file = nullptr;
  const BasisFile* basis = nullptr;

  [[nodiscard]] constexpr const Desc& desc() const { return basis != nullptr ? basis->desc() : layout.desc(); }
  [[nodiscard]] constexpr Encoding encoding() const { return file != nullptr ? file->encoding() : Encoding::none; }

  [[nodiscard]] constexpr Fact name() const {
    if (basis == nullptr) return fact_of(desc().format);
    return basis->codec() == BasisCodec::etc1s ? "Basis Universal ETC1S" : "Basis Universal UASTC";
  }

  /// One level with no padding, as TextureFile::decode_level writes it.
  [[nodiscard]] constexpr Layout tight_level(std::int32_t level) const {
    return *layout_of(sub_chain(layout.desc(), {level, 1}), {.transfer = layout.packing().transfer});
  }
};

/// Reads a file of any kind, and gives what `use` makes of it.
template <class Outcome, class Use>
constexpr Outcome with_source(Bytes contents, const Use& use) {
  if (holds_basis(contents)) {
    const Result<BasisFile> basis = read_basis(contents);
    if (!basis) return basis.verdict();
    const TextureFile& blocks = BasisAccess::blocks(*basis);
    return use(Source{blocks.layout(), blocks.metadata(), contents, &blocks, &*basis});
  }
  const Result<TextureFile> file = read_texture(contents);
  if (!file) return file.verdict();
  return use(Source{file->layout(), file->metadata(), contents, &*file});
}

/// A few bytes cannot claim gigabytes: a Zstandard block of 4 bytes gives at most 128 KiB, and deflate 1032 for 1.
constexpr Verdict check_compression_ratios(const Source& source) {
  if (source.encoding() != Encoding::zstd && source.encoding() != Encoding::zlib) return {};
  for (std::int32_t level = 0; level < source.desc().levels; ++level) {
    const std::uint64_t stored = source.file->level_range(level).size_bytes;
    const std::uint64_t least =
        LayoutAccess::level_span(source.layout, level) / (source.encoding() == Encoding::zstd ? 32768 : 1032);
    if (stored < least)
      return refuse(Rule::file_field, Fact{"levels[{int}].byteLength", wide(level)}, stored, "at least ", least);
  }
  return {};
}

}  // namespace texstore::detail::loading
