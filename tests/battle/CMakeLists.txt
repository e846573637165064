lc_module(lc_battle SOURCES battle.c PUBLIC lc_sim)

add_executable(golden-battle golden.c)
target_link_libraries(golden-battle PRIVATE lc_battle)
set_target_properties(golden-battle PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
if(EMSCRIPTEN)
  target_link_options(golden-battle PRIVATE -sNODERAWFS -sALLOW_MEMORY_GROWTH -sEXIT_RUNTIME)
endif()
add_test(NAME golden-battle COMMAND golden-battle ${CMAKE_CURRENT_SOURCE_DIR}/golden.txt)
