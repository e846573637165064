#include "index.h"

#include "scalar.h"

lc_index lc_index_make(const lc_setup *setup, bool plain)
{
    double largest = setup->pilots.fleet.hull.radius;
    LC_EACH (script, setup->scripts)
        largest = lc_max(largest, script->hull.radius);
    LC_EACH (swarm, setup->swarms)
        largest = lc_max(largest, lc_max(swarm->fleet.hull.radius, swarm->fleet.gun.radius));
    for (size_t i = 0; i < LC_WEAPON_LIMIT; i++)
        largest = lc_max(largest, lc_setup_weapon(setup, i)->radius);
    return (lc_index){
        .plain = plain, .largest_radius = largest, .tick_length = 1 / setup->tick_rate};
}

void lc_index_add(lc_index *index, lc_actor *actor)
{
    if (actor->body.info.radius > 0)
        LC_PUSH(index->marks, (lc_mark){.team = actor->team, .actor = actor});
}

/* A state with top Doppler factor K, seen from a distance r, is at least r/K away in its own rest
 * frame, where a shot covers at most K ticks' length in a tick. So it is near nothing beyond: */
static double reach(const lc_index *index, const lc_actor *actor, double doppler, double radius)
{
    return doppler * (actor->body.info.radius + radius + doppler * index->tick_length);
}

/* Along an arc gamma is convex, so its peaks are at knots and ticks, which are all counted. */
static double update_peak(const lc_index *index, lc_actor *actor, double t)
{
    lc_peak *peak = &actor->peak;
    double present = lc_top_doppler(actor->now.u);
    peak->newer = lc_max(peak->newer, present);
    if (t - peak->newer_since > 1.01 * reach(index, actor, peak->older, index->largest_radius))
        *peak = (lc_peak){.older = peak->newer, .newer = present, .newer_since = t};
    return lc_max(peak->older, peak->newer);
}

void lc_index_update(lc_index *index, double t)
{
    LC_EACH (mark, index->marks) {
        mark->place = lc_vec4_space(mark->actor->now.x);
        mark->stretch = update_peak(index, mark->actor, t);
        mark->reach = reach(index, mark->actor, mark->stretch, 0);
    }
}
