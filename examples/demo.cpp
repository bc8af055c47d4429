// The main job: describe textures, have the compiler check them, upload them to a real GL and read them back.
#include <cstdio>
#include <cstdlib>
#include <texstore/gl.hpp>
#include <vector>

#include "support/headless.hpp"

using namespace texstore;

using Albedo = Storage2D<Format::bc1_rgb, 1920, 1080>;
static_assert(Albedo::levels == 11 && Albedo::size_bytes == 1'383'112);

using Probes = StorageCubeArray<Format::rgba8, 4, 2>;
static_assert(Probes::size_bytes == 1008 && require_valid<Probes::desc, profiles::gl40>);

using Noise = Storage3D<Format::rgb8, 13, 7, 5, 4, Packing{.order = Order::smallest_first, .row_alignment = 256}>;
static_assert(Noise::layout.image(0).row_pitch == 256 && Noise::layout.image(3).offset == 0);

namespace {

void print_levels(const char* name, const Layout& layout) {
  std::printf("\n%s: %s %s, %llu bytes\n", name, info(layout.desc().target).name.data(),
              info(layout.desc().format).name.data(), static_cast<unsigned long long>(layout.size_bytes()));
  std::puts("  level  width height  depth     offset image bytes");
  for (int level = 0; level < layout.desc().levels; ++level) {
    const Image image = layout.image(level);
    std::printf("  %5d %6d %6d %6d %10llu %11llu\n", level, image.extent.width, image.extent.height, image.extent.depth,
                static_cast<unsigned long long>(image.offset), static_cast<unsigned long long>(image.size_bytes));
  }
}

bool succeeded(const Verdict& verdict) {
  if (!verdict) std::fprintf(stderr, "%s\n", verdict.message().c_str());
  return verdict.ok();
}

template <class S>
bool round_trip(gl::Allocator& gpu, const char* name) {
  print_levels(name, S::layout);
  std::vector<std::byte> pattern(size_bytes(S::desc));
  for (std::size_t i = 0; i < pattern.size(); ++i) pattern[i] = static_cast<std::byte>(i * 7 + i / 251);
  std::vector<std::byte> pixels(S::size_bytes);
  std::vector<std::byte> copy(S::size_bytes);
  if (!succeeded(copy_pixels(*layout_of(S::desc), pattern, S::layout, pixels))) return false;

  const Result<gl::Texture> texture = gpu.allocate<S>();
  if (!succeeded(texture.verdict()) || !succeeded(gpu.upload<S>(*texture, pixels)) ||
      !succeeded(gpu.download<S>(*texture, copy)))
    return false;
  std::puts(copy == pixels ? "  uploaded and read back: equal" : "  uploaded and read back: DIFFERENT");
  return copy == pixels;
}

}  // namespace

int main() {
  const HeadlessContext context;
  if (!context)
    return std::fputs("There is no headless EGL context: install Mesa's EGL and software drivers.\n", stderr),
           EXIT_FAILURE;
  const gl::Functions functions = gl::load(eglGetProcAddress);
  Result<gl::Allocator> gpu = gl::Allocator::create(functions);
  if (!succeeded(gpu.verdict())) return EXIT_FAILURE;

  constexpr unsigned gl_renderer = 0x1F01;
  constexpr unsigned gl_version = 0x1F02;
  std::printf("GL_VERSION:  %s\nGL_RENDERER: %s\n", functions.get_string(gl_version),
              functions.get_string(gl_renderer));
  const bool equal =
      round_trip<Albedo>(*gpu, "Albedo") && round_trip<Probes>(*gpu, "Probes") && round_trip<Noise>(*gpu, "Noise");
  return equal ? EXIT_SUCCESS : EXIT_FAILURE;
}
