#pragma once

#include <cstdint>

#include "../../rules/view.hpp"
#include "../context/state_guard.hpp"
#include "../texture.hpp"

namespace texstore::detail {

inline const auto& view_function(const Context& context) {
  if (!is_embedded(context.profile)) return context.gl.texture_view;
  return context.profile.has(Extension::oes_texture_view) ? context.gl.texture_view_oes : context.gl.texture_view_ext;
}

inline Result<gl::Texture> make_view(Context& context, const gl::Texture& original, const View& view) {
  const Result<Desc> desc = view_of(original.desc(), view, context.profile);
  if (!desc) return desc.verdict();
  if (!TextureAccess::immutable(original)) return refuse(Rule::view_of_mutable);
  TEXSTORE_DETAIL_TRY(require_functions(context.gl, view_function(context)));
  if (!TextureAccess::prepare_sharing(original))
    return refuse(Rule::out_of_host_memory, std::uint64_t{sizeof(SharedStore)});

  StateGuard guard(context, "making a view");
  unsigned name = 0;
  if (guard.ready()) context.gl.gen_textures(1, &name);  // a view needs a name that has never had a target
  if (name == 0) guard.fail_call();
  if (guard.ready()) {
    view_function(context)(name, static_cast<unsigned>(view.target), original.name(),
                           static_cast<unsigned>(view.format), view.min_level, static_cast<unsigned>(desc->levels),
                           view.min_layer, static_cast<unsigned>(image_count(*desc)));
  }
  if (const Verdict verdict = guard.finish(); !verdict) {
    if (name != 0) context.gl.delete_textures(1, &name);
    return verdict;
  }
  return TextureAccess::own_view(original, name, *desc);
}

}  // namespace texstore::detail
