#pragma once

#include <initializer_list>
#include <string_view>

#include "random.hpp"

// Files put together word by word from the specifications, with no help from the writers.
namespace test {

inline void put_word(Bytes& file, std::size_t at, std::uint32_t word) {
  if (file.size() < at + 4) file.resize(at + 4);
  for (std::size_t i = 0; i < 4; ++i) file[at + i] = static_cast<std::byte>(word >> (8 * i) & 0xFF);
}

inline std::uint32_t word_at(const Bytes& file, std::size_t at) {
  std::uint32_t word = 0;
  for (std::size_t i = 0; i < 4; ++i) word |= static_cast<std::uint32_t>(file.at(at + i)) << (8 * i);
  return word;
}

inline std::uint32_t code(std::string_view four) { return word_at(bytes_of(four), 0); }

struct Patch {
  std::size_t at;
  std::uint32_t word;
};

inline Bytes patched(Bytes file, std::initializer_list<Patch> patches, std::size_t size = 0) {
  for (const Patch& patch : patches) put_word(file, patch.at, patch.word);
  if (size != 0) file.resize(size);
  return file;
}

/// RGB8, 4x4, 3 levels, no metadata.
inline Bytes rgb_ktx() {
  return patched(bytes_of("\xABKTX 11\xBB\r\n\x1A\n"),
                 {{12, 0x04030201},
                  {16, 0x1401},
                  {20, 1},
                  {24, 0x1907},
                  {28, 0x8051},
                  {32, 0x1907},
                  {36, 4},
                  {40, 4},
                  {52, 1},
                  {56, 3},
                  {64, 48},
                  {116, 16},
                  {136, 4}},
                 144);
}

/// RGB8, 4x4, 3 levels, a descriptor of 76 bytes.
inline Bytes rgb_ktx2() {
  return patched(bytes_of("\xABKTX 20\xBB\r\n\x1A\n"),
                 {{12, 23},
                  {16, 1},
                  {20, 4},
                  {24, 4},
                  {36, 1},
                  {40, 3},
                  {48, 152},
                  {52, 76},
                  {80, 252},
                  {88, 48},
                  {96, 48},
                  {104, 240},
                  {112, 12},
                  {120, 12},
                  {128, 228},
                  {136, 3},
                  {144, 3},
                  {152, 76}},
                 300);
}

/// DXT1, 8x8, 4 levels.
inline Bytes dxt1_dds() {
  return patched(bytes_of("DDS "),
                 {{4, 124},
                  {8, 0xA1007},
                  {12, 8},
                  {16, 8},
                  {20, 32},
                  {28, 4},
                  {76, 32},
                  {80, 4},
                  {84, code("DXT1")},
                  {108, 0x401008}},
                 128 + 56);
}

/// The same with a DX10 header.
inline Bytes dx10_dds() { return patched(dxt1_dds(), {{84, code("DX10")}, {128, 71}, {132, 3}, {140, 1}}, 148 + 56); }

}  // namespace test
