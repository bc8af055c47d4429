#pragma once

#include <cstddef>
#include <cstdint>

#include "../../core/arithmetic.hpp"
#include "../context/state_guard.hpp"

namespace texstore::detail {

/// A pixel buffer used round and round, with a fence behind every stretch that the GPU may still read (4.1, 6.3).
/// Positions only ever grow; a position's offset in the buffer is its remainder by the capacity.
class Ring : public Counted {
 public:
  Ring() = default;
  Ring(const Ring&) = delete;
  Ring& operator=(const Ring&) = delete;
  ~Ring() {
    if (!context) return;
    while (flight_count_ != 0) pop();
    context->delete_name(context->gl.delete_buffers, buffer_);  // which also unmaps it
  }

  Shared<Context> context;

  Verdict create(std::uint64_t capacity) {
    const gl::Functions& gl = context->gl;
    TEXSTORE_DETAIL_TRY(require_feature(context->profile, Feature::native, "a stream"));
    TEXSTORE_DETAIL_TRY(require_functions(gl, gl.gen_buffers, gl.delete_buffers, gl.buffer_data, gl.map_buffer_range,
                                          gl.unmap_buffer, gl.fence_sync, gl.client_wait_sync, gl.delete_sync,
                                          gl.finish));
    const auto buffer_storage = is_embedded(context->profile) ? gl.buffer_storage_ext : gl.buffer_storage;
    const auto size = static_cast<std::ptrdiff_t>(capacity);
    capacity_ = capacity;

    StateGuard guard(*context, "creating a stream");
    if (guard.ready()) gl.gen_buffers(1, &buffer_);
    if (buffer_ == 0) guard.fail_call();
    guard.bind(Slot::buffer, buffer_);
    if (context->has(Feature::buffer_storage) && buffer_storage != nullptr) {
      // Coherent, so that what the caller wrote is visible to later commands without a barrier.
      constexpr unsigned access = gl_map_write_bit | gl_map_persistent_bit | gl_map_coherent_bit;
      if (guard.ready()) buffer_storage(gl_pixel_unpack_buffer, size, nullptr, access);
      if (guard.succeeded())
        persistent_ = static_cast<std::byte*>(gl.map_buffer_range(gl_pixel_unpack_buffer, 0, size, access));
      if (persistent_ == nullptr) guard.fail_call();
    } else if (guard.ready()) {
      gl.buffer_data(gl_pixel_unpack_buffer, size, nullptr, gl_stream_draw);
    }
    return guard.finish();
  }

  [[nodiscard]] std::uint64_t capacity() const { return capacity_; }
  [[nodiscard]] bool persistent() const { return persistent_ != nullptr; }
  [[nodiscard]] unsigned buffer() const { return buffer_; }

  /// The open reservation, whose size is 0 while there is none.
  [[nodiscard]] std::uint64_t open_offset() const { return open_start_ % capacity_; }
  [[nodiscard]] std::uint64_t open_size() const { return open_size_; }

  /// Reserves bytes that the GPU has finished with. Null when it fails the guard.
  std::byte* open(StateGuard& guard, std::uint64_t size, bool wait) {
    const std::uint64_t offset = head_ % capacity_;
    const std::uint64_t aligned = align_up(offset, reservation_alignment);
    const std::uint64_t start = head_ - offset + (aligned + size <= capacity_ ? aligned : capacity_);
    while (flight_count_ != 0 && start + size > flights_[oldest_].start + capacity_ && guard.ready())
      retire(guard, size, wait);
    if (!guard.ready()) return nullptr;

    open_start_ = start;
    std::byte* const bytes = persistent() ? persistent_ + static_cast<std::size_t>(open_offset()) : map(guard, size);
    if (bytes != nullptr) open_size_ = size;
    return bytes;
  }

  /// Ends the reservation. GL may read a buffer only when it is unmapped or mapped persistently.
  void close(StateGuard& guard) {
    const std::uint64_t size = open_size_;
    head_ = open_start_ + size;
    open_size_ = 0;
    unmap(guard, size);
  }

  /// Marks the reservation that was just closed as in use by the commands so far.
  void fence(StateGuard& guard) {
    const gl::Functions& gl = context->gl;
    __GLsync* const sync = gl.fence_sync(gl_sync_gpu_commands_complete, 0);
    if (sync == nullptr) {
      guard.fail_call();
      gl.finish();  // nothing else can tell when the bytes are free
    } else if (flight_count_ == flight_limit) {
      // Fences signal in order, so a later one can stand in for the newest.
      Flight& newest = flights_[(oldest_ + flight_count_ - 1) % flight_limit];
      context->delete_fence(newest.sync);
      newest.sync = sync;
    } else {
      flights_[(oldest_ + flight_count_++) % flight_limit] = {open_start_, sync};
    }
  }

 private:
  struct Flight {
    std::uint64_t start = 0;
    __GLsync* sync = nullptr;
  };

  static constexpr std::size_t flight_limit = 64;
  static constexpr std::uint64_t reservation_alignment = 16;  // the largest texel or block

  std::byte* map(StateGuard& guard, std::uint64_t size) {
    unmap(guard, size);  // only after a failure is it still mapped
    guard.bind(Slot::buffer, buffer_);
    if (!guard.ready()) return nullptr;
    // Unsynchronized is safe because the fences have shown the range to be free.
    void* const bytes = context->gl.map_buffer_range(
        gl_pixel_unpack_buffer, static_cast<std::ptrdiff_t>(open_offset()), static_cast<std::ptrdiff_t>(size),
        gl_map_write_bit | gl_map_invalidate_range_bit | gl_map_unsynchronized_bit);
    mapped_ = bytes != nullptr;
    if (!mapped_) guard.fail_call();
    return static_cast<std::byte*>(bytes);
  }

  void unmap(StateGuard& guard, std::uint64_t size) {
    if (!mapped_) return;
    guard.bind(Slot::buffer, buffer_);
    if (!guard.ready()) return;
    const bool intact = context->gl.unmap_buffer(gl_pixel_unpack_buffer) != 0;
    if (!intact && !guard.succeeded()) return;
    mapped_ = false;
    if (!intact) guard.fail(refuse(Rule::stream_corrupted, size));
  }

  /// Frees the oldest stretch if the GPU is done with it. The flush makes sure that it ever will be (4.1.2).
  void retire(StateGuard& guard, std::uint64_t wanted, bool wait) {
    constexpr std::uint64_t second = 1'000'000'000;
    const unsigned status =
        context->gl.client_wait_sync(flights_[oldest_].sync, gl_sync_flush_commands_bit, wait ? second : 0);
    if (status == gl_already_signaled || status == gl_condition_satisfied) return pop();
    if (status != gl_timeout_expired) return guard.fail_call();
    if (guard.succeeded() && !wait) guard.fail(refuse(Rule::stream_busy, wanted));
  }

  void pop() {
    context->delete_fence(flights_[oldest_].sync);
    oldest_ = (oldest_ + 1) % flight_limit;
    --flight_count_;
  }

  unsigned buffer_ = 0;
  std::uint64_t capacity_ = 0;
  std::byte* persistent_ = nullptr;
  bool mapped_ = false;  // by range
  std::uint64_t head_ = 0;
  std::uint64_t open_start_ = 0;
  std::uint64_t open_size_ = 0;
  Flight flights_[flight_limit] = {};
  std::size_t oldest_ = 0;
  std::size_t flight_count_ = 0;
};

}  // namespace texstore::detail
