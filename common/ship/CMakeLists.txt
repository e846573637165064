lc_module(lc_ship SOURCES bounce.c errands.c lock.c ship.c PUBLIC lc_model lc_place)
