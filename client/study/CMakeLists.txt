lc_module(lc_study SOURCES framing.c notebook.c report.c study.c traces.c
  PUBLIC lc_readout lc_replay PRIVATE lc_program)
