#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "contents.hpp"

namespace texstore {

namespace detail {
struct FileAccess;
}  // namespace detail

/// A parsed texture file. It points into the bytes that it was read from, and owns nothing.
class TextureFile {
 public:
  constexpr TextureFile() = default;

  [[nodiscard]] constexpr Container container() const { return contents_.container; }
  [[nodiscard]] constexpr const Desc& desc() const { return contents_.layout.desc(); }
  [[nodiscard]] constexpr const Metadata& metadata() const { return contents_.metadata; }

  /// Anything but `none` must go through decode: until then, uploads and copies refuse the layout.
  [[nodiscard]] constexpr Encoding encoding() const { return contents_.encoding; }

  /// Offsets count from the start of the file; when it is supercompressed, from the start of the decoded pixels.
  [[nodiscard]] constexpr const Layout& layout() const { return contents_.layout; }

  /// What the layout points into. Empty after read_header, and before a decode that is needed.
  [[nodiscard]] constexpr std::span<const std::byte> bytes() const {
    return encoding() == Encoding::none ? bytes_ : detail::Bytes{};
  }

  /// A range of KeyValue, in the file's order.
  [[nodiscard]] constexpr detail::KeyValueRange key_values() const { return contents_.key_values; }
  constexpr Result<std::span<const std::byte>> find_value(std::string_view key) const {
    return contents_.key_values.find(key);
  }

  /// The part of the file that holds a level, as it is stored. A level outside the file asserts.
  [[nodiscard]] constexpr ByteRange level_range(std::int32_t level) const {
    const ByteRange range = layout().sublayout({level, 1}).byte_range();
    return supercompressed() ? contents_.compressed_levels[level] : range;
  }

  /// The tight, level-major layout that decode writes.
  [[nodiscard]] constexpr Layout decoded_layout() const {
    return layout_of(desc(), {.transfer = layout().packing().transfer}).value_or({});
  }

  /// Fills `pixels`, of decoded_layout().size_bytes(), and gives the file whose bytes() they are.
  /// Its key/value pairs still point into the original bytes.
  /// `decompress(Encoding, std::span<const std::byte> in, std::span<std::byte> out)` returns the bytes it wrote.
  template <class Decompress>
  constexpr Result<TextureFile> decode(std::span<std::byte> pixels TEXSTORE_DETAIL_BORROWED,
                                       Decompress&& decompress) const {
    const Layout decoded = decoded_layout();
    TEXSTORE_DETAIL_TRY(detail::check_buffer(decoded, pixels.size(), "the destination"));
    for (std::int32_t level = 0; level < desc().levels; ++level) {
      const detail::Bytes stored =
          bytes_.subspan(detail::narrow(detail::lesser<std::uint64_t>(level_range(level).offset, bytes_.size())));
      TEXSTORE_DETAIL_TRY(
          decode_level(level, stored, pixels.subspan(detail::narrow(decoded.image(level).offset)), decompress));
    }
    TextureFile file = *this;
    file.contents_.encoding = Encoding::none;
    file.contents_.layout = decoded;
    file.bytes_ = pixels.first(detail::narrow(decoded.size_bytes()));
    return file;
  }

  /// For a file that is not supercompressed.
  constexpr Result<TextureFile> decode(std::span<std::byte> pixels TEXSTORE_DETAIL_BORROWED) const {
    if (supercompressed())
      return detail::refuse(Rule::bad_argument, "decompress", "missing", "given for a supercompressed file");
    return decode(pixels, [](Encoding, detail::Bytes, std::span<std::byte>) { return std::size_t{0}; });
  }

  /// The same for one level: from the bytes of its level_range to its tight pixels.
  template <class Decompress>
  constexpr Verdict decode_level(std::int32_t level, std::span<const std::byte> stored, std::span<std::byte> pixels,
                                 Decompress&& decompress) const {
    if (!detail::contains(desc(), {level, 1}))
      return detail::refuse(Rule::bad_argument, "level", level, "from 0 to ", desc().levels - 1);
    const Layout to = decoded_layout().sublayout({level, 1}).rebased();
    TEXSTORE_DETAIL_TRY(detail::check_buffer(to, pixels.size(), "the destination"));
    pixels = pixels.first(detail::narrow(to.size_bytes()));
    if (!supercompressed()) return copy_level(level, stored, to, pixels);

    const std::uint64_t stored_size = level_range(level).size_bytes;
    if (stored.size() < stored_size)
      return detail::refuse(Rule::buffer_too_small, "the source", std::uint64_t{stored.size()}, stored_size);
    const auto written =
        static_cast<std::uint64_t>(decompress(encoding(), stored.first(detail::narrow(stored_size)), pixels));
    if (written == pixels.size()) return {};
    return detail::refuse(Rule::decode_failed, level, written < pixels.size() ? written : 0, to.size_bytes());
  }

 private:
  friend struct detail::FileAccess;

  [[nodiscard]] constexpr bool supercompressed() const {
    return encoding() == Encoding::zstd || encoding() == Encoding::zlib;
  }

  constexpr Verdict copy_level(std::int32_t level, detail::Bytes stored, const Layout& to,
                               std::span<std::byte> pixels) const {
    Layout from = layout().sublayout({level, 1}).rebased();
    detail::LayoutAccess::set_encoded(from, false);
    TEXSTORE_DETAIL_TRY(copy_pixels(from, stored, to, pixels));
    if (encoding() != Encoding::big_endian) return {};
    const auto element = static_cast<std::size_t>(detail::element_bytes(to.transfer()));
    for (std::size_t at = 0; at < pixels.size(); at += element) detail::reverse_units(pixels.subspan(at, element), 1);
    return {};
  }

  detail::Contents contents_;
  detail::Bytes bytes_;
};

namespace detail {

/// The readers' way into a TextureFile.
struct FileAccess {
  static constexpr Contents& contents(TextureFile& file) { return file.contents_; }
  static constexpr const Contents& contents(const TextureFile& file) { return file.contents_; }

  /// Completes a file whose contents have been read.
  static constexpr void finish(TextureFile& file, Bytes bytes) {
    LayoutAccess::set_encoded(file.contents_.layout, file.encoding() != Encoding::none);
    file.bytes_ = bytes;
  }
};

}  // namespace detail
}  // namespace texstore
