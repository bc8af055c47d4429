// Loading a texture file of any kind, with the codecs that the library leaves to the program.
#include <cstdio>
#include <texstore/load.hpp>

#include "support/astc.hpp"
#include "support/decompress.hpp"
#include "support/headless.hpp"
#include "support/read_file.hpp"

using namespace texstore;

namespace {

int fail(const Verdict& verdict) { return std::fprintf(stderr, "%s\n", verdict.message().c_str()), 1; }

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return std::fputs("usage: load_file FILE\n", stderr), 2;
  const auto contents = read_file(argv[1]);
  if (!contents) return std::perror(argv[1]), 1;

  const HeadlessContext context;
  Result<gl::Allocator> gpu = gl::Allocator::create(gl::load(eglGetProcAddress));
  if (!gpu) return fail(gpu.verdict());
  AstcDecoder astc;
  const gl::TextureLoader loader(*gpu, {.decompress = decompress, .transcode = astc});
  const Result<LoadPlan> plan = loader.plan(*contents);
  const Result<gl::Texture> texture = loader.load(*contents);
  if (!texture) return fail(texture.verdict());
  const Desc& desc = texture->desc();
  std::printf("%s, %dx%d, levels: %d, %s\n", info(desc.format).name.data(), desc.width, desc.height, desc.levels,
              name_of(plan->way).data());
}
