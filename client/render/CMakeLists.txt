lc_module(lc_render
  SOURCES backdrop.c bodies.c buffers.c dicer.c echoes.c faces.c fence.c film.c finishes.c glows.c
    lamplight.c lighting.c loft.c mesh.c noise.c overlay.c pass.c pictures.c props.c
    quality.c renderer.c scenery.c shaders.c shapes.c sheet.c shell_tree.c spectra.c surfaces.c vantage.c
  PUBLIC lc_hud PkgConfig::epoxy PRIVATE lc_text PkgConfig::stb)
file(GLOB files CONFIGURE_DEPENDS data/* shaders/* ships/*)
lc_embed(lc_render lc_render_files ${files})
