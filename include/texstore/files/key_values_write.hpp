#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "key_order.hpp"
#include "write_options.hpp"

// Writing the key/value block: the caller's pairs and those that the metadata needs, sorted by key as KTX2 demands.
namespace texstore::detail {

constexpr bool is_orientation_key(std::string_view key) {
  return key == orientation_key || key == misspelt_orientation_key;
}

constexpr Verdict check_unique(std::span<const KeyValue> pairs) {
  if (pairs.size() > file_limits::max_unsorted_key_values && !is_sorted_by_key(pairs)) {
    return refuse(Rule::file_limit, "the number of unsorted key/value pairs", std::uint64_t{pairs.size()},
                  file_limits::max_unsorted_key_values);
  }
  Verdict verdict;
  std::string_view last;
  visit_by_key(pairs, [&](const KeyValue& pair) {
    const Fact which = {"key_values[{uint}]", static_cast<std::uint64_t>(&pair - pairs.data())};
    if (pair.key == last) note(verdict, Rule::bad_argument, which, "a repeated key", "unique");
    last = pair.key;
  });
  return verdict;
}

/// A standard key is allowed among the caller's, as when they come from a file, if it agrees with the metadata.
constexpr Verdict check_key_values(const WriteOptions& options, Target target) {
  std::uint64_t total = 0;
  for (std::size_t i = 0; i < options.key_values.size(); ++i) {
    const KeyValue& pair = options.key_values[i];
    const Fact which = {"key_values[{uint}]", i};
    if (pair.key.empty() || pair.key.find('\0') != std::string_view::npos)
      return refuse(Rule::bad_argument, which, "badly named", "a key of text");
    if ((is_orientation_key(pair.key) && parse_orientation(pair.value, target) != options.metadata.orientation) ||
        (pair.key == swizzle_key && parse_swizzle(pair.value) != options.metadata.swizzle)) {
      return refuse(Rule::bad_argument, which, "at odds with the metadata", "in agreement with it");
    }
    total = add(total, add(add(pair.key.size(), pair.value.size()), 8));
  }
  if (total > INT32_MAX) return refuse(Rule::file_limit, "the size of the key/value data", total, INT32_MAX);
  return check_unique(options.key_values);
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

constexpr void write_pair(Output& out, const KeyValue& pair) {
  out.u32(static_cast<std::uint32_t>(pair.key.size() + 1 + pair.value.size()));
  out.text(pair.key);
  out.u8(0);
  out.bytes(pair.value);
  out.align(4);
}

constexpr void write_key_values(Output& out, const Subject& subject) {
  const TextValue orientation = orientation_value(subject);
  const TextValue swizzle = swizzle_value(subject.format.swizzle);
  const std::span<const KeyValue> pairs = subject.options.key_values;
  bool orientation_due = subject.options.metadata.orientation != Orientation{};
  for (const KeyValue& pair : pairs) orientation_due = orientation_due || is_orientation_key(pair.key);
  bool swizzle_due = subject.options.container == Container::ktx2 && subject.format.swizzle != Swizzle{};
  const auto write_due_before = [&](const KeyValue* next) {
    const auto write_once = [&](bool& due, const KeyValue& pair) {
      if (!due || (next != nullptr && next->key < pair.key)) return;
      write_pair(out, pair);
      due = false;
    };
    write_once(orientation_due, {orientation_key, orientation.bytes()});
    write_once(swizzle_due, {swizzle_key, swizzle.bytes()});
  };
  const auto write = [&](const KeyValue& pair) {
    write_due_before(&pair);
    if (!is_orientation_key(pair.key) && pair.key != swizzle_key) write_pair(out, pair);
  };
  if (out.only_counts()) {
    for (const KeyValue& pair : pairs) write(pair);
  } else {
    visit_by_key(pairs, write);
  }
  write_due_before(nullptr);
}

constexpr std::uint32_t key_values_size(const Subject& subject) {
  Output counter;
  write_key_values(counter, subject);
  return static_cast<std::uint32_t>(counter.position());
}

}  // namespace texstore::detail
