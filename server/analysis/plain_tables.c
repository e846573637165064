/* The tables that are a journal's own rows, or samples of them. */
#include "extract.h"

#include "place.h"
#include "roster.h"
#include "scalar.h"
#include "track.h"
#include "window.h"

static const double SIGHTING_STEP = 0.25;
static const double WINDOW_REACH = 4;

static double duration_of(const lc_extract *out)
{
    return lc_match_duration(lc_journal_match(out->journal));
}

static void put_body(lc_extract *out, const lc_body_info *info)
{
    lc_sink_whole(out->sink, info->id);
    lc_sink_text(out->sink, info->name);
    lc_sink_text(out->sink, lc_kind_names[info->kind]);
}

static void put_state(lc_extract *out, const lc_state *state)
{
    lc_sink_number(out->sink, state->x.t);
    lc_sink_number(out->sink, state->tau);
    lc_sink_vector(out->sink, lc_vec4_space(state->x));
    lc_sink_vector(out->sink, lc_vec4_space(state->u));
}

static void put_worldline_row(lc_extract *out, const lc_body_info *info, const lc_state *state)
{
    if (!lc_extract_has_body(out, info->id) || !lc_extract_has_kind(out, info->kind))
        return;
    lc_extract_start_row(out);
    put_body(out, info);
    lc_sink_whole(out->sink, lc_is_alive(state));
    put_state(out, state);
}

/* The multiples of `step` from `first` to `last`, which rounding must not cost their ends. */
typedef struct samples {
    double step;
    uint64_t next;
    uint64_t end;
} samples;

static samples samples_between(double first, double last, double step)
{
    double next = lc_clamp(ceil(first / step - 1e-9), 0, 1e18);
    double end = lc_clamp(floor(last / step + 1e-9) + 1, 0, 1e18);
    return (samples){step, (uint64_t)next, (uint64_t)end};
}

static bool next_sample(lc_extract *out, samples *times, double *t)
{
    *t = (double)times->next * times->step;
    return times->next++ < times->end && lc_extract_carry_on(out, *t) &&
           lc_journal_is_sound(out->journal, &(lc_error){0});
}

static void put_samples(lc_extract *out, lc_roster *roster)
{
    const lc_query *query = out->query;
    samples times = samples_between(query->from, lc_min(query->to, duration_of(out)), query->every);
    for (double t; next_sample(out, &times, &t);) {
        lc_roster_advance(roster, t, t);
        LC_EACH (body, roster->world.bodies) {
            lc_state state;
            if (lc_worldline_at_time((*body)->line, t, &state))
                put_worldline_row(out, &(*body)->info, &state);
        }
    }
}

static bool write_worldlines(lc_extract *out, lc_error *error)
{
    lc_roster roster = {.journal = out->journal};
    lc_state knot;
    if (out->query->every > 0) {
        put_samples(out, &roster);
    } else {
        for (const lc_body *body; (body = lc_roster_next(&roster, INFINITY, &knot)) &&
                                  lc_extract_carry_on(out, knot.x.t);) {
            if (lc_extract_has_time(out, knot.x.t))
                put_worldline_row(out, &body->info, &knot);
        }
    }
    lc_roster_free(&roster);
    return lc_journal_is_sound(out->journal, error);
}

/* The clock of the body to which `event` happened, or NAN if that had gone. A pulse may pass its
 * centre at a distance, and does so at a time in its rest frame. */
static double clock_at(lc_roster *roster, const lc_event *event)
{
    double since = event->x.t - 2 / lc_journal_match(roster->journal)->tick_rate;
    lc_roster_advance(roster, lc_max(since, roster->floor), event->x.t);
    const lc_body *body = lc_world_find(&roster->world, event->body);
    size_t knots = body ? lc_worldline_count(body->line) : 0;
    lc_state state;
    if (knots == 0)
        return NAN;
    if (!lc_worldline_at_time(body->line, event->x.t, &state)) {
        const lc_path *last = lc_worldline_last(body->line);
        return last->x.t >= since ? last->tau : NAN;
    }
    bool meets = event->kind == LC_EVENT_REFLECT || event->kind == LC_EVENT_ABSORB;
    return meets ? lc_clock_beside(&state, event->x) : state.tau;
}

static bool write_events(lc_extract *out, lc_error *error)
{
    lc_sink *sink = out->sink;
    bool has_values = lc_journal_match(out->journal)->format >= LC_FIRST_FORMAT_WITH_VALUES;
    lc_roster roster = {.journal = out->journal};
    lc_event event;
    for (uint64_t id = 1;
         lc_journal_next_event(out->journal, &event) && lc_extract_carry_on(out, event.x.t); id++) {
        if (!lc_extract_has_time(out, event.x.t) || !lc_extract_has_kind(out, event.kind) ||
            !(lc_extract_has_body(out, event.body) || lc_extract_has_body(out, event.shooter) ||
              lc_extract_has_body(out, event.shot)))
            continue;
        lc_extract_start_row(out);
        lc_sink_whole(sink, id);
        lc_sink_number(sink, event.x.t);
        lc_sink_vector(sink, lc_vec4_space(event.x));
        lc_sink_text(sink, lc_event_names[event.kind]);
        lc_sink_whole(sink, event.body);
        lc_sink_text(sink, lc_extract_body(out, event.body).name);
        lc_sink_id(sink, event.shooter);
        lc_sink_text(sink, lc_extract_body(out, event.shooter).name);
        lc_sink_id(sink, event.shot);
        lc_sink_text(sink, lc_extract_body(out, event.shot).weapon);
        lc_sink_text(sink, event.text);
        lc_sink_number(sink, has_values ? lc_event_stored_value(&event) : NAN);
        lc_sink_number(sink, clock_at(&roster, &event));
        lc_sink_number(sink, event.factor != 0 ? event.factor : NAN);
    }
    lc_roster_free(&roster);
    return lc_journal_is_sound(out->journal, error);
}

static bool write_bodies(lc_extract *out, lc_error *error)
{
    lc_sink *sink = out->sink;
    double count = (double)lc_journal_body_count(out->journal);
    lc_body_info info;
    while (lc_journal_next_body(out->journal, &info) &&
           lc_extract_carry_on(out, duration_of(out) * (double)info.id / count)) {
        if (!lc_extract_has_body(out, info.id) || !lc_extract_has_kind(out, info.kind))
            continue;
        lc_extract_start_row(out);
        put_body(out, &info);
        lc_sink_text(sink, info.team);
        lc_sink_id(sink, info.parent);
        lc_sink_text(sink, info.weapon);
        lc_sink_text(sink, info.player);
        lc_sink_whole(sink, info.bot);
        lc_sink_whole(sink, (uint64_t)info.health);
        lc_sink_number(sink, info.radius);
        lc_sink_text(sink, lc_shape_names[info.look.shape]);
        lc_sink_number(sink, info.look.size);
    }
    return lc_journal_is_sound(out->journal, error);
}

static void put_view(lc_extract *out, const lc_world *world, const lc_place *place,
                     uint64_t observer, const lc_state *eye)
{
    LC_EACH (entry, world->bodies) {
        const lc_body *body = *entry;
        lc_state seen;
        if (body->info.id == observer || !lc_extract_has_kind(out, body->info.kind) ||
            !lc_worldline_seen_from(body->line, eye->x, NULL, &seen) || !lc_is_alive(&seen))
            continue;
        lc_extract_start_row(out);
        lc_sink_number(out->sink, eye->x.t);
        lc_sink_number(out->sink, eye->tau);
        put_body(out, &body->info);
        put_state(out, &seen);
        lc_sink_vector(out->sink, lc_apparent_sighting(eye, seen.x));
        lc_sink_number(out->sink, seen.flags & LC_BEAM ? NAN : lc_doppler(eye, &seen));
        lc_sink_whole(out->sink,
                      lc_place_blocks(place, lc_vec4_space(eye->x), lc_vec4_space(seen.x)));
    }
}

static bool write_sightings_of(lc_extract *out, const lc_body_info *observer, lc_error *error)
{
    const lc_query *query = out->query;
    lc_track track;
    lc_window window = {0};
    double beat = lc_match_beat(lc_journal_match(out->journal));
    bool sound = lc_track_open(&track, out->journal, observer, error);
    if (sound && (track.first.flags & LC_BEAM))
        sound = lc_reject(error, "%s is a beam, which has no rest frame.", observer->name);
    lc_place *place = lc_place_create(lc_journal_layout(out->journal),
                                      lc_journal_match(out->journal)->dimensions);
    samples times =
        samples_between(lc_max(query->from, track.first.x.t), lc_min(query->to, track.last.x.t),
                        query->every > 0 ? query->every : SIGHTING_STEP * beat);
    for (double t; sound && next_sample(out, &times, &t);) {
        lc_state eye = lc_track_at_time(&track, t);
        lc_vec4 ahead = lc_vec4_add(eye.x, (lc_vec4){.t = 0.9 * WINDOW_REACH * beat});
        if (!lc_window_covers(&window, eye.x))
            sound = lc_window_load(&window, out->journal, ahead, WINDOW_REACH * beat, 0, error);
        if (sound)
            put_view(out, &window.world, place, observer->id, &eye);
    }
    lc_place_destroy(place);
    lc_window_free(&window);
    lc_track_close(&track);
    return sound && lc_journal_is_sound(out->journal, error);
}

static bool write_sightings(lc_extract *out, lc_error *error)
{
    LC_EACH (id, out->asked) {
        lc_body_info observer = lc_extract_body(out, *id);
        if (!lc_journal_is_sound(out->journal, error) || !write_sightings_of(out, &observer, error))
            return false;
    }
    return true;
}

static const lc_field WORLDLINES[] = {
    {"match", LC_FIELD_TEXT}, {"body", LC_FIELD_WHOLE}, {"name", LC_FIELD_TEXT},
    {"kind", LC_FIELD_TEXT},  {"alive", LC_FIELD_FLAG}, {"t", LC_FIELD_NUMBER},
    {"tau", LC_FIELD_NUMBER}, {"x", LC_FIELD_NUMBER},   {"y", LC_FIELD_NUMBER},
    {"z", LC_FIELD_NUMBER},   {"ux", LC_FIELD_NUMBER},  {"uy", LC_FIELD_NUMBER},
    {"uz", LC_FIELD_NUMBER},
};

const lc_table lc_worldlines_table = {"worldlines",           WORLDLINES,
                                      LC_COUNT(WORLDLINES),   .write = write_worldlines,
                                      .kinds = lc_kind_names, .is_sampled = true};

static const lc_field EVENTS[] = {
    {"match", LC_FIELD_TEXT},       {"id", LC_FIELD_WHOLE},          {"t", LC_FIELD_NUMBER},
    {"x", LC_FIELD_NUMBER},         {"y", LC_FIELD_NUMBER},          {"z", LC_FIELD_NUMBER},
    {"kind", LC_FIELD_TEXT},        {"body", LC_FIELD_WHOLE},        {"name", LC_FIELD_TEXT},
    {"shooter", LC_FIELD_OPTIONAL}, {"shooter_name", LC_FIELD_TEXT}, {"shot", LC_FIELD_OPTIONAL},
    {"weapon", LC_FIELD_TEXT},      {"text", LC_FIELD_TEXT},         {"value", LC_FIELD_NUMBER},
    {"tau", LC_FIELD_NUMBER},       {"factor", LC_FIELD_NUMBER},
};

const lc_table lc_events_table = {"events", EVENTS, LC_COUNT(EVENTS), .write = write_events,
                                  .kinds = lc_event_names};

static const lc_field BODIES[] = {
    {"match", LC_FIELD_TEXT},   {"id", LC_FIELD_WHOLE},      {"name", LC_FIELD_TEXT},
    {"kind", LC_FIELD_TEXT},    {"team", LC_FIELD_TEXT},     {"parent", LC_FIELD_OPTIONAL},
    {"weapon", LC_FIELD_TEXT},  {"player", LC_FIELD_TEXT},   {"bot", LC_FIELD_FLAG},
    {"health", LC_FIELD_WHOLE}, {"radius", LC_FIELD_NUMBER}, {"shape", LC_FIELD_TEXT},
    {"size", LC_FIELD_NUMBER},
};

const lc_table lc_bodies_table = {"bodies", BODIES, LC_COUNT(BODIES), .write = write_bodies,
                                  .kinds = lc_kind_names};

static const lc_field SIGHTINGS[] = {
    {"match", LC_FIELD_TEXT},
    {"observer_t", LC_FIELD_NUMBER},
    {"observer_tau", LC_FIELD_NUMBER},
    {"body", LC_FIELD_WHOLE},
    {"name", LC_FIELD_TEXT},
    {"kind", LC_FIELD_TEXT},
    {"t", LC_FIELD_NUMBER},
    {"tau", LC_FIELD_NUMBER},
    {"x", LC_FIELD_NUMBER},
    {"y", LC_FIELD_NUMBER},
    {"z", LC_FIELD_NUMBER},
    {"ux", LC_FIELD_NUMBER},
    {"uy", LC_FIELD_NUMBER},
    {"uz", LC_FIELD_NUMBER},
    {"apparent_x", LC_FIELD_NUMBER},
    {"apparent_y", LC_FIELD_NUMBER},
    {"apparent_z", LC_FIELD_NUMBER},
    {"doppler", LC_FIELD_NUMBER},
    {"hidden", LC_FIELD_FLAG},
};

const lc_table lc_sightings_table = {"sightings",
                                     SIGHTINGS,
                                     LC_COUNT(SIGHTINGS),
                                     .write = write_sightings,
                                     .kinds = lc_kind_names,
                                     .is_sampled = true,
                                     .needs_body = true};
