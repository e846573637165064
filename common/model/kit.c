#include "kit.h"

#include "controls.h"
#include "scalar.h"

/* A boost starts only with this share of a full store, or tapping would never exhaust it. */
static const double LEAST_SHARE = 0.1;
/* A cruising thrust that was rounded on its way is still no boost. */
static const double CRUISE_ALLOWANCE = 1.001;

lc_kit lc_kit_fresh(const lc_game *game)
{
    lc_kit kit = {.store = game->fittings.boost_store};
    for (size_t i = 0; i < game->weapon_count; i++)
        kit.rounds[i] = game->weapons[i].start_rounds;
    return kit;
}

double lc_kit_store(const lc_kit *kit, const lc_fittings *fittings, double tau)
{
    double refill = fittings->boost_refill > 0 ? fittings->boost_store / fittings->boost_refill : 0;
    double rate = kit->engine == LC_ENGINE_BOOSTING ? -1 : refill;
    return lc_clamp(kit->store + rate * (tau - kit->tau), 0, fittings->boost_store);
}

static lc_engine engine_when_asked(lc_engine engine, double store, double full)
{
    double needed = engine == LC_ENGINE_BOOSTING ? 0 : LEAST_SHARE * full;
    return engine != LC_ENGINE_SPENT && store > needed ? LC_ENGINE_BOOSTING : LC_ENGINE_SPENT;
}

lc_vec3 lc_kit_burn(lc_kit *kit, const lc_fittings *fittings, double cruise, lc_vec3 wanted,
                    double tau)
{
    if (fittings->boost_store == 0)
        return wanted;
    double store = lc_kit_store(kit, fittings, tau);
    lc_engine engine = lc_vec3_length(wanted) > cruise * CRUISE_ALLOWANCE
                           ? engine_when_asked(kit->engine, store, fittings->boost_store)
                           : LC_ENGINE_CRUISING;
    if (engine != kit->engine) {
        kit->engine = engine;
        kit->store = store;
        kit->tau = tau;
    }
    if (engine != LC_ENGINE_SPENT)
        return wanted;
    return lc_round_thrust(lc_vec3_scale(lc_vec3_unit(wanted), cruise));
}

bool lc_kit_can_fire(const lc_kit *kit, const lc_game *game, size_t choice)
{
    size_t place = lc_weapon_chosen(game, choice);
    const lc_gun *gun = &game->weapons[place];
    return (gun->rounds == 0 || kit->rounds[place] > 0) &&
           (gun->blast == 0 || kit->mines < gun->mines);
}

enum {
    FIRST_ROUNDS = LC_KIT_NUMBERS - LC_WEAPON_LIMIT
};

void lc_kit_to_numbers(const lc_kit *kit, double numbers[LC_KIT_NUMBERS])
{
    const double listed[FIRST_ROUNDS] = {kit->tau,       kit->store,   kit->engine,    kit->mines,
                                         kit->decays_at, kit->touched, kit->touched_at};
    for (size_t i = 0; i < LC_KIT_NUMBERS; i++)
        numbers[i] = i < FIRST_ROUNDS ? listed[i] + 0.0 : kit->rounds[i - FIRST_ROUNDS];
}

static int32_t count_up_to(double number, int32_t most)
{
    return (int32_t)lc_clamp(number, 0, most);
}

lc_kit lc_kit_from_numbers(const double numbers[LC_KIT_NUMBERS])
{
    lc_kit kit = {
        .tau = numbers[0],
        .store = numbers[1],
        .engine = (lc_engine)count_up_to(numbers[2], LC_ENGINE_SPENT),
        .mines = count_up_to(numbers[3], INT32_MAX),
        .decays_at = numbers[4],
        .touched = count_up_to(numbers[5], LC_BEACON_COUNT),
        .touched_at = numbers[6],
    };
    for (size_t i = 0; i < LC_WEAPON_LIMIT; i++)
        kit.rounds[i] = count_up_to(numbers[FIRST_ROUNDS + i], INT32_MAX);
    return kit;
}

bool lc_kit_equal(const lc_kit *a, const lc_kit *b)
{
    double first[LC_KIT_NUMBERS];
    double second[LC_KIT_NUMBERS];
    lc_kit_to_numbers(a, first);
    lc_kit_to_numbers(b, second);
    for (size_t i = 0; i < LC_KIT_NUMBERS; i++) {
        if (first[i] != second[i])
            return false;
    }
    return true;
}
