#pragma once

#include <cstddef>
#include <initializer_list>
#include <string_view>

#include "../core/arithmetic.hpp"
#include "spellings.hpp"

namespace texstore {
namespace detail {

/// What it costs to turn one text into the other, or `limit` if that is no less. Swapping two neighbours is the
/// likeliest slip and costs 2; a letter added, dropped or changed costs 3.
constexpr std::size_t typing_cost(std::string_view a, std::string_view b, std::size_t limit) {
  if (3 * (greater(a.size(), b.size()) - lesser(a.size(), b.size())) >= limit) return limit;
  std::size_t rows[3][Letters::capacity + 1] = {};
  for (std::size_t j = 0; j <= b.size(); ++j) rows[0][j] = 3 * j;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    std::size_t* const row = rows[i % 3];
    const std::size_t* const above = rows[(i + 2) % 3];
    row[0] = 3 * i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = lesser(lesser(above[j], row[j - 1]) + 3, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 3));
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = lesser(row[j], rows[(i + 1) % 3][j - 2] + 2);
      }
    }
  }
  return lesser(rows[a.size() % 3][b.size()], limit);
}

}  // namespace detail

/// The name that mistyped text was most likely meant to be, followed by a NUL; empty if none is close.
inline std::string_view nearest_format_name(std::string_view text) {
  const detail::Letters typed(text);
  // Up to a third of the letters may be wrong, and at most four.
  std::size_t least = detail::lesser<std::size_t>(typed.view().size(), 12) + 1;
  std::string_view nearest;
  detail::any_spelling(detail::Dialect::any, [&](const detail::Spelling& spelling) {
    const detail::Letters whole(spelling.name);
    const detail::Letters bare(spelling.bare);
    for (const std::string_view letters : {whole.view(), whole.stem(), bare.view(), bare.stem()}) {
      const std::size_t cost = detail::typing_cost(typed.view(), letters, least);
      if (cost < least) nearest = spelling.name;
      least = cost;
    }
    return least == 0;
  });
  return nearest;
}

}  // namespace texstore
