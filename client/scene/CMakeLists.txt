lc_module(lc_scene SOURCES camera.c exposure.c muzzles.c play.c prediction.c measured.c scene.c PUBLIC lc_readout lc_place lc_slice)
