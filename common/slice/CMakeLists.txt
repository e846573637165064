lc_module(lc_slice SOURCES agenda.c briefing.c concealment.c drift.c packing.c review.c slice.c viewer.c
  PUBLIC lc_rules lc_ship)
