// Random pixels through every route, against the values that read_texel finds in the source.
#include "colours.hpp"

using namespace test;

namespace {

struct Trial {
  Layout layout;
  Bytes pixels;
  Metadata metadata;
  LoadOptions options;
};

Trial random_trial(Random& random) {
  for (;;) {
    Desc desc = random.desc(random.pick({4, 9, 16}));
    Packing packing = random.packing();
    if (random.one_in(3)) {
      const ClientFormat client = random.pick(detail::foreign_rows).client;
      desc.format = client.format;
      packing.transfer = client.transfer;
    }
    const FormatInfo& format = info(desc.format);
    const bool colour = detail::has_colour(format);
    if (info(desc.target).multisample || (format.compressed && detail::decoded_format(desc.format) == Format{}) ||
        (!colour && (desc.target == Target::texture_3d || format.bits.depth == 0)))
      continue;
    const auto channel = [&] {
      return random.pick({Channel::red, Channel::green, Channel::blue, Channel::alpha, Channel::zero, Channel::one});
    };
    Trial trial = {must(layout_of(desc, packing)), {}, {}, {}};
    trial.pixels = random.bytes(trial.layout.size_bytes());
    // Without its second bit, a float is finite and below 2. Without the first too, it is a depth.
    if (!format.compressed && format.component_type == ComponentType::sfloat) {
      for (std::byte& byte : trial.pixels) byte &= std::byte(colour ? 0xBF : 0x3E);
    }
    // ETC1 leaves some differential blocks undefined.
    if (desc.format == Format::etc1_rgb8) {
      for (std::byte& byte : trial.pixels) byte &= std::byte{0xFD};
    }
    if (colour && random.one_in(3)) {
      trial.metadata.swizzle = random.pick(
          {Swizzle{channel(), channel(), channel(), channel()}, detail::as_luminance, detail::as_luminance_alpha});
    }
    trial.metadata.orientation = {random.one_in(5), random.one_in(2), random.one_in(3)};
    trial.options = {.origin = random.pick({Origin::as_stored, Origin::top_left, Origin::bottom_left}),
                     .skip_levels = random.one_in(4) ? random.between(0, desc.levels - 1) : 0};
    return trial;
  }
}

Colour seen_through(const Swizzle& swizzle, const TexelValue& texel, bool depth) {
  const std::map<Channel, double> channels = {{Channel::red, depth ? texel.depth : texel.red},
                                              {Channel::green, texel.green},
                                              {Channel::blue, texel.blue},
                                              {Channel::alpha, texel.alpha},
                                              {Channel::zero, 0},
                                              {Channel::one, 1}};
  return {channels.at(swizzle.red), channels.at(swizzle.green), channels.at(swizzle.blue), channels.at(swizzle.alpha)};
}

std::vector<Colour> expected_colours(const Trial& trial) {
  const Desc& desc = trial.layout.desc();
  const Orientation& stored = trial.metadata.orientation;
  const bool turns = trial.options.origin != Origin::as_stored;
  const bool bottom_first = trial.options.origin == Origin::bottom_left && info(desc.target).faces == 1;
  std::vector<Colour> colours;
  for (const Image image : trial.layout.images()) {
    const auto [width, height, depth] = image.extent;
    for (int i = 0; image.index.level >= trial.options.skip_levels && i < width * height * depth; ++i) {
      const auto along = [&](bool reversed, int at, int size) { return turns && reversed ? size - 1 - at : at; };
      const TexelValue texel =
          *read_texel(trial.layout, trial.pixels, image.index, along(stored.x_left, i % width, width),
                      along(stored.y_up != bottom_first, i / width % height, height),
                      along(stored.z_out, i / width / height, depth));
      colours.push_back(seen_through(trial.metadata.swizzle, texel, info(desc.format).bits.depth != 0));
    }
  }
  return colours;
}

double tolerance_of(const FormatInfo& format) {
  if (detail::kind_of(format) == detail::PixelKind::integer) return 0;
  const int bits = std::max({format.bits.red, format.bits.alpha, format.bits.luminance, format.bits.depth});
  // A driver may keep fewer bits than the client's bytes have, down to those of the format.
  const int fewest = std::min(bits, format.bits.alpha != 0 ? int{format.bits.alpha} : bits);
  if (!format.compressed && fewest < 8 && detail::pixel_type(format.transfer.type).components == 0)
    return 1.0 / ((1 << fewest) - 1);
  return (format.compressed ? 3.1
          : bits > 8        ? 0.13
                            : 0.75) /
         255 *
         (format.srgb                                     ? 2.3
          : format.component_type == ComponentType::snorm ? 2
                                                          : 1);
}

}  // namespace

TEST_CASE("any pixels sample as their source says, in any orientation and with any swizzle") {
  Random random(110);
  std::map<LoadWay, int> ways;
  for (const Profile& profile : profiles_to_try()) {
    gl::Allocator gpu = allocator_for(profile);
    const gl::TextureLoader loader(gpu);
    for (int round = 0; round < 40; ++round) {
      const Trial trial = random_trial(random);
      const LoadPlan plan = must(plan_load(trial.layout, profile, trial.options, trial.metadata));
      INFO(name_of(profile), ", round ", round, ": ", trial.layout.desc(), "; ", trial.layout.packing(), "; ",
           name_of(plan.way), " to ", plan.desc);
      const gl::Texture texture = must(loader.load(trial.layout, trial.pixels, trial.options, trial.metadata));
      CHECK(texture.desc() == plan.desc);
      CHECK(gpu.usage().bytes == plan.texture_bytes);
      CHECK((plan.scratch_bytes == 0) == (plan.way <= LoadWay::renamed));
      const std::vector<Colour> expected = expected_colours(trial);
      const std::vector<Colour> found = colours_of(texture, profile);
      REQUIRE(found.size() == expected.size());
      double worst = 0;
      for (std::size_t i = 0; i < found.size(); ++i) worst = std::max(worst, distance(expected[i], found[i]));
      CHECK(worst <= tolerance_of(info(trial.layout.desc().format)));
      ++ways[plan.way];
    }
  }
  CHECK(ways.size() >= 3);
}
