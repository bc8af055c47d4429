#pragma once

#include <memory>

#include "loops.hpp"
#include "suite.hpp"

/// One workload, and the contestants on it. Each leaves its answers in `sizes`.
class Contest {
 public:
  Contest(Comparisons& table, const std::string& topic, const std::string& label, Shape shape,
          std::size_t count = 65536)
      : table_(table),
        prefix_(topic + "/" + label + "/"),
        label_(label),
        work_(std::make_shared<Workload>(shape, count)) {}

  [[nodiscard]] Workload& work() const { return *work_; }

  /// The loop that later contestants must agree with, and are timed against.
  template <class Run>
  void set_reference(const std::string& name, const Run& run) {
    run(*work_);
    expected_ = work_->sizes;
    reference_ = time(name, run);
  }

  template <class Run>
  void race(const std::string& name, const Run& run, double target = 0) {
    std::fill(work_->sizes.begin(), work_->sizes.end(), 0);
    run(*work_);
    insist(work_->sizes == expected_, prefix_ + name + " disagrees with the loop");
    pace(name, run, target);
  }

  /// For a contestant that answers another question.
  template <class Run>
  void pace(const std::string& name, const Run& run, double target = 0) {
    table_.push_back({label_, time(name, run), reference_, Comparison::Kind::speedup, target, "", "", name});
  }

 private:
  template <class Run>
  std::string time(const std::string& name, const Run& run) {
    measure(prefix_ + name, work_->sizes.size(), [run, work = work_] { run(*work); });
    return prefix_ + name;
  }

  Comparisons& table_;
  std::string prefix_;
  std::string label_;
  std::string reference_;
  std::shared_ptr<Workload> work_;
  std::vector<std::uint64_t> expected_;
};

/// Calls `enter.operator()<Shape>(label)` for each row of the tables.
template <class Enter>
void for_every_shape(const Enter& enter) {
  enter.template operator()<Shape::flat>("2D");
  enter.template operator()<Shape::arrays>("Arrays");
  enter.template operator()<Shape::cubes>("Cubes");
  enter.template operator()<Shape::volumes>("Volumes");
  enter.template operator()<Shape::mixed>("Mixed");
  enter.template operator()<Shape::huge>("Sides past 16,384");
  enter.template operator()<Shape::pvrtc1>("PVRTC1");
  enter.template operator()<Shape::astc_3d>("3D ASTC");
}

/// The rare shapes have only to keep up with the loop.
constexpr double target_for(Shape shape, double ordinary) { return shape <= Shape::mixed ? ordinary : 1; }
