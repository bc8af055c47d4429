#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../format/find.hpp"
#include "spellings.hpp"

namespace texstore {
namespace detail {

constexpr bool spells(std::string_view letters, const char* name) {
  // Nearly every name differs at once, and finding that out first keeps a constant evaluation short.
  const char* c = name;
  for (const char letter : letters) {
    while (Letters::is_mark(*c)) ++c;
    if (*c == '\0' || folded(*c) != letter) return false;
    ++c;
  }
  const Letters known(name);
  return letters == known.view() || letters == known.stem();
}

constexpr Result<ClientFormat> parse_hex_format(std::string_view digits) {
  std::uint32_t value = 0;
  for (const char c : digits) {
    const char digit = folded(c);
    const bool decimal = digit >= '0' && digit <= '9';
    if ((!decimal && (digit < 'a' || digit > 'f')) || value > UINT32_MAX / 16) {
      return refuse(Rule::unknown_name, "format", "that text, which is not a 32-bit hex number");
    }
    value = value * 16 + static_cast<std::uint32_t>(decimal ? digit - '0' : digit - 'a' + 10);
  }
  const Result<Format> format = find_format(value);
  if (!format) return format.verdict();
  return ClientFormat{*format};
}

}  // namespace detail

/// A format as people type it: any API's name in any case, with or without its prefix, a FourCC, or a GLenum in hex.
constexpr Result<ClientFormat> parse_format(std::string_view text) {
  const std::string_view number = detail::trimmed(text);
  if (number.size() > 2 && detail::same_name({number.data(), 2}, "0x")) {
    return detail::parse_hex_format({number.data() + 2, number.size() - 2});
  }
  const detail::Letters typed(text);
  for (const detail::Prefix& prefix : detail::prefixes) {
    std::string_view letters = typed.view();
    if (!letters.starts_with(prefix.letters)) continue;
    letters.remove_prefix(prefix.letters.size());
    ClientFormat found;
    const auto matches = [&](const detail::Spelling& spelling) {
      found = spelling.client;
      return detail::spells(letters, spelling.bare);
    };
    if (!letters.empty() && detail::any_spelling(prefix.dialect, matches)) return found;
  }
  // GL's own look-up knows the unsized formats, and takes "GL_" before an enumerator's name.
  const Result<Format> format = find_format(text);
  if (!format) return format.verdict();
  return ClientFormat{*format};
}

}  // namespace texstore
