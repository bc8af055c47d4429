// A window that shows a texture file's levels side by side: the first layer, face or slice of each.
#include <epoxy/gl.h>
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <texstore/load.hpp>

#include "support/astc.hpp"
#include "support/decompress.hpp"
#include "support/read_file.hpp"

using namespace texstore;

namespace {

/// The end of the sampler's type, and the coordinate to give it.
std::pair<const char*, const char*> lookup_for(Target target) {
  switch (target) {
    case Target::texture_1d: return {"1D", "uv.x"};
    case Target::texture_1d_array: return {"1DArray", "vec2(uv.x, 0)"};
    case Target::texture_2d_array: return {"2DArray", "vec3(uv, 0)"};
    case Target::texture_3d: return {"3D", "vec3(uv, 0)"};
    case Target::cube_map: return {"Cube", "vec3(1, 1 - 2 * uv.yx)"};
    case Target::cube_map_array: return {"CubeArray", "vec4(1, 1 - 2 * uv.yx, 0)"};
    default: return {"2D", "uv"};
  }
}

GLuint make_program(const Desc& desc, bool y_up) {
  const FormatInfo& format = info(desc.format);
  const std::string prefix = format.component_type == ComponentType::uint   ? "u"
                             : format.component_type == ComponentType::sint ? "i"
                                                                            : "";
  const auto [sampler, coordinate] = lookup_for(desc.target);
  const std::string vertex =
      std::string("#version 330\nout vec2 uv; void main() { vec2 p = vec2(gl_VertexID & 1, gl_VertexID >> 1);") +
      "gl_Position = vec4(2 * p - 1, 0, 1); uv = " + (y_up ? "p" : "vec2(p.x, 1 - p.y)") + "; }";
  const std::string fragment =
      "#version 330\n#extension GL_ARB_texture_cube_map_array : enable\nuniform " + prefix + "sampler" + sampler +
      " image; uniform float level; in vec2 uv; out vec4 colour; void main() { colour = vec4(textureLod(image, " +
      coordinate + ", level));" + (prefix.empty() ? "" : "colour = vec4(colour.rgb / 255, 1);") +
      (format.srgb ? "colour.rgb = pow(colour.rgb, vec3(1 / 2.2));" : "") + "}";
  const GLuint program = glCreateProgram();
  for (const auto& [stage, source] :
       {std::pair<GLenum, const char*>(GL_VERTEX_SHADER, vertex.c_str()), {GL_FRAGMENT_SHADER, fragment.c_str()}}) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
  }
  glLinkProgram(program);
  return program;
}

void draw_levels(const Desc& desc, GLuint program, int width, int height) {
  constexpr int gap = 8;
  const int rows = info(desc.target).dimensions == 1 ? std::max(1, desc.width / 8) : desc.height;
  const double scale = std::min((width - gap * (desc.levels + 1.0)) / (2.0 * desc.width), (height - 2.0 * gap) / rows);
  glClearColor(0.2F, 0.22F, 0.25F, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  for (int level = 0, x = gap; level < desc.levels; ++level) {
    const int across = std::max(1, static_cast<int>(scale * level_extent(desc, level).width));
    const int down = std::max(1, static_cast<int>(scale * std::max(1, rows >> level)));
    glViewport(x, height - gap - down, across, down);
    glUniform1f(glGetUniformLocation(program, "level"), static_cast<float>(level));
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    x += across + gap;
  }
}

Verdict show(GLFWwindow* window, std::span<const std::byte> contents, double seconds) {
  Result<gl::Allocator> gpu = gl::Allocator::create(gl::load(glfwGetProcAddress));
  if (!gpu) return gpu.verdict();
  AstcDecoder astc;
  const Result<gl::Texture> texture =
      gl::TextureLoader(*gpu, {.decompress = decompress, .transcode = astc}).load(contents, {.fit = true});
  if (!texture) return texture.verdict();

  const auto target = static_cast<GLenum>(texture->desc().target);
  glBindTexture(target, texture->name());
  glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
  glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  const Metadata metadata = read_texture(contents)->metadata();
  const GLuint program = make_program(texture->desc(), metadata.orientation.y_up);
  glUseProgram(program);
  GLuint vertex_array = 0;
  glGenVertexArrays(1, &vertex_array);
  glBindVertexArray(vertex_array);
  glEnable(GL_BLEND);
  glBlendFunc(metadata.premultiplied_alpha ? GL_ONE : GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

  do {
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(window, &width, &height);
    draw_levels(texture->desc(), program, width, height);
    glfwSwapBuffers(window);
    glfwWaitEventsTimeout(0.1);
  } while (glfwWindowShouldClose(window) == 0 && glfwGetKey(window, GLFW_KEY_ESCAPE) != GLFW_PRESS &&
           (seconds <= 0 || glfwGetTime() < seconds));
  return {};
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 2 || argc > 3) return std::fputs("usage: viewer FILE [SECONDS]\n", stderr), 2;
  const auto contents = read_file(argv[1]);
  if (!contents) return std::perror(argv[1]), 1;

  glfwSetErrorCallback([](int, const char* message) { std::fprintf(stderr, "%s\n", message); });
  if (glfwInit() == 0) return 1;
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  GLFWwindow* const window = glfwCreateWindow(960, 480, argv[1], nullptr, nullptr);
  if (window == nullptr) return 1;
  glfwMakeContextCurrent(window);
  const Verdict verdict =
      show(window, *contents, argc == 3 ? std::strtod(argv[2], nullptr) : 0);  // the texture goes before the context
  glfwTerminate();
  if (!verdict) return std::fprintf(stderr, "%s\n", verdict.message().c_str()), 1;
}
