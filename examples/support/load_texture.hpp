#pragma once

#include <texstore/files.hpp>
#include <texstore/gl.hpp>
#include <vector>

#include "decompress.hpp"

/// From a file's bytes to a texture that samples right: decoded, swizzled, and with the mipmaps that it asks for.
inline texstore::Result<texstore::gl::Texture> load_texture(texstore::gl::Allocator& gpu,
                                                            std::span<const std::byte> contents) {
  using namespace texstore;
  Result<TextureFile> file = read_texture(contents);
  std::vector<std::byte> pixels;
  if (file && file->encoding() != Encoding::none) {
    pixels.resize(file->decoded_layout().size_bytes());
    file = file->decode(pixels, decompress);
  }
  if (!file) return file.verdict();

  const bool generate = file->metadata().generate_mipmaps;
  Result<gl::Texture> texture = gpu.allocate(generate ? file->desc().with_full_chain() : file->desc());
  Verdict verdict = texture.verdict();
  if (verdict) verdict = gpu.upload(*texture, file->layout(), file->bytes(), {0, file->desc().levels});
  if (verdict) verdict = gpu.set_swizzle(*texture, file->metadata().swizzle);
  if (verdict && generate) verdict = gpu.generate_mipmaps(*texture);
  if (!verdict) return verdict;
  return texture;
}
