// Layout checks with no GL at all: if this compiles, they hold.
#include <texstore/texstore.hpp>

using namespace texstore;

// A staging layout for Direct3D 12, whose offsets a shader or an asset tool relies on.
constexpr Packing d3d12 = {.order = Order::layer_major, .row_alignment = 256, .image_alignment = 512};
using Terrain = Storage2DArray<Format::bc7_srgb, 1024, 1024, 4, 3, d3d12>;
static_assert(Terrain::layout.image(1).offset == 1 << 20);
static_assert(Terrain::layout.image(0, 1).offset == 1024 * 1024 + 512 * 512 + 256 * 256);

// It runs on the desktop's minimum specification, and the reason why it does not on a phone is known.
static_assert(require_valid<Terrain::desc, profiles::gl42>);
static_assert(validate(Terrain::desc, profiles::gles32).rule() == Rule::format_unavailable);
static_assert(choose_format(Terrain::desc, {Format::bc7_srgb, Format::astc_4x4_srgb}, profiles::gles32) ==
              Format::astc_4x4_srgb);

int main() {}
