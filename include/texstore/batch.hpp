#pragma once

// Many sizes at once. It is the only header that includes the wide-vector intrinsics, which are slow to compile.

#include <cstddef>
#include <cstdint>
#include <span>

#include "batch/avx2.hpp"
#include "batch/avx512.hpp"
#include "texstore.hpp"

namespace texstore {

/// Sets sizes[i] to size_bytes(descs[i]), with the widest vectors at hand. Spans of different lengths are refused.
constexpr Verdict size_bytes(std::span<const Desc> descs, std::span<std::uint64_t> sizes) {
  if (descs.size() != sizes.size()) {
    return detail::refuse(Rule::span_length_mismatch, std::uint64_t{sizes.size()}, std::uint64_t{descs.size()});
  }
  std::size_t done = 0;
#ifdef TEXSTORE_DETAIL_AVX2
  if (!std::is_constant_evaluated() && detail::avx2::available()) {
    const auto size_groups = detail::avx512::available() ? detail::avx512::size_groups : detail::avx2::size_groups;
    done = size_groups(descs.data(), sizes.data(), descs.size());
  }
#endif
  for (; done < descs.size(); ++done) sizes[done] = size_bytes(descs[done]);
  return {};
}

}  // namespace texstore
