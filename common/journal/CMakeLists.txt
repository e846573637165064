lc_module(lc_journal SOURCES lookup.c reader.c rows.c store.c track.c window.c writer.c
  PUBLIC lc_model PRIVATE lc_text PkgConfig::sqlite Threads::Threads)
lc_embed(lc_journal lc_journal_files schema.sql)
