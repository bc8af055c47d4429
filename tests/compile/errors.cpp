// Each case must fail to compile. The comment after its number is what the first error must say, and one on the
// next line is from the run-time message. That is the error's own text where a static_assert can compute one.
#include <texstore/texstore.hpp>

using namespace texstore;

#if CASE == 1  // GL_INVALID_OPERATION: levels exceeds
// GL_INVALID_OPERATION: levels is 5, but 8x8 has at most 4
using Bad = Storage2D<Format::rgba8, 8, 8, 5>;
#elif CASE == 2  // GL_INVALID_VALUE: a size or count is less than 1
// height is 0, but must be at least 1
static_assert(Storage3D<Format::r8, 4, 0, 4>::size_bytes == 0 &&
              Storage3D<Format::r8, 4, 0, 4>::layout.size_bytes() == 0);
#elif CASE == 3  // GL_INVALID_ENUM: format is unsized
// format is GL_RGBA, which is unsized
Storage1D<Format{0x1908}, 4> bad;
#elif CASE == 4  // GL_INVALID_OPERATION: the target cannot hold this format
// which GL_TEXTURE_3D cannot hold
using Bad = Storage3D<Format::etc2_rgb8, 4, 4, 4>;
#elif CASE == 5  // GL_INVALID_VALUE: a cube map's width and height differ
// height is 2, but a cube map of width 4
using Bad = Storage<Desc{Target::cube_map, Format::r8, 4, 2}>;
#elif CASE == 6  // GL_INVALID_ENUM: the profile lacks this target
// GL_TEXTURE_CUBE_MAP_ARRAY needs OpenGL ES 3.2 or GL_
static_assert(require_valid<StorageCubeArray<Format::r8, 4, 2>::desc, profiles::gles30>);
#elif CASE == 7  // an argument is out of range
// row_alignment is 0, but must be at least 1
static_assert(StorageRectangle<Format::r8, 4, 4, Packing{.row_alignment = 0}>::size_bytes == 0);
#elif CASE == 8  // GL_OUT_OF_MEMORY: the size in bytes does not fit
// takes more bytes than 64 bits can count
using Bad = Storage2DMultisampleArray<Format::rgba32f, INT32_MAX, INT32_MAX, 4, 4>;
#elif CASE == 9  // the span's size in bytes is not the Storage type's
#include <texstore/gl.hpp>
Verdict upload(gl::Allocator& gpu, const gl::Texture& texture, std::span<const std::byte, 15> bytes) {
  return gpu.upload<Storage2D<Format::r8, 4, 4, 1> >(texture, bytes);
}
#elif CASE == 10  // const
constexpr Image outside = Storage2D<Format::r8, 4, 4>::layout.image(3);
#elif CASE == 11  // const
constexpr Layout none = *layout_of({});
#else
// The control: with no case chosen, all of this is valid.
static_assert(Storage1DArray<Format::r8, 4, 3>::size_bytes == 21 &&
              Storage2DMultisample<Format::r8, 2, 2, 4>::size_bytes == 16);
#endif
