# Other parties' loaders and readers, and a real window. `./dev portability` installs them and turns this on.
enable_language(C)
find_package(GLEW REQUIRED)
find_program(TEXSTORE_GLAD glad REQUIRED)
find_program(TEXSTORE_NPM npm REQUIRED)
find_program(TEXSTORE_NODE node REQUIRED)
find_program(TEXSTORE_XVFB_RUN xvfb-run REQUIRED)
find_program(TEXSTORE_PYTHON python3 HINTS /usr/bin REQUIRED)  # the system's, which has Pillow

set(glad_dir ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(OUTPUT ${glad_dir}/src/gl.c
                   COMMAND ${TEXSTORE_GLAD} --reproducible --quiet --api gl:core=4.6 --extensions= --out-path ${glad_dir} c)
add_library(glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(glad SYSTEM PUBLIC ${glad_dir}/include)

# One assignment per desktop function, which compiles only if the two signatures are the same.
file(READ ${PROJECT_SOURCE_DIR}/include/texstore/gl/functions.hpp table)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/texstore/gl/functions.hpp)
string(REGEX MATCHALL "F\\([a-z0-9_]+, +\"gl[A-Za-z0-9]+" rows "${table}")
list(FILTER rows EXCLUDE REGEX "(OES|EXT|KHR)$")
list(TRANSFORM rows REPLACE "F\\(([a-z0-9_]+), +\"" "functions.\\1 = ")
list(JOIN rows ";\n" assignments)
file(CONFIGURE OUTPUT assign_functions.inc CONTENT "@assignments@;\n" @ONLY)

foreach(pair glad=glad glew=GLEW::GLEW epoxy=texstore_epoxy)
  string(REGEX MATCH "(.*)=(.*)" _ ${pair})
  set(loader ${CMAKE_MATCH_1})
  set(library ${CMAKE_MATCH_2})
  foreach(order first last)
    string(TOUPPER "LOADER_${loader};LIBRARY_${order}" definitions)
    texstore_test(${loader}_${order} SOURCES loader_test.cpp LIBRARIES plain_main ${library} OpenGL::EGL OpenGL::GL DEFINITIONS ${definitions})
    target_include_directories(${loader}_${order}_tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
  endforeach()
endforeach()

find_package(glfw3 REQUIRED)
find_package(SDL2 REQUIRED)
add_executable(window_tests window_test.cpp)
target_link_libraries(window_tests PRIVATE plain_main loader_lines glfw SDL2::SDL2)
add_test(NAME windows COMMAND ${TEXSTORE_XVFB_RUN} --auto-servernum $<TARGET_FILE:window_tests>)
set_tests_properties(windows PROPERTIES RESOURCE_LOCK xvfb)

add_test(NAME install_ktx_parse COMMAND ${TEXSTORE_NPM} install --no-save --no-audit --no-fund --ignore-scripts --prefix ${CMAKE_CURRENT_BINARY_DIR} ktx-parse@2.0.0)
set_tests_properties(install_ktx_parse PROPERTIES FIXTURES_SETUP ktx_parse)
configure_file(read_ktx2.mjs read_ktx2.mjs COPYONLY)  # beside node_modules
add_test(NAME ktx_parse COMMAND ${TEXSTORE_NODE} ${CMAKE_CURRENT_BINARY_DIR}/read_ktx2.mjs ${samples})
add_test(NAME pillow COMMAND ${TEXSTORE_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/read_dds.py ${samples})
add_test(NAME viewer COMMAND ${TEXSTORE_XVFB_RUN} --auto-servernum ${TEXSTORE_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/watch_viewer.py
                             $<TARGET_FILE:viewer> ${samples}/rgb8.ktx2)
set_tests_properties(viewer PROPERTIES RESOURCE_LOCK xvfb)  # two at once can pick the same display
set_tests_properties(pillow viewer PROPERTIES FIXTURES_REQUIRED samples)
set_tests_properties(ktx_parse PROPERTIES FIXTURES_REQUIRED "samples;ktx_parse")
