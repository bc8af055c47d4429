#include <texstore/files.hpp>

#include "tests/files/exercise.hpp"
#include "tests/support/check.hpp"
#include "tests/support/handmade.hpp"

using namespace test;

namespace {

constexpr Container containers[] = {Container::ktx, Container::ktx2, Container::dds};

Bytes written(const Layout& layout, const Bytes& pixels, const WriteOptions& options) {
  Bytes file = zeros(must(written_size(layout, options)), 0xCC);
  CHECK(write_texture(layout, pixels, file, options) == std::uint64_t{file.size()});
  return file;
}

/// What the docs say that a target reads back as.
Target target_after(const Desc& desc, Container container) {
  if (desc.target == Target::rectangle) return Target::texture_2d;
  if (container != Container::dds || desc.layers != 1) return desc.target;
  if (desc.target == Target::texture_1d_array) return Target::texture_1d;
  return desc.target == Target::texture_2d_array ? Target::texture_2d
         : desc.target == Target::cube_map_array ? Target::cube_map
                                                 : desc.target;
}

}  // namespace

TEST_CASE("any layout reads back equal from each container that can hold it") {
  Random random(90);
  int held[3] = {};
  for (int round = 0; round < 6000; ++round) {
    Desc desc = random.desc(13);
    Packing packing = random.packing();
    if (random.one_in(6)) {
      const ClientFormat client = random.pick(detail::foreign_rows).client;
      desc.format = client.format;
      packing.transfer = client.transfer;
    }
    const WriteOptions options = {random.pick(containers)};
    const Layout layout = must(layout_of(desc, packing));
    CAPTURE(desc);
    CAPTURE(packing);
    if (const Result<std::uint64_t> size = written_size(layout, options); !size) {
      REQUIRE(size.verdict().rule() == Rule::container_cannot_hold);
      REQUIRE((options.container != Container::ktx || info(desc.target).multisample));
      continue;
    }
    ++held[static_cast<int>(options.container)];
    const Bytes pixels = random.bytes(layout.size_bytes());
    const Bytes bytes = written(layout, pixels, options);
    const TextureFile file = must(read_texture(bytes));

    const detail::FileFormat core = detail::for_core_profile({desc.format, packing.transfer});
    Desc expected = desc;
    expected.target = target_after(desc, options.container);
    expected.format = core.client.format;
    REQUIRE(file.desc() == expected);
    REQUIRE(file.metadata() == Metadata{core.swizzle});
    REQUIRE(file.layout().packing().transfer == core.client.transfer);
    const Layout tight = must(layout_of(desc, {.transfer = packing.transfer}));
    Bytes before = zeros(tight.size_bytes());
    Bytes after = before;
    must(copy_pixels(layout, pixels, tight, before));
    must(file.decode(after));
    REQUIRE(after == before);
  }
  for (const int count : held) CHECK(count > 400);
}

TEST_CASE("metadata and key/value pairs read back, sorted by key") {
  const Layout layout = must(layout_of({.format = Format::rg8, .width = 2, .height = 2}));
  const Bytes value = bytes_of({"a\0b", 3});
  const KeyValue pairs[] = {{"zeta", value}, {"Alpha", {}}, {"\xC3\xA9", value}};
  const Metadata all = {{Channel::red, Channel::red, Channel::red, Channel::green}, {.y_up = true}, true, true};
  for (const Container container : {Container::ktx, Container::ktx2}) {
    Metadata metadata = all;
    metadata.premultiplied_alpha = container == Container::ktx2;
    const Bytes bytes = written(layout, zeros(8), {container, metadata, pairs});
    const TextureFile file = must(read_texture(bytes));
    CHECK(file.metadata() == metadata);
    CHECK(std::equal(value.begin(), value.end(), must(file.find_value("zeta")).begin()));
    CHECK_FALSE(file.find_value("zet"));

    const std::vector<KeyValue> found(file.key_values().begin(), file.key_values().end());
    std::string keys;
    for (const KeyValue& pair : found) keys += std::string(pair.key) + ' ';
    CHECK(keys == (container == Container::ktx ? "Alpha KTXorientation zeta \xC3\xA9 "
                                               : "Alpha KTXorientation KTXswizzle zeta \xC3\xA9 "));
    CHECK(written(file.layout(), bytes, {container, file.metadata(), found}) == bytes);
  }
  const Metadata premultiplied = {.premultiplied_alpha = true};
  CHECK(must(read_texture(written(layout, zeros(8), {Container::dds, premultiplied}))).metadata() == premultiplied);
}

TEST_CASE("many key/value pairs come out sorted from any order, and a repeated one is found") {
  const Layout layout = must(layout_of({.format = Format::r8}));
  constexpr std::size_t count = 3000;
  std::vector<std::string> keys(count);
  for (std::size_t i = 0; i < count; ++i) keys[i] = std::to_string(100'000 + i);
  for (const std::size_t step : {std::size_t{1}, std::size_t{1777}, count - 1}) {
    std::vector<KeyValue> pairs(count);
    for (std::size_t i = 0; i < count; ++i) pairs[i].key = keys[i * step % count];
    const Bytes bytes = written(layout, zeros(1), {.key_values = pairs});
    const TextureFile file = must(read_texture(bytes));
    std::vector<std::string> found;
    for (const KeyValue pair : file.key_values()) found.emplace_back(pair.key);
    CHECK(found == keys);
    pairs.push_back({keys[1023], {}});
    CHECK(mentions(written_size(layout, {.key_values = pairs}), "key_values[3000] is a repeated key"));
  }
  std::vector<KeyValue> too_many(file_limits::max_unsorted_key_values + 1, {"a", {}});
  too_many[0].key = "b";
  CHECK(written_size(layout, {.key_values = too_many}).verdict().rule() == Rule::file_limit);
}

TEST_CASE("primaries and the transfer function survive a rewrite, or the rewrite is refused") {
  const Layout half = must(layout_of({.format = Format::rgba16f}));
  const auto colour_bytes = [](const Bytes& file) { return word_at(file, word_at(file, 48) + 12) >> 8 & 0xFFFF; };
  const auto alpha_is_linear = [](const Bytes& file) { return (word_at(file, word_at(file, 48) + 76) >> 28 & 1) != 0; };
  const Bytes plain = written(half, zeros(8), {});
  CHECK(colour_bytes(plain) == 0x0101);
  CHECK_FALSE(alpha_is_linear(plain));
  // The numbers of khr_df.h.
  const std::pair<Metadata, std::uint32_t> rows[] = {
      {{.primaries = ColorPrimaries::bt2020, .transfer_function = TransferFunction::pq_eotf}, 4 | 10 << 8},
      {{.transfer_function = TransferFunction::hlg_oetf}, 1 | 8 << 8},
      {{.primaries = ColorPrimaries::display_p3, .transfer_function = TransferFunction::srgb}, 10 | 2 << 8},
      {{.primaries = ColorPrimaries::adobe_rgb, .transfer_function = TransferFunction::adobe_rgb}, 11 | 18 << 8}};
  for (const auto& row : rows) {
    const Bytes bytes = written(half, zeros(8), {.metadata = row.first});
    CHECK(colour_bytes(bytes) == row.second);
    CHECK(alpha_is_linear(bytes));
    CHECK(must(read_texture(bytes)).metadata() == row.first);
    for (const Container other : {Container::ktx, Container::dds})
      CHECK(written_size(half, {other, row.first}).verdict().rule() == Rule::container_cannot_hold);
  }
  CHECK(written_size(half, {Container::dds, {.primaries = {}, .transfer_function = {}}}));  // unspecified
  CHECK(mentions(written_size(must(layout_of({.format = Format::srgb8})), {.metadata = rows[1].first}),
                 "transfer function"));
  CHECK(mentions(written_size(must(layout_of({.format = Format::r8ui})), {.metadata = rows[0].first}), "primaries"));
}

TEST_CASE("HDR ASTC keeps its vkFormat") {
  const Layout layout = must(layout_of({.format = Format::astc_8x8}));
  const Bytes bytes = written(layout, zeros(16), {.metadata = {.astc_hdr = true}});
  CHECK(word_at(bytes, 12) == 1000066007);  // VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK
  CHECK(must(read_texture(bytes)).metadata().astc_hdr);
  CHECK_FALSE(must(read_texture(written(layout, zeros(16), {}))).metadata().astc_hdr);
}

TEST_CASE("what a container cannot hold is refused, not dropped") {
  const Layout rgba = must(layout_of({.format = Format::rgba8, .width = 2}));
  const Bytes up = bytes_of("ru");
  const KeyValue orientation[] = {{"KTXorientation", up}};
  const KeyValue twice[] = {{"k", {}}, {"k", {}}};
  CHECK(text(written_size(must(layout_of({.format = Format::etc2_rgb8})), {Container::dds})) ==
        "DDS cannot hold GL_COMPRESSED_RGB8_ETC2");
  CHECK(text(written_size(must(layout_of({.format = Format::rgb10})))) == "KTX2 cannot hold GL_RGB10");
  CHECK(text(written_size(rgba, {Container::ktx, {{Channel::blue}}})) == "KTX cannot hold this swizzle");
  CHECK(text(written_size(rgba, {Container::dds, {{Channel::blue}}})) == "DDS cannot hold this swizzle");
  CHECK(text(written_size(rgba, {Container::dds, {}, std::span(twice, 1)})) == "DDS cannot hold key/value pairs");
  CHECK(text(written_size(rgba, {Container::dds, {.orientation = {.y_up = true}}})) ==
        "DDS cannot hold an orientation");
  CHECK(text(written_size(rgba, {Container::ktx, {.premultiplied_alpha = true}})) ==
        "KTX cannot hold premultiplied alpha");
  const KeyValue reserved[] = {{"KTXglFormat", up}};
  CHECK(mentions(written_size(rgba, {.key_values = reserved}), "reserved key"));
  CHECK(mentions(written_size(rgba, {.metadata = {.orientation = {.z_out = true}}}), "an axis that the texture lacks"));
  CHECK(mentions(
      written_size(must(layout_of({Target::cube_map, Format::r8})), {.metadata = {.orientation = {.y_up = true}}}),
      "cube map"));
  CHECK(text(written_size(rgba, {.metadata = {.astc_hdr = true}})) == "KTX2 cannot hold GL_RGBA8 as HDR ASTC");
  CHECK(mentions(written_size(rgba, {.key_values = twice}), "repeated"));
  CHECK(mentions(written_size(rgba, {.key_values = orientation}), "at odds with the metadata"));
  CHECK(written_size(must(layout_of({.format = Format::r8, .width = 300'000}))).verdict().rule() == Rule::file_limit);
  CHECK_FALSE(written_size(Layout()));
  CHECK(text(written_size(rgba, {Container::pvr})) ==
        "container is PVR, but must be KTX, KTX2 or DDS, which are all that texstore writes");

  Bytes small = zeros(20, 0xCC);
  CHECK(write_texture(rgba, zeros(8), small).verdict().rule() == Rule::buffer_too_small);
  CHECK(small == zeros(20, 0xCC));
}

TEST_CASE("truncated and mutated files are refused or stay inside their bytes") {
  Random random(91);
  const Bytes value = bytes_of("value");
  const KeyValue pairs[] = {{"key", value}};
  int accepted = 0;
  for (int round = 0; round < 400; ++round) {
    const Layout layout = must(layout_of(random.desc(6)));
    const Container container = random.pick(containers);
    const WriteOptions options = {container, {}, std::span(pairs, container == Container::dds ? 0 : 1)};
    if (!written_size(layout, options)) continue;
    const Bytes file = written(layout, random.bytes(layout.size_bytes()), options);
    for (std::ptrdiff_t size = 0; size < std::ssize(file); size += size < 300 ? 1 : 37) {
      if (const Result<TextureFile> cut = read_texture(Bytes(file.begin(), file.begin() + size));
          cut && cut->desc() == must(read_texture(file)).desc()) {
        FAIL("accepted ", size, " of ", file.size(), " bytes of ", layout.desc());
      }
    }
    for (int mutation = 0; mutation < 150; ++mutation) {
      Bytes mutant = file;
      for (int n = random.between(1, 3); n > 0; --n) {
        const auto at =
            static_cast<std::size_t>(random.between(1, std::min(64, static_cast<int>(file.size()) / 4 - 1)));
        put_word(mutant, 4 * at, random.pick({0U, 1U, 2U, 6U, random.word() % 256, random.word(), UINT32_MAX}));
      }
      const Exercised outcome = exercise(mutant);
      REQUIRE(outcome != Exercised::broken);
      accepted += outcome == Exercised::accepted ? 1 : 0;
    }
  }
  CHECK(accepted > 1000);
}
