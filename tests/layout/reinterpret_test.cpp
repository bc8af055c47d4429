#include <tuple>

#include "tests/support/check.hpp"
#include "tests/support/random.hpp"

using namespace test;

namespace {

constexpr Transfer bgra_bytes = {detail::gl_bgra, detail::gl_unsigned_byte};
constexpr Transfer rgba_bytes = {detail::gl_rgba, detail::gl_unsigned_byte};
constexpr Transfer rgba_floats = {detail::gl_rgba, detail::gl_float};

auto sides_and_bytes(Format format) {
  const Block& block = info(format).block;
  return std::tuple(block.width, block.height, block.depth, block.bytes, block.min_count);
}

Layout one_block(Format format, Transfer transfer = {}) {
  return must(layout_of({.format = format}, {.transfer = transfer}));
}

}  // namespace

static_assert(layout_of({.format = Format::bc7})->reinterpreted(Format::bc7_srgb)->desc().format == Format::bc7_srgb);

TEST_CASE("a layout takes exactly the formats with its block, and keeps its images in place") {
  Random random(6);
  for (const Format from : all_formats()) {
    const Desc desc = Desc{Target::texture_2d_array, from, 37, 21, 1, 3}.with_full_chain();
    const Layout layout = must(layout_of(desc, random.packing())).sublayout({1, 3});
    for (const Format to : all_formats()) {
      const Result<Layout> renamed = layout.reinterpreted(to);
      if (renamed.ok() != (sides_and_bytes(from) == sides_and_bytes(to))) FAIL(from, " as ", to);
      if (!renamed) continue;
      const Image before = layout.image(2, 1);
      const Image after = renamed->image(2, 1);
      REQUIRE(std::tuple(renamed->desc().format, renamed->transfer(), renamed->byte_range(), after.offset,
                         after.row_pitch) ==
              std::tuple(to, info(to).transfer, layout.byte_range(), before.offset, before.row_pitch));
    }
  }
}

TEST_CASE("reinterpreting keeps a client's transfer, unless it is given another") {
  const Layout bgra = one_block(Format::rgba8, bgra_bytes);
  CHECK(bgra.reinterpreted(Format::srgb8_alpha8)->transfer() == bgra_bytes);
  CHECK(bgra.reinterpreted(Format::rgba8, {})->transfer() == rgba_bytes);
  CHECK(one_block(Format::bgra8).reinterpreted(Format::rgba8, bgra_bytes)->transfer() == bgra_bytes);
  CHECK(one_block(Format::rgba8, rgba_bytes).reinterpreted(Format::r32f)->transfer() == info(Format::r32f).transfer);

  const Layout floats = one_block(Format::rgba16f, rgba_floats);
  CHECK(floats.reinterpreted(Format::rgba32f)->size_bytes() == 16);
  CHECK(text(floats.reinterpreted(Format::rgba16f, {})) == "the layout's block size is 16, but the new format has 8");
}

TEST_CASE("reinterpreting refuses what layout_of would, and does not pass for decoding") {
  Layout layout = one_block(Format::rgba8);
  CHECK(layout.reinterpreted(Format{7}).verdict().rule() == Rule::unknown_format);
  CHECK(layout.reinterpreted(Format::rgba8, {detail::gl_rgba, 7}).verdict().rule() == Rule::unknown_transfer);
  CHECK(layout.reinterpreted(Format::bc7, rgba_bytes).verdict().rule() == Rule::bad_argument);
  CHECK(!Layout().reinterpreted(Format::rgba8));
  detail::LayoutAccess::set_encoded(layout, true);
  CHECK(detail::check_decoded(must(layout.reinterpreted(Format::r32f))).rule() == Rule::not_decoded);
}
