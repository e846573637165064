lc_module(lc_aviator
  SOURCES aviator.c duties.c gunnery.c mines.c outlook.c quarry.c steering.c survival.c temper.c
  PUBLIC lc_ways)
