#pragma once

// Hints that keep a fast path small enough to inline, and its rare cases out of the way. They change no result, and
// without optimization they would only make the compiler slower.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define TEXSTORE_DETAIL_OUTLINE [[gnu::noinline]]
#define TEXSTORE_DETAIL_COLD [[gnu::cold]]
#define TEXSTORE_DETAIL_INLINE [[gnu::always_inline]]
#define TEXSTORE_DETAIL_UNROLL _Pragma("GCC unroll 16")
#else
#define TEXSTORE_DETAIL_OUTLINE
#define TEXSTORE_DETAIL_COLD
#define TEXSTORE_DETAIL_INLINE
#define TEXSTORE_DETAIL_UNROLL
#endif
