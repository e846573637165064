/* The recorder, as a program with no threads uses it. */
#include "recorder.h"
#include "journal_files.h"
#include "journal_reader.h"
#include "scratch_folder.h"

#include <stdio.h>

static lc_match_info heading_of(const char *path)
{
    lc_journal *journal = lc_journal_open(path, &(lc_error){0});
    require(journal);
    lc_match_info match = *lc_journal_match(journal);
    lc_journal_close(journal);
    return match;
}

TEST(with_no_threads_it_writes_as_it_is_tended_and_closes_at_the_end)
{
    lc_scenario scenario;
    require(lc_scenario_load("teams", &scenario, &(lc_error){0}));
    lc_match *match = lc_match_create(&scenario, (lc_match_options){0});
    lc_recorder *recorder =
        lc_recorder_create((lc_recorder_options){.quiet = true, .has_no_threads = true});
    lc_recorder_use_archive(recorder, &(lc_archive){.data = "data"});
    lc_recorder_begin(recorder, match);
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s", lc_recorder_look(recorder).path);

    for (int tick = 1; tick <= 40; tick++) {
        lc_recorder_add(recorder, lc_match_step(match));
        lc_recorder_tend(recorder, tick / 64.0);
        assert_int_equal(heading_of(path).ticks, tick / 16 * 16);
    }
    lc_recorder_end(recorder, match);
    assert_false(lc_journal_has_log(path));
    assert_true(heading_of(path).complete && heading_of(path).ticks == 40);
    assert_int_equal(lc_recorder_look(recorder).failures, 0);
    lc_recorder_destroy(recorder);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(with_no_threads_it_writes_as_it_is_tended_and_closes_at_the_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
