// The backend beside a real loader, whose macros are in scope, included before it or after it.
#ifdef LIBRARY_FIRST
#include <texstore/files.hpp>
#include <texstore/gl.hpp>
#endif

#if defined(LOADER_GLAD)
#include <glad/gl.h>
#elif defined(LOADER_GLEW)
#include <GL/glew.h>
#else
#include <epoxy/gl.h>
#endif

#ifdef LIBRARY_LAST
#include <texstore/files.hpp>
#include <texstore/gl.hpp>
#endif

#include "examples/support/headless.hpp"
#include "tests/support/check.hpp"

using namespace test;

TEST_CASE("functions filled member by member from the loader make a texture that the loader's own calls read") {
  const HeadlessContext context;
  REQUIRE(static_cast<bool>(context));
#if defined(LOADER_GLAD)
  REQUIRE(gladLoadGL(eglGetProcAddress) != 0);
#elif defined(LOADER_GLEW)
  const GLenum status = glewInit();  // which loads GL before it finds that there is no GLX
  REQUIRE((status == GLEW_OK || status == GLEW_ERROR_NO_GLX_DISPLAY));
#endif
  gl::Functions functions;
#include "assign_functions.inc"

  using Tile = Storage2D<Format{GL_RGBA8}, 2, 2, 2, Packing{.transfer = {GL_BGRA, GL_UNSIGNED_BYTE}}>;
  const std::uint32_t pixels[] = {1, 2, 3, 4, 0x11223344};
  gl::Allocator gpu = must(gl::Allocator::create(functions));
  const gl::Texture texture = must(gpu.allocate<Tile>());
  must(gpu.upload<Tile>(texture, pixels));
  std::uint32_t smallest = 0;
  glGetTextureImage(texture.name(), 1, GL_RGBA, GL_UNSIGNED_BYTE, sizeof smallest, &smallest);
  CHECK(smallest == 0x11443322);
}
