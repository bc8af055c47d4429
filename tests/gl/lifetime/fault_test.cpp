#include <functional>

#include "tests/support/by_hand.hpp"
#include "tests/support/hostile.hpp"
#include "tests/support/spy.hpp"

using namespace test;

namespace {

constexpr Desc cube = {Target::cube_map, Format::rgba8, 4, 4, 1, 1, 2};
constexpr Layout padded = *layout_of(cube, {.row_alignment = 32});

/// Every operation of the backend. It stops at the first failure, whose verdict it gives.
Verdict everything(gl::Allocator& gpu) {
  Bytes bytes = zeros(padded.size_bytes(), 7);
  Result<gl::Texture> texture = gpu.allocate(cube);
  if (!texture) return texture.verdict();
  Result<gl::Stream> stream = gl::Stream::create(gpu, 2048);
  if (!stream) return stream.verdict();
  const std::function<Verdict()> steps[] = {
      [&] { return gpu.upload(*texture, padded, bytes); },
      [&] { return gpu.download(*texture, padded, bytes); },
      [&] { return gpu.generate_mipmaps(*texture); },
      [&] { return gpu.set_swizzle(*texture, {Channel::one}); },
      [&] { return gpu.set_label(*texture, "cube"); },
      [&] { return stream->reserve(bytes.size()).verdict(); },
      [&] { return stream->commit(*texture, padded); },
      [&] { return stream->reserve(bytes.size()).verdict(); },
      [&] { return stream->cancel(); },
      [&] { return stream->upload(*texture, padded, bytes); },
      [&] { return gpu.allocate({.format = Format::bc3}).verdict(); },
      [&] {
        const bool possible = detail::has(live(), detail::Feature::view) && gpu.path() != gl::Path::mutable_images;
        return possible ? gpu.view(*texture, {.format = Format::r32f}).verdict() : Verdict{};
      },
      [&] {
        Result<gl::Texture> twin = gpu.adopt(texture->name(), cube);
        if (twin) static_cast<void>(twin->release());
        return twin.verdict();
      }};
  for (const auto& step : steps) {
    if (const Verdict verdict = step(); !verdict) return verdict;
  }
  return {};
}

}  // namespace

TEST_CASE("failing each GL call in turn leaks nothing, keeps the accounting and restores the state") {
  int faults = 0;
  for (const gl::Path path : available_paths()) {
    for (int nth = 1;; ++nth, ++faults) {
      Spy spy;
      Random random(70);
      gl::Allocator gpu = allocator({path}, spy.wrapped);
      CAPTURE(nth);
      CAPTURE(spy.failed);
      const HostileState hostile(random);
      spy.fail_in = nth;
      const Verdict verdict = everything(gpu);
      CHECK(spy.live_objects == 0);
      CHECK(gpu.usage().textures == 0);
      CHECK(gpu.usage().bytes == 0);
      CHECK(gpu.take_pending_error() == GlError::none);
      if (spy.failed.empty()) {
        must(verdict);
        break;
      }
      CHECK(verdict.rule() == Rule::out_of_memory);
    }
  }
  MESSAGE(faults, " calls failed in turn");
  CHECK(faults > 200);
}

TEST_CASE("a stream works again after any one of its calls has failed") {
  const Layout tight = must(layout_of({.format = Format::rgba8, .width = 8, .height = 8}));
  for (int nth = 1; nth < 60; ++nth) {
    Spy spy;
    Random random(71);
    gl::Allocator gpu = allocator({}, spy.wrapped);
    gl::Stream stream = must(gl::Stream::create(gpu, 100));
    const gl::Texture texture = must(gpu.allocate(tight.desc()));
    spy.fail_in = nth;
    const Verdict first = stream.upload(texture, tight, zeros(256));
    CAPTURE(spy.failed);
    CHECK(first.ok() == spy.failed.empty());
    spy.fail_in = 0;
    const Bytes pixels = random.bytes(256);
    must(stream.upload(texture, tight, pixels));
    CHECK(holds(texture.name(), tight, pixels));
  }
}

TEST_CASE("an error that the program left pending is neither blamed on the library nor lost") {
  gl::Allocator gpu = allocator();
  glEnable(0xBAD);
  must(gpu.allocate(cube));
  glPixelStorei(GL_UNPACK_ALIGNMENT, 3);
  must(gpu.allocate(cube));
  CHECK(gpu.take_pending_error() == GlError::invalid_enum);
  CHECK(gpu.take_pending_error() == GlError::invalid_value);
  CHECK(gpu.take_pending_error() == GlError::none);
}

TEST_CASE("a lost context gives a verdict, even if glGetError never clears") {
  for (const GLenum endless : {GLenum{GL_CONTEXT_LOST}, GLenum{GL_INVALID_OPERATION}}) {
    Spy spy;
    gl::Allocator gpu = allocator({}, spy.wrapped);
    const gl::Texture texture = must(gpu.allocate(cube));
    spy.injected = endless;
    spy.sticky = true;
    spy.calls.clear();
    CHECK(gpu.allocate(cube).verdict().gl_error() == GlError::context_lost);
    CHECK(gpu.upload(texture, padded, zeros(padded.size_bytes())).rule() == Rule::context_lost);
    CHECK(spy.count("glGetError") == static_cast<long>(spy.calls.size()));
  }
}

TEST_CASE("the driver's own lack of memory is a verdict") {
  const Desc vast = {
      Target::texture_2d_array, Format::rgba32f, 16384, 16384, 1, live().limits.max_array_texture_layers};
  gl::Allocator gpu = allocator();
  CHECK(gpu.allocate(vast).verdict().gl_error() == GlError::out_of_memory);
  CHECK(gpu.usage().peak_bytes == 0);
  CHECK(driver_error() == GlError::none);
}

TEST_CASE("a context that was once reported lost stays lost") {
  Spy spy;
  gl::Allocator gpu = allocator({}, spy.wrapped);
  gl::Stream stream = must(gl::Stream::create(gpu, 64));
  spy.injected = GL_CONTEXT_LOST;
  for (int attempt = 0; attempt < 2; ++attempt) CHECK(stream.reserve(4).verdict().rule() == Rule::context_lost);
}

TEST_CASE("the library's texture does not stay bound when the program's cannot be bound again") {
  static GLuint gone = 0;
  gl::Functions sharing = functions();
  sharing.bind_texture = [](unsigned target, unsigned name) { glBindTexture(name == gone ? 0xBAD : target, name); };
  gl::Allocator gpu = allocator({gl::Path::mutable_images}, sharing);
  glGenTextures(1, &gone);
  const gl::Texture texture = must(gpu.allocate(cube));
  glBindTexture(GL_TEXTURE_CUBE_MAP, gone);
  CHECK(gpu.set_base_level(texture, 1).rule() == Rule::driver_error);
  CHECK(get_integer(GL_TEXTURE_BINDING_CUBE_MAP) == 0);
  glDeleteTextures(1, &gone);
}
