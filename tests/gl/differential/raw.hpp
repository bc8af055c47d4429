#pragma once

#include "tests/support/driver.hpp"

// The model's call structures, made on the driver exactly as given.
namespace test {

inline void call_storage(const StorageCall& c, GLuint name) {
  const GLenum format = c.internal_format;
  switch (c.entry) {
    case Entry::tex_storage_1d: return glTexStorage1D(c.target, c.levels, format, c.width);
    case Entry::tex_storage_2d: return glTexStorage2D(c.target, c.levels, format, c.width, c.height);
    case Entry::tex_storage_3d: return glTexStorage3D(c.target, c.levels, format, c.width, c.height, c.depth);
    case Entry::tex_storage_2d_multisample:
      return glTexStorage2DMultisample(c.target, c.samples, format, c.width, c.height, GL_TRUE);
    case Entry::tex_storage_3d_multisample:
      return (on_es() && live().version < 32 ? functions().tex_storage_3d_multisample_oes : glTexStorage3DMultisample)(
          c.target, c.samples, format, c.width, c.height, c.depth, GL_TRUE);
    case Entry::texture_storage_1d: return glTextureStorage1D(name, c.levels, format, c.width);
    case Entry::texture_storage_2d: return glTextureStorage2D(name, c.levels, format, c.width, c.height);
    case Entry::texture_storage_3d: return glTextureStorage3D(name, c.levels, format, c.width, c.height, c.depth);
    case Entry::texture_storage_2d_multisample:
      return glTextureStorage2DMultisample(name, c.samples, format, c.width, c.height, GL_TRUE);
    case Entry::texture_storage_3d_multisample:
      return glTextureStorage3DMultisample(name, c.samples, format, c.width, c.height, c.depth, GL_TRUE);
  }
}

/// Redefines level 0 of the bound texture with arguments that are otherwise valid. `how` is 0, 1 or 2.
inline void call_redefinition(Target target, int how) {
  const GLenum image = face_target(target, 0);
  const int depth = info(target).faces;
  const int dimensions = detail::storage_dimensions(info(target));
  const bool compressible = info(target).dimensions == 2 && info(target).mipmapped && live().supports(Format::bc3);
  if (target == Target::texture_2d_multisample) return glTexImage2DMultisample(image, 1, GL_RGBA8, 4, 4, GL_TRUE);
  if (target == Target::texture_2d_multisample_array)
    return glTexImage3DMultisample(image, 1, GL_RGBA8, 4, 4, 1, GL_TRUE);
  if (how == 1 && compressible && dimensions == 2)
    return glCompressedTexImage2D(image, 0, gl_enum(Format::bc3), 4, 4, 0, 16, nullptr);
  if (how == 1 && compressible)
    return glCompressedTexImage3D(image, 0, gl_enum(Format::bc3), 4, 4, depth, 0, 16 * depth, nullptr);
  if (how == 2 && dimensions == 1) return glCopyTexImage1D(image, 0, GL_RGBA8, 0, 0, 4, 0);
  if (how == 2 && dimensions == 2) return glCopyTexImage2D(image, 0, GL_RGBA8, 0, 0, 4, 4, 0);
  if (dimensions == 1) return glTexImage1D(image, 0, GL_RGBA8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  if (dimensions == 2) return glTexImage2D(image, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  glTexImage3D(image, 0, GL_RGBA8, 4, 4, depth, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
}

inline void set_unpack_state(const PixelStore& store) {
  glPixelStorei(GL_UNPACK_ALIGNMENT, store.alignment);
  glPixelStorei(GL_UNPACK_ROW_LENGTH, store.row_length);
  glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, store.image_height);
  glPixelStorei(GL_UNPACK_SKIP_PIXELS, store.skip_pixels);
  glPixelStorei(GL_UNPACK_SKIP_ROWS, store.skip_rows);
  glPixelStorei(GL_UNPACK_SKIP_IMAGES, store.skip_images);
}

/// Updates the bound texture from a pixel buffer of `buffer_size` bytes, which GL checks the transfer against.
/// Without `from_buffer` it reads ample client memory instead.
inline void call_sub_image(const Desc& desc, const SubImageCall& call, std::uint64_t buffer_size) {
  GLuint buffer = 0;
  static const Bytes ample = zeros(64 << 20);
  const void* const data = call.from_buffer ? nullptr : ample.data();
  if (call.from_buffer) {
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_UNPACK_BUFFER, static_cast<GLsizeiptr>(buffer_size), ample.data(), GL_STREAM_DRAW);
  }
  set_unpack_state(call.store);
  const auto& [level, x, y, z, width, height, depth] = call.region;
  const GLenum target = face_target(desc.target, z);
  const int dimensions = detail::storage_dimensions(info(desc.target));
  const auto [format, type] = detail::effective(call.transfer, info(desc.format));
  const auto size =
      static_cast<GLsizei>(detail::rows_of(info(desc.format).block, Extent{width, height, depth}).tight_bytes());
  if (format == 0 && dimensions == 2)
    glCompressedTexSubImage2D(target, level, x, y, width, height, gl_enum(desc.format), size, data);
  if (format == 0 && dimensions == 3)
    glCompressedTexSubImage3D(target, level, x, y, z, width, height, depth, gl_enum(desc.format), size, data);
  if (format != 0 && dimensions == 1) glTexSubImage1D(target, level, x, width, format, type, data);
  if (format != 0 && dimensions == 2) glTexSubImage2D(target, level, x, y, width, height, format, type, data);
  if (format != 0 && dimensions == 3) glTexSubImage3D(target, level, x, y, z, width, height, depth, format, type, data);
  set_unpack_state({});
  glDeleteBuffers(1, &buffer);
}

}  // namespace test
