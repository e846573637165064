lc_module(lc_replay SOURCES replay.c PUBLIC lc_recount lc_scene)
