// Real copies: into an image by the library's regions, and out of it by tight regions that are written here.
#include "lavapipe.hpp"

#include <bit>
#include <set>
#include <texstore/interop.hpp>

#include "tests/support/plain.hpp"

using namespace test;

namespace {

std::uint32_t count(int value) { return static_cast<std::uint32_t>(value); }

VkImageCreateInfo image_for(const Desc& desc) {
  auto image = blank<VkImageCreateInfo>(VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO);
  image.flags = plain::is_cube(desc.target) ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0;
  image.imageType = static_cast<VkImageType>(info(desc.target).dimensions - 1);
  image.format = static_cast<VkFormat>(to_vulkan(desc.format));
  image.extent = {count(desc.width), count(desc.height), count(desc.depth)};
  image.mipLevels = count(desc.levels);
  image.arrayLayers = count(desc.layers * info(desc.target).faces);
  image.samples = VK_SAMPLE_COUNT_1_BIT;
  image.usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
  return image;
}

/// False if the library refuses the layout.
bool copies(Lavapipe& gpu, const Layout& layout, Random& random) {
  const Desc& desc = layout.desc();
  const FormatInfo& format = info(desc.format);
  const VkImageCreateInfo description = image_for(desc);
  const VkImageAspectFlags aspect = format.bits.depth != 0     ? VK_IMAGE_ASPECT_DEPTH_BIT
                                    : format.bits.stencil != 0 ? VK_IMAGE_ASPECT_STENCIL_BIT
                                                               : VK_IMAGE_ASPECT_COLOR_BIT;
  const Bytes bytes = random.bytes(layout.size_bytes());
  std::vector<VkBufferImageCopy> in;
  std::vector<VkBufferImageCopy> out;
  std::vector<Bytes> levels(count(desc.levels));
  for (const Image image : layout.images()) {
    const Result<VulkanRegion> region = vulkan_region_of(layout, image.index);
    if (!region) return false;
    in.push_back(std::bit_cast<VkBufferImageCopy>(*region));
    const auto row = plain::blocks(image.extent.width, format.block.width) * count(format.block.bytes);
    for (std::uint64_t at = image.offset; at < image.offset + image.size_bytes; at += image.row_pitch) {
      Bytes& level = levels[count(image.index.level)];
      level.insert(level.end(), bytes.data() + at, bytes.data() + at + row);
    }
  }
  std::size_t size = 0;
  for (std::uint32_t level = 0; level < description.mipLevels; ++level) {
    const auto side = [&](int whole) { return std::max(1U, count(whole) >> level); };
    out.push_back({size,
                   0,
                   0,
                   {aspect, level, 0, description.arrayLayers},
                   {},
                   {side(desc.width), side(desc.height), side(desc.depth)}});
    size += 4 * levels[level].size();  // a multiple of 4 and of the block
  }
  const Bytes copied = gpu.through_image(description, bytes, in, out, size);
  for (std::size_t level = 0; level < levels.size(); ++level) {
    CHECK_MESSAGE(std::equal(levels[level].begin(), levels[level].end(), copied.data() + out[level].bufferOffset), desc,
                  "; ", layout.packing(), "; level ", level);
  }
  return true;
}

}  // namespace

TEST_CASE("every image arrives whole, in every format and target that lavapipe has") {
  Lavapipe gpu;
  Random random(1);
  std::set<Target> targets;
  std::set<Format> formats;
  int others = 0;
  for (const Format format : all_formats()) {
    const Bits& bits = info(format).bits;
    // An extension's number needs the extension.
    if (to_vulkan(format) == 0 || to_vulkan(format) > 1000 || (bits.depth != 0 && bits.stencil != 0)) continue;
    for (const Target target : all_targets) {
      const Desc desc = random.desc(target, format, 37);
      if (info(target).multisample || !gpu.can_make(image_for(desc))) continue;
      CHECK_MESSAGE(copies(gpu, must(layout_of(desc, packings::vulkan)), random), desc);
      for (const Packing& packing : {packings::d3d12, random.packing()})
        others += copies(gpu, must(layout_of(desc, packing)), random) ? 1 : 0;
      targets.insert(target);
      formats.insert(format);
    }
  }
  MESSAGE(formats.size(), " formats, and ", others, " copies from other packings");
  CHECK(targets.size() == 8);
  // lavapipe has no 3-byte images. RGB32F stands for the sizes that are not powers of two.
  for (const Format format :
       {Format::rgb32f, Format::bc1_rgb, Format::bc7, Format::depth_component16, Format::stencil_index8})
    CHECK_MESSAGE(formats.contains(format), format);
  CHECK(others > 500);
}
