# libFuzzer.

dev_fuzz() {
  need "${test_packages[@]}" clang-19 libclang-rt-19-dev
  local folder=$root/build/fuzz seeds=()
  mkdir -p "$folder/corpus"
  clang++-19 -std=c++20 -I"$root/include" "$root/tests/support/write_samples.cpp" -o "$folder/write_samples"
  "$folder/write_samples" "$folder/corpus"
  [[ ! -d $root/../shared/textures/files ]] || seeds=("$root"/../shared/textures/{files,more})
  clang++-19 -std=c++20 -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS \
    -I"$root/include" -I"$root" "$root/tests/load/fuzz.cpp" -o "$folder/fuzz"
  "$folder/fuzz" -max_total_time="${1:-600}" -max_len=4096 -timeout=5 -dict="$root/tests/load/fuzz.dict" \
    -artifact_prefix="$folder/" "$folder/corpus" "${seeds[@]}"
}
