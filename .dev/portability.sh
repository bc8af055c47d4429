# Other compilers and processors.

dev_portability() {
  need_interop
  need g++-12 clang-14 clang-19 libc++-19-dev libc++abi-19-dev qemu-user g++-i686-linux-gnu g++-aarch64-linux-gnu \
    g++-mingw-w64-x86-64-posix g++-mingw-w64-i686-posix
  local all=(-DTEXSTORE_HEADER_CHECKS=ON -DTEXSTORE_EXAMPLES=ON)
  check gcc-12 -O2 "${all[@]}" -DCMAKE_CXX_COMPILER=g++-12 -DTEXSTORE_INTEROP=ON
  check clang-14 -O0 "${all[@]}" -DCMAKE_CXX_COMPILER=clang++-14
  check clang-19-libcxx "-O0 -stdlib=libc++" "${all[@]}" -DCMAKE_CXX_COMPILER=clang++-19
  cross i686 Linux i686 i686-linux-gnu-g++ -DCMAKE_CROSSCOMPILING_EMULATOR=qemu-i386
  run_tests i686
  cross aarch64 Linux aarch64 aarch64-linux-gnu-g++ -DCMAKE_CROSSCOMPILING_EMULATOR=qemu-aarch64
  run_tests aarch64
  cross mingw Windows AMD64 x86_64-w64-mingw32-g++-posix
  # Only 32-bit Windows has a calling convention to get wrong.
  i686-w64-mingw32-g++-posix -std=c++20 -Wall -Wextra -Werror -I"$root/include" \
    "$root/tests/compile/beside_system_headers.cpp" -o "$root/build/mingw/beside_system_headers_32.exe"
}
