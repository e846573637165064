lc_module(lc_journal SOURCES history.c reader.c rows.c store.c writer.c
  PUBLIC lc_model PRIVATE lc_text PkgConfig::sqlite Threads::Threads)
lc_embed(lc_journal lc_journal_files schema.sql)
