#pragma once

#include <texstore/load.hpp>

#include "tests/support/data.hpp"
#include "tests/support/driver.hpp"

#ifdef TEXSTORE_HAS_CODECS
#include "examples/support/astc.hpp"
#include "examples/support/decompress.hpp"
#endif

// What the run on desktop GL leaves for the others: its colours, and for the platforms that libzstd, zlib and
// libastcenc are not built for, those libraries' answers.
namespace test {

inline bool is_recording() { return context_name() == "gl45"; }

/// A recording goes by the FNV-1a hash of what it was made from.
inline std::string recording_path(std::span<const std::byte> input, std::size_t output_size = 0) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const std::byte byte : input) hash = (hash ^ static_cast<std::uint64_t>(byte)) * 0x100000001B3;
  return TEXSTORE_RECORDINGS "/" + std::to_string(hash) + '-' + std::to_string(output_size);
}

inline void record(const std::string& path, std::span<const std::byte> output) {
  std::ofstream file(path, std::ios::binary);
  REQUIRE(file.write(reinterpret_cast<const char*>(output.data()), std::ssize(output)).flush().good());
}

#ifdef TEXSTORE_HAS_CODECS

inline gl::LoaderSetup real_codecs() {
  return {[](Encoding encoding, std::span<const std::byte> in, std::span<std::byte> out) {
            const std::size_t size = decompress(encoding, in, out);
            if (is_recording()) record(recording_path(in, size), out);
            return size;
          },
          [](const TranscodeJob& job) {
            static AstcDecoder astc;
            const bool done = astc(job);
            if (done && is_recording()) record(recording_path(job.source, job.destination.size()), job.destination);
            return done;
          }};
}

#else

inline bool replay(std::span<const std::byte> input, std::span<std::byte> output) {
  const Bytes recorded = read_bytes(recording_path(input, output.size()));
  std::copy(recorded.begin(), recorded.end(), output.begin());
  return !recorded.empty();
}

inline gl::LoaderSetup real_codecs() {
  return {[](Encoding, std::span<const std::byte> in, std::span<std::byte> out) {
            return replay(in, out) ? out.size() : 0;
          },
          [](const TranscodeJob& job) { return replay(job.source, job.destination); }};
}

#endif

}  // namespace test
