#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "../../core/swizzle.hpp"
#include "../../rules/mipmaps.hpp"
#include "../context/state_guard.hpp"
#include "../texture.hpp"

// The small operations on a texture that move no client bytes.
namespace texstore::detail {

/// Sets consecutive parameters, starting at `first`.
inline Verdict set_parameters(Context& context, const gl::Texture& texture, std::uint32_t first,
                              std::initializer_list<int> values) {
  StateGuard guard(context, "setting a texture parameter");
  const Target target = texture.desc().target;
  if (!context.direct()) guard.bind_texture(target, texture.name());
  for (const int value : values) {
    if (!guard.ready()) break;
    context.direct() ? context.gl.texture_parameteri(texture.name(), first++, value)
                     : context.gl.tex_parameteri(static_cast<unsigned>(target), first++, value);
  }
  return guard.finish();
}

inline Verdict set_swizzle(Context& context, const gl::Texture& texture, const Swizzle& swizzle) {
  TEXSTORE_DETAIL_TRY(check_swizzle(swizzle));
  // Where a swizzle cannot be set, as on WebGL, the texture already has the default one.
  const Feature needed =
      has_parameters(context, texture.desc().target) ? Feature::native : Feature::storage_multisample;
  if (!context.has(needed))
    return swizzle == Swizzle{} ? Verdict{} : require_feature(context.profile, needed, "a swizzle");
  return set_parameters(context, texture, gl_texture_swizzle_r,
                        {static_cast<int>(swizzle.red), static_cast<int>(swizzle.green), static_cast<int>(swizzle.blue),
                         static_cast<int>(swizzle.alpha)});
}

inline Verdict set_base_level(Context& context, const gl::Texture& texture, std::int32_t level) {
  const std::int32_t levels = texture.desc().levels;
  if (level < 0 || level >= levels) return refuse(Rule::bad_argument, "level", level, "from 0 to ", levels - 1);
  if (!info(texture.desc().target).mipmapped) return {};  // 0 is all that it can be
  return set_parameters(context, texture, gl_texture_base_level, {level});
}

inline Verdict generate_mipmaps(Context& context, const gl::Texture& texture) {
  const gl::Functions& gl = context.gl;
  TEXSTORE_DETAIL_TRY(check_mipmap_generation(texture.desc(), context.profile));
  const auto& generate = context.direct() ? gl.generate_texture_mipmap : gl.generate_mipmap;
  TEXSTORE_DETAIL_TRY(require_functions(gl, generate));
  // An adopted mutable texture would otherwise grow levels that its description lacks.
  if (!TextureAccess::immutable(texture)) {
    TEXSTORE_DETAIL_TRY(set_parameters(context, texture, gl_texture_max_level, {texture.desc().levels - 1}));
  }
  StateGuard guard(context, "generating mipmaps");
  if (!context.direct()) guard.bind_texture(texture.desc().target, texture.name());
  if (guard.ready()) generate(context.direct() ? texture.name() : static_cast<unsigned>(texture.desc().target));
  return guard.finish();
}

inline Verdict set_label(Context& context, const gl::Texture& texture, std::string_view label) {
  const gl::Functions& gl = context.gl;
  TEXSTORE_DETAIL_TRY(require_feature(context.profile, Feature::label, "a label"));
  const auto& object_label =
      context.profile.api == Api::gles && context.profile.version < 32 ? gl.object_label_khr : gl.object_label;
  TEXSTORE_DETAIL_TRY(require_functions(gl, object_label));
  StateGuard guard(context, "labelling a texture");
  int limit = 256;  // the least that KHR_debug allows
  if (guard.ready() && label.size() >= wide(limit)) gl.get_integerv(gl_max_label_length, &limit);
  if (label.size() >= wide(limit) && guard.succeeded())
    guard.fail(refuse(Rule::bad_argument, "the label's length", std::uint64_t{label.size()}, "below ", limit));
  if (guard.ready())
    object_label(gl_texture, texture.name(), static_cast<int>(label.size()), label.empty() ? nullptr : label.data());
  return guard.finish();
}

}  // namespace texstore::detail
