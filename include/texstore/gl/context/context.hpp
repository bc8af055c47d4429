#pragma once

#include <cstddef>
#include <cstdint>

#include "../../core/arithmetic.hpp"
#include "../../rules/profile.hpp"
#include "../functions.hpp"
#include "../options.hpp"
#include "shared.hpp"

namespace texstore::detail {

/// A set of errors is a mask of these. A vendor's own error counts as GL_INVALID_OPERATION.
constexpr std::uint32_t error_bit(GlError error) {
  const std::uint32_t index = static_cast<std::uint32_t>(error) - static_cast<std::uint32_t>(GlError::invalid_enum);
  return 1U << (index < 32 ? index : 2);
}

constexpr GlError first_error(std::uint32_t errors) {
  const auto lowest = static_cast<std::uint32_t>(bit_count(errors & (0 - errors)));
  return errors == 0 ? GlError::none : GlError{static_cast<std::uint32_t>(GlError::invalid_enum) + lowest - 1};
}

/// What an allocator, its textures and its streams have in common. It lives as long as the last of them.
struct Context {
  gl::Functions gl;
  Profile profile;      // what may be used
  Profile live;         // what the driver has, and so which of the program's state it obeys
  gl::Options options;  // the path is never `automatic` here
  gl::Usage usage;
  std::uint32_t pending_errors = 0;  // the program's
  bool abandoned = false;
  bool lost = false;  // GL need report that only once
  std::size_t owners = 0;

  [[nodiscard]] bool direct() const { return options.path == gl::Path::direct_state; }
  [[nodiscard]] bool has(Feature feature) const { return detail::has(profile, feature); }
  [[nodiscard]] bool driver_has(Feature feature) const { return detail::has(live, feature); }
};

inline Verdict check_usable(const Context* context, const char* object) {
  if (context == nullptr) return refuse(Rule::unusable_object, object, "is empty or was moved from");
  return context->abandoned ? refuse(Rule::unusable_object, object, "belongs to an abandoned context") : Verdict{};
}

}  // namespace texstore::detail
