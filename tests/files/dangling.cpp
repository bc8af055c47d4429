// For clang -verify: a file that outlives its temporary bytes is warned of, and nothing else is.
#include <texstore/files.hpp>
#include <vector>

using namespace texstore;

std::vector<std::byte> bytes();

bool dangles() {
  const auto file = read_texture(bytes());  // expected-warning {{will be destroyed}}
  const auto basis = read_basis(bytes());   // expected-warning {{will be destroyed}}
  const std::vector<std::byte> kept = bytes();
  const auto safe = read_texture(std::span(kept).first(kept.size()));
  return file && basis && safe && read_texture(bytes());
}
