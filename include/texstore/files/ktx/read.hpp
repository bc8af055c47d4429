#pragma once

#include <cstdint>
#include <string_view>

#include "../contents.hpp"

// Reading KTX 1.
namespace texstore::detail::ktx {

inline constexpr std::string_view magic = "\xABKTX 11\xBB\r\n\x1A\n";
inline constexpr std::uint32_t endianness = 0x04030201;
inline constexpr std::uint64_t fixed_size = 64;

constexpr Result<Input> open(Bytes bytes) {
  TEXSTORE_DETAIL_TRY(check_length("the KTX header", fixed_size, bytes.size()));
  const Input input = {bytes, Input{bytes}.u32(12) != endianness};
  if (input.u32(12) != endianness)
    return refuse(Rule::file_field, "endianness", hex(Input{bytes}.u32(12)), "0x04030201 in either byte order");
  return input;
}

/// It includes the first imageSize.
constexpr Result<std::uint64_t> header_size(Bytes bytes) {
  const Result<Input> input = open(bytes);
  if (!input) return input.verdict();
  return fixed_size + input->u32(60) + 4;
}

/// What imageSize says: one face of a cube map, and otherwise the whole level.
constexpr std::uint64_t image_size(const Layout& layout, std::int32_t level) {
  return layout.image(level).size_bytes * (layout.desc().target == Target::cube_map ? 1 : image_count(layout.desc()));
}

/// Positions are computed and never taken from imageSize, which tools get wrong: they leave out the row padding, or
/// mix up one face with all. Any other value means that the levels are not where the header puts them.
constexpr Verdict check_image_sizes(const Input& input, const Layout& layout) {
  const Desc& desc = layout.desc();
  for (std::int32_t level = 0; level < desc.levels; ++level) {
    const Image image = layout.image(level);
    if (image.offset > input.bytes.size()) break;  // only the header was read
    const std::uint64_t stated = input.u32(image.offset - 4);
    if (stated == image.size_bytes) continue;
    bool explained = level == desc.levels - 1 && stated > image_size(layout, level);  // it displaces nothing
    for (const std::uint64_t one : {image.size_bytes, rows_of(layout, image).tight_bytes()}) {
      explained = explained || stated == one || stated == one * image_count(desc) || stated == one * wide(desc.layers);
    }
    if (!explained)
      return refuse(Rule::file_field, Fact{"imageSize of level {int}", wide(level)}, stated, image_size(layout, level));
  }
  return {};
}

/// The layout of a file whose writer did not pad its rows at all, though it did pad its levels.
constexpr Layout without_row_padding(const Layout& padded, std::uint64_t start) {
  Layout tight = *layout_of(padded.desc(), {.level_alignment = 4, .transfer = padded.packing().transfer});
  LayoutAccess::shift(tight, start, 4);
  return tight;
}

/// Strict, so that a padded file which was cut short does not pass for an unpadded one.
constexpr bool is_exactly(const Input& input, const Layout& layout, std::uint64_t file_size) {
  if (file_size != layout.size_bytes() && file_size != align_up(layout.size_bytes(), 4)) return false;
  for (std::int32_t level = 0; level < layout.desc().levels && layout.image(level).offset <= input.bytes.size();
       ++level) {
    if (input.u32(layout.image(level).offset - 4) != image_size(layout, level)) return false;
  }
  return true;
}

/// `bytes` holds at least the header.
constexpr Verdict read(Bytes bytes, std::uint64_t file_size, Contents& contents) {
  const Input input = *open(bytes);
  const std::uint64_t start = fixed_size + input.u32(60);
  const Result<FileFormat> format = from_gl_numbers(input.u32(28), {input.u32(24), input.u32(16)});
  if (!format) return format.verdict();
  const Counts counts = {{"pixelWidth", input.u32(36)},    {"pixelHeight", input.u32(40)},
                         {"pixelDepth", input.u32(44)},    {"numberOfArrayElements", input.u32(48)},
                         {"numberOfFaces", input.u32(52)}, {"numberOfMipmapLevels", input.u32(56)}};
  const Result<Desc> desc = desc_from(counts, format->client.format);
  if (!desc) return desc.verdict();
  Layout& layout = contents.layout;
  TEXSTORE_DETAIL_TRY(arrange_within_limits(layout, *desc, {.row_alignment = 4, .transfer = format->client.transfer}));
  LayoutAccess::shift(layout, start, 4);
  if (file_size < layout.size_bytes()) {
    const Layout tight = without_row_padding(layout, start);
    if (!is_exactly(input, tight, file_size)) return check_length("the pixel data", layout.size_bytes(), file_size);
    layout = tight;
  }
  TEXSTORE_DETAIL_TRY(check_image_sizes(input, layout));

  contents.encoding = input.big_endian && element_bytes(layout.transfer()) > 1 ? Encoding::big_endian : Encoding::none;
  contents.metadata = {.swizzle = format->swizzle, .generate_mipmaps = counts.levels.value == 0};
  contents.key_values = KeyValueRange({bytes.subspan(fixed_size, input.u32(60)), input.big_endian});
  TEXSTORE_DETAIL_TRY(contents.key_values.check_lengths());
  return read_standard_keys(contents.key_values, *desc, contents.metadata);
}

}  // namespace texstore::detail::ktx
