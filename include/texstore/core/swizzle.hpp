#pragma once

#include <cstdint>
#include <initializer_list>

#include "verdict.hpp"

namespace texstore {

/// Where a sampled channel comes from. The values are GL's.
enum class Channel : std::uint32_t { zero = 0, one = 1, red = 0x1903, green = 0x1904, blue = 0x1905, alpha = 0x1906 };

/// What a shader sees in each channel. The default changes nothing.
struct Swizzle {
  Channel red = Channel::red;
  Channel green = Channel::green;
  Channel blue = Channel::blue;
  Channel alpha = Channel::alpha;

  friend constexpr bool operator==(const Swizzle&, const Swizzle&) = default;
};

namespace detail {

constexpr Verdict check_swizzle(const Swizzle& swizzle) {
  for (const Channel channel : {swizzle.red, swizzle.green, swizzle.blue, swizzle.alpha}) {
    if (channel > Channel::one && (channel < Channel::red || channel > Channel::alpha)) {
      return refuse(Rule::bad_argument, "a channel", hex(static_cast<std::uint32_t>(channel)),
                    "an enumerator of Channel");
    }
  }
  return {};
}

}  // namespace detail
}  // namespace texstore
