// Runs every benchmark, interleaved, and ends with a table of ratios between medians.
#include <algorithm>
#include <map>

#include "suite.hpp"

namespace {

/// Keeps each repetition's time per item.
class Collector : public benchmark::ConsoleReporter {
 public:
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type == Run::RT_Iteration)
        times_[run.run_name.function_name].push_back(run.GetAdjustedRealTime() / run.counters.at("items"));
    }
  }

  /// 0 for a benchmark that did not run.
  double median(const std::string& name) {
    std::vector<double>& times = times_[name];
    std::sort(times.begin(), times.end());
    return times.empty() ? 0 : times[times.size() / 2];
  }

 private:
  std::map<std::string, std::vector<double>> times_;
};

std::string duration(double nanoseconds) {
  const int unit = nanoseconds >= 1e6 ? 2 : nanoseconds >= 1e3 ? 1 : 0;
  char text[32];
  std::snprintf(text, sizeof text, "%.1f %cs", nanoseconds / (unit == 2 ? 1e6 : unit == 1 ? 1e3 : 1), "num"[unit]);
  return text;
}

void print(const Comparisons& table, Collector& times) {
  std::printf("\n%-40s %10s %10s  %-16s %s\n", "", "time", "reference", "ratio", "target");
  for (const Comparison& row : table) {
    const double subject = times.median(row.subject) - times.median(row.minus);
    const double reference = times.median(row.reference);
    if (subject <= 0 || reference <= 0) continue;
    const bool speedup = row.kind == Comparison::Kind::speedup;
    const double ratio = speedup ? reference / subject : subject / reference;
    std::printf("%-40s %10s %10s  %5.2fx %-9s", row.label.c_str(), duration(subject).c_str(),
                duration(reference).c_str(), ratio, speedup ? "as fast" : "the time");
    if (row.target != 0)
      std::printf(" %.2fx %s", row.target, (speedup ? ratio >= row.target : ratio <= row.target) ? "met" : "MISSED");
    std::printf(" %s\n", row.remark.c_str());
  }
}

}  // namespace

int main(int argc, char** argv) {
  // The caller's own flags come later, and so win.
  std::string defaults[] = {"--benchmark_repetitions=15", "--benchmark_enable_random_interleaving=true",
                            "--benchmark_min_time=0.05"};
  std::vector<char*> arguments = {argv[0], defaults[0].data(), defaults[1].data(), defaults[2].data()};
  arguments.insert(arguments.end(), argv + 1, argv + argc);
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return EXIT_FAILURE;

  std::printf("Built by %s\n", TEXSTORE_BENCH_BUILD);
  Comparisons table;
  add_size_benchmarks(table);
  add_lookup_benchmarks(table);
  add_compile_benchmarks(table);
#ifdef TEXSTORE_BENCH_GL
  add_upload_benchmarks(table);
#endif
  Collector times;
  benchmark::RunSpecifiedBenchmarks(&times);
  print(table, times);
}
