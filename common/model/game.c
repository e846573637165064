#include "game.h"

#define AS_WORD(NAME, word) #word,
const char *const lc_mode_names[] = {LC_MODES(AS_WORD) NULL};

const char *const lc_cue_names[] = {"time", "look",   "thrust", "boost",    "brake",
                                    "fire", "weapon", "hit",    "kill",     "lock",
                                    "hand", "take",   "mine",   "detonate", NULL};

const char *const lc_readout_names[] = {"none",     "angle",     "doppler",  "rotation",  "length",
                                        "clock",    "clock_gap", "speed",    "mass",      "heading",
                                        "distance", "gamma",     "time",     "survival",  "tick",
                                        "radar",    "bondi",     "look_gap", "pulse_gap", NULL};
const char *const lc_skill_names[] = {"rookie", "veteran", "ace", NULL};

const char *const lc_item_names[] = {"repair", "boost", "weapon", "muon", NULL};

uint32_t lc_depots_stocked(const lc_game *game, const lc_world *world, lc_vec4 eye)
{
    _Static_assert(LC_DEPOT_LIMIT <= 32, "a bit for each depot");
    uint32_t stocked = 0;
    for (size_t i = 0; i < game->depot_count; i++) {
        const lc_body *depot = lc_world_find(world, i + 1);
        lc_state seen;
        if (depot && lc_worldline_seen_from(depot->line, eye, NULL, &seen) && lc_is_alive(&seen))
            stocked |= UINT32_C(1) << i;
    }
    return stocked;
}

bool lc_is_armed(const lc_game *game)
{
    bool is_armed = false;
    for (size_t i = 0; i < game->weapon_count; i++)
        is_armed = is_armed || game->weapons[i].range > 0;
    return is_armed;
}
