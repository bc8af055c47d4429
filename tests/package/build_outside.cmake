# Packages a copy of the sources in one way, then builds and runs the outside project with it.
function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

set(copy ${WORK}/source)
set(configure ${CMAKE_COMMAND} -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER} --no-warn-unused-cli)
file(REMOVE_RECURSE ${WORK})
file(COPY ${SOURCE}/CMakeLists.txt ${SOURCE}/.cmake ${SOURCE}/include DESTINATION ${copy})

if(WAY STREQUAL "fetch_content")
  run(git -C ${copy} init --quiet --initial-branch=main)
  run(git -C ${copy} add .)
  run(git -C ${copy} -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet --message=copy)
elseif(NOT WAY STREQUAL "add_subdirectory")
  run(${configure} -S ${copy} -B ${WORK}/library)
  run(${CMAKE_COMMAND} --install ${WORK}/library --prefix ${WORK}/installed)
  run(${CMAKE_COMMAND} --build ${WORK}/library --target texstore_single_header)
  file(RENAME ${WORK}/installed ${WORK}/moved)
  file(REMOVE_RECURSE ${copy})
endif()

if(WAY STREQUAL "module")
  include(${CMAKE_CURRENT_LIST_DIR}/import_module.cmake)
  return()
elseif(WAY STREQUAL "single_header")
  set(example demo.cpp)
  set(PATTERN "Noise.*equal")
else()  # the same headers as every other test has, so a quick example will do
  set(example budget.cpp)
  set(PATTERN "1080p takes")
endif()
run(${configure} -S ${CMAKE_CURRENT_LIST_DIR}/outside -B ${WORK}/outside -DWAY=${WAY} -DEXAMPLE=${SOURCE}/examples/${example} -DBLOCKS=${BLOCKS}
    -DCMAKE_PREFIX_PATH=${WORK}/moved -Dtexstore_source=${copy} -Dtexstore_url=file://${copy}
    -Dsingle_header=${WORK}/library/single/texstore.hpp)
run(${CMAKE_COMMAND} --build ${WORK}/outside)
set(PROGRAM ${WORK}/outside/game)
include(${SOURCE}/tests/examples/run_example.cmake)
