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
    for (const Departure& departure : departures) {
      if (!departure.excuses(call)) continue;
      ++excused_[departure.summary];
      return false;
    }
    disagree(describe() + ": the model says " + text(call.verdict) + ", the driver " +
             std::string(name_of(call.error)));
    return false;
  }

  template <class Describe>
  void expect(bool same, const Describe& describe) {
    if (!same) disagree(describe());
  }

  void report() const {
    std::printf("%d calls, %d refused, %d of those with just one possible error\n", calls_, refused_, one_error_);
    for (const auto& [rule, count] : rules_) std::printf("  %6d refused: %s\n", count, name_of(rule).data());
    for (const auto& [summary, count] : excused_) std::printf("  %6d excused: %s\n", count, summary.c_str());
    CHECK(disagreements_ == 0);
    CHECK(one_error_ * 4 > refused_ * 3);
    CHECK(calls_ - refused_ > calls_ / 4);
  }

  [[nodiscard]] int calls() const { return calls_; }

 private:
  void disagree(const std::string& what) {
    if (++disagreements_ <= 50) std::printf("DISAGREE %s\n", what.c_str());
  }

  int calls_ = 0;
  int refused_ = 0;
  int one_error_ = 0;
  int disagreements_ = 0;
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
