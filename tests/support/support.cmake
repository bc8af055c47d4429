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

# texstore_test(name SOURCES ... [LIBRARIES ...] [DEFINITIONS ...] [CONTEXTS ...] [DRIVERS])
# With CONTEXTS it needs GL, and runs once on each. With DRIVERS, ./dev drivers runs it on the other drivers too.
function(texstore_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "DRIVERS" "" "SOURCES;LIBRARIES;DEFINITIONS;CONTEXTS")
  add_executable(${name}_tests ${arg_SOURCES})
  target_link_libraries(${name}_tests PRIVATE ${arg_LIBRARIES})
  target_compile_definitions(${name}_tests PRIVATE ${arg_DEFINITIONS})
  if(NOT arg_CONTEXTS AND NOT arg_DRIVERS)
    add_test(NAME ${name} COMMAND ${name}_tests)
  elseif(NOT CMAKE_CROSSCOMPILING)
    texstore_run_on(${name} "${arg_CONTEXTS}")
    set(only_when_asked CONFIGURATIONS drivers)
  elseif(NOT arg_DRIVERS)
    set_target_properties(${name}_tests PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
  if(arg_DRIVERS)
    add_dependencies(driver_tests ${name}_tests)
    texstore_run_on(${name} "${other_drivers}" ${only_when_asked})
  endif()
endfunction()

function(texstore_run_on name contexts)
  foreach(context IN LISTS contexts)
    add_test(NAME ${name}.${context} COMMAND ${driver_runner} $<TARGET_FILE:${name}_tests> ${ARGN})
    set(environment TEXSTORE_TEST_CONTEXT=${context})
    if(context STREQUAL "angle")
      list(APPEND environment LD_LIBRARY_PATH=${PROJECT_BINARY_DIR}/angle)
    endif()
    set_tests_properties(${name}.${context} PROPERTIES ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77 TIMEOUT 900)
  endforeach()
endfunction()

# Stands in for tests that cannot be built. With REQUIRED_IN_CI the skip is a failure under CI=true.
function(texstore_skip name reason)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -DREASON=${reason} -DMODE=${ARGN}
                                -P ${PROJECT_SOURCE_DIR}/tests/support/skip.cmake)
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endfunction()

if(EXISTS ${TEXSTORE_SHARED_DIR}/textures/manifest.tsv)
  set(have_corpus ON)
endif()

include(drivers/driver_main.cmake)
if(NOT TARGET driver_main AND NOT CMAKE_CROSSCOMPILING)
  texstore_skip(gl "EGL or OpenGL is not installed" REQUIRED_IN_CI)
endif()

if(have_corpus AND TARGET texstore_codecs)
  set(have_shared_files ON)
elseif(NOT CMAKE_CROSSCOMPILING)
  texstore_skip(shared "TEXSTORE_SHARED_DIR has no texture files, or libzstd or zlib is not installed")
endif()
