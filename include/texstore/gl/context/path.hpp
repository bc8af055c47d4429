#pragma once

#include "../../core/result.hpp"
#include "context.hpp"

// Which path a context gets. A pointer proves nothing, so the profile decides and the pointers are then required.
namespace texstore::detail {

inline Verdict check_direct_state(const gl::Functions& gl, const Profile& profile) {
  TEXSTORE_DETAIL_TRY(require_feature(profile, Feature::direct_state, "Path::direct_state"));
  TEXSTORE_DETAIL_TRY(require_feature(profile, Feature::storage, "Path::direct_state"));
  return require_functions(gl, gl.create_textures, gl.texture_storage_1d, gl.texture_storage_2d, gl.texture_storage_3d,
                           gl.texture_sub_image_1d, gl.texture_sub_image_2d, gl.texture_sub_image_3d,
                           gl.compressed_texture_sub_image_2d, gl.compressed_texture_sub_image_3d,
                           gl.texture_parameteri);
}

inline Verdict check_bound_updates(const gl::Functions& gl, const Profile& profile) {
  TEXSTORE_DETAIL_TRY(require_functions(gl, gl.tex_sub_image_2d, gl.tex_sub_image_3d, gl.compressed_tex_sub_image_2d,
                                        gl.compressed_tex_sub_image_3d, gl.tex_parameteri));
  return is_embedded(profile) ? Verdict{} : require_functions(gl, gl.tex_sub_image_1d);
}

inline Verdict check_bind(const gl::Functions& gl, const Profile& profile) {
  TEXSTORE_DETAIL_TRY(require_feature(profile, Feature::storage, "Path::bind"));
  TEXSTORE_DETAIL_TRY(require_functions(gl, gl.tex_storage_2d, gl.tex_storage_3d));
  if (!is_embedded(profile)) TEXSTORE_DETAIL_TRY(require_functions(gl, gl.tex_storage_1d));
  return check_bound_updates(gl, profile);
}

inline Verdict check_mutable_images(const gl::Functions& gl, const Profile& profile) {
  TEXSTORE_DETAIL_TRY(
      require_functions(gl, gl.tex_image_2d, gl.tex_image_3d, gl.compressed_tex_image_2d, gl.compressed_tex_image_3d));
  if (!is_embedded(profile)) TEXSTORE_DETAIL_TRY(require_functions(gl, gl.tex_image_1d));
  return check_bound_updates(gl, profile);
}

inline Result<gl::Path> choose_path(const gl::Functions& gl, const Profile& profile, gl::Path wanted) {
  TEXSTORE_DETAIL_TRY(require_functions(gl, gl.get_error, gl.get_integerv, gl.gen_textures, gl.delete_textures,
                                        gl.bind_texture, gl.bind_buffer, gl.pixel_storei));
  const struct {
    gl::Path path;
    Verdict (*check_path)(const gl::Functions&, const Profile&);
  } paths[] = {{gl::Path::direct_state, check_direct_state},
               {gl::Path::bind, check_bind},
               {gl::Path::mutable_images, check_mutable_images}};
  Verdict verdict = refuse(Rule::bad_argument, "path", static_cast<std::int32_t>(wanted), "an enumerator of Path");
  for (const auto& [path, check_path] : paths) {
    if (wanted != path && wanted != gl::Path::automatic) continue;
    verdict = check_path(gl, profile);
    if (verdict) return path;
  }
  return verdict;
}

}  // namespace texstore::detail
