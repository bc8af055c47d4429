# The benchmarks.

dev_bench() {
  need "${build_packages[@]}" "${gl_packages[@]}" libbenchmark-dev libsquish-dev libstb-dev
  local folder
  folder=bench-$(basename "${CXX:-c++}")
  configure "$folder" -O2 -DTEXSTORE_BENCHMARKS=ON
  build "$folder"
  "$root/build/$folder/bench/bench" "$@"
}
