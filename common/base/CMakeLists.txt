lc_module(lc_base SOURCES array.c asset.c failure.c histogram.c pool.c unit.c
  PUBLIC m PRIVATE Threads::Threads)
