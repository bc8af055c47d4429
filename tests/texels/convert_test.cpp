#include "exercise.hpp"
#include "pictures.hpp"

namespace test {

using U8 = std::vector<std::uint8_t>;
using U32 = std::vector<std::uint32_t>;

TEST_CASE("channels are what a shader would read") {
  const auto as_rgba = [](Format format, const U8& bytes, Transfer transfer = {}) {
    return converted(row_of_words(format, bytes, transfer), Format::rgba8).words<std::uint8_t>();
  };
  CHECK(as_rgba(Format::rg8, {1, 2}) == U8{1, 2, 0, 255});
  CHECK(as_rgba(Format::bgra8, {1, 2, 3, 4}) == U8{3, 2, 1, 4});
  CHECK(as_rgba(Format::alpha8, {9}) == U8{0, 0, 0, 9});
  CHECK(as_rgba(Format::luminance8_alpha8, {7, 9}) == U8{7, 7, 7, 9});
  CHECK(as_rgba(Format::rgb8, {1, 2, 3, 4}, {transfers::bgra, transfers::unsigned_byte}) == U8{3, 2, 1, 255});
  CHECK(as_rgba(Format::rgba8, {5}, {transfers::green, transfers::unsigned_byte}) == U8{0, 5, 0, 255});
  CHECK(as_rgba(Format::rg8, {5}, {transfers::luminance, transfers::unsigned_byte}) == U8{5, 5, 0, 255});
  CHECK(as_rgba(Format::luminance8, {1, 2, 3}, {transfers::rgb, transfers::unsigned_byte}) == U8{1, 1, 1, 255});

  const Pixels rgba = row_of_words(Format::rgba8, U8{1, 2, 3, 4});
  CHECK(converted(rgba, Format::luminance8_alpha8).words<std::uint8_t>() == U8{1, 4});
  CHECK(converted(rgba, Format::rg8, {.transfer = {transfers::bgra, transfers::unsigned_byte}}).words<std::uint8_t>() ==
        U8{0, 2, 1, 255});
  const ConvertOptions turned = {.swizzle = {Channel::alpha, Channel::zero, Channel::red, Channel::one}};
  CHECK(converted(rgba, Format::rgba8, {}, turned).words<std::uint8_t>() == U8{4, 0, 1, 255});
  CHECK(converted(row_of_words(Format::rgba8ui, U8{1, 2, 3, 4}), Format::rgba32ui, {}, turned).words<std::uint32_t>() ==
        U32{4, 0, 1, 1});
}

TEST_CASE("the transfers that only ES has convert too") {
  const Pixels tens = row_of_words(Format::rgb10, U32{0xC00FFC00}, detail::packed_rgb10);
  CHECK(converted(tens, Format::rgba8).words<std::uint8_t>() == U8{0, 255, 0, 255});
  const Pixels half = row_of_words(Format::r16f, U8{0x00, 0x3C}, {transfers::red, detail::gl_half_float_oes});
  CHECK(converted(half, Format::rgb10, {.transfer = detail::packed_rgb10}).words<std::uint32_t>() == U32{0x3FF});
}

TEST_CASE("sRGB is decoded and encoded, but not its alpha") {
  const Pixels srgb = row_of_words(Format::srgb8_alpha8, U8{188, 0, 255, 188});
  CHECK(converted(srgb, Format::rgba8).words<std::uint8_t>() == U8{128, 0, 255, 188});
  CHECK(converted(srgb, Format::srgb8).words<std::uint8_t>() == U8{188, 0, 255});
  CHECK(converted(row_of_words(Format::rgba8, U8{128, 1, 255, 128}), Format::srgb8_alpha8).words<std::uint8_t>() ==
        U8{188, 13, 255, 128});
  const ConvertOptions swapped = {.swizzle = {Channel::alpha, Channel::one, Channel::blue, Channel::red}};
  CHECK(converted(srgb, Format::srgb8_alpha8, {}, swapped).words<std::uint8_t>() == U8{223, 255, 255, 128});
}

TEST_CASE("integers are exact, and clamped to the format") {
  const Pixels large = row_of_words(Format::r32ui, U32{0xFFFFFFFF, 0x01000001, 200});
  CHECK(converted(large, Format::r32i).words<std::uint32_t>() == U32{0x7FFFFFFF, 0x01000001, 200});
  CHECK(converted(large, Format::r8i).words<std::uint8_t>() == U8{127, 127, 127});
  CHECK(converted(large, Format::r8ui, {.transfer = {transfers::red_integer, transfers::unsigned_int}})
            .words<std::uint32_t>() == U32{255, 255, 200});
  const Pixels negative = row_of_words(Format::r8i, U8{0x80, 0xFF});
  CHECK(converted(negative, Format::r32i).words<std::int32_t>() == std::vector{-128, -1});
  CHECK(converted(negative, Format::r32ui).words<std::uint32_t>() == U32{0, 0});
}

TEST_CASE("a transfer that is wider than its format is held to the format's range") {
  const Transfer floats = {transfers::red, transfers::float_};
  const std::vector values = {-2.0F, 0.25F, 2.0F};
  CHECK(converted(row_of_words(Format::r8, values, floats), Format::r32f).words<float>() ==
        std::vector{0.0F, 0.25F, 1.0F});
  CHECK(converted(row_of_words(Format::r32f, values), Format::r8_snorm, {.transfer = floats}).words<float>() ==
        std::vector{-1.0F, 0.25F, 1.0F});
  CHECK(converted(row_of_words(Format::rgb9_e5, values, floats), Format::r32f).words<float>() ==
        std::vector{0.0F, 0.25F, 2.0F});
}

TEST_CASE("depth is clamped and stencil is masked") {
  const Pixels both = row_of_words(Format::depth24_stencil8, U32{0xFFFFFF5A, 0x00000001});
  CHECK(converted(both, Format::depth32f_stencil8).words<std::uint32_t>() == U32{0x3F800000, 0x5A, 0, 1});
  CHECK(converted(both, Format::depth_component16).words<std::uint16_t>() == std::vector<std::uint16_t>{0xFFFF, 0});
  CHECK(converted(both, Format::stencil_index4).words<std::uint8_t>() == U8{0x0A, 1});
  CHECK(both.at(0) == TexelValue{.depth = 1, .stencil = 0x5A});
  const Pixels depth = row_of_words(Format::depth_component32f, std::vector{-1.0F, 2.0F});
  CHECK(converted(depth, Format::depth24_stencil8).words<std::uint32_t>() == U32{0, 0xFFFFFF00});
}

TEST_CASE("every target converts and flips between any packings, and padding is left alone") {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const Desc desc = random.desc(all_targets[round % 10], Format::rgb8, 9);
    const Pixels from = random_pixels(random, desc, random.packing());
    const bool flip = round >= 30;
    const Pixels to = converted(from, Format::bgra8, random.packing(), {.flip_y = flip});
    Bytes expected = zeros(to.bytes.size(), untouched);
    for_each_texel(from.layout, [&](ImageIndex index, int x, int y, int z, Extent extent) {
      const std::byte* in = from.bytes.data() + from.layout.texel_offset(index, x, flip ? extent.height - 1 - y : y, z);
      std::byte* out = expected.data() + to.layout.texel_offset(index, x, y, z);
      for (int sample = 0; sample < desc.samples; ++sample, in += 3, out += 4) {
        std::reverse_copy(in, in + 3, out);
        out[3] = std::byte{255};
      }
    });
    CHECK_MESSAGE(to.bytes == expected, desc);
  }
}

TEST_CASE("a pair with no meaning is refused by name, and nothing is written") {
  const auto refusal = [](Format from, Format to, const ConvertOptions& options = {}) {
    const Pixels source = row_of_words(from, U32(4));
    Pixels destination = blank_pixels({.format = to, .width = source.layout.desc().width});
    const Verdict verdict = convert_pixels(source.layout, source.bytes, destination.layout, destination.bytes, options);
    CHECK(destination.bytes == zeros(destination.bytes.size(), untouched));
    CHECK(verdict.rule() == Rule::no_conversion);
    CHECK(mentions(verdict, std::string(info(from).name) + " cannot be converted to " + std::string(info(to).name)));
  };
  refusal(Format::r32ui, Format::r32f);
  refusal(Format::r8, Format::r8ui);
  refusal(Format::bc1_rgb, Format::rgba8ui);
  refusal(Format::r16, Format::depth_component16);
  refusal(Format::stencil_index8, Format::r8ui);
  refusal(Format::stencil_index8, Format::depth24_stencil8);
  refusal(Format::depth_component16, Format::stencil_index8);
  refusal(Format::rgba8, Format::bc7);
  refusal(Format::bc7, Format::bc7_srgb);
  refusal(Format::astc_4x4, Format::rgba8);
  refusal(Format::bc3, Format::bc3, {.swizzle = {.red = Channel::one}});
  refusal(Format::depth_component16, Format::depth_component24, {.swizzle = {.red = Channel::one}});
}

TEST_CASE("bad layouts, buffers and positions get a verdict") {
  Pixels one = blank_pixels({.format = Format::rgba8, .width = 4, .height = 4, .levels = 2});
  Pixels other = one;
  const Layout& layout = one.layout;
  const std::span<std::byte> cut = std::span(other.bytes).first(79);
  CHECK(convert_pixels(layout, cut, layout, one.bytes).rule() == Rule::buffer_too_small);
  CHECK(convert_pixels(layout, one.bytes, layout, cut).rule() == Rule::buffer_too_small);
  CHECK(convert_pixels(layout, one.bytes, layout.sublayout({0, 1}), other.bytes).rule() == Rule::layout_mismatch);
  CHECK(convert_pixels(Layout(), {}, Layout(), {}).rule() == Rule::unknown_format);
  CHECK(convert_pixels(layout, one.bytes, layout, other.bytes, {.swizzle = {Channel{2}}}).rule() == Rule::bad_argument);
  CHECK(mentions(convert_pixels(layout, one.bytes, layout, one.bytes), "overlapping"));

  const Layout small = layout.sublayout({1, 1});
  CHECK(convert_pixels(small, one.bytes, small.rebased(), one.bytes));
  CHECK(mentions(convert_pixels(small, one.bytes, small.rebased(), std::span(one.bytes).subspan(49)), "overlapping"));

  Layout encoded = layout;
  detail::LayoutAccess::set_encoded(encoded, true);
  CHECK(convert_pixels(encoded, one.bytes, layout, other.bytes).rule() == Rule::not_decoded);
  const Layout mixed =
      must(layout_of(layout.desc(), {.transfer = {transfers::rgba_integer, transfers::unsigned_byte}}));
  CHECK(convert_pixels(mixed, one.bytes, layout, other.bytes).rule() == Rule::transfer_not_for_format);

  CHECK(text(read_texel(layout, one.bytes, {1}, 2)) == "x is 2, but must be from 0 to 1");
  CHECK(read_texel(layout, one.bytes, {-1}, 0).verdict().rule() == Rule::bad_argument);
  CHECK(read_texel(layout, cut, {}, 0).verdict().rule() == Rule::buffer_too_small);
  CHECK(write_texel(layout, one.bytes, {0, 0, 1}, 0, 0, 0, {}).rule() == Rule::bad_argument);
  CHECK(write_texel(must(layout_of({.format = Format::bc3})), one.bytes, {}, 0, 0, 0, {}).rule() ==
        Rule::no_conversion);
}

TEST_CASE("writing a texel changes only that texel") {
  Pixels pixels = blank_pixels({Target::texture_2d_multisample, Format::rg8, 2, 1, 1, 1, 1, 2});
  must(write_texel(pixels.layout, pixels.bytes, {}, 1, 0, 0, {0.2, 7}));
  CHECK(pixels.words<std::uint8_t>() == U8{untouched, untouched, untouched, untouched, 51, 255, 51, 255});
  CHECK(pixels.at(1) == TexelValue{0.2, 1, 0, 1});
}

TEST_CASE("whole images convert as their single texels do") {
  Random random(2);
  int compared = 0;
  for (int round = 0; round < 1500; ++round) compared += exercise_texels(random.bytes(509)) ? 1 : 0;
  CHECK(compared > 150);
}

}  // namespace test
