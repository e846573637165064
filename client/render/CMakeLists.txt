lc_module(lc_render
  SOURCES backdrop.c bodies.c glows.c loft.c meshes.c overlay.c pictures.c renderer.c shaders.c
    spectra.c
  PUBLIC lc_hud PkgConfig::epoxy PRIVATE lc_text PkgConfig::stb)
file(GLOB files CONFIGURE_DEPENDS data/* shaders/* ships/*)
lc_embed(lc_render lc_render_files ${files})
