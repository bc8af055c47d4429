#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "routes.hpp"
#include "vectors.hpp"

namespace texstore::detail {

/// Where each of 16 bytes comes from: one of 16 others, or a constant.
struct ByteMap {
  static constexpr std::uint8_t no_byte = 0x80;

  constexpr ByteMap() {
    for (std::uint8_t& byte : source) byte = no_byte;
  }

  constexpr void move(std::size_t from, std::size_t to, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) source[to + i] = static_cast<std::uint8_t>(from + i);
  }

  /// Gives the component its value in the texel that starts at `texel`.
  constexpr void set(const Component& component, double value, std::size_t texel) {
    for (std::size_t i = 0; i < component.word_bytes; ++i)
      constant[texel + component.offset + i] |= static_cast<std::uint8_t>(word_for(component, value) >> 8 * i);
  }

  std::uint8_t source[16] = {};
  std::uint8_t constant[16] = {};
};

/// A conversion that only moves bytes and adds constant ones: BGRA, RGB or luminance to RGBA, and most swizzles.
class Shuffle {
 public:
  constexpr explicit Shuffle(const Routes& routes) : in_bytes_(routes.in_bytes), out_bytes_(routes.to.bytes) {
    for (int i = 0; i < routes.to.count; ++i) {
      const Component& from = routes.from[i];
      const Component& to = routes.to.components[i];
      const bool same = from.type == to.type && from.bits == to.bits && fills_word(from) && from.srgb == to.srgb &&
                        from.bound == Bound::none && to.bound == Bound::none;
      if (!fills_word(to) || !(same || is_constant(from))) return;
      for (std::size_t texel = 0; texel < group_; ++texel) {
        same ? map_.move(texel * in_bytes_ + from.offset, texel * out_bytes_ + to.offset, to.word_bytes)
             : map_.set(to, from.low, texel * out_bytes_);
      }
    }
    possible_ = true;
  }

  [[nodiscard]] constexpr bool possible() const { return possible_; }

  constexpr void convert(const std::byte* in, std::byte* out, std::size_t count) const {
#ifdef TEXSTORE_DETAIL_VECTORS
    if (!std::is_constant_evaluated() && has_vectors()) {
      return by_vectors(
          group_, in_bytes_, out_bytes_, in, out, count,
          [this](const std::byte* from, std::byte* to, std::size_t groups) { convert_groups(from, to, groups); });
    }
#endif
    const std::size_t in_bytes = in_bytes_;
    const std::size_t out_bytes = out_bytes_;
    for (std::size_t byte = 0; byte < out_bytes; ++byte) {
      const std::uint8_t source = map_.source[byte];
      const std::byte constant{map_.constant[byte]};
      for (std::size_t i = 0; i < count; ++i)
        out[i * out_bytes + byte] = source == ByteMap::no_byte ? constant : in[i * in_bytes + source];
    }
  }

 private:
#ifdef TEXSTORE_DETAIL_VECTORS
  void convert_groups(const std::byte* in, std::byte* out, std::size_t groups) const {
    const auto source = vector_at<Bytes16>(map_.source);
    const auto constant = vector_at<Bytes16>(map_.constant);
    const std::size_t in_step = group_ * in_bytes_;
    const std::size_t out_step = group_ * out_bytes_;
    for (; groups != 0; --groups, in += in_step, out += out_step)
      put_vector(out, picked(vector_at<Bytes16>(in), source) | constant);
  }
#endif

  std::size_t in_bytes_;
  std::size_t out_bytes_;
  std::size_t group_ = 16 / greater(in_bytes_, out_bytes_);  // the texels that the map covers
  ByteMap map_;
  bool possible_ = false;
};

}  // namespace texstore::detail
