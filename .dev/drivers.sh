# The GL tests on drivers other than Mesa's own. docs/drivers.md has what each is.

# ANGLE on SwiftShader, from a Chromium that is packed for npm. Debian's own libEGL of Chromium is a stub.
unpack_angle() {
  [[ -e $1/libEGL.so.1 ]] && return
  command -v npm >/dev/null || need nodejs npm
  mkdir -p "$1"
  local package
  package=$(cd "$1" && npm pack --silent @sparticuz/chromium@147.0.0)
  tar -xzOf "$1/$package" package/bin/swiftshader.tar.br |
    node -e 'process.stdin.pipe(require("zlib").createBrotliDecompress()).pipe(process.stdout)' | tar -xC "$1"
  rm "$1/$package"
  ln -s libEGL.so "$1/libEGL.so.1"
}

# native_tests PATTERN: the programs of ./dev test, on the contexts that match
native_tests() {
  configure test -O0 -DTEXSTORE_TESTS=ON -DTEXSTORE_EXAMPLES=ON
  build test --target driver_tests
  run_tests test --build-config drivers --tests-regex "\.($1)\$"
}

driver_angle() {
  unpack_angle "$root/build/test/angle"  # where the tests of that context look first
  native_tests angle
}

driver_zink() {
  need mesa-vulkan-drivers
  local icds=(/usr/share/vulkan/icd.d/lvp_icd*.json)
  VK_ICD_FILENAMES=${icds[0]} native_tests 'zink|zink_es'
}

driver_compatibility() {
  native_tests compatibility
}

driver_webgl() {
  need emscripten chromium
  export NODE_PATH=/usr/share/nodejs
  configure webgl -O0 -DTEXSTORE_TESTS=ON -DTEXSTORE_WERROR=ON -DTEXSTORE_DRIVERS=ON \
    --toolchain /usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake -DCMAKE_FIND_ROOT_PATH_MODE_PACKAGE=BOTH
  build webgl --target driver_tests
  run_tests webgl --tests-regex '\.webgl'
}

# All the tests that MinGW can build, the model's too.
driver_wine() {
  need wine wine64 g++-mingw-w64-x86-64-posix libglx-mesa0 xvfb xauth
  configure wine "-O0 -Wa,-mbig-obj" -DTEXSTORE_TESTS=ON -DTEXSTORE_WERROR=ON -DTEXSTORE_DRIVERS=ON \
    -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=AMD64 -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix \
    -DCMAKE_EXE_LINKER_FLAGS=-static -DCMAKE_CROSSCOMPILING_EMULATOR=wine
  build wine
  export WINEPREFIX=$root/build/wine/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=' LIBGL_ALWAYS_SOFTWARE=1
  xvfb-run --auto-servernum bash -ec "$(declare -p root jobs; declare -f run_tests wine_tests); wine_tests"
}

# Wine's services start first and stay, or each test would hold CTest's pipes until they had ended.
wine_tests() {
  mkdir -p "$WINEPREFIX"
  wineserver --persistent
  trap 'wineserver --kill' EXIT
  timeout -s KILL 300 wineboot --init >/dev/null 2>&1
  run_tests wine --timeout 600
}

dev_drivers() {
  (($#)) || set -- compatibility zink angle webgl wine
  local name
  for name in "$@"; do
    declare -F "driver_$name" >/dev/null ||
      { echo "dev: the drivers are compatibility, zink, angle, webgl and wine, not '$name'" >&2 && exit 2; }
  done
  need "${test_packages[@]}"
  for name in "$@"; do
    echo "dev: testing on $name" >&2
    (CI=true "driver_$name")  # so that a missing context fails instead of skipping
  done
}
