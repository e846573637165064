# Without libFuzzer they are only compiled, so that the linters see them.
foreach(name admin archive config discovery http journal messages scenario settings stored websocket)
  if(LIGHTCONE_FUZZ)
    lc_test_program(fuzz-${name} ${name}.c)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz-${name} OBJECT ${name}.c)
  endif()
  target_link_libraries(fuzz-${name} PRIVATE lc_daemon lc_analysis lc_autopilot lc_study)
endforeach()

# The fuzzers are built without the client, whose settings need none of its libraries.
set(app ${PROJECT_SOURCE_DIR}/client/app)
target_sources(fuzz-settings PRIVATE ${app}/bindings.c ${app}/buttons.c ${app}/settings.c)
target_include_directories(fuzz-settings PRIVATE ${app})

# It reaches past the checksums, to the decoder itself.
target_link_libraries(fuzz-archive PRIVATE lc_pack)
target_include_directories(fuzz-archive PRIVATE ${PROJECT_SOURCE_DIR}/common/pack)
target_compile_definitions(fuzz-archive PRIVATE
  SAMPLE_ARCHIVE="${PROJECT_SOURCE_DIR}/tests/samples/archive-1.lcpack")
