lc_module(lc_rehearsal SOURCES rehearsal.c PUBLIC lc_autopilot lc_local)
