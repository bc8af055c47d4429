#pragma once

#include <cstdint>

#include "context/fence.hpp"
#include "objects/make_storage.hpp"

namespace texstore::gl {

class Allocator;

/// A texture on its way to the allocator of a context that shares objects, behind a fence. It can be moved to any
/// thread. One that is never received deletes the texture, so one of those contexts must then be current.
class Handoff {
 public:
  Handoff() = default;
  Handoff(Handoff&& other) noexcept { take(other); }
  Handoff& operator=(Handoff&& other) noexcept {
    if (this != &other) {
      drop();
      take(other);
    }
    return *this;
  }
  ~Handoff() { drop(); }

  [[nodiscard]] const Desc& desc() const { return desc_; }

 private:
  friend class Allocator;

  static Result<Handoff> send(const detail::Shared<detail::Context>& context, Texture& texture) {
    const Functions& gl = context->gl;
    TEXSTORE_DETAIL_TRY(detail::require_feature(context->profile, detail::Feature::native, "sharing between contexts"));
    TEXSTORE_DETAIL_TRY(detail::require_functions(gl, gl.fence_sync, gl.delete_sync, gl.flush));
    TEXSTORE_DETAIL_TRY(detail::TextureAccess::check_sole_owner(texture));
    Handoff handoff;
    handoff.sender_ = context;
    detail::StateGuard guard(*context, "handing a texture off");
    handoff.fence_ = detail::flushed_fence(*context, guard);
    TEXSTORE_DETAIL_TRY(guard.finish());
    handoff.desc_ = texture.desc();
    handoff.immutable_ = detail::TextureAccess::immutable(texture);
    handoff.bytes_ = detail::TextureAccess::store_bytes(texture);
    handoff.name_ = texture.release();
    return handoff;
  }

  /// The GPU waits for the fence, and the CPU goes on (4.1.1).
  Result<Texture> receive(const detail::Shared<detail::Context>& context) {
    const Functions& gl = context->gl;
    // The texture outlives an abandoned sender, but not a lost one: a reset takes all contexts that share (2.3.2).
    if (!sender_ || sender_->health == detail::Health::lost) return detail::check_usable(sender_.get(), "handoff");
    TEXSTORE_DETAIL_TRY(validate(desc_, context->profile));
    TEXSTORE_DETAIL_TRY(detail::check_budget(*context, bytes_));
    TEXSTORE_DETAIL_TRY(detail::require_functions(gl, gl.is_texture, gl.wait_sync, gl.delete_sync));
    detail::StateGuard guard(*context, "receiving a texture, for which the contexts must share objects");
    if (guard.ready() && gl.is_texture(name_) == 0) guard.fail_call();
    if (guard.ready()) gl.wait_sync(fence_, 0, detail::gl_timeout_ignored);
    const Verdict verdict = guard.finish();
    if (verdict) context->delete_fence(fence_);
    if (verdict || context->health == detail::Health::lost) sender_ = {};
    if (!verdict) return verdict;
    return detail::TextureAccess::own(context, name_, desc_, immutable_, bytes_);
  }

  void take(Handoff& other) {
    sender_ = static_cast<detail::Shared<detail::Context>&&>(other.sender_);
    fence_ = other.fence_;
    name_ = other.name_;
    immutable_ = other.immutable_;
    bytes_ = other.bytes_;
    desc_ = other.desc_;
  }

  void drop() const {
    if (!sender_) return;
    sender_->delete_fence(fence_);
    sender_->delete_name(sender_->gl.delete_textures, name_);
  }

  detail::Shared<detail::Context> sender_;  // empty when there is nothing to own
  __GLsync* fence_ = nullptr;
  unsigned name_ = 0;
  bool immutable_ = false;
  std::uint64_t bytes_ = 0;
  Desc desc_;
};

}  // namespace texstore::gl
