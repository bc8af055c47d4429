#include <array>

#include "pictures.hpp"

namespace test {

using Result128 = std::array<std::byte, 128>;

/// Converts a 4x4 picture of fixed bytes, upside down.
constexpr Result128 sample_conversion(Format from, Format to) {
  Result128 in = {};
  Result128 out = {};
  for (std::size_t i = 0; i < in.size(); ++i) in[i] = static_cast<std::byte>((i * i * 37 + i * 101 + 62) & 0xFF);
  const Verdict verdict = convert_pixels(*layout_of({.format = from, .width = 4, .height = 4}), in,
                                         *layout_of({.format = to, .width = 4, .height = 4}), out, {.flip_y = true});
  return verdict ? out : Result128{};
}

template <Format From, Format To>
void check_at_compile_time() {
  constexpr Result128 constant = sample_conversion(From, To);
  static_assert(constant != Result128{});
  for (const Format from : {From}) CHECK_MESSAGE(constant == sample_conversion(from, To), from);
}

TEST_CASE("the compiler converts and decodes as the processor does") {
  check_at_compile_time<Format::rgb16f, Format::srgb8>();
  check_at_compile_time<Format::r11f_g11f_b10f, Format::rgb9_e5>();
  check_at_compile_time<Format::bc3, Format::bc3>();
  check_at_compile_time<Format::bc3, Format::bgra8>();
  check_at_compile_time<Format::bc6h_sfloat, Format::rgba16f>();
  check_at_compile_time<Format::bc7, Format::rgba8>();
  check_at_compile_time<Format::etc2_rgba8, Format::rgba8>();
}

static_assert([] {
  const Layout layout = *layout_of({.format = Format::sr8, .width = 3, .levels = 2});
  std::byte bytes[4] = {};
  return write_texel(layout, bytes, {}, 2, 0, 0, {1}) && build_mipmaps(layout, bytes) && bytes[3] == std::byte{156} &&
         read_texel(layout, bytes, {}, 2)->red == 1;
}());

}  // namespace test
