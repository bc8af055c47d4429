#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "dds/read.hpp"
#include "ktx/read.hpp"
#include "ktx2/read.hpp"
#include "texture_file.hpp"

namespace texstore {
namespace detail {

constexpr Result<Container> container_of(Bytes bytes) {
  // A file that ends inside a magic number is truncated rather than foreign.
  const auto begins = [&](std::string_view magic) {
    return starts_with(bytes, {magic.data(), lesser(magic.size(), bytes.size())});
  };
  if (bytes.empty()) return check_length("the magic number", dds::magic.size(), 0);
  if (begins(dds::magic)) return Container::dds;
  if (begins(ktx::magic)) return Container::ktx;
  if (begins(ktx2::magic)) return Container::ktx2;
  return refuse(Rule::unknown_container, quoted_start(bytes));
}

}  // namespace detail

/// How many bytes read_header needs, given the first 128 of the file, or all of a shorter one.
constexpr Result<std::uint64_t> header_size(std::span<const std::byte> start) {
  const Result<Container> container = detail::container_of(start);
  if (!container) return container.verdict();
  if (container == Container::ktx) return detail::ktx::header_size(start);
  return container == Container::ktx2 ? detail::ktx2::header_size(start) : detail::dds::header_size(start);
}

/// Describes a file from its header and its length, so that a program can read only the levels that it wants.
constexpr Result<TextureFile> read_header(std::span<const std::byte> start, std::uint64_t file_size) {
  const Result<std::uint64_t> size = header_size(start);
  if (!size) return size.verdict();
  TEXSTORE_DETAIL_TRY(
      detail::check_length("the header", *size, detail::lesser<std::uint64_t>(start.size(), file_size)));
  TextureFile file;
  detail::Contents& contents = file.contents_;
  contents.container = *detail::container_of(start);
  const auto read = contents.container == Container::ktx    ? detail::ktx::read
                    : contents.container == Container::ktx2 ? detail::ktx2::read
                                                            : detail::dds::read;
  TEXSTORE_DETAIL_TRY(read(start, file_size, contents));
  detail::LayoutAccess::set_encoded(contents.layout, contents.encoding != Encoding::none);
  return file;
}

/// Reads a whole KTX, KTX2 or DDS file, told apart by magic number. It copies nothing and needs no alignment.
constexpr Result<TextureFile> read_texture(std::span<const std::byte> bytes) {
  Result<TextureFile> file = read_header(bytes, bytes.size());
  if (file) file->bytes_ = bytes;
  return file;
}

}  // namespace texstore
