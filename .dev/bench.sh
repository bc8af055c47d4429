# The benchmarks.

bench_web() {
  need emscripten chromium
  local program=$root/build/bench-web/web_updates.js
  mkdir -p "${program%/*}"
  NODE_PATH=/usr/share/nodejs em++ -std=c++20 -O2 -I"$root/include" -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 \
    -sSINGLE_FILE -sEXIT_RUNTIME -sWASM_ASYNC_COMPILATION=0 "$root/bench/web_updates.cpp" -o "$program"
  node "$root/tests/drivers/run_page.mjs" "$program"
}

dev_bench() {
  if [[ $* == web ]]; then
    bench_web
    return
  fi
  need "${build_packages[@]}" "${gl_packages[@]}" libbenchmark-dev libsquish-dev libstb-dev
  local folder
  folder=bench-$(basename "${CXX:-c++}")
  configure "$folder" -O2 -DTEXSTORE_BENCHMARKS=ON
  build "$folder"
  "$root/build/$folder/bench/bench" "$@"
}
