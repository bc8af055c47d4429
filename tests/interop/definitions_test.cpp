// The table of names against the other APIs' own headers and type definitions, read as text.
#include <regex>
#include <texstore/interop.hpp>

#include "tests/support/check.hpp"
#include "tests/support/data.hpp"

using namespace test;

namespace {

/// The names in the text between two marks, with their numbers if they have any.
std::map<std::string, std::uint32_t> enumerators(const std::string& path, const char* from, const char* to,
                                                 const char* pattern) {
  const std::string text = read_text(path);
  const std::size_t start = text.find(from);
  REQUIRE_MESSAGE(start != std::string::npos, path);
  const std::string part = text.substr(start, text.find(to, start) - start);
  const std::regex expression(pattern);
  std::map<std::string, std::uint32_t> found;
  for (std::sregex_iterator at(part.begin(), part.end(), expression), end; at != end; ++at)
    found[(*at)[1]] = (*at)[2].matched ? static_cast<std::uint32_t>(std::stoul((*at)[2])) : 0;
  REQUIRE(found.size() > 90);
  return found;
}

constexpr const char* numbered = R"((\w+)\s*= (\d+))";

const std::map<std::string, std::uint32_t>& vulkan() {
  static const auto names =
      enumerators(TEXSTORE_SYSTEM_INCLUDE "/vulkan/vulkan_core.h", "enum VkFormat {", "}", numbered);
  return names;
}

/// "RGB10A2" as Vulkan spells it: each channel with its bits, and from the highest bit where they are packed.
std::string vulkan_channels(const std::string& channels, const std::string& numeric) {
  const std::regex group("([A-Z]+)(\\d+)");
  std::string forward;
  std::string backward;
  int total = 0;
  bool packed = false;
  for (std::sregex_iterator at(channels.begin(), channels.end(), group), end; at != end; ++at) {
    for (const char letter : (*at)[1].str()) {
      forward += letter + (*at)[2].str();
      backward.insert(0, letter + (*at)[2].str());
      total += std::stoi((*at)[2]);
      packed = packed || std::stoi((*at)[2]) % 8 != 0;
    }
  }
  if (!packed) return forward + "_" + numeric;
  return backward + "_" + (numeric == "SFLOAT" ? "UFLOAT" : numeric) + "_PACK" + std::to_string(total);
}

/// What a name of Metal or WebGPU means, found by respelling it as Vulkan's and looking that up in Vulkan's header.
ClientFormat by_way_of_vulkan(std::string name) {
  for (char& c : name) c = c == 'x' ? c : static_cast<char>(std::toupper(c));
  const std::pair<const char*, const char*> respellings[] = {
      {"[-_]", ""},
      {"^(BC[1-3]RGBA|PVRTC.*BPP|EACRGBA8|ETC2RGB8(A1)?)$", "$1UNORM"},
      {"(UNORM)?SRGB$", "SRGB"},
      {"LDR$", "UNORM"},
      {"(HDR|FLOAT)", "SFLOAT"},
      {"USFLOAT", "UFLOAT"},
      {"PLUS", "UNORM"},
      {"(UNORM|SNORM|UINT|SINT|SFLOAT|UFLOAT|SRGB)", "_$1"},
      {"^DEPTH(.*)STENCIL8", "D$1_S8_UINT"},
      {"^DEPTH", "D"},
      {"^STENCIL8", "S8_UINT"},
      {"^BC1RGBA", "BC1_RGBA"},
      {"^(BC\\dH?)RG?B?A?", "$1"},
      {"^(EAC|ETC2)RGBA8", "ETC2_R8G8B8A8"},
      {"^ETC2RGB8", "ETC2_R8G8B8"},
      {"^EACRG11", "EAC_R11G11"},
      {"^(EAC|ASTC)(?!_)", "$1_"},
      {"^PVRTCRGBA?(.*)", "PVRTC1_$1_BLOCK_IMG"},
      {"^(BC|ETC|EAC|ASTC).*", "$&_BLOCK"}};
  for (const auto& [from, to] : respellings) name = std::regex_replace(name, std::regex(from), to);
  std::smatch parts;
  if (std::regex_match(name, parts, std::regex("((?:[RGBAE]+\\d+)+)_([A-Z]+)")))
    name = vulkan_channels(parts[1], parts[2]);
  CAPTURE(name);
  return must(from_vulkan(vulkan().at("VK_FORMAT_" + name)));
}

}  // namespace

TEST_CASE("Vulkan's and DXGI's names parse to what their numbers mean") {
  const auto compare = [](const std::string& name, const Result<ClientFormat>& expected) {
    CHECK_MESSAGE(parse_format(name).value_or({}) == expected.value_or({}), name);
  };
  for (const auto& [name, number] : vulkan()) compare(name, from_vulkan(number));
  for (const auto& [name, number] :
       enumerators(TEXSTORE_SYSTEM_INCLUDE "/directx/dxgiformat.h", "enum DXGI_FORMAT", "}", numbered)) {
    compare(name, from_dxgi(number));
  }
}

TEST_CASE("Direct3D 12's alignments are its header's") {
  const std::string header = read_text(TEXSTORE_SYSTEM_INCLUDE "/directx/d3d12.h");
  const auto defines = [&](const std::string& name, int value) {
    return header.find("D3D12_TEXTURE_DATA_" + name + "_ALIGNMENT\t( " + std::to_string(value) + " )") !=
           std::string::npos;
  };
  CHECK(defines("PITCH", packings::d3d12.row_alignment));
  CHECK(defines("PLACEMENT", packings::d3d12.image_alignment));
}

TEST_CASE("every MTLPixelFormat with a GL twin maps both ways, and nothing else does") {
  const auto metal = enumerators(TEXSTORE_NODE_MODULES "/@nativescript/types-ios/lib/ios/objc-x86_64/objc!Metal.d.ts",
                                 "enum MTLPixelFormat {", "}", numbered);
  int twins = 0;
  for (const auto& row : metal) {
    const std::string& name = row.first;
    CAPTURE(name);
    if (std::regex_search(name, std::regex("Invalid|_XR|422|^X"))) continue;
    ++twins;
    const ClientFormat client = must(from_metal(row.second));
    CHECK(parse_format("MTLPixelFormat" + name) == client);
    CHECK(to_metal(client.format, client.transfer) == metal.at(std::regex_replace(name, std::regex("HDR"), "LDR")));
    if (name == "A8Unorm") {  // newer in Vulkan than Debian's header
      CHECK(client == ClientFormat{Format::alpha8});
    } else if (name.starts_with("PVRTC_RGB_")) {  // Vulkan has only the form with alpha
      CHECK(parse_format("pvrtc1" + name.substr(5)) == client);
    } else {
      CHECK(client == by_way_of_vulkan(name));
    }
  }
  for (std::uint32_t number = 0; number < 1000; ++number) twins -= from_metal(number) ? 1 : 0;
  CHECK(twins == 0);
}

TEST_CASE("every GPUTextureFormat maps both ways, and no other name is given") {
  const auto webgpu =
      enumerators(TEXSTORE_NODE_MODULES "/@webgpu/types/dist/index.d.ts", "type GPUTextureFormat =", ";", "\"(.+)\"");
  for (const auto& row : webgpu) {
    const std::string& name = row.first;
    CAPTURE(name);
    const ClientFormat client = must(from_webgpu(name));
    CHECK(parse_format(name) == client);
    CHECK(to_webgpu(client.format, client.transfer) == name);
    CHECK(client == (name == "depth24plus" ? ClientFormat{Format::depth_component24} : by_way_of_vulkan(name)));
  }
  for (const detail::ApiNames& row : detail::api_names) CHECK((*row.webgpu == '\0' || webgpu.contains(row.webgpu)));
}
