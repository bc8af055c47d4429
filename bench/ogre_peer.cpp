#include <OgreImage.h>

#include "peers.hpp"

void ogre_sizes(Workload& work) {
  using namespace Ogre;
  constexpr PixelFormat formats[] = {PF_A8B8G8R8, PF_R8,        PF_FLOAT16_RGBA, PF_R8G8B8,
                                     PF_DXT1,     PF_BC5_UNORM, PF_BC7_UNORM,    PF_ASTC_RGBA_6X6_LDR};
  std::uint64_t* size = work.sizes.data();
  for (const PlainDesc& desc : work.plain)
    *size++ = Image::calculateSize(desc.levels - 1, 1, desc.width, desc.height, 1, formats[desc.format]);
}
