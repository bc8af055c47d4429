#pragma once

#include <cstddef>
#include <cstdint>

#include "bptc.hpp"

// BC6H to RGBA16F.
namespace texstore::detail::bc6h {

/// The channels of the four endpoints.
enum Variable : std::uint8_t { unused, r0, g0, b0, r1, g1, b1, r2, g2, b2, r3, g3, b3 };

/// Bits of a variable that lie together in the block: bit `first` comes first, and bit `last` last.
struct Run {
  Variable variable;
  std::uint8_t last;
  std::uint8_t first;
};

struct Mode {
  std::uint32_t number;
  std::int32_t base_bits;
  std::int32_t other_bits[3];  // fewer than the base's when the other endpoints are offsets from it
  Run runs[24];
};

// clang-format off
inline constexpr Mode modes[] = {
  { 0, 10, {5, 5, 5}, {{g2,4,4}, {b2,4,4}, {b3,4,4}, {r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,4,0}, {g3,4,4}, {g2,3,0},
      {g1,4,0}, {b3,0,0}, {g3,3,0}, {b1,4,0}, {b3,1,1}, {b2,3,0}, {r2,4,0}, {b3,2,2}, {r3,4,0}, {b3,3,3}}},
  { 1,  7, {6, 6, 6}, {{g2,5,5}, {g3,4,4}, {g3,5,5}, {r0,6,0}, {b3,0,0}, {b3,1,1}, {b2,4,4}, {g0,6,0}, {b2,5,5},
      {b3,2,2}, {g2,4,4}, {b0,6,0}, {b3,3,3}, {b3,5,5}, {b3,4,4}, {r1,5,0}, {g2,3,0}, {g1,5,0}, {g3,3,0}, {b1,5,0},
      {b2,3,0}, {r2,5,0}, {r3,5,0}}},
  { 2, 11, {5, 4, 4}, {{r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,4,0}, {r0,10,10}, {g2,3,0}, {g1,3,0}, {g0,10,10}, {b3,0,0},
      {g3,3,0}, {b1,3,0}, {b0,10,10}, {b3,1,1}, {b2,3,0}, {r2,4,0}, {b3,2,2}, {r3,4,0}, {b3,3,3}}},
  { 6, 11, {4, 5, 4}, {{r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,3,0}, {r0,10,10}, {g3,4,4}, {g2,3,0}, {g1,4,0}, {g0,10,10},
      {g3,3,0}, {b1,3,0}, {b0,10,10}, {b3,1,1}, {b2,3,0}, {r2,3,0}, {b3,0,0}, {b3,2,2}, {r3,3,0}, {g2,4,4}, {b3,3,3}}},
  {10, 11, {4, 4, 5}, {{r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,3,0}, {r0,10,10}, {b2,4,4}, {g2,3,0}, {g1,3,0}, {g0,10,10},
      {b3,0,0}, {g3,3,0}, {b1,4,0}, {b0,10,10}, {b2,3,0}, {r2,3,0}, {b3,1,1}, {b3,2,2}, {r3,3,0}, {b3,4,4}, {b3,3,3}}},
  {14,  9, {5, 5, 5}, {{r0,8,0}, {b2,4,4}, {g0,8,0}, {g2,4,4}, {b0,8,0}, {b3,4,4}, {r1,4,0}, {g3,4,4}, {g2,3,0},
      {g1,4,0}, {b3,0,0}, {g3,3,0}, {b1,4,0}, {b3,1,1}, {b2,3,0}, {r2,4,0}, {b3,2,2}, {r3,4,0}, {b3,3,3}}},
  {18,  8, {6, 5, 5}, {{r0,7,0}, {g3,4,4}, {b2,4,4}, {g0,7,0}, {b3,2,2}, {g2,4,4}, {b0,7,0}, {b3,3,3}, {b3,4,4},
      {r1,5,0}, {g2,3,0}, {g1,4,0}, {b3,0,0}, {g3,3,0}, {b1,4,0}, {b3,1,1}, {b2,3,0}, {r2,5,0}, {r3,5,0}}},
  {22,  8, {5, 6, 5}, {{r0,7,0}, {b3,0,0}, {b2,4,4}, {g0,7,0}, {g2,5,5}, {g2,4,4}, {b0,7,0}, {g3,5,5}, {b3,4,4},
      {r1,4,0}, {g3,4,4}, {g2,3,0}, {g1,5,0}, {g3,3,0}, {b1,4,0}, {b3,1,1}, {b2,3,0}, {r2,4,0}, {b3,2,2}, {r3,4,0},
      {b3,3,3}}},
  {26,  8, {5, 5, 6}, {{r0,7,0}, {b3,1,1}, {b2,4,4}, {g0,7,0}, {b2,5,5}, {g2,4,4}, {b0,7,0}, {b3,5,5}, {b3,4,4},
      {r1,4,0}, {g3,4,4}, {g2,3,0}, {g1,4,0}, {b3,0,0}, {g3,3,0}, {b1,5,0}, {b2,3,0}, {r2,4,0}, {b3,2,2}, {r3,4,0},
      {b3,3,3}}},
  {30,  6, {6, 6, 6}, {{r0,5,0}, {g3,4,4}, {b3,0,0}, {b3,1,1}, {b2,4,4}, {g0,5,0}, {g2,5,5}, {b2,5,5}, {b3,2,2},
      {g2,4,4}, {b0,5,0}, {g3,5,5}, {b3,3,3}, {b3,5,5}, {b3,4,4}, {r1,5,0}, {g2,3,0}, {g1,5,0}, {g3,3,0}, {b1,5,0},
      {b2,3,0}, {r2,5,0}, {r3,5,0}}},
  { 3, 10, {10, 10, 10}, {{r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,9,0}, {g1,9,0}, {b1,9,0}}},
  { 7, 11, {9, 9, 9}, {{r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,8,0}, {r0,10,10}, {g1,8,0}, {g0,10,10}, {b1,8,0}, {b0,10,10}}},
  {11, 12, {8, 8, 8}, {{r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,7,0}, {r0,10,11}, {g1,7,0}, {g0,10,11}, {b1,7,0}, {b0,10,11}}},
  {15, 16, {4, 4, 4}, {{r0,9,0}, {g0,9,0}, {b0,9,0}, {r1,3,0}, {r0,10,15}, {g1,3,0}, {g0,10,15}, {b1,3,0}, {b0,10,15}}},
};
// clang-format on

inline constexpr std::uint64_t half_opaque = std::uint64_t{0x3C00} << 48;

constexpr std::uint32_t take_run(BlockBits& bits, const Run& run) {
  if (run.last >= run.first) return bits.take(run.last - run.first + 1) << run.first;
  std::uint32_t value = 0;
  for (int bit = run.first; bit >= run.last; --bit) value |= bits.take(1) << bit;
  return value;
}

/// Spreads an endpoint of `bits` over 16.
template <bool Signed>
constexpr std::int32_t unquantized(std::uint32_t word, std::int32_t bits) {
  const std::int32_t value = Signed ? sign_extended(word, bits) : static_cast<std::int32_t>(word & ones(bits));
  if (bits == 16 || value == 0) return value;
  const std::int32_t magnitude = value < 0 ? -value : value;
  const bool largest = magnitude >= (1 << (Signed ? bits - 1 : bits)) - 1;
  const std::int32_t spread = largest ? (Signed ? 0x7FFF : 0xFFFF) : ((magnitude << 15) + 0x4000) >> (bits - 1);
  return value < 0 ? -spread : spread;
}

template <bool Signed>
constexpr std::uint64_t half_of(std::int32_t value) {
  return wide(!Signed ? value * 31 >> 6 : value < 0 ? -value * 31 >> 5 | 0x8000 : value * 31 >> 5);
}

template <bool Signed>
constexpr void decode_mode(const Mode& mode, BlockBits bits, std::byte* out, std::ptrdiff_t pitch) {
  std::uint32_t words[b3 + 1] = {};
  for (const Run* run = mode.runs; run->variable != unused; ++run) words[run->variable] |= take_run(bits, *run);
  const std::int32_t subsets = mode.number % 4 == 3 ? 1 : 2;
  std::int32_t endpoints[4][3] = {};
  for (int i = 0; i < 2 * subsets; ++i) {
    for (int channel = 0; channel < 3; ++channel) {
      std::uint32_t word = words[r0 + 3 * i + channel];
      if (i != 0 && mode.other_bits[channel] != mode.base_bits)
        word = words[r0 + channel] + static_cast<std::uint32_t>(sign_extended(word, mode.other_bits[channel]));
      endpoints[i][channel] = unquantized<Signed>(word, mode.base_bits);
    }
  }
  const Partition partition = partition_of(subsets, bits.take(subsets == 1 ? 0 : 5));
  const std::int32_t index_bits = subsets == 1 ? 4 : 3;
  const std::uint64_t indices = take_indices(bits, index_bits, subsets, partition);
  for (int i = 0; i < 16; ++i) {
    const std::uint32_t first = 2 * bits_at(partition.subsets, 2 * i, 2);
    const std::int32_t weight = weight_of(indices, index_bits, i);
    std::uint64_t texel = half_opaque;
    TEXSTORE_DETAIL_UNROLL
    for (int channel = 0; channel < 3; ++channel) {
      const std::int32_t mix = (64 - weight) * endpoints[first][channel] + weight * endpoints[first + 1][channel];
      texel |= half_of<Signed>((mix + 32) >> 6) << 16 * channel;
    }
    put_word(out + (std::ptrdiff_t{8} * (i % 4) + i / 4 * pitch), texel);
  }
}

/// A reserved mode is opaque black.
template <bool Signed>
constexpr void decode(const std::byte* block, std::byte* out, std::ptrdiff_t pitch) {
  BlockBits bits(block);
  std::uint32_t number = bits.take(2);
  if (number >= 2) number |= bits.take(3) << 2;
  for (const Mode& mode : modes) {
    if (mode.number == number) return decode_mode<Signed>(mode, bits, out, pitch);
  }
  fill_block(half_opaque, out, pitch);
}

}  // namespace texstore::detail::bc6h
