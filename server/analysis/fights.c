#include "fights.h"

#include <string.h>

enum {
    KILL_LIMIT = 2000
};

static bool note_shot(void *context, const lc_shot *shot)
{
    lc_fights *fights = context;
    lc_ranges_add(&fights->ranges, shot);
    for (size_t i = 0; i < shot->harm.count; i++) {
        const lc_hit *hit = &shot->harm.first[i];
        if (!hit->on_dead)
            LC_PUSH(fights->hits, lc_vec4_space(hit->x));
        if (!hit->death)
            continue;
        lc_kill kill = {.event = hit->death,
                        .range = lc_vec3_length(lc_vec4_space(lc_vec4_sub(hit->x, shot->fired)))};
        memcpy(kill.weapon, shot->weapon, sizeof kill.weapon);
        LC_PUSH(fights->kills, kill);
    }
    return true;
}

static void complete(lc_kill *kill, lc_journal *journal)
{
    lc_event death = {0};
    lc_body_info killer = {0};
    lc_body_info victim = {0};
    lc_journal_seek_event(journal, kill->event - 1);
    if (lc_journal_next_event(journal, &death) && lc_journal_body(journal, death.shooter, &killer))
        lc_journal_body(journal, death.body, &victim);
    kill->x = death.x;
    kill->is_of_competitor = killer.seated || victim.seated;
    memcpy(kill->killer, killer.name, sizeof kill->killer);
    memcpy(kill->victim, victim.name, sizeof kill->victim);
}

static int by_event(const void *a, const void *b)
{
    return LC_ORDER(((const lc_kill *)a)->event, ((const lc_kill *)b)->event);
}

static void choose_kills(lc_fights *fights, lc_journal *journal)
{
    bool any_of_competitors = false;
    LC_SORT(fights->kills, by_event);
    LC_EACH (kill, fights->kills) {
        complete(kill, journal);
        any_of_competitors |= kill->is_of_competitor;
    }
    size_t kept = 0;
    LC_EACH (kill, fights->kills) {
        if (kept < KILL_LIMIT && kill->is_of_competitor == any_of_competitors)
            fights->kills.items[kept++] = *kill;
    }
    fights->kills_left_out = fights->kills.count - kept;
    fights->kills.count = kept;
}

lc_fights lc_fights_of(lc_journal *journal)
{
    lc_fights fights = {.ranges.beat = lc_match_beat(lc_journal_match(journal))};
    lc_trace_shots(journal, note_shot, &fights);
    lc_ranges_close(&fights.ranges);
    choose_kills(&fights, journal);
    return fights;
}

void lc_fights_free(lc_fights *fights)
{
    free(fights->hits.items);
    free(fights->kills.items);
    free(fights->ranges.bands.items);
}
