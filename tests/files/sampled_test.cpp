#include "tests/support/corpus.hpp"

#include <cmath>

#include "examples/support/decompress.hpp"
#include "tests/support/by_hand.hpp"

using namespace test;

namespace {

/// A file, read and decoded.
struct Loaded {
  explicit Loaded(Bytes contents)
      : bytes(std::move(contents)), file(must(read_texture(bytes))), pixels(zeros(file.decoded_layout().size_bytes())) {
    const TextureFile decoded = must(file.decode(pixels, decompress));
    if (file.encoding() != Encoding::none) file = decoded;
  }

  [[nodiscard]] gl::Texture upload(gl::Allocator& gpu) const {
    gl::Texture texture = must(gpu.allocate(file.desc()));
    must(gpu.upload(texture, file.layout(), file.bytes()));
    must(gpu.set_swizzle(texture, file.metadata().swizzle));
    return texture;
  }

  Bytes bytes;
  TextureFile file;
  Bytes pixels;
};

/// The colours of level 0, without sRGB decoding, so that sRGB and linear files of one picture agree.
std::vector<Texel> colours(const std::string& name) {
  constexpr GLenum srgb_decode = 0x8A48;
  constexpr GLint skip_decode = 0x8A4A;
  gl::Allocator gpu = allocator();
  const gl::Texture texture = Loaded(corpus_contents(name)).upload(gpu);
  glBindTexture(gl_enum(texture.desc().target), texture.name());
  glTexParameteri(gl_enum(texture.desc().target), srgb_decode, skip_decode);
  Desc first = texture.desc();
  first.levels = 1;
  return sample(texture.name(), first);
}

/// The mean difference in the first `channels` channels, where channel `from` of b stands for red.
double difference(const std::vector<Texel>& a, const std::vector<Texel>& b, std::size_t channels,
                  std::size_t from = 0) {
  REQUIRE(a.size() == b.size());
  double sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t c = 0; c < channels; ++c) sum += std::abs(colour_of(a[i])[c] - colour_of(b[i])[c + from]);
  }
  return sum / static_cast<double>(a.size() * channels);
}

}  // namespace

TEST_CASE("every real file that the driver can hold uploads from its own bytes and reads back") {
  int ran = 0;
  gl::Allocator gpu = allocator();
  for (const CorpusFile& real : corpus()) {
    if (!real.has_gl_format()) continue;
    CAPTURE(real.path());
    const Loaded loaded(real.contents());
    const Layout tight = loaded.file.decoded_layout();
    Verdict verdict = validate(tight.desc(), live());
    if (verdict) verdict = validate(tight.desc().format, tight.transfer(), live());
    if (!verdict) {
      std::printf("passed over %s: %s\n", real.path().c_str(), text(verdict).c_str());
      continue;
    }
    const gl::Texture texture = loaded.upload(gpu);
    must(gpu.set_swizzle(texture, {}));
    CHECK(holds(texture.name(), tight, loaded.pixels));
    if (!on_es() && keeps_every_bit(tight)) CHECK(read_by_hand(texture.name(), tight) == loaded.pixels);
    ++ran;
  }
  MESSAGE(ran, " files uploaded");
  CHECK(ran > 100);
}

TEST_CASE("one picture samples to the same colours from every channel order and container") {
  if (on_es()) return;
  const struct {
    const char* reference;
    const char* other;
    std::size_t channels;
    double tolerance;
  } pairs[] = {
      {"image-dds/DX10_R10G10B10A2_UNORM.dds", "image-dds/DX9_R10G10B10A2_UNORM.dds", 4, 0.001},
      {"image-dds/DX10_R10G10B10A2_UNORM.dds", "image-dds/DX9_B8G8R8X8_UNORM.dds", 3, 0.005},
      {"image-dds/DX10_R10G10B10A2_UNORM.dds", "image-dds/DX10_B4G4R4A4_UNORM.dds", 3, 0.03},
      {"image-dds/DX10_R10G10B10A2_UNORM.dds", "image-dds/DX10_R11G11B10_FLOAT.dds", 3, 0.01},
      {"image-dds/DX10_R10G10B10A2_UNORM.dds", "image-dds/nvtt_BC3n_AGBR.dds", 3, 0.03},
      {"gli/kueken7_rgb8_unorm.ktx", "gli/kueken7_bgra8_unorm.ktx", 3, 0.001},
      {"gli/kueken7_rgb8_unorm.ktx", "gli/kueken7_r5g6b5_unorm.dds", 3, 0.02},
      {"gli/kueken7_rgb8_unorm.ktx", "gli/kueken7_rgba_dxt1_unorm.dds", 3, 0.04},
      {"gli/kueken8_rgba8_srgb.ktx", "gli/kueken8_rgba8_srgb.dds", 4, 0},
      {"imageviewer/cubemap.ktx", "imageviewer/cubemap.dds", 4, 0},
      {"oiio-images/dds_abgr8.dds", "oiio-images/dds_rgb5a1.dds", 3, 0.02},
      {"oiio-images/dds_rgb8.dds", "oiio-images/dds_r5g6b5.dds", 3, 0.02},
      {"ktxtest/format_pack16_r5g5b5a1_unorm.ktx", "ktxtest/endian_big_type_ushort_r5g5b5a1.ktx", 4, 0},
      {"ktxtest/format_raw_r8g8b8_unorm.ktx", "ktxtest/format_pack32_a2b10g10r10_unorm.ktx", 3, 0.005},
      {"ktx-cts/valid_R8G8B8_UNORM_2D_ZSTD_9.ktx2", "ktx-cts/valid_R8G8B8_UNORM_2D_ZLIB_9.ktx2", 3, 0},
  };
  for (const auto& pair : pairs) {
    CAPTURE(std::string(pair.other));
    const std::vector<Texel> reference = colours(pair.reference);
    std::vector<Texel> other = colours(pair.other);
    CHECK(difference(reference, other, pair.channels) <= pair.tolerance);
    for (Texel& texel : other) std::swap(texel[0], texel[2]);
    CHECK_MESSAGE(difference(reference, other, pair.channels) > pair.tolerance,
                  "the tolerance would hide a swap of red and blue");
  }
}

TEST_CASE("luminance samples as grey, and alpha as alpha") {
  const std::vector<Texel> grey = colours("oiio-images/dds_l8.dds");
  CHECK(difference(grey, grey, 2, 1) == 0);
  CHECK(std::any_of(grey.begin(), grey.end(), [](const Texel& texel) { return colour_of(texel)[2] > 0; }));
  const std::vector<Texel> alpha = colours("image-dds/DX10_A8_UNORM.dds");
  CHECK(std::all_of(alpha.begin(), alpha.end(), [](const Texel& texel) { return colour_of(texel)[0] == 0; }));
  CHECK(std::any_of(alpha.begin(), alpha.end(), [](const Texel& texel) { return colour_of(texel)[3] < 1; }));
}
