lc_module(lc_model SOURCES body.c controls.c game.c kit.c layout.c random.c tick.c PUBLIC lc_base lc_physics)
