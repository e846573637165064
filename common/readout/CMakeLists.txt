lc_module(lc_readout SOURCES readout.c timing.c PUBLIC lc_model)
