/* What the daemon stores beside its journals: a seats file, which a host then takes up, and a list
 * of people. */
#include "fuzz.h"
#include "host.h"
#include "lists.h"
#include "seats_file.h"

#include <string.h>

static void random_bytes(void *context, void *bytes, size_t size)
{
    (void)context;
    memset(bytes, 1, size);
}

static void record(void *context, const lc_match *match, const lc_tick *tick)
{
    (void)context;
    (void)match;
    (void)tick;
}

static void end_match(void *context, lc_match *match)
{
    (void)context;
    lc_match_destroy(match);
}

static void carry_on(const lc_seating *seating)
{
    lc_scenario scenario;
    if (!lc_scenario_load("skirmish", &scenario, &(lc_error){0}))
        abort();
    lc_playlist playlist = {0};
    lc_playlist_add(&playlist, lc_scenario_copy(&scenario));
    lc_host_settings settings = lc_host_defaults();
    lc_match *match = lc_match_create(&scenario, settings.options);
    lc_sim_input(match->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "Ada"});
    lc_match_step(match);
    lc_host_driver driver = {
        .random_bytes = random_bytes, .record = record, .end_match = end_match};
    lc_host *host = lc_host_create(&driver, &settings, playlist, NULL, 0);
    lc_host_carry_on(host, match, seating, true);
    lc_host_play_tick(host);
    lc_host_end_frame(host);
    lc_host_destroy(host);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lc_error error;
    lc_seats_file file;
    if (lc_seats_file_parse((const char *)data, size, &file, &error))
        carry_on(&file.seating);
    free(file.seating.entries.items);

    lc_people people = {0};
    if (lc_people_parse(&people, (const char *)data, size, &error)) {
        lc_people_find(&people, &(lc_listed){"10.1.2.3", "e1", "Eve", "", 0}, &(lc_listed){0});
        json_decref(lc_people_show(&people));
        json_decref(people.entries);
    }
    return 0;
}
