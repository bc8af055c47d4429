// Mip-size math against the baseline loop and the peers.
#include <memory>
#include <texstore/batch.hpp>

#include "peers.hpp"
#include "suite.hpp"

using namespace texstore;

namespace {

template <bool Volume>
void baseline(Workload& work) {
  std::uint64_t* size = work.sizes.data();
  for (const PlainDesc& desc : work.plain) *size++ = loop_size<Volume>(desc, workload_blocks[desc.format]);
}

void one_by_one(Workload& work) {
  std::uint64_t* size = work.sizes.data();
  for (const Desc& desc : work.descs) *size++ = size_bytes(desc);
}

void batch(Workload& work) { insist(size_bytes(work.descs, work.sizes).ok(), "the batch was refused"); }

// Both of these let their whole result escape, so that every offset is really stored.
void offset_loop(Workload& work) {
  std::uint64_t* size = work.sizes.data();
  for (const PlainDesc& desc : work.plain) {
    std::uint64_t offsets[16];
    *size++ = walk_levels(desc, workload_blocks[desc.format],
                          [&](std::uint32_t level, std::uint64_t offset) { offsets[level] = offset; });
    benchmark::DoNotOptimize(+offsets);
    benchmark::ClobberMemory();
  }
}

void layouts(Workload& work) {
  std::uint64_t* size = work.sizes.data();
  for (const Desc& desc : work.descs) {
    const Result<Layout> layout = layout_of(desc);
    *size++ = layout->size_bytes();
    benchmark::DoNotOptimize(&layout);
    benchmark::ClobberMemory();
  }
}

/// One workload, and the contestants on it.
class Contest {
 public:
  Contest(Comparisons& table, std::string name, Shape shape, std::size_t count = 65536)
      : table_(table), name_(std::move(name)), work_(std::make_shared<Workload>(shape, count)) {
    const auto reference = shape == Shape::volumes ? baseline<true> : baseline<false>;
    reference(*work_);
    expected_ = work_->sizes;
    enter("baseline", reference);
  }

  void enter(const std::string& contestant, void (*run)(Workload&)) {
    std::fill(work_->sizes.begin(), work_->sizes.end(), 0);
    run(*work_);
    insist(work_->sizes == expected_, contestant + " disagrees with the baseline on " + name_);
    measure(contestant + ", " + name_, expected_.size(), [run, work = work_] { run(*work); });
  }

  void race(const std::string& contestant, void (*run)(Workload&), double target = 0,
            const std::string& reference = "baseline") {
    enter(contestant, run);
    table_.push_back({contestant + ", " + name_, contestant + ", " + name_, reference + ", " + name_,
                      Comparison::Kind::speedup, target});
  }

  void race_layouts() {
    for (std::size_t i = 0; i < expected_.size(); ++i) {
      const Layout layout = *layout_of(work_->descs[i]);
      walk_levels(work_->plain[i], workload_blocks[work_->plain[i].format],
                  [&](std::uint32_t level, std::uint64_t offset) {
                    if (layout.image(static_cast<int>(level)).offset != offset)
                      insist(false, "layout_of disagrees with the loop");
                  });
    }
    enter("offset loop", offset_loop);
    race("layout_of", layouts, 1.5, "offset loop");
  }

  /// No answer, but the memory traffic that any contestant has: read a description, multiply once, store.
  void race_floor() {
    measure("floor, " + name_, expected_.size(), [work = work_] {
      std::uint64_t* size = work->sizes.data();
      for (const Desc& desc : work->descs) *size++ = static_cast<std::uint64_t>(std::int64_t{desc.width} * desc.height);
    });
    table_.push_back({"memory floor, " + name_, "floor, " + name_, "baseline, " + name_});
  }

  void race_validation() {
    const auto run = [work = work_, profile = profiles::gl46.with(Extension::ext_texture_compression_s3tc)
                                                  .with(Extension::khr_texture_compression_astc_ldr)]() mutable {
      benchmark::DoNotOptimize(&profile);  // as one that was read from a driver
      benchmark::ClobberMemory();
      std::uint64_t* accepted = work->sizes.data();
      for (const Desc& desc : work->descs) *accepted++ = validate(desc, profile).ok() ? 1 : 0;
    };
    auto trial = run;
    trial();
    insist(std::count(work_->sizes.begin(), work_->sizes.end(), 0) == 0, "validate refuses a valid description");
    measure("validate, " + name_, expected_.size(), run);
    table_.push_back({"validate, " + name_, "validate, " + name_, "baseline, " + name_, Comparison::Kind::speedup, 1});
  }

 private:
  Comparisons& table_;
  std::string name_;
  std::shared_ptr<Workload> work_;
  std::vector<std::uint64_t> expected_;
};

}  // namespace

void add_size_benchmarks(Comparisons& table) {
  for (const auto& [name, shape] : {std::pair("powers of two", Shape::powers_of_two), {"any size", Shape::any_size}}) {
    Contest contest(table, name, shape);
    contest.race("size_bytes", one_by_one, 4);
    contest.race("batch", batch, 8);
#ifdef TEXSTORE_DETAIL_AVX2
    if (detail::avx2::available()) {
      contest.race(
          "batch held to AVX2",
          [](Workload& work) { detail::avx2::size_groups(work.descs.data(), work.sizes.data(), work.descs.size()); },
          8);
    }
#endif
    contest.race_floor();
    contest.race_layouts();
    contest.race_validation();
#ifdef TEXSTORE_BENCH_VULKAN
    contest.race("Vulkan-Hpp loop", vulkan_sizes);
#endif
#ifdef TEXSTORE_BENCH_OGRE
    contest.race("Ogre", ogre_sizes);
#endif
  }
  for (const auto& [name, shape] : {std::pair("arrays", Shape::arrays),
                                    {"cubes", Shape::cubes},
                                    {"volumes", Shape::volumes},
                                    {"partial chains", Shape::partial_chains}}) {
    Contest contest(table, name, shape);
    contest.race("size_bytes", one_by_one);
    contest.race("batch", batch);
  }
  Contest tenfold(table, "ten times the count", Shape::any_size, 655360);
  for (const auto& [name, run] :
       {std::pair<std::string, void (*)(Workload&)>("size_bytes", one_by_one), {"batch", batch}}) {
    tenfold.enter(name, run);
    table.push_back({name + ", each of ten times as many", name + ", ten times the count", name + ", any size",
                     Comparison::Kind::cost});
  }
}
