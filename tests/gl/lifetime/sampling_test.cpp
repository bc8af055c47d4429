// The rule of completeness, against what shaders read with the texture's own parameters.
#include "tests/support/sampler.hpp"

using namespace test;

namespace {

using Filter = Sampling::Filter;
using Wrap = Sampling::Wrap;

static_assert(validate_sampling({.format = Format::r32f}, {}, profiles::gl33).ok());
static_assert(validate_sampling({.format = Format::r32f}, {}, profiles::webgl2).rule() == Rule::incomplete_texture);
static_assert(validate_sampling({Target::rectangle, Format::r8}, {}).allows(GlError::invalid_enum));

/// The bits that `lookup` gives in red, for a 2D texture `t` whose parameters are left as they are.
std::uint32_t red_of(const gl::Texture& texture, const std::string& sampler, const std::string& lookup) {
  static std::map<std::string, GLuint> programs;
  const std::string fragment = "precision highp float; precision highp int; uniform highp " + sampler +
                               " t; out uvec4 bits; void main() { bits = uvec4(" + lookup + "); }";
  if (!programs.contains(fragment)) programs[fragment] = link_program(fragment);
  GLuint names[3] = {};
  auto& [vertex_array, renderbuffer, framebuffer] = names;
  glGenVertexArrays(1, &vertex_array);
  glBindVertexArray(vertex_array);
  glGenRenderbuffers(1, &renderbuffer);
  glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
  glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32UI, 1, 1);
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
  glViewport(0, 0, 1, 1);
  glUseProgram(programs[fragment]);
  glBindTexture(GL_TEXTURE_2D, texture.name());
  const GLuint nothing[4] = {};
  glClearBufferuiv(GL_COLOR, 0, nothing);
  glDrawArrays(GL_TRIANGLES, 0, 3);
  glGetError();  // WebGL refuses to draw with an incomplete texture where the sampler is not a float one
  GLuint bits[4] = {};
  glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, bits);
  glBindTexture(GL_TEXTURE_2D, 0);
  glDeleteFramebuffers(1, &framebuffer);
  glDeleteRenderbuffers(1, &renderbuffer);
  glDeleteVertexArrays(1, &vertex_array);
  return bits[0];
}

/// Whether a shader sees the texel of `filled`, which is positive in red in every format.
bool is_seen(const gl::Texture& texture, bool compares = false) {
  if (compares) return red_of(texture, "sampler2DShadow", "texture(t, vec3(0.5, 0.5, 0.01)) > 0.5") == 1;
  const ComponentType type = info(texture.desc().format).component_type;
  const std::string prefix = type == ComponentType::uint ? "u" : type == ComponentType::sint ? "i" : "";
  return red_of(texture, prefix + "sampler2D", "float(texture(t, vec2(0.5)).r) > 0.0") == 1;
}

gl::Texture filled(gl::Allocator& gpu, Format format) {
  gl::Texture texture = must(gpu.allocate({.format = format}));
  must(gpu.upload_region(texture, {}, zeros(16, 0x3D)));
  return texture;
}

}  // namespace

TEST_CASE("an integer texture is fetched as it was allocated") {
  for (const gl::Path path : available_paths()) {
    gl::Allocator gpu = allocator({path});
    const gl::Texture texture = must(gpu.allocate({.format = Format::r32ui}));
    const std::uint32_t value[] = {77};
    must(gpu.upload_region(texture, {}, std::as_bytes(std::span(value))));
    CHECK(red_of(texture, "usampler2D", "texelFetch(t, ivec2(0), 0).r") == 77);
    if (!detail::has(live(), detail::Feature::view) || path == gl::Path::mutable_images) continue;
    const gl::Texture floats = must(gpu.allocate({.format = Format::rgba8}));
    must(gpu.upload_region(floats, {}, std::as_bytes(std::span(value))));
    CHECK(red_of(must(gpu.view(floats, {.format = Format::r32ui})), "usampler2D", "texelFetch(t, ivec2(0), 0).r") ==
          77);
  }
}

TEST_CASE("a shader sees a texture exactly when the model calls it complete") {
  gl::Allocator gpu = allocator();
  int incomplete = 0;
  for (const Format format :
       {Format::rgba8, Format::srgb8, Format::r16f, Format::rg32f, Format::rgb9_e5, Format::r8i, Format::rgb10_a2ui,
        Format::depth_component16, Format::depth_component32f, Format::depth24_stencil8, Format::stencil_index8}) {
    if (!live().supports(format)) continue;
    CAPTURE(format);
    const gl::Texture texture = filled(gpu, format);
    const bool depth = info(format).bits.depth != 0;
    if (!depth) CHECK(is_seen(texture));
    must(gpu.set_sampling(texture, default_sampling(texture.desc(), live())));
    CHECK(is_seen(texture));
    for (int choice = 0; choice < (depth ? 24 : 12); ++choice) {
      constexpr Filter filters[] = {Filter::nearest,
                                    Filter::linear,
                                    Filter::nearest_mipmap_nearest,
                                    Filter::linear_mipmap_nearest,
                                    Filter::nearest_mipmap_linear,
                                    Filter::linear_mipmap_linear};
      const bool compares = choice >= 12;
      const Sampling sampling = {.min_filter = filters[choice % 6],
                                 .mag_filter = filters[choice / 6 % 2],
                                 .compare = compares ? Sampling::Compare::less : Sampling::Compare::none};
      CAPTURE(choice);
      const Verdict verdict = gpu.set_sampling(texture, sampling);
      CHECK(verdict.rule() == validate_sampling(texture.desc(), sampling, live()).rule());
      if (!verdict) {
        REQUIRE(verdict.rule() == Rule::incomplete_texture);
        ++incomplete;
        glBindTexture(GL_TEXTURE_2D, texture.name());
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, static_cast<GLint>(sampling.min_filter));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, static_cast<GLint>(sampling.mag_filter));
      }
      // Mesa on ES filters depth and floats all the same, as on the desktop.
      const bool lenient = !on_angle() && (depth || format == Format::rg32f);
      CHECK(is_seen(texture, compares) == (verdict.ok() || lenient));
    }
  }
  CHECK(incomplete >= 20);
}

TEST_CASE("the model says why depth is incomplete on ES") {
  CHECK(text(validate_sampling({.format = Format::depth_component16}, {}, profiles::gles30)) ==
        "min_filter is not nearest, but GL_DEPTH_COMPONENT16 is filtered on this API only with a comparison, so the "
        "texture would be incomplete");
}

TEST_CASE("each wrap mode reads the texel that 8.14.2 gives, or is refused as the driver refuses it") {
  gl::Allocator gpu = allocator();
  const gl::Texture texture = must(gpu.allocate({.format = Format::r8, .width = 4}));
  must(gpu.upload_region(texture, {.width = 4}, bytes_of("\1\2\3\4")));
  const std::pair<Wrap, std::uint32_t> at_minus_two[] = {
      {Wrap::repeat, 3},          {Wrap::mirrored_repeat, 2},      {Wrap::clamp_to_edge, 1},
      {Wrap::clamp_to_border, 0}, {Wrap::mirror_clamp_to_edge, 2}, {Wrap{7}, 0}};
  for (const auto& [wrap, expected] : at_minus_two) {
    const Verdict verdict = gpu.set_sampling(texture, {Filter::nearest, Filter::nearest, wrap});
    if (verdict) CHECK(red_of(texture, "sampler2D", "texture(t, vec2(-0.375, 0.5)).r * 255.0 + 0.5") == expected);
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, static_cast<GLint>(wrap));
    CHECK_MESSAGE(verdict.allows(driver_error()), verdict);
  }
  if (on_es()) return;
  const gl::Texture rectangle = must(gpu.allocate({Target::rectangle, Format::r8ui}));
  must(gpu.set_sampling(rectangle, default_sampling(rectangle.desc())));
}
