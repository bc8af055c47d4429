#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "../core/arithmetic.hpp"
#include "../core/hints.hpp"

// The compilers' own vector types, so that one text serves x86 and AArch64. Only `picked` names an instruction.
#if !defined(TEXSTORE_NO_SIMD) && defined(__GNUC__) &&                    \
    ((defined(__SSE2__) && (defined(__x86_64__) || defined(__i386__))) || \
     (defined(__aarch64__) && defined(__ARM_NEON)))
#define TEXSTORE_DETAIL_VECTORS

namespace texstore::detail {

using Bytes16 [[gnu::vector_size(16)]] = std::uint8_t;
using Ints4 [[gnu::vector_size(16)]] = std::int32_t;
using Words4 [[gnu::vector_size(16)]] = std::uint32_t;
using Floats4 [[gnu::vector_size(16)]] = float;

/// Whether `picked` may be called: x86 needs SSSE3.
inline bool has_vectors() {
#if defined(__aarch64__) || defined(__SSSE3__)
  return true;
#else
  __builtin_cpu_init();  // in case this runs in a static constructor
  return static_cast<bool>(__builtin_cpu_supports("ssse3"));
#endif
}

template <class To, class From>
TEXSTORE_DETAIL_INLINE inline To vector_as(From from) {
  return __builtin_bit_cast(To, from);
}

/// The byte at each index, or 0 for an index of 0x80 or more. It is assembly because an intrinsic would need every
/// caller to be compiled for SSSE3, and <arm_neon.h> is slow to include.
template <class Vector>
TEXSTORE_DETAIL_INLINE inline Vector picked(Vector bytes, Bytes16 indices) {
#if defined(__aarch64__)
  __asm__("tbl %0.16b, {%1.16b}, %2.16b" : "=w"(bytes) : "w"(bytes), "w"(indices));
#elif defined(__AVX__)
  __asm__("vpshufb {%2, %1, %0|%0, %1, %2}" : "=x"(bytes) : "x"(bytes), "x"(indices));
#else
  __asm__ volatile("pshufb {%1, %0|%0, %1}" : "+x"(bytes) : "x"(indices));  // volatile keeps it behind has_vectors
#endif
  return bytes;
}

template <class Vector>
TEXSTORE_DETAIL_INLINE inline Vector vector_at(const void* at) {
  Vector vector;
  std::memcpy(&vector, at, sizeof vector);
  return vector;
}

template <class Vector>
TEXSTORE_DETAIL_INLINE inline void put_vector(void* at, Vector vector) {
  std::memcpy(at, &vector, sizeof vector);
}

/// `yes` in the lanes where a comparison held, and `no` in the rest.
template <class Vector>
TEXSTORE_DETAIL_INLINE inline Vector where(Ints4 mask, Vector yes, Vector no) {
  return vector_as<Vector>((vector_as<Ints4>(yes) & mask) | (vector_as<Ints4>(no) & ~mask));
}

/// Runs `kernel(in, out, groups)` over a row. For each group of texels it reads and writes a whole vector, so the last
/// ones go through a copy that has room for that.
template <class Kernel>
void by_vectors(std::size_t group, std::size_t in_bytes, std::size_t out_bytes, const std::byte* in, std::byte* out,
                std::size_t count, const Kernel& kernel) {
  const std::size_t reach = 15 / lesser(in_bytes, out_bytes) + 1;
  const std::size_t groups = count < reach ? 0 : (count - reach) / group + 1;
  kernel(in, out, groups);
  const std::size_t done = groups * group;
  if (done == count) return;
  std::byte last_in[16 * 16] = {};
  std::byte last_out[16 * 16];
  std::memcpy(last_in, in + done * in_bytes, (count - done) * in_bytes);
  kernel(last_in, last_out, (count - done - 1) / group + 1);
  std::memcpy(out + done * out_bytes, last_out, (count - done) * out_bytes);
}

}  // namespace texstore::detail
#endif
