# Each file here is a test program. Those in client/ and desktop/ need the client.
function(lc_unit_tests pattern)
  file(GLOB sources CONFIGURE_DEPENDS ${pattern})
  foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    lc_test_program(test-${name} ${source} lc_battle lc_rehearsal lc_program PkgConfig::cmocka ${ARGN})
    target_include_directories(test-${name} PRIVATE .)
    add_test(NAME ${name} COMMAND test-${name})
  endforeach()
endfunction()

lc_unit_tests(*.c lc_replay lc_verifier lc_web)
if(LIGHTCONE_CLIENT)
  lc_unit_tests(client/*.c lc_app lc_local)
  lc_unit_tests(desktop/*.c lc_desktop)
  target_compile_definitions(test-screens PRIVATE
    SAMPLE_JOURNAL="${PROJECT_SOURCE_DIR}/tests/samples/format-1.sqlite")
endif()
