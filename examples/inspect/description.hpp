#pragma once

#include <charconv>
#include <map>
#include <stdexcept>
#include <string>
#include <texstore/interop.hpp>
#include <vector>

#include "text.hpp"

// A texture as people describe it, on the command line or in the page's form.

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Description {
  texstore::Desc desc;
  texstore::Packing packing;
};

using Fields = std::map<std::string, std::string>;

inline int parse_count(const std::string& flag, std::string_view text) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size())
    throw UsageError(flag + " needs a 32-bit whole number, not '" + printable(text) + "'");
  return value;
}

inline std::vector<int> parse_size(const std::string& flag, std::string text) {
  for (const std::string_view times : {"X", "*", "\xC3\x97"}) {
    for (std::size_t at = text.find(times); at != std::string::npos; at = text.find(times))
      text.replace(at, times.size(), 1, 'x');
  }
  std::erase(text, ' ');
  std::vector<int> sides;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find('x', start), text.size());
    sides.push_back(parse_count("each side of " + flag, std::string_view(text).substr(start, end - start)));
    start = end + 1;
  }
  if (sides.size() > 3) throw UsageError(flag + " has at most three sides");
  return sides;
}

template <class T>
T parse_choice(const std::string& flag, std::string text, const std::map<std::string, T>& choices) {
  for (char& c : text) c = c == '-' ? '_' : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  if (!choices.contains(text)) throw UsageError(flag + " has no choice '" + printable(text) + "'");
  return choices.at(text);
}

inline texstore::ClientFormat parse_client_format(const std::string& flag, const std::string& text) {
  const texstore::Result<texstore::ClientFormat> client = texstore::parse_format(text);
  if (client) return *client;
  const bool mistyped = client.verdict().rule() == texstore::Rule::unknown_name;
  const std::string nearest(mistyped ? texstore::nearest_format_name(text) : "");
  throw UsageError(flag + " '" + printable(text) + "': " + client.verdict().message().c_str() +
                   (nearest.empty() ? "" : "; did you mean " + nearest + "?"));
}

/// Each field's name starts with `prefix`, as the person saw it.
inline Description describe(const Fields& fields, const std::string& prefix) {
  using namespace texstore;
  using enum Target;
  const auto has = [&](const char* name) { return fields.contains(prefix + name); };
  const auto text = [&](const char* name) { return fields.at(prefix + name); };
  const auto count = [&](const char* name, int fallback = 1) {
    return has(name) ? parse_count(prefix + name, text(name)) : fallback;
  };
  if (!has("format") || !has("size"))
    throw UsageError("give a file, or both " + prefix + "format and " + prefix + "size");
  const ClientFormat client = parse_client_format(prefix + "format", text("format"));

  std::vector<int> sides = parse_size(prefix + "size", text("size"));
  const bool array = has("layers");
  Target target = sides.size() == 3   ? texture_3d
                  : sides.size() == 1 ? (array ? texture_1d_array : texture_1d)
                                      : (array ? texture_2d_array : texture_2d);
  if (has("samples")) target = array ? texture_2d_multisample_array : texture_2d_multisample;
  if (has("target")) {
    target = parse_choice<Target>(prefix + "target", text("target"),
                                  {{"1d", texture_1d},
                                   {"1d_array", texture_1d_array},
                                   {"2d", texture_2d},
                                   {"2d_array", texture_2d_array},
                                   {"rectangle", rectangle},
                                   {"cube", cube_map},
                                   {"cube_array", cube_map_array},
                                   {"3d", texture_3d},
                                   {"2d_multisample", texture_2d_multisample},
                                   {"2d_multisample_array", texture_2d_multisample_array}});
  }
  if (sides.size() == 1 && info(target).faces == 6) sides.push_back(sides[0]);
  sides.resize(3, 1);
  Desc desc = {target, client.format, sides[0], sides[1], sides[2], count("layers"), 1, count("samples")};
  desc.levels = count("levels", max_levels(desc));
  Packing packing = {Order::level_major, count("row-alignment"), count("image-alignment"), count("level-alignment"),
                     client.transfer};
  if (has("order")) {
    packing.order = parse_choice<Order>(prefix + "order", text("order"),
                                        {{"level_major", Order::level_major},
                                         {"layer_major", Order::layer_major},
                                         {"smallest_first", Order::smallest_first}});
  }
  return {desc, packing};
}
