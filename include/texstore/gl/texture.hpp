#pragma once

#include <cstdint>

#include "../layout/size.hpp"
#include "context/context.hpp"
#include "context/enumerants.hpp"

namespace texstore {

namespace detail {
struct TextureAccess;

enum class Ownership : bool { owned, borrowed };

/// Counts the textures that share one data store. It is made with the first view.
struct SharedStore : Counted {};
}  // namespace detail

namespace gl {

/// Owns a GL texture name, unless that is borrowed. It may outlive its allocator; before the context goes, destroy it
/// or abandon that.
class Texture {
 public:
  Texture() = default;
  Texture(Texture&& other) noexcept { take(other); }
  Texture& operator=(Texture&& other) noexcept {
    if (this != &other) {
      reset();
      take(other);
    }
    return *this;
  }
  ~Texture() { reset(); }

  /// 0 when empty.
  [[nodiscard]] unsigned name() const { return name_; }
  [[nodiscard]] const Desc& desc() const { return desc_; }

  /// Hands the name to the caller, who must delete it. The texture becomes empty and leaves the accounting.
  [[nodiscard]] unsigned release() {
    const unsigned name = name_;
    if (context_) {
      if (owns()) --context_->usage.textures;
      if (!store_ || store_->owners == 1) context_->usage.bytes -= store_bytes_;
    }
    context_ = {};
    store_ = {};
    name_ = 0;
    desc_ = {};
    return name;
  }

  /// Deletes the name now, unless it is borrowed or the context is gone.
  void reset() {
    if (!context_) return;
    if (owns()) context_->delete_name(context_->gl.delete_textures, name_);
    static_cast<void>(release());
  }

 private:
  friend struct detail::TextureAccess;

  [[nodiscard]] bool owns() const { return ownership_ == detail::Ownership::owned; }

  void take(Texture& other) {
    context_ = static_cast<detail::Shared<detail::Context>&&>(other.context_);
    store_ = static_cast<detail::Shared<detail::SharedStore>&&>(other.store_);
    store_bytes_ = other.store_bytes_;
    immutable_ = other.immutable_;
    ownership_ = other.ownership_;
    desc_ = other.desc_;
    name_ = other.release();
  }

  detail::Shared<detail::Context> context_;
  mutable detail::Shared<detail::SharedStore> store_;
  std::uint64_t store_bytes_ = 0;
  unsigned name_ = 0;
  bool immutable_ = false;
  detail::Ownership ownership_ = detail::Ownership::owned;
  Desc desc_;
};

}  // namespace gl

namespace detail {

/// The only code that makes a Texture, and so the only code that adds to the accounting.
struct TextureAccess {
  static const Context* context(const gl::Texture& texture) { return texture.context_.get(); }
  static bool immutable(const gl::Texture& texture) { return texture.immutable_; }
  static std::uint64_t store_bytes(const gl::Texture& texture) { return texture.store_bytes_; }

  static Verdict check_sole_owner(const gl::Texture& texture) {
    if (!texture.owns())
      return refuse(Rule::unusable_object, "texture", "is borrowed, and so not this allocator's to give");
    if (!texture.store_ || texture.store_->owners == 1) return {};
    return refuse(Rule::unusable_object, "texture", "shares its storage with a view that would stay behind");
  }

  static Verdict check_owner(const Context* context, const char* owner, const gl::Texture& texture) {
    if (!is_usable(context)) return check_usable(context, owner);
    if (!texture.context_) return check_usable(nullptr, "texture");
    return texture.context_.get() == context ? Verdict{}
                                             : refuse(Rule::unusable_object, "texture", "belongs to another allocator");
  }

  static gl::Texture own(const Shared<Context>& context, unsigned name, const Desc& desc, bool immutable,
                         std::uint64_t bytes, Ownership ownership = Ownership::owned) {
    gl::Texture texture;
    texture.ownership_ = ownership;
    texture.context_ = context;
    texture.store_bytes_ = bytes;
    texture.name_ = name;
    texture.immutable_ = immutable;
    texture.desc_ = desc;
    gl::Usage& usage = context->usage;
    if (texture.owns()) ++usage.textures;
    usage.bytes += bytes;
    usage.peak_bytes = greater(usage.peak_bytes, usage.bytes);
    return texture;
  }

  /// False when the heap is exhausted.
  static bool prepare_sharing(const gl::Texture& original) {
    if (!original.store_) original.store_ = Shared<SharedStore>::make();
    return static_cast<bool>(original.store_);
  }

  static gl::Texture own_view(const gl::Texture& original, unsigned name, const Desc& desc) {
    gl::Texture view = own(original.context_, name, desc, true, 0);
    view.store_ = original.store_;
    view.store_bytes_ = original.store_bytes_;
    return view;
  }
};

/// glTexParameter and its query take the multisample targets only with their storage functions (4.3 core, 8.10).
inline bool has_parameters(const Context& context, Target target) {
  return !info(target).multisample || context.has(Feature::storage_multisample);
}

/// What glTexImage and its kin call the image at z: a cube map has a target per face.
constexpr std::uint32_t image_target(Target target, std::int32_t z) {
  return target == Target::cube_map ? gl_texture_cube_map_positive_x + static_cast<std::uint32_t>(z)
                                    : static_cast<std::uint32_t>(target);
}

}  // namespace detail
}  // namespace texstore
