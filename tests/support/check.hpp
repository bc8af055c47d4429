#pragma once

#include <doctest/doctest.h>

#include <cstdio>
#include <ostream>
#include <sstream>
#include <string>
#include <texstore/texstore.hpp>

namespace texstore {

inline std::ostream& operator<<(std::ostream& out, Rule rule) { return out << name_of(rule); }
inline std::ostream& operator<<(std::ostream& out, GlError error) { return out << name_of(error); }
inline std::ostream& operator<<(std::ostream& out, Format format) {
  return out << info(format).name << '/' << std::hex << static_cast<unsigned>(format) << std::dec;
}
inline std::ostream& operator<<(std::ostream& out, const Verdict& verdict) { return out << verdict.message().view(); }
inline std::ostream& operator<<(std::ostream& out, const Desc& desc) {
  return out << info(desc.target).name << ' ' << desc.format << ' ' << desc.width << 'x' << desc.height << 'x'
             << desc.depth << ", layers " << desc.layers << ", levels " << desc.levels << ", samples " << desc.samples;
}
inline std::ostream& operator<<(std::ostream& out, const Packing& packing) {
  return out << "order " << static_cast<int>(packing.order) << ", alignments " << packing.row_alignment << ' '
             << packing.image_alignment << ' ' << packing.level_alignment << ", transfer " << std::hex
             << packing.transfer.format << ' ' << packing.transfer.type << std::dec;
}
inline std::ostream& operator<<(std::ostream& out, const Region& region) {
  return out << "level " << region.level << " at " << region.x << ',' << region.y << ',' << region.z << " size "
             << region.width << 'x' << region.height << 'x' << region.depth;
}

}  // namespace texstore

namespace test {

using namespace texstore;

/// CTest's SKIP_RETURN_CODE.
inline constexpr int skipped = 77;

inline int run(int argc, char** argv) { return doctest::Context(argc, argv).run(); }

inline std::string text(const Verdict& verdict) { return verdict.message().c_str(); }

template <class T>
std::string text(const Result<T>& result) {
  return text(result.verdict());
}

template <class T>
bool mentions(const T& outcome, const std::string& words) {
  return text(outcome).find(words) != std::string::npos;
}

/// The value of a Result that must have one.
template <class T>
T must(Result<T> result) {
  REQUIRE_MESSAGE(result.ok(), text(result));
  return *std::move(result);
}

inline void must(const Verdict& verdict) { REQUIRE_MESSAGE(verdict.ok(), text(verdict)); }

}  // namespace test
