texstore_test(format LIBRARIES plain_main SOURCES format/table_test.cpp)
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
