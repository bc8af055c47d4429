# What the tests' own lists build on.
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

if(TARGET texstore_headless)
  find_package(Threads REQUIRED)
  add_library(driver_main OBJECT support/driver_main.cpp)
  target_link_libraries(driver_main PUBLIC test_support texstore_headless Threads::Threads)
elseif(NOT CMAKE_CROSSCOMPILING)
  texstore_skip(gl "EGL or OpenGL is not installed" REQUIRED_IN_CI)
endif()

if(EXISTS ${TEXSTORE_SHARED_DIR}/textures/manifest.tsv AND TARGET texstore_codecs)
  set(have_shared_files ON)
elseif(NOT CMAKE_CROSSCOMPILING)
  texstore_skip(shared "TEXSTORE_SHARED_DIR has no texture files, or libzstd or zlib is not installed")
endif()
