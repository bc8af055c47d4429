// The decoders and conversions beside the driver's own, on seeded random bytes.
#include <cmath>

#include "../support/sampler.hpp"
#include "pictures.hpp"

namespace test {
namespace {

gl::Texture uploaded(gl::Allocator& gpu, const Pixels& pixels) {
  gl::Texture texture = must(gpu.allocate(pixels.layout.desc()));
  must(gpu.upload(texture, pixels.layout, pixels.bytes));
  return texture;
}

Pixels downloaded(gl::Allocator& gpu, const gl::Texture& texture, Transfer transfer = {}) {
  Pixels pixels = blank_pixels(texture.desc(), {.transfer = transfer});
  must(gpu.download(texture, pixels.layout, pixels.bytes));
  return pixels;
}

/// The largest difference between two lists of values: absolute up to 1, and relative above.
double worst_difference(const std::vector<float>& ours, const std::vector<float>& theirs) {
  double worst = 0;
  for (std::size_t i = 0; i < ours.size(); ++i) {
    if (ours[i] == theirs[i] || (std::isnan(ours[i]) && std::isnan(theirs[i]))) continue;
    const double difference = std::abs(ours[i] - theirs[i]) / std::max(std::abs(ours[i]), 1.0F);
    worst = std::isnan(difference) ? HUGE_VAL : std::max(worst, difference);
  }
  return worst;
}

std::vector<float> floats_of(const Pixels& pixels) { return converted(pixels, Format::rgba32f).words<float>(); }

/// What a shader reads, as RGBA of 32 bits a channel.
Pixels sampled(const gl::Texture& texture, Format wide) {
  Desc desc = texture.desc();
  const std::vector<Texel> texels = sample(texture.name(), desc);
  desc.format = wide;
  Pixels pixels = blank_pixels(desc);
  std::memcpy(pixels.bytes.data(), texels.data(), pixels.bytes.size());
  return pixels;
}

/// Random bytes reach every mode of every format, but BC7's last ones too seldom.
Pixels random_blocks(Random& random, Format format) {
  Pixels blocks = random_pixels(random, {.format = format, .width = 256, .height = 128});
  if (info(format).short_name.starts_with("bc7")) {
    for (std::size_t i = 0; i < blocks.bytes.size(); i += 16)
      blocks.bytes[i] = (blocks.bytes[i] | std::byte{1}) << i / 16 % 9;
  }
  return blocks;
}

TEST_CASE("each decoder agrees with the driver's on random blocks of every mode") {
  gl::Allocator gpu = allocator();
  Random random(9);
  for (const Format format : decodable_formats()) {
    const FormatInfo& row = info(format);
    Pixels blocks = random_blocks(random, format);
    // The desktop has no ETC1. ETC2 contains it, and gives a meaning to the blocks that it leaves undefined.
    const Pixels theirs = {must(blocks.layout.reinterpreted(format == Format::etc1_rgb8 ? Format::etc2_rgb8 : format)),
                           blocks.bytes};
    const gl::Texture texture = uploaded(gpu, theirs);
    std::vector<float> floats(std::size_t{4} * 256 * 128);
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, floats.data());
    // The download leaves sRGB encoded. BC1 to BC5 are defined on real numbers, which the driver mixes coarsely.
    const Pixels ours = converted(blocks, row.srgb ? Format::srgb8_alpha8 : Format::rgba32f,
                                  {.transfer = {transfers::rgba, transfers::float_}});
    const double step = row.component_type == ComponentType::snorm ? 1 / 127.0 : 1 / 255.0;
    const double tolerance = row.short_name < "bc3" ? 1.001 * step : row.short_name < "bc6" ? 2.001 * step : 1e-6;
    CHECK_MESSAGE(worst_difference(ours.words<float>(), floats) <= tolerance, format);
  }
}

TEST_CASE("every colour and integer format reads as a shader reads it") {
  gl::Allocator gpu = allocator();
  Random random(10);
  for (const Format format : uncompressed_formats()) {
    const FormatInfo& row = info(format);
    const Desc desc = {.format = format, .width = 64, .height = 4};
    if (!detail::has_colour(row) || !validate(desc, live())) continue;
    const Pixels pixels = random_pixels(random, desc);
    const gl::Texture texture = uploaded(gpu, pixels);
    if (detail::kind_of(row) == detail::PixelKind::integer) {
      const Format wide = row.component_type == ComponentType::uint ? Format::rgba32ui : Format::rgba32i;
      CHECK_MESSAGE(converted(pixels, wide).bytes == sampled(texture, wide).bytes, format);
      continue;
    }
    // The driver's sRGB curve is a polynomial, and it may drop bits that the transfer has and the format lacks.
    int fewest = 32;
    for (const int bits : {row.bits.red, row.bits.blue, row.bits.alpha, row.bits.luminance})
      fewest = bits == 0 ? fewest : std::min(fewest, bits);
    const bool padded = detail::pixel_type(row.transfer.type).components == 0 && fewest % 8 != 0;
    const double tolerance = row.srgb ? 0.003 : padded ? 1.0 / ((1 << fewest) - 1) : 1e-6;
    CHECK_MESSAGE(worst_difference(floats_of(pixels), sampled(texture, Format::rgba32f).words<float>()) <= tolerance,
                  format);
  }
}

/// GL lets a driver truncate to the unsigned floats, and Mesa goes from one signed width to another by shifting.
double tolerance_of(Format format, Transfer transfer) {
  if (transfer.type == transfers::unsigned_int_10f_11f_11f_rev) return 1.0 / 32;
  if (format == Format::rg16_snorm) return transfer.type == transfers::byte ? 1.01 / 127 : 2.01 / 32767;
  return format == Format::rgba16 ? 1.01 / 65535 : 1e-6;
}

TEST_CASE("every transfer converts to and from a format as the driver converts it") {
  gl::Allocator gpu = allocator();
  Random random(11);
  for (const Format format :
       {Format::rgba32f, Format::rgba16, Format::rg16_snorm, Format::rgba32ui, Format::rgba32i, Format::rg8i}) {
    const bool integer = detail::kind_of(info(format)) == detail::PixelKind::integer;
    for (const Transfer transfer : transfers_of(format)) {
      if (!validate(format, transfer, live())) continue;
      const Packing packing = {.transfer = transfer};
      Pixels from = random_pixels(random, {.format = format, .width = 64}, packing);
      // Random bits make few floats within a normalized range, and GL does not say what NaN becomes there.
      if (detail::pixel_type(transfer.type).floating && format != Format::rgba32f)
        from = converted(random_pixels(random, {.format = Format::rgba16_snorm, .width = 64}), format, packing);
      const gl::Texture texture = uploaded(gpu, from);
      const Pixels stored = downloaded(gpu, texture);
      const Pixels back = downloaded(gpu, texture, transfer);
      INFO(format, " ", packing);
      if (integer) {
        CHECK(converted(from, format).bytes == stored.bytes);
        CHECK(converted(stored, format, packing).bytes == back.bytes);
      } else {
        const double step = tolerance_of(format, transfer);
        CHECK(worst_difference(floats_of(converted(from, format)), floats_of(stored)) <= step);
        const Pixels ours = converted(stored, format, packing);
        CHECK(worst_difference(floats_of(ours), floats_of(back)) <= step);
      }
    }
  }
}

TEST_CASE("depth and stencil come out in every transfer as the driver gives them") {
  gl::Allocator gpu = allocator();
  Random random(15);
  const Pixels values = random_pixels(random, {.format = Format::depth24_stencil8, .width = 32});
  for (const Format format : {Format::depth_component16, Format::depth_component24, Format::depth_component32f,
                              Format::depth24_stencil8, Format::depth32f_stencil8}) {
    const Pixels pixels = converted(values, format);
    const gl::Texture texture = uploaded(gpu, pixels);
    for (const Transfer transfer : transfers_of(format)) {
      if (!validate(format, transfer, live())) continue;
      const Pixels ours = converted(pixels, format, {.transfer = transfer});
      const Pixels theirs = downloaded(gpu, texture, transfer);
      const int bits = transfer.type == transfers::half_float ? 11 : std::min(8 * detail::element_bytes(transfer), 22);
      bool agrees = true;
      for (int x = 0; x < 32; ++x)
        agrees = agrees && std::abs(ours.at(x).depth - theirs.at(x).depth) <= std::ldexp(2.1, -bits) &&
                 ours.at(x).stencil == theirs.at(x).stencil;
      CHECK_MESSAGE(agrees, format, " ", ours.layout.packing());
    }
  }
}

}  // namespace
}  // namespace test
