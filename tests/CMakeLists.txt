# lc_test_program(NAME SOURCE LIBRARIES...): a program in build/tests.
function(lc_test_program name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${ARGN})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endfunction()

add_subdirectory(rehearsal)
add_subdirectory(bench)
add_subdirectory(fuzz)
add_subdirectory(simulator)
add_subdirectory(unit)

add_library(network-disk MODULE network_disk.c)
