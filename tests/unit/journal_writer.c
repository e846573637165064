/* The writer with no thread: what reaches the file, and what a crash leaves. */
#include "journal_writer.h"
#include "check.h"
#include "disk.h"
#include "journal_files.h"
#include "rerun.h"
#include "verify.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static const char SCENARIO[] = "[world]\nradius = 2\ntick_rate = 10\n"
                               "[swarm a]\ncount = 4\nseats = yes\nrespawn = 1\n";

typedef struct recording {
    char folder[32];
    char path[48];
    lc_scenario scenario;
    lc_match_info match;
    lc_sim *sim;
    lc_journal_writer *writer;
    lc_error error;
} recording;

static int start(void **state)
{
    recording *take = *state = lc_allocate(1, sizeof *take);
    snprintf(take->folder, sizeof take->folder, "/tmp/lightcone-test-XXXXXX");
    require(mkdtemp(take->folder));
    snprintf(take->path, sizeof take->path, "%s/j", take->folder);
    require(lc_scenario_parse("s", SCENARIO, strlen(SCENARIO), &take->scenario, &take->error));
    const lc_setup *setup = &take->scenario.setup;
    take->match = (lc_match_info){
        .format = LC_JOURNAL_FORMAT,
        .id = "0123456789",
        .scenario = SCENARIO,
        .rules = LC_RULES_VERSION,
        .seed = setup->seed,
        .tick_rate = setup->tick_rate,
        .dimensions = setup->arena.dimensions,
        .radius = setup->arena.radius,
        .mode = setup->game.mode,
    };
    take->sim = lc_sim_create(setup, (lc_sim_options){0});
    take->writer = lc_journal_create(take->path, &take->match, LC_WRITE_WHEN_FLUSHED, &take->error);
    return take->writer ? 0 : 1;
}

/* It fails unless the journal has become one file. */
static int end(void **state)
{
    recording *take = *state;
    int failures = unlink(take->path) + rmdir(take->folder);
    lc_sim_destroy(take->sim);
    lc_scenario_free(&take->scenario);
    free(take);
    return failures;
}

static void play(recording *take, int ticks)
{
    for (int i = 0; i < ticks; i++)
        require(lc_journal_append(take->writer, lc_sim_step(take->sim), &take->error));
}

static void assert_holds(recording *take, uint64_t ticks, bool complete)
{
    lc_journal *journal = lc_journal_open(take->path, &take->error);
    require(journal);
    assert_int_equal(lc_journal_match(journal)->ticks, ticks);
    assert_int_equal(lc_journal_match(journal)->complete, complete);
    if (!lc_verify_journal(journal, (lc_verify_options){0}, &take->error))
        fail_msg("%s", take->error.text);
    lc_journal_close(journal);
}

static void only_a_flush_or_the_end_writes(void **state)
{
    recording *take = *state;
    lc_sim_input(take->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "Ada"});
    play(take, 120);
    assert_holds(take, 0, false);
    require(lc_journal_flush(take->writer, &take->error));
    lc_sim_input(take->sim, &(lc_input){.kind = LC_INPUT_REFILL});
    lc_sim_input(take->sim, &(lc_input){.kind = LC_INPUT_LEAVE});
    play(take, 80);
    assert_holds(take, 120, false);
    require(lc_journal_finish(take->writer, &(lc_standings){0}, &take->error));
    assert_holds(take, 200, true);
}

static void abandoned_journal_has_its_last_batch_and_carries_on(void **state)
{
    recording *take = *state;
    play(take, 35);
    require(lc_journal_flush(take->writer, &take->error));
    play(take, 10);
    assert_null(lc_journal_reopen(take->path, &take->match, LC_WRITE_WHEN_FLUSHED, &take->error));
    assert_false(lc_journal_merge(take->path));
    lc_journal_abandon(take->writer);
    assert_true(lc_journal_has_log(take->path));
    assert_holds(take, 35, false);

    lc_sim_destroy(take->sim);
    take->sim = lc_sim_create(&take->scenario.setup, (lc_sim_options){0});
    take->writer = lc_journal_reopen(take->path, &take->match, LC_WRITE_WHEN_FLUSHED, &take->error);
    require(take->writer);
    for (int i = 0; i < 35; i++)
        lc_journal_recall(take->writer, lc_sim_step(take->sim));
    play(take, 100);
    require(lc_journal_finish(take->writer, &(lc_standings){0}, &take->error));
    assert_holds(take, 135, true);
}

static void disk_that_recovers_leaves_no_gap(void **state)
{
    recording *take = *state;
    play(take, 20);
    require(lc_journal_flush(take->writer, &take->error));
    play(take, 20);
    struct rlimit usual;
    require(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    require(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1, usual.rlim_max}) == 0);
    bool flushed = lc_journal_flush(take->writer, &take->error);
    require(setrlimit(RLIMIT_FSIZE, &usual) == 0 && !flushed);
    assert_false(lc_journal_append(take->writer, lc_sim_step(take->sim), &take->error));
    assert_false(lc_journal_finish(take->writer, &(lc_standings){0}, &take->error));
    assert_holds(take, 20, false);
}

static void disk_that_fails_at_any_write_leaves_a_journal_that_opens(void **state)
{
    recording *take = *state;
    play(take, 5);
    require(lc_journal_finish(take->writer, NULL, &take->error) == false);
    disk_install();
    for (int writes = 0; writes < 12; writes++) {
        disk_fail_after(writes);
        take->writer =
            lc_journal_reopen(take->path, &take->match, LC_WRITE_WHEN_FLUSHED, &take->error);
        if (take->writer)
            lc_journal_finish(take->writer, NULL, &take->error);
        disk_mend();
        assert_holds(take, 5, false);
        assert_true(lc_journal_merge(take->path));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(only_a_flush_or_the_end_writes, start, end),
        cmocka_unit_test_setup_teardown(abandoned_journal_has_its_last_batch_and_carries_on, start,
                                        end),
        cmocka_unit_test_setup_teardown(disk_that_recovers_leaves_no_gap, start, end),
        cmocka_unit_test_setup_teardown(disk_that_fails_at_any_write_leaves_a_journal_that_opens,
                                        start, end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
