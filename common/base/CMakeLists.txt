lc_module(lc_base SOURCES array.c asset.c failure.c histogram.c unit.c PUBLIC m)
