#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "../core/assert.hpp"
#include "../core/verdict.hpp"
#include "../layout/copy.hpp"

// Fields are read and written a byte at a time, which demands no alignment and works in constant expressions.
namespace texstore::detail {

using Bytes = std::span<const std::byte>;

constexpr std::uint32_t four_cc(const char (&text)[5]) {
  std::uint32_t code = 0;
  for (int i = 3; i >= 0; --i) code = code << 8 | static_cast<unsigned char>(text[i]);
  return code;
}

constexpr char char_at(Bytes bytes, std::size_t at) { return static_cast<char>(bytes[at]); }

constexpr bool starts_with(Bytes bytes, std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i >= bytes.size() || char_at(bytes, i) != text[i]) return false;
  }
  return true;
}

/// Up to the first four bytes, quoted for a message.
constexpr Fact quoted_start(Bytes bytes) {
  std::uint64_t code = 0;
  for (std::size_t i = 0; i < 4 && i < bytes.size(); ++i) code |= static_cast<std::uint64_t>(bytes[i]) << (8 * i);
  return {"'{chars}'", code};
}

constexpr Verdict check_length(const char* part, std::uint64_t needed, std::uint64_t present) {
  return needed <= present ? Verdict{} : refuse(Rule::file_truncated, part, needed, present, needed - present);
}

struct Input {
  Bytes bytes;
  bool big_endian = false;

  [[nodiscard]] constexpr std::uint32_t u32(std::uint64_t at) const {
    TEXSTORE_DETAIL_EXPECT(add(at, 4) <= bytes.size(), "a field was read before its length was checked");
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < 4; ++i)
      value = value << 8 | static_cast<std::uint32_t>(bytes[narrow(at) + (big_endian ? i : 3 - i)]);
    return value;
  }

  /// Only KTX2 has these, and it is little-endian.
  [[nodiscard]] constexpr std::uint64_t u64(std::uint64_t at) const {
    return u32(at) | std::uint64_t{u32(at + 4)} << 32;
  }
};

/// Appends little-endian fields. Without a buffer it only counts, so one function gives both a size and the bytes.
class Output {
 public:
  constexpr Output() = default;
  constexpr explicit Output(std::byte* buffer) : buffer_(buffer) {}

  [[nodiscard]] constexpr std::uint64_t position() const { return position_; }

  constexpr void u8(std::uint32_t value) {
    if (buffer_ != nullptr) buffer_[narrow(position_)] = static_cast<std::byte>(value & 0xFF);
    ++position_;
  }

  constexpr void u32(std::uint32_t value) {
    for (int shift = 0; shift < 32; shift += 8) u8(value >> shift);
  }

  constexpr void count(std::int32_t value) { u32(static_cast<std::uint32_t>(value)); }

  constexpr void u64(std::uint64_t value) {
    u32(static_cast<std::uint32_t>(value & UINT32_MAX));
    u32(static_cast<std::uint32_t>(value >> 32));
  }

  constexpr void text(std::string_view characters) {
    for (const char c : characters) u8(static_cast<unsigned char>(c));
  }

  constexpr void bytes(Bytes data) {
    if (buffer_ != nullptr) copy_bytes(data.data(), buffer_ + narrow(position_), data.size());
    position_ += data.size();
  }

  /// Leaves the bytes in between as they are: the writers start from a buffer of zeros.
  constexpr void skip(std::uint64_t size) { position_ += size; }
  constexpr void align(std::uint64_t alignment) { position_ = align_up(position_, alignment); }

 private:
  std::byte* buffer_ = nullptr;
  std::uint64_t position_ = 0;
};

}  // namespace texstore::detail
