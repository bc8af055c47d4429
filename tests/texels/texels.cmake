set(texel_sources texels/convert_test.cpp texels/numbers_test.cpp texels/blocks_test.cpp texels/mipmaps_test.cpp)
texstore_test(texels LIBRARIES plain_main SOURCES ${texel_sources} texels/constant_test.cpp)
texstore_test(plain_texels LIBRARIES plain_main SOURCES ${texel_sources} DEFINITIONS TEXSTORE_NO_SIMD)

if(TARGET driver_main)
  texstore_test(driver_texels LIBRARIES driver_main CONTEXTS gl45 compatibility SOURCES texels/driver_test.cpp)
endif()
