#pragma once

#include <vulkan/vulkan.h>

#include <cstring>
#include <vector>

#include "tests/support/check.hpp"
#include "tests/support/random.hpp"

namespace test {

/// A zeroed Vulkan structure with its type set.
template <class T>
T blank(VkStructureType type) {
  T value = {};
  value.sType = type;
  return value;
}

inline void must(VkResult result) { REQUIRE(result == VK_SUCCESS); }

/// Mesa's software Vulkan, under the validation layer. It has one queue and one kind of memory, which the host sees.
class Lavapipe {
 public:
  Lavapipe() {
    const char* const layer = "VK_LAYER_KHRONOS_validation";
    auto application = blank<VkApplicationInfo>(VK_STRUCTURE_TYPE_APPLICATION_INFO);
    application.apiVersion = VK_API_VERSION_1_1;
    auto instance = blank<VkInstanceCreateInfo>(VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO);
    instance.pApplicationInfo = &application;
    instance.enabledLayerCount = 1;
    instance.ppEnabledLayerNames = &layer;
    must(vkCreateInstance(&instance, nullptr, &instance_));
    std::uint32_t count = 1;
    must(vkEnumeratePhysicalDevices(instance_, &count, &physical_));

    const float priority = 1;
    auto queue = blank<VkDeviceQueueCreateInfo>(VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO);
    queue.queueCount = 1;
    queue.pQueuePriorities = &priority;
    auto device = blank<VkDeviceCreateInfo>(VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO);
    device.queueCreateInfoCount = 1;
    device.pQueueCreateInfos = &queue;
    must(vkCreateDevice(physical_, &device, nullptr, &device_));
    vkGetDeviceQueue(device_, 0, 0, &queue_);
  }
  Lavapipe(const Lavapipe&) = delete;
  Lavapipe& operator=(const Lavapipe&) = delete;
  ~Lavapipe() {
    vkDestroyDevice(device_, nullptr);
    vkDestroyInstance(instance_, nullptr);
  }

  [[nodiscard]] bool can_make(const VkImageCreateInfo& image) const {
    VkImageFormatProperties limits;
    return vkGetPhysicalDeviceImageFormatProperties(physical_, image.format, image.imageType, image.tiling, image.usage,
                                                    image.flags, &limits) == VK_SUCCESS;
  }

  /// Copies bytes into a new image by one list of regions, and out of it by another.
  Bytes through_image(const VkImageCreateInfo& description, const Bytes& bytes,
                      const std::vector<VkBufferImageCopy>& in, const std::vector<VkBufferImageCopy>& out,
                      std::size_t out_size) {
    VkImage image = VK_NULL_HANDLE;
    VkMemoryRequirements needs;
    must(vkCreateImage(device_, &description, nullptr, &image));
    vkGetImageMemoryRequirements(device_, image, &needs);
    VkDeviceMemory image_memory = allocate(needs);
    must(vkBindImageMemory(device_, image, image_memory, 0));
    const Buffer source = make_buffer(bytes.size());
    const Buffer result = make_buffer(out_size);
    std::memcpy(source.bytes, bytes.data(), bytes.size());

    auto barrier = blank<VkImageMemoryBarrier>(VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER);
    barrier.srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT;
    barrier.dstAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT | VK_ACCESS_TRANSFER_READ_BIT;
    barrier.newLayout = VK_IMAGE_LAYOUT_GENERAL;
    barrier.image = image;
    barrier.subresourceRange = {out[0].imageSubresource.aspectMask, 0, description.mipLevels, 0,
                                description.arrayLayers};
    run([&](VkCommandBuffer commands) {
      const auto wait = [&] {
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT, 0, 0, nullptr, 0,
                             nullptr, 1, &barrier);
        barrier.oldLayout = barrier.newLayout;
      };
      wait();
      vkCmdCopyBufferToImage(commands, source.name, image, barrier.newLayout, static_cast<std::uint32_t>(in.size()),
                             in.data());
      wait();
      vkCmdCopyImageToBuffer(commands, image, barrier.newLayout, result.name, static_cast<std::uint32_t>(out.size()),
                             out.data());
    });

    Bytes copied(result.bytes, result.bytes + out_size);
    vkDestroyImage(device_, image, nullptr);
    for (VkBuffer buffer : {source.name, result.name}) vkDestroyBuffer(device_, buffer, nullptr);
    for (VkDeviceMemory memory : {image_memory, source.memory, result.memory}) vkFreeMemory(device_, memory, nullptr);
    return copied;
  }

 private:
  struct Buffer {
    VkBuffer name = VK_NULL_HANDLE;
    VkDeviceMemory memory = VK_NULL_HANDLE;
    std::byte* bytes = nullptr;
  };

  VkDeviceMemory allocate(const VkMemoryRequirements& needs) {
    auto request = blank<VkMemoryAllocateInfo>(VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO);
    request.allocationSize = needs.size;
    VkDeviceMemory memory = VK_NULL_HANDLE;
    must(vkAllocateMemory(device_, &request, nullptr, &memory));
    return memory;
  }

  Buffer make_buffer(std::size_t size) {
    auto request = blank<VkBufferCreateInfo>(VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO);
    request.size = size;
    request.usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    Buffer buffer;
    VkMemoryRequirements needs;
    must(vkCreateBuffer(device_, &request, nullptr, &buffer.name));
    vkGetBufferMemoryRequirements(device_, buffer.name, &needs);
    buffer.memory = allocate(needs);
    must(vkBindBufferMemory(device_, buffer.name, buffer.memory, 0));
    void* mapped = nullptr;
    must(vkMapMemory(device_, buffer.memory, 0, size, 0, &mapped));
    buffer.bytes = static_cast<std::byte*>(mapped);
    return buffer;
  }

  template <class Record>
  void run(const Record& record) {
    const auto pool = blank<VkCommandPoolCreateInfo>(VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO);
    auto request = blank<VkCommandBufferAllocateInfo>(VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO);
    must(vkCreateCommandPool(device_, &pool, nullptr, &request.commandPool));
    request.commandBufferCount = 1;
    VkCommandBuffer commands = VK_NULL_HANDLE;
    must(vkAllocateCommandBuffers(device_, &request, &commands));
    const auto begin = blank<VkCommandBufferBeginInfo>(VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO);
    must(vkBeginCommandBuffer(commands, &begin));
    record(commands);
    must(vkEndCommandBuffer(commands));
    auto submit = blank<VkSubmitInfo>(VK_STRUCTURE_TYPE_SUBMIT_INFO);
    submit.commandBufferCount = 1;
    submit.pCommandBuffers = &commands;
    must(vkQueueSubmit(queue_, 1, &submit, VK_NULL_HANDLE));
    must(vkQueueWaitIdle(queue_));
    vkDestroyCommandPool(device_, request.commandPool, nullptr);
  }

  VkInstance instance_ = VK_NULL_HANDLE;
  VkPhysicalDevice physical_ = VK_NULL_HANDLE;
  VkDevice device_ = VK_NULL_HANDLE;
  VkQueue queue_ = VK_NULL_HANDLE;
};

}  // namespace test
