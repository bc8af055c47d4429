#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "../../format/format.hpp"
#include "bc6h.hpp"
#include "bc7.hpp"
#include "etc.hpp"
#include "s3tc_vectors.hpp"

namespace texstore::detail {

/// Every block that has a decoder is this many texels wide and high.
inline constexpr std::int32_t decoded_side = 4;

struct Decoder {
  Format decoded = {};  // empty where there is no decoder
  void (*decode)(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) = nullptr;
};

/// BC1, or with `mixed` BC3, by the fastest code that can run.
template <LastColour Last>
constexpr Decoder s3tc_decoder(Format decoded) {
#ifdef TEXSTORE_DETAIL_VECTORS
  if (!std::is_constant_evaluated() && has_vectors()) return {decoded, s3tc_vectors::decode<Last>};
#endif
  return {decoded, Last == LastColour::mixed ? decode_bc3 : decode_bc1<Last>};
}

/// BC4 and BC5 mix to more than 8 bits, which `deep` keeps.
constexpr Decoder decoder_of(Format format, bool deep = false) {
  const Format rgba = info(format).srgb ? Format::srgb8_alpha8 : Format::rgba8;
  // clang-format off
  switch (format) {
    case Format::bc1_rgb:      case Format::bc1_rgb_srgb:      return s3tc_decoder<LastColour::black>(rgba);
    case Format::bc1_rgba:     case Format::bc1_rgba_srgb:     return s3tc_decoder<LastColour::transparent>(rgba);
    case Format::bc2:          case Format::bc2_srgb:          return {rgba, decode_bc2};
    case Format::bc3:          case Format::bc3_srgb:          return s3tc_decoder<LastColour::mixed>(rgba);
    case Format::bc7:          case Format::bc7_srgb:          return {rgba, decode_bc7};
    case Format::etc1_rgb8:
    case Format::etc2_rgb8:    case Format::etc2_rgb8_srgb:    return {rgba, etc::decode<false>};
    case Format::etc2_rgb8_a1: case Format::etc2_rgb8_a1_srgb: return {rgba, etc::decode<true>};
    case Format::etc2_rgba8:   case Format::etc2_rgba8_srgb:   return {rgba, etc::decode_with_alpha};
    case Format::bc6h_ufloat:    return {Format::rgba16f,    bc6h::decode<false>};
    case Format::bc6h_sfloat:    return {Format::rgba16f,    bc6h::decode<true>};
    case Format::eac_r11:        return {Format::r16,        decode_eac<false, 1>};
    case Format::eac_r11_snorm:  return {Format::r16_snorm,  decode_eac<true, 1>};
    case Format::eac_rg11:       return {Format::rg16,       decode_eac<false, 2>};
    case Format::eac_rg11_snorm: return {Format::rg16_snorm, decode_eac<true, 2>};
    case Format::bc4:       return deep ? Decoder{Format::r16,        decode_rgtc<std::uint16_t, 1>}
                                        : Decoder{Format::r8,         decode_rgtc<std::uint8_t, 1>};
    case Format::bc4_snorm: return deep ? Decoder{Format::r16_snorm,  decode_rgtc<std::int16_t, 1>}
                                        : Decoder{Format::r8_snorm,   decode_rgtc<std::int8_t, 1>};
    case Format::bc5:       return deep ? Decoder{Format::rg16,       decode_rgtc<std::uint16_t, 2>}
                                        : Decoder{Format::rg8,        decode_rgtc<std::uint8_t, 2>};
    case Format::bc5_snorm: return deep ? Decoder{Format::rg16_snorm, decode_rgtc<std::int16_t, 2>}
                                        : Decoder{Format::rg8_snorm,  decode_rgtc<std::int8_t, 2>};
    default: return {};
  }
  // clang-format on
}

/// The uncompressed format that holds the format's texels; empty where there is no decoder.
constexpr Format decoded_format(Format format) { return decoder_of(format).decoded; }

}  // namespace texstore::detail
