#pragma once

#include <cstdint>

#include "../../core/target.hpp"
#include "context.hpp"
#include "enumerants.hpp"

namespace texstore::detail {

enum class Direction : std::uint8_t { unpack, pack };

/// Every piece of GL state that the backend may change.
enum class Slot : std::uint8_t {
  alignment,
  row_length,
  image_height,
  skip_pixels,
  skip_rows,
  skip_images,
  swap_bytes,
  block_width,
  block_height,
  block_depth,
  block_size,
  invert,
  reverse_rows,
  buffer,
  framebuffer,
  texture,
};

/// The frame around one operation: it sets the program's errors aside, tracks the state that it changes and gives
/// the verdict. Ask ready() before each call that depends on the state, and end with finish().
class StateGuard {
 public:
  StateGuard(Context& context, const char* doing, Direction direction = Direction::unpack)
      : context_(context),
        doing_(doing),
        direction_(direction),
        known_(context.options.restore_state ? 0 : UINT32_MAX) {
    const std::uint32_t pending = drain();
    context_.pending_errors |= pending & ~error_bit(GlError::context_lost);  // that one is the verdict
    if ((pending & error_bit(GlError::context_lost)) != 0) blame(pending);
  }
  StateGuard(const StateGuard&) = delete;
  StateGuard& operator=(const StateGuard&) = delete;
  ~StateGuard() {
    if (changed_ != 0) restore();  // only when a caller's function throws
  }

  void set(Slot slot, int value) {
    const auto index = static_cast<unsigned>(slot);
    if ((known_ >> index & 1) == 0 || current_[index] != value) change(slot, value);
  }

  void bind(Slot slot, unsigned name) { set(slot, static_cast<int>(name)); }

  /// An operation binds textures of one target only.
  void bind_texture(Target target, unsigned name) {
    target_ = target;
    bind(Slot::texture, name);
  }

  /// Clears the pixel-store state that no transfer of the backend uses.
  void clear_skips() {
    const bool desktop = context_.driver_has(Feature::desktop);
    set(Slot::skip_pixels, 0);
    set(Slot::skip_rows, 0);
    if (desktop || direction_ == Direction::unpack) set(Slot::skip_images, 0);
    if (desktop) set(Slot::swap_bytes, 0);
    if (direction_ == Direction::pack && context_.driver_has(Feature::pack_invert)) set(Slot::invert, 0);
    if (direction_ == Direction::pack && context_.driver_has(Feature::pack_reverse)) set(Slot::reverse_rows, 0);
  }

  /// Whether every state change so far took effect. If one failed, the next call could reach the program's own
  /// texture, or read past a buffer.
  [[nodiscard]] bool ready() { return unchecked_ ? succeeded() : verdict_.ok(); }

  /// Whether every call so far succeeded.
  bool succeeded() {
    unchecked_ = false;
    blame(drain());
    return verdict_.ok();
  }

  /// The first failure stands.
  void fail(const Verdict& verdict) {
    if (verdict_) verdict_ = verdict;
  }

  /// For a call that reports failure by its result, with or without a GL error.
  void fail_call() {
    if (succeeded()) fail(refuse(Rule::driver_error, doing_));
  }

  Verdict finish() {
    succeeded();
    if (changed_ != 0) restore();
    return verdict_;
  }

 private:
  static constexpr unsigned slot_count = static_cast<unsigned>(Slot::texture) + 1;

  /// GL has a handful of error flags. One that never clears means that there is no working context.
  std::uint32_t drain() {
    if (context_.lost) return error_bit(GlError::context_lost);
    std::uint32_t errors = 0;
    for (int round = 0; round < 16; ++round) {
      const auto error = static_cast<GlError>(context_.gl.get_error());
      if (error == GlError::none) return errors;
      errors |= error_bit(error);
      context_.lost = error == GlError::context_lost;
      if (context_.lost) break;
    }
    return errors | error_bit(GlError::context_lost);
  }

  void blame(std::uint32_t errors) {
    if (errors == 0) return;
    if ((errors & error_bit(GlError::context_lost)) != 0) return fail(refuse(Rule::context_lost, doing_));
    if ((errors & error_bit(GlError::out_of_memory)) != 0) return fail(refuse(Rule::out_of_memory, doing_));
    fail(with_error(refuse(Rule::driver_error, doing_), first_error(errors)));
  }

  [[nodiscard]] std::uint32_t name_of(Slot slot) const {
    // clang-format off
    static constexpr std::uint32_t names[][2] = {
      {gl_unpack_alignment,               gl_pack_alignment},
      {gl_unpack_row_length,              gl_pack_row_length},
      {gl_unpack_image_height,            gl_pack_image_height},
      {gl_unpack_skip_pixels,             gl_pack_skip_pixels},
      {gl_unpack_skip_rows,               gl_pack_skip_rows},
      {gl_unpack_skip_images,             gl_pack_skip_images},
      {gl_unpack_swap_bytes,              gl_pack_swap_bytes},
      {gl_unpack_compressed_block_width,  gl_pack_compressed_block_width},
      {gl_unpack_compressed_block_height, gl_pack_compressed_block_height},
      {gl_unpack_compressed_block_depth,  gl_pack_compressed_block_depth},
      {gl_unpack_compressed_block_size,   gl_pack_compressed_block_size},
      {0,                                 gl_pack_invert_mesa},
      {0,                                 gl_pack_reverse_row_order_angle},
      {gl_pixel_unpack_buffer_binding,    gl_pixel_pack_buffer_binding},
      {0,                                 gl_read_framebuffer_binding},
    };
    // clang-format on
    return slot == Slot::texture ? row_of(target_).binding
                                 : names[static_cast<unsigned>(slot)][static_cast<unsigned>(direction_)];
  }

  void change(Slot slot, int value) {
    if (!verdict_) return;
    const auto index = static_cast<unsigned>(slot);
    if ((known_ >> index & 1) == 0) {
      constexpr int unanswered = INT32_MIN;
      original_[index] = unanswered;
      context_.gl.get_integerv(name_of(slot), &original_[index]);
      if (original_[index] == unanswered) return fail_call();
      known_ |= 1U << index;
      current_[index] = original_[index];
    }
    if (current_[index] == value) return;
    changed_ |= 1U << index;
    current_[index] = value;
    apply(slot, value);
    unchecked_ = true;
  }

  void apply(Slot slot, int value) const {
    const gl::Functions& gl = context_.gl;
    const auto name = static_cast<unsigned>(value);
    switch (slot) {
      case Slot::texture: return gl.bind_texture(static_cast<unsigned>(target_), name);
      case Slot::framebuffer: return gl.bind_framebuffer(gl_read_framebuffer, name);
      case Slot::buffer:
        return gl.bind_buffer(direction_ == Direction::pack ? gl_pixel_pack_buffer : gl_pixel_unpack_buffer, name);
      default: return gl.pixel_storei(name_of(slot), value);
    }
  }

  /// Tries twice, so that one failing call does not leave the program's state changed. The second time it unbinds
  /// first: a name that a sharing context has deleted cannot be bound again (5.1.3), and ours must not stay.
  void restore() {
    for (int attempt = 0; attempt < 2; ++attempt) {
      for (unsigned index = 0; index < slot_count; ++index) {
        // After a failure, `current_` may name a value that never took effect.
        const bool differs = current_[index] != original_[index] || !verdict_;
        if ((changed_ >> index & 1) == 0 || !differs) continue;
        const auto slot = static_cast<Slot>(index);
        if (attempt == 1 && slot >= Slot::buffer) apply(slot, 0);
        apply(slot, original_[index]);
      }
      const std::uint32_t errors = drain();
      blame(errors);
      if (errors == 0) break;
    }
    changed_ = 0;
  }

  Context& context_;
  const char* doing_;
  Direction direction_;
  Target target_ = {};
  bool unchecked_ = false;
  std::uint32_t known_;  // one bit per slot, as is the next
  std::uint32_t changed_ = 0;
  int original_[slot_count] = {4};  // GL's defaults: an alignment of 4, and all else 0
  int current_[slot_count] = {4};
  Verdict verdict_;
};

}  // namespace texstore::detail
