#pragma once

#include <cstdint>

#include "../../core/target.hpp"
#include "context.hpp"
#include "enumerants.hpp"

// Every piece of GL state that the backend may change: how to ask for it, what it is if nobody asks, how to set it.
// clang-format off
#define TEXSTORE_DETAIL_SLOTS(SLOT) \
  /*   slot              kind          query when unpacking                query when packing */ \
  SLOT(alignment,        pixel_store,  gl_unpack_alignment,                gl_pack_alignment) \
  SLOT(row_length,       pixel_store,  gl_unpack_row_length,               gl_pack_row_length) \
  SLOT(image_height,     pixel_store,  gl_unpack_image_height,             gl_pack_image_height) \
  SLOT(skip_pixels,      pixel_store,  gl_unpack_skip_pixels,              gl_pack_skip_pixels) \
  SLOT(skip_rows,        pixel_store,  gl_unpack_skip_rows,                gl_pack_skip_rows) \
  SLOT(skip_images,      pixel_store,  gl_unpack_skip_images,              gl_pack_skip_images) \
  SLOT(swap_bytes,       pixel_store,  gl_unpack_swap_bytes,               gl_pack_swap_bytes) \
  SLOT(block_width,      pixel_store,  gl_unpack_compressed_block_width,   gl_pack_compressed_block_width) \
  SLOT(block_height,     pixel_store,  gl_unpack_compressed_block_height,  gl_pack_compressed_block_height) \
  SLOT(block_depth,      pixel_store,  gl_unpack_compressed_block_depth,   gl_pack_compressed_block_depth) \
  SLOT(block_size,       pixel_store,  gl_unpack_compressed_block_size,    gl_pack_compressed_block_size) \
  SLOT(invert,           pixel_store,  0,                                  gl_pack_invert_mesa) \
  SLOT(reverse_rows,     pixel_store,  0,                                  gl_pack_reverse_row_order_angle) \
  SLOT(buffer,           binding,      gl_pixel_unpack_buffer_binding,     gl_pixel_pack_buffer_binding) \
  SLOT(texture,          binding,      0,                                  0)  /* the target says */ \
  SLOT(read_framebuffer, binding,      gl_read_framebuffer_binding,        gl_read_framebuffer_binding) \
  SLOT(draw_framebuffer, binding,      gl_draw_framebuffer_binding,        gl_draw_framebuffer_binding) \
  SLOT(scissor_test,     drawing,      gl_scissor_test,                    0) \
  SLOT(scissor_box,      drawing,      gl_scissor_box,                     0) \
  SLOT(discard,          drawing,      gl_rasterizer_discard,              0) \
  SLOT(dither,           drawing,      gl_dither,                          0) \
  SLOT(srgb,             drawing,      gl_framebuffer_srgb,                gl_framebuffer_srgb) \
  SLOT(colour_mask,      drawing,      gl_color_writemask,                 0) \
  SLOT(depth_mask,       drawing,      gl_depth_writemask,                 0) \
  SLOT(stencil_mask,     drawing,      gl_stencil_writemask,               0) \
  SLOT(read_clamp,       drawing,      0,                                  gl_clamp_read_color)
// clang-format on

namespace texstore::detail {

enum class Direction : std::uint8_t { unpack, pack };

enum class Slot : std::uint8_t {
#define TEXSTORE_DETAIL_ROW(slot, kind, unpacking, packing) slot,
  TEXSTORE_DETAIL_SLOTS(TEXSTORE_DETAIL_ROW)
#undef TEXSTORE_DETAIL_ROW
};

enum class SlotKind : std::uint8_t { pixel_store, binding, drawing };

struct SlotRow {
  SlotKind kind;
  std::uint32_t query[2];  // by Direction
};

#define TEXSTORE_DETAIL_ROW(slot, kind, unpacking, packing) {SlotKind::kind, {unpacking, packing}},
inline constexpr SlotRow slot_rows[] = {TEXSTORE_DETAIL_SLOTS(TEXSTORE_DETAIL_ROW)};
#undef TEXSTORE_DETAIL_ROW

inline constexpr unsigned slot_count = sizeof slot_rows / sizeof(SlotRow);

constexpr std::uint32_t bit_of(Slot slot) { return 1U << static_cast<unsigned>(slot); }
constexpr SlotKind kind_of(Slot slot) { return slot_rows[static_cast<unsigned>(slot)].kind; }

/// Calls `visit(Slot)` for each bit of a mask.
template <class Visit>
void for_each_slot(std::uint32_t mask, const Visit& visit) {
  for (; mask != 0; mask &= mask - 1) visit(static_cast<Slot>(bit_count(mask & (0 - mask)) - 1));
}

/// The scissor box and the colour mask have four numbers. The others have one, and zeros.
struct SlotValue {
  int at[4];

  friend constexpr bool operator==(const SlotValue&, const SlotValue&) = default;
};

inline constexpr SlotValue every_channel = {{1, 1, 1, 1}};
inline constexpr int every_stencil_bit = -1;

/// The slots of one context, in one direction and for one texture target.
struct SlotAccess {
  const Context& context;
  Direction direction;
  Target target = {};

  [[nodiscard]] std::uint32_t query_of(Slot slot) const {
    return slot == Slot::texture ? row_of(target).binding
                                 : slot_rows[static_cast<unsigned>(slot)].query[static_cast<unsigned>(direction)];
  }

  /// False if GL does not answer.
  bool ask(Slot slot, SlotValue& value) const {
    constexpr int unanswered = INT32_MIN + 1;
    value = {{unanswered}};
    context.gl.get_integerv(query_of(slot), value.at);
    return value.at[0] != unanswered;
  }

  /// What a program that allows no queries keeps: the pixel store that it declared, and otherwise GL's defaults.
  [[nodiscard]] TEXSTORE_DETAIL_INLINE SlotValue assumed(Slot slot) const {
    const PixelStore& store = direction == Direction::pack ? context.options.pack : context.options.unpack;
    switch (slot) {
      case Slot::alignment: return {{store.alignment}};
      case Slot::row_length: return {{store.row_length}};
      case Slot::image_height: return {{store.image_height}};
      case Slot::skip_pixels: return {{store.skip_pixels}};
      case Slot::skip_rows: return {{store.skip_rows}};
      case Slot::skip_images: return {{store.skip_images}};
      case Slot::dither:
      case Slot::depth_mask: return {{1}};
      case Slot::srgb: return {{is_embedded(context.live) ? 1 : 0}};
      case Slot::colour_mask: return every_channel;
      case Slot::stencil_mask: return {{every_stencil_bit}};
      case Slot::read_clamp: return {{gl_fixed_only}};
      default: return {};
    }
  }

  void apply(Slot slot, const SlotValue& value) const {
    const gl::Functions& gl = context.gl;
    const auto word = static_cast<unsigned>(value.at[0]);
    switch (slot) {
      case Slot::texture: return gl.bind_texture(static_cast<unsigned>(target), word);
      case Slot::buffer:
        return gl.bind_buffer(direction == Direction::pack ? gl_pixel_pack_buffer : gl_pixel_unpack_buffer, word);
      case Slot::read_framebuffer: return gl.bind_framebuffer(gl_read_framebuffer, word);
      case Slot::draw_framebuffer: return gl.bind_framebuffer(gl_draw_framebuffer, word);
      default:
        return kind_of(slot) == SlotKind::drawing ? apply_drawing(slot, value)
                                                  : gl.pixel_storei(query_of(slot), value.at[0]);
    }
  }

  /// A query gives the first viewport's scissor and the first draw buffer's mask, and the plain calls would overwrite
  /// the others with them.
  void apply_drawing(Slot slot, const SlotValue& value) const {
    const gl::Functions& gl = context.gl;
    const auto& [first, second, third, fourth] = value.at;
    const auto flag = [](int on) { return static_cast<unsigned char>(on); };
    const bool viewports =
        context.driver_has(Feature::viewport_array) && all_loaded(gl.enablei, gl.disablei, gl.scissor_indexedv);
    const auto color_maski = *spelt_for(context.live, Feature::indexed_masks, &gl.color_maski,
                                        Extension::oes_draw_buffers_indexed, &gl.color_maski_oes, &gl.color_maski_ext);
    if (slot == Slot::scissor_test && viewports) return (first != 0 ? gl.enablei : gl.disablei)(gl_scissor_test, 0);
    switch (slot) {
      case Slot::scissor_box:
        return viewports ? gl.scissor_indexedv(0, value.at) : gl.scissor(first, second, third, fourth);
      case Slot::colour_mask:
        if (context.driver_has(Feature::indexed_masks) && color_maski != nullptr)
          return color_maski(0, flag(first), flag(second), flag(third), flag(fourth));
        return gl.color_mask(flag(first), flag(second), flag(third), flag(fourth));
      case Slot::depth_mask: return gl.depth_mask(flag(first));
      case Slot::stencil_mask: return gl.stencil_mask_separate(gl_front, static_cast<unsigned>(first));
      case Slot::read_clamp: return gl.clamp_color(gl_clamp_read_color, static_cast<unsigned>(first));
      default: return (first != 0 ? gl.enable : gl.disable)(query_of(slot));
    }
  }
};

/// The pixel-store state that no transfer of the backend uses, as far as the program may have set it.
inline std::uint32_t skips_to_clear(const Context& context, Direction direction) {
  const bool desktop = context.driver_has(Feature::desktop);
  const bool pack = direction == Direction::pack;
  std::uint32_t mask = 0;
  const auto add_if = [&](bool exists, Slot slot) {
    if (exists && (context.options.restore_state || SlotAccess{context, direction}.assumed(slot) != SlotValue{}))
      mask |= bit_of(slot);
  };
  add_if(true, Slot::skip_pixels);
  add_if(true, Slot::skip_rows);
  add_if(desktop || !pack, Slot::skip_images);
  add_if(desktop, Slot::swap_bytes);
  add_if(pack && context.driver_has(Feature::pack_invert), Slot::invert);
  add_if(pack && context.driver_has(Feature::pack_reverse), Slot::reverse_rows);
  return mask;
}

}  // namespace texstore::detail
