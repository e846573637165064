lc_module(lc_ways SOURCES chart.c route.c search.c PUBLIC lc_ship lc_place)
