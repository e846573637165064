lc_module(lc_blackboard
  SOURCES blackboard.c gauges.c graph.c labels.c notebook_page.c overlay.c spacetime.c
  PUBLIC lc_hud lc_study)
