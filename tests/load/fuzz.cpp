// The libFuzzer target that `./dev fuzz` runs: the readers, the texel code, and the loader on a GL that does nothing.
#include <cstdint>
#include <cstdlib>
#include <texstore/load.hpp>

#include "tests/files/exercise.hpp"
#include "tests/texels/exercise.hpp"

using namespace texstore;

namespace {

template <class Returned, class... Arguments>
void do_nothing(Returned (*&function)(Arguments...)) {
  function = [](Arguments...) { return Returned(); };
}

gl::Functions idle_gl() {
  gl::Functions functions;
#define IDLE(member, name, result, parameters) do_nothing(functions.member);
  TEXSTORE_DETAIL_FUNCTIONS(IDLE)
#undef IDLE
  functions.get_string = [](unsigned) { return reinterpret_cast<const unsigned char*>("OpenGL ES 3.0"); };
  functions.get_integerv = [](unsigned name, int* value) { *value = name == detail::gl_max_texture_size ? 2048 : 0; };
  functions.gen_textures = [](int, unsigned* name) { *name = 1; };
  return functions;
}

/// The last bytes, which are mostly pixels, choose the profile and the options. What is planned must then load.
bool loads_as_planned(std::span<const std::byte> bytes) {
  static const gl::Functions functions = idle_gl();
  constexpr Profile tried[] = {profiles::webgl2, profiles::gles30, profiles::gles32,
                               profiles::gl41.with(Extension::ext_texture_compression_s3tc)};
  const unsigned choice = static_cast<unsigned>(bytes.last(2)[0]) << 8 | static_cast<unsigned>(bytes.back());
  const LoadOptions options = {static_cast<Origin>((choice >> 2) % 3), (choice & 0x100) != 0, (choice & 0x200) != 0,
                               static_cast<int>(choice >> 10 & 3), (choice & 0x1000) != 0};
  const auto fill = [](std::span<const std::byte> in, std::span<std::byte> out) {
    std::fill(out.begin(), out.end(), in.back());
    return out.size();
  };
  const auto decompress = [&](Encoding, std::span<const std::byte> in, std::span<std::byte> out) {
    return fill(in, out);
  };
  const auto transcode = [&](const TranscodeJob& job) { return fill(job.source, job.destination) != 0; };
  Result<gl::Allocator> gpu = gl::Allocator::create(functions, tried[choice & 3], {});
  const gl::TextureLoader loader(*gpu, {decompress, transcode, 1 << 18, 1 << 18});
  const Result<LoadPlan> plan = loader.plan(bytes, options);
  const Result<gl::Texture> texture = loader.load(bytes, options);
  if (!texture) return !plan || texture.verdict().rule() == Rule::file_field;
  if (!plan || plan->desc != texture->desc()) return false;
  // It may be refused, but must stay inside its memory.
  static_cast<void>(loader.load_into(*texture, {.level = static_cast<int>(choice >> 13)}, bytes, {.fit = true}));
  return true;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::span<const std::byte> bytes = std::as_bytes(std::span(data, size));
  const test::Exercised outcome = test::exercise(bytes);
  if (outcome == test::Exercised::refused) {
    test::exercise_texels(bytes);
  } else if (outcome == test::Exercised::broken || !loads_as_planned(bytes)) {
    std::abort();
  }
  return 0;
}
