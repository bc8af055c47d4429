#pragma once

#include <cstddef>
#include <cstdio>
#include <optional>
#include <vector>

/// On failure, errno says why.
inline std::optional<std::vector<std::byte>> read_file(const char* path) {
  std::FILE* file = std::fopen(path, "rb");
  if (file == nullptr) return std::nullopt;
  std::vector<std::byte> contents;
  std::byte chunk[1 << 16];
  while (std::feof(file) == 0 && std::ferror(file) == 0)
    contents.insert(contents.end(), chunk, chunk + std::fread(chunk, 1, sizeof chunk, file));
  const bool failed = std::ferror(file) != 0;
  std::fclose(file);
  if (failed) return std::nullopt;
  return contents;
}
