// Streaming: the small levels arrive first, each written straight into the staging ring.
#include <algorithm>
#include <cstdio>
#include <texstore/gl.hpp>

#include "support/headless.hpp"

using namespace texstore;

Verdict stream_in(gl::Allocator& gpu) {
  using Wall = Storage2D<Format::rgba8, 1024, 1024>;
  const Result<gl::Texture> texture = gpu.allocate<Wall>();
  if (!texture) return texture.verdict();
  Result<gl::Stream> stream = gl::Stream::create(gpu, 256 << 10);  // a sixteenth of level 0
  if (!stream) return stream.verdict();

  for (int level = Wall::levels - 1; level >= 0; --level) {
    int pieces = 0;
    const auto decode = [&](const Region&, std::span<std::byte> bytes) {
      std::fill(bytes.begin(), bytes.end(), static_cast<std::byte>(20 * level));
      ++pieces;
    };
    if (const Verdict verdict = stream->write_region(*texture, region_of(Wall::desc, level), decode); !verdict)
      return verdict;
    if (const Verdict verdict = gpu.set_base_level(*texture, level); !verdict) return verdict;
    std::printf("level %d can be sampled; pieces: %d\n", level, pieces);
  }
  return {};
}

int main() {
  const HeadlessContext context;
  Result<gl::Allocator> gpu = gl::Allocator::create(gl::load(eglGetProcAddress));
  const Verdict verdict = gpu ? stream_in(*gpu) : gpu.verdict();
  if (!verdict) return std::puts(verdict.message().c_str()), 1;
}
