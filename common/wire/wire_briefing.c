#include "wire_briefing.h"

#include "scalar.h"
#include "scratch.h"
#include "text.h"

#include <string.h>

enum {
    LIST_LIMIT = 1024
};

#define TAKE_TEXT(field, text) lc_text_clean(field, sizeof(field), text)

static double *lend_vector(lc_scratch *memory, lc_vec3 vector)
{
    return memcpy(lc_borrow(memory, 3, sizeof(double)), &vector, sizeof vector);
}

static void write_game_lists(const lc_game *game, Lightcone__Match *message, lc_scratch *memory)
{
    message->n_weapons = game->weapon_count;
    message->weapons =
        lc_borrow_messages(memory, game->weapon_count, &lightcone__weapon__descriptor);
    for (size_t i = 0; i < game->weapon_count; i++) {
        const lc_gun *gun = &game->weapons[i];
        Lightcone__Weapon *weapon = message->weapons[i];
        weapon->name = lc_lend(gun->name);
        weapon->speed = gun->speed;
        weapon->range = gun->range;
        weapon->reload = gun->reload;
        weapon->damage = (uint32_t)gun->damage;
        weapon->pellets = (uint32_t)gun->pellets;
        weapon->doppler = gun->doppler;
        weapon->rounds = (uint32_t)gun->rounds;
        weapon->blast = gun->blast;
        weapon->scatter = gun->scatter;
        weapon->radius = gun->radius;
        weapon->mines = (uint32_t)gun->mines;
    }
    message->n_gates = game->gate_count;
    message->gates = lc_borrow_messages(memory, game->gate_count, &lightcone__gate__descriptor);
    for (size_t i = 0; i < game->gate_count; i++) {
        Lightcone__Gate *gate = message->gates[i];
        gate->n_position = gate->n_facing = 3;
        gate->position = lend_vector(memory, game->gates[i].position);
        gate->facing = lend_vector(memory, game->gates[i].facing);
        gate->size = game->gates[i].size;
    }
    message->n_captions = game->caption_count;
    message->captions =
        lc_borrow_messages(memory, game->caption_count, &lightcone__caption__descriptor);
    for (size_t i = 0; i < game->caption_count; i++) {
        message->captions[i]->text = lc_lend(game->captions[i].text);
        message->captions[i]->until = lc_lend(lc_cue_names[game->captions[i].until]);
        message->captions[i]->seconds = game->captions[i].seconds;
        message->captions[i]->n_at = game->captions[i].is_timed;
        message->captions[i]->at = (double *)&game->captions[i].at;
    }
}

static Lightcone__Site *write_site(const lc_site *site, lc_scratch *memory)
{
    Lightcone__Site *message = lc_borrow(memory, 1, sizeof *message);
    lightcone__site__init(message);
    message->name = lc_lend(site->name);
    message->n_position = 3;
    message->position = lend_vector(memory, site->position);
    message->reach = site->reach;
    return message;
}

static void write_sites(const lc_game *game, Lightcone__Match *message, lc_scratch *memory)
{
    message->n_depots = game->depot_count;
    message->depots = lc_borrow(memory, game->depot_count, sizeof(Lightcone__Site *));
    for (size_t i = 0; i < game->depot_count; i++) {
        const lc_depot *depot = &game->depots[i];
        message->depots[i] = write_site(&depot->site, memory);
        message->depots[i]->item = lc_lend(lc_item_names[depot->item]);
        message->depots[i]->weapon = depot->weapon;
        message->depots[i]->restock = depot->restock;
    }
    message->goal = game->goal.reach > 0 ? write_site(&game->goal, memory) : NULL;
    message->muon_lifetime = game->muon_lifetime;
    message->n_beacons = game->beacon_count;
    message->beacons = lc_borrow(memory, game->beacon_count, sizeof(Lightcone__Site *));
    for (size_t i = 0; i < game->beacon_count; i++)
        message->beacons[i] = write_site(&game->beacons[i], memory);
    message->marks = game->marks;
}

static Lightcone__Lesson write_lesson(const lc_lesson *lesson)
{
    Lightcone__Lesson message = LIGHTCONE__LESSON__INIT;
    message.subject = lc_lend(lesson->subject);
    message.other = lc_lend(lesson->other);
    message.label = lc_lend(lesson->label);
    message.readout = lc_lend(lc_readout_names[lesson->readout]);
    message.measured = lesson->measured;
    message.speed = lesson->speed;
    message.lifetime = lesson->lifetime;
    message.acceleration = lesson->acceleration;
    message.timer = lc_lend(lesson->timer);
    return message;
}

void lc_frame_briefing(lc_bytes *out, const lc_briefing *briefing)
{
    const lc_game *game = &briefing->game;
    lc_scratch memory = {0};
    Lightcone__Lesson lesson = write_lesson(&game->lesson);
    Lightcone__Match message = LIGHTCONE__MATCH__INIT;
    message.scenario = lc_lend(briefing->scenario);
    message.dimensions = (uint32_t)briefing->arena.dimensions;
    message.tick_rate = briefing->tick_rate;
    message.duration = briefing->duration;
    message.radius = briefing->arena.radius;
    message.laminar_drag = briefing->arena.laminar_drag;
    message.turbulent_drag = briefing->arena.turbulent_drag;
    message.thrust = briefing->thrust;
    message.boost = briefing->boost;
    message.sight = briefing->sight;
    message.spectating = briefing->spectating;
    message.lockstep = briefing->in_lockstep;
    message.mode = lc_lend(lc_mode_names[game->mode]);
    message.unit = lc_lend(game->unit ? lc_unit_names[game->unit] : "");
    message.description = lc_lend(game->description);
    message.score_limit = (uint32_t)game->score_limit;
    message.lives = (uint32_t)game->lives;
    message.laps = (uint32_t)game->laps;
    message.lesson = lc_rules_of(game->mode)->rides ? &lesson : NULL;
    message.place = briefing->layout.digest;
    write_game_lists(game, &message, &memory);
    message.swivel = game->fittings.swivel;
    message.boost_store = game->fittings.boost_store;
    message.boost_refill = game->fittings.boost_refill;
    write_sites(game, &message, &memory);
    lc_frame_and_free(out, &LC_SERVER_MESSAGE(MATCH, .match = &message).base, &memory);
}

static void write_totals(const lc_scores *scores, Lightcone__Table *message, lc_scratch *memory)
{
    message->n_teams = scores->team_count;
    message->teams =
        lc_borrow_messages(memory, scores->team_count, &lightcone__table__team__descriptor);
    for (size_t i = 0; i < scores->team_count; i++) {
        message->teams[i]->name = lc_lend(scores->teams[i].name);
        message->teams[i]->score = scores->teams[i].score;
    }
    if (scores->has_lives) {
        message->shared_lives_case = LIGHTCONE__TABLE__SHARED_LIVES_LIVES;
        message->lives = scores->lives;
    }
    message->enemies_left = scores->enemies_left;
    message->wave = scores->wave;
    message->wave_count = scores->wave_count;
    message->left_in_wave = scores->left_in_wave;
}

void lc_frame_scores(lc_bytes *out, const lc_scores *scores, bool final)
{
    lc_scratch memory = {0};
    Lightcone__Table message = LIGHTCONE__TABLE__INIT;
    message.verdict = lc_lend(scores->verdict);
    message.n_rows = scores->rows.count;
    message.rows = lc_borrow_messages(&memory, message.n_rows, &lightcone__table__row__descriptor);
    for (size_t i = 0; i < message.n_rows; i++) {
        const lc_score_row *row = &scores->rows.items[i];
        Lightcone__Table__Row *sent = message.rows[i];
        sent->name = lc_lend(row->name);
        sent->team = lc_lend(row->team);
        sent->score = row->score;
        sent->kills = row->kills;
        sent->deaths = row->deaths;
        sent->shots = row->shots;
        sent->hits = row->hits;
        sent->aged = row->aged;
        sent->present = row->present;
        sent->finished = row->finished;
        sent->behind = row->behind;
        sent->last_lap = row->last_lap;
        sent->best_lap = row->best_lap;
    }
    write_totals(scores, &message, &memory);
    Lightcone__ServerMessage envelope = final ? LC_SERVER_MESSAGE(RESULTS, .results = &message)
                                              : LC_SERVER_MESSAGE(SCORES, .scores = &message);
    lc_frame_and_free(out, &envelope.base, &memory);
}

static char **lend_words(lc_scratch *memory, const lc_word_list *words)
{
    char **list = lc_borrow(memory, words->count, sizeof *list);
    for (size_t i = 0; i < words->count; i++)
        list[i] = words->items[i].text;
    return list;
}

static size_t bytes_in_code(size_t side)
{
    return (side * side + 7) / 8;
}

void lc_frame_lobby(lc_bytes *out, const lc_lobby *lobby)
{
    lc_scratch memory = {0};
    Lightcone__Lobby message = LIGHTCONE__LOBBY__INIT;
    message.n_members = lobby->members.count;
    message.members =
        lc_borrow_messages(&memory, message.n_members, &lightcone__lobby__member__descriptor);
    for (size_t i = 0; i < message.n_members; i++) {
        lc_member *member = &lobby->members.items[i];
        message.members[i]->name = member->name;
        message.members[i]->team = member->team;
        message.members[i]->ready = member->ready;
        message.members[i]->host = member->host;
    }
    message.scenario = lc_lend(lobby->scenario);
    message.description = lc_lend(lobby->description);
    message.n_scenarios = lobby->scenarios.count;
    message.scenarios = lend_words(&memory, &lobby->scenarios);
    message.title = lc_lend(lobby->title.text);
    message.picture = lc_lend(lobby->picture.text);
    message.n_titles = lobby->titles.count;
    message.titles = lend_words(&memory, &lobby->titles);
    message.n_teams = lobby->teams.count;
    message.teams = lend_words(&memory, &lobby->teams);
    message.skill = lc_lend(lobby->skill.text);
    message.starts_in = (float)lobby->starts_in;
    message.playing = lobby->playing;
    message.paused = lobby->paused;
    message.you = lc_lend(lobby->you);
    message.you_are_host = lobby->you_are_host;
    message.link = lc_lend(lobby->invitation.link);
    message.code_side = (uint32_t)lobby->invitation.side;
    message.code =
        (ProtobufCBinaryData){bytes_in_code(message.code_side), (uint8_t *)lobby->invitation.code};
    lc_frame_and_free(out, &LC_SERVER_MESSAGE(LOBBY, .lobby = &message).base, &memory);
}

/* A word from a newer server reads as the list's first. */
static int word_or_first(const char *const *words, const char *word)
{
    int index = lc_word_index(words, word);
    return index < 0 ? 0 : index;
}

static int32_t at_most_a_billion(uint32_t count)
{
    return (int32_t)lc_min(count, 1e9);
}

static lc_vec3 vector_or_zero(const double *numbers, size_t count)
{
    return count == 3 ? (lc_vec3){numbers[0], numbers[1], numbers[2]} : (lc_vec3){0};
}

static void read_game_lists(const Lightcone__Match *message, lc_game *game)
{
    for (size_t i = 0; i < message->n_weapons && i < LC_WEAPON_LIMIT; i++) {
        const Lightcone__Weapon *weapon = message->weapons[i];
        lc_gun *gun = &game->weapons[game->weapon_count++];
        TAKE_TEXT(gun->name, weapon->name);
        gun->speed = lc_clamp(weapon->speed, 0.001, 1);
        gun->range = weapon->range;
        gun->reload = weapon->reload;
        gun->damage = at_most_a_billion(weapon->damage);
        gun->pellets = at_most_a_billion(weapon->pellets);
        gun->doppler = weapon->doppler;
        gun->rounds = at_most_a_billion(weapon->rounds);
        gun->blast = lc_max(weapon->blast, 0);
        gun->scatter = lc_clamp(weapon->scatter, 0, 1);
        gun->radius = lc_max(weapon->radius, 0);
        gun->mines = at_most_a_billion(weapon->mines);
    }
    if (game->weapon_count == 0)
        game->weapons[game->weapon_count++].speed = 1;
    for (size_t i = 0; i < message->n_gates && i < LC_GATE_LIMIT; i++) {
        const Lightcone__Gate *gate = message->gates[i];
        game->gates[game->gate_count++] =
            (lc_gate){vector_or_zero(gate->position, gate->n_position),
                      lc_vec3_unit(vector_or_zero(gate->facing, gate->n_facing)), gate->size};
    }
    for (size_t i = 0; i < message->n_captions && i < LC_CAPTION_LIMIT; i++) {
        lc_caption *caption = &game->captions[game->caption_count++];
        TAKE_TEXT(caption->text, message->captions[i]->text);
        caption->until = (lc_cue)word_or_first(lc_cue_names, message->captions[i]->until);
        caption->seconds = message->captions[i]->seconds;
        caption->is_timed = message->captions[i]->n_at > 0;
        caption->at = caption->is_timed ? message->captions[i]->at[0] : 0;
    }
}

static lc_site read_site(const Lightcone__Site *message)
{
    lc_site site = {.position = vector_or_zero(message->position, message->n_position),
                    .reach = lc_max(message->reach, 0)};
    TAKE_TEXT(site.name, message->name);
    return site;
}

static void read_sites(const Lightcone__Match *message, lc_game *game)
{
    for (size_t i = 0; i < message->n_depots && i < LC_DEPOT_LIMIT; i++) {
        const Lightcone__Site *sent = message->depots[i];
        game->depots[game->depot_count++] =
            (lc_depot){read_site(sent), (lc_item)word_or_first(lc_item_names, sent->item),
                       (uint32_t)lc_weapon_chosen(game, sent->weapon), lc_max(sent->restock, 0)};
    }
    if (message->goal)
        game->goal = read_site(message->goal);
    game->muon_lifetime = lc_max(message->muon_lifetime, 0);
    for (size_t i = 0; i < message->n_beacons && i < LC_BEACON_COUNT; i++)
        game->beacons[game->beacon_count++] = read_site(message->beacons[i]);
    game->marks = lc_max(message->marks, 0);
}

static void read_lesson(const Lightcone__Lesson *message, lc_lesson *lesson)
{
    TAKE_TEXT(lesson->subject, message->subject);
    TAKE_TEXT(lesson->other, message->other);
    TAKE_TEXT(lesson->label, message->label);
    lesson->readout = (lc_readout)word_or_first(lc_readout_names, message->readout);
    lesson->measured = message->measured;
    lesson->speed = message->speed;
    lesson->lifetime = message->lifetime;
    lesson->acceleration = message->acceleration;
    TAKE_TEXT(lesson->timer, message->timer);
}

/* The limits are those of a scenario, within which a ship's step is quick. */
void lc_read_briefing(const Lightcone__Match *message, lc_briefing *briefing)
{
    *briefing = (lc_briefing){
        .arena = {.dimensions = message->dimensions == 2 ? 2 : 3,
                  .radius = lc_clamp(message->radius, 0.01, 1e9),
                  .laminar_drag = lc_clamp(message->laminar_drag, 0, 1000),
                  .turbulent_drag = lc_clamp(message->turbulent_drag, 0, 1000)},
        .tick_rate = lc_clamp(message->tick_rate, 0.01, 10000),
        .duration = message->duration,
        .thrust = lc_clamp(message->thrust, 0, 1000),
        .boost = lc_clamp(message->boost, 1, 10),
        .sight = lc_max(message->sight, 0),
        .spectating = message->spectating,
        .in_lockstep = message->lockstep,
    };
    lc_game *game = &briefing->game;
    TAKE_TEXT(briefing->scenario, message->scenario);
    TAKE_TEXT(game->description, message->description);
    game->mode = (lc_mode)word_or_first(lc_mode_names, message->mode);
    game->unit = (lc_unit)word_or_first(lc_unit_names, message->unit);
    game->score_limit = at_most_a_billion(message->score_limit);
    game->lives = at_most_a_billion(message->lives);
    game->laps = at_most_a_billion(message->laps);
    read_game_lists(message, game);
    game->fittings = (lc_fittings){message->swivel, lc_clamp(message->boost_store, 0, 1e9),
                                   lc_clamp(message->boost_refill, 0, 1e9)};
    read_sites(message, game);
    if (message->lesson)
        read_lesson(message->lesson, &game->lesson);
}

static void read_totals(const Lightcone__Table *message, lc_scores *scores)
{
    scores->team_count = 0;
    for (size_t i = 0; i < message->n_teams && i < LC_TEAM_LIMIT; i++) {
        lc_team_score *team = &scores->teams[scores->team_count++];
        TAKE_TEXT(team->name, message->teams[i]->name);
        team->score = message->teams[i]->score;
    }
    scores->has_lives = message->shared_lives_case == LIGHTCONE__TABLE__SHARED_LIVES_LIVES;
    scores->lives = scores->has_lives ? message->lives : 0;
    scores->enemies_left = message->enemies_left;
    scores->wave = message->wave;
    scores->wave_count = message->wave_count;
    scores->left_in_wave = message->left_in_wave;
}

void lc_read_scores(const Lightcone__Table *message, lc_scores *scores)
{
    scores->rows.count = 0;
    TAKE_TEXT(scores->verdict, message->verdict);
    read_totals(message, scores);
    for (size_t i = 0; i < message->n_rows && i < LIST_LIMIT; i++) {
        const Lightcone__Table__Row *sent = message->rows[i];
        lc_score_row row = {.score = sent->score,
                            .kills = sent->kills,
                            .deaths = sent->deaths,
                            .shots = sent->shots,
                            .hits = sent->hits,
                            .aged = sent->aged,
                            .present = sent->present,
                            .finished = sent->finished,
                            .behind = sent->behind,
                            .last_lap = sent->last_lap,
                            .best_lap = sent->best_lap};
        TAKE_TEXT(row.name, sent->name);
        TAKE_TEXT(row.team, sent->team);
        LC_PUSH(scores->rows, row);
    }
}

static void read_words(char *const *texts, size_t count, lc_word_list *words)
{
    for (size_t i = 0; i < count && i < LIST_LIMIT; i++) {
        lc_word word;
        TAKE_TEXT(word.text, texts[i]);
        LC_PUSH(*words, word);
    }
}

static void read_invitation(const Lightcone__Lobby *message, lc_invitation *invitation)
{
    TAKE_TEXT(invitation->link, message->link);
    uint32_t side = message->code_side;
    if (side == 0 || side > LC_CODE_SIDE_LIMIT || message->code.len != bytes_in_code(side))
        return;
    invitation->side = (int)side;
    memcpy(invitation->code, message->code.data, message->code.len);
}

/* An older server sends none. */
static void read_titles(const Lightcone__Lobby *message, lc_lobby *lobby)
{
    lc_word title;
    TAKE_TEXT(title.text, message->title);
    TAKE_TEXT(lobby->picture.text, message->picture);
    lobby->title = lc_title(title.text, lobby->scenario);
    for (size_t i = 0; i < lobby->scenarios.count; i++) {
        TAKE_TEXT(title.text, i < message->n_titles ? message->titles[i] : "");
        LC_PUSH(lobby->titles, lc_title(title.text, lobby->scenarios.items[i].text));
    }
}

void lc_read_lobby(const Lightcone__Lobby *message, lc_lobby *lobby)
{
    lc_lobby_free(lobby);
    for (size_t i = 0; i < message->n_members && i < LIST_LIMIT; i++) {
        const Lightcone__Lobby__Member *sent = message->members[i];
        lc_member member = {.ready = sent->ready, .host = sent->host};
        TAKE_TEXT(member.name, sent->name);
        TAKE_TEXT(member.team, sent->team);
        LC_PUSH(lobby->members, member);
    }
    TAKE_TEXT(lobby->scenario, message->scenario);
    TAKE_TEXT(lobby->description, message->description);
    read_words(message->scenarios, message->n_scenarios, &lobby->scenarios);
    read_titles(message, lobby);
    read_words(message->teams, message->n_teams, &lobby->teams);
    TAKE_TEXT(lobby->skill.text, message->skill);
    TAKE_TEXT(lobby->you, message->you);
    read_invitation(message, &lobby->invitation);
    lobby->starts_in = message->starts_in;
    lobby->playing = message->playing;
    lobby->paused = message->paused;
    lobby->you_are_host = message->you_are_host;
}
