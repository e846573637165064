/* bench-fights SCENARIO SEEDS SECONDS BOT...: matches between bots, through the real host on a
 * pretend clock, as one line of JSON. Each BOT is a skill, with a "-" before it for one that is
 * parked. The seats go round from seed to seed. With "npcs=SKILL" first, the NPCs have that level.
 */
#include "histogram.h"
#include "json.h"
#include "rehearsal.h"
#include "scalar.h"

#include <string.h>

/* A hit is on a victim in view if that appeared within 40 degrees of the nose. */
static const double COSINE_OF_VIEW = 0.766044443118978;
/* The screen is 16 by 9, and 90 degrees wide. */
static const double SCREEN_HEIGHT = 9.0 / 16;

typedef struct shot_record {
    bool had_victim_in_view[REHEARSAL_SEATS];
    size_t weapon;
    int shooter; /* a bot's number, or -1 */
} shot_record;

typedef struct figures {
    double hits;
    double hits_in_view;
    double shots;
    double time_alive; /* this and the next four are on the wall clock, summed over the bots */
    double time_with_enemy_on_screen;
    double time_fast;
    double time_nose_first;
    double time_aged;
    lc_histogram speeds;
    lc_histogram clock_rates;
    lc_histogram fight_lengths; /* from a life's first hit to its end */
    double kills_by_weapon[LC_WEAPON_LIMIT];
    double kills[REHEARSAL_SEATS];
    double deaths[REHEARSAL_SEATS];
    double npc_kills;
    double team_points;
    double events[32];
    double duration;
    json_t *verdicts;
} figures;

typedef struct bout {
    rehearsal *stage;
    uint32_t count;
    uint32_t turn;                /* the bot in seat n is the one given at place n + turn */
    LC_ARRAY(shot_record) births; /* by id, from 1 */
    double first_hit_at[REHEARSAL_SEATS];
    figures *sum;
} bout;

static int bot_of(const bout *self, uint64_t id)
{
    for (uint32_t bot = 0; bot < self->count; bot++) {
        const lc_body *body = self->stage->pilots[bot].body;
        if (body && body->info.id == id)
            return (int)bot;
    }
    return -1;
}

/* Where `other` appears, on the axes of the eye's own ship. False if it is dead or hidden. */
static bool appears(const bout *self, const lc_state *eye, const lc_body *other, lc_vec3 *image)
{
    lc_state seen;
    if (!lc_worldline_seen_from(other->line, eye->x, NULL, &seen) || !lc_is_alive(&seen) ||
        lc_place_blocks(lc_sim_place(self->stage->match->sim), lc_vec4_space(eye->x),
                        lc_vec4_space(seen.x)))
        return false;
    *image = lc_quat_rotate(lc_quat_inverse(eye->orientation), lc_apparent_position(eye, seen.x));
    return true;
}

static bool state_of(const bout *self, uint32_t bot, double t, lc_state *state)
{
    const lc_body *body = self->stage->pilots[bot].body;
    return body && lc_worldline_at_time(body->line, t, state) && lc_is_alive(state);
}

static void note_birth(bout *self, const lc_body_info *info, double t)
{
    const lc_game *game = &self->stage->match->scenario.setup.game;
    shot_record shot = {.shooter = bot_of(self, info->parent)};
    for (size_t i = 0; i < game->weapon_count; i++)
        shot.weapon = strcmp(game->weapons[i].name, info->weapon) == 0 ? i : shot.weapon;
    lc_state eye;
    bool is_bots = shot.shooter >= 0 && state_of(self, (uint32_t)shot.shooter, t, &eye);
    for (uint32_t bot = 0; is_bots && bot < self->count; bot++) {
        const lc_body *other = self->stage->pilots[bot].body;
        lc_vec3 image;
        shot.had_victim_in_view[bot] = other && (int)bot != shot.shooter &&
                                       appears(self, &eye, other, &image) &&
                                       lc_vec3_unit(image).x >= COSINE_OF_VIEW;
    }
    self->sum->shots += is_bots;
    LC_PUSH(self->births, shot);
}

static void note_event(bout *self, const lc_event *event)
{
    figures *sum = self->sum;
    sum->events[event->kind]++;
    if (!event->shot || !self->births.items)
        return;
    const shot_record *shot = &self->births.items[event->shot - 1];
    int victim = bot_of(self, event->body);
    if (event->kind == LC_EVENT_HIT && victim >= 0) {
        sum->hits += shot->shooter >= 0;
        sum->hits_in_view += shot->had_victim_in_view[victim];
        if (self->first_hit_at[victim] == 0)
            self->first_hit_at[victim] = event->x.t;
    }
    if (event->kind != LC_EVENT_DEATH)
        return;
    sum->kills_by_weapon[shot->weapon]++;
    if (shot->shooter >= 0)
        sum->kills[((uint32_t)shot->shooter + self->turn) % self->count]++;
    else
        sum->npc_kills++;
    if (victim >= 0) {
        sum->deaths[((uint32_t)victim + self->turn) % self->count]++;
        lc_histogram_add(&sum->fight_lengths, event->x.t - self->first_hit_at[victim]);
        self->first_hit_at[victim] = 0;
    }
}

static bool has_enemy_on_screen(const bout *self, uint32_t bot, const lc_state *eye)
{
    const lc_body *own = self->stage->pilots[bot].body;
    for (uint32_t number = 0; number < self->count; number++) {
        const lc_body *other = self->stage->pilots[number].body;
        lc_vec3 image;
        if (other && strcmp(other->info.team, own->info.team) != 0 &&
            appears(self, eye, other, &image) && fabs(image.y) < image.x &&
            fabs(image.z) < SCREEN_HEIGHT * image.x)
            return true;
    }
    return false;
}

static void sample(bout *self, double t)
{
    figures *sum = self->sum;
    double pace = lc_host_look(self->stage->host).figures.pace;
    double weight = 1 / pace;
    for (uint32_t bot = 0; bot < self->count; bot++) {
        lc_state eye;
        if (!state_of(self, bot, t, &eye))
            continue;
        lc_vec3 u = lc_vec4_space(eye.u);
        double speed = lc_vec3_length(u) / eye.u.t;
        sum->time_alive += weight;
        sum->time_with_enemy_on_screen += has_enemy_on_screen(self, bot, &eye) ? weight : 0;
        sum->time_fast += speed > 0.8 ? weight : 0;
        sum->time_nose_first += lc_vec3_dot(u, lc_quat_nose(eye.orientation)) >= 0 ? weight : 0;
        sum->time_aged += 1 / eye.u.t;
        lc_histogram_add(&sum->speeds, speed);
        lc_histogram_add(&sum->clock_rates, pace / eye.u.t);
    }
}

static lc_skill skill_named(const char *word)
{
    int skill = lc_word_index(lc_skill_names, word);
    if (skill < 0)
        exit(2);
    return (lc_skill)skill;
}

static void play(bout *self, lc_scenario scenario, char **bots)
{
    rehearsal *stage = self->stage =
        rehearsal_start_paced(scenario, NULL, lc_host_defaults().pacing);
    for (uint32_t seat = 0; seat < self->count; seat++) {
        const char *word = bots[(seat + self->turn) % self->count];
        rehearsal_join(stage, seat);
        lc_aviator *aviator = &stage->pilots[seat].autopilot;
        aviator->sits_still = word[0] == '-';
        aviator->temper = lc_temper_of(skill_named(word + aviator->sits_still));
    }
    while (!stage->match->over) {
        double t = lc_sim_time(stage->match->sim);
        const lc_tick *tick = rehearsal_step(stage);
        LC_EACH (birth, tick->births)
            note_birth(self, birth, t);
        LC_EACH (event, tick->events)
            note_event(self, event);
        if (tick->number % 6 == 5 && !stage->match->over)
            sample(self, t);
    }
    lc_scores results = {0};
    lc_match_results(stage->match, &results);
    json_array_append_new(self->sum->verdicts, json_string(results.verdict));
    for (size_t team = 0; team < results.team_count; team++)
        self->sum->team_points += (double)results.teams[team].score;
    self->sum->duration += lc_sim_time(stage->match->sim);
    free(results.rows.items);
    free(self->births.items);
    rehearsal_end(stage);
}

static json_t *list_of(const double *numbers, size_t count)
{
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(list, json_integer((json_int_t)numbers[i]));
    return list;
}

static void report(const figures *sum, const lc_game *game, uint32_t bots, double seeds)
{
    const struct {
        const char *name;
        double value;
    } rows[] = {
        {"hits_in_view", sum->hits_in_view / sum->hits},
        {"on_screen", sum->time_with_enemy_on_screen / sum->time_alive},
        {"fast", sum->time_fast / sum->time_alive},
        {"nose_first", sum->time_nose_first / sum->time_alive},
        {"speed_p50", lc_histogram_quantile(&sum->speeds, 0.5)},
        {"clock_rate", sum->time_aged / sum->time_alive},
        {"clock_rate_p1", lc_histogram_quantile(&sum->clock_rates, 0.01)},
        {"fight_p50", lc_histogram_quantile(&sum->fight_lengths, 0.5)},
        {"fight_p10", lc_histogram_quantile(&sum->fight_lengths, 0.1)},
        {"hit_rate", sum->hits / sum->shots},
        {"npc_kills", sum->npc_kills},
        {"team_points", sum->team_points},
        {"duration", sum->duration / seeds},
    };
    json_t *weapons = json_object();
    for (size_t i = 0; i < game->weapon_count; i++)
        json_object_set_new(weapons, game->weapons[i].name,
                            json_integer((json_int_t)sum->kills_by_weapon[i]));
    json_t *events = json_object();
    for (size_t i = 0; lc_event_names[i]; i++)
        json_object_set_new(events, lc_event_names[i], json_integer((json_int_t)sum->events[i]));
    json_t *all = json_pack("{so so so so so}", "kills", list_of(sum->kills, bots), "deaths",
                            list_of(sum->deaths, bots), "weapons", weapons, "events", events,
                            "verdicts", sum->verdicts);
    for (size_t i = 0; i < LC_COUNT(rows); i++)
        json_object_set_new(all, rows[i].name, lc_json_number(rows[i].value));
    lc_json_print(all);
}

int main(int argc, char **argv)
{
    static figures sum;
    static lc_game game;
    bool has_level = argc > 4 && strncmp(argv[4], "npcs=", 5) == 0;
    int first_bot = 4 + has_level;
    if (argc < 4 || argc - first_bot > REHEARSAL_SEATS)
        return 2;
    uint32_t count = (uint32_t)(argc - first_bot);
    uint32_t seeds = (uint32_t)strtoul(argv[2], NULL, 10);
    sum.verdicts = json_array();
    for (uint32_t seed = 1; seed <= seeds; seed++) {
        lc_scenario scenario = rehearsal_scenario(argv[1], seed);
        double seconds = strtod(argv[3], NULL);
        scenario.setup.duration = seconds > 0 ? seconds : scenario.setup.duration;
        scenario.setup.skill = has_level ? skill_named(argv[4] + 5) : LC_SKILL_ROOKIE;
        game = scenario.setup.game;
        play(&(bout){.count = count, .turn = seed, .sum = &sum}, scenario, argv + first_bot);
    }
    report(&sum, &game, count, seeds);
    return 0;
}
