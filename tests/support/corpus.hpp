#pragma once

#include <texstore/files.hpp>

#include "check.hpp"
#include "data.hpp"

// The real files of the shared folder, and what its tables say about them.
namespace test {

struct CorpusFile {
  TableRow row;
  std::vector<TableRow> images;

  [[nodiscard]] const std::string& path() const { return row.at("path"); }
  [[nodiscard]] Bytes contents() const { return read_bytes(TEXSTORE_SHARED_DIR "/textures/" + path()); }
  [[nodiscard]] bool has_gl_format() const { return row.at("format") != "-"; }
  [[nodiscard]] bool notes(const std::string& words) const { return row.at("note").find(words) != std::string::npos; }

  [[nodiscard]] Desc desc() const {
    const std::map<std::string, Target> targets = {{"1d", Target::texture_1d}, {"1d_array", Target::texture_1d_array},
                                                   {"2d", Target::texture_2d}, {"2d_array", Target::texture_2d_array},
                                                   {"cube", Target::cube_map}, {"cube_array", Target::cube_map_array},
                                                   {"3d", Target::texture_3d}};
    const auto count = [&](const char* column) { return std::stoi(row.at(column)); };
    return {targets.at(row.at("target")),
            must(find_format(row.at("format"))),
            count("width"),
            count("height"),
            count("depth"),
            count("layers"),
            count("levels")};
  }
};

inline std::vector<CorpusFile> corpus() {
  std::vector<CorpusFile> files;
  const std::vector<TableRow> images = read_table(TEXSTORE_SHARED_DIR "/textures/images.tsv");
  for (const TableRow& row : read_table(TEXSTORE_SHARED_DIR "/textures/manifest.tsv")) {
    files.push_back({row, {}});
    std::copy_if(images.begin(), images.end(), std::back_inserter(files.back().images),
                 [&](const TableRow& image) { return image.at("path") == row.at("path"); });
  }
  REQUIRE(!files.empty());
  return files;
}

inline Bytes corpus_contents(const std::string& name) {
  return read_bytes(TEXSTORE_SHARED_DIR "/textures/files/" + name);
}

/// The files that the tables leave out.
inline Bytes untabled_contents(const std::string& name) {
  return read_bytes(TEXSTORE_SHARED_DIR "/textures/more/" + name);
}

}  // namespace test
