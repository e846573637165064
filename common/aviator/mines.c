/* Laying mines in a foe's way, and leading both its image and the order. */
#include "parts.h"

/* Proper times. */
static const double LAYING_TIME = 1;
static const double STALE_AFTER = 15;
/* In a mine's reaches: how near a foe must be coming for one to be laid, and how far inside the
 * blast it must be due for the order to be sent. */
static const double WORTH_LAYING = 1.2;
static const double SURE_OF_A_HIT = 0.8;
static const double LOOK_AHEAD = 1.5;

/* The count of weapons if there is no such. */
static uint32_t mine_layer(const lc_outlook *outlook)
{
    uint32_t place = 0;
    while (place < outlook->weapon_count && outlook->weapons[place].blast == 0)
        place++;
    return place;
}

/* The order gets there at c, and the blast spreads at c. A foe is slower than the front, so the
 * front has met it if it is inside when that dies out. */
static bool would_catch(const lc_outlook *outlook, lc_vec3 mine, double reach, const lc_foe *foe)
{
    double dies_out_at = outlook->self.x.t + lc_outlook_distance(outlook, mine) + reach;
    lc_vec3 place = lc_blip_place_at(&foe->blip, dies_out_at);
    return !(foe->flags & LC_SHIELDED) &&
           lc_vec3_length(lc_vec3_sub(place, mine)) < SURE_OF_A_HIT * reach &&
           !lc_place_blocks(outlook->arena->place, mine, place);
}

static bool should_detonate(const lc_aviator *aviator, const lc_outlook *outlook, const lc_gun *gun)
{
    const lc_laid_mines *mines = &aviator->mines;
    const lc_foe *foe = lc_engaged_foe(aviator, outlook);
    for (size_t i = 0; foe && i < mines->count; i++) {
        if (would_catch(outlook, mines->places[i], gun->blast, foe))
            return true;
    }
    return outlook->kit.mines >= gun->mines && outlook->self.tau > mines->laid_at + STALE_AFTER;
}

static bool should_lay(const lc_aviator *aviator, const lc_outlook *outlook, const lc_gun *gun,
                       bool flees)
{
    const lc_foe *foe = lc_engaged_foe(aviator, outlook);
    if (!foe || outlook->self.tau < aviator->mines.laid_at + aviator->temper->mining)
        return false;
    lc_vec3 soon = lc_blip_place_at(&foe->blip, outlook->self.x.t + LOOK_AHEAD);
    return lc_outlook_distance(outlook, soon) < (flees ? 2 : 1) * WORTH_LAYING * gun->blast;
}

void lc_plan_mines(lc_aviator *aviator, const lc_outlook *outlook, bool flees)
{
    uint32_t layer = mine_layer(outlook);
    if (layer == outlook->weapon_count || aviator->weapon >= 0 || aviator->holds_fire)
        return;
    const lc_gun *gun = &outlook->weapons[layer];
    if (outlook->kit.mines > 0 && should_detonate(aviator, outlook, gun))
        aviator->controls.detonate = true;
    else if (lc_kit_can_fire(&outlook->kit, outlook->game, layer) &&
             should_lay(aviator, outlook, gun, flees))
        aviator->mines.laying_until = outlook->self.tau + LAYING_TIME;
}

void lc_work_mines(lc_aviator *aviator, const lc_outlook *outlook)
{
    lc_laid_mines *mines = &aviator->mines;
    size_t lying = (size_t)lc_clamp(outlook->kit.mines, 0, LC_REMEMBERED_MINES);
    for (; mines->count < lying; mines->count++) {
        mines->places[mines->count] = lc_outlook_place(outlook);
        mines->laid_at = outlook->self.tau;
        mines->laying_until = 0;
    }
    mines->count = lying;
    aviator->controls.detonate = aviator->controls.detonate && lying > 0;
    if (outlook->self.tau < mines->laying_until && !aviator->controls.detonate) {
        aviator->controls.weapon = mine_layer(outlook);
        aviator->controls.fire = true;
    }
}
