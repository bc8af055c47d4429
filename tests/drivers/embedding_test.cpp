// The manual's loader for this platform, word for word.
#include "round_trip.hpp"
#include "tests/support/context.hpp"

using namespace test;

#if defined(_WIN32)
#include "load_wgl.inc"

TEST_CASE("the manual's WGL loader works, and wglGetProcAddress alone is told the remedy") {
  check_round_trip(load_wgl());
  const Result<gl::Allocator> refused = gl::Allocator::create(gl::load(wglGetProcAddress));
  CHECK(refused.verdict().rule() == Rule::missing_function);
  CHECK(mentions(refused, "ask GetProcAddress of opengl32.dll"));
}

#elif defined(__EMSCRIPTEN__)
#include "load_webgl.inc"
//
#include "enable_extensions.inc"

TEST_CASE("the manual's Emscripten loader works") { check_round_trip(load_webgl()); }

TEST_CASE("without enableExtensionsByDefault a compressed format needs the manual's function") {
  if (context_name() == "webgl_bare") return;
  const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE before = emscripten_webgl_get_current_context();
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  attributes.enableExtensionsByDefault = EM_FALSE;
  const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context = emscripten_webgl_create_context("#canvas", &attributes);
  emscripten_webgl_make_context_current(context);
  {
    gl::Allocator gpu = must(gl::Allocator::create(load_webgl()));
    const Desc desc = {.format = Format::bc3, .width = 4, .height = 4};
    CHECK(gpu.allocate(desc).verdict().rule() == Rule::driver_error);
    enable_extensions(context);
    CHECK(gpu.allocate(desc).ok());
  }
  emscripten_webgl_destroy_context(context);
  emscripten_webgl_make_context_current(before);
}

#else
#include "load_egl.inc"

TEST_CASE("the manual's EGL loader works") { check_round_trip(load_egl()); }
#endif
