#pragma once

// KTX, KTX2 and DDS: file bytes to a Layout and back. No GL, no heap, no I/O.

#include "files/read.hpp"
#include "files/write.hpp"
#include "texstore.hpp"
