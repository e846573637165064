#include "game_sections.h"

#include "setup_terms.h"
#include "tick.h"
#include "values.h"

#include <string.h>

enum {
    WEAPON_SECTION_LIMIT = 64
};

static const double GATE_SIZE = 2;
static const uint32_t GATE_COLOUR = 0xffc850;
static const double CAPTION_SECONDS = 7;
static const double CUED_CAPTION_SECONDS = 2.5;

bool lc_read_match(lc_draft *draft)
{
    return lc_draft_read_single(draft, &draft->setup->game);
}

static bool check_rounds(lc_draft *draft, lc_gun *gun)
{
    if (!lc_ini_line_of(draft->file, "start_rounds"))
        gun->start_rounds = gun->rounds;
    if (gun->start_rounds <= gun->rounds)
        return true;
    lc_ini_blame(draft->file, "start_rounds");
    return lc_reject(draft->error, "start_rounds is %d, which is more than its %d rounds.",
                     (int)gun->start_rounds, (int)gun->rounds);
}

bool lc_read_weapon(lc_draft *draft)
{
    lc_gun gun = lc_gun_default();
    if (!lc_draft_name(draft, gun.name))
        return false;
    if (strpbrk(gun.name, " ,"))
        return lc_reject(draft->error, "a weapon's name is one word, with no comma.");
    if (lc_draft_weapon(draft, gun.name))
        return lc_reject(draft->error, "the weapon \"%s\" is repeated.", gun.name);
    if (draft->weapons.count == WEAPON_SECTION_LIMIT)
        return lc_reject(draft->error, "the limit is %d weapons.", WEAPON_SECTION_LIMIT);
    if (!lc_ini_read_section(draft->file, &gun) || !check_rounds(draft, &gun))
        return false;
    LC_PUSH(draft->weapons, gun);
    return true;
}

static bool refuse_keys(lc_draft *draft, const char *const *keys, const char *why)
{
    for (; *keys; keys++) {
        if (!lc_ini_line_of(draft->file, *keys))
            continue;
        lc_ini_blame(draft->file, *keys);
        return lc_reject(draft->error, "%s %s", *keys, why);
    }
    return true;
}

bool lc_fit_for_brain(lc_draft *draft, lc_swarm *swarm)
{
    static const char *const of_pilots[] = {"skill", NULL};
    static const char *const of_others[] = {"thrust",     "weapon", "reload", "shot_speed",
                                            "shot_range", "sensor", "reflex", NULL};
    if (swarm->brain->decide)
        return refuse_keys(draft, of_pilots, "needs \"brain = pilot\".");
    const lc_ini_reader *file = draft->file;
    const lc_fleet *pilots = &draft->setup->pilots.fleet;
    lc_fleet *fleet = &swarm->fleet;
    fleet->thrust = pilots->thrust;
    fleet->gun = *lc_setup_weapon(draft->setup, 0);
    if (!lc_ini_line_of(file, "radius"))
        fleet->hull.radius = pilots->hull.radius;
    if (!lc_ini_line_of(file, "health"))
        fleet->hull.health = pilots->hull.health;
    if (!lc_ini_line_of(file, "shield"))
        fleet->shield = pilots->shield;
    if (!lc_ini_line_of(file, "respawn") && swarm->wave == 0)
        fleet->respawn = pilots->respawn;
    swarm->starts_as_pilots =
        swarm->seats && !lc_ini_line_of(file, "centre") && !lc_ini_line_of(file, "spread");
    if (swarm->starts_as_pilots)
        fleet->spread = 0;
    return refuse_keys(draft, of_others,
                       "is not for \"brain = pilot\", which has the engine and the weapons of "
                       "[pilot], and the senses of its skill.");
}

bool lc_check_swarm_role(lc_draft *draft, lc_swarm *swarm)
{
    if (swarm->seats && !lc_ini_line_of(draft->file, "team"))
        swarm->fleet.hull.team[0] = '\0';
    lc_ini_blame(draft->file, "weapon");
    if (swarm->fleet.gun.blast > 0)
        return lc_reject(draft->error, "only a pilot's ship can lay mines.");
    lc_ini_blame(draft->file, "seats");
    if (swarm->seats && swarm->count > LC_SEAT_LIMIT)
        return lc_reject(draft->error, "a swarm may hold at most %d seats.", LC_SEAT_LIMIT);
    if (swarm->wave == 0)
        return true;

    lc_ini_blame(draft->file, "wave");
    if (swarm->seats || swarm->fleet.respawn > 0 || swarm->count == 0)
        return lc_reject(draft->error,
                         "a wave must be able to die out: give it a count, and no respawn "
                         "or seats.");
    return true;
}

bool lc_read_team(lc_draft *draft)
{
    lc_setup *setup = draft->setup;
    lc_team team = {0};
    if (!lc_draft_name(draft, team.name))
        return false;
    if (lc_setup_team(setup, team.name))
        return lc_reject(draft->error, "the team \"%s\" is repeated.", team.name);
    if (setup->teams.count == LC_TEAM_LIMIT)
        return lc_reject(draft->error, "the limit is %d teams.", LC_TEAM_LIMIT);
    team.colour = lc_team_colour(team.name);
    LC_PUSH(setup->teams, team);
    return lc_ini_read_section(draft->file, &setup->teams.items[setup->teams.count - 1]);
}

/* A gate is a scripted ring as well, so that it is seen like anything else. */
bool lc_read_gate(lc_draft *draft)
{
    lc_game *game = &draft->setup->game;
    char name[LC_TEAM_SIZE];
    if (!lc_draft_name(draft, name))
        return false;
    if (game->gate_count == LC_GATE_LIMIT)
        return lc_reject(draft->error, "the limit is %d gates.", LC_GATE_LIMIT);
    lc_script ring = lc_script_default(name);
    ring.hull.look = (lc_look){.shape = LC_SHAPE_RING, .colour = GATE_COLOUR, .size = GATE_SIZE};
    if (!lc_ini_read_section(draft->file, &ring))
        return false;
    lc_ini_blame(draft->file, "position");
    if (lc_vec3_length(ring.position) > LC_OUTER_WALL * draft->setup->arena.radius)
        return lc_reject(draft->error, "this gate is outside the arena, where no pilot can go.");
    LC_PUSH(draft->setup->scripts, ring);
    game->gates[game->gate_count++] =
        (lc_gate){ring.position, lc_vec3_unit(ring.facing), ring.hull.look.size};
    return true;
}

static bool check_order(lc_draft *draft, const lc_caption *before, const lc_caption *caption)
{
    lc_ini_blame(draft->file, "at");
    if (before->is_timed != caption->is_timed)
        return lc_reject(draft->error, "give \"at\" to every caption, or to none.");
    return !caption->is_timed || caption->at > before->at ||
           lc_reject(draft->error, "this caption must come later than the one before it.");
}

bool lc_read_caption(lc_draft *draft)
{
    lc_game *game = &draft->setup->game;
    if (game->caption_count == LC_CAPTION_LIMIT)
        return lc_reject(draft->error, "the limit is %d captions.", LC_CAPTION_LIMIT);
    lc_caption *caption = &game->captions[game->caption_count++];
    if (!lc_ini_read_section(draft->file, caption))
        return false;
    if (!lc_ini_line_of(draft->file, "seconds"))
        caption->seconds = caption->until == LC_CUE_TIME ? CAPTION_SECONDS : CUED_CAPTION_SECONDS;
    caption->is_timed = lc_ini_line_of(draft->file, "at") != 0;
    if (!caption->text[0])
        return lc_reject(draft->error, "this caption needs a text.");
    return game->caption_count == 1 || check_order(draft, caption - 1, caption);
}

static bool has_wave(const lc_setup *setup, int32_t wave)
{
    LC_EACH (swarm, setup->swarms) {
        if (swarm->wave == wave)
            return true;
    }
    return false;
}

static bool check_waves(lc_draft *draft)
{
    const lc_setup *setup = draft->setup;
    for (size_t i = 0; i < setup->swarms.count; i++) {
        int32_t wave = setup->swarms.items[i].wave;
        if (wave <= 1 || has_wave(setup, wave - 1))
            continue;
        lc_draft_blame(draft, draft->swarm_sections.items[i], "wave");
        return lc_reject(draft->error, "wave %d never comes, since no swarm has \"wave = %d\".",
                         (int)wave, (int)wave - 1);
    }
    return true;
}

bool lc_check_game(lc_draft *draft)
{
    const lc_setup *setup = draft->setup;
    if (!check_waves(draft))
        return false;
    lc_mode mode = setup->game.mode;
    lc_terms terms = lc_setup_terms(setup);
    const char *lacks = lc_rules_of(mode)->lacks(&terms);
    lc_terms_free(&terms);
    lc_draft_blame(draft, draft->singles[LC_SECTION_MATCH], NULL);
    return !lacks || lc_reject(draft->error, "the mode %s needs %s.", lc_mode_names[mode], lacks);
}
