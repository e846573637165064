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
