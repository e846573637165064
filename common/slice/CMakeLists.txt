lc_module(lc_slice
  SOURCES agenda.c bits.c briefing.c census.c concealment.c drift.c letter.c packing.c post.c
    review.c slice.c terse.c viewer.c watchlist.c
  PUBLIC lc_rules lc_ship)
