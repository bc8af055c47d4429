#pragma once

#include "tests/support/by_hand.hpp"

// The plain CPU model of a texture: a tight array of blocks, and loops over it.
namespace test {

class Shadow {
 public:
  explicit Shadow(const Desc& desc) : layout(must(layout_of(desc))), bytes(zeros(layout.size_bytes())) {}

  [[nodiscard]] const Desc& desc() const { return layout.desc(); }
  [[nodiscard]] const Block& block() const { return info(desc().format).block; }

  /// A region in blocks.
  [[nodiscard]] Region in_blocks(const Region& region) const {
    const Block& b = block();
    return {region.level,
            region.x / b.width,
            region.y / b.height,
            region.z,
            (region.width + b.width - 1) / b.width,
            (region.height + b.height - 1) / b.height,
            region.depth};
  }

  [[nodiscard]] Bytes read(const Region& blocks) const {
    Bytes out;
    for_each_offset(blocks,
                    [&](std::size_t offset) { out.insert(out.end(), &bytes[offset], &bytes[offset] + block().bytes); });
    return out;
  }

  /// A source of one block is repeated.
  void write(const Region& blocks, const Bytes& source) {
    std::size_t at = 0;
    for_each_offset(blocks, [&](std::size_t offset) {
      for (int i = 0; i < block().bytes; ++i) bytes[offset++] = source[at++ % source.size()];
    });
  }

  Layout layout;
  Bytes bytes;

 private:
  /// Tight and level-major, a level is its layers' rows in order, whatever the target.
  template <class Visit>
  void for_each_offset(const Region& blocks, const Visit& visit) const {
    const Region whole = in_blocks(region_of(desc(), blocks.level));
    const auto start = static_cast<int>(layout.image(blocks.level).offset);
    for (int z = blocks.z; z < blocks.z + blocks.depth; ++z) {
      for (int y = blocks.y; y < blocks.y + blocks.height; ++y) {
        for (int x = blocks.x; x < blocks.x + blocks.width; ++x) {
          const int offset = start + ((z * whole.height + y) * whole.width + x) * block().bytes;
          visit(static_cast<std::size_t>(offset));
        }
      }
    }
  }
};

}  // namespace test
