// Finding, walking and copying the images of layouts that already exist.
#include <cstring>
#include <memory>

#include "loops.hpp"
#include "suite.hpp"

using namespace texstore;

namespace {

/// What a program might keep instead of a Layout: each level's offset, and the rest by division.
struct Offsets {
  PlainDesc desc;
  std::uint32_t faces;
  BlockSize block;
  std::uint64_t of_level[32];

  [[nodiscard]] Image image(ImageIndex at) const {
    const auto side = [&](std::uint32_t texels) { return std::max(1U, texels >> at.level); };
    const Sides sides = {side(desc.width), side(desc.height), side(desc.depth)};
    const std::uint64_t row_pitch = blocks_along<Shape::mixed>(sides.width, block.width) * block.bytes;
    const std::uint64_t slice_pitch = row_pitch * blocks_along<Shape::mixed>(sides.height, block.height);
    const std::uint64_t size = slice_pitch * blocks_along<Shape::mixed>(sides.depth, block.depth);
    const std::uint64_t before = static_cast<std::uint32_t>(at.layer) * faces + static_cast<std::uint32_t>(at.face);
    const Extent extent = {static_cast<int>(sides.width), static_cast<int>(sides.height),
                           static_cast<int>(sides.depth)};
    return {at, extent, of_level[at.level] + before * size, size, row_pitch, slice_pitch};
  }

  template <class Visit>
  void walk(const Visit& visit) const {
    for (std::uint32_t level = 0; level < desc.levels; ++level) {
      Image at = image({static_cast<int>(level)});
      for (std::uint32_t i = 0; i < desc.images; ++i, at.offset += at.size_bytes) visit(at);
    }
  }
};

std::uint64_t digest(const Image& image) { return image.offset + image.size_bytes + image.row_pitch; }

struct Textures {
  explicit Textures(Shape shape) {
    const Workload work(shape, 64);
    for (std::size_t i = 0; i < work.descs.size(); ++i) {
      const Layout& layout = layouts.emplace_back(*layout_of(work.descs[i]));
      Offsets& plain = offsets.emplace_back(Offsets{work.plain[i],
                                                    static_cast<std::uint32_t>(info(layout.desc().target).faces),
                                                    workload_blocks[work.plain[i].format],
                                                    {}});
      loop_offsets<Shape::mixed, Style::tight>(plain.desc, plain.block, {}, plain.of_level);
      for (const Image image : layout.images()) queries.emplace_back(i, image.index);
    }
    std::shuffle(queries.begin(), queries.end(), std::mt19937(1));
  }

  std::vector<Layout> layouts;
  std::vector<Offsets> offsets;
  std::vector<std::pair<std::size_t, ImageIndex>> queries;  // every image, in random order
};

/// `run` returns the digest of every image, from one kind of layout or the other.
template <class Run>
void compare(Comparisons& table, const std::string& label, Shape shape, const Run& run) {
  const auto textures = std::make_shared<const Textures>(shape);
  insist(run(*textures, textures->layouts) == run(*textures, textures->offsets),
         label + " disagrees with the divisions");
  const std::string name = "images/" + label;
  measure(name, textures->queries.size(), [=] { escape(run(*textures, textures->layouts)); });
  measure(name + ", by division", textures->queries.size(), [=] { escape(run(*textures, textures->offsets)); });
  table.push_back({label, name, name + ", by division", Comparison::Kind::cost});
}

void add_copy(Comparisons& table, const std::string& label, const Desc& desc, const Packing& packing) {
  const Layout from = *layout_of(desc.with_full_chain());
  const Layout to = *layout_of(from.desc(), packing);
  const auto source = std::make_shared<std::vector<std::byte>>(from.size_bytes(), std::byte{1});
  const auto destination = std::make_shared<std::vector<std::byte>>(to.size_bytes());
  const std::string name = "images/" + label;
  measure(name, 1, [=] { insist(copy_pixels(from, *source, to, *destination).ok(), "a copy was refused"); });
  measure(name + ", memcpy", 1, [=] { std::memcpy(destination->data(), source->data(), source->size()); });
  table.push_back({"`copy_pixels`, " + label, name, name + ", memcpy", Comparison::Kind::cost});
}

}  // namespace

void add_image_benchmarks(Comparisons& table) {
  const auto look_up = [](const Textures& textures, const auto& layouts) {
    std::uint64_t sum = 0;
    for (const auto& [texture, index] : textures.queries) sum += digest(layouts[texture].image(index));
    return sum;
  };
  const auto walk = []<class T>(const Textures&, const std::vector<T>& layouts) {
    std::uint64_t sum = 0;
    const auto visit = [&](const Image& image) { benchmark::DoNotOptimize(sum += digest(image)); };
    for (const T& layout : layouts) {
      if constexpr (std::is_same_v<T, Layout>) {
        for (const Image image : layout.images()) visit(image);
      } else {
        layout.walk(visit);
      }
    }
    return sum;
  };
  compare(table, "`Layout::image`, mixed", Shape::mixed, look_up);
  compare(table, "`Layout::image`, sides past 16,384", Shape::huge, look_up);
  compare(table, "Walking `images()`, arrays", Shape::arrays, walk);
  compare(table, "Walking `images()`, 2D", Shape::flat, walk);
  add_copy(table, "a 2048x2048 chain", {Target::texture_2d, Format::rgba8, 2048, 2048}, {});
  add_copy(table, "padding the rows of 1000x1000 RGB8", {Target::texture_2d, Format::rgb8, 1000, 1000},
           {.row_alignment = 256});
  add_copy(table, "reordering 64 BC1 cubes of 32x32", {Target::cube_map_array, Format::bc1_rgb, 32, 32, 1, 64},
           {Order::layer_major});
}
