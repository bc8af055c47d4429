#pragma once

#include <cstddef>
#include <cstdint>
#include <new>

#include "../../core/verdict.hpp"

namespace texstore::detail {

/// Heap bytes for what cannot be moved in place. No other transfer touches the heap.
class Scratch {
 public:
  /// How much an operation takes that can work piece by piece.
  static constexpr std::uint64_t piece_bytes = 1 << 20;

  Scratch() = default;
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { delete[] bytes_; }

  /// Does not keep the contents.
  Verdict reserve(std::uint64_t size) {
    if (size <= size_) return {};
    delete[] bytes_;
    bytes_ = size <= PTRDIFF_MAX ? new (std::nothrow) std::byte[static_cast<std::size_t>(size)] : nullptr;
    size_ = bytes_ != nullptr ? size : 0;
    return bytes_ != nullptr ? Verdict{} : refuse(Rule::out_of_host_memory, size);
  }

  [[nodiscard]] std::byte* data() const { return bytes_; }

 private:
  std::byte* bytes_ = nullptr;
  std::uint64_t size_ = 0;
};

}  // namespace texstore::detail
