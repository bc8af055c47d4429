#pragma once

#include <algorithm>
#include <utility>

#include "tokens.hpp"

namespace test {

struct PublicName {
  enum class Kind { space, type, function, value };

  Kind kind = Kind::value;
  std::string space;  // the namespace below texstore, such as "gl::"
  std::string owner;  // the enclosing types, such as "Allocator::"
  std::string name;
  std::string parameters;  // a function's, such as "(desc, packing)"
  std::string comment;
  std::string file;
};

/// Finds what the headers declare outside `detail` and `private`. It knows as much C++ as declarations need.
class NameScanner {
 public:
  explicit NameScanner(std::vector<Token> tokens) : tokens_(std::move(tokens)) { read_scope({}, true); }

  [[nodiscard]] const std::vector<PublicName>& names() const { return names_; }

 private:
  using Kind = PublicName::Kind;
  using Words = std::vector<std::string>;

  [[nodiscard]] const std::string& next() const { return tokens_.at(at_).text; }

  static bool among(const std::string& text, const Words& words) {
    return std::find(words.begin(), words.end(), text) != words.end();
  }

  /// One token, or a whole bracketed group.
  void skip() {
    int depth = 0;
    do {
      const char c = tokens_.at(at_++).text[0];
      depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    } while (depth > 0);
  }

  void skip_to(const Words& stops) {
    while (!among(next(), stops)) next() == "<" && among(">", stops) ? skip_angles() : skip();
  }

  void skip_angles() {
    ++at_;
    skip_to({">"});
    ++at_;
  }

  std::string read_comment(const std::string& mark) {
    std::string comment;
    for (; at_ < tokens_.size() && next().starts_with(mark); ++at_)
      comment += (comment.empty() ? "" : " ") + next().substr(mark.size());
    return comment;
  }

  /// The words and marks before a declaration's parameters, value or body.
  Words read_head() {
    Words head;
    while (!among(next(), {"(", ")", "{", "=", ";", ":", ","})) {
      if (next() == "operator") {
        skip_to({"("});
        return {"operator"};
      }
      if (among(next(), {"__attribute__", "alignas", "decltype", "requires"})) {
        ++at_;
        if (next() == "(") skip();
      } else if (next() == "<") {
        skip_angles();
      } else {
        if (next() != "[" && !tokens_[at_].is_comment()) head.push_back(next());
        skip();
      }
    }
    return head;
  }

  std::string read_parameters() {
    std::string list;
    while (next() != ")") {
      ++at_;
      const Words head = read_head();
      if (!head.empty()) list += (list.empty() ? "" : ", ") + head.back();
      skip_to({",", ")"});
    }
    ++at_;
    return "(" + list + ")";
  }

  /// To the end of a declaration: its semicolon, or a body that no other initializer or body follows.
  void skip_rest(bool function) {
    for (skip_to({";", function ? "{" : ";"}); next() == "{"; skip_to({";", "{"})) {
      skip();
      if (at_ == tokens_.size() || !among(next(), {",", "{"})) return;
    }
    ++at_;
  }

  void read_declaration(PublicName entry, const Words& head, bool visible) {
    const bool pointer = next() == "(" && tokens_[at_ + 1].text == "*";
    const bool function = next() == "(" && !pointer;
    entry.kind = function ? Kind::function : Kind::value;
    if (pointer) entry.name = tokens_[at_ + 2].text;
    // Not an operator or a constructor, nor a member that is defined outside its class.
    const bool named = pointer || (head.size() > 1 && head[head.size() - 2] != "::" &&
                                   !("::" + entry.owner).ends_with("::" + entry.name + "::"));
    const bool listed = visible && named && !among("friend", head);
    if (function && listed) entry.parameters = read_parameters();
    skip_rest(function);
    entry.comment += read_comment("///< ");
    if (listed) names_.push_back(entry);
  }

  void read_enumerators(PublicName entry, bool visible) {
    while (next() != "}") {
      entry.comment = read_comment("/// ");
      entry.name = next();
      while (next() != "," && next() != "}" && !tokens_[at_].is_comment()) skip();
      if (next() == ",") ++at_;
      entry.comment += read_comment("///< ");
      if (visible) names_.push_back(entry);
    }
  }

  void read_body(PublicName entry, const Words& head, bool visible) {
    PublicName inside = {Kind::value, entry.space, entry.owner, "", "", "", entry.file};
    if (among("namespace", head)) {
      entry.kind = Kind::space;
      for (const std::string& word : head) {
        if (!among(word, {"namespace", "texstore", "::"})) inside.space += word + "::";
      }
      visible = visible && !among("detail", head);
      entry.space = inside.space;
    } else {
      entry.kind = Kind::type;
      inside.owner += entry.name + "::";
    }
    if (visible) names_.push_back(entry);
    ++at_;
    if (among("enum", head)) read_enumerators(inside, visible);
    read_scope(inside, visible, !among("class", head));
    ++at_;
  }

  void read_scope(const PublicName& scope, bool visible, bool open = true) {
    while (at_ < tokens_.size() && next() != "}") {
      PublicName entry = scope;
      entry.comment = read_comment("/// ");
      entry.file = tokens_.at(at_).file;
      Words head = read_head();
      if (!head.empty() && head.back() == "final") head.pop_back();
      if (!head.empty()) entry.name = head.back();
      const bool has_scope =
          among("namespace", head) || among("struct", head) || among("class", head) || among("union", head);
      if (among(entry.name, {"public", "protected", "private"})) {
        open = entry.name == "public";
        ++at_;
      } else if (has_scope && (next() == "{" || next() == ":")) {
        skip_to({"{"});
        read_body(entry, head, visible && open);
      } else {
        read_declaration(entry, head, visible && open && !has_scope);
      }
    }
  }

  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::vector<PublicName> names_;
};

}  // namespace test
