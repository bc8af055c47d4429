#pragma once

// Texture files: their bytes to a Layout and back. No GL, no heap, no I/O.

#include "files/basis_file.hpp"
#include "files/read.hpp"
#include "files/write.hpp"
#include "texstore.hpp"
