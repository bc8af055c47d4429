#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "../core/verdict.hpp"

// Every GL header declares GLsync as a pointer to this, so a loader's pointers can be assigned without a cast.
struct __GLsync;  // NOLINT(bugprone-reserved-identifier)

#if defined(_WIN32) && !defined(_WIN64)
#define TEXSTORE_DETAIL_GL_CALL __stdcall
#else
#define TEXSTORE_DETAIL_GL_CALL
#endif

// One row per function: member, GL name, result, parameters. Rows are only ever appended.
// clang-format off
#define TEXSTORE_DETAIL_FUNCTIONS(F) \
  /* Every path */ \
  F(get_error,      "glGetError",       Enum, ()) \
  F(get_integerv,   "glGetIntegerv",    void, (Enum, int*)) \
  F(get_string,     "glGetString",      const unsigned char*, (Enum)) \
  F(get_stringi,    "glGetStringi",     const unsigned char*, (Enum, unsigned)) \
  F(gen_textures,   "glGenTextures",    void, (int, Name*)) \
  F(delete_textures, "glDeleteTextures", void, (int, const Name*)) \
  F(bind_texture,   "glBindTexture",    void, (Enum, Name)) \
  F(bind_buffer,    "glBindBuffer",     void, (Enum, Name)) \
  F(pixel_storei,   "glPixelStorei",    void, (Enum, int)) \
  /* Direct state access */ \
  F(create_textures,                 "glCreateTextures",              void, (Enum, int, Name*)) \
  F(texture_storage_1d,              "glTextureStorage1D",            void, (Name, int, Enum, int)) \
  F(texture_storage_2d,              "glTextureStorage2D",            void, (Name, int, Enum, int, int)) \
  F(texture_storage_3d,              "glTextureStorage3D",            void, (Name, int, Enum, int, int, int)) \
  F(texture_storage_2d_multisample,  "glTextureStorage2DMultisample", void, (Name, int, Enum, int, int, Boolean)) \
  F(texture_storage_3d_multisample,  "glTextureStorage3DMultisample", void, (Name, int, Enum, int, int, int, Boolean)) \
  F(texture_sub_image_1d,            "glTextureSubImage1D",           void, (Name, int, int, int, Enum, Enum, const void*)) \
  F(texture_sub_image_2d,            "glTextureSubImage2D",           void, (Name, int, int, int, int, int, Enum, Enum, const void*)) \
  F(texture_sub_image_3d,            "glTextureSubImage3D",           void, (Name, int, int, int, int, int, int, int, Enum, Enum, const void*)) \
  F(compressed_texture_sub_image_2d, "glCompressedTextureSubImage2D", void, (Name, int, int, int, int, int, Enum, int, const void*)) \
  F(compressed_texture_sub_image_3d, "glCompressedTextureSubImage3D", void, (Name, int, int, int, int, int, int, int, Enum, int, const void*)) \
  F(get_texture_image,               "glGetTextureImage",             void, (Name, int, Enum, Enum, int, void*)) \
  F(get_compressed_texture_image,    "glGetCompressedTextureImage",   void, (Name, int, int, void*)) \
  F(texture_parameteri,              "glTextureParameteri",           void, (Name, Enum, int)) \
  F(generate_texture_mipmap,         "glGenerateTextureMipmap",       void, (Name)) \
  /* Bound textures */ \
  F(tex_storage_1d,                 "glTexStorage1D",               void, (Enum, int, Enum, int)) \
  F(tex_storage_2d,                 "glTexStorage2D",               void, (Enum, int, Enum, int, int)) \
  F(tex_storage_3d,                 "glTexStorage3D",               void, (Enum, int, Enum, int, int, int)) \
  F(tex_storage_2d_multisample,     "glTexStorage2DMultisample",    void, (Enum, int, Enum, int, int, Boolean)) \
  F(tex_storage_3d_multisample,     "glTexStorage3DMultisample",    void, (Enum, int, Enum, int, int, int, Boolean)) \
  F(tex_storage_3d_multisample_oes, "glTexStorage3DMultisampleOES", void, (Enum, int, Enum, int, int, int, Boolean)) \
  F(tex_sub_image_1d,               "glTexSubImage1D",              void, (Enum, int, int, int, Enum, Enum, const void*)) \
  F(tex_sub_image_2d,               "glTexSubImage2D",              void, (Enum, int, int, int, int, int, Enum, Enum, const void*)) \
  F(tex_sub_image_3d,               "glTexSubImage3D",              void, (Enum, int, int, int, int, int, int, int, Enum, Enum, const void*)) \
  F(compressed_tex_sub_image_2d,    "glCompressedTexSubImage2D",    void, (Enum, int, int, int, int, int, Enum, int, const void*)) \
  F(compressed_tex_sub_image_3d,    "glCompressedTexSubImage3D",    void, (Enum, int, int, int, int, int, int, int, Enum, int, const void*)) \
  F(get_tex_image,                  "glGetTexImage",                void, (Enum, int, Enum, Enum, void*)) \
  F(get_compressed_tex_image,       "glGetCompressedTexImage",      void, (Enum, int, void*)) \
  F(tex_parameteri,                 "glTexParameteri",              void, (Enum, Enum, int)) \
  F(generate_mipmap,                "glGenerateMipmap",             void, (Enum)) \
  /* Mutable images */ \
  F(tex_image_1d,             "glTexImage1D",            void, (Enum, int, int, int, int, Enum, Enum, const void*)) \
  F(tex_image_2d,             "glTexImage2D",            void, (Enum, int, int, int, int, int, Enum, Enum, const void*)) \
  F(tex_image_3d,             "glTexImage3D",            void, (Enum, int, int, int, int, int, int, Enum, Enum, const void*)) \
  F(tex_image_2d_multisample, "glTexImage2DMultisample", void, (Enum, int, Enum, int, int, Boolean)) \
  F(tex_image_3d_multisample, "glTexImage3DMultisample", void, (Enum, int, Enum, int, int, int, Boolean)) \
  F(compressed_tex_image_2d,  "glCompressedTexImage2D",  void, (Enum, int, Enum, int, int, int, int, const void*)) \
  F(compressed_tex_image_3d,  "glCompressedTexImage3D",  void, (Enum, int, Enum, int, int, int, int, int, const void*)) \
  /* Views, labels and adoption */ \
  F(texture_view,              "glTextureView",            void, (Name, Enum, Name, Enum, unsigned, unsigned, unsigned, unsigned)) \
  F(texture_view_oes,          "glTextureViewOES",         void, (Name, Enum, Name, Enum, unsigned, unsigned, unsigned, unsigned)) \
  F(texture_view_ext,          "glTextureViewEXT",         void, (Name, Enum, Name, Enum, unsigned, unsigned, unsigned, unsigned)) \
  F(object_label,              "glObjectLabel",            void, (Enum, Name, int, const char*)) \
  F(object_label_khr,          "glObjectLabelKHR",         void, (Enum, Name, int, const char*)) \
  F(is_texture,                "glIsTexture",              Boolean, (Name)) \
  F(get_tex_parameteriv,       "glGetTexParameteriv",      void, (Enum, Enum, int*)) \
  F(get_tex_level_parameteriv, "glGetTexLevelParameteriv", void, (Enum, int, Enum, int*)) \
  /* Downloads on OpenGL ES */ \
  F(gen_framebuffers,          "glGenFramebuffers",         void, (int, Name*)) \
  F(delete_framebuffers,       "glDeleteFramebuffers",      void, (int, const Name*)) \
  F(bind_framebuffer,          "glBindFramebuffer",         void, (Enum, Name)) \
  F(framebuffer_texture_2d,    "glFramebufferTexture2D",    void, (Enum, Enum, Enum, Name, int)) \
  F(framebuffer_texture_layer, "glFramebufferTextureLayer", void, (Enum, Enum, Name, int, int)) \
  F(check_framebuffer_status,  "glCheckFramebufferStatus",  Enum, (Enum)) \
  F(read_pixels,               "glReadPixels",              void, (int, int, int, int, Enum, Enum, void*)) \
  /* Streams */ \
  F(gen_buffers,        "glGenBuffers",       void, (int, Name*)) \
  F(delete_buffers,     "glDeleteBuffers",    void, (int, const Name*)) \
  F(buffer_data,        "glBufferData",       void, (Enum, Size, const void*, Enum)) \
  F(buffer_storage,     "glBufferStorage",    void, (Enum, Size, const void*, unsigned)) \
  F(buffer_storage_ext, "glBufferStorageEXT", void, (Enum, Size, const void*, unsigned)) \
  F(map_buffer_range,   "glMapBufferRange",   void*, (Enum, Size, Size, unsigned)) \
  F(unmap_buffer,       "glUnmapBuffer",      Boolean, (Enum)) \
  F(fence_sync,         "glFenceSync",        Sync, (Enum, unsigned)) \
  F(client_wait_sync,   "glClientWaitSync",   Enum, (Sync, unsigned, std::uint64_t)) \
  F(delete_sync,        "glDeleteSync",       void, (Sync)) \
  F(finish,             "glFinish",           void, ()) \
  /* Clears, copies and regions */ \
  F(clear_tex_sub_image,             "glClearTexSubImage",                void, (Name, int, int, int, int, int, int, int, Enum, Enum, const void*)) \
  F(clear_tex_sub_image_ext,         "glClearTexSubImageEXT",             void, (Name, int, int, int, int, int, int, int, Enum, Enum, const void*)) \
  F(copy_image_sub_data,             "glCopyImageSubData",                void, (Name, Enum, int, int, int, int, Name, Enum, int, int, int, int, int, int, int)) \
  F(copy_image_sub_data_oes,         "glCopyImageSubDataOES",             void, (Name, Enum, int, int, int, int, Name, Enum, int, int, int, int, int, int, int)) \
  F(copy_image_sub_data_ext,         "glCopyImageSubDataEXT",             void, (Name, Enum, int, int, int, int, Name, Enum, int, int, int, int, int, int, int)) \
  F(get_texture_sub_image,           "glGetTextureSubImage",              void, (Name, int, int, int, int, int, int, int, Enum, Enum, int, void*)) \
  F(get_compressed_texture_sub_image, "glGetCompressedTextureSubImage",    void, (Name, int, int, int, int, int, int, int, int, void*)) \
  /* The same through a framebuffer */ \
  F(blit_framebuffer,                "glBlitFramebuffer",                 void, (int, int, int, int, int, int, int, int, unsigned, Enum)) \
  F(clear_bufferfv,                  "glClearBufferfv",                   void, (Enum, int, const float*)) \
  F(clear_bufferiv,                  "glClearBufferiv",                   void, (Enum, int, const int*)) \
  F(clear_bufferuiv,                 "glClearBufferuiv",                  void, (Enum, int, const unsigned*)) \
  F(clear_bufferfi,                  "glClearBufferfi",                   void, (Enum, int, float, int)) \
  F(draw_buffers,                    "glDrawBuffers",                     void, (int, const Enum*)) \
  F(read_buffer,                     "glReadBuffer",                      void, (Enum)) \
  F(enable,                          "glEnable",                          void, (Enum)) \
  F(disable,                         "glDisable",                         void, (Enum)) \
  F(enablei,                         "glEnablei",                         void, (Enum, unsigned)) \
  F(disablei,                        "glDisablei",                        void, (Enum, unsigned)) \
  F(scissor,                         "glScissor",                         void, (int, int, int, int)) \
  F(scissor_indexedv,                "glScissorIndexedv",                 void, (unsigned, const int*)) \
  F(color_mask,                      "glColorMask",                       void, (Boolean, Boolean, Boolean, Boolean)) \
  F(color_maski,                     "glColorMaski",                      void, (unsigned, Boolean, Boolean, Boolean, Boolean)) \
  F(color_maski_oes,                 "glColorMaskiOES",                   void, (unsigned, Boolean, Boolean, Boolean, Boolean)) \
  F(color_maski_ext,                 "glColorMaskiEXT",                   void, (unsigned, Boolean, Boolean, Boolean, Boolean)) \
  F(depth_mask,                      "glDepthMask",                       void, (Boolean)) \
  F(stencil_mask_separate,           "glStencilMaskSeparate",             void, (Enum, unsigned)) \
  F(clamp_color,                     "glClampColor",                      void, (Enum, Enum)) \
  /* Readbacks, handoffs and sample counts */ \
  F(get_buffer_sub_data,             "glGetBufferSubData",                void, (Enum, Size, Size, void*)) \
  F(get_synciv,                      "glGetSynciv",                       void, (Sync, Enum, int, int*, int*)) \
  F(wait_sync,                       "glWaitSync",                        void, (Sync, unsigned, std::uint64_t)) \
  F(flush,                           "glFlush",                           void, ()) \
  F(get_internalformativ,            "glGetInternalformativ",             void, (Enum, Enum, Enum, int, int*))
// clang-format on

namespace texstore::gl {

/// The GL functions that the backend may call, with GL's own signatures. Null stands for one that is not loaded.
struct Functions {
 private:
  using Enum = unsigned;
  using Name = unsigned;
  using Boolean = unsigned char;
  using Size = std::ptrdiff_t;
  using Sync = __GLsync*;

 public:
// NOLINTNEXTLINE(bugprone-macro-parentheses): the arguments are a declarator and a parameter list
#define TEXSTORE_DETAIL_ROW(member, name, result, parameters) \
  result(TEXSTORE_DETAIL_GL_CALL* member) parameters = nullptr;
  TEXSTORE_DETAIL_FUNCTIONS(TEXSTORE_DETAIL_ROW)
#undef TEXSTORE_DETAIL_ROW
};

/// Fills every member through a callable from a name to a pointer, such as eglGetProcAddress or a lambda.
template <class GetProc>
[[nodiscard]] Functions load(GetProc&& get_proc) {
  using Proc = void (*)();
  const auto as_proc = [](auto pointer) -> Proc {
    if constexpr (std::is_null_pointer_v<decltype(pointer)>) {
      return nullptr;
    } else {
      return reinterpret_cast<Proc>(pointer);
    }
  };
  const auto find = [&](const char* name) {
    if constexpr (std::is_invocable_v<GetProc&, const char*>) {
      return as_proc(get_proc(name));
    } else {
      return as_proc(get_proc(reinterpret_cast<const unsigned char*>(name)));  // glXGetProcAddress
    }
  };
  Functions functions;
#define TEXSTORE_DETAIL_ROW(member, name, result, parameters) \
  functions.member = reinterpret_cast<decltype(functions.member)>(find(name));
  TEXSTORE_DETAIL_FUNCTIONS(TEXSTORE_DETAIL_ROW)
#undef TEXSTORE_DETAIL_ROW
  return functions;
}

}  // namespace texstore::gl

namespace texstore::detail {

/// The GL name of the member at this address.
inline const char* function_name(const gl::Functions& functions, const void* address) {
#define TEXSTORE_DETAIL_ROW(member, name, result, parameters) {static_cast<const void*>(&functions.member), name},
  const struct {
    const void* address;
    const char* name;
  } members[] = {TEXSTORE_DETAIL_FUNCTIONS(TEXSTORE_DETAIL_ROW)};
#undef TEXSTORE_DETAIL_ROW
  for (const auto& member : members) {
    if (member.address == address) return member.name;
  }
  return "a GL function";
}

template <class... Member>
bool all_loaded(const Member&... members) {
  return ((members != nullptr) && ...);
}

/// Names the first of these members of `functions` that is null.
template <class... Member>
Verdict require_functions(const gl::Functions& functions, const Member&... members) {
  Verdict verdict;
  ((members == nullptr
        ? note(verdict, Rule::missing_function, function_name(functions, static_cast<const void*>(&members)))
        : void()),
   ...);
  return verdict;
}

}  // namespace texstore::detail
