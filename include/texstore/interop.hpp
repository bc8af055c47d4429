#pragma once

// Formats and layouts in the words of Vulkan, Direct3D, Metal and WebGPU. It includes none of their headers.

#include "interop/formats.hpp"
#include "interop/nearest.hpp"
#include "interop/parse.hpp"
#include "interop/staging.hpp"
#include "texstore.hpp"
