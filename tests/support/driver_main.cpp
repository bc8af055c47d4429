// The main function of the tests that need GL. TEXSTORE_TEST_CONTEXT picks the context.
#define DOCTEST_CONFIG_IMPLEMENT
#include <cstdlib>

#include "driver.hpp"
#include "examples/support/headless.hpp"

namespace {

struct Setup {
  std::string_view name;
  HeadlessContext::Kind kind;
  const char* variable;
  const char* value;
};

using enum HeadlessContext::Kind;
constexpr Setup setups[] = {
    {"gl45", core, "GALLIUM_DRIVER", "llvmpipe"},        {"gl41", core, "MESA_GL_VERSION_OVERRIDE", "4.1"},
    {"gl33", core, "GALLIUM_DRIVER", "softpipe"},        {"compatibility", compatibility, "GALLIUM_DRIVER", "llvmpipe"},
    {"gles32", es, "GALLIUM_DRIVER", "llvmpipe"},        {"gles31", es, "MESA_GLES_VERSION_OVERRIDE", "3.1"},
    {"gles30", es, "MESA_GLES_VERSION_OVERRIDE", "3.0"},
};

std::string_view variable(const char* name, const char* fallback) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : fallback;
}

std::string_view context_name() { return variable("TEXSTORE_TEST_CONTEXT", "gl45"); }

bool mentions_any(std::string_view name, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](std::string_view part) { return name.find(part) != std::string_view::npos; });
}

// Mesa will not switch these off, so the loader hides them.
const GLubyte* filtered_extension(GLenum name, GLuint index) {
  const GLubyte* extension = glGetStringi(name, index);
  const bool hidden =
      mentions_any(reinterpret_cast<const char*>(extension), {"direct_state", "_storage", "texture_view"});
  return hidden ? reinterpret_cast<const GLubyte*>("GL_hidden") : extension;
}

}  // namespace

const texstore::gl::Functions& test::functions() {
  static const gl::Functions loaded = [] {
    if (context_name() != "gl41") return gl::load(eglGetProcAddress);
    gl::Functions filtered = gl::load([](const char* name) {
      const bool hidden =
          mentions_any(name, {"Storage", "glTexture", "TextureSubImage", "TextureImage", "TextureMipmap", "glCreate"});
      return hidden ? nullptr : eglGetProcAddress(name);
    });
    filtered.get_stringi = filtered_extension;
    return filtered;
  }();
  return loaded;
}

int main(int argc, char** argv) {
  for (const Setup& setup : setups) {
    if (setup.name != context_name()) continue;
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);  // the list of departures is that of Mesa's software drivers
    setenv(setup.variable, setup.value, 1);
    const HeadlessContext context(setup.kind);
    if (!context) {
      std::puts("There is no headless GL context.");
      return variable("CI", "") == "true" ? EXIT_FAILURE : test::skipped;
    }
    std::printf("%s on %s\n", glGetString(GL_VERSION), glGetString(GL_RENDERER));
    return test::run(argc, argv);
  }
  std::puts("TEXSTORE_TEST_CONTEXT names no known context.");
  return EXIT_FAILURE;
}
