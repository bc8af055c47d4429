# The main example, or the inspector.

dev_demo() {
  local program=demo packages=("${build_packages[@]}" "${gl_packages[@]}")
  if (($#)); then
    program=inspect
    packages+=("${codec_packages[@]}")
  fi
  need "${packages[@]}"
  configure demo -O1 -DTEXSTORE_EXAMPLES=ON
  build demo --target "$program"
  "$root/build/demo/examples/$program" "$@"
}
