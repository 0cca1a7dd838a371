# A user's project. tools/test-install builds a copy of it, with docs/examples/solve.c beside it.
cmake_minimum_required(VERSION 3.18)
project(consumer C)

if(SUMCOLOR_URL)
  include(FetchContent)
  FetchContent_Declare(sumcolor GIT_REPOSITORY ${SUMCOLOR_URL} GIT_TAG ${SUMCOLOR_COMMIT})
  FetchContent_MakeAvailable(sumcolor)
else()
  find_package(sumcolor 0.1 REQUIRED)
  if(NOT EXISTS ${sumcolor_PARAMS_DIR}/race.json)
    message(FATAL_ERROR "sumcolor_PARAMS_DIR has no presets")
  endif()
endif()

add_executable(solve solve.c)
target_link_libraries(solve PRIVATE sumcolor::sumcolor)
