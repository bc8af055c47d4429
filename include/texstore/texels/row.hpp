#pragma once

#include <cstddef>

#include "../layout/copy.hpp"
#include "shuffle.hpp"
#include "texel.hpp"

namespace texstore::detail {

/// The definition of a conversion, which every faster way must match.
constexpr void convert_values(const Routes& routes, const std::byte* in, std::byte* out, std::size_t count) {
  constexpr std::size_t piece = 64;
  for (std::size_t done = 0; done < count; done += piece) {
    const std::size_t size = lesser(piece, count - done);
    double columns[4 * piece];
    for (int i = 0; i < routes.to.count; ++i) {
      const Component& from = routes.from[i];
      const Component& to = routes.to.components[i];
      const std::span<double> values(columns + wide(i) * size, size);
      load_column(from, in + done * routes.in_bytes, routes.in_bytes, values);
      if (from.srgb == to.srgb) continue;
      for (double& value : values) value = from.srgb ? linear_value(from, value) : encoded_value(to, value);
    }
    store_columns(routes.to, columns, size, out + done * routes.to.bytes);
  }
}

/// Converts runs of uncompressed texels, for a pair that check_meaning accepts. The two runs must not overlap.
class RowConverter {
 public:
  constexpr RowConverter(ClientFormat from, ClientFormat to, const Swizzle& swizzle = {})
      : routes_(from, to, swizzle),
        shuffle_(routes_),
        copies_(from.format == to.format && swizzle == Swizzle{} &&
                effective(from.transfer, info(from.format)) == effective(to.transfer, info(to.format))) {}

  [[nodiscard]] constexpr const Routes& routes() const { return routes_; }
  [[nodiscard]] constexpr bool copies() const { return copies_; }
  [[nodiscard]] constexpr bool only_moves_bytes() const { return copies_ || shuffle_.possible(); }

  constexpr void convert(const std::byte* in, std::byte* out, std::size_t count) const {
    if (copies_) return copy_bytes(in, out, count * routes_.in_bytes);
    shuffle_.possible() ? shuffle_.convert(in, out, count) : convert_values(routes_, in, out, count);
  }

 private:
  Routes routes_;
  Shuffle shuffle_;
  bool copies_;
};

}  // namespace texstore::detail
