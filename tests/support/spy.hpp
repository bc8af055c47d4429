#pragma once

#include <utility>

#include "driver.hpp"

namespace test {

/// Wraps the real driver's functions to count calls and live objects, and to make one call fail.
class Spy {
 public:
  Spy() {
    current = this;
    wrapped = functions();
#define WRAP(member, name, result, parameters) wrap<&gl::Functions::member>(wrapped.member, name);
    TEXSTORE_DETAIL_FUNCTIONS(WRAP)
#undef WRAP
    wrapped.get_error = [] {
      current->calls.emplace_back("glGetError");
      if (current->injected == GL_NO_ERROR) return glGetError();
      return current->sticky ? current->injected : std::exchange(current->injected, GL_NO_ERROR);
    };
  }
  Spy(const Spy&) = delete;
  Spy& operator=(const Spy&) = delete;
  ~Spy() { current = nullptr; }

  [[nodiscard]] std::ptrdiff_t count(std::string_view part) const {
    return std::count_if(calls.begin(), calls.end(),
                         [&](std::string_view call) { return call.find(part) != std::string_view::npos; });
  }

  gl::Functions wrapped;
  std::vector<std::string_view> calls;
  std::vector<const void*> pointers;  ///< The client pointers passed to GL.
  int live_objects = 0;
  int fail_in = 0;  ///< The call that many from now does nothing and raises `failure`. Deletions cannot fail.
  std::string_view failed;
  GLenum failure = GL_OUT_OF_MEMORY;
  GLenum injected = GL_NO_ERROR;
  bool sticky = false;

 private:
  static inline Spy* current = nullptr;

  template <auto Member, class R, class... Arguments>
  static void wrap(R (*&slot)(Arguments...), std::string_view function) {
    static std::string_view name;
    name = function;
    if (slot == nullptr) return;
    slot = [](Arguments... arguments) -> R {
      if (!current->admit(name)) return R();
      (current->record(arguments), ...);
      return (functions().*Member)(arguments...);
    };
  }

  bool admit(std::string_view name) {
    calls.push_back(name);
    const bool deletes = name.starts_with("glDelete");
    const bool fails = !deletes && fail_in == 1;
    if (!deletes && fail_in > 0) --fail_in;
    if (fails) {
      failed = name;
      injected = failure;
      return false;
    }
    const bool makes = (name.starts_with("glGen") && !name.starts_with("glGenerate")) || name.starts_with("glCreate") ||
                       name == "glFenceSync";
    live_objects += makes ? 1 : deletes ? -1 : 0;
    return true;
  }

  template <class T>
  void record([[maybe_unused]] T argument) {
    if constexpr (std::is_same_v<T, const void*>) pointers.push_back(argument);
  }
};

}  // namespace test
