#include "calm.h"

#include "scalar.h"

/* A reference time that passes before `proper_time` does, along the arc from `from`. Gamma is
 * convex along an arc, so it stays above its tangent. */
static double least_time_for(const lc_state *from, double proper_time)
{
    double gamma = from->u.t;
    double slope = lc_min(lc_vec3_dot(lc_vec4_space(from->u), from->accel) / gamma, 0);
    return proper_time * lc_max(gamma + slope * gamma * proper_time, 1);
}

static double distance_to_a_wall(const lc_arena *arena, const lc_state *from)
{
    double distance = lc_vec3_length(lc_vec4_space(from->x));
    return lc_min(fabs(distance - arena->radius), LC_OUTER_WALL * arena->radius - distance);
}

/* No news can arrive sooner, since its light and the body close at under 2c. */
static double first_news(const lc_inbox *inbox, lc_vec4 from)
{
    double first = INFINITY;
    LC_EACH (news, *inbox) {
        double distance = lc_vec3_length(lc_vec4_space(lc_vec4_sub(news->x, from)));
        first = lc_min(first, (from.t + news->x.t + distance) / 2);
    }
    return first;
}

/* The first time at which an NPC has something of its own to do. */
static double next_task_of_npc(const lc_actor *npc, const lc_turn *turn)
{
    const lc_state *from = npc->ship.knot.x.t >= turn->t ? &npc->ship.knot : &npc->now;
    if (from->flags & LC_SHIELDED)
        return -INFINITY;
    double news_at = first_news(&npc->inbox, npc->now.x);
    if (from->flags & LC_DEAD)
        return lc_min(news_at, (double)(npc->reborn_at + 1) / turn->setup->tick_rate);
    if (npc->ship.pushed || !(npc->npc.decide_at > from->tau))
        return -INFINITY;
    double span = lc_min(least_time_for(from, npc->npc.decide_at - from->tau),
                         distance_to_a_wall(&turn->setup->arena, from));
    return lc_min(lc_min(from->x.t + span, npc->ship.stale_at), news_at);
}

double lc_calm_until(const lc_actor *actor, const lc_turn *turn)
{
    /* A turn deals with all that falls in its tick. The extra is for rounding. */
    double notice = 1.01 * (turn->until - turn->t);
    if (actor->role == LC_ROLE_SHOT)
        return actor->shot.ends_at - notice;
    return actor->role == LC_ROLE_NPC && !actor->helm ? next_task_of_npc(actor, turn) - notice
                                                      : -INFINITY;
}
