lc_module(lc_hud
  SOURCES boards.c canvas.c errand.c font.c guide.c hud.c labels.c marks.c mines.c radar.c recap.c
    results.c ship_panel.c sights.c spacetime.c targets.c waypoints.c
  PUBLIC lc_scene PRIVATE lc_text)
# A browser has a typesetter of its own, in client/web.
if(NOT EMSCRIPTEN)
  target_sources(lc_hud PRIVATE pango.c)
  target_link_libraries(lc_hud PRIVATE PkgConfig::pango)
endif()
