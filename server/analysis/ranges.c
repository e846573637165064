#include "ranges.h"

#include <string.h>

/* Bands double in width from here on, so that those of any two matches can be added. */
static const double FIRST_BAND = 0.5;

static int by_weapon_and_distance(const void *a, const void *b)
{
    const lc_range_band *first = a;
    const lc_range_band *second = b;
    int order = strcmp(first->weapon, second->weapon);
    if (order != 0 || isnan(first->from) || isnan(second->from))
        return order != 0 ? order : LC_ORDER(!!isnan(first->from), !!isnan(second->from));
    return LC_ORDER(first->from, second->from);
}

static void add_volley(lc_ranges *ranges)
{
    const lc_range_band *sum = &ranges->sum;
    LC_EACH (band, ranges->bands) {
        if (by_weapon_and_distance(band, sum) != 0)
            continue;
        band->volleys += sum->volleys;
        band->volleys_hit += sum->volleys_hit;
        band->damage += sum->damage;
        band->kills += sum->kills;
        return;
    }
    LC_PUSH(ranges->bands, *sum);
}

static void find_band(lc_range_band *band, double distance, double beat)
{
    band->from = 0;
    for (band->to = FIRST_BAND * beat; band->to <= distance; band->to *= 2)
        band->from = band->to;
}

/* A volley's mark is the first that any of its shots has. */
void lc_ranges_add(lc_ranges *ranges, const lc_shot *shot)
{
    lc_range_band *sum = &ranges->sum;
    if (!shot->is_seated)
        return;
    if (shot->volley != ranges->volley) {
        if (ranges->volley)
            add_volley(ranges);
        ranges->volley = shot->volley;
        *sum = (lc_range_band){.from = NAN, .to = NAN, .volleys = 1};
        memcpy(sum->weapon, shot->weapon, sizeof sum->weapon);
    }
    if (shot->mark.body && isnan(sum->from))
        find_band(sum, shot->mark.light_age, ranges->beat);
    sum->volleys_hit |= shot->harm.on_living;
    sum->damage += shot->harm.on_living ? shot->harm.damage : 0;
    sum->kills += shot->harm.kills;
}

void lc_ranges_close(lc_ranges *ranges)
{
    if (ranges->volley)
        add_volley(ranges);
    ranges->volley = 0;
    LC_SORT(ranges->bands, by_weapon_and_distance);
}
