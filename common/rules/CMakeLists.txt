file(GLOB modes CONFIGURE_DEPENDS modes/*.c)
lc_module(lc_rules SOURCES board.c honours.c kills.c register.c rules.c scores.c sides.c stint.c
    tally.c words.c ${modes}
  PUBLIC lc_model)
target_include_directories(lc_rules PRIVATE .)
