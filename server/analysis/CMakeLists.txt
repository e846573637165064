lc_module(lc_analysis
  SOURCES chart.c diagram.c export.c info.c observe.c progress.c report.c roster.c sheet.c stats.c
    svg.c verify.c why.c
  PUBLIC lc_match lc_program)
lc_embed(lc_analysis lc_report_files report.css)

lc_program(lightcone-match server main.c lc_analysis)
