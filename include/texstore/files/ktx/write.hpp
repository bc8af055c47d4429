#pragma once

#include <cstdint>

#include "../key_values_write.hpp"
#include "read.hpp"

// Writing KTX 1.
namespace texstore::detail::ktx {

/// KTX has no swizzle, but it has the alpha and luminance formats that three swizzles stand for.
constexpr Result<ClientFormat> stored_format(const Subject& subject) {
  if (subject.options.metadata.swizzle == Swizzle{})
    return ClientFormat{subject.layout.desc().format, subject.layout.transfer()};
  for (const FormatRow& row : format_rows) {
    const Bits& bits = row.info.bits;
    const bool uses_all_bits = bits.alpha + bits.luminance == 8 * row.info.block.bytes;
    if (uses_all_bits && for_core_profile({row.format}) == subject.format)
      return ClientFormat{row.format, row.info.transfer};
  }
  return subject.cannot_hold("this swizzle");
}

/// Writes all but the pixels, and says where those go.
constexpr Result<Layout> write(Output& out, const Subject& subject) {
  if (subject.options.metadata.premultiplied_alpha) return subject.cannot_hold("premultiplied alpha");
  const Result<ClientFormat> client = stored_format(subject);
  if (!client) return client.verdict();
  const Result<Layout> layout = subject.repacked({.row_alignment = 4});
  if (!layout) return layout;
  if (image_size(*layout, 0) > UINT32_MAX) return subject.cannot_hold("a level of ", image_size(*layout, 0), " bytes");

  out.text(magic);
  out.u32(endianness);
  out.u32(client->transfer.type);
  out.count(element_bytes(client->transfer));
  out.u32(client->transfer.format);
  out.u32(static_cast<std::uint32_t>(client->format));
  out.u32(info(client->format).base_format);
  write_ktx_counts(out, subject);
  out.u32(key_values_size(subject));
  write_key_values(out, subject);

  const std::uint64_t start = out.position();
  for (std::int32_t level = 0; level < layout->desc().levels; ++level) {
    out.u32(static_cast<std::uint32_t>(image_size(*layout, level)));
    out.skip(LayoutAccess::level_span(*layout, level));
  }
  return placed(*layout, start, 4);
}

}  // namespace texstore::detail::ktx
