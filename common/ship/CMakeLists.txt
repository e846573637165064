lc_module(lc_ship SOURCES ship.c PUBLIC lc_model lc_place)
