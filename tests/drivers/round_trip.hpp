#pragma once

#include <array>
#include <texstore/gl.hpp>

#include "tests/support/check.hpp"

namespace test {

/// These functions are enough to take texels to the current context and back.
inline void check_round_trip(const gl::Functions& functions) {
  using Tile = Storage2D<Format::rgba8, 2, 2>;
  const std::array<std::uint32_t, 5> texels = {1, 2, 3, 4, 0x11223344};
  std::array<std::uint32_t, 5> copy = {};
  gl::Allocator gpu = must(gl::Allocator::create(functions));
  const gl::Texture texture = must(gpu.allocate<Tile>());
  must(gpu.upload<Tile>(texture, texels));
  must(gpu.download<Tile>(texture, copy));
  CHECK(copy == texels);
}

}  // namespace test
