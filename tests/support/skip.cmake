if(MODE STREQUAL "REQUIRED_IN_CI" AND "$ENV{CI}" STREQUAL "true")
  message(FATAL_ERROR "CI needs this test, but ${REASON}")
endif()
message("Skipped: ${REASON}")
