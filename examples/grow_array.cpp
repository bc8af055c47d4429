// An array of sprites that doubles its layers when it is full.
#include <cstdio>
#include <texstore/gl.hpp>
#include <vector>

#include "support/headless.hpp"

using namespace texstore;

static Verdict add_sprite(gl::Allocator& gpu, gl::Texture& sprites, int layer, std::span<const std::byte> pixels) {
  if (layer == sprites.desc().layers) {
    Desc larger = sprites.desc();
    larger.layers *= 2;
    Result<gl::Texture> grown = gpu.resized(sprites, larger);  // after a refusal, the sprites are as they were
    if (!grown) return grown.verdict();
    sprites = std::move(*grown);
  }
  return gpu.upload_region(sprites, region_of(sprites.desc(), ImageIndex{.layer = layer}), pixels);
}

static Verdict run(gl::Allocator& gpu) {
  Result<gl::Texture> sprites = gpu.allocate({Target::texture_2d_array, Format::r8, 32, 32});
  Verdict verdict = sprites.verdict();
  for (int layer = 0; layer < 5 && verdict; ++layer)
    verdict = add_sprite(gpu, *sprites, layer, std::vector(1024, static_cast<std::byte>(layer + 1)));

  std::byte corners[8] = {};
  if (verdict) verdict = gpu.download_region(*sprites, {.depth = 8}, corners);
  if (!verdict) return verdict;
  std::printf("%d layers:", sprites->desc().layers);
  for (const std::byte corner : corners) std::printf(" %d", static_cast<int>(corner));
  std::printf("\n");
  return {};
}

int main() {
  const HeadlessContext context;
  Result<gl::Allocator> gpu = gl::Allocator::create(gl::load(eglGetProcAddress));
  const Verdict verdict = gpu ? run(*gpu) : gpu.verdict();
  if (!verdict) std::fprintf(stderr, "%s\n", verdict.message().c_str());
  return verdict ? 0 : 1;
}
