#pragma once

#include <cstdint>

// Byte counts saturate at `overflowed` and stay there, so one test at the end of a calculation finds any overflow.
namespace texstore::detail {

inline constexpr std::uint64_t overflowed = UINT64_MAX;

constexpr std::uint64_t add(std::uint64_t a, std::uint64_t b) { return a + b < a ? overflowed : a + b; }

constexpr std::uint64_t multiply(std::uint64_t a, std::uint64_t b) {
  return (a | b) <= UINT32_MAX || b == 0 || a <= overflowed / b ? a * b : overflowed;
}

constexpr std::uint64_t align_up(std::uint64_t bytes, std::uint64_t alignment) {
  return alignment == 1 || bytes % alignment == 0 ? bytes : add(bytes, alignment - bytes % alignment);
}

constexpr std::uint64_t least_common_multiple(std::uint64_t a, std::uint64_t b) {
  std::uint64_t divisor = a;
  for (std::uint64_t rest = b; rest != 0;) {
    const std::uint64_t next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return a / divisor * b;
}

/// Widens a count that is known not to be negative.
constexpr std::uint64_t wide(std::int32_t count) { return static_cast<std::uint32_t>(count); }

/// floor(log2(value)) + 1, and 0 for 0.
constexpr std::int32_t bit_count(std::uint32_t value) {
#if defined(__GNUC__)
  return value == 0 ? 0 : 32 - __builtin_clz(value);
#else
  std::int32_t count = 0;
  for (; value != 0; value >>= 1) ++count;
  return count;
#endif
}

// Not called min and max, which <windows.h> defines.
template <class T>
constexpr T lesser(T a, T b) {
  return b < a ? b : a;
}

template <class T>
constexpr T greater(T a, T b) {
  return a < b ? b : a;
}

}  // namespace texstore::detail
