// Loading a KTX, KTX2 or DDS file. The work is in support/load_texture.hpp, which the viewer uses too.
#include <cstdio>

#include "support/headless.hpp"
#include "support/load_texture.hpp"
#include "support/read_file.hpp"

using namespace texstore;

int main(int argc, char** argv) {
  if (argc != 2) return std::fputs("usage: load_file FILE\n", stderr), 2;
  const auto contents = read_file(argv[1]);
  if (!contents) return std::perror(argv[1]), 1;

  const HeadlessContext context;
  Result<gl::Allocator> gpu = gl::Allocator::create(gl::load(eglGetProcAddress));
  const Result<gl::Texture> texture = gpu ? load_texture(*gpu, *contents) : gpu.verdict();
  if (!texture) return std::fprintf(stderr, "%s\n", texture.verdict().message().c_str()), 1;
  const Desc& desc = texture->desc();
  std::printf("%s, %dx%d, levels: %d\n", info(desc.format).name.data(), desc.width, desc.height, desc.levels);
}
