#include "examples/support/decompress.hpp"
#include "tests/support/check.hpp"
#include "tests/support/handmade.hpp"

using namespace test;

namespace {

Bytes compressed(Encoding encoding, std::span<const std::byte> in) {
  Bytes out = zeros(in.size() + 100);
  uLongf size = out.size();
  if (encoding == Encoding::zstd) {
    size = ZSTD_compress(out.data(), out.size(), in.data(), in.size(), 3);
  } else {
    REQUIRE(compress(reinterpret_cast<Bytef*>(out.data()), &size, reinterpret_cast<const Bytef*>(in.data()),
                     in.size()) == Z_OK);
  }
  out.resize(size);
  return out;
}

}  // namespace

TEST_CASE("supercompressed levels decode with the real libzstd and zlib, whole or one at a time") {
  const Bytes pixels = Random(95).bytes(48 + 12 + 3);
  const std::span<const std::byte> levels[] = {std::span(pixels).first(48), std::span(pixels).subspan(48, 12),
                                               std::span(pixels).last(3)};
  for (const Encoding encoding : {Encoding::zstd, Encoding::zlib}) {
    Bytes bytes = patched(rgb_ktx2(), {{44, encoding == Encoding::zstd ? 2U : 3U}}, 228);
    for (const std::size_t level : {2U, 1U, 0U}) {
      const Bytes stored = compressed(encoding, levels[level]);
      put_word(bytes, 80 + 24 * level, static_cast<std::uint32_t>(bytes.size()));
      put_word(bytes, 88 + 24 * level, static_cast<std::uint32_t>(stored.size()));
      bytes.insert(bytes.end(), stored.begin(), stored.end());
    }
    const TextureFile file = must(read_texture(bytes));
    Bytes out = zeros(63);
    CHECK(file.encoding() == encoding);
    CHECK(copy_pixels(file.layout(), bytes, file.decoded_layout(), out).rule() == Rule::not_decoded);
    CHECK(mentions(file.decode(out), "decompress is missing"));
    CHECK(must(file.decode(out, decompress)).encoding() == Encoding::none);
    CHECK(out == pixels);

    const TextureFile header = must(read_header(std::span(bytes).first(228), bytes.size()));
    must(header.decode_level(1, std::span(bytes).subspan(header.level_range(1).offset), out, decompress));
    CHECK(std::equal(levels[1].begin(), levels[1].end(), out.begin()));
    CHECK(header.decode(out, decompress).verdict().rule() == Rule::buffer_too_small);

    bytes[file.level_range(0).offset] ^= std::byte{0xFF};
    CHECK(text(file.decode(out, decompress)) == "level 0 decompressed to 0 bytes, but must give 48");
  }
}
