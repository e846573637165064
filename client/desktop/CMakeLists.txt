lc_module(lc_desktop
  SOURCES desktop.c offscreen.c own_server.c settings_file.c speakers.c stills.c storage.c window.c
  PUBLIC lc_app lc_lan lc_local lc_program
  PRIVATE PkgConfig::glfw PkgConfig::openal)
target_compile_definitions(lc_desktop PRIVATE GLFW_INCLUDE_NONE EGL_NO_X11)

lc_program(lightcone client main.c lc_desktop)
if(LIGHTCONE_SANITIZE)
  target_sources(lightcone PRIVATE ${PROJECT_SOURCE_DIR}/tests/keep_loaded.c)
endif()
