lc_module(lc_autopilot SOURCES autopilot.c PUBLIC lc_aviator lc_scene)
if(NOT EMSCRIPTEN)
  lc_program(lightcone-bot server main.c lc_autopilot lc_lan lc_program)
endif()
