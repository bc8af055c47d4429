// Embedding the allocator in an engine: its own loader, a budget, and a fallback when a texture does not fit.
#include <cstdio>
#include <texstore/gl.hpp>

#include "support/headless.hpp"

using namespace texstore;

/// Drops the largest levels until the texture fits in the budget.
Result<gl::Texture> allocate_what_fits(gl::Allocator& gpu, Layout layout) {
  for (;;) {
    Result<gl::Texture> texture = gpu.allocate(layout.desc());
    if (texture.verdict().rule() != Rule::over_budget || layout.desc().levels == 1) return texture;
    std::printf("%s\n", texture.verdict().message().c_str());
    layout = layout.sublayout({1, layout.desc().levels - 1});
  }
}

int main() {
  const HeadlessContext context;
  // This engine keeps GL's default pixel store, so the backend need not query it.
  Result<gl::Allocator> gpu =
      gl::Allocator::create(gl::load(eglGetProcAddress), {.restore_state = false, .budget_bytes = 2 << 20});
  if (!gpu) return std::puts(gpu.verdict().message().c_str()), 1;

  const Result<gl::Texture> texture = allocate_what_fits(*gpu, Storage2D<Format::rgba8, 2048, 2048>::layout);
  if (!texture) return std::puts(texture.verdict().message().c_str()), 1;
  std::printf("texture %u is %d texels wide, and %llu bytes are in use\n", texture->name(), texture->desc().width,
              static_cast<unsigned long long>(gpu->usage().bytes));
}
