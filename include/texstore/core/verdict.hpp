#pragma once

#include <cstdint>

#include "hints.hpp"
#include "message.hpp"
#include "rule.hpp"

namespace texstore {

namespace detail {
TEXSTORE_DETAIL_COLD constexpr void note(Verdict& verdict, Rule rule, Fact a = {}, Fact b = {}, Fact c = {},
                                         Fact d = {}, Fact e = {});
constexpr Verdict with_error(Verdict verdict, GlError error);
}  // namespace detail

/// True when a request is accepted; otherwise the rule that it breaks, GL's error and the numbers.
class [[nodiscard]] Verdict {
 public:
  /// Accepted.
  constexpr Verdict() noexcept {}  // not `= default`, with which `Verdict{}` would be cleared before it is filled

  [[nodiscard]] constexpr bool ok() const { return rule_ == Rule::none; }
  constexpr explicit operator bool() const { return ok(); }

  /// The first broken rule.
  [[nodiscard]] constexpr Rule rule() const { return rule_; }

  /// The error of the first broken rule; `none` also for a failure that is not GL's.
  [[nodiscard]] constexpr GlError gl_error() const { return error_; }

  /// Whether a driver may answer so: with the error of any broken rule, or with `none` when no rule is broken.
  [[nodiscard]] constexpr bool allows(GlError error) const {
    return error == GlError::none ? ok() : (allowed_ & bit_of(error)) != 0;
  }

  /// Such as "GL_INVALID_OPERATION: levels is 5, but 8x8 has at most 4".
  [[nodiscard]] constexpr Message message() const {
    Message message;
    if (error_ != GlError::none) {
      message.put_fact(name_of(error_).data());
      message.put_fact(": ");
    }
    const detail::Fact* fact = facts_;
    for (const char* c = detail::row_of(rule_).text; *c != '\0'; ++c) {
      if (*c == '{') {
        message.put_fact(*fact++);
      } else if (*c != '}') {
        message.put(*c);
      }
    }
    return message;
  }

 private:
  using Fact = detail::Fact;
  friend constexpr void detail::note(Verdict&, Rule, Fact, Fact, Fact, Fact, Fact);
  friend constexpr Verdict detail::with_error(Verdict, GlError);

  static constexpr std::uint16_t bit_of(GlError error) {
    const std::uint32_t index = static_cast<std::uint32_t>(error) - static_cast<std::uint32_t>(GlError::invalid_enum);
    return static_cast<std::uint16_t>(index < 16 ? 1U << index : 0U);
  }

  Rule rule_ = Rule::none;
  std::uint16_t allowed_ = 0;
  GlError error_ = GlError::none;
  Fact facts_[5] = {};
};

namespace detail {

/// Adds a broken rule to a verdict. The first one gives the message.
constexpr void note(Verdict& verdict, Rule rule, Fact a, Fact b, Fact c, Fact d, Fact e) {
  const GlError error = row_of(rule).error;
  verdict.allowed_ |= Verdict::bit_of(error);
  if (!verdict.ok()) return;
  verdict.rule_ = rule;
  verdict.error_ = error;
  verdict.facts_[0] = a;
  verdict.facts_[1] = b;
  verdict.facts_[2] = c;
  verdict.facts_[3] = d;
  verdict.facts_[4] = e;
}

constexpr Verdict refuse(Rule rule, Fact a = {}, Fact b = {}, Fact c = {}, Fact d = {}, Fact e = {}) {
  Verdict verdict;
  note(verdict, rule, a, b, c, d, e);
  return verdict;
}

/// For the rule whose error only the driver knows.
constexpr Verdict with_error(Verdict verdict, GlError error) {
  verdict.error_ = error;
  verdict.allowed_ = Verdict::bit_of(error);
  return verdict;
}

}  // namespace detail
}  // namespace texstore

// Leaves the calling function with the verdict of a step that failed.
#define TEXSTORE_DETAIL_TRY(...)                                                                         \
  do {                                                                                                   \
    if (const ::texstore::Verdict step_verdict = (__VA_ARGS__); !step_verdict.ok()) return step_verdict; \
  } while (false)
