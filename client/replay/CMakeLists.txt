lc_module(lc_replay SOURCES eyes.c replay.c PUBLIC lc_recount lc_scene PRIVATE lc_text)
