#pragma once

#include <set>
#include <vector>

#include "tests/support/check.hpp"

namespace test {

/// For each length that a block's side has, full chains with every side along it, to past the lanes' limit.
template <class Visit>
void for_every_side(const Visit& visit) {
  std::set<std::pair<int, int>> seen;
  for (const Format format : all_formats()) {
    const Block& block = info(format).block;
    const int limit = detail::lane_format(format).limit;
    for (const auto& [length, side] : {std::pair(block.width, &Desc::width), std::pair(block.height, &Desc::height),
                                       std::pair(block.depth, &Desc::depth)}) {
      if (!seen.insert({length, limit}).second) continue;
      std::vector<Desc> descs;
      Desc desc = {side == &Desc::depth ? Target::texture_3d : Target::texture_2d, format};
      for (; desc.*side <= limit + 600; ++(desc.*side)) descs.push_back(desc.with_full_chain());
      visit(descs);
    }
  }
  CHECK(seen.size() >= 8);
}

}  // namespace test
