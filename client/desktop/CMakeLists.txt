lc_module(lc_desktop
  SOURCES desktop.c game_window.c gamepads.c keymap.c loop.c mixer.c offscreen.c own_server.c
    peripherals.c pointer.c settings_file.c speakers.c stills.c storage.c
  PUBLIC lc_app lc_lan lc_local lc_program PkgConfig::sdl)
target_compile_definitions(lc_desktop PRIVATE EGL_NO_X11)

lc_program(lightcone client main.c lc_desktop)
if(LIGHTCONE_SANITIZE)
  target_sources(lightcone PRIVATE ${PROJECT_SOURCE_DIR}/tests/keep_loaded.c)
endif()
