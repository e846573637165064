#include "census.h"

#include "hyperbola.h"
#include "scalar.h"
#include "worldline_cut.h"

static const double INTERVAL = 1;

static lc_vec3 place_at(const lc_worldline *line, double t)
{
    const lc_path *last = lc_worldline_last(line);
    return lc_vec4_space(
        last->flags & LC_ENDED ? last->x : lc_hyperbola_event(last, lc_hyperbola_at_time(last, t)));
}

/* Each stage needs the one before, so they are spread over the bodies that come next. */
static void prefetch_after(const lc_world *world, size_t place)
{
    lc_body *const *next = world->bodies.items + place;
    if (place + 12 >= world->bodies.count)
        return;
    lc_prefetch(&next[12]->info.kind, 1);
    lc_prefetch(&next[12]->line, 1);
    if (lc_is_ship(&next[8]->info))
        lc_prefetch(next[8]->line, sizeof(lc_worldline));
    if (lc_is_ship(&next[5]->info))
        lc_prefetch(next[5]->line->pages, 1);
    if (lc_is_ship(&next[2]->info))
        lc_prefetch(lc_worldline_last(next[2]->line), sizeof(lc_path));
}

void lc_census_tend(lc_census *census, const lc_world *world, double t)
{
    if (census->sight == 0 || (census->takings > 0 && t < census->t + INTERVAL))
        return;
    census->t = t;
    census->takings++;
    census->ships.count = 0;
    for (size_t place = 0; place < world->bodies.count; place++) {
        const lc_body *body = world->bodies.items[place];
        prefetch_after(world, place);
        if (lc_is_ship(&body->info))
            LC_PUSH(census->ships, (lc_counted_ship){body->info.id, place_at(body->line, t)});
    }
}

/* Let it be seen at a distance d, and so d ago, a time T after the count. It has then come at most
 * |T - d| from its place, and the eye at most T: in all, with d, twice the larger of the two. */
bool lc_census_is_near(const lc_census *census, lc_vec3 place, lc_vec4 eye)
{
    lc_vec3 way = lc_vec3_sub(place, lc_vec4_space(eye));
    double reach = 2.001 * lc_max(census->sight, INTERVAL);
    return lc_vec3_dot(way, way) <= reach * reach;
}
