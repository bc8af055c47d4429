// A program of its own, because it replaces operator new to count and to fail.
#include <malloc.h>

#include <cstdlib>

#include "tests/support/driver.hpp"

using namespace test;

namespace {
thread_local long allocations = 0;
thread_local bool exhausted = false;
}  // namespace

// The backend takes all its memory through the nothrow forms.
void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
  ++allocations;
  return exhausted ? nullptr : ::operator new(size);
}
void* operator new[](std::size_t size, const std::nothrow_t&) noexcept {
  ++allocations;
  return exhausted ? nullptr : ::operator new[](size);
}

TEST_CASE("100,000 cycles of allocate, upload and free leave no texture alive, use no heap, and keep memory flat") {
  using Tile = Storage2D<Format::rgba8, 16, 16>;
  const Bytes pixels = zeros(Tile::size_bytes);
  gl::Allocator gpu = allocator();
  const auto cycles = [&](int count) {
    int good = 0;
    for (int i = 0; i < count; ++i) {
      Result<gl::Texture> texture = gpu.allocate<Tile>();
      const bool uploaded = texture && gpu.upload<Tile>(*texture, pixels);
      const unsigned name = texture ? texture->name() : 0;
      if (texture) texture->reset();
      good += uploaded && glIsTexture(name) == GL_FALSE ? 1 : 0;
    }
    glFinish();
    return good;
  };
  CHECK(cycles(1000) == 1000);
  const std::size_t warm = mallinfo2().uordblks;
  allocations = 0;
  const int good = cycles(100'000);
  const long taken = allocations;
  const std::size_t after = mallinfo2().uordblks;
  CHECK(good == 100'000);
  CHECK(taken == 0);
  CHECK(after < warm + 100'000);  // less than a byte a cycle
  CHECK(gpu.usage().textures == 0);
  CHECK(gpu.usage().peak_bytes == Tile::size_bytes);
  MESSAGE("the heap in use went from ", warm, " to ", after, " bytes");
}

TEST_CASE("an exhausted heap is a verdict") {
  gl::Allocator gpu = allocator();
  const Layout odd = must(layout_of({.format = Format::rgb8, .width = 2, .height = 2}, {.row_alignment = 7}));
  const gl::Texture texture = must(gpu.allocate(odd.desc()));
  Bytes bytes = zeros(14);
  exhausted = true;
  const Rule rules[] = {gl::Allocator::create(functions()).verdict().rule(),
                        gl::Stream::create(gpu, 64).verdict().rule(), gpu.upload(texture, odd, bytes).rule(),
                        gpu.download(texture, odd, bytes).rule()};
  const Rule view = gpu.view(texture, {.format = Format::rgb8}).verdict().rule();
  exhausted = false;
  CHECK(view == (detail::has(live(), detail::Feature::view) ? Rule::out_of_host_memory : Rule::entry_unavailable));
  for (const Rule rule : rules) CHECK(rule == Rule::out_of_host_memory);
}
