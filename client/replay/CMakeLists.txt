lc_module(lc_replay SOURCES replay.c PUBLIC lc_scene lc_journal)
