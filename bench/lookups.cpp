// Constant time shows as a cost near 1 between the first item and the last.
#include <texstore/texstore.hpp>

#include "suite.hpp"

using namespace texstore;

namespace {

template <class Key, class LookUp>
void compare_ends(Comparisons& table, const std::string& name, Key first, Key last, LookUp look_up) {
  constexpr std::size_t repeats = 1000;
  for (const auto& [end, key] : {std::pair(", first", first), {", last", last}}) {
    measure("lookups/" + name + end, repeats, [look_up, hidden = key]() mutable {
      for (std::size_t i = 0; i < repeats; ++i) {
        escape(hidden);
        benchmark::DoNotOptimize(look_up(hidden));
      }
    });
  }
  table.push_back({"`" + name + "`, the last against the first", "lookups/" + name + ", last",
                   "lookups/" + name + ", first", Comparison::Kind::cost});
}

}  // namespace

void add_lookup_benchmarks(Comparisons& table) {
  const Format first = all_formats().front();
  const Format last = all_formats().back();
  compare_ends(table, "info", first, last, [](Format format) { return info(format).block.bytes; });
  compare_ends(table, "find_format", first, last,
               [](Format format) { return find_format(static_cast<std::uint32_t>(format)).ok(); });
  const Layout layout = *layout_of(Desc{Target::cube_map_array, Format::bc7, 16384, 16384, 1, 300}.with_full_chain());
  compare_ends(table, "Layout::image", ImageIndex{}, ImageIndex{14, 299, 5},
               [layout](ImageIndex at) { return layout.image(at.level, at.layer, at.face).offset; });
}
