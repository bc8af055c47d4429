// Built once per instruction set, with TEXSTORE_EXPECTED_LANES naming the one that must be in use.
#include <set>

#include "tests/support/check.hpp"
#include "tests/support/plain.hpp"
#include "tests/support/wild.hpp"

using namespace test;

TEST_CASE("the intended lanes are the ones under test") {
  CHECK(std::string(detail::lane_instructions) == TEXSTORE_EXPECTED_LANES);
}

TEST_CASE("sizes and offsets equal the plain loop for every side, to past the limit, and every block size") {
  std::set<std::pair<int, int>> shapes;
  for (const Format format : all_formats()) {
    const Block& block = info(format).block;
    if (!shapes.insert({block.width, block.height}).second) continue;
    int wrong = 0;
    for (int side = 1; side <= 16384 + 600; ++side) {
      for (Desc desc : {Desc{.format = format, .width = side}, Desc{.format = format, .height = side},
                        Desc{.format = format, .width = side, .height = side}}) {
        desc = desc.with_full_chain();
        const std::uint64_t expected = plain::size_bytes(desc);
        wrong += size_bytes(desc) != expected || layout_of(desc)->size_bytes() != expected ? 1 : 0;
      }
    }
    CHECK_MESSAGE(wrong == 0, format);
  }
  CHECK(shapes.size() >= 16);
}

TEST_CASE("volumes equal the plain loop for every depth, to past the limit") {
  int wrong = 0;
  for (int depth = 1; depth <= 16384 + 600; ++depth) {
    for (const int side : {1, 16384}) {
      const Desc desc = Desc{Target::texture_3d, Format::rgba32f, side, side, depth}.with_full_chain();
      wrong += size_bytes(desc) != plain::size_bytes(desc) ? 1 : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("sizes and offsets equal the plain loop on random descriptions, invalid and overflowing ones too") {
  Random random(3);
  int refused = 0;
  int overflowing = 0;
  for (int round = 0; round < 100'000; ++round) {
    const Desc desc = wild_desc(random);
    const std::uint64_t expected = plain::size_bytes(desc);
    const Result<Layout> layout = layout_of(desc);
    bool same =
        size_bytes(desc) == expected && layout.value_or({}).size_bytes() == expected && layout.ok() == (expected != 0);
    if (same && layout && desc.levels > 1) {
      Desc before = desc;
      before.levels = random.between(1, desc.levels - 1);
      same = layout->image(before.levels).offset == plain::size_bytes(before);
    }
    if (!same) FAIL(desc);
    refused += expected == 0 ? 1 : 0;
    overflowing += layout.verdict().rule() == Rule::size_overflow ? 1 : 0;
  }
  CHECK(refused > 10'000);
  CHECK(overflowing > 1'000);
}

TEST_CASE("the compiler and the lanes agree") {
  constexpr Desc desc = Desc{.format = Format::astc_10x6, .width = 4099, .height = 77}.with_full_chain();
  constexpr std::uint64_t constant = size_bytes(desc);
  CHECK(constant == plain::size_bytes(desc));
}
