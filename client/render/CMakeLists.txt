lc_module(lc_render
  SOURCES backdrop.c bodies.c buffers.c film.c glows.c loft.c mesh.c overlay.c pass.c pictures.c
    quality.c renderer.c shaders.c shapes.c spectra.c
  PUBLIC lc_hud PkgConfig::epoxy PRIVATE lc_text PkgConfig::stb)
file(GLOB files CONFIGURE_DEPENDS data/* shaders/* ships/*)
lc_embed(lc_render lc_render_files ${files})
