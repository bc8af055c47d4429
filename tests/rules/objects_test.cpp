// What needs no driver to check about objects, views and transfers. tests/gl/differential has the rest.
#include "tests/support/check.hpp"

using namespace test;

static_assert([] {
  TextureObject texture = TextureObject::created(Target::texture_2d);
  const StorageCall call = {.levels = 2, .internal_format = 0x8058, .width = 4, .height = 2};
  return texture.apply(call).ok() && texture.level(1).extent == Extent{2, 1, 1} &&
         texture.apply(call).gl_error() == GlError::invalid_operation && !texture.validate_redefinition() &&
         texture.validate_update({.region = {.level = 1, .width = 2}}).ok();
}());

TEST_CASE("a proxy is never immutable, and an unsupported size clears it without an error") {
  TextureObject proxy = TextureObject::proxy(Target::texture_2d);
  StorageCall call = {.target = 0x8064, .internal_format = 0x8058, .width = 16384};
  CHECK(proxy.apply(call, profiles::gl46));
  CHECK(proxy.level(0).extent.width == 16384);
  CHECK_FALSE(proxy.immutable_format());
  ++call.width;
  CHECK(proxy.apply(call, profiles::gl46));
  CHECK(proxy.level(0) == LevelState{});
  CHECK(proxy.apply(call, profiles::gles32).gl_error() == GlError::invalid_enum);
}

TEST_CASE("a view's description is that of its clamped ranges") {
  const Desc array = {Target::texture_2d_array, Format::rgba8, 16, 16, 1, 14, 5};
  CHECK(view_of(array, {Target::cube_map_array, Format::r32f, 2, 99, 2, 99}) ==
        Desc{Target::cube_map_array, Format::r32f, 4, 4, 1, 2, 3});
  CHECK(view_of(array, {Target::texture_2d, Format::srgb8_alpha8, 4, UINT32_MAX, 13}) ==
        Desc{.format = Format::srgb8_alpha8});
}

TEST_CASE("GL touches the bytes that other texture code miscounted") {
  const auto touched = [](Format format, int width, int height, PixelStore store) {
    return must(bytes_touched({.format = format, .width = width, .height = height},
                              {.region = {.width = width, .height = height}, .store = store}));
  };
  CHECK(touched(Format::r8, 5, 5, {}) == ByteRange{0, 37});
  CHECK(touched(Format::r8, 589, 2, {.row_length = 589}) == ByteRange{0, 1181});
  CHECK(touched(Format::rgb8, 1366, 768, {}) == ByteRange{0, 3'148'798});
  CHECK(touched(Format::rg8, 2, 2, {.row_length = 5, .skip_pixels = 1, .skip_rows = 2, .skip_images = 9}) ==
        ByteRange{26, 16});
  CHECK(touched(Format::bc1_rgb, 9, 5, {.row_length = 100}) == ByteRange{0, 48});
}

TEST_CASE("a transfer past 64 bits is refused") {
  const PixelStore huge = {8, INT32_MAX, INT32_MAX, INT32_MAX, INT32_MAX, INT32_MAX};
  CHECK(bytes_touched({Target::texture_3d, Format::rgba32f}, {.store = huge}).verdict().rule() == Rule::size_overflow);
}
