/* A team scores when two of its ships touch the two beacons at spacelike separation. */
#include "mode.h"

static const char *lacks(const lc_terms *terms)
{
    if (terms->game.beacon_count < LC_BEACON_COUNT)
        return "two [beacon NAME] sections";
    return terms->team_count < 2 ? "two [team NAME] sections" : NULL;
}

/* No event earns anything by itself. */
static lc_award award(const lc_event *event)
{
    (void)event;
    return (lc_award){0};
}

/* A touch is an event of the beacon, which sees a ship from a little way off. So one very fast ship
 * could be seen by both at spacelike separation. */
static bool is_pair(const lc_event *one, const lc_event *other)
{
    lc_vec4 between = lc_vec4_sub(one->x, other->x);
    return one->body != other->body && lc_vec4_dot(between, between) > 0;
}

const lc_rules lc_beacons_rules = {
    .goal = LC_GOAL_BEACONS,
    .journaled = true,
    .by_teams = true,
    .older_mode = LC_MODE_TEAMS,
    .lacks = lacks,
    .award = award,
    .is_pair = is_pair,
    .is_decided = lc_team_is_at_limit,
    .judge = lc_judge_by_teams,
    .columns = lc_point_columns,
    .objective = lc_describe_teams,
};
