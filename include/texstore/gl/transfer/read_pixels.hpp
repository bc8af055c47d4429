#pragma once

#include <cstddef>
#include <cstdint>

#include "../texture.hpp"
#include "convert.hpp"
#include "pixel_store.hpp"
#include "request.hpp"
#include "scratch.hpp"

namespace texstore::detail {

/// Downloads on OpenGL ES, which has no glGetTexImage: each slice is attached to a framebuffer and read.
class FramebufferReader {
 public:
  static Verdict read(Context& context, const gl::Texture& texture, const Request& request, std::byte* bytes) {
    const gl::Functions& gl = context.gl;
    TEXSTORE_DETAIL_TRY(require_functions(gl, gl.gen_framebuffers, gl.delete_framebuffers, gl.bind_framebuffer,
                                          gl.framebuffer_texture_2d, gl.framebuffer_texture_layer,
                                          gl.check_framebuffer_status, gl.read_pixels));
    FramebufferReader reader(context, texture, request, bytes);
    return reader.read_all();
  }

 private:
  FramebufferReader(Context& context, const gl::Texture& texture, const Request& request, std::byte* bytes)
      : context_(context),
        guard_(context, "downloading", Direction::pack),
        texture_(texture),
        request_(request),
        bytes_(bytes) {}

  Verdict read_all() {
    unsigned framebuffer = 0;
    if (guard_.ready()) context_.gl.gen_framebuffers(1, &framebuffer);
    if (framebuffer == 0) guard_.fail_call();
    guard_.bind(Slot::read_framebuffer, framebuffer);
    guard_.bind(Slot::buffer, 0);
    guard_.clear_skips();
    for (std::int32_t i = 0; i < request_.count(); ++i) {
      const Box level = request_.box(i);
      for (std::int32_t z = 0; z < level.region.depth && guard_.ready(); ++z) {
        const Region& whole = level.region;
        read_slice({{whole.level, 0, 0, z, whole.width, whole.height, 1},
                    level.offset + wide(z) * level.pitch.slice,
                    level.pitch});
      }
    }
    const Verdict verdict = guard_.finish();
    context_.delete_name(context_.gl.delete_framebuffers, framebuffer);
    return verdict;
  }

  bool attach(const Region& slice) {
    const gl::Functions& gl = context_.gl;
    const Target target = texture_.desc().target;
    if (storage_dimensions(info(target)) == 3) {
      gl.framebuffer_texture_layer(gl_read_framebuffer, gl_color_attachment0, texture_.name(), slice.level, slice.z);
    } else {
      gl.framebuffer_texture_2d(gl_read_framebuffer, gl_color_attachment0, image_target(target, slice.z),
                                texture_.name(), slice.level);
    }
    const bool complete = gl.check_framebuffer_status(gl_read_framebuffer) == gl_framebuffer_complete;
    if (guard_.succeeded() && !complete)
      guard_.fail(refuse(Rule::not_readable, Fact{"level {int}", wide(slice.level)}, "does not make a complete one"));
    return guard_.ready();
  }

  /// The caller's pair if the driver offers it, else the one that ES guarantees.
  [[nodiscard]] Transfer read_transfer() const {
    int format = 0;
    int type = 0;
    context_.gl.get_integerv(gl_implementation_color_read_format, &format);
    context_.gl.get_integerv(gl_implementation_color_read_type, &type);
    const Transfer offered = {static_cast<unsigned>(format), static_cast<unsigned>(type)};
    return offered == request_.transfer() ? offered : guaranteed_read_transfer(info(texture_.desc().format));
  }

  void read_slice(const Box& box) {
    if (!attach(box.region)) return;
    const Transfer wanted = request_.transfer();
    const Transfer transfer = read_transfer();
    std::byte* const first = bytes_ + narrow(box.offset);
    if (transfer == wanted && reads_in_place(request_.block(), box, wanted, bytes_))
      return read_rows(box, transfer, first);
    const std::uint64_t pitch = wide(box.region.width) * wide(texel_bytes(transfer));
    const std::int32_t band = clamped(greater<std::uint64_t>(band_bytes / pitch, 1));
    for (std::int32_t y = 0; y < box.region.height; y += band) {
      const std::int32_t rows = lesser(band, box.region.height - y);
      if (const Verdict verdict = scratch_.reserve(pitch * wide(rows)); !verdict) return guard_.fail(verdict);
      read_rows({{0, 0, y, 0, box.region.width, rows, 1}, 0, {pitch, 0}}, transfer, scratch_.data());
      if (!guard_.succeeded()) return;
      for (std::int32_t row = 0; row < rows; ++row) {
        const std::byte* in = scratch_.data() + narrow(wide(row) * pitch);
        std::byte* out = first + narrow(wide(y + row) * box.pitch.row);
        transfer == wanted ? copy_bytes(in, out, pitch) : narrow_row(in, transfer, out, wanted, box.region.width);
      }
    }
  }

  void read_rows(const Box& box, Transfer transfer, std::byte* to) {
    const Block block = {1, 1, 1, texel_bytes(transfer)};
    set_pixel_store(guard_, context_, store_values(block, box, false, false), block, false, false);
    if (guard_.ready())
      context_.gl.read_pixels(0, box.region.y, box.region.width, box.region.height, transfer.format, transfer.type, to);
  }

  static constexpr std::uint64_t band_bytes = 1 << 20;

  Context& context_;
  StateGuard guard_;
  const gl::Texture& texture_;
  const Request& request_;
  std::byte* bytes_;
  Scratch scratch_;
};

}  // namespace texstore::detail
