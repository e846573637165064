lc_module(lc_match SOURCES match.c pacing.c rerun.c
  PUBLIC lc_scenario lc_journal lc_slice PRIVATE lc_program lc_wire)
