find_path(CMOCKA_INCLUDE_DIR cmocka.h REQUIRED)
find_library(CMOCKA_LIBRARY cmocka REQUIRED)
# Debian's python3-* packages belong to the system's interpreter.
find_program(SUMCOLOR_PYTHON python3 HINTS /usr/bin REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC . ${CMOCKA_INCLUDE_DIR})
target_link_libraries(test_support PUBLIC sumcolor_static sumcolor_internals ${CMOCKA_LIBRARY})

# Each folder is a CTest label. "published" needs the benchmark files, in the folder that SUMCOLOR_DATA names.
# "tools" tests what is around the solver, so the sanitizers leave it out.
foreach(label unit cli tools published)
  file(GLOB c_tests CONFIGURE_DEPENDS ${label}/test_*.c)
  foreach(source ${c_tests})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 300)
  endforeach()
  file(GLOB python_tests CONFIGURE_DEPENDS ${label}/test_*.py)
  foreach(source ${python_tests})
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${name} COMMAND ${SUMCOLOR_PYTHON} -m pytest -q -p no:cacheprovider ${source})
    set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 300 ENVIRONMENT
      "PYTHONDONTWRITEBYTECODE=1;SUMCOLOR=$<TARGET_FILE:sumcolor>;SUMCOLOR_SANITIZE=${SUMCOLOR_SANITIZE};PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support:${PROJECT_SOURCE_DIR}/bench:${PROJECT_SOURCE_DIR}/src/python")
  endforeach()
endforeach()

# The longest start first, so that none runs alone at the end.
set_tests_properties(test_large test_tune test_rule_mixes test_portfolio PROPERTIES COST 100)

add_executable(example ../docs/examples/solve.c)
set_target_properties(example PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(example PRIVATE sumcolor_shared)

# Linked only by tools/test-arm.
add_library(cmocka_standin OBJECT arm/cmocka_standin.c)
target_link_libraries(cmocka_standin PRIVATE test_support)

# Always compiled, so that it keeps up with the code; linked only for tools/fuzz.
add_library(fuzz_target OBJECT fuzz/fuzz_parsers.c)
target_link_libraries(fuzz_target PUBLIC sumcolor_static sumcolor_internals)
if(SUMCOLOR_SANITIZE MATCHES "fuzzer")
  add_executable(fuzz_parsers)
  target_link_libraries(fuzz_parsers PRIVATE fuzz_target -fsanitize=fuzzer)
endif()
