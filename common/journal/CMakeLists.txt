lc_module(lc_journal
  SOURCES audit.c clip.c clip_plan.c files.c indexes.c lookup.c packing.c place_tables.c queries.c
    reader.c rows.c scored.c seal.c seek_index.c store.c track.c window.c writer.c
  PUBLIC lc_model PRIVATE lc_pack lc_text PkgConfig::sqlite Threads::Threads)
lc_embed(lc_journal lc_journal_assets clip.sql place.sql schema.sql)
