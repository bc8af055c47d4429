// The tables against the other parties' own definitions: gl.xml, and the Vulkan and DirectX headers, read as text.
#include <regex>

#include "tests/support/check.hpp"
#include "tests/support/data.hpp"

#include <texstore/gl.hpp>

using namespace test;

namespace {

/// Every line's first match, as name and number.
std::map<std::string, std::uint32_t> constants(const std::string& path, const char* hint, const char* pattern,
                                               std::size_t name, std::size_t number) {
  std::map<std::string, std::uint32_t> found;
  const std::regex expression(pattern);
  std::istringstream lines(read_text(path));
  std::smatch match;
  for (std::string line; std::getline(lines, line);) {
    if (line.find(hint) != std::string::npos && std::regex_search(line, match, expression)) {
      found[match[name]] = static_cast<std::uint32_t>(std::stoull(match[number], nullptr, 0));
    }
  }
  REQUIRE(found.size() > 100);
  return found;
}

const std::map<std::string, std::uint32_t>& gl_enums() {
  static const auto enums =
      constants(TEXSTORE_GL_XML, "<enum value", "value=\"(0x[0-9A-Fa-f]+)\".*? name=\"(\\w+)\"", 2, 1);
  return enums;
}

/// The channels of a transfer from the lowest bit up, as in "R8G8B8A8", with X for one that the format drops.
std::vector<std::string> channels_of(ClientFormat client) {
  const FormatInfo& format = info(client.format);
  const Transfer transfer = client.transfer == Transfer{} ? format.transfer : client.transfer;
  const detail::PixelFormat& pixels = detail::pixel_format(transfer.format);
  const detail::PixelType& type = detail::pixel_type(transfer.type);
  std::vector<std::string> channels;
  for (int i = 0; i < pixels.components; ++i) {
    const bool dropped = pixels.channels[i] == 'a' && format.bits.alpha == 0;
    const char letter = dropped ? 'X' : static_cast<char>(std::toupper(pixels.channels[i]));
    channels.push_back(letter + std::to_string(type.components != 0 ? type.bits[i] : 8 * type.bytes));
  }
  if (type.components != 0 && !type.reversed) std::reverse(channels.begin(), channels.end());
  if (format.bits.shared != 0) channels.emplace_back("E5");
  return channels;
}

std::string joined(const std::vector<std::string>& parts) {
  std::string text;
  for (const std::string& part : parts) text += part;
  return text;
}

std::string upper(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = static_cast<char>(std::toupper(c));
  return result;
}

std::string numeric(const FormatInfo& format) {
  constexpr const char* names[] = {"", "UNORM", "SNORM", "UFLOAT", "SFLOAT", "UINT", "SINT"};
  return format.srgb ? "SRGB" : names[static_cast<int>(format.component_type)];
}

/// Vulkan's name for a compressed format, by its naming rules.
std::string vulkan_block_name(const FormatInfo& format) {
  std::string stem = std::regex_replace(upper(format.short_name), std::regex("_(SRGB|SNORM|UFLOAT|SFLOAT)$"), "");
  for (const auto& [from, to] : std::map<std::string, std::string>{{"RGB8_A1$", "R8G8B8A1"},
                                                                   {"RGB8$", "R8G8B8"},
                                                                   {"RGBA8$", "R8G8B8A8"},
                                                                   {"RG11", "R11G11"},
                                                                   {"1_RGBA_(.BPP)", "1_$1"},
                                                                   {"X", "x"}}) {
    stem = std::regex_replace(stem, std::regex(from), to);
  }
  return stem + "_" + numeric(format) + "_BLOCK" + (stem.starts_with("PVRTC") ? "_IMG" : "");
}

}  // namespace

TEST_CASE("every format, target, pixel format and type has gl.xml's name and value") {
  for (const Format format : all_formats())
    CHECK(gl_enums().at(std::string(info(format).name)) == static_cast<std::uint32_t>(format));
  for (const auto& row : detail::unsized_formats) CHECK(gl_enums().at(row.name) == row.value);
  for (const auto& row : detail::pixel_formats) CHECK(gl_enums().at(row.name) == row.value);
  for (const auto& row : detail::pixel_types) CHECK(gl_enums().at(row.name) == row.value);
  for (const auto& row : detail::target_rows) {
    const std::string name(row.info.name);
    CHECK(gl_enums().at(name) == static_cast<std::uint32_t>(row.target));
    CHECK(gl_enums().at("GL_PROXY_" + name.substr(3)) == row.proxy);
    CHECK(gl_enums().at("GL_TEXTURE_BINDING_" + name.substr(11)) == row.binding);
  }
}

TEST_CASE("every named GL number in the headers is gl.xml's") {
  const std::regex definition("uint32_t (?:gl_)?(\\w+?)_? = (0x[0-9A-F]+);");
  int checked = 0;
  for (const char* room : {"format", "gl/context"}) {
    const std::string text =
        read_text(TEXSTORE_SOURCE_DIR "/include/texstore/" + std::string(room) + "/enumerants.hpp");
    for (std::sregex_iterator at(text.begin(), text.end(), definition), end; at != end; ++at, ++checked) {
      CHECK(gl_enums().at("GL_" + upper((*at)[1].str())) == std::stoul((*at)[2], nullptr, 0));
    }
  }
  CHECK(checked > 100);
}

TEST_CASE("every extension and function is in gl.xml") {
  const std::string registry = read_text(TEXSTORE_GL_XML);
  // These have a specification but no entry; the last one's is newer than Debian's copy.
  const std::string_view unlisted[] = {"GL_EXT_compressed_ETC1_RGB8_sub_texture", "GL_NV_packed_float",
                                       "GL_NV_texture_compression_s3tc", "GL_QCOM_render_sRGB_R8_RG8"};
  for (const auto& row : detail::extension_rows) {
    const std::string name = row.gl_name;
    if (name.empty() || std::find(std::begin(unlisted), std::end(unlisted), name) != std::end(unlisted)) continue;
    CHECK_MESSAGE(registry.find("<extension name=\"" + name + "\"") != std::string::npos, name);
  }
  static_cast<void>(gl::load([&](const char* name) {
    CHECK_MESSAGE(registry.find("<name>" + std::string(name) + "</name></proto>") != std::string::npos, name);
    return nullptr;
  }));
}

TEST_CASE("every VkFormat with a GL twin has the name that its bytes spell") {
  int mapped = 0;
  for (const auto& [vk_name, number] :
       constants(TEXSTORE_VULKAN_HEADER, "VK_FORMAT_", "^ +VK_FORMAT_(\\w+) = (\\d+),", 1, 2)) {
    const Result<ClientFormat> client = from_vulkan(number);
    const std::string name = vk_name;
    CAPTURE(name);
    if (name.starts_with("FEATURE")) continue;
    if (!client) {
      CHECK(std::regex_search(
          name, std::regex("UNDEFINED|SCALED|64|PLANE|_422_|X\\d|R4G4_|^A2.*S(NORM|INT)|D16_UNORM_S8|S10_5")));
      continue;
    }
    ++mapped;
    const FormatInfo& format = info(client->format);
    if (name.starts_with("A8B8G8R8") || (name.starts_with("ASTC") && name.find("SFLOAT") != std::string::npos)) {
      // Second names for bytes that have a first one.
      const std::string first =
          format.compressed ? vulkan_block_name(format) : "A8B8G8R8_" + numeric(format) + "_PACK32";
      CHECK(std::regex_replace(name, std::regex("SFLOAT"), "UNORM") == first);
      CHECK((format.compressed || joined(channels_of(*client)) == "R8G8B8A8"));
      continue;
    }
    CHECK(to_vulkan(client->format, client->transfer) == number);
    if (format.compressed) {
      CHECK(name == vulkan_block_name(format));
    } else if (format.bits.depth != 0 && format.bits.stencil != 0) {
      CHECK(name == "D" + std::to_string(format.bits.depth) + "_" + numeric(format) + "_S8_UINT");
    } else {
      std::vector<std::string> channels = channels_of(*client);
      const std::size_t pack = name.find("_PACK");
      if (pack != std::string::npos) std::reverse(channels.begin(), channels.end());  // named from the highest bit
      CHECK(name.substr(0, pack) == joined(channels) + "_" + numeric(format));
    }
  }
  CHECK(mapped >= 160);
}

TEST_CASE("every DXGI_FORMAT with a GL twin has the name that its bytes spell") {
  int mapped = 0;
  for (const auto& [dxgi_name, number] :
       constants(TEXSTORE_DXGI_HEADER, "DXGI_FORMAT_", "DXGI_FORMAT_(\\w+)\\s*= (\\d+),", 1, 2)) {
    const Result<ClientFormat> client = from_dxgi(number);
    const std::string name = dxgi_name;
    CAPTURE(name);
    if (!client) {
      CHECK((number >= 100 || std::regex_search(name, std::regex("UNKNOWN|TYPELESS|D24|R1_|8_[BG]8|XR_"))));
      continue;
    }
    ++mapped;
    CHECK(to_dxgi(client->format, client->transfer) == number);
    const FormatInfo& format = info(client->format);
    std::string expected = (format.compressed ? upper(format.short_name.substr(0, format.short_name.find('_')))
                                              : joined(channels_of(*client))) +
                           "_" + numeric(format);
    for (const auto& [from, to] :
         std::vector<std::pair<const char*, const char*>>{{"SRGB", "UNORM_SRGB"},
                                                          {"6H_(.)FLOAT", "6H_$1F16"},
                                                          {"E5_UFLOAT", "E5_SHAREDEXP"},
                                                          {"[SU]FLOAT", "FLOAT"},
                                                          {"D32S8_FLOAT", "D32_FLOAT_S8X24_UINT"}}) {
      expected = std::regex_replace(expected, std::regex(from), to);
    }
    CHECK(name == expected);
  }
  CHECK(mapped >= 60);
}
