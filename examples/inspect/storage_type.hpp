#pragma once

#include <cctype>
#include <string>
#include <texstore/texstore.hpp>
#include <vector>

// A texture as C++ source.

inline std::string joined(const std::vector<std::string>& parts, const char* separator = ", ") {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : separator) + part;
  return text;
}

/// From "GL_FLOAT" to "transfers::float_".
inline std::string transfer_source(std::string_view gl_name) {
  std::string name(gl_name.substr(3));
  for (char& c : name) c = static_cast<char>(std::tolower(c));
  return "transfers::" + name + (name == "short" || name == "int" || name == "float" ? "_" : "");
}

inline std::string packing_source(const texstore::Packing& packing) {
  using namespace texstore;
  std::vector<std::string> fields;
  if (packing.order != Order::level_major)
    fields.emplace_back(packing.order == Order::layer_major ? ".order = Order::layer_major"
                                                            : ".order = Order::smallest_first");
  for (const auto& [name, bytes] : {std::pair(".row", packing.row_alignment),
                                    {".image", packing.image_alignment},
                                    {".level", packing.level_alignment}}) {
    if (bytes != 1) fields.push_back(name + ("_alignment = " + std::to_string(bytes)));
  }
  if (packing.transfer != Transfer{}) {
    fields.push_back(".transfer = {" + transfer_source(detail::pixel_format(packing.transfer.format).name) + ", " +
                     transfer_source(detail::pixel_type(packing.transfer.type).name) + "}");
  }
  return "Packing{" + joined(fields) + "}";
}

/// The shortest declaration of the texture's type, or a comment that says why it would not compile.
inline std::string storage_type(const texstore::Desc& desc, const texstore::Packing& packing) {
  using namespace texstore;
  if (const Verdict verdict = validate(desc); !verdict)
    return std::string("// No GL has this texture. ") + verdict.message().c_str();
  const TargetInfo& target = info(desc.target);
  const std::string format = "Format::" + std::string(info(desc.format).short_name);
  std::vector<std::string> arguments = {format};
  const auto add = [&](bool used, int count) {
    if (used) arguments.push_back(std::to_string(count));
  };
  add(true, desc.width);
  add(target.dimensions > 1 && target.faces == 1, desc.height);
  add(target.dimensions > 2, desc.depth);
  add(target.layered, desc.layers);
  add(target.multisample, desc.samples);
  add(target.mipmapped && (desc.levels != max_levels(desc) || packing != Packing{}), desc.levels);
  const std::string shape = target.faces == 6                  ? "Cube"
                            : desc.target == Target::rectangle ? "Rectangle"
                                                               : std::to_string(target.dimensions) + "D";
  const std::string alias =
      "Storage" + shape + (target.multisample ? "Multisample" : "") + (target.layered ? "Array" : "");
  if (packing != Packing{}) {
    // The multisample aliases take no packing.
    if (target.multisample)
      return "using Texture = Storage<" + alias + "<" + joined(arguments) + ">::desc, " + packing_source(packing) +
             ">;";
    arguments.push_back(packing_source(packing));
  }
  return "using Texture = " + alias + "<" + joined(arguments) + ">;";
}
