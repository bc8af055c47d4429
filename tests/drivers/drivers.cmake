# Each block of docs/embedding.md becomes a file under the name of its function. They need their platforms' headers, so
# they are fenced as c++, which the test of the other pages' blocks passes over.
set(page ${PROJECT_SOURCE_DIR}/docs/embedding.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} rest)
while(rest MATCHES "```c\\+\\+\n([^`]*)```(.*)")
  set(block "${CMAKE_MATCH_1}")
  set(rest "${CMAKE_MATCH_2}")
  string(REGEX MATCH "([a-z_]+)\\(" _ "${block}")
  file(CONFIGURE OUTPUT loader_lines/${CMAKE_MATCH_1}.inc CONTENT "@block@" @ONLY)
endwhile()
add_library(loader_lines INTERFACE)
target_include_directories(loader_lines INTERFACE ${CMAKE_CURRENT_BINARY_DIR}/loader_lines)

texstore_test(platform LIBRARIES driver_main loader_lines CONTEXTS gl45 DRIVERS
              SOURCES drivers/platform_test.cpp drivers/embedding_test.cpp)
set_source_files_properties(drivers/embedding_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)  # it has the platform's own GL
