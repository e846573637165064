set(sources arc.c circle.c compact_knot.c dynamics.c optics.c quaternion.c series.c worldline.c)

# The engine's copy, which also reaches the headers that are not installed.
add_library(lc_physics STATIC ${sources})
lc_make_shareable(lc_physics)
target_include_directories(lc_physics PUBLIC include .)
target_link_libraries(lc_physics PUBLIC m)
if(LIGHTCONE_SANITIZE OR LIGHTCONE_FUZZ)
  target_compile_definitions(lc_physics PUBLIC LC_COSTLY_ASSERTS)
endif()

if(EMSCRIPTEN)
  return()
endif()

# liblightcone, for other people's games.
add_library(lightcone_library SHARED ${sources})
target_include_directories(lightcone_library PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(lightcone_library PUBLIC m)
set_target_properties(lightcone_library PROPERTIES
  OUTPUT_NAME lightcone
  EXPORT_NAME lightcone
  C_VISIBILITY_PRESET hidden
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(lightcone-config-version.cmake COMPATIBILITY AnyNewerVersion)
# The .pc file finds the prefix from its own place, so that `cmake --install --prefix` works.
file(RELATIVE_PATH pc_to_include
  ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(lightcone.pc.in lightcone.pc @ONLY)

install(TARGETS lightcone_library EXPORT lightcone-config COMPONENT library)
install(DIRECTORY include/lightcone TYPE INCLUDE COMPONENT library)
install(EXPORT lightcone-config NAMESPACE lightcone::
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/lightcone COMPONENT library)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lightcone-config-version.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/lightcone COMPONENT library)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lightcone.pc
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig COMPONENT library)
