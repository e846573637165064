lc_module(lc_progress SOURCES progress.c PRIVATE lc_base)
lc_module(lc_verifier SOURCES verify.c PUBLIC lc_journal lc_progress PRIVATE lc_recorder lc_program)

# Tables and diagrams, for lightcone-match and for Python.
lc_module(lc_answers
  SOURCES chart.c diagram.c extract.c ground_plan.c hits.c league.c mark.c outcome.c plain_tables.c
    ranges.c rating.c roster.c season.c shot_tables.c shots.c sink.c stats.c svg.c tables.c volleys.c
  PUBLIC lc_program lc_progress lc_recount lc_place PRIVATE lc_ship)

lc_module(lc_analysis
  SOURCES archiving.c fights.c handout.c html.c info.c league_page.c listing.c observe.c reading.c
    replay_page.c report.c report_fights.c share.c why.c
  PUBLIC lc_answers lc_recorder lc_verifier PRIVATE lc_readout lc_site PkgConfig::sodium)
lc_embed(lc_analysis lc_report_files report.css)

lc_program(lightcone-match server main.c lc_analysis)
