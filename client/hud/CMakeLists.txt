lc_module(lc_hud SOURCES boards.c canvas.c font.c guide.c hud.c pango.c radar.c targets.c
  PUBLIC lc_scene PRIVATE lc_text PkgConfig::pango)
