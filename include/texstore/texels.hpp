#pragma once

// Texels on the CPU: converting, decoding, flipping and building mipmaps. No GL and no heap, and all of it constexpr.

#include "texels/convert.hpp"
#include "texels/mipmaps.hpp"
#include "texstore.hpp"
