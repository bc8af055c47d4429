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

run(${configure} -S ${CMAKE_CURRENT_LIST_DIR}/outside -B ${WORK}/outside -DWAY=${WAY} -DEXAMPLES=${SOURCE}/examples -DBLOCKS=${BLOCKS}
    -DCMAKE_PREFIX_PATH=${WORK}/moved -Dtexstore_source=${copy} -Dtexstore_url=file://${copy}
    -Dsingle_header=${WORK}/library/single/texstore.hpp)
run(${CMAKE_COMMAND} --build ${WORK}/outside)
set(PROGRAM ${WORK}/outside/game)
set(PATTERN "Noise.*equal")
include(${SOURCE}/tests/examples/run_example.cmake)
