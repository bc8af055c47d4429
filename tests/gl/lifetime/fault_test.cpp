#include <set>

#include "drawing_state.hpp"
#include "tests/support/by_hand.hpp"
#include "tests/support/spy.hpp"

using namespace test;

namespace {

constexpr Desc cube = {Target::cube_map, Format::rgba8, 4, 4, 1, 1, 2};
constexpr Layout padded_cube = *layout_of(cube, {.row_alignment = 32});

/// What the operations work on.
struct Rig {
  explicit Rig(gl::Allocator& owner)
      : gpu(owner), texture(must(gpu.allocate(cube))), stream(must(gl::Stream::create(gpu, 2048))) {}

  /// Has `use` work on a new texture.
  template <class Use>
  Verdict with(const Desc& desc, const Use& use) {
    if (!validate(desc, gpu.profile())) return {};
    Result<gl::Texture> made = gpu.allocate(desc);
    return made ? use(*made) : made.verdict();
  }

  gl::Allocator& gpu;
  gl::Texture texture;
  gl::Stream stream;
  Bytes bytes = zeros(padded_cube.size_bytes(), 7);
};

constexpr Desc depth_row = {.format = Format::depth24_stencil8, .width = 4};
constexpr Desc multisample_row = {.target = Target::texture_2d_multisample, .format = Format::r8ui, .width = 4};

/// Every operation of the backend.
constexpr Verdict (*operations[])(Rig&) = {
    [](Rig& r) { return r.gpu.allocate(cube).verdict(); },
    [](Rig& r) { return r.gpu.allocate({.format = Format::r8ui}).verdict(); },
    [](Rig& r) {
      return r.with({.format = Format::bc3, .width = 4, .height = 4}, [&](gl::Texture& t) { return r.gpu.clear(t); });
    },
    [](Rig& r) { return r.gpu.upload(r.texture, padded_cube, r.bytes); },
    [](Rig& r) { return r.gpu.download(r.texture, padded_cube, r.bytes); },
    [](Rig& r) { return r.gpu.generate_mipmaps(r.texture); },
    [](Rig& r) { return on_webgl() ? Verdict{} : r.gpu.set_swizzle(r.texture, {Channel::one}); },
    [](Rig& r) { return r.gpu.set_sampling(r.texture, {}); },
    [](Rig& r) { return on_webgl() ? Verdict{} : r.gpu.set_label(r.texture, "cube"); },
    [](Rig& r) {
      const bool possible = detail::has(live(), detail::Feature::view) && r.gpu.path() != gl::Path::mutable_images;
      return possible ? r.gpu.view(r.texture, {.format = Format::r32ui}).verdict() : Verdict{};
    },
    [](Rig& r) {
      Result<gl::Texture> twin = r.gpu.adopt(r.texture.name(), cube);
      if (twin) static_cast<void>(twin->release());
      return twin.verdict();
    },
    [](Rig& r) { return r.gpu.borrow(r.texture.name(), cube).verdict(); },
    [](Rig& r) { return gl::Stream::create(r.gpu, 64).verdict(); },
    [](Rig& r) {
      const Verdict verdict = r.stream.reserve(r.bytes.size()).verdict();
      return verdict ? r.stream.commit(r.texture, padded_cube) : verdict;
    },
    [](Rig& r) {
      const Verdict verdict = r.stream.reserve(r.bytes.size()).verdict();
      return verdict ? r.stream.cancel() : verdict;
    },
    [](Rig& r) {
      Verdict verdict;
      for (int round = 0; round < 2 && verdict; ++round) {  // the second waits for the first
        Result<gl::Reservation> held = r.stream.hold(2000);
        verdict = held ? held->commit_region(r.texture, {}) : held.verdict();
      }
      return verdict;
    },
    [](Rig& r) { return r.stream.upload(r.texture, padded_cube, r.bytes); },
    [](Rig& r) { return r.gpu.clear(r.texture); },
    [](Rig& r) { return r.gpu.clear_region(r.texture, {.x = 1}, zeros(4, 1)); },
    [](Rig& r) { return r.with(depth_row, [&](gl::Texture& t) { return r.gpu.clear(t); }); },
    [](Rig& r) {
      return r.with(multisample_row, [&](gl::Texture& t) { return r.gpu.clear_region(t, {.x = 1}, zeros(1, 1)); });
    },
    [](Rig& r) { return r.gpu.copy(r.texture, {.depth = 2}, r.texture, {.x = 2}); },
    [](Rig& r) {
      return r.with({.format = Format::r32ui}, [&](gl::Texture& t) { return r.gpu.copy(r.texture, {}, t, {}); });
    },
    [](Rig& r) { return r.gpu.resized(r.texture, {.format = Format::rgba8, .width = 8}).verdict(); },
    [](Rig& r) { return r.gpu.download_region(r.texture, {.x = 1, .depth = 2}, r.bytes); },
    [](Rig& r) {
      Result<gl::Readback> readback = r.gpu.start_download(r.texture, {.x = 1});
      return readback ? readback->finish(r.bytes) : readback.verdict();
    },
    [](Rig& r) {
      GLuint buffer = 0;
      const int bound = get_integer(GL_ARRAY_BUFFER_BINDING);
      glGenBuffers(1, &buffer);
      glBindBuffer(GL_ARRAY_BUFFER, buffer);
      glBufferData(GL_ARRAY_BUFFER, 4, r.bytes.data(), GL_STATIC_DRAW);
      glBindBuffer(GL_ARRAY_BUFFER, static_cast<GLuint>(bound));
      const Verdict verdict = r.gpu.upload_region_from_buffer(r.texture, {}, buffer, {0, 4});
      glDeleteBuffers(1, &buffer);
      return verdict;
    },
    [](Rig& r) {
      if (on_webgl()) return Verdict{};
      Result<gl::Handoff> handoff = r.gpu.hand_off(std::move(r.texture));
      return handoff ? r.gpu.receive(std::move(*handoff)).verdict() : handoff.verdict();
    }};

using Calls = std::vector<std::string_view>;

/// Runs an operation with its `nth` call failing, or none for 0. Gives the calls that can fail.
Calls run_failing(Verdict (*operation)(Rig&), gl::Allocator& gpu, Spy& spy, std::size_t nth) {
  Random random(70);
  Calls calls;
  const bool checks = gpu.options().check_errors;
  {
    Rig rig(gpu);
    const HostileState hostile(random);
    const DrawingState drawing(random);
    spy.calls.clear();
    spy.fail_in = static_cast<int>(nth);
    const Verdict verdict = operation(rig);
    CHECK((checks || spy.count("glGetError") == 0));
    std::copy_if(spy.calls.begin(), spy.calls.end(), std::back_inserter(calls),
                 [](std::string_view call) { return call != "glGetError" && !call.starts_with("glDelete"); });
    if (nth == 0) must(verdict);
    if (nth != 0) CHECK((checks ? verdict : gpu.poll_errors()).rule() == Rule::out_of_memory);
    // Unchecked, the calls after a failure go on, and raise errors of their own.
    while (gpu.take_pending_error() != GlError::none) CHECK(!checks);
  }
  CHECK(gpu.usage().textures == 0);
  CHECK(gpu.usage().bytes == 0);
  CHECK(spy.live_objects == 0);
  return calls;
}

}  // namespace

TEST_CASE("failing each GL call in turn leaks nothing, keeps the accounting and restores the state") {
  int faults = 0;
  Random random(72);
  std::set<Calls> seen;
  for (const gl::Path path : available_paths()) {
    for (const bool direct_calls : {true, false}) {
      Spy spy;
      gl::Allocator gpu = allocator({path}, direct_calls ? spy.wrapped : without_direct_calls(spy.wrapped));
      for (const auto& operation : operations) {
        const Calls calls = run_failing(operation, gpu, spy, 0);
        if (!seen.insert(calls).second) continue;
        for (std::size_t i = 0; i < calls.size(); ++i) {
          if (!random.one_in(100 / rounds(100))) continue;
          INFO("operation ", &operation - operations, ", path ", static_cast<int>(path), ", call ", i, ", ", calls[i]);
          run_failing(operation, gpu, spy, i + 1);
          ++faults;
        }
      }
    }
  }
  MESSAGE(faults, " calls failed in turn");
  CHECK(faults > rounds(400));
}

TEST_CASE("without error checks no operation asks for errors, and a failure to make or fill leaks nothing") {
  Spy spy;
  gl::Allocator gpu = allocator({.check_errors = false}, spy.wrapped);
  for (const auto& operation : operations) {
    const Calls calls = run_failing(operation, gpu, spy, 0);
    for (std::size_t i = 0; i < calls.size(); ++i) {
      INFO("operation ", &operation - operations, ", call ", i, ", ", calls[i]);
      // Those that can run out of memory. That state was set, this mode takes on trust.
      for (const std::string_view part : {"glGen", "glCreate", "Storage", "Image", "BufferData", "glFence", "glMap"}) {
        if (calls[i].find(part) != std::string_view::npos) run_failing(operation, gpu, spy, i + 1);
      }
    }
  }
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
    CHECK(gpu.upload(texture, padded_cube, zeros(padded_cube.size_bytes())).rule() == Rule::context_lost);
    CHECK(spy.count("glGetError") == static_cast<long>(spy.calls.size()));
  }
}

TEST_CASE("the driver's own lack of memory is a verdict") {
  if (on_angle() || on_zink()) return;  // these take memory only when it is first used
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
