#pragma once

#include <cstdint>

#include "layout/layout_of.hpp"
#include "rules/validate.hpp"

namespace texstore {
namespace detail {

// clang-format off
#define TEXSTORE_DETAIL_PREFIX_none ""
#define TEXSTORE_DETAIL_PREFIX_invalid_enum "GL_INVALID_ENUM: "
#define TEXSTORE_DETAIL_PREFIX_invalid_value "GL_INVALID_VALUE: "
#define TEXSTORE_DETAIL_PREFIX_invalid_operation "GL_INVALID_OPERATION: "
#define TEXSTORE_DETAIL_PREFIX_out_of_memory "GL_OUT_OF_MEMORY: "
#define TEXSTORE_DETAIL_PREFIX_context_lost "GL_CONTEXT_LOST: "
// clang-format on

/// Stops the compiler with the rule's text. It is true even then, so that one error does not cause more.
template <Rule Broken>
struct Accepted {
#define TEXSTORE_DETAIL_ROW(name, error, source, summary, text) \
  static_assert(Broken != Rule::name, TEXSTORE_DETAIL_PREFIX_##error summary);
  TEXSTORE_DETAIL_RULES(TEXSTORE_DETAIL_ROW)
#undef TEXSTORE_DETAIL_ROW
};

constexpr Rule storage_rule(const Desc& desc, const Packing& packing) {
  const Rule rule = validate(desc).rule();
  return rule != Rule::none || packing == Packing{} ? rule : layout_of(desc, packing).verdict().rule();
}

constexpr std::uint64_t storage_bytes(const Desc& desc, const Packing& packing) {
  return packing == Packing{} ? size_bytes(desc) : layout_of(desc, packing).value_or({}).size_bytes();
}

constexpr std::int32_t full_chain(std::int32_t width, std::int32_t height = 1, std::int32_t depth = 1) {
  return chain_length(info(Target::texture_3d), width, height, depth);
}

}  // namespace detail

/// True, or a compile error that gives the broken rule: `static_assert(require_valid<desc, profiles::gles30>);`
template <Desc D, Profile P = profiles::any>
inline constexpr bool require_valid = sizeof(detail::Accepted<validate(D, P).rule()>) != 0;

/// A texture that the compiler has validated and laid out. Even to name an invalid one is an error.
template <Desc D, Packing P = Packing{}>
  requires(sizeof(detail::Accepted<detail::storage_rule(D, P)>) != 0)
struct Storage {
  static constexpr Desc desc = D;
  static constexpr std::int32_t levels = D.levels;
  static constexpr std::uint64_t size_bytes = detail::storage_bytes(D, P);
  static constexpr Layout layout = layout_of(D, P).value_or({});
};

// One alias per target. Levels default to the full chain.

template <Format F, std::int32_t Width, std::int32_t Levels = detail::full_chain(Width), Packing P = Packing{}>
using Storage1D = Storage<Desc{Target::texture_1d, F, Width, 1, 1, 1, Levels, 1}, P>;

template <Format F, std::int32_t Width, std::int32_t Layers, std::int32_t Levels = detail::full_chain(Width),
          Packing P = Packing{}>
using Storage1DArray = Storage<Desc{Target::texture_1d_array, F, Width, 1, 1, Layers, Levels, 1}, P>;

template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Levels = detail::full_chain(Width, Height),
          Packing P = Packing{}>
using Storage2D = Storage<Desc{Target::texture_2d, F, Width, Height, 1, 1, Levels, 1}, P>;

template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Layers,
          std::int32_t Levels = detail::full_chain(Width, Height), Packing P = Packing{}>
using Storage2DArray = Storage<Desc{Target::texture_2d_array, F, Width, Height, 1, Layers, Levels, 1}, P>;

template <Format F, std::int32_t Width, std::int32_t Height, Packing P = Packing{}>
using StorageRectangle = Storage<Desc{Target::rectangle, F, Width, Height, 1, 1, 1, 1}, P>;

template <Format F, std::int32_t Side, std::int32_t Levels = detail::full_chain(Side), Packing P = Packing{}>
using StorageCube = Storage<Desc{Target::cube_map, F, Side, Side, 1, 1, Levels, 1}, P>;

template <Format F, std::int32_t Side, std::int32_t Cubes, std::int32_t Levels = detail::full_chain(Side),
          Packing P = Packing{}>
using StorageCubeArray = Storage<Desc{Target::cube_map_array, F, Side, Side, 1, Cubes, Levels, 1}, P>;

template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Depth,
          std::int32_t Levels = detail::full_chain(Width, Height, Depth), Packing P = Packing{}>
using Storage3D = Storage<Desc{Target::texture_3d, F, Width, Height, Depth, 1, Levels, 1}, P>;

template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Samples>
using Storage2DMultisample = Storage<Desc{Target::texture_2d_multisample, F, Width, Height, 1, 1, 1, Samples}>;

template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Layers, std::int32_t Samples>
using Storage2DMultisampleArray =
    Storage<Desc{Target::texture_2d_multisample_array, F, Width, Height, 1, Layers, 1, Samples}>;

}  // namespace texstore
