#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "allocator.hpp"
#include "reservation.hpp"

namespace texstore::gl {

/// Uploads through a staging ring of fixed size: reserve bytes, write them, commit them to a texture.
/// It never hands out bytes that the GPU has yet to read. It may outlive its allocator.
class Stream {
 public:
  /// An empty stream, which refuses everything.
  Stream() = default;
  Stream(Stream&&) noexcept = default;
  Stream& operator=(Stream&&) noexcept = default;

  /// The capacity is in bytes, from 16 to INT32_MAX.
  static Result<Stream> create(Allocator& allocator, std::uint64_t capacity) {
    TEXSTORE_DETAIL_TRY(detail::check_usable(allocator.context_.get(), "allocator"));
    if (capacity < 16 || capacity > detail::call_byte_limit) {
      return detail::refuse(Rule::bad_argument, "capacity", capacity, "from 16 to ", detail::call_byte_limit);
    }
    Stream stream;
    stream.ring_ = detail::Shared<detail::Ring>::make();
    if (!stream.ring_) return detail::refuse(Rule::out_of_host_memory, std::uint64_t{sizeof(detail::Ring)});
    stream.ring_->context = allocator.context_;
    TEXSTORE_DETAIL_TRY(stream.ring_->create(capacity));
    return stream;
  }

  [[nodiscard]] std::uint64_t capacity() const { return ring_ ? ring_->capacity() : 0; }

  /// Whether the ring stays mapped, rather than being mapped for each reservation.
  [[nodiscard]] bool persistent() const { return ring_ && ring_->persistent(); }

  /// Bytes to write, and not to read, until commit or cancel. Waits for the GPU if it must. One is open at a time.
  Result<std::span<std::byte>> reserve(std::uint64_t size) { return open(size, UINT64_MAX); }

  /// As reserve, but gives Rule::stream_busy instead of waiting.
  Result<std::span<std::byte>> try_reserve(std::uint64_t size) { return open(size, 0); }

  /// As reserve, for a decoder thread: up to 64 can be open, and they end in any order. After `timeout_ns` of waiting
  /// for the GPU, or at once if open reservations leave no room, it gives Rule::stream_busy.
  Result<Reservation> hold(std::uint64_t size, std::uint64_t timeout_ns = UINT64_MAX) {
    TEXSTORE_DETAIL_TRY(detail::check_usable(context_or_null(), "stream"));
    const Result<detail::Lease> lease = ring_->lease(size, detail::Ring::Sharing::with_others, timeout_ns);
    if (!lease) return lease.verdict();
    Reservation reservation;
    reservation.ring_ = ring_;
    reservation.lease_ = *lease;
    return reservation;
  }

  /// Uploads the reservation, as Allocator::upload does. If the model refuses, the reservation stays open.
  Verdict commit(const Texture& texture, const Layout& layout) {
    return commit(texture, layout, {0, texture.desc().levels});
  }

  Verdict commit(const Texture& texture, const Layout& layout, LevelRange levels) {
    TEXSTORE_DETAIL_TRY(check_ready(texture, true));
    return ring_->commit(own_, texture, detail::Request::of_levels(texture.desc(), layout, levels, context().profile));
  }

  Verdict commit_region(const Texture& texture, const Region& region, const RegionPacking& packing = {}) {
    TEXSTORE_DETAIL_TRY(check_ready(texture, true));
    return ring_->commit(own_, texture, detail::Request::of_region(texture.desc(), region, packing, context().profile));
  }

  /// Drops the open reservation, if there is one.
  Verdict cancel() {
    TEXSTORE_DETAIL_TRY(detail::check_usable(context_or_null(), "stream"));
    if (own_.claim == nullptr) return {};
    detail::StateGuard guard(context(), "streaming");
    ring_->close(guard, own_);
    return guard.finish();
  }

  /// Copies a texture of any size through the ring, piece by piece, waiting when the ring is full.
  Verdict upload(const Texture& texture, const Layout& layout, std::span<const std::byte> bytes) {
    return upload(texture, layout, bytes, {0, texture.desc().levels});
  }

  Verdict upload(const Texture& texture, const Layout& layout, std::span<const std::byte> bytes, LevelRange levels) {
    TEXSTORE_DETAIL_TRY(check_ready(texture, false));
    const auto request = detail::Request::of_levels(texture.desc(), layout, levels, context().profile);
    TEXSTORE_DETAIL_TRY(request.check_size(bytes.size(), "the source"));
    return send_in_pieces(texture, request, [&](const detail::Box& piece, std::span<std::byte> staged) {
      const detail::Rows rows = detail::rows_of(request.block(), piece);
      detail::copy_rows(rows, bytes.data() + detail::narrow(piece.offset), piece.pitch, staged.data(),
                        detail::tight_pitches(rows));
    });
  }

  /// Fills a region of any size with no copy: `write(const Region& piece, std::span<std::byte> bytes)` is called for
  /// each piece that fits the ring, and writes its texels tightly. It must not call GL or this stream.
  template <class Write>
  Verdict write_region(const Texture& texture, const Region& region, Write&& write, Transfer transfer = {}) {
    TEXSTORE_DETAIL_TRY(check_ready(texture, false));
    const auto request = detail::Request::of_region(texture.desc(), region, {.transfer = transfer}, context().profile);
    TEXSTORE_DETAIL_TRY(request.check_size(UINT64_MAX, "the region"));
    return send_in_pieces(texture, request,
                          [&](const detail::Box& piece, std::span<std::byte> staged) { write(piece.region, staged); });
  }

 private:
  struct Closer {
    detail::Ring& ring;
    detail::StateGuard& guard;
    detail::Lease& lease;
    ~Closer() { ring.close(guard, lease); }
  };

  [[nodiscard]] detail::Context& context() const { return *ring_->context; }
  [[nodiscard]] const detail::Context* context_or_null() const { return ring_ ? ring_->context.get() : nullptr; }

  Verdict check_reservation(bool needed) const {
    return (own_.claim != nullptr) == needed ? Verdict{} : detail::refuse(Rule::stream_state, needed ? "no" : "an");
  }

  Verdict check_ready(const Texture& texture, bool reservation_needed) const {
    TEXSTORE_DETAIL_TRY(detail::TextureAccess::check_owner(context_or_null(), "stream", texture));
    return check_reservation(reservation_needed);
  }

  Result<std::span<std::byte>> open(std::uint64_t size, std::uint64_t timeout_ns) {
    TEXSTORE_DETAIL_TRY(detail::check_usable(context_or_null(), "stream"));
    TEXSTORE_DETAIL_TRY(check_reservation(false));
    const Result<detail::Lease> lease = ring_->lease(size, detail::Ring::Sharing::alone, timeout_ns);
    if (!lease) return lease.verdict();
    own_ = *lease;
    return own_.bytes;
  }

  template <class Fill>
  Verdict send_in_pieces(const Texture& texture, const detail::Request& request, const Fill& fill) {
    // Half the ring, so that the GPU can read one piece while the next is written.
    std::uint64_t limit = detail::greater(capacity() / 2, detail::wide(request.block().bytes));
    if (request.count() != 0 && detail::moves_whole_images(detail::row_of(texture.desc().format), context().profile)) {
      const detail::Rows rows = detail::rows_of(request.block(), request.box(0));
      limit = detail::greater(limit, rows.bytes * rows.count);
      if (limit > capacity()) return detail::refuse(Rule::buffer_too_small, "the ring", capacity(), limit);
    }
    TEXSTORE_DETAIL_TRY(detail::check_from_memory(context(), texture.desc(), request));
    detail::StateGuard guard(context(), "streaming");
    detail::Uploader uploader(context(), guard, texture, request.transfer());
    const auto send = [&](const detail::Box& piece) {
      const std::uint64_t size = detail::rows_of(request.block(), piece).tight_bytes();
      detail::Lease lease = ring_->open(guard, size, detail::Ring::Sharing::alone, UINT64_MAX);
      if (lease.claim == nullptr) return false;
      const Closer closer = {*ring_, guard, lease};  // for when the caller's function throws
      fill(piece, lease.bytes);
      ring_->submit(guard, lease, [&](const detail::Source& source) {
        uploader.send(detail::tight_box(request.block(), piece.region), source);
      });
      return true;
    };
    for (std::int32_t i = 0; i < request.count(); ++i)
      detail::for_each_piece(request.block(), request.box(i), limit, send);
    return guard.finish();
  }

  detail::Shared<detail::Ring> ring_;
  detail::Lease own_;  // that of reserve
};

}  // namespace texstore::gl
