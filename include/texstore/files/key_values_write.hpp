#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "write_options.hpp"

// Writing the key/value block: the caller's pairs and those that the metadata needs, sorted by key as KTX2 demands.
namespace texstore::detail {

constexpr bool is_orientation_key(std::string_view key) {
  return key == orientation_key || key == misspelt_orientation_key;
}

/// A standard key is allowed among the caller's, as when they come from a file, if it agrees with the metadata.
constexpr Verdict check_key_values(const WriteOptions& options, Target target) {
  std::uint64_t total = 0;
  for (std::size_t i = 0; i < options.key_values.size(); ++i) {
    const KeyValue& pair = options.key_values[i];
    const Fact which = {"key_values[{uint}]", i};
    if (pair.key.empty() || pair.key.find('\0') != std::string_view::npos)
      return refuse(Rule::bad_argument, which, "badly named", "a key of text");
    for (std::size_t other = 0; other < i; ++other) {
      if (options.key_values[other].key == pair.key)
        return refuse(Rule::bad_argument, which, "a repeated key", "unique");
    }
    if ((is_orientation_key(pair.key) && parse_orientation(pair.value, target) != options.metadata.orientation) ||
        (pair.key == swizzle_key && parse_swizzle(pair.value) != options.metadata.swizzle)) {
      return refuse(Rule::bad_argument, which, "at odds with the metadata", "in agreement with it");
    }
    total = add(total, add(add(pair.key.size(), pair.value.size()), 8));
  }
  return total <= INT32_MAX ? Verdict{} : refuse(Rule::file_limit, "the size of the key/value data", total, INT32_MAX);
}

/// A short text value with its NUL.
class TextValue {
 public:
  constexpr void append(std::string_view text) {
    for (const char c : text) bytes_[size_++] = static_cast<std::byte>(c);
  }
  [[nodiscard]] constexpr Bytes bytes() const { return {bytes_, size_ + 1}; }

 private:
  std::byte bytes_[16] = {};
  std::size_t size_ = 0;
};

constexpr TextValue orientation_value(const Subject& subject) {
  const Orientation& orientation = subject.options.metadata.orientation;
  const std::string_view axes[] = {orientation.x_left ? "S=l" : "S=r", orientation.y_up ? ",T=u" : ",T=d",
                                   orientation.z_out ? ",R=o" : ",R=i"};
  TextValue value;
  for (std::int32_t axis = 0; axis < info(subject.layout.desc().target).dimensions; ++axis) {
    value.append(subject.options.container == Container::ktx ? axes[axis] : std::string_view(&axes[axis].back(), 1));
  }
  return value;
}

constexpr TextValue swizzle_value(const Swizzle& swizzle) {
  TextValue value;
  for (const Channel wanted : {swizzle.red, swizzle.green, swizzle.blue, swizzle.alpha}) {
    for (const auto& [channel, letter] : channel_letters) {
      if (channel == wanted) value.append({&letter, 1});
    }
  }
  return value;
}

constexpr void write_key_values(Output& out, const Subject& subject) {
  const TextValue orientation = orientation_value(subject);
  const TextValue swizzle = swizzle_value(subject.format.swizzle);
  const bool swizzled = subject.options.container == Container::ktx2 && subject.format.swizzle != Swizzle{};
  for (std::string_view last;;) {
    KeyValue next;
    const auto offer = [&](const KeyValue& pair) {
      if (pair.key > last && (next.key.empty() || pair.key < next.key)) next = pair;
    };
    if (subject.options.metadata.orientation != Orientation{}) offer({orientation_key, orientation.bytes()});
    if (swizzled) offer({swizzle_key, swizzle.bytes()});
    for (const KeyValue& pair : subject.options.key_values) {
      if (is_orientation_key(pair.key)) {
        offer({orientation_key, orientation.bytes()});
      } else if (pair.key != swizzle_key) {
        offer(pair);
      }
    }
    if (next.key.empty()) return;
    out.u32(static_cast<std::uint32_t>(next.key.size() + 1 + next.value.size()));
    out.text(next.key);
    out.u8(0);
    out.bytes(next.value);
    out.align(4);
    last = next.key;
  }
}

constexpr std::uint32_t key_values_size(const Subject& subject) {
  Output counter;
  write_key_values(counter, subject);
  return static_cast<std::uint32_t>(counter.position());
}

}  // namespace texstore::detail
