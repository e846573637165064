lc_module(lc_slice SOURCES packing.c slice.c viewer.c PUBLIC lc_ship)
