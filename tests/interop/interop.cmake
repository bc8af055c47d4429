texstore_test(interop LIBRARIES plain_main SOURCES interop/interop_test.cpp)
if(NOT TEXSTORE_INTEROP)
  return()
endif()

# The other APIs' own definitions. NativeScript's are generated from Apple's headers.
find_program(TEXSTORE_NPM npm REQUIRED)
find_path(TEXSTORE_SYSTEM_INCLUDE directx/d3d12.h REQUIRED)
set(npm_dir ${CMAKE_CURRENT_BINARY_DIR}/definitions)
add_test(NAME install_definitions COMMAND ${TEXSTORE_NPM} install --no-save --no-audit --no-fund --ignore-scripts --prefix ${npm_dir}
                                          @webgpu/types@0.1.74 @nativescript/types-ios@9.1.2)
texstore_test(definitions LIBRARIES plain_main SOURCES interop/definitions_test.cpp
              DEFINITIONS TEXSTORE_NODE_MODULES="${npm_dir}/node_modules" TEXSTORE_SYSTEM_INCLUDE="${TEXSTORE_SYSTEM_INCLUDE}")
set_tests_properties(install_definitions PROPERTIES FIXTURES_SETUP definitions)
set_tests_properties(definitions PROPERTIES FIXTURES_REQUIRED definitions)

find_package(Vulkan REQUIRED)
find_file(TEXSTORE_LAVAPIPE NAMES lvp_icd.${CMAKE_SYSTEM_PROCESSOR}.json lvp_icd.json PATHS /usr/share/vulkan/icd.d REQUIRED)
texstore_test(lavapipe LIBRARIES plain_main Vulkan::Vulkan SOURCES interop/lavapipe_test.cpp)
set_tests_properties(lavapipe PROPERTIES ENVIRONMENT VK_ICD_FILENAMES=${TEXSTORE_LAVAPIPE} FAIL_REGULAR_EXPRESSION "Validation Error")
