# One program in which every header is compiled alone, and again with all the others, without exceptions or RTTI.
# So a header that needs another before it does not compile, and one with a non-inline definition does not link.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/include/*.hpp)
add_executable(headers_tests compile/beside_system_headers.cpp)
foreach(header IN LISTS headers)
  string(MAKE_C_IDENTIFIER ${header} stem)
  file(CONFIGURE OUTPUT headers/${stem}.cpp CONTENT "#include <${header}>\n")
  target_sources(headers_tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/headers/${stem}.cpp)
endforeach()
target_link_libraries(headers_tests PRIVATE texstore_own)
target_compile_options(headers_tests PRIVATE -fno-exceptions -fno-rtti)
add_test(NAME headers COMMAND headers_tests)
