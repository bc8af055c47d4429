#pragma once

#include <cstdint>

#include "core/refused.hpp"
#include "layout/layout_of.hpp"
#include "rules/validate.hpp"

namespace texstore {
namespace detail {

constexpr Verdict storage_verdict(const Desc& desc, const Packing& packing) {
  const Verdict verdict = validate(desc);
  return !verdict || packing == Packing{} ? verdict : layout_of(desc, packing).verdict();
}

constexpr std::uint64_t storage_bytes(const Desc& desc, const Packing& packing) {
  return packing == Packing{} ? size_bytes(desc) : layout_of(desc, packing).value_or({}).size_bytes();
}

constexpr std::int32_t full_chain(std::int32_t width, std::int32_t height = 1, std::int32_t depth = 1) {
  return chain_length(info(Target::texture_3d), width, height, depth);
}

// A constraint stops at the first side that is true, so only a refusal pays for its message.

template <Desc D, Packing P>
concept Storable = (validate(D).ok() && (P == Packing{} || layout_of(D, P).ok())) ||
                   refused<storage_verdict(D, P).rule(), sentence_of(storage_verdict(D, P))>();

template <Desc D, Profile P>
concept ValidOn = validate(D, P).ok() || refused<validate(D, P).rule(), sentence_of(validate(D, P))>();

}  // namespace detail

/// True, or a compile error that gives the message: `static_assert(require_valid<desc, profiles::gles30>);`
template <Desc D, Profile P = profiles::any>
inline constexpr bool require_valid = detail::ValidOn<D, P>;

/// A texture that the compiler has validated and laid out. Even to name an invalid one is an error.
template <Desc D, Packing P = Packing{}>
  requires detail::Storable<D, P>
struct Storage {
  static constexpr Desc desc = D;
  static constexpr std::int32_t levels = D.levels;
  static constexpr std::uint64_t size_bytes = detail::storage_bytes(D, P);
  static constexpr Layout layout = layout_of(D, P).value_or({});
};

// One alias per target. Levels default to the full chain.

/// A row of texels. Takes `<format, width, levels, packing>`.
template <Format F, std::int32_t Width, std::int32_t Levels = detail::full_chain(Width), Packing P = Packing{}>
using Storage1D = Storage<Desc{Target::texture_1d, F, Width, 1, 1, 1, Levels, 1}, P>;

/// Rows of texels. Takes `<format, width, layers, levels, packing>`.
template <Format F, std::int32_t Width, std::int32_t Layers, std::int32_t Levels = detail::full_chain(Width),
          Packing P = Packing{}>
using Storage1DArray = Storage<Desc{Target::texture_1d_array, F, Width, 1, 1, Layers, Levels, 1}, P>;

/// A picture. Takes `<format, width, height, levels, packing>`.
template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Levels = detail::full_chain(Width, Height),
          Packing P = Packing{}>
using Storage2D = Storage<Desc{Target::texture_2d, F, Width, Height, 1, 1, Levels, 1}, P>;

/// Pictures of one size. Takes `<format, width, height, layers, levels, packing>`.
template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Layers,
          std::int32_t Levels = detail::full_chain(Width, Height), Packing P = Packing{}>
using Storage2DArray = Storage<Desc{Target::texture_2d_array, F, Width, Height, 1, Layers, Levels, 1}, P>;

/// A picture without mipmaps. Takes `<format, width, height, packing>`.
template <Format F, std::int32_t Width, std::int32_t Height, Packing P = Packing{}>
using StorageRectangle = Storage<Desc{Target::rectangle, F, Width, Height, 1, 1, 1, 1}, P>;

/// Six square faces. Takes `<format, side, levels, packing>`.
template <Format F, std::int32_t Side, std::int32_t Levels = detail::full_chain(Side), Packing P = Packing{}>
using StorageCube = Storage<Desc{Target::cube_map, F, Side, Side, 1, 1, Levels, 1}, P>;

/// Cubes of one size. Takes `<format, side, cubes, levels, packing>`.
template <Format F, std::int32_t Side, std::int32_t Cubes, std::int32_t Levels = detail::full_chain(Side),
          Packing P = Packing{}>
using StorageCubeArray = Storage<Desc{Target::cube_map_array, F, Side, Side, 1, Cubes, Levels, 1}, P>;

/// A volume. Takes `<format, width, height, depth, levels, packing>`.
template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Depth,
          std::int32_t Levels = detail::full_chain(Width, Height, Depth), Packing P = Packing{}>
using Storage3D = Storage<Desc{Target::texture_3d, F, Width, Height, Depth, 1, Levels, 1}, P>;

/// A render target. Takes `<format, width, height, samples>`.
template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Samples>
using Storage2DMultisample = Storage<Desc{Target::texture_2d_multisample, F, Width, Height, 1, 1, 1, Samples}>;

/// Render targets of one size. Takes `<format, width, height, layers, samples>`.
template <Format F, std::int32_t Width, std::int32_t Height, std::int32_t Layers, std::int32_t Samples>
using Storage2DMultisampleArray =
    Storage<Desc{Target::texture_2d_multisample_array, F, Width, Height, 1, Layers, 1, Samples}>;

}  // namespace texstore
