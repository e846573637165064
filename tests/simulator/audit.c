#include "audit.h"

#include "concealment.h"
#include "wire_briefing.h"
#include "wire_slice.h"

#include <string.h>

#define FROM_SERVER(name) LIGHTCONE__SERVER_MESSAGE__CONTENT_##name

const lc_vec4 END_OF_TIME = {.t = 1e30};

static const double ROUNDING = 1e-9;
/* Of a distance, in a terse slice. Half of the clients take the other kind, which shows less error.
 */
static const double TERSE_ROUNDING = 5e-4;
/* Its u has steps of up to 1/512 of the distance, and each of three parts may be half a step off.
 */
static const double TERSE_U_ROUNDING = 0.87 / 512;

static bool is_near(lc_vec4 a, lc_vec4 b, double tolerance)
{
    return lc_vec3_length(lc_vec4_space(lc_vec4_sub(a, b))) <= tolerance;
}

/* The wire puts a sighting on the cone by its form. So it is honest if the body really was there,
 * in that state, at that time. The time has a float's error, in which a knot may fall. */
static bool was_so(const lc_body *body, const lc_sighted *row, double error, double u_error)
{
    const lc_state *sighted = &row->state;
    for (int side = -4; side <= 4; side++) {
        lc_state state;
        if (lc_worldline_at_time(body->line, sighted->x.t + side * error / 4, &state) &&
            is_near(state.x, sighted->x, 4 * error) &&
            (row->keeps_looks ||
             (state.health == sighted->health && state.flags == sighted->flags)) &&
            is_near(state.u, sighted->u, 2e-3 * state.u.t + u_error))
            return true;
    }
    return false;
}

static void check_sighting(audit *tap, trial *run, const lc_world *world, const lc_sighted *sighted)
{
    insist(run, sighted->id > LC_OWN_ID && sighted->id <= tap->bodies.count,
           "body %u is sighted, and was never introduced", sighted->id);
    audited_body *known = &tap->bodies.items[sighted->id - 1];
    double distance = tap->slice.observer.x.t - sighted->state.x.t;
    double coarseness = tap->slice.is_terse ? TERSE_ROUNDING * distance : 0;
    double error = 1e-6 * (1 + distance) + coarseness;
    double u_error = coarseness * (TERSE_U_ROUNDING / TERSE_ROUNDING +
                                   lc_vec3_length(sighted->state.accel) * sighted->state.u.t);
    run->counts[SIGHTINGS_CHECKED]++;
    LC_EACH (body, world->bodies) {
        const lc_body_info *info = &(*body)->info;
        bool may_be = info->kind == known->kind &&
                      (info->kind == LC_KIND_SHOT || strcmp(info->name, known->name) == 0);
        if (may_be && was_so(*body, sighted, error, u_error)) {
            known->world_id = info->id;
            return;
        }
    }
    trial_fail(run, "a sighting of \"%s\" is not on the past light cone", known->name);
}

/* Shots that leave together cannot be told apart, so only ships are followed to their ends. */
static void check_gone(const audit *tap, trial *run, const lc_match *match, uint32_t id)
{
    const lc_sim *sim = match->sim;
    double sight = match->scenario.setup.pilots.sight;
    insist(run, id > LC_OWN_ID && id <= tap->bodies.count, "body %u goes, and never came", id);
    const audited_body *known = &tap->bodies.items[id - 1];
    const lc_body *body = lc_world_find(lc_sim_world(sim), known->world_id);
    lc_state seen;
    insist(run,
           known->kind == LC_KIND_SHOT || !body ||
               !lc_worldline_seen_from(body->line, tap->slice.observer.x, NULL, &seen) ||
               !lc_is_alive(&seen) || (sight > 0 && tap->slice.observer.x.t - seen.x.t >= sight) ||
               lc_place_blocks(lc_sim_place(sim), lc_vec4_space(tap->slice.observer.x),
                               lc_vec4_space(seen.x)),
           "\"%s\" is gone in plain sight, before its end is on the past light cone", known->name);
}

static void introduce(audit *tap, trial *run, const lc_body_info *info)
{
    insist(run, info->id >= 1 && info->id <= tap->bodies.count + 1,
           "an id tells of bodies outside the past light cone");
    audited_body known = {.kind = info->kind};
    memcpy(known.name, info->name, sizeof known.name);
    if (info->id > tap->bodies.count)
        LC_PUSH(tap->bodies, known);
    bool sighted = info->id == LC_OWN_ID;
    LC_EACH (sighting, tap->slice.sightings)
        sighted = sighted || sighting->id == info->id;
    insist(run, sighted, "\"%s\" is named, with no sighting on the past light cone", info->name);
}

/* An eye whose body has ended stays where that happened. */
static void check_eye(const audit *tap, trial *run, const truth *world)
{
    const lc_state *eye = &tap->slice.observer;
    insist(run, eye->x.t == lc_sim_time(world->match->sim), "a slice is not of the present");
    bool found = eye->flags & LC_ENDED;
    LC_EACH (body, lc_sim_world(world->match->sim)->bodies) {
        lc_state state;
        found = found || (strcmp((*body)->info.name, tap->bodies.items[0].name) == 0 &&
                          lc_worldline_at_time((*body)->line, eye->x.t, &state) &&
                          is_near(state.x, eye->x, ROUNDING));
    }
    insist(run, found, "an eye is not where its own body is");
}

static void check_signal(trial *run, const truth *world, const lc_signal *signal,
                         const lc_slice *slice)
{
    lc_vec4 eye = slice->observer.x;
    double error = slice->is_terse && !signal->vital ? TERSE_ROUNDING * (eye.t - signal->x.t) : 0;
    const lc_place *place = lc_sim_place(world->match->sim);
    run->counts[SIGNALS_CHECKED]++;
    insist(run, has_reached(signal->x, eye, ROUNDING),
           "a signal comes from outside the past light cone");
    if (place && eye.t - signal->x.t > LC_NOWHERE) {
        insist(run, ledger_has_news(&world->book, signal->kind, eye),
               "news from nowhere tells of no event on the past light cone");
        return;
    }
    bool is_spark = signal->kind == LC_EVENT_HIT && signal->body == 0 &&
                    lc_place_clearance(place, lc_vec4_space(signal->x), 1) < 2e-3 + error;
    insist(run, is_spark || ledger_has_event(&world->book, signal->kind, signal->x, error),
           "a signal tells of no event");
}

/* A depot looks empty only if the light of a taking has come, and full only if that was long ago.
 */
static void check_depots(trial *run, const truth *world, const lc_slice *slice)
{
    const lc_game *game = &world->match->scenario.setup.game;
    for (size_t i = 0; i < game->depot_count; i++) {
        bool is_taken = false;
        bool is_empty = false;
        LC_EACH (take, world->book.events) {
            if (take->kind != LC_EVENT_TAKE || take->shot != i + 1)
                continue;
            is_taken = is_taken || has_reached(take->x, slice->observer.x, ROUNDING);
            is_empty = is_empty || (has_reached(take->x, slice->observer.x, -ROUNDING) &&
                                    !has_reached(take->x, slice->observer.x,
                                                 ROUNDING - game->depots[i].restock));
        }
        insist(run, slice->stocked >> i & 1 ? !is_empty : is_taken,
               "what a depot holds is not as on the past light cone");
    }
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER(((const lc_body_info *)a)->id, ((const lc_body_info *)b)->id);
}

static void check_slice(audit *tap, trial *run, const truth *world, const Lightcone__Slice *message)
{
    lc_error error;
    lc_slice *slice = &tap->slice;
    insist(run, world->match, "a slice comes with no match");
    insist(run, lc_read_slice(message, slice, &error), "a bad slice: %s", error.text);
    const lc_world *bodies = lc_sim_world(world->match->sim);
    tap->has_eye = true;
    LC_EACH (id, slice->gone)
        check_gone(tap, run, world->match, *id);
    LC_SORT(slice->bodies, by_id);
    LC_EACH (info, slice->bodies)
        introduce(tap, run, info);
    insist(run, tap->bodies.count > 0, "the first slice does not name its eye");
    check_eye(tap, run, world);
    check_depots(run, world, slice);
    LC_EACH (sighted, slice->sightings)
        check_sighting(tap, run, bodies, sighted);
    LC_EACH (signal, slice->signals)
        check_signal(run, world, signal, slice);
}

static void check_points(trial *run, const ledger *book, const lc_scores *table, lc_vec4 eye)
{
    LC_EACH (row, table->rows) {
        insist(run,
               row->score >= ledger_sum_of(book, row->name, eye, -ROUNDING).points &&
                   row->score <= ledger_sum_of(book, row->name, eye, ROUNDING).points,
               "the points of \"%s\" are not those on the past light cone", row->name);
        run->counts[table->team_count > 0 ? PAIRS_CHECKED : DELIVERIES_CHECKED] += row->score > 0;
    }
    for (const lc_team_score *team = table->teams; team < table->teams + table->team_count; team++)
        insist(run,
               team->score >= ledger_pairs_of(book, team->name, eye, -ROUNDING) &&
                   team->score <= ledger_pairs_of(book, team->name, eye, ROUNDING),
               "the points of team %s are not those on the past light cone", team->name);
}

void audit_table(trial *run, const truth *world, const lc_scores *table, lc_vec4 eye)
{
    const ledger *book = &world->book;
    lc_mode mode = world->match->scenario.setup.game.mode;
    bool by_points = mode == LC_MODE_COURIER || mode == LC_MODE_BEACONS;
    if (by_points)
        check_points(run, book, table, eye);
    LC_EACH (row, table->rows) {
        ledger_sum least = ledger_sum_of(book, row->name, eye, -ROUNDING);
        ledger_sum most = ledger_sum_of(book, row->name, eye, ROUNDING);
        insist(run, most.known && row->kills <= most.kills && row->deaths <= most.deaths,
               "the score of \"%s\" comes from outside the past light cone", row->name);
        insist(run, row->kills >= least.kills && row->deaths >= least.deaths,
               "the score of \"%s\" lacks what light has brought", row->name);
    }
    LC_EACH (body, book->bodies) {
        const char *name = body->info.name;
        if (!body->info.seated || lc_scores_find(table, name))
            continue;
        ledger_sum sum = ledger_sum_of(book, name, eye, -ROUNDING);
        insist(run, by_points ? sum.points == 0 : sum.kills == 0,
               "the score of \"%s\" has been forgotten", name);
    }
}

static void check_scores(const audit *tap, trial *run, const truth *world,
                         const Lightcone__Table *message)
{
    insist(run, world->match && tap->has_eye, "scores come before any slice");
    lc_scores table = {0};
    lc_read_scores(message, &table);
    audit_table(run, world, &table, tap->slice.observer.x);
    free(table.rows.items);
    run->counts[SCOREBOARDS_CHECKED]++;
}

static void check_goodbye(const audit *tap, trial *run, const Lightcone__Goodbye *goodbye)
{
    bool blames = goodbye->reason == LIGHTCONE__GOODBYE__REASON__PROTOCOL ||
                  goodbye->reason == LIGHTCONE__GOODBYE__REASON__TIMEOUT;
    insist(run, !blames || tap->excused, "a blameless client is dropped: %s", goodbye->text);
}

static void check_message(audit *tap, trial *run, const truth *world,
                          const Lightcone__ServerMessage *message)
{
    if (message->content_case == FROM_SERVER(MATCH)) {
        tap->bodies.count = 0;
        tap->has_eye = false;
    } else if (message->content_case == FROM_SERVER(SLICE)) {
        check_slice(tap, run, world, message->slice);
    } else if (message->content_case == FROM_SERVER(SCORES)) {
        check_scores(tap, run, world, message->scores);
    } else if (message->content_case == FROM_SERVER(GOODBYE)) {
        check_goodbye(tap, run, message->goodbye);
    } else if (message->content_case == FROM_SERVER(LOBBY)) {
        insist(run, !message->lobby->playing || message->lobby->n_members == 0,
               "the lobby names players who are outside the past light cone");
    }
}

void audit_read(audit *tap, trial *run, const truth *world, const uint8_t *bytes, size_t size)
{
    lc_channel_receive(&tap->channel, bytes, size);
    lc_frame frame;
    while (lc_channel_next(&tap->channel, LC_SERVER_FRAME_LIMIT, &frame) == LC_FRAME_WHOLE) {
        lc_error error;
        Lightcone__ServerMessage *message =
            lc_message_unpack(&lightcone__server_message__descriptor, frame, &error);
        insist(run, message, "the host sends a bad message: %s", error.text);
        check_message(tap, run, world, message);
        lc_message_free(message);
    }
    insist(run, tap->channel.taken == tap->channel.inbox.count, "the host queues part of a frame");
}

void audit_free(audit *tap)
{
    lc_channel_free(&tap->channel);
    lc_slice_free(&tap->slice);
    free(tap->bodies.items);
}
