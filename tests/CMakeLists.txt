set(TEXSTORE_SHARED_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "Real files and recorded answers to test against")
option(TEXSTORE_TOOLCHAIN_TESTS "Test compile errors, the docs' code and packaging, which run the compiler" ON)
option(TEXSTORE_HEADER_CHECKS "Compile every header alone" OFF)

set(DOCTEST_NO_INSTALL ON)
texstore_find_or_fetch(doctest https://github.com/doctest/doctest.git v2.4.12)

add_library(test_support INTERFACE)
target_link_libraries(test_support INTERFACE texstore_own)
target_compile_definitions(test_support INTERFACE TEXSTORE_SHARED_DIR="${TEXSTORE_SHARED_DIR}"
                                                  TEXSTORE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
if(CMAKE_CROSSCOMPILING)
  # A copy, so that the host's other headers stay out of sight.
  get_target_property(doctest_include doctest::doctest INTERFACE_INCLUDE_DIRECTORIES)
  string(REGEX REPLACE "^\\$<BUILD_INTERFACE:([^>]*)>.*" "\\1" doctest_include "${doctest_include}")
  file(COPY ${doctest_include}/doctest/doctest.h DESTINATION cross/doctest)
  target_include_directories(test_support SYSTEM INTERFACE ${CMAKE_CURRENT_BINARY_DIR}/cross)
else()
  target_link_libraries(test_support INTERFACE doctest::doctest)
endif()

add_library(plain_main OBJECT support/main.cpp)
target_link_libraries(plain_main PUBLIC test_support)

# texstore_test(name SOURCES ... [LIBRARIES ...] [DEFINITIONS ...] [CONTEXTS ...])
# With CONTEXTS it needs GL, and runs once on each.
function(texstore_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;DEFINITIONS;CONTEXTS")
  add_executable(${name}_tests ${arg_SOURCES})
  target_link_libraries(${name}_tests PRIVATE ${arg_LIBRARIES})
  target_compile_definitions(${name}_tests PRIVATE ${arg_DEFINITIONS})
  if(NOT arg_CONTEXTS)
    add_test(NAME ${name} COMMAND ${name}_tests)
  endif()
  foreach(context IN LISTS arg_CONTEXTS)
    add_test(NAME ${name}.${context} COMMAND ${name}_tests)
    set_tests_properties(${name}.${context} PROPERTIES ENVIRONMENT TEXSTORE_TEST_CONTEXT=${context} SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

# Stands in for tests that cannot be built. With REQUIRED_IN_CI the skip is a failure under CI=true.
function(texstore_skip name reason)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -DREASON=${reason} -DMODE=${ARGN}
                                -P ${PROJECT_SOURCE_DIR}/tests/support/skip.cmake)
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endfunction()

texstore_test(model LIBRARIES plain_main SOURCES core/verdict_test.cpp format/table_test.cpp layout/layout_test.cpp
              layout/copy_test.cpp rules/validate_test.cpp rules/objects_test.cpp)
texstore_test(files LIBRARIES plain_main SOURCES files/read_test.cpp files/write_test.cpp)
texstore_test(assert LIBRARIES test_support SOURCES core/assert_test.cpp)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
  set(native_lanes SSE2)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  set(native_lanes NEON)
else()
  set(native_lanes portable)
endif()
texstore_test(lanes LIBRARIES plain_main SOURCES layout/lanes_test.cpp batch/batch_test.cpp
              DEFINITIONS TEXSTORE_EXPECTED_LANES="${native_lanes}")
texstore_test(portable_lanes LIBRARIES test_support SOURCES support/main.cpp layout/lanes_test.cpp batch/batch_test.cpp
              DEFINITIONS TEXSTORE_EXPECTED_LANES="portable" TEXSTORE_NO_SIMD)

if(TEXSTORE_HEADER_CHECKS)
  include(compile/headers.cmake)
endif()
if(CMAKE_CROSSCOMPILING)
  return()
endif()

find_file(TEXSTORE_GL_XML gl.xml PATHS /usr/share/khronos-api)
find_file(TEXSTORE_VULKAN_HEADER vulkan/vulkan_core.h)
find_file(TEXSTORE_DXGI_HEADER directx/dxgiformat.h)
if(TEXSTORE_GL_XML AND TEXSTORE_VULKAN_HEADER AND TEXSTORE_DXGI_HEADER)
  texstore_test(registries LIBRARIES plain_main SOURCES format/registry_test.cpp
                DEFINITIONS TEXSTORE_GL_XML="${TEXSTORE_GL_XML}" TEXSTORE_VULKAN_HEADER="${TEXSTORE_VULKAN_HEADER}"
                            TEXSTORE_DXGI_HEADER="${TEXSTORE_DXGI_HEADER}")
else()
  texstore_skip(registries "gl.xml, or the Vulkan or DirectX headers, are not installed" REQUIRED_IN_CI)
endif()

if(TARGET texstore_codecs)
  texstore_test(decode LIBRARIES plain_main texstore_codecs SOURCES files/decode_test.cpp)
else()
  texstore_skip(decode "libzstd or zlib is not installed" REQUIRED_IN_CI)
endif()

if(TARGET texstore_headless)
  find_package(Threads REQUIRED)
  add_library(driver_main OBJECT support/driver_main.cpp)
  target_link_libraries(driver_main PUBLIC test_support texstore_headless Threads::Threads)
  texstore_test(gl LIBRARIES driver_main CONTEXTS gl45 gl41 gl33 compatibility gles32 gles31 gles30
                SOURCES gl/allocate_test.cpp gl/texture_test.cpp gl/upload_test.cpp gl/round_trip_test.cpp
                        gl/stream_test.cpp gl/fault_test.cpp)
  texstore_test(differential LIBRARIES driver_main CONTEXTS gl45 gl33 gles32 gles31 gles30
                SOURCES gl/differential/differential_test.cpp)
  texstore_test(heap LIBRARIES driver_main CONTEXTS gl45 SOURCES gl/heap_test.cpp)
  texstore_test(every_rule LIBRARIES driver_main CONTEXTS gl45 SOURCES rules/every_rule_test.cpp)
else()
  texstore_skip(gl "EGL or OpenGL is not installed" REQUIRED_IN_CI)
endif()

if(EXISTS ${TEXSTORE_SHARED_DIR}/textures/manifest.tsv AND TARGET texstore_codecs)
  texstore_test(shared LIBRARIES plain_main texstore_codecs SOURCES files/corpus_test.cpp rules/webgl_test.cpp)
  if(TARGET texstore_headless)
    texstore_test(shared_gl LIBRARIES driver_main texstore_codecs CONTEXTS gl45 gles32 SOURCES gl/corpus_test.cpp)
  endif()
else()
  texstore_skip(shared "TEXSTORE_SHARED_DIR has no texture files, or libzstd or zlib is not installed")
endif()

if(TEXSTORE_EXAMPLES)
  include(examples/examples.cmake)
endif()
if(TEXSTORE_TOOLCHAIN_TESTS)
  include(compile/errors.cmake)
  include(docs/docs.cmake)
  include(package/package.cmake)
endif()
if(TEXSTORE_INTEROP)
  add_subdirectory(peers)
endif()
