#include "outlook.h"

/* On the past light cone, the later is the nearer. */
static bool comes_before(const lc_blip *a, const lc_blip *b)
{
    return a->x.t != b->x.t ? a->x.t > b->x.t : a->id < b->id;
}

bool lc_outlook_has_room(const lc_outlook *outlook, double t)
{
    return outlook->foe_count < LC_OUTLOOK_LIMIT ||
           t >= outlook->foes[LC_OUTLOOK_LIMIT - 1].blip.x.t;
}

void lc_outlook_add(lc_outlook *outlook, lc_foe foe)
{
    size_t at = outlook->foe_count;
    outlook->foe_count += outlook->foe_count < LC_OUTLOOK_LIMIT;
    for (; at > 0 && comes_before(&foe.blip, &outlook->foes[at - 1].blip); at--) {
        if (at < LC_OUTLOOK_LIMIT)
            outlook->foes[at] = outlook->foes[at - 1];
    }
    if (at < LC_OUTLOOK_LIMIT)
        outlook->foes[at] = foe;
}

const lc_foe *lc_outlook_find(const lc_outlook *outlook, uint64_t id)
{
    for (size_t i = 0; i < outlook->foe_count; i++) {
        if (outlook->foes[i].blip.id == id)
            return &outlook->foes[i];
    }
    return NULL;
}
