#pragma once

#include <iostream>
#include <texstore/gl.hpp>
#include <vector>

#include "byte_map.hpp"
#include "report.hpp"

/// Whether a driver must give back every byte. It may rewrite unused bits, NaNs and the most negative number.
inline bool must_be_exact(const texstore::Layout& tight) {
  using namespace texstore;
  const FormatInfo& format = info(tight.desc().format);
  const int bits = format.bits.red + format.bits.green + format.bits.blue + format.bits.alpha;
  const bool plain = format.component_type == ComponentType::unorm || format.component_type == ComponentType::uint ||
                     format.component_type == ComponentType::sint;
  const bool same_size = tight.size_bytes() == size_bytes(tight.desc());
  return format.compressed || (plain && same_size && bits == 8 * format.block.bytes);
}

/// Uploads, reads back and compares. A texture that this driver cannot hold is reported, and is no failure.
inline bool verify(texstore::gl::Allocator& gpu, const texstore::Layout& layout, std::span<const std::byte> bytes) {
  using namespace texstore;
  Verdict verdict = verdict_on(layout, gpu.profile());
  if (!verdict) return std::cout << "  not uploaded: " << verdict.message().view() << '\n', true;
  const Result<gl::Texture> texture = gpu.allocate(layout.desc());
  if (texture && info(layout.desc().target).multisample)
    return std::cout << "  allocated; samples cannot be uploaded\n", true;

  const Layout tight = tight_layout(layout);
  std::vector<std::byte> expected(tight.size_bytes());
  std::vector<std::byte> actual(tight.size_bytes());
  verdict = texture.verdict();
  if (verdict) verdict = copy_pixels(layout, bytes, tight, expected);
  if (verdict) verdict = gpu.upload(*texture, layout, bytes);
  if (verdict) verdict = gpu.download(*texture, tight, actual);
  const bool exact = actual == expected;
  if (verdict && !exact && !must_be_exact(tight)) {
    // What the driver kept must at least survive a second trip.
    expected = actual;
    verdict = gpu.upload(*texture, tight, expected);
    if (verdict) verdict = gpu.download(*texture, tight, actual);
  }
  if (!verdict) return std::cerr << "inspect: " << verdict.message().view() << '\n', false;
  if (actual != expected) return std::cerr << "inspect: the texture read back different\n", false;
  std::cout << (exact ? "  uploaded and read back: equal\n"
                      : "  uploaded and read back: the driver rewrote some bits, and keeps the result\n");
  return true;
}
