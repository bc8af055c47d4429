#pragma once

#include <cstddef>
#include <cstdint>

#include "../../texels/row.hpp"
#include "box.hpp"

namespace texstore::detail {

/// What GL hands over when it is asked for a region: perhaps more texels, and perhaps wider ones.
struct Delivery {
  Region region;
  Transfer transfer;

  friend constexpr bool operator==(const Delivery&, const Delivery&) = default;
};

/// The one pair that ES promises glReadPixels for a kind of format (ES 3.2 16.1.2). Narrowing it loses nothing, since
/// the texels came from no more bits.
constexpr Transfer guaranteed_read_transfer(const FormatInfo& format) {
  switch (format.component_type) {
    case ComponentType::uint: return {gl_rgba_integer, gl_unsigned_int};
    case ComponentType::sint: return {gl_rgba_integer, gl_int};
    case ComponentType::ufloat:
    case ComponentType::sfloat: return {gl_rgba, gl_float};
    default: return {gl_rgba, format.bits.red > 8 ? format.transfer.type : gl_unsigned_byte};
  }
}

/// Takes what the tight bytes of a delivery hold of a box to its place in `out`, in the wanted transfer.
inline void extract(Format format, const Delivery& delivery, const std::byte* in, const Box& box, Transfer wanted,
                    std::byte* out) {
  const Block in_block = block_of(info(format), delivery.transfer);
  const Block out_block = block_of(info(format), wanted);
  const Region common = intersection(delivery.region, box.region);
  const Rows rows = rows_of(out_block, extent_of(common));
  const Box from = part_of(in_block, tight_box(in_block, delivery.region), common);
  const Box to = part_of(out_block, box, common);
  if (delivery.transfer == wanted)
    return copy_rows(rows, in + narrow(from.offset), from.pitch, out + narrow(to.offset), to.pitch);
  const RowConverter converter({format, delivery.transfer}, {format, wanted});
  for (std::uint64_t slice = 0; slice < rows.slices; ++slice) {
    for (std::uint64_t row = 0; row < rows.count; ++row) {
      converter.convert(in + narrow(from.offset + slice * from.pitch.slice + row * from.pitch.row),
                        out + narrow(to.offset + slice * to.pitch.slice + row * to.pitch.row),
                        narrow(wide(common.width)));
    }
  }
}

}  // namespace texstore::detail
