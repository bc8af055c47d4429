texstore_test(rules LIBRARIES plain_main SOURCES rules/validate_test.cpp rules/objects_test.cpp rules/availability_test.cpp)
if(have_shared_files)
  target_sources(rules_tests PRIVATE rules/webgl_test.cpp)
endif()
