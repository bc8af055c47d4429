#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "context/fence.hpp"
#include "transfer/buffer_bytes.hpp"

namespace texstore {
namespace detail {

/// A download on its way into a pixel buffer.
struct PendingDownload : Counted {
  PendingDownload() = default;
  ~PendingDownload() {
    if (!context) return;
    context->delete_fence(fence);
    context->delete_name(context->gl.delete_buffers, buffer);
  }

  Verdict start(const gl::Texture& texture) {
    const gl::Functions& gl = context->gl;
    TEXSTORE_DETAIL_TRY(require_functions(gl, gl.gen_buffers, gl.delete_buffers, gl.buffer_data, gl.fence_sync,
                                          gl.get_synciv, gl.delete_sync, gl.flush));
    if (context->driver_has(Feature::native))
      TEXSTORE_DETAIL_TRY(require_functions(gl, gl.map_buffer_range, gl.unmap_buffer));
    StateGuard guard(*context, "starting a download", Direction::pack);
    Downloader downloader(*context, guard, texture, wanted);
    delivery = downloader.open_for_buffer(box.region);
    const Block block = block_of(info(format), delivery.transfer);
    const Box staged = tight_box(block, delivery.region);
    buffer_size = align_up(span_of(block, staged), relay_row_bytes);
    if (buffer_size > call_byte_limit)
      guard.fail(refuse(Rule::bad_argument, "the size of the download", buffer_size, "at most ", call_byte_limit));
    if (guard.ready()) gl.gen_buffers(1, &buffer);
    if (buffer == 0) guard.fail_call();
    guard.bind(Slot::buffer, buffer);
    if (guard.ready())
      gl.buffer_data(gl_pixel_pack_buffer, static_cast<std::ptrdiff_t>(buffer_size), nullptr, gl_stream_read);
    downloader.fetch(staged, delivery.transfer, {nullptr, buffer});
    fence = flushed_fence(*context, guard);
    return guard.finish();
  }

  Shared<Context> context;
  Format format = {};
  Transfer wanted;
  Box box;  // as the caller wants it
  std::uint64_t size_bytes = 0;
  Delivery delivery;
  unsigned buffer = 0;  // none for an empty region
  std::uint64_t buffer_size = 0;
  __GLsync* fence = nullptr;
};

}  // namespace detail

namespace gl {

class Allocator;

/// A download in flight. It holds the texels as they were at its start, and may outlive the texture and the allocator.
class Readback {
 public:
  /// An empty readback, which refuses to finish.
  Readback() = default;
  Readback(Readback&&) noexcept = default;
  Readback& operator=(Readback&&) noexcept = default;

  /// How many bytes finish needs.
  [[nodiscard]] std::uint64_t size_bytes() const { return pending_ ? pending_->size_bytes : 0; }

  /// Whether finish would return without waiting for the GPU, if only to refuse. It never waits itself. On WebGL it
  /// changes only after control has returned to the browser.
  [[nodiscard]] bool ready() const {
    return !detail::is_usable(context()) || pending_->fence == nullptr ||
           !detail::is_pending(*context(), pending_->fence);
  }

  /// Waits if it must. The readback is then empty, unless it only refused the buffer as too small.
  Verdict finish(std::span<std::byte> bytes) {
    TEXSTORE_DETAIL_TRY(detail::check_usable(context(), "readback"));
    if (bytes.size() < size_bytes())
      return detail::refuse(Rule::buffer_too_small, "the destination", std::uint64_t{bytes.size()}, size_bytes());
    const auto done = static_cast<detail::Shared<detail::PendingDownload>&&>(pending_);
    if (done->buffer == 0) return {};
    return detail::visit_buffer(done->context, done->buffer, done->buffer_size, [&](const std::byte* delivered) {
      detail::extract(done->format, done->delivery, delivered, done->box, done->wanted, bytes.data());
    });
  }

 private:
  friend class Allocator;

  static Result<Readback> start(const detail::Shared<detail::Context>& context, const Texture& texture,
                                const detail::Request& request) {
    TEXSTORE_DETAIL_TRY(request.check_size(SIZE_MAX - 1, "the address space"));
    TEXSTORE_DETAIL_TRY(
        detail::check_readable(detail::row_of(texture.desc().format), request.transfer(), context->profile));
    Readback readback;
    readback.pending_ = detail::Shared<detail::PendingDownload>::make();
    if (!readback.pending_)
      return detail::refuse(Rule::out_of_host_memory, std::uint64_t{sizeof(detail::PendingDownload)});
    detail::PendingDownload& pending = *readback.pending_;
    pending.context = context;
    if (request.count() == 0) return readback;
    pending.format = texture.desc().format;
    pending.wanted = request.transfer();
    pending.box = request.box(0);
    pending.size_bytes = detail::span_of(request.block(), pending.box);
    TEXSTORE_DETAIL_TRY(pending.start(texture));
    return readback;
  }

  [[nodiscard]] const detail::Context* context() const { return pending_ ? pending_->context.get() : nullptr; }

  detail::Shared<detail::PendingDownload> pending_;
};

}  // namespace gl
}  // namespace texstore
