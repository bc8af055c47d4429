#pragma once

#include <cstdint>

#include "data_format.hpp"
#include "key_values_write.hpp"
#include "ktx2.hpp"

// Writing KTX 2, without supercompression.
namespace texstore::detail::ktx2 {

/// The specification's limits on pixelHeight, pixelDepth and levelCount.
constexpr Verdict check_shape(const Subject& subject) {
  const Desc& desc = subject.layout.desc();
  const FormatInfo& format = info(desc.format);
  const std::int32_t dimensions = info(desc.target).dimensions;
  const bool depth_or_stencil = format.bits.depth != 0 || format.bits.stencil != 0;
  if ((format.compressed && dimensions == 1) || (format.block.depth > 1 && dimensions != 3) ||
      (depth_or_stencil && dimensions == 3)) {
    return subject.cannot_hold(fact_of(desc.format), " in a ", fact_of(desc.target));
  }
  if (format.compressed && subject.options.metadata.generate_mipmaps)
    return subject.cannot_hold("a request for mipmaps of a compressed format");
  return {};
}

/// Writes all but the pixels, and says where those go.
constexpr Result<Layout> write(Output& out, const Subject& subject) {
  const ClientFormat client = subject.format.client;
  const std::uint32_t vk_format = to_vulkan(client.format, client.transfer);
  if (vk_format == 0) return subject.cannot_hold_format();
  TEXSTORE_DETAIL_TRY(check_shape(subject));
  const Packing packing = packing_of(client);
  const Result<Layout> packed = subject.repacked(packing);
  if (!packed) return packed;

  const std::uint32_t flags = subject.options.metadata.premultiplied_alpha ? premultiplied_flag : 0;
  Output descriptor;
  data_format::write(descriptor, client, flags);
  const auto descriptor_at = static_cast<std::uint32_t>(fixed_size + level_entry_size * wide(packed->desc().levels));
  const auto descriptor_size = static_cast<std::uint32_t>(descriptor.position());
  const std::uint32_t pairs_size = key_values_size(subject);
  const Layout layout =
      placed(*packed, align_up(descriptor_at + descriptor_size + pairs_size, wide(packing.level_alignment)));

  out.text(magic);
  out.u32(vk_format);
  out.count(element_bytes(layout.transfer()));
  write_ktx_counts(out, subject);
  out.u32(0);  // supercompressionScheme
  out.u32(descriptor_at);
  out.u32(descriptor_size);
  out.u32(pairs_size == 0 ? 0 : descriptor_at + descriptor_size);
  out.u32(pairs_size);
  out.skip(16);  // no supercompression global data
  for (std::int32_t level = 0; level < layout.desc().levels; ++level) {
    out.u64(layout.image(level).offset);
    out.u64(LayoutAccess::level_span(layout, level));
    out.u64(LayoutAccess::level_span(layout, level));
  }
  data_format::write(out, client, flags);
  write_key_values(out, subject);
  return layout;
}

}  // namespace texstore::detail::ktx2
