// The manual's loaders for GLFW and SDL2, word for word, each in a hidden window.
#define SDL_MAIN_HANDLED
#include <SDL2/SDL.h>

#include "tests/drivers/round_trip.hpp"
//
#include "load_glfw.inc"
#include "load_sdl.inc"

using namespace test;

TEST_CASE("the manual's GLFW loader works") {
  REQUIRE(glfwInit() == GLFW_TRUE);
  glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
  GLFWwindow* window = glfwCreateWindow(4, 4, "texstore", nullptr, nullptr);
  REQUIRE(window != nullptr);
  glfwMakeContextCurrent(window);
  check_round_trip(load_glfw());
  glfwTerminate();
}

TEST_CASE("the manual's SDL2 loader works") {
  REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
  SDL_Window* window = SDL_CreateWindow("texstore", 0, 0, 4, 4, SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN);
  SDL_GLContext context = SDL_GL_CreateContext(window);
  REQUIRE(context != nullptr);
  check_round_trip(load_sdl());
  SDL_GL_DeleteContext(context);
  SDL_Quit();
}
