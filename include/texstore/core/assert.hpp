#pragma once

#include <cstdlib>

#ifndef TEXSTORE_ASSERT
#include <cassert>
/// Reports a programmer's error. Define it before any include to use your own; if it returns, the program aborts.
#define TEXSTORE_ASSERT(condition, message) assert((condition) && (message))
#endif

// std::abort is not constexpr, so a broken precondition never compiles in a constant expression.
#define TEXSTORE_DETAIL_EXPECT(condition, message) \
  do {                                             \
    if (!(condition)) {                            \
      TEXSTORE_ASSERT(false, message);             \
      std::abort();                                \
    }                                              \
  } while (false)
