lc_module(lc_match SOURCES match.c PUBLIC lc_rules lc_scenario lc_slice)
