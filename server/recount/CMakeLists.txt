lc_module(lc_recount SOURCES recount.c PUBLIC lc_journal lc_rules PRIVATE lc_scenario)
