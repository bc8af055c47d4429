#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "coding.hpp"

#if defined(__GNUC__)
#define TEXSTORE_DETAIL_INLINE_LAMBDA __attribute__((always_inline))
#else
#define TEXSTORE_DETAIL_INLINE_LAMBDA
#endif

// A column is one component of consecutive texels. Going by columns asks what kind of number it is once for them all.
namespace texstore::detail {

/// Calls `loop` with a copy of the component whose kind the compiler knows, so each kind gets a loop without branches.
template <class Loop>
TEXSTORE_DETAIL_INLINE constexpr void for_kind_of(const Component& component, const Loop& loop) {
  const auto as = [&component](ComponentType type, std::int32_t bits) {
    Component known = component;
    known.type = type;
    known.bits = bits;
    return known;
  };
  switch (component.type) {
    case ComponentType::unorm: return loop(as(ComponentType::unorm, component.bits));
    case ComponentType::snorm: return loop(as(ComponentType::snorm, component.bits));
    case ComponentType::ufloat: return loop(as(ComponentType::ufloat, component.bits));
    case ComponentType::sfloat:
      return component.bits == 16 ? loop(as(ComponentType::sfloat, 16)) : loop(as(ComponentType::sfloat, 32));
    default: return loop(component);
  }
}

constexpr void hold_to_format(const Component& component, std::span<double> values) {
  if (component.bound == Bound::none) return;
  for (double& value : values) value = within_format(component, value);
}

/// The component's values in texels that are `step` bytes apart. sRGB stays encoded.
constexpr void load_column(const Component& component, const std::byte* texels, std::size_t step,
                           std::span<double> values) {
  for_kind_of(component, [=](const Component known) TEXSTORE_DETAIL_INLINE_LAMBDA {
    for (std::size_t i = 0; i < values.size(); ++i)
      values[i] = value_in(known, word_at(texels + i * step + known.offset, known.word_bytes));
  });
  hold_to_format(component, values);
}

/// Writes `count` whole texels from a column for each of the transfer's components, with sRGB already encoded.
constexpr void store_columns(const Coding& coding, double* columns, std::size_t count, std::byte* texels) {
  const std::size_t step = coding.bytes;
  for (int c = 0; c < coding.count; ++c) hold_to_format(coding.components[c], {columns + wide(c) * count, count});
  if (coding.components[0].shares_exponent) {
    for (std::size_t i = 0; i < count; ++i)
      put_word(texels + i * step, shared_exponent_word(columns[i], columns[count + i], columns[2 * count + i]));
    return;
  }
  for (std::size_t i = 0; i < count * step; ++i) texels[i] = {};
  for (int c = 0; c < coding.count; ++c, columns += count) {
    for_kind_of(coding.components[c], [=](const Component known) TEXSTORE_DETAIL_INLINE_LAMBDA {
      for (std::size_t i = 0; i < count; ++i)
        add_bits(texels + i * step + known.offset, known.word_bytes, word_for(known, columns[i]));
    });
  }
}

}  // namespace texstore::detail
