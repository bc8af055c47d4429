#pragma once

#include <algorithm>
#include <sstream>
#include <string>

#include "text.hpp"

/// Draws the mip chain, each level's share of padding, and a map of all the bytes.
class Picture {
 public:
  Picture(const texstore::Layout& layout, std::string_view title) : layout_(layout), desc_(layout.desc()) {
    const double map_top = top + std::max(chain_height, row_height * desc_.levels) + 44;
    out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" width="960" height=")" << map_top + 84
         << R"(" font-family="sans-serif" font-size="13">)" << '\n';
    box(0, 0, 960, map_top + 84, "#ffffff");
    label(left, 30, title, R"( font-size="17" font-weight="bold")");
    label(left, 52, summary(desc_));
    draw_chain();
    draw_levels();
    draw_map(map_top);
    out_ << "</svg>\n";
  }

  [[nodiscard]] std::string text() const { return out_.str(); }

 private:
  static constexpr double left = 24;
  static constexpr double top = 76;
  static constexpr double chain_width = 420;
  static constexpr double chain_height = 220;
  static constexpr double row_height = 22;
  static constexpr const char* padding = "#d5d8dc";

  static const char* colour(int level) {
    constexpr const char* colours[] = {"#3b6ea8", "#e08a2e", "#3f9b6b", "#c4504e", "#8467b3", "#3aa3b5"};
    return colours[level % 6];
  }

  void box(double x, double y, double width, double height, const char* fill) {
    out_ << "<rect x=\"" << x << "\" y=\"" << y << "\" width=\"" << width << "\" height=\"" << height << "\" fill=\""
         << fill << "\"/>\n";
  }

  void label(double x, double y, std::string_view words, const char* attributes = "") {
    out_ << "<text x=\"" << x << "\" y=\"" << y << '"' << attributes << '>';
    for (const char c : printable(words))
      out_ << (c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c));
    out_ << "</text>\n";
  }

  /// The bytes of a level's image that are texels.
  [[nodiscard]] std::uint64_t texel_bytes(int level) const {
    return layout_of(layout_.sublayout({level, 1}).desc(), {.transfer = layout_.packing().transfer})
        ->image(0)
        .size_bytes;
  }

  void draw_chain() {
    const double scale = std::min((chain_width - 3 * desc_.levels) / (2.0 * desc_.width), chain_height / desc_.height);
    double x = left;
    for (int level = 0; level < desc_.levels; ++level) {
      const texstore::Extent extent = level_extent(desc_, level);
      box(x, top, std::max(1.0, scale * extent.width), std::max(1.0, scale * extent.height), colour(level));
      x += scale * extent.width + 3;
    }
  }

  void draw_levels() {
    for (int level = 0; level < desc_.levels; ++level) {
      const texstore::Image image = layout_.image(level);
      const double y = top + row_height * level;
      box(470, y, 120, 15, padding);
      box(470, y, 120 * static_cast<double>(texel_bytes(level)) / static_cast<double>(image.size_bytes), 15,
          colour(level));
      label(600, y + 12, std::to_string(level) + ":  " + size_text(desc_, level));
      label(936, y + 12, std::to_string(image.size_bytes) + " B at " + std::to_string(image.offset),
            R"( text-anchor="end")");
    }
  }

  void draw_map(double y) {
    constexpr double width = 912;
    constexpr double height = 36;
    const double scale = width / static_cast<double>(layout_.size_bytes());
    const int faces = info(desc_.target).faces;
    const int step = desc_.layers / 256 + 1;  // more layers than that cannot be told apart
    std::uint64_t texels = 0;
    box(left, y, width, height, padding);
    for (int level = 0; level < desc_.levels; ++level) {
      const std::uint64_t image_texels = texel_bytes(level);
      texels += image_texels * static_cast<std::uint64_t>(desc_.layers) * static_cast<std::uint64_t>(faces);
      for (std::int64_t layer = 0; layer < desc_.layers; layer += step) {
        for (int face = 0; face < faces; ++face) {
          const texstore::Image image = layout_.image(level, static_cast<int>(layer), face);
          const auto size = static_cast<double>(image.size_bytes);
          const double x = scale * static_cast<double>(image.offset);
          box(left + x, y, std::min(scale * size * step, width - x), height * static_cast<double>(image_texels) / size,
              colour(level));
        }
      }
    }
    label(left, y - 10, "Byte map. Grey is padding or header: below an image it pads rows, and beside one it aligns.");
    label(left, y + height + 18, "0");
    label(left + width, y + height + 18,
          std::to_string(layout_.size_bytes()) + " bytes, of which " + std::to_string(texels) + " are texels",
          R"( text-anchor="end")");
  }

  const texstore::Layout& layout_;
  const texstore::Desc& desc_;
  std::ostringstream out_;
};
