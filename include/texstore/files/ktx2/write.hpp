#pragma once

#include <cstdint>

#include "../key_values_write.hpp"
#include "data_format.hpp"
#include "read.hpp"

// Writing KTX 2, without supercompression.
namespace texstore::detail::ktx2 {

/// What the specification forbids for some formats and targets.
constexpr Verdict check_shape(const Subject& subject) {
  const Desc& desc = subject.layout.desc();
  const FormatInfo& format = info(desc.format);
  const std::int32_t dimensions = info(desc.target).dimensions;
  if ((format.compressed && dimensions == 1) || (format.block.depth > 1 && dimensions != 3) ||
      (!has_colour(format) && dimensions == 3)) {
    return subject.cannot_hold(fact_of(desc.format), " in a ", fact_of(desc.target));
  }
  if (format.compressed && subject.options.metadata.generate_mipmaps)
    return subject.cannot_hold("a request for mipmaps of a compressed format");
  if (info(desc.target).faces == 6 && subject.options.metadata.orientation != Orientation{})
    return subject.cannot_hold("a cube map in another orientation");
  if (!has_colour(format) && subject.format.swizzle != Swizzle{})
    return subject.cannot_hold("a swizzle of depth or stencil");
  return {};
}

/// Keys that start with KTX or ktx are the specification's. Those that name a format are for files without a vkFormat.
constexpr Verdict check_reserved_keys(const Subject& subject) {
  for (const KeyValue& pair : subject.options.key_values) {
    bool allowed = !(pair.key.starts_with("KTX") || pair.key.starts_with("ktx")) || is_orientation_key(pair.key) ||
                   pair.key == swizzle_key;
    for (const std::string_view key :
         {"KTXwriter", "KTXwriterScParams", "KTXastcDecodeMode", "KTXanimData", "KTXcubemapIncomplete"}) {
      allowed = allowed || pair.key == key;
    }
    if (!allowed) return subject.cannot_hold("a reserved key that it does not define for such a file");
  }
  return {};
}

/// Writes all but the pixels, and says where those go.
constexpr Result<Layout> write(Output& out, const Subject& subject) {
  const ClientFormat client = subject.format.client;
  const bool hdr = subject.options.metadata.astc_hdr;
  const std::uint32_t vk_format =
      hdr ? astc_hdr_number(row_of(client.format)) : to_vulkan(client.format, client.transfer);
  if (vk_format == 0)
    return hdr ? subject.cannot_hold(fact_of(client.format), " as HDR ASTC") : subject.cannot_hold_format();
  TEXSTORE_DETAIL_TRY(check_reserved_keys(subject));
  TEXSTORE_DETAIL_TRY(check_shape(subject));
  const Packing packing = packing_of(client);
  const Result<Layout> packed = subject.repacked(packing);
  if (!packed) return packed;

  Output descriptor;
  data_format::write(descriptor, client, subject.options.metadata);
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
  data_format::write(out, client, subject.options.metadata);
  write_key_values(out, subject);
  return layout;
}

}  // namespace texstore::detail::ktx2
