lc_module(lc_recorder SOURCES archive.c merging.c packer.c recorder.c recording.c rerun.c
  PUBLIC lc_journal lc_match PRIVATE lc_program lc_wire Threads::Threads)
