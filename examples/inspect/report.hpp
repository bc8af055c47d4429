#pragma once

#include <iomanip>
#include <iostream>
#include <texstore/files.hpp>

#include "text.hpp"

inline void print_file(const texstore::TextureFile& file) {
  using namespace texstore;
  constexpr const char* containers[] = {"KTX", "KTX2", "DDS"};
  constexpr const char* encodings[] = {"", ", big-endian", ", Zstandard (offsets are those of the decoded pixels)",
                                       ", zlib (offsets are those of the decoded pixels)"};
  const Metadata& metadata = file.metadata();
  std::cout << "  " << containers[static_cast<int>(file.container())] << encodings[static_cast<int>(file.encoding())];
  if (metadata.swizzle != Swizzle{}) {
    std::cout << ", swizzle ";
    for (const Channel channel :
         {metadata.swizzle.red, metadata.swizzle.green, metadata.swizzle.blue, metadata.swizzle.alpha}) {
      const auto value = static_cast<unsigned>(channel);
      std::cout << (channel <= Channel::one ? "01"[value] : "rgba"[value - static_cast<unsigned>(Channel::red)]);
    }
  }
  std::cout << (metadata.orientation.y_up ? ", bottom row first" : "")
            << (metadata.premultiplied_alpha ? ", premultiplied alpha" : "")
            << (metadata.generate_mipmaps ? ", asks for generated mipmaps" : "") << '\n';
  for (const KeyValue pair : file.key_values()) {
    std::string_view value(reinterpret_cast<const char*>(pair.value.data()), pair.value.size());
    if (value.ends_with('\0')) value.remove_suffix(1);
    std::cout << "  " << printable(pair.key) << " = " << printable(value.substr(0, 80))
              << (value.size() > 80 ? "..." : "") << '\n';
  }
}

inline void print_levels(const texstore::Layout& layout) {
  using std::setw;
  const texstore::Desc& desc = layout.desc();
  std::cout << "  " << summary(desc) << "; " << layout.byte_range().size_bytes << " bytes\n\n"
            << "  level" << setw(18) << "size" << setw(14) << "offset" << setw(14) << "image bytes" << setw(12)
            << "row pitch" << '\n';
  for (int level = 0; level < desc.levels; ++level) {
    const texstore::Image image = layout.image(level);
    std::cout << setw(7) << level << ' ' << setw(17) << size_text(desc, level) << ' ' << setw(13) << image.offset << ' '
              << setw(13) << image.size_bytes << ' ' << setw(11) << image.row_pitch << '\n';
  }
}

/// The verdict on allocating the texture and on uploading it in this layout.
inline texstore::Verdict verdict_on(const texstore::Layout& layout, const texstore::Profile& profile) {
  const texstore::Verdict verdict = validate(layout.desc(), profile);
  return verdict ? validate(layout.desc().format, layout.transfer(), profile) : verdict;
}

inline void print_verdicts(const texstore::Layout& layout) {
  using namespace texstore::profiles;
  const std::pair<const char*, texstore::Profile> named[] = {
      {"gl33", gl33}, {"gl40", gl40}, {"gl41", gl41},     {"gl42", gl42},     {"gl43", gl43},     {"gl44", gl44},
      {"gl45", gl45}, {"gl46", gl46}, {"gles30", gles30}, {"gles31", gles31}, {"gles32", gles32}, {"webgl2", webgl2}};
  std::cout << '\n';
  for (const auto& [name, profile] : named)
    std::cout << "  " << std::left << std::setw(8) << name << std::right << verdict_on(layout, profile).message().view()
              << '\n';
}
