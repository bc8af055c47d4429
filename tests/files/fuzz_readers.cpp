// The libFuzzer target that `./dev fuzz` runs.
#include <cstdint>
#include <cstdlib>

#include "exercise.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (test::exercise(std::as_bytes(std::span(data, size))) == test::Exercised::broken) std::abort();
  return 0;
}
