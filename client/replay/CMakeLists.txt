lc_module(lc_replay SOURCES eyes.c replay.c simulated.c simulation.c
  PUBLIC lc_match lc_recount lc_scene PRIVATE lc_text)
