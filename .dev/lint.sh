# clang-format and clang-tidy.

sources() {
  find "$root"/{include,tests,bench,examples} -name '*.hpp' -print0 -o -name '*.cpp' -print0
}

dev_lint() {
  need_interop
  need clang-19 clang-format-19 clang-tidy-19 libbenchmark-dev
  sources | xargs -0 clang-format-19 --dry-run --Werror
  configure lint "" -DCMAKE_CXX_COMPILER=clang++-19 -DTEXSTORE_TESTS=ON -DTEXSTORE_EXAMPLES=ON -DTEXSTORE_BENCHMARKS=ON \
    -DTEXSTORE_INTEROP=ON -DTEXSTORE_HEADER_CHECKS=ON
  build lint --target glad
  # Ogre's peer has a compile command only where Ogre is installed.
  local left_out=ogre_peer.cpp
  if grep -q "$left_out" "$root/build/lint/compile_commands.json"; then left_out=; fi
  find "$root"/{tests,bench,examples} -name '*.cpp' ! -name "$left_out" -print0 |
    xargs -0 -n 1 -P "$jobs" clang-tidy-19 --quiet -p "$root/build/lint" 2> >(grep -v 'warnings\? generated' >&2)
}

dev_format() {
  need clang-format-19
  sources | xargs -0 clang-format-19 -i
}
