#pragma once

#include <zlib.h>
#include <zstd.h>

#include <cstddef>
#include <span>
#include <texstore/files.hpp>

/// What TextureFile::decode asks for, from the real libraries. It returns the bytes written, and 0 on failure.
inline std::size_t decompress(texstore::Encoding encoding, std::span<const std::byte> in, std::span<std::byte> out) {
  if (encoding == texstore::Encoding::zstd) {
    const std::size_t size = ZSTD_decompress(out.data(), out.size(), in.data(), in.size());
    return ZSTD_isError(size) != 0 ? 0 : size;
  }
  uLongf size = out.size();
  const int status =
      uncompress(reinterpret_cast<Bytef*>(out.data()), &size, reinterpret_cast<const Bytef*>(in.data()), in.size());
  return status == Z_OK ? size : 0;
}
