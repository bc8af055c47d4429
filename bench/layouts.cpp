// layout_of against the plain loop that also stores each offset. Both learn the packing only at run time, and both let
// their whole result escape.
#include <array>

#include "contest.hpp"

using namespace texstore;

namespace {

using Packings = std::array<Packing, std::size(workload_formats)>;

/// For the uncompressed formats: not their own, but as many bytes.
constexpr Transfer other_transfers[] = {{detail::gl_bgra, detail::gl_unsigned_byte},
                                        {detail::gl_red, detail::gl_byte},
                                        {detail::gl_rgba, detail::gl_unsigned_short},
                                        {detail::gl_bgr, detail::gl_unsigned_byte}};

auto layouts(const Packings& packings) {
  return [packings](Workload& work) {
    std::uint64_t* size = work.sizes.data();
    const std::uint8_t* format = work.formats.data();
    for (const Desc& desc : work.descs) {
      const Result<Layout> layout = layout_of(desc, packings[*format++]);
      *size++ = layout->size_bytes();
      escape(layout);
    }
  };
}

template <Shape S, Style P>
Packings race(Contest& contest, const std::string& name, double target) {
  Packings packings;
  for (std::size_t i = 0; i < packings.size(); ++i) packings[i] = packing_for(P, workload_blocks[i]);
  const auto loop = [packings](const PlainDesc& desc, std::uint64_t* offsets) {
    return loop_offsets<S, P>(desc, workload_blocks[desc.format], packings[desc.format], offsets);
  };
  const Workload& sample = contest.work();
  for (std::size_t i = 0; i < 1000; ++i) {
    std::uint64_t offsets[32] = {};
    loop(sample.plain[i], offsets);
    const Layout layout = *layout_of(sample.descs[i], packings[sample.plain[i].format]);
    for (int level = 0; level < layout.desc().levels; ++level) {
      insist(layout.image(level).offset == offsets[level], "an offset differs from the loop's");
    }
  }
  contest.set_reference(name + ", loop", [loop](Workload& work) {
    std::uint64_t* size = work.sizes.data();
    for (const PlainDesc& desc : work.plain) {
      std::uint64_t offsets[32];
      *size++ = loop(desc, offsets);
      escape(offsets);
    }
  });
  contest.race(name, layouts(packings), target);
  return packings;
}

}  // namespace

void add_layout_benchmarks(Comparisons& table) {
  for_every_shape([&]<Shape S>(const char* label) {
    Contest contest(table, "layouts", label, S);
    Packings packings = race<S, Style::tight>(contest, "Tight", target_for(S, 1.5));
    if (S <= Shape::huge) {
      for (std::size_t i = 0; i < std::size(other_transfers); ++i) packings[i].transfer = other_transfers[i];
      contest.race("With a transfer", layouts(packings), 1);
    }
    race<S, Style::layer_major>(contest, "Layer-major", target_for(S, 1.5));
    race<S, Style::padded>(contest, "Rows of 256", target_for(S, 1.2));
    race<S, Style::odd>(contest, "Rows of 12", 1);
    race<S, Style::staging>(contest, "Images of 16", target_for(S, 1.2));
    race<S, Style::ktx2>(contest, "KTX2", target_for(S, 1.2));
    race<S, Style::direct3d>(contest, "Direct3D 12", target_for(S, 1.2));
  });
}
