#pragma once

#include <cstring>
#include <fstream>
#include <iterator>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "random.hpp"

namespace test {

/// Empty if there is no such file.
inline std::string read_text(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

inline Bytes read_bytes(const std::string& path) { return bytes_of(read_text(path)); }

using TableRow = std::map<std::string, std::string>;

/// Tab-separated values under a line of column names. Lines that start with # are comments.
inline std::vector<TableRow> read_table(const std::string& path) {
  std::vector<std::string> columns;
  std::vector<TableRow> rows;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with('#')) continue;
    std::vector<std::string> cells;
    std::istringstream stream(line);
    for (std::string cell; std::getline(stream, cell, '\t');) cells.push_back(cell);
    if (columns.empty()) {
      columns = cells;
      continue;
    }
    rows.emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i) rows.back()[columns.at(i)] = cells[i];
  }
  return rows;
}

}  // namespace test
