// Reading a 12-level file and visiting its images, against the plain loop over the same levels, which parses nothing.
#include <memory>
#include <texstore/files.hpp>

#include "loops.hpp"
#include "suite.hpp"

using namespace texstore;

void add_file_benchmarks(Comparisons& table) {
  constexpr std::size_t repeats = 100;
  const Layout layout = *layout_of(Desc{.format = Format::bc7, .width = 2048, .height = 2048}.with_full_chain());
  const std::vector<std::byte> pixels(layout.size_bytes());
  measure("files/loop", repeats, [desc = PlainDesc{6, 2048, 2048, 1, 1, 12}]() mutable {
    for (std::size_t i = 0; i < repeats; ++i) {
      escape(desc);
      escape(loop_size(desc, workload_blocks[desc.format]));
    }
  });
  for (const auto& [name, container] :
       {std::pair<std::string, Container>("DDS", Container::dds), {"KTX", Container::ktx}, {"KTX2", Container::ktx2}}) {
    const auto bytes = std::make_shared<std::vector<std::byte>>(*written_size(layout, {container}));
    insist(write_texture(layout, pixels, *bytes, {container}).ok(), "the file was not written");
    measure("files/" + name, repeats, [bytes, expected = pixels.size()] {
      for (std::size_t i = 0; i < repeats; ++i) {
        const Result<TextureFile> file = read_texture(*bytes);
        std::uint64_t total = 0;
        for (const Image image : file->layout().images()) {
          benchmark::DoNotOptimize(image.offset);
          total += image.size_bytes;
        }
        if (total != expected) insist(false, "the file's images have another size");
        escape(file);
      }
    });
    table.push_back({"`read_texture` and its images, " + name, "files/" + name, "files/loop", Comparison::Kind::cost});
  }
}
