lc_module(lc_app
  SOURCES app.c cockpit.c devices.c flight.c lobby.c menus.c offscreen.c own_server.c session.c settings.c
    settings_menu.c sound.c stills.c theatre.c ui.c window.c
  PUBLIC lc_autopilot lc_lan lc_program lc_render lc_replay PkgConfig::glfw
  PRIVATE PkgConfig::openal)
target_compile_definitions(lc_app PUBLIC GLFW_INCLUDE_NONE EGL_NO_X11)

lc_program(lightcone client main.c lc_app)
if(LIGHTCONE_SANITIZE)
  target_sources(lightcone PRIVATE ${PROJECT_SOURCE_DIR}/tests/keep_loaded.c)
endif()
