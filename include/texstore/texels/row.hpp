#pragma once

#include <cstddef>
#include <cstdint>

#include "../core/swizzle.hpp"
#include "../layout/copy.hpp"
#include "shuffle.hpp"
#include "texel.hpp"

namespace texstore::detail {

constexpr Verdict refuse_conversion(Format from, Format to, const char* reason) {
  return refuse(Rule::no_conversion, fact_of(from), fact_of(to), ": ", reason);
}

/// Whether the source's values mean anything in the destination. It does not ask whether blocks have a codec.
constexpr Verdict check_meaning(TexelFormat from, TexelFormat to, const Swizzle& swizzle = {}) {
  TEXSTORE_DETAIL_TRY(check_texel_format(from));
  TEXSTORE_DETAIL_TRY(check_texel_format(to));
  TEXSTORE_DETAIL_TRY(check_swizzle(swizzle));
  const FormatInfo& source = info(from.format);
  const FormatInfo& destination = info(to.format);
  const auto refused = [&](const char* reason) { return refuse_conversion(from.format, to.format, reason); };
  if (has_colour(source) != has_colour(destination)) return refused("colour does not mix with depth or stencil");
  if (has_colour(source))
    return kind_of(source) == kind_of(destination) ? Verdict{} : refused("integers convert only to and from integers");
  if (swizzle != Swizzle{}) return refused("depth and stencil take no swizzle");
  const int needed = destination.bits.depth != 0 ? depth_channel : stencil_channel;
  return stores(source, needed) ? Verdict{} : refused("depth and stencil do not stand for each other");
}

constexpr Component swizzled(const Coding& coding, const Swizzle& swizzle, int channel) {
  const Channel choices[] = {swizzle.red, swizzle.green, swizzle.blue, swizzle.alpha};
  const auto choice = static_cast<std::uint32_t>(choices[channel]);
  return choices[channel] <= Channel::one ? constant_component(choice)
                                          : coding.sampled[choice - static_cast<std::uint32_t>(Channel::red)];
}

/// Converts runs of uncompressed texels, for a pair that check_meaning accepts. The two runs must not overlap.
class RowConverter {
 public:
  constexpr RowConverter(TexelFormat from, TexelFormat to, const Swizzle& swizzle = {}) : to_(to) {
    const Coding source(from);
    shuffle_.in_bytes = source.bytes;
    shuffle_.out_bytes = to_.bytes;
    for (int i = 0; i < to_.count; ++i) {
      const int channel = to_.channels[i];
      from_[i] =
          to_.stored[i] ? swizzled(source, swizzle, channel) : constant_component(channel == alpha_channel ? 1 : 0);
    }
    const FormatInfo& format = info(from.format);
    const bool same = from.format == to.format && effective(from.transfer, format) == effective(to.transfer, format);
    way_ = same && swizzle == Swizzle{} ? Way::copy : plan_shuffle() ? Way::shuffle : Way::values;
  }

  [[nodiscard]] constexpr std::size_t in_bytes() const { return shuffle_.in_bytes; }
  [[nodiscard]] constexpr std::size_t out_bytes() const { return shuffle_.out_bytes; }
  [[nodiscard]] constexpr bool copies() const { return way_ == Way::copy; }

  constexpr void convert(const std::byte* in, std::byte* out, std::size_t count) const {
    if (way_ == Way::copy) return copy_bytes(in, out, count * in_bytes());
    if (way_ == Way::shuffle) return shuffle_row(shuffle_, in, out, count);
    for (; count != 0; --count, in += in_bytes(), out += out_bytes()) {
      double values[4] = {};
      for (int i = 0; i < to_.count; ++i) {
        values[i] = value_at(from_[i], in);
        if (from_[i].srgb != to_.components[i].srgb)
          values[i] = from_[i].srgb ? srgb_to_linear(values[i]) : linear_to_srgb(values[i]);
      }
      store_components(to_, values, out);
    }
  }

 private:
  enum class Way : std::uint8_t { copy, shuffle, values };

  /// False unless every component is a constant, or whole bytes that keep their meaning.
  constexpr bool plan_shuffle() {
    for (std::size_t byte = 0; byte < to_.bytes; ++byte) shuffle_.source[byte] = Shuffle::no_byte;
    for (int i = 0; i < to_.count; ++i) {
      const Component& from = from_[i];
      const Component& to = to_.components[i];
      const bool constant = from.type == ComponentType::none;
      const bool same = from.type == to.type && from.bits == to.bits && from.shift == 0 && from.srgb == to.srgb &&
                        from.bound == Bound::none && to.bound == Bound::none;
      if (wide(to.bits) != 8 * to.word_bytes || !(constant || same)) return false;
      for (std::size_t byte = 0; byte < to.word_bytes; ++byte) {
        if (constant) {
          shuffle_.constant[to.offset + byte] = static_cast<std::uint8_t>(word_for(to, from.low) >> 8 * byte);
        } else {
          shuffle_.source[to.offset + byte] = static_cast<std::uint8_t>(from.offset + byte);
        }
      }
    }
    shuffle_.fill_vector();
    return true;
  }

  Coding to_;
  Component from_[4];  // what each of the destination's components is made from
  Shuffle shuffle_;
  Way way_ = Way::values;
};

}  // namespace texstore::detail
