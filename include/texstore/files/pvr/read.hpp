#pragma once

#include <cstdint>
#include <string_view>

#include "../contents.hpp"
#include "formats.hpp"

// Reading PVR 3.
namespace texstore::detail::pvr {

inline constexpr std::string_view magic = "PVR\x03";
inline constexpr std::uint64_t fixed_size = 52;
inline constexpr std::uint32_t premultiplied_flag = 2;
inline constexpr std::uint32_t srgb_space = 1;

// Keys of the metadata.
inline constexpr std::uint32_t face_order_entry = 2;
inline constexpr std::uint32_t orientation_entry = 3;

constexpr Result<std::uint64_t> header_size(Bytes bytes) {
  TEXSTORE_DETAIL_TRY(check_length("the PVR header", fixed_size, bytes.size()));
  return fixed_size + Input{bytes}.u32(48);
}

/// Also fills in what the format says of the metadata.
constexpr Result<ClientFormat> read_format(const Input& input, Metadata& metadata) {
  const std::uint32_t channel_type = input.u32(20);
  if (channel_type > unsigned_float)
    return refuse(Rule::file_field, "the channel type", channel_type, "at most ", unsigned_float);
  metadata.premultiplied_alpha = (input.u32(4) & premultiplied_flag) != 0;
  ClientFormat client;
  if (input.u32(12) == 0) {
    const Result<NumberedRow> row = from_number(input.u32(8));
    if (!row) return row.verdict();
    client.format = is_signed(channel_type) && row->if_signed != Format{} ? row->if_signed : row->format;
    metadata.premultiplied_alpha = metadata.premultiplied_alpha || row->premultiplied;
    metadata.astc_hdr = channel_type >= signed_float && astc_hdr_number(row_of(client.format)) != 0;
  } else {
    const Result<FileFormat> format = from_channels({input.u32(8), input.u32(12)}, channel_type);
    if (!format) return format.verdict();
    client = format->client;
    metadata.swizzle = format->swizzle;
  }
  if (input.u32(16) != srgb_space || metadata.astc_hdr || metadata.swizzle == as_alpha) return client;
  if (client.format == Format::rg8 && metadata.swizzle == as_luminance_alpha) {
    metadata.swizzle = {};
    return ClientFormat{Format::sluminance8_alpha8};
  }
  const Format twin = srgb_twin(client.format);
  return twin != Format{} ? ClientFormat{twin, client.transfer} : client;
}

/// Each entry is a FourCC, a key, a length and that many bytes.
constexpr Verdict read_entries(Bytes entries, Target target, Metadata& metadata) {
  while (entries.size() >= 12) {
    const Input entry = {entries};
    const std::uint64_t room = entries.size() - 12;
    if (entry.u32(8) > room)
      return refuse(Rule::file_field, "a metadata entry's length", entry.u32(8), "at most ", room);
    const Bytes value = entries.subspan(12, entry.u32(8));
    const auto has_key = [&](std::uint32_t key) { return starts_with(entries, magic) && entry.u32(4) == key; };
    if (has_key(orientation_entry) && value.size() >= 3)
      metadata.orientation =
          for_target({byte_at(value, 0) != 0, byte_at(value, 1) != 0, byte_at(value, 2) != 0}, target);
    if (has_key(face_order_entry) && info(target).faces == 6 && !starts_with(value, "XxYyZz"))
      return refuse(Rule::file_unsupported, "the order of the faces", "not XxYyZz");
    entries = entries.subspan(12 + value.size());
  }
  return {};
}

/// `bytes` holds at least the header.
constexpr Verdict read(Bytes bytes, std::uint64_t file_size, Contents& contents) {
  const Input input = {bytes};
  const Result<ClientFormat> client = read_format(input, contents.metadata);
  if (!client) return client.verdict();
  const auto if_several = [&](std::uint64_t at) { return input.u32(at) > 1 ? input.u32(at) : 0; };
  const Counts counts = {{"the width", input.u32(28)},
                         {"the height", input.u32(24)},
                         {"the depth", info(client->format).block.depth > 1 ? input.u32(32) : if_several(32)},
                         {"the number of surfaces", if_several(36)},
                         {"the number of faces", input.u32(40)},
                         {"the MIP-map count", input.u32(44)}};
  TEXSTORE_DETAIL_TRY(check_not_zero({counts.height}));
  TEXSTORE_DETAIL_TRY(read_tight_levels(counts, *client, *header_size(bytes), file_size, contents));
  return read_entries(bytes.subspan(fixed_size, input.u32(48)), contents.layout.desc().target, contents.metadata);
}

}  // namespace texstore::detail::pvr
