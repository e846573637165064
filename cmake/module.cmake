# Lets a static library go into the Python package's shared one. With its names hidden, its calls
# are as direct as in a program.
function(lc_make_shareable name)
  if(NOT EMSCRIPTEN)
    set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
  endif()
endfunction()

# lc_module(NAME SOURCES ... [PUBLIC ...] [PRIVATE ...])
# A static library. Its users see its include/ folder if it has one, and otherwise its own folder.
# They see no other folder, so a dependency that is not named here does not compile.
function(lc_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
  add_library(${name} STATIC ${arg_SOURCES})
  lc_make_shareable(${name})
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/include)
    target_include_directories(${name} PUBLIC include)
  else()
    target_include_directories(${name} PUBLIC .)
  endif()
  target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# lc_program(NAME COMPONENT SOURCE LIBRARIES...): an installed program.
function(lc_program name component source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${ARGN})
  install(TARGETS ${name} COMPONENT ${component})
endfunction()

# The sim calls the physics in small steps, so the server gains from link-time optimisation. Its
# objects also hold ordinary code, so that the tests and the other programs link quickly.
function(lc_optimise_as_one program)
  if(NOT CMAKE_C_COMPILER_ID STREQUAL GNU OR LIGHTCONE_SANITIZE OR NOT CMAKE_BUILD_TYPE MATCHES "^Rel")
    return()
  endif()
  # Vectors go to a call through memory, so far more is worth inlining than gcc supposes.
  set(inlining --param=max-inline-insns-auto=400 --param=max-inline-insns-single=600
    --param=inline-unit-growth=300 --param=large-function-growth=600
    --param=large-stack-frame-growth=4000 --param=early-inlining-insns=60)
  foreach(library ${ARGN})
    target_compile_options(${library} PRIVATE -O3 -flto -ffat-lto-objects
      -fno-semantic-interposition ${inlining})
  endforeach()
  set_target_properties(${program} PROPERTIES LC_AS_ONE ON)
  target_link_options(${program} PRIVATE -flto=auto ${inlining})
endfunction()
