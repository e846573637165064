lc_module(lc_verifier SOURCES progress.c verify.c PUBLIC lc_journal PRIVATE lc_recorder lc_program)

lc_module(lc_analysis
  SOURCES chart.c diagram.c export.c ground_plan.c handout.c info.c observe.c
    reading.c replay_page.c report.c roster.c
    share.c stats.c svg.c why.c
  PUBLIC lc_recorder lc_program lc_recount lc_verifier PRIVATE lc_readout lc_site PkgConfig::sodium)
lc_embed(lc_analysis lc_report_files report.css)

lc_program(lightcone-match server main.c lc_analysis)
