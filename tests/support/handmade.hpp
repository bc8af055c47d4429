#pragma once

#include <initializer_list>
#include <string_view>
#include <texstore/files.hpp>

#include "check.hpp"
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

inline Desc desc_of(const Bytes& file) { return must(read_texture(file)).desc(); }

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

/// ASTC 6x5, 13x7.
inline Bytes astc_file() {
  return patched(bytes_of({"\x13\xAB\xA1\x5C\6\5\1\15\0\0\7\0\0\1\0\0", 16}), {}, 16 + 6 * 16);
}

/// ETC2 with alpha, 5x3.
inline Bytes etc2_pkm() { return patched(bytes_of({"PKM 20\0\3\0\10\0\4\0\5\0\3", 16}), {}, 16 + 2 * 16); }

/// RGBA8, 4x2, 3 levels, and an orientation entry that says "down".
inline Bytes rgba_pvr() {
  return patched(bytes_of("PVR\3"),
                 {{8, code("rgba")},
                  {12, 0x08080808},
                  {24, 2},
                  {28, 4},
                  {32, 1},
                  {36, 1},
                  {40, 1},
                  {44, 3},
                  {48, 15},
                  {52, code("PVR\3")},
                  {56, 3},
                  {60, 3}},
                 67 + 32 + 8 + 4);
}

/// UASTC, sRGB with alpha, 8x4, 2 layers, not supercompressed.
inline Bytes uastc_ktx2() {
  return patched(bytes_of("\xABKTX 20\xBB\r\n\x1A\n"),
                 {{16, 1},
                  {20, 8},
                  {24, 4},
                  {32, 2},
                  {36, 1},
                  {40, 1},
                  {48, 104},
                  {52, 44},
                  {80, 160},
                  {88, 64},
                  {96, 64},
                  {104, 44},
                  {112, 2 | 40 << 16},
                  {116, 166 | 1 << 8 | 2 << 16},
                  {120, 0x0303},
                  {132, 3 << 24 | 127 << 16}},
                 160 + 64);
}

/// ETC1S, linear with no alpha, 8x4, 2 layers: codebooks of 3, 4 and 5 bytes, and slices of 6 and 4.
inline Bytes etc1s_ktx2() {
  return patched(uastc_ktx2(),
                 {{44, 1},
                  {64, 152},
                  {72, 72},
                  {80, 224},
                  {88, 10},
                  {96, 0},
                  {116, 163 | 1 << 8 | 1 << 16},
                  {132, 63 << 16},
                  {152, 7 | 9 << 16},
                  {156, 3},
                  {160, 4},
                  {164, 5},
                  {180, 6},
                  {196, 6},
                  {200, 4}},
                 224 + 10);
}

}  // namespace test
