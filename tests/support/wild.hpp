#pragma once

#include "random.hpp"

namespace test {

/// Mostly valid, of every target and magnitude, with a share of invalid and overflowing ones.
inline Desc wild_desc(Random& random) {
  const Target target = random.one_in(2) ? Target::texture_2d : random.pick(all_targets);
  const Format format = random.pick(all_formats());
  Desc desc = random.desc(target, format, random.pick({8, 300, 9000, 17000, 70000, INT32_MAX}));
  if (info(target).layered && random.one_in(3)) desc.layers = random.pick({2048, 32767, 32768, 65536, INT32_MAX});
  if (target == Target::texture_3d && random.one_in(3)) desc.depth = random.between(1, desc.width);
  if (random.one_in(5)) {
    const int odd = random.pick({0, -1, 2, 15, 16, 17, 32, 33, 257, 16384, 16385, 65537, INT32_MAX, INT32_MIN});
    desc.*random.pick({&Desc::width, &Desc::height, &Desc::depth, &Desc::layers, &Desc::levels, &Desc::samples}) = odd;
  }
  if (random.one_in(30))
    desc.format = Format{random.pick({0U, 0x1908U, random.word(), static_cast<unsigned>(format) + 0x2000})};
  if (random.one_in(30)) desc.target = Target{random.pick({0U, 0x8064U, random.word()})};
  return desc;
}

}  // namespace test
