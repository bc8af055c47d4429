#pragma once

#include <cctype>
#include <sstream>
#include <string>
#include <vector>

namespace test {

/// A word, a mark, a literal, or a line of `///` comment.
struct Token {
  std::string text;
  std::string file;  // below include/texstore

  [[nodiscard]] bool is_word() const {
    return std::isalpha(static_cast<unsigned char>(text[0])) != 0 || text[0] == '_';
  }
  [[nodiscard]] bool is_comment() const { return text.starts_with("///"); }
};

inline std::size_t token_end(const std::string& line, std::size_t at) {
  const auto in_word = [&](std::size_t i) {
    return std::isalnum(static_cast<unsigned char>(line[i])) != 0 || line[i] == '_';
  };
  std::size_t end = at + 1;
  if (line.compare(at, 2, "//") == 0) return line.size();
  if (line.compare(at, 2, "::") == 0) return at + 2;
  if (in_word(at)) {
    while (in_word(end) || (line[end] == '\'' && std::isdigit(static_cast<unsigned char>(line[at])) != 0)) ++end;
  } else if (line[at] == '"' || line[at] == '\'') {
    while (end < line.size() && line[end] != line[at]) end += line[end] == '\\' ? 2U : 1U;
    ++end;
  }
  return end;
}

/// The library's part of the output of `c++ -E -C`.
inline std::vector<Token> library_tokens(const std::string& preprocessed) {
  const std::string root = "include/texstore/";
  std::vector<Token> tokens;
  std::string file;
  std::istringstream lines(preprocessed);
  bool in_block_comment = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("# ")) {
      const std::size_t at = line.rfind(root);
      file = at == std::string::npos ? "" : line.substr(at + root.size(), line.rfind('"') - at - root.size());
      for (std::size_t up = file.find("/../"); up != std::string::npos; up = file.find("/../")) {
        const std::size_t folder = file.rfind('/', up - 1) + 1;
        file.erase(folder, up + 4 - folder);
      }
    }
    if (line.starts_with('#') || file.empty()) continue;
    for (std::size_t at = 0; at < line.size();) {
      if (line.compare(at, 2, in_block_comment ? "*/" : "/*") == 0) {
        in_block_comment = !in_block_comment;
        at += 2;
      } else if (in_block_comment || line[at] == ' ') {
        ++at;
      } else {
        const Token token = {line.substr(at, token_end(line, at) - at), file};
        if (token.is_comment() || !token.text.starts_with("//")) tokens.push_back(token);
        at += token.text.size();
      }
    }
  }
  return tokens;
}

}  // namespace test
