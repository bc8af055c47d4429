#pragma once

#include <map>

#include "departures.hpp"

namespace test {

/// Compares what the driver did with what the model predicted, and keeps count.
class Ledger {
 public:
  /// Takes the driver's error for the call just made. True if both agree, so that their states can be compared.
  template <class Describe>
  bool settle(Case call, const Describe& describe) {
    call.error = driver_error();
    ++calls_;
    if (!call.verdict) {
      ++refused_;
      const int errors = static_cast<int>(call.verdict.allows(GlError::invalid_enum)) +
                         static_cast<int>(call.verdict.allows(GlError::invalid_value)) +
                         static_cast<int>(call.verdict.allows(GlError::invalid_operation));
      one_error_ += errors == 1 ? 1 : 0;
      ++rules_[call.verdict.rule()];
    }
    if (call.verdict.allows(call.error)) return true;
    for (const Departure& departure : departures()) {
      if (!departure.excuses(call)) continue;
      ++excused_[departure.summary];
      return false;
    }
    const std::string kind = std::string(name_of(call.verdict.rule())) + ", the driver " + name_of(call.error).data();
    disagree(kind, describe() + ": " + text(call.verdict));
    return false;
  }

  template <class Describe>
  void expect(bool same, const Describe& describe) {
    if (!same) disagree("state", describe());
  }

  void report() const {
    std::printf("%d calls, %d refused, %d of those with just one possible error\n", calls_, refused_, one_error_);
    for (const auto& [rule, count] : rules_) std::printf("  %6d refused: %s\n", count, name_of(rule).data());
    for (const auto& [summary, count] : excused_) std::printf("  %6d excused: %s\n", count, summary.c_str());
    for (const auto& [kind, count] : disagreements_) FAIL_CHECK(count, " disagreements: ", kind);
    CHECK(one_error_ * 4 > refused_ * 3);
    CHECK(calls_ - refused_ > calls_ / 4);
  }

  [[nodiscard]] int calls() const { return calls_; }

 private:
  void disagree(const std::string& kind, const std::string& what) {
    if (++disagreements_[kind] <= 6) std::printf("DISAGREE (%s) %s\n", kind.c_str(), what.c_str());
  }

  int calls_ = 0;
  int refused_ = 0;
  int one_error_ = 0;
  std::map<std::string, int> disagreements_;
  std::map<Rule, int> rules_;
  std::map<std::string, int> excused_;
};

template <class... Parts>
std::string words(const Parts&... parts) {
  std::ostringstream out;
  ((out << parts << ' '), ...);
  return out.str();
}

}  // namespace test
