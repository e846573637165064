lc_module(lc_scene SOURCES camera.c exposure.c muzzles.c play.c prediction.c readout.c scene.c PUBLIC lc_place lc_slice)
