#pragma once

#include <cstddef>
#include <type_traits>

#include "recoder.hpp"
#include "row.hpp"

namespace texstore::detail {

/// A RowConverter with the vector code for numbers, whose tables and kernels the backend does not need to compile.
class BulkConverter : public RowConverter {
 public:
  using RowConverter::RowConverter;

  constexpr void convert(const std::byte* in, std::byte* out, std::size_t count) const {
#ifdef TEXSTORE_DETAIL_VECTORS
    if (!std::is_constant_evaluated() && !only_moves_bytes() && recoder_.possible() && has_vectors())
      return recoder_.convert(in, out, count);
#endif
    RowConverter::convert(in, out, count);
  }

#ifdef TEXSTORE_DETAIL_VECTORS
 private:
  Recoder recoder_{routes()};
#endif
};

}  // namespace texstore::detail
