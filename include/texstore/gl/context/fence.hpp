#pragma once

#include <cstdint>

#include "state_guard.hpp"

namespace texstore::detail {

enum class FenceState : std::uint8_t { signalled, pending, failed };

/// A fence behind the commands so far, or null after a failure. It is flushed, so that it will signal even if only
/// another context, or the browser, waits for it (4.1.2).
inline __GLsync* flushed_fence(const Context& context, StateGuard& guard) {
  if (!guard.ready()) return nullptr;
  __GLsync* const fence = context.gl.fence_sync(gl_sync_gpu_commands_complete, 0);
  fence != nullptr ? context.gl.flush() : guard.fail_call();
  return fence;
}

inline FenceState wait_for(const Context& context, __GLsync* fence, std::uint64_t timeout_ns) {
  const unsigned status = context.gl.client_wait_sync(fence, gl_sync_flush_commands_bit, timeout_ns);
  if (status == gl_already_signaled || status == gl_condition_satisfied) return FenceState::signalled;
  return status == gl_timeout_expired ? FenceState::pending : FenceState::failed;
}

/// Never waits. Not glClientWaitSync, whose pointer from Emscripten has another signature than GL's.
inline bool is_pending(const Context& context, __GLsync* fence) {
  int status = 0;
  context.gl.get_synciv(fence, gl_sync_status, 1, nullptr, &status);
  return static_cast<unsigned>(status) == gl_unsignaled;
}

}  // namespace texstore::detail
