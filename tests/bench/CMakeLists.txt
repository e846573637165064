lc_test_program(bench-cut cut.c lc_sim)
lc_test_program(bench-record record.c lc_rehearsal)
lc_test_program(bench-seek seek.c lc_replay)
lc_test_program(bench-fights fights.c lc_rehearsal lc_program)
