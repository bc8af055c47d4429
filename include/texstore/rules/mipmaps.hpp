#pragma once

#include "../layout/desc.hpp"
#include "profile.hpp"

namespace texstore::detail {

/// Whether glGenerateMipmap is sure to work: ES needs a format that is renderable and filterable (ES 3.0 3.8.10), and
/// desktop drivers differ on everything but uncompressed colour.
constexpr Verdict check_mipmap_generation(const Desc& desc, const Profile& profile) {
  if (!info(desc.target).mipmapped) return refuse(Rule::no_mipmap_generation, fact_of(desc.target));
  const FormatRow& format = row_of(desc.format);
  bool possible = !format.info.compressed && kind_of(format.info) == PixelKind::color;
  if (is_embedded(profile)) {
    // EXT_color_buffer_half_float makes RGB16F renderable as a renderbuffer, but does not promise it for textures.
    possible = possible && has(profile, format.renderable) && desc.format != Format::rgb16f &&
               (format.info.bits.red != 32 || has(profile, Feature::filter_float));
  }
  return possible ? Verdict{} : refuse(Rule::no_mipmap_generation, fact_of(desc.format));
}

}  // namespace texstore::detail
