# Each file here is a test program. Those in client/ and desktop/ need the client.
function(lc_unit_tests pattern)
  file(GLOB sources CONFIGURE_DEPENDS ${pattern})
  foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    lc_test_program(test-${name} ${source} lc_battle lc_rehearsal lc_program PkgConfig::cmocka ${ARGN})
    target_include_directories(test-${name} PRIVATE .)
    add_test(NAME ${name} COMMAND test-${name})
    set_tests_properties(${name} PROPERTIES
      ENVIRONMENT LSAN_OPTIONS=intercept_tls_get_addr=0:suppressions=${PROJECT_SOURCE_DIR}/tests/leaks.txt)
  endforeach()
endfunction()

lc_unit_tests(*.c lc_answers lc_net lc_pretend_disk lc_study lc_verifier lc_web)
target_link_libraries(test-archives PRIVATE lc_pack)
target_include_directories(test-archives PRIVATE ${PROJECT_SOURCE_DIR}/common/pack)
foreach(test lessons studies)
  target_compile_definitions(test-${test} PRIVATE
    RELEASE_SCENARIOS="${PROJECT_SOURCE_DIR}/tests/release/scenarios"
    EXAMPLES="${PROJECT_SOURCE_DIR}/examples")
endforeach()
if(LIGHTCONE_CLIENT)
  lc_unit_tests(client/*.c lc_app lc_local)
  lc_unit_tests(desktop/*.c lc_desktop)
  target_sources(test-drivers PRIVATE ../keep_loaded.c)
  target_compile_definitions(test-screens PRIVATE
    SAMPLE_JOURNAL="${PROJECT_SOURCE_DIR}/tests/samples/format-1.sqlite")
endif()
