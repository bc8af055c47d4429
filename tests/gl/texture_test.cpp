#include <thread>

#include "tests/support/by_hand.hpp"
#include "tests/support/hostile.hpp"
#include "tests/support/spy.hpp"

using namespace test;

static_assert(!std::is_copy_constructible_v<gl::Texture> && std::is_nothrow_move_constructible_v<gl::Texture>);
static_assert(!std::is_copy_constructible_v<gl::Allocator> && !std::is_copy_constructible_v<gl::Stream>);

namespace {
constexpr Desc square = {.format = Format::rgba8, .width = 4, .height = 4, .levels = 3};  // 84 bytes
}

TEST_CASE("a texture deletes its name once, wherever it has moved") {
  gl::Allocator gpu = allocator();
  gl::Texture first = must(gpu.allocate(square));
  gl::Texture second = must(gpu.allocate(square));
  const unsigned kept = first.name();
  const unsigned replaced = second.name();
  second = std::move(first);
  CHECK(glIsTexture(replaced) == GL_FALSE);
  CHECK(second.name() == kept);
  CHECK(gpu.usage().bytes == 84);
  second.reset();
  CHECK(glIsTexture(kept) == GL_FALSE);
  CHECK(gpu.usage().textures == 0);
  CHECK(gpu.usage().bytes == 0);
  CHECK(gpu.usage().peak_bytes == 168);
}

TEST_CASE("textures and streams outlive a moved or destroyed allocator") {
  Spy spy;
  const Layout layout = must(layout_of(square));
  {
    gl::Allocator gpu = allocator({}, spy.wrapped);
    const gl::Texture texture = must(gpu.allocate(square));
    gl::Stream stream = must(gl::Stream::create(gpu, 256));
    gl::Allocator moved = std::move(gpu);
    must(moved.upload(texture, layout, zeros(84)));
    moved = {};
    must(stream.upload(texture, layout, zeros(84)));
  }
  CHECK(spy.live_objects == 0);
}

TEST_CASE("after abandon nothing calls GL") {
  Spy spy;
  unsigned name = 0;
  {
    gl::Allocator gpu = allocator({}, spy.wrapped);
    const gl::Texture texture = must(gpu.allocate(square));
    gl::Stream stream = must(gl::Stream::create(gpu, 256));
    name = texture.name();
    gpu.abandon();
    spy.calls.clear();
    CHECK(text(gpu.allocate(square)) == "the allocator belongs to an abandoned context");
    CHECK(stream.reserve(4).verdict().rule() == Rule::unusable_object);
  }
  CHECK(spy.calls.empty());
  glDeleteTextures(1, &name);
}

TEST_CASE("a view shows its parent's texels, and their bytes count until the last of them is gone") {
  gl::Allocator gpu = allocator();
  const Layout layout = must(layout_of({Target::texture_2d_array, Format::rgba8, 4, 4, 1, 7, 3}));
  gl::Texture parent = must(gpu.allocate(layout.desc()));
  const View faces = {Target::cube_map, Format::r32ui, 1, 9, 1, 9};
  if (!detail::has(live(), detail::Feature::view)) {
    CHECK(mentions(gpu.view(parent, faces), "glTextureView needs"));
    return;
  }
  Random random(60);
  const Bytes pixels = random.bytes(layout.size_bytes());
  must(gpu.upload(parent, layout, pixels));
  gl::Texture cube = must(gpu.view(parent, faces));
  gl::Texture face = must(gpu.view(cube, {Target::texture_2d, Format::rgba8, 1, 1, 5}));
  parent.reset();
  cube.reset();
  CHECK(gpu.usage().bytes == layout.size_bytes());
  Bytes texel = zeros(4);
  must(gpu.download(face, must(layout_of(face.desc())), texel));
  CHECK(std::equal(texel.begin(), texel.end(), &pixels[layout.image(2, 6).offset]));
  face.reset();
  CHECK(gpu.usage().bytes == 0);

  gl::Allocator old = allocator({gl::Path::mutable_images});
  CHECK(old.view(must(old.allocate(square)), {.format = Format::rgba8}).verdict().rule() == Rule::view_of_mutable);
}

TEST_CASE("a released name lives on, and is adopted only as what it is") {
  gl::Allocator gpu = allocator();
  Random random(61);
  const HostileState hostile(random);
  const unsigned name = must(gpu.allocate(square)).release();
  CHECK(gpu.usage().bytes == 0);
  CHECK(gpu.adopt(name + 1000, square).verdict().rule() == Rule::not_a_texture);
  CHECK(gpu.adopt(0, square).verdict().rule() == Rule::not_a_texture);
  CHECK(gpu.adopt(name, {Target::texture_3d, Format::rgba8}).verdict().gl_error() == GlError::invalid_operation);
  if (has_level_queries()) {
    CHECK(mentions(gpu.adopt(name, {.format = Format::rgba8, .width = 2}),
                   "has width 4 at level 0, but the description has 2"));
    CHECK(mentions(gpu.adopt(name, {.format = Format::r8, .width = 4, .height = 4}), "has format GL_RGBA8"));
  }
  Desc shorter = square;
  shorter.levels = 2;
  if (has_level_queries())
    CHECK(mentions(gpu.adopt(name, shorter), "has width 1 at level 2, but the description has 0"));
  gl::Texture adopted = must(gpu.adopt(name, square));
  CHECK(gpu.usage().bytes == 84);
  must(gpu.upload(adopted, must(layout_of(square)), zeros(84)));
  adopted.reset();
  CHECK(glIsTexture(name) == GL_FALSE);
}

TEST_CASE("generated mipmaps, the swizzle and the base level are what a shader sees") {
  for (const gl::Path path : available_paths()) {
    gl::Allocator gpu = allocator({path});
    const gl::Texture texture = must(gpu.allocate(square));
    const std::vector<std::uint32_t> red(16, 0xFF0000FF);
    must(gpu.upload(texture, must(layout_of(square)), std::as_bytes(std::span(red)), {0, 1}));
    must(gpu.generate_mipmaps(texture));
    CHECK(gpu.set_swizzle(texture, {Channel::zero, Channel::red, Channel::one, Channel::blue}).ok() == !on_webgl());
    must(gpu.set_base_level(texture, 1));
    const std::vector<Texel> texels = sample(texture.name(), square, 1);
    const std::array seen = on_webgl() ? std::array{1.0F, 0.0F, 0.0F, 1.0F} : std::array{0.0F, 1.0F, 1.0F, 0.0F};
    for (const Texel& texel : texels) CHECK(colour_of(texel) == seen);
    CHECK(texels.size() == 5);

    CHECK(gpu.set_base_level(texture, 3).rule() == Rule::bad_argument);
    CHECK(gpu.set_swizzle(texture, {Channel{7}}).rule() == Rule::bad_argument);
    CHECK(gpu.generate_mipmaps(must(gpu.allocate({.format = Format::r8ui}))).rule() == Rule::no_mipmap_generation);
  }
}

TEST_CASE("a label reaches GL") {
  if (on_webgl()) return;
  gl::Allocator gpu = allocator();
  const gl::Texture texture = must(gpu.allocate(square));
  must(gpu.set_label(texture, std::string_view("albedo map").substr(0, 6)));
  char label[16] = {};
  const char* getter = on_es() && live().version < 32 ? "glGetObjectLabelKHR" : "glGetObjectLabel";
  reinterpret_cast<PFNGLGETOBJECTLABELPROC>(get_proc(getter))(GL_TEXTURE, texture.name(), sizeof label, nullptr, label);
  CHECK(std::string(label) == "albedo");
  CHECK(gpu.set_label(texture, std::string(100'000, 'x')).rule() == Rule::bad_argument);
  CHECK(driver_error() == GlError::none);
}

TEST_CASE("a multisample texture has its samples and takes no transfers") {
  const Desc desc = {Target::texture_2d_multisample, Format::rgba8, 4, 4, 1, 1, 1, 4};
  if (!validate(desc, live())) return;
  gl::Allocator gpu = allocator();
  const gl::Texture texture = must(gpu.allocate(desc));
  glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture.name());
  CHECK(level_parameter(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_SAMPLES) == 4);
  CHECK(gpu.usage().bytes == 256);
  CHECK(gpu.upload(texture, must(layout_of(desc)), zeros(256)).rule() == Rule::no_transfers);
}

TEST_CASE("allocators on separate contexts and threads share nothing") {
  if (on_webgl()) return;  // the page is built without threads
  const auto work = [&](std::uint32_t seed, int& exact) {
    const Context context;
    Result<gl::Allocator> gpu = gl::Allocator::create(functions());
    Random random(seed);
    for (int round = 0; round < 200 && gpu; ++round) {
      const Bytes pixels = random.bytes(84);
      Bytes copy = zeros(84);
      const Result<gl::Texture> texture = gpu->allocate(square);
      const bool moved = texture && gpu->upload(*texture, *layout_of(square), pixels) &&
                         gpu->download(*texture, *layout_of(square), copy);
      exact += moved && copy == pixels && gpu->usage().peak_bytes == 84 ? 1 : 0;
    }
  };
  int exact[2] = {};
  std::thread first(work, 1U, std::ref(exact[0]));
  std::thread second(work, 2U, std::ref(exact[1]));
  first.join();
  second.join();
  CHECK(exact[0] + exact[1] == 400);
}

TEST_CASE("generating mipmaps gives an adopted mutable texture no levels that are not counted") {
  gl::Allocator gpu = allocator();
  GLuint name = 0;
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros(64).data());
  const gl::Texture texture = must(gpu.adopt(name, {.format = Format::rgba8, .width = 4, .height = 4}));
  must(gpu.generate_mipmaps(texture));
  if (has_level_queries()) CHECK(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH) == 0);
}

TEST_CASE("the driver generates mipmaps for every format for which the model promises them") {
  gl::Allocator gpu = allocator();
  for (const Format format : all_formats()) {
    if (!live().supports(format)) continue;
    const Verdict verdict =
        gpu.generate_mipmaps(must(gpu.allocate({.format = format, .width = 4, .height = 4, .levels = 2})));
    CHECK_MESSAGE((verdict.ok() || verdict.rule() == Rule::no_mipmap_generation), format);
  }
}
