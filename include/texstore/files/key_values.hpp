#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "../core/result.hpp"
#include "bytes.hpp"
#include "metadata.hpp"

// Reading the key/value block, which KTX and KTX2 share: a length, a key, a NUL, a value, and padding to 4 bytes.
namespace texstore::detail {

struct RawPair {
  Bytes key;
  Bytes value;
};

/// The pairs of a block that has passed check_lengths().
class KeyValueRange {
 public:
  class Iterator {
   public:
    using value_type = KeyValue;
    using difference_type = std::ptrdiff_t;

    constexpr Iterator() = default;
    constexpr explicit Iterator(Input rest) : rest_(rest) { skip_empty(); }

    KeyValue operator*() const {
      const RawPair pair = raw();
      return {{reinterpret_cast<const char*>(pair.key.data()), pair.key.size()}, pair.value};
    }

    constexpr Iterator& operator++() {
      drop(align_up(4 + std::uint64_t{rest_.u32(0)}, 4));
      skip_empty();
      return *this;
    }

    constexpr Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }

    constexpr bool operator==(const Iterator& other) const { return rest_.bytes.size() == other.rest_.bytes.size(); }

   private:
    friend class KeyValueRange;

    [[nodiscard]] constexpr RawPair raw() const {
      const Bytes pair = rest_.bytes.subspan(4, rest_.u32(0));
      std::size_t length = 0;
      while (length < pair.size() && pair[length] != std::byte{0}) ++length;
      return {pair.first(length), pair.subspan(lesser(length + 1, pair.size()))};
    }

    constexpr void drop(std::uint64_t size) {
      rest_.bytes = rest_.bytes.subspan(narrow(lesser<std::uint64_t>(size, rest_.bytes.size())));
    }

    // Some writers pad the block with zeros.
    constexpr void skip_empty() {
      while (!rest_.bytes.empty() && (rest_.bytes.size() < 4 || rest_.u32(0) == 0)) drop(4);
    }

    Input rest_;
  };

  constexpr KeyValueRange() = default;
  constexpr explicit KeyValueRange(Input block) : block_(block) {}

  [[nodiscard]] constexpr Iterator begin() const { return Iterator(block_); }
  [[nodiscard]] constexpr Iterator end() const { return {}; }

  constexpr Verdict check_lengths() const {
    for (Iterator at = begin(); at != end(); ++at) {
      const std::uint64_t room = at.rest_.bytes.size() - 4;
      if (at.rest_.u32(0) > room)
        return refuse(Rule::file_field, "a key/value pair's length", at.rest_.u32(0), "at most ", room);
    }
    return {};
  }

  [[nodiscard]] constexpr Result<Bytes> find(std::string_view key) const {
    for (Iterator at = begin(); at != end(); ++at) {
      if (const RawPair pair = at.raw(); pair.key.size() == key.size() && starts_with(pair.key, key)) return pair.value;
    }
    return refuse(Rule::unknown_name, "value", "that key");
  }

 private:
  Input block_;
};

inline constexpr std::string_view orientation_key = "KTXorientation";
inline constexpr std::string_view misspelt_orientation_key = "KTXOrientation";  // as early tools wrote it
inline constexpr std::string_view swizzle_key = "KTXswizzle";

struct ChannelLetter {
  Channel channel;
  char letter;
};

inline constexpr ChannelLetter channel_letters[] = {{Channel::red, 'r'},   {Channel::green, 'g'}, {Channel::blue, 'b'},
                                                    {Channel::alpha, 'a'}, {Channel::zero, '0'},  {Channel::one, '1'}};

/// Without the axes that the target lacks.
constexpr Orientation for_target(Orientation orientation, Target target) {
  const std::int32_t dimensions = info(target).dimensions;
  return {orientation.x_left, orientation.y_up && dimensions > 1, orientation.z_out && dimensions > 2};
}

/// Reads both KTX's "S=r,T=d" and KTX2's "rd".
constexpr Orientation parse_orientation(Bytes value, Target target) {
  Orientation orientation;
  for (std::size_t i = 0; i < value.size(); ++i) {
    orientation.x_left = orientation.x_left || char_at(value, i) == 'l';
    orientation.y_up = orientation.y_up || char_at(value, i) == 'u';
    orientation.z_out = orientation.z_out || char_at(value, i) == 'o';
  }
  return for_target(orientation, target);
}

constexpr Result<Swizzle> parse_swizzle(Bytes value) {
  Channel channels[4] = {};
  std::size_t found = 0;
  for (std::size_t i = 0; i < 4 && i < value.size(); ++i) {
    for (const auto& [channel, letter] : channel_letters) {
      if (letter == char_at(value, i)) channels[found++] = channel;
    }
  }
  if (found != 4) return refuse(Rule::file_field, "KTXswizzle", quoted_start(value), "four of r, g, b, a, 0 and 1");
  return Swizzle{channels[0], channels[1], channels[2], channels[3]};
}

/// `outer`, applied to what `inner` gives.
constexpr Swizzle compose(const Swizzle& outer, const Swizzle& inner) {
  const auto pick = [&](Channel channel) {
    switch (channel) {
      case Channel::red: return inner.red;
      case Channel::green: return inner.green;
      case Channel::blue: return inner.blue;
      case Channel::alpha: return inner.alpha;
      default: return channel;
    }
  };
  return {pick(outer.red), pick(outer.green), pick(outer.blue), pick(outer.alpha)};
}

/// Adds what the standard keys say.
constexpr Verdict read_standard_keys(const KeyValueRange& pairs, const Desc& desc, Metadata& metadata) {
  if (pairs.begin() == pairs.end()) return {};
  for (const std::string_view key : {misspelt_orientation_key, orientation_key}) {
    if (const Result<Bytes> value = pairs.find(key)) metadata.orientation = parse_orientation(*value, desc.target);
  }
  if (const Result<Bytes> value = pairs.find(swizzle_key); value && has_colour(info(desc.format))) {
    const Result<Swizzle> swizzle = parse_swizzle(*value);
    if (!swizzle) return swizzle.verdict();
    metadata.swizzle = compose(*swizzle, metadata.swizzle);
  }
  return {};
}

}  // namespace texstore::detail
