/* The sections that make a game of a world: rules, weapons, teams, gates and captions. */
#include "reader.h"

#include "text.h"
#include "tick.h"
#include "values.h"

#include <string.h>

enum {
    WEAPON_SECTION_LIMIT = 64,
    TEAM_LIMIT = 8
};

static const double GATE_SIZE = 2;
static const uint32_t GATE_COLOUR = 0xffc850;
static const double CAPTION_SECONDS = 7;
static const double CUED_CAPTION_SECONDS = 2.5;

bool lc_read_match(lc_reader *in)
{
    return lc_reader_single(in, LC_SECTION_MATCH) &&
           lc_reader_keys(in, LC_SECTION_MATCH, &in->setup->game);
}

static const lc_gun *find_weapon(const lc_reader *in, const char *name)
{
    LC_EACH (gun, in->weapons) {
        if (strcmp(gun->name, name) == 0)
            return gun;
    }
    return NULL;
}

bool lc_read_weapon(lc_reader *in)
{
    lc_gun gun = lc_gun_default();
    if (!lc_reader_name(in, LC_SECTION_WEAPON, gun.name))
        return false;
    if (strpbrk(gun.name, " ,"))
        return lc_reject(in->error, "a weapon's name is one word, with no comma.");
    if (find_weapon(in, gun.name))
        return lc_reject(in->error, "the weapon \"%s\" is repeated.", gun.name);
    if (in->weapons.count == WEAPON_SECTION_LIMIT)
        return lc_reject(in->error, "the limit is %d weapons.", WEAPON_SECTION_LIMIT);
    if (!lc_reader_keys(in, LC_SECTION_WEAPON, &gun))
        return false;
    LC_PUSH(in->weapons, gun);
    return true;
}

/* The text of `key`, which names weapons, or NULL. */
static char *weapon_names(lc_reader *in, const char *key)
{
    char *names = lc_key_value(in->section, key);
    if (names) {
        lc_reader_blame(in, key);
        lc_text_clean(names, strlen(names) + 1, names);
    }
    return names;
}

static bool take_weapon(lc_reader *in, const char *name, lc_gun *gun)
{
    static const char *const own_gun_keys[] = {"reload", "shot_speed", "shot_range"};
    for (size_t i = 0; i < LC_COUNT(own_gun_keys); i++) {
        if (lc_key_line(in->section, own_gun_keys[i]))
            return lc_reject(in->error,
                             "a named weapon takes the place of %s. Give one or the other.",
                             own_gun_keys[i]);
    }
    const lc_gun *found = find_weapon(in, name);
    if (!found)
        return lc_reject(in->error, "there is no [weapon %.48s].", name);
    *gun = *found;
    return true;
}

bool lc_arm_pilots(lc_reader *in)
{
    lc_game *game = &in->setup->game;
    char *rest = weapon_names(in, "weapons");
    for (char *name; (name = strsep(&rest, " ,")) != NULL;) {
        if (!name[0])
            continue;
        if (game->weapon_count == LC_WEAPON_LIMIT)
            return lc_reject(in->error, "a pilot carries at most %d weapons.", LC_WEAPON_LIMIT);
        if (!take_weapon(in, name, &game->weapons[game->weapon_count++]))
            return false;
    }
    return true;
}

bool lc_cast_swarm(lc_reader *in, lc_swarm *swarm)
{
    const char *name = weapon_names(in, "weapon");
    if (name && !take_weapon(in, name, &swarm->fleet.gun))
        return false;
    if (swarm->seats && !lc_key_line(in->section, "team"))
        swarm->fleet.hull.team[0] = '\0';
    lc_reader_blame(in, "seats");
    if (swarm->seats && swarm->count > LC_SEAT_LIMIT)
        return lc_reject(in->error, "a swarm may hold at most %d seats.", LC_SEAT_LIMIT);
    if (swarm->wave == 0)
        return true;

    lc_reader_blame(in, "wave");
    if (swarm->seats || swarm->fleet.respawn > 0 || swarm->count == 0)
        return lc_reject(in->error,
                         "a wave must be able to die out: give it a count, and no respawn "
                         "or seats.");
    if (swarm->wave > in->last_wave) {
        in->last_wave = swarm->wave;
        in->last_wave_line = in->line;
    }
    return true;
}

bool lc_read_team(lc_reader *in)
{
    lc_setup *setup = in->setup;
    lc_team team = {0};
    if (!lc_reader_name(in, LC_SECTION_TEAM, team.name))
        return false;
    if (lc_setup_team(setup, team.name))
        return lc_reject(in->error, "the team \"%s\" is repeated.", team.name);
    if (setup->teams.count == TEAM_LIMIT)
        return lc_reject(in->error, "the limit is %d teams.", TEAM_LIMIT);
    team.colour = lc_team_colour(team.name);
    LC_PUSH(setup->teams, team);
    return lc_reader_keys(in, LC_SECTION_TEAM, &setup->teams.items[setup->teams.count - 1]);
}

/* A gate is a scripted ring as well, so that it is seen like anything else. */
bool lc_read_gate(lc_reader *in)
{
    lc_game *game = &in->setup->game;
    char name[LC_TEAM_SIZE];
    if (!lc_reader_name(in, LC_SECTION_GATE, name))
        return false;
    if (game->gate_count == LC_GATE_LIMIT)
        return lc_reject(in->error, "the limit is %d gates.", LC_GATE_LIMIT);
    lc_script ring = lc_script_default(name);
    ring.hull.look = (lc_look){.shape = LC_SHAPE_RING, .colour = GATE_COLOUR, .size = GATE_SIZE};
    if (!lc_reader_keys(in, LC_SECTION_GATE, &ring))
        return false;
    lc_reader_blame(in, "position");
    if (lc_vec3_length(ring.position) > LC_OUTER_WALL * in->setup->arena.radius)
        return lc_reject(in->error, "this gate is outside the arena, where no pilot can go.");
    LC_PUSH(in->setup->scripts, ring);
    game->gates[game->gate_count++] =
        (lc_gate){ring.position, lc_vec3_unit(ring.facing), ring.hull.look.size};
    return true;
}

bool lc_read_caption(lc_reader *in)
{
    lc_game *game = &in->setup->game;
    if (game->caption_count == LC_CAPTION_LIMIT)
        return lc_reject(in->error, "the limit is %d captions.", LC_CAPTION_LIMIT);
    lc_caption *caption = &game->captions[game->caption_count++];
    if (!lc_reader_keys(in, LC_SECTION_CAPTION, caption))
        return false;
    if (!lc_key_line(in->section, "seconds"))
        caption->seconds = caption->until == LC_CUE_TIME ? CAPTION_SECONDS : CUED_CAPTION_SECONDS;
    return caption->text[0] || lc_reject(in->error, "this caption needs a text.");
}

static bool has_wave(const lc_setup *setup, int32_t wave)
{
    LC_EACH (swarm, setup->swarms) {
        if (swarm->wave == wave)
            return true;
    }
    return false;
}

bool lc_check_game(lc_reader *in)
{
    const lc_setup *setup = in->setup;
    in->line = in->last_wave_line;
    for (int32_t wave = 1; wave < in->last_wave; wave++) {
        if (!has_wave(setup, wave))
            return lc_reject(in->error, "wave %d never comes, since no swarm has \"wave = %d\".",
                             (int)in->last_wave, (int)wave);
    }
    const char *const lacks[] = {
        [LC_MODE_DEATHMATCH] = NULL,
        [LC_MODE_TEAMS] = setup->teams.count < 2 ? "two [team NAME] sections" : NULL,
        [LC_MODE_WAVES] = in->last_wave == 0 ? "a swarm with \"wave = 1\"" : NULL,
        [LC_MODE_RACE] = setup->game.gate_count < 2 ? "two [gate NAME] sections" : NULL,
        [LC_MODE_LESSON] = !in->first_lines[LC_SECTION_LESSON] ? "a [lesson] section" : NULL,
    };
    in->line = in->first_lines[LC_SECTION_MATCH];
    lc_mode mode = setup->game.mode;
    return !lacks[mode] ||
           lc_reject(in->error, "the mode %s needs %s.", lc_mode_names[mode], lacks[mode]);
}
