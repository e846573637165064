lc_module(lc_program SOURCES json.c log.c program.c sheet.c table.c
  PUBLIC lc_text lc_physics PkgConfig::jansson PRIVATE PkgConfig::popt)
