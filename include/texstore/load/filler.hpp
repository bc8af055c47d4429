#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "../gl/allocator.hpp"
#include "../texels/mipmaps.hpp"
#include "setup.hpp"
#include "work.hpp"

namespace texstore::detail::loading {

/// Carries out a plan. Each image is unpacked, transcoded, converted and uploaded, as far as the plan needs those.
class Filler {
 public:
  Filler(gl::Allocator& gpu, const gl::LoaderSetup& setup, const Source& source, const Work& work)
      : gpu_(gpu), setup_(setup), source_(source), work_(work), route_(work.route) {}

  /// All that can be refused before there is a texture.
  Verdict prepare() {
    if (source_.file == nullptr) TEXSTORE_DETAIL_TRY(check_buffer(source_.layout, source_.bytes.size(), "the source"));
    TEXSTORE_DETAIL_TRY(check_compression_ratios(source_));
    if (route_.transcoded != Format{} && !setup_.transcode) {
      return refuse(Rule::needs_transcoder, source_.name(), " to ", fact_of(route_.transcoded),
                    ", so supply one as LoaderSetup::transcode");
    }
    // A Basis Universal transcoder may have a decompressor of its own.
    if (lacks_decompressor() && source_.basis == nullptr) return ask_for_decompressor();
    return scratch_.reserve(work_.plan.scratch_bytes);
  }

  /// The source's images go to consecutive layer-faces from `first_image` on, and to the levels from `first_level` on.
  Verdict fill(const gl::Texture& texture, std::int32_t first_level = 0, std::int32_t first_image = 0) {
    const Layout& layout = source_.layout;
    const bool untouched = work_.plan.scratch_bytes == 0 && route_.uploaded.transfer == layout.packing().transfer;
    if (untouched && sub_chain(layout.desc(), work_.read) == texture.desc())
      return gpu_.upload(texture, layout.sublayout(work_.read), source_.bytes);

    const std::int32_t faces = info(source_.desc().target).faces;
    const std::int32_t texture_faces = info(texture.desc().target).faces;
    const std::int32_t last = work_.read.first + work_.read.count - 1;
    for (std::int32_t level = work_.read.first; level <= last; ++level) {
      const Result<Bytes> bytes = unpack(level);
      if (!bytes) return bytes.verdict();
      const Layout images = work_.unpacks ? source_.tight_level(level) : layout.sublayout({level, 1});
      for (Image image : images.images()) {
        image.index.level = level;
        const std::int32_t at = first_image + image.index.layer * faces + image.index.face;
        const ImageIndex to = {first_level + level - work_.plan.first_level, at / texture_faces, at % texture_faces};
        const Result<Pixels> pixels = route_.transcoded != Format{} ? transcode(image, *bytes) : Pixels{image, *bytes};
        if (!pixels) return pixels.verdict();
        const bool builds = level == last && work_.plan.mipmaps == MipmapSource::cpu;
        TEXSTORE_DETAIL_TRY(builds ? send_chain(*pixels, texture, to, first_level) : send(*pixels, texture, to));
      }
    }
    return {};
  }

 private:
  struct Pixels {
    Image image;
    Bytes bytes;  // that the image's offset counts from
  };

  [[nodiscard]] bool lacks_decompressor() const {
    return source_.encoding() > Encoding::big_endian && !setup_.decompress;
  }

  Verdict ask_for_decompressor() const {
    return refuse(Rule::needs_decompressor, source_.encoding() == Encoding::zstd ? "Zstandard" : "zlib",
                  " as LoaderSetup::decompress");
  }

  [[nodiscard]] std::span<std::byte> scratch_from(std::uint64_t offset) const {
    return std::span(scratch_.data(), narrow(work_.plan.scratch_bytes)).subspan(narrow(offset));
  }

  [[nodiscard]] std::span<std::byte> converted() const {
    return scratch_from(work_.unpacked_bytes + work_.transcoded_bytes);
  }

  /// The bytes in which the level's images lie.
  Result<Bytes> unpack(std::int32_t level) const {
    const auto stored = [&] {
      const ByteRange range =
          source_.basis != nullptr ? source_.basis->level_range(level) : source_.file->level_range(level);
      return source_.bytes.subspan(narrow(range.offset), narrow(range.size_bytes));
    };
    if (!work_.unpacks) return source_.basis != nullptr ? stored() : source_.bytes;
    if (lacks_decompressor()) return Bytes{};
    const Layout tight = source_.tight_level(level);
    const std::span<std::byte> room = scratch_from(0).first(narrow(tight.size_bytes()));
    TEXSTORE_DETAIL_TRY(source_.encoding() != Encoding::none
                            ? source_.file->decode_level(level, stored(), room, setup_.decompress)
                            : copy_pixels(source_.layout.sublayout({level, 1}), source_.bytes, tight, room));
    return Bytes(room);
  }

  Result<Pixels> transcode(const Image& image, Bytes bytes) const {
    const bool basis = source_.basis != nullptr;
    const Image written = image_layout({route_.transcoded}, image.extent).image(0);
    const TranscodeJob job = {source_.basis,
                              basis ? Format{} : source_.desc().format,
                              image.index,
                              image.extent,
                              basis ? bytes : bytes.subspan(narrow(image.offset), narrow(image.size_bytes)),
                              route_.transcoded,
                              scratch_from(work_.unpacked_bytes).first(narrow(written.size_bytes))};
    if (setup_.transcode(job)) return Pixels{written, job.destination};
    if (lacks_decompressor()) return ask_for_decompressor();
    return refuse(Rule::transcode_failed, image.index.level, source_.name(), fact_of(job.to));
  }

  /// Writes `rows` rows of slice `z`, from row `y` on, as they will lie in the texture.
  void convert(const Pixels& from, std::int32_t y, std::int32_t rows, std::int32_t z, std::byte* out,
               const Image& to) const {
    const ClientFormat written = route_.written.format != Format{} ? route_.written : route_.read;
    const Extent& extent = from.image.extent;
    ImageConverter(route_.read, written, {.flip_y = work_.flips.y_up, .swizzle = route_.baked})
        .convert(from.image, from.bytes.data(),
                 {0, 0, y, work_.flips.z_out ? extent.depth - 1 - z : z, extent.width, rows}, out,
                 {to.row_pitch, to.slice_pitch});
    if (!work_.flips.x_left) return;
    const std::size_t texel = narrow(to.row_pitch / wide(extent.width));
    for (std::int32_t row = 0; row < rows; ++row)
      reverse_units({out + narrow(wide(row) * to.row_pitch), narrow(to.row_pitch)}, texel);
  }

  Verdict upload(const Pixels& pixels, const gl::Texture& texture, const Region& region) const {
    return gpu_.upload_region(texture, region, pixels.bytes.subspan(narrow(pixels.image.offset)),
                              {pixels.image.row_pitch, pixels.image.slice_pitch, route_.uploaded.transfer});
  }

  Verdict send(const Pixels& pixels, const gl::Texture& texture, ImageIndex to) const {
    const Region whole = region_of(texture.desc(), to);
    if (route_.written.format == Format{}) return upload(pixels, texture, whole);
    for (std::int32_t z = 0; z < whole.depth; ++z) {
      for (std::int32_t y = 0; y < whole.height; y += work_.piece_rows) {
        const std::int32_t rows = lesser(work_.piece_rows, whole.height - y);
        const Image piece = image_layout(route_.written, {whole.width, rows, 1}).image(0);
        convert(pixels, y, rows, z, converted().data(), piece);
        TEXSTORE_DETAIL_TRY(
            upload({piece, converted()}, texture, {whole.level, 0, whole.y + y, whole.z + z, whole.width, rows}));
      }
    }
    return {};
  }

  /// The same with the levels below it, of which those above the texture's level `top` are only stepping stones.
  Verdict send_chain(const Pixels& pixels, const gl::Texture& texture, ImageIndex to, std::int32_t top) const {
    const Layout chain = chain_layout(source_, work_);
    const Image base = chain.image(0);
    for (std::int32_t z = 0; z < base.extent.depth; ++z)
      convert(pixels, 0, base.extent.height, z, converted().data() + narrow(wide(z) * base.slice_pitch), base);
    const bool opacity = !source_.metadata.premultiplied_alpha && route_.swizzle.alpha == Channel::alpha;
    TEXSTORE_DETAIL_TRY(build_mipmaps(chain, converted(), {.weigh_by_alpha = opacity}));
    for (std::int32_t level = greater(top - to.level, 0); level < chain.desc().levels; ++level) {
      const Region region = region_of(texture.desc(), ImageIndex{to.level + level, to.layer, to.face});
      TEXSTORE_DETAIL_TRY(upload({chain.image(level), converted()}, texture, region));
    }
    return {};
  }

  gl::Allocator& gpu_;
  const gl::LoaderSetup& setup_;
  const Source& source_;
  const Work& work_;
  const Route& route_;
  Scratch scratch_;
};

}  // namespace texstore::detail::loading
