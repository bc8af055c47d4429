#pragma once

#include <charconv>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <texstore/texstore.hpp>
#include <vector>

#include "text.hpp"

inline constexpr const char* usage = R"(usage: inspect [--svg OUT] FILE...
       inspect [--svg OUT] --format NAME --size WIDTH[xHEIGHT[xDEPTH]] [OPTION...]

Prints a texture's description, its levels and each profile's verdict, then uploads it and reads it back.
A FILE is KTX, KTX2 or DDS.

  --svg OUT              draw the mip chain and the byte map of one texture
  --format NAME          such as bc7, rgba8 or GL_SRGB8_ALPHA8
  --size SIZE            such as 1920x1080
  --target NAME          1d, 1d_array, 2d, 2d_array, rectangle, cube, cube_array, 3d, 2d_multisample or
                         2d_multisample_array (default: what the size, --layers and --samples imply)
  --layers N, --samples N
  --levels N             default: the full chain
  --order NAME           level_major (default), layer_major or smallest_first
  --row-alignment N, --image-alignment N, --level-alignment N
  --help

The exit status is 1 if a texture is invalid or does not read back, and 2 for a bad command line.
)";

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Arguments {
  bool help = false;
  std::vector<std::string> files;
  std::optional<std::string> svg;
  texstore::Desc desc;  ///< Used when there are no files.
  texstore::Packing packing;
};

inline int parse_count(const std::string& flag, std::string_view text) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size())
    throw UsageError(flag + " needs a 32-bit whole number, not '" + printable(text) + "'");
  return value;
}

inline std::vector<int> parse_size(std::string text) {
  for (const std::string_view times : {"X", "*", "\xC3\x97"}) {
    for (std::size_t at = text.find(times); at != std::string::npos; at = text.find(times))
      text.replace(at, times.size(), 1, 'x');
  }
  std::erase(text, ' ');
  std::vector<int> sides;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find('x', start), text.size());
    sides.push_back(parse_count("each side of --size", std::string_view(text).substr(start, end - start)));
    start = end + 1;
  }
  if (sides.size() > 3) throw UsageError("--size has at most three sides");
  return sides;
}

template <class T>
T parse_choice(const std::string& flag, std::string text, const std::map<std::string, T>& choices) {
  for (char& c : text) c = c == '-' ? '_' : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  if (!choices.contains(text)) throw UsageError(flag + " has no choice '" + printable(text) + "'");
  return choices.at(text);
}

inline void describe(Arguments& arguments, const std::map<std::string, std::string>& flags) {
  using namespace texstore;
  using enum Target;
  if (!flags.contains("--format") || !flags.contains("--size"))
    throw UsageError("give a file, or both --format and --size");
  const auto count = [&](const std::string& flag, int fallback = 1) {
    return flags.contains(flag) ? parse_count(flag, flags.at(flag)) : fallback;
  };
  const Result<Format> format = find_format(flags.at("--format"));
  if (!format)
    throw UsageError("--format '" + printable(flags.at("--format")) + "': " + format.verdict().message().c_str());

  std::vector<int> sides = parse_size(flags.at("--size"));
  const bool array = flags.contains("--layers");
  Target target = sides.size() == 3   ? texture_3d
                  : sides.size() == 1 ? (array ? texture_1d_array : texture_1d)
                                      : (array ? texture_2d_array : texture_2d);
  if (flags.contains("--samples")) target = array ? texture_2d_multisample_array : texture_2d_multisample;
  if (flags.contains("--target")) {
    target = parse_choice<Target>("--target", flags.at("--target"),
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
  arguments.desc = {target, *format, sides[0], sides[1], sides[2], count("--layers"), 1, count("--samples")};
  arguments.desc.levels = count("--levels", max_levels(arguments.desc));
  arguments.packing = {Order::level_major, count("--row-alignment"), count("--image-alignment"),
                       count("--level-alignment")};
  if (flags.contains("--order")) {
    arguments.packing.order = parse_choice<Order>("--order", flags.at("--order"),
                                                  {{"level_major", Order::level_major},
                                                   {"layer_major", Order::layer_major},
                                                   {"smallest_first", Order::smallest_first}});
  }
}

inline Arguments parse_arguments(const std::vector<std::string>& words) {
  const std::string known =
      " --svg --format --size --target --layers --samples --levels --order --row-alignment --image-alignment "
      "--level-alignment ";
  Arguments arguments;
  std::map<std::string, std::string> flags;
  bool only_files = false;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (only_files || !word->starts_with('-')) {
      arguments.files.push_back(*word);
    } else if (*word == "--") {
      only_files = true;
    } else if (*word == "--help" || *word == "-h") {
      arguments.help = true;
      return arguments;
    } else {
      const std::size_t equals = word->find('=');
      const std::string flag = word->substr(0, equals);
      if (flag.find(' ') != std::string::npos || known.find(' ' + flag + ' ') == std::string::npos)
        throw UsageError("there is no option '" + printable(flag) + "'");
      if (equals == std::string::npos && ++word == words.end()) throw UsageError(flag + " needs a value");
      if (!flags.emplace(flag, equals == std::string::npos ? *word : word->substr(equals + 1)).second)
        throw UsageError(flag + " is given twice");
    }
  }
  if (const auto svg = flags.extract("--svg")) arguments.svg = svg.mapped();
  if (arguments.svg && arguments.files.size() > 1)
    throw UsageError("--svg draws one texture, but there are " + std::to_string(arguments.files.size()) + " files");
  if (!arguments.files.empty() && !flags.empty())
    throw UsageError(flags.begin()->first + " describes a texture, but a file describes itself");
  if (arguments.files.empty()) describe(arguments, flags);
  return arguments;
}
