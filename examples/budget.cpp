// A memory budget for a set of render targets, enforced by the compiler.
#include <cstdio>
#include <texstore/texstore.hpp>

using namespace texstore;

template <int Width, int Height>
struct Frame {
  using Albedo = Storage2D<Format::srgb8_alpha8, Width, Height, 1>;
  using Normals = Storage2D<Format::rgb10_a2, Width, Height, 1>;
  using Depth = Storage2D<Format::depth24_stencil8, Width, Height, 1>;
  using Bloom = Storage2D<Format::r11f_g11f_b10f, Width / 2, Height / 2, 6>;
  using Shadows = Storage2DArray<Format::depth_component16, 2048, 2048, 4, 1>;

  static constexpr std::uint64_t size_bytes =
      Albedo::size_bytes + Normals::size_bytes + Depth::size_bytes + Bloom::size_bytes + Shadows::size_bytes;
};

constexpr std::uint64_t mebibyte = 1 << 20;
static_assert(Frame<1920, 1080>::size_bytes <= 64 * mebibyte, "the render targets are over budget at 1080p");
static_assert(Frame<3840, 2160>::size_bytes <= 144 * mebibyte, "the render targets are over budget at 4K");

int main() { std::printf("1080p takes %.1f MiB\n", static_cast<double>(Frame<1920, 1080>::size_bytes) / mebibyte); }
