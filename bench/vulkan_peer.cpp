#include <vulkan/vulkan.hpp>
#include <vulkan/vulkan_format_traits.hpp>

#include "loops.hpp"
#include "peers.hpp"

void vulkan_sizes(Workload& work) {
  using enum vk::Format;
  constexpr vk::Format formats[] = {eR8G8B8A8Unorm,    eR8Unorm,       eR16G16B16A16Sfloat, eR8G8B8Unorm,
                                    eBc1RgbUnormBlock, eBc5UnormBlock, eBc7UnormBlock,      eAstc6x6UnormBlock};
  std::uint64_t* size = work.sizes.data();
  for (const PlainDesc& desc : work.plain) {
    const auto extent = vk::blockExtent(formats[desc.format]);
    *size++ = loop_size(desc, {extent[0], extent[1], vk::blockSize(formats[desc.format])});
  }
}
