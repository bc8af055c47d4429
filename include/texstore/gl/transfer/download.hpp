#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "../texture.hpp"
#include "pixel_store.hpp"
#include "read_pixels.hpp"
#include "request.hpp"
#include "scratch.hpp"

namespace texstore::detail {

/// Downloads on desktop GL, which hands over a whole level, or a whole face of a bound cube map (8.11.4).
class ImageReader {
 public:
  static Verdict read(Context& context, const gl::Texture& texture, const Request& request, std::byte* bytes) {
    const gl::Functions& gl = context.gl;
    // The direct calls take the buffer's size as a GLsizei; the bound ones take none.
    const bool direct = context.direct() && rows_of(request.block(), request.box(0)).tight_bytes() <= call_byte_limit;
    if (request.transfer() == Transfer{}) {
      TEXSTORE_DETAIL_TRY(direct ? require_functions(gl, gl.get_compressed_texture_image)
                                 : require_functions(gl, gl.get_compressed_tex_image));
    } else {
      TEXSTORE_DETAIL_TRY(direct ? require_functions(gl, gl.get_texture_image)
                                 : require_functions(gl, gl.get_tex_image));
    }
    ImageReader reader(context, texture, request, direct);
    for (std::int32_t i = 0; i < request.count(); ++i) reader.read_box(request.box(i), bytes);
    return reader.guard_.finish();
  }

 private:
  ImageReader(Context& context, const gl::Texture& texture, const Request& request, bool direct)
      : context_(context),
        guard_(context, "downloading", Direction::pack),
        texture_(texture),
        transfer_(request.transfer()),
        block_(request.block()),
        direct_(direct) {
    guard_.bind(Slot::buffer, 0);
    guard_.clear_skips();
    if (!direct_) guard_.bind_texture(texture.desc().target, texture.name());
  }

  void read_box(const Box& box, std::byte* bytes) {
    if (!direct_ && texture_.desc().target == Target::cube_map && box.region.depth > 1) {
      const Halves halves = halve(block_, box);
      read_box(halves.first, bytes);
      return read_box(halves.second, bytes);
    }
    if (reads_in_place(block_, box, transfer_, bytes)) return call(box, bytes + narrow(box.offset));
    const Rows rows = rows_of(block_, box);
    if (const Verdict verdict = scratch_.reserve(rows.tight_bytes()); !verdict) return guard_.fail(verdict);
    call({box.region, 0, tight_pitches(rows)}, scratch_.data());
    if (guard_.succeeded())
      copy_rows(rows, scratch_.data(), tight_pitches(rows), bytes + narrow(box.offset), box.pitch);
  }

  void call(const Box& box, std::byte* to) {
    const bool compressed = transfer_ == Transfer{};
    set_pixel_store(guard_, context_, store_values(block_, box, compressed, false), block_, compressed, true);
    if (!guard_.ready()) return;
    const gl::Functions& gl = context_.gl;
    const std::int32_t level = box.region.level;
    const std::int32_t size = clamped(span_of(block_, box));
    const unsigned target = image_target(texture_.desc().target, box.region.z);
    if (compressed)
      return direct_ ? gl.get_compressed_texture_image(texture_.name(), level, size, to)
                     : gl.get_compressed_tex_image(target, level, to);
    if (direct_) return gl.get_texture_image(texture_.name(), level, transfer_.format, transfer_.type, size, to);
    gl.get_tex_image(target, level, transfer_.format, transfer_.type, to);
  }

  Context& context_;
  StateGuard guard_;
  const gl::Texture& texture_;
  Transfer transfer_;
  Block block_;
  bool direct_;
  Scratch scratch_;
};

inline Verdict download(Context& context, const gl::Texture& texture, const Request& request,
                        std::span<std::byte> bytes) {
  TEXSTORE_DETAIL_TRY(request.check_size(bytes.size(), "the destination"));
  TEXSTORE_DETAIL_TRY(check_readable(row_of(texture.desc().format), request.transfer(), context.profile));
  return (is_embedded(context.profile) ? FramebufferReader::read : ImageReader::read)(context, texture, request,
                                                                                      bytes.data());
}

}  // namespace texstore::detail
