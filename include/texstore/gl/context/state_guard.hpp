#pragma once

#include <cstdint>

#include "errors.hpp"
#include "slots.hpp"

namespace texstore::detail {

/// The frame around one operation: it sets the program's errors aside, tracks the state that it changes and gives
/// the verdict. Set the state, ask ready() before each call, and end with finish().
///
/// glGetError can cost a round trip to another process, so most operations make two calls of it. The first comes
/// after the state is set, and the second after it is restored.
class StateGuard {
 public:
  StateGuard(Context& context, const char* doing, Direction direction = Direction::unpack)
      : context_(context), slots_{context, direction}, doing_(doing), checks_errors_(context.options.check_errors) {
    if (context.health == Health::working) return;
    if (context.health == Health::silent) context.health = Health::working;
    succeeded();
  }
  StateGuard(const StateGuard&) = delete;
  StateGuard& operator=(const StateGuard&) = delete;
  ~StateGuard() {
    if (changed_ != 0) restore();  // only when a caller's function throws
  }

  TEXSTORE_DETAIL_INLINE void set(Slot slot, const SlotValue& value) {
    const bool untouched = (known_ & bit_of(slot)) == 0;
    if (untouched ? !is_assumed(slot, value) : current_[static_cast<unsigned>(slot)] != value) change(slot, value);
  }

  TEXSTORE_DETAIL_INLINE void set(Slot slot, int value) { set(slot, SlotValue{{value}}); }
  TEXSTORE_DETAIL_INLINE void bind(Slot slot, unsigned name) { set(slot, static_cast<int>(name)); }

  /// An operation binds textures of one target only.
  void bind_texture(Target target, unsigned name) {
    slots_.target = target;
    bind(Slot::texture, name);
  }

  /// Clears the pixel-store state that no transfer of the backend uses.
  void clear_skips() {
    for_each_slot(context_.skips_to_clear[static_cast<unsigned>(slots_.direction)], [&](Slot slot) { set(slot, 0); });
  }

  /// Whether every state change so far took effect. If one failed, the next call could reach the program's own
  /// texture, or read past a buffer.
  [[nodiscard]] bool ready() { return checks_errors_ && (unchecked_ || !started_) ? succeeded() : verdict_.ok(); }

  /// Whether every call so far succeeded, as far as the error mode can tell.
  bool succeeded() {
    hear(false);
    return verdict_.ok();
  }

  [[nodiscard]] bool failed() const { return !verdict_.ok(); }

  /// The first failure stands.
  void fail(const Verdict& verdict) {
    if (verdict_) verdict_ = verdict;
  }

  /// For a call that reports failure by its result, with or without a GL error.
  void fail_call() {
    if (!verdict_) return;
    probe(context_);
    hear(true);
    fail(refuse(Rule::driver_error, doing_));
  }

  Verdict finish() {
    // WebGL reports its loss only to whoever asks first.
    if (context_.options.restore_state && context_.live.api == Api::webgl && verdict_ && !answers(context_))
      fail_call();
    if (!started_ && changed_ != 0) hear(false);
    restore();
    return verdict_;
  }

 private:
  /// Engines draw with scissors and masks of their own, so such state is set even where nothing may be queried.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE bool is_assumed(Slot slot, const SlotValue& value) const {
    return !context_.options.restore_state && kind_of(slot) != SlotKind::drawing && slots_.assumed(slot) == value;
  }

  void change(Slot slot, const SlotValue& value) {
    if (!verdict_) return;
    const auto index = static_cast<unsigned>(slot);
    if ((known_ & bit_of(slot)) == 0) {
      const bool asks = context_.options.restore_state;
      if (asks && !slots_.ask(slot, original_[index])) return fail_call();
      // No scissor box is the default, so the last one stays.
      if (!asks) original_[index] = slot == Slot::scissor_box ? value : slots_.assumed(slot);
      known_ |= bit_of(slot);
      current_[index] = original_[index];
      if (asks && original_[index] == value) return;
    }
    changed_ |= bit_of(slot);
    current_[index] = value;
    slots_.apply(slot, value);
    unchecked_ = true;
  }

  /// Takes GL's errors into the verdict. True if there were none of this operation's.
  bool hear(bool call_failed) {
    std::uint32_t errors = checks_errors_ ? drain_errors(context_) : 0;
    const bool first = !started_;
    started_ = true;
    unchecked_ = false;
    if (context_.health != Health::working) return fail(refuse(Rule::context_lost, doing_)), false;
    if (errors == 0) return true;
    if (first) errors = set_aside(errors, call_failed);
    if ((errors & error_bit(GlError::out_of_memory)) != 0) fail(refuse(Rule::out_of_memory, doing_));
    if (errors != 0) fail(with_error(refuse(Rule::driver_error, doing_), first_error(errors)));
    return errors == 0;
  }

  /// The first errors are the program's if the state is as it was set. Gives those that are not.
  std::uint32_t set_aside(std::uint32_t errors, bool call_failed) {
    for_each_slot(changed_, [&](Slot slot) {
      SlotValue actual = {};
      call_failed = call_failed || !slots_.ask(slot, actual) || actual != current_[static_cast<unsigned>(slot)];
    });
    // The arguments are constants and names, so these two are what setting state can raise.
    const std::uint32_t likely = errors & (error_bit(GlError::out_of_memory) | error_bit(GlError::invalid_operation));
    const std::uint32_t own = !call_failed ? 0 : likely != 0 ? likely : errors;
    context_.pending_errors |= errors & ~own;
    return own;
  }

  /// Tries twice, so that one failing call does not leave the program's state changed. The second time it unbinds
  /// first: a name that a sharing context has deleted cannot be bound again (5.1.3), and ours must not stay.
  void restore() {
    const std::uint32_t changed = changed_;
    changed_ = 0;
    for_each_slot(changed, [&](Slot slot) {
      // After a failure, `current_` may name a value that never took effect.
      const auto index = static_cast<unsigned>(slot);
      if (current_[index] != original_[index] || !verdict_) slots_.apply(slot, original_[index]);
    });
    if (!checks_errors_ || context_.health != Health::working || hear(false) || changed == 0) return;
    for_each_slot(changed, [&](Slot slot) {
      if (kind_of(slot) == SlotKind::binding) slots_.apply(slot, {});
      slots_.apply(slot, original_[static_cast<unsigned>(slot)]);
    });
    hear(false);
  }

  Context& context_;
  SlotAccess slots_;
  const char* doing_;
  bool checks_errors_;
  bool started_ = false;  // the program's errors have been set aside
  bool unchecked_ = false;
  std::uint32_t known_ = 0;  // one bit per slot, as is the next
  std::uint32_t changed_ = 0;
  Verdict verdict_;
  SlotValue original_[slot_count];  // only the known slots of these two hold a value
  SlotValue current_[slot_count];
};

}  // namespace texstore::detail
