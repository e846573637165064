find_file(LIGHTCONE_FONT DejaVuSans.ttf REQUIRED
  PATHS /usr/share/fonts /usr/local/share/fonts
  PATH_SUFFIXES truetype/dejavu dejavu dejavu-sans-fonts TTF truetype)

lc_module(lc_hud SOURCES boards.c canvas.c font.c guide.c hud.c radar.c targets.c
  PUBLIC lc_scene PRIVATE lc_text PkgConfig::freetype)
lc_embed(lc_hud lc_hud_files ${LIGHTCONE_FONT})
