// Writes files for other programs to read: write_samples FOLDER. Byte i of each texture's tight pixels is i * 7 % 251.
#include <filesystem>
#include <fstream>
#include <string>
#include <texstore/files.hpp>
#include <vector>

using namespace texstore;

namespace {

bool write(const std::filesystem::path& path, const Layout& layout, const WriteOptions& options) {
  std::vector<std::byte> pixels(layout.size_bytes());
  for (std::size_t i = 0; i < pixels.size(); ++i) pixels[i] = static_cast<std::byte>(i * 7 % 251);
  std::vector<std::byte> file(written_size(layout, options).value_or(0));
  return write_texture(layout, pixels, file, options) &&
         std::ofstream(path, std::ios::binary)
             .write(reinterpret_cast<const char*>(file.data()), std::ssize(file))
             .flush();
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const std::filesystem::path folder = argv[1];
  std::filesystem::create_directories(folder);
  bool ok = true;
  for (const Format format : all_formats()) {
    const bool volume = info(format).block.depth > 1;
    const Layout layout =
        *layout_of(Desc{volume ? Target::texture_3d : Target::texture_2d, format, 20, 12}.with_full_chain());
    for (const auto& [container, extension] : {std::pair(Container::ktx2, ".ktx2"), {Container::dds, ".dds"}}) {
      if (written_size(layout, {container}))
        ok = write(folder / (std::string(info(format).short_name) + extension), layout, {container}) && ok;
    }
  }
  const Layout cubes = *layout_of({Target::cube_map_array, Format::rgb8, 5, 5, 1, 2, 3});
  const Metadata metadata = {{Channel::blue, Channel::green, Channel::red, Channel::one}, {}, true};
  const KeyValue pairs[] = {{"KTXwriter", std::as_bytes(std::span("samples"))}};
  ok = write(folder / "cubes.ktx2", cubes, {Container::ktx2, metadata, pairs}) && ok;
  const Layout bgra =
      *layout_of({.format = Format::rgba8, .width = 20, .height = 12}, {.transfer = from_dxgi(87)->transfer});
  return write(folder / "bgra_order.dds", bgra, {Container::dds}) && ok ? 0 : 1;
}
