lc_module(lc_pretend_disk SOURCES disk.c PRIVATE PkgConfig::sqlite)

lc_test_program(simulate main.c lc_autopilot lc_host lc_link lc_program lc_recorder lc_recount
  lc_pretend_disk lc_verifier)
target_sources(simulate PRIVATE audit.c journals.c ledger.c machine.c network.c plant.c
  programme.c trial.c visitor.c)
foreach(name lc_journal_append lc_tally_seen_from lc_viewer_await_letter lc_viewer_cut
    lc_viewer_destroy)
  target_link_options(simulate PRIVATE LINKER:--wrap=${name})
endforeach()
