#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <random>
#include <span>
#include <string_view>
#include <texstore/texstore.hpp>
#include <vector>

namespace test {

using namespace texstore;
using Bytes = std::vector<std::byte>;

inline constexpr Target all_targets[] = {Target::texture_1d,
                                         Target::texture_1d_array,
                                         Target::texture_2d,
                                         Target::texture_2d_array,
                                         Target::rectangle,
                                         Target::cube_map,
                                         Target::cube_map_array,
                                         Target::texture_3d,
                                         Target::texture_2d_multisample,
                                         Target::texture_2d_multisample_array};

/// Seeded, and the same with every standard library.
class Random {
 public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}

  std::uint32_t word() { return static_cast<std::uint32_t>(engine_()); }
  int between(int low, int high) { return low + static_cast<int>(word() % static_cast<std::uint32_t>(high - low + 1)); }
  bool one_in(int n) { return between(1, n) == 1; }

  template <class Range>
  auto pick(const Range& range) {
    return std::data(range)[word() % std::size(range)];
  }

  template <class T>
  T pick(std::initializer_list<T> values) {
    return pick<std::initializer_list<T>>(values);
  }

  Bytes bytes(std::uint64_t size) {
    Bytes bytes(static_cast<std::size_t>(size));
    for (std::byte& byte : bytes) byte = static_cast<std::byte>(word() & 0xFF);
    return bytes;
  }

  /// A description that has geometry.
  Desc desc(Target target, Format format, int longest_side) {
    const TargetInfo& kind = info(target);
    Desc desc = {target, format, between(1, longest_side)};
    if (kind.dimensions > 1) desc.height = kind.faces == 6 ? desc.width : between(1, longest_side);
    if (kind.dimensions > 2) desc.depth = between(1, std::min(longest_side, 9));
    if (kind.layered) desc.layers = between(1, 3);
    if (kind.multisample) desc.samples = between(1, 4);
    desc.levels = one_in(2) ? max_levels(desc) : between(1, max_levels(desc));
    return desc;
  }

  Desc desc(int longest_side) {
    const Target target = pick(all_targets);
    return desc(target, pick(all_formats()), longest_side);
  }

  Packing packing() {
    const auto alignment = [&] { return pick({1, 1, 1, 1, 2, 4, 4, 8, 3, 7, 12, 16, 64, 256}); };
    return {pick({Order::level_major, Order::layer_major, Order::smallest_first}), alignment(), alignment(),
            alignment()};
  }

 private:
  std::mt19937 engine_;
};

inline Bytes bytes_of(std::string_view text) {
  const auto bytes = std::as_bytes(std::span(text.data(), text.size()));
  return {bytes.begin(), bytes.end()};
}

inline Bytes zeros(std::uint64_t size, std::uint8_t fill = 0) {
  return Bytes(static_cast<std::size_t>(size), std::byte{fill});
}

}  // namespace test
