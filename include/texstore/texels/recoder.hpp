#pragma once

#include <cstddef>
#include <cstdint>

#include "shuffle.hpp"
#include "vector_numbers.hpp"

#ifdef TEXSTORE_DETAIL_VECTORS
namespace texstore::detail {

/// Converts between normalized, sRGB, half and float components by vectors. One shuffle gives each component of the
/// destination a lane, the lanes become floats and then the destination's numbers, and another shuffle packs them.
class Recoder {
 public:
  constexpr explicit Recoder(const Routes& routes)
      : in_bytes_(routes.in_bytes), out_bytes_(routes.to.bytes), packs_(!fills_word(routes.to.components[0])) {
    const auto count = static_cast<std::size_t>(routes.to.count);
    group_ = packs_ ? 1 : lesser(4 / count, 16 / in_bytes_);
    bool exact = true;
    for (std::size_t lane = 0; lane < group_ * count; ++lane)
      exact = plan_lane(lane, lane / count, routes.from[lane % count], routes.to.components[lane % count]) && exact;
    if (!exact) from_ = Kind::none;
  }

  [[nodiscard]] constexpr bool possible() const { return from_ != Kind::none; }

  void convert(const std::byte* in, std::byte* out, std::size_t count) const {
    const Kernel kernel = from_ == Kind::unorm  ? kernel_from<Kind::unorm>()
                          : from_ == Kind::srgb ? kernel_from<Kind::srgb>()
                          : from_ == Kind::half ? kernel_from<Kind::half>()
                                                : kernel_from<Kind::single>();
    by_vectors(group_, in_bytes_, out_bytes_, in, out, count,
               [&](const std::byte* from, std::byte* to, std::size_t groups) { kernel(*this, from, to, groups); });
  }

 private:
  /// `srgb` is bytes of which some are on the curve.
  enum class Kind : std::uint8_t { none, unorm, srgb, half, single };
  using Kernel = void (*)(const Recoder&, const std::byte*, std::byte*, std::size_t);

  static constexpr Kind kind_of(const Component& component, bool curved) {
    if (component.bound != Bound::none) return Kind::none;
    if (curved) return is_unorm8(component) ? Kind::srgb : Kind::none;
    if (component.type == ComponentType::sfloat) return component.bits == 16 ? Kind::half : Kind::single;
    return component.type == ComponentType::unorm && component.bits <= 16 ? Kind::unorm : Kind::none;
  }

  /// False where there is no kernel, or where rounding to a float on the way could change the result.
  constexpr bool plan_lane(std::size_t lane, std::size_t texel, const Component& from, const Component& to) {
    if (to.shares_exponent) return false;
    if (is_constant(from)) return scatter_.set(to, from.low, texel * out_bytes_), true;
    const Kind in = kind_of(from, from.srgb && !to.srgb);
    const Kind out = kind_of(to, to.srgb && !from.srgb);
    if (in == Kind::none || out == Kind::none) return false;
    from_ = greater(from_, in);
    to_ = greater(to_, out);
    const auto first_byte = static_cast<std::size_t>(from.shift / 8);
    const std::int32_t shift = from.shift % 8;
    gather_.move(texel * in_bytes_ + from.offset + first_byte, 4 * lane,
                 static_cast<std::size_t>(shift + from.bits + 7) / 8);
    packs_ ? scatter_.move(0, 0, out_bytes_) : scatter_.move(4 * lane, texel * out_bytes_ + to.offset, to.word_bytes);
    masks_[lane] = ones(from.bits) << shift;
    steps_[lane] = static_cast<float>(power_of_two(to.bits));
    places_[lane] = 1U << to.shift;
    decoded_[lane] = in == Kind::srgb ? 256 : 0;
    encoded_[lane] = out == Kind::srgb ? -1 : 0;
    return in != Kind::unorm || out == Kind::single || from.bits + (out == Kind::half ? 12 : to.bits) <= 24;
  }

  template <Kind From>
  [[nodiscard]] Kernel kernel_from() const {
    if (packs_) return convert_groups<From, Kind::unorm, true>;
    if (to_ == Kind::unorm) return convert_groups<From, Kind::unorm>;
    if (to_ == Kind::srgb) return convert_groups<From, Kind::srgb>;
    return to_ == Kind::half ? convert_groups<From, Kind::half> : convert_groups<From, Kind::single>;
  }

  template <Kind From, Kind To, bool Packs = false>
  static void convert_groups(const Recoder& shared, const std::byte* in, std::byte* out, std::size_t groups) {
    const Recoder plan = shared;  // which the stores cannot alias
    const auto masks = vector_at<Ints4>(plan.masks_);
    const Floats4 largest = floats_of(masks);
    for (; groups != 0; --groups, in += plan.group_ * plan.in_bytes_, out += plan.group_ * plan.out_bytes_) {
      Ints4 words = picked(vector_at<Ints4>(in), vector_at<Bytes16>(plan.gather_.source));
      auto values = vector_as<Floats4>(words);
      if constexpr (From == Kind::unorm) values = floats_of(words & masks) / largest;
      if constexpr (From == Kind::srgb)
        values = looked_up<Floats4>(srgb_floats.values, words + vector_at<Ints4>(plan.decoded_));
      if constexpr (From == Kind::half) values = half_values(words);

      if constexpr (To == Kind::single) words = vector_as<Ints4>(values);
      if constexpr (To == Kind::half) words = half_words(values);
      if constexpr (To <= Kind::srgb && From > Kind::srgb) values = saturated(values);
      if constexpr (To <= Kind::srgb) words = unorm_words(values, vector_at<Floats4>(plan.steps_));
      if constexpr (To == Kind::srgb) words = where(vector_at<Ints4>(plan.encoded_), srgb_words(values), words);
      if constexpr (Packs) {
        const Words4 placed = vector_as<Words4>(words) * vector_at<Words4>(plan.places_);
        words = vector_as<Ints4>(Words4{placed[0] | placed[1] | placed[2] | placed[3]});
      }
      put_vector(out,
                 picked(words, vector_at<Bytes16>(plan.scatter_.source)) | vector_at<Ints4>(plan.scatter_.constant));
    }
  }

  std::size_t in_bytes_;
  std::size_t out_bytes_;
  std::size_t group_ = 1;  // the texels in a vector
  bool packs_;             // the destination's components share a word
  Kind from_ = Kind::none;
  Kind to_ = Kind::none;
  ByteMap gather_;
  ByteMap scatter_;
  // For each lane:
  std::uint32_t masks_[4] = {1, 1, 1, 1};  // its bits in the gathered word
  float steps_[4] = {1, 1, 1, 1};          // 2 to the power of the destination's bits
  std::uint32_t places_[4] = {};           // 2 to the power of its shift there
  std::int32_t decoded_[4] = {};           // its half of srgb_floats.values
  std::int32_t encoded_[4] = {};           // all ones where it goes onto the curve
};

}  // namespace texstore::detail
#endif
