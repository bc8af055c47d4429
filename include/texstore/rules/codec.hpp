#pragma once

#include "../format/format.hpp"

namespace texstore::detail {

/// What a profile needs for each use of a codec's formats, beyond having them (8.7, and the codec's extensions).
struct CodecRow {
  Feature flat;  // 2D textures and cube maps
  Feature arrays;
  Feature cube_arrays;
  Feature volumes;
  Feature rectangles;
  Feature sub_images;  // glCompressedTexSubImage
  Feature encoding;    // the driver compresses what glTexSubImage is given
  bool webgl_needs_whole_blocks;
};

namespace codec_table {
inline constexpr Feature yes = Feature::core;
inline constexpr Feature no = Feature::nowhere;

// In the order of Codec.
// clang-format off
inline constexpr CodecRow rows[] = {
  //             flat arrays                cube arrays          volumes               rectangles                 sub-images             encoding
  /* none    */ {yes, yes,                  yes,                 yes,                  yes,                       yes,                   yes,                    false},
  /* s3tc    */ {yes, yes,                  yes,                 no,                   Feature::block_rectangles, yes,                   Feature::s3tc_encoding, true},
  /* rgtc    */ {yes, yes,                  yes,                 no,                   Feature::block_rectangles, yes,                   Feature::native,        true},
  /* bptc    */ {yes, yes,                  yes,                 yes,                  Feature::block_rectangles, yes,                   Feature::native,        true},
  /* etc1    */ {yes, Feature::etc1_arrays, no,                  no,                   no,                        Feature::etc1_regions, no,                     false},
  /* etc2    */ {yes, yes,                  Feature::etc2_cubes, no,                   Feature::block_rectangles, yes,                   no,                     false},
  /* astc    */ {yes, yes,                  yes,                 Feature::astc_slices, no,                        yes,                   no,                     false},
  /* astc_3d */ {no,  no,                   no,                  yes,                  no,                        yes,                   no,                     false},
  /* pvrtc1  */ {yes, no,                   no,                  no,                   no,                        yes,                   no,                     false},
  /* pvrtc2  */ {yes, no,                   no,                  no,                   no,                        yes,                   no,                     false},
  /* atc     */ {yes, no,                   no,                  no,                   no,                        Feature::atc_regions,  no,                     false},
};
// clang-format on
}  // namespace codec_table

constexpr const CodecRow& row_of(Codec codec) { return codec_table::rows[static_cast<unsigned>(codec)]; }

constexpr bool is_astc(Codec codec) { return codec == Codec::astc || codec == Codec::astc_3d; }

}  // namespace texstore::detail
