#include "query.h"

#include "file.h"
#include "place.h"
#include "progress.h"
#include "roster.h"
#include "scalar.h"
#include "track.h"
#include "window.h"

#include <string.h>

static const double SIGHTING_STEP = 0.25;
static const double WINDOW_REACH = 4;

typedef struct exporter exporter;

typedef struct table {
    const char *name;
    const char *heading; /* with the column that only several journals have */
    bool (*write)(exporter *out, lc_error *error);
} table;

struct exporter {
    const lc_query *query;
    const table *table;
    lc_sheet sheet;
    lc_unit unit;          /* of all its rows */
    lc_error cannot_write; /* empty, or why the output did not open */
    lc_progress progress;
    size_t journals_done;
    lc_journal *journal;
    lc_body_ids asked; /* with none, every body is */
};

static void start_row(exporter *out)
{
    const lc_query *query = out->query;
    if (query->paths.count > 1)
        lc_sheet_text(&out->sheet, lc_journal_match(out->journal)->id);
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER(*(const uint64_t *)a, *(const uint64_t *)b);
}

static bool is_asked(const exporter *out, uint64_t id)
{
    return out->asked.count == 0 ||
           bsearch(&id, out->asked.items, out->asked.count, sizeof id, by_id);
}

static double duration_of(const exporter *out)
{
    return lc_match_duration(lc_journal_match(out->journal));
}

/* False once the reader of the output has gone. */
static bool carry_on(exporter *out, double t)
{
    double done = (double)out->journals_done + t / duration_of(out);
    lc_progress_show(&out->progress, done / (double)out->query->paths.count);
    return !ferror_unlocked(out->sheet.out);
}

static void put_body(exporter *out, const lc_body_info *info)
{
    lc_sheet_whole(&out->sheet, info->id);
    lc_sheet_text(&out->sheet, info->name);
    lc_sheet_text(&out->sheet, lc_kind_names[info->kind]);
}

static void put_state(exporter *out, const lc_state *state)
{
    lc_sheet_number(&out->sheet, state->x.t);
    lc_sheet_number(&out->sheet, state->tau);
    lc_sheet_vector(&out->sheet, lc_vec4_space(state->x));
    lc_sheet_vector(&out->sheet, lc_vec4_space(state->u));
}

static void put_worldline_row(exporter *out, const lc_body_info *info, const lc_state *state)
{
    if (!is_asked(out, info->id))
        return;
    start_row(out);
    put_body(out, info);
    lc_sheet_whole(&out->sheet, lc_is_alive(state));
    put_state(out, state);
}

static bool is_in_span(const exporter *out, double t)
{
    return t >= out->query->from && t <= out->query->to;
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

static bool next_sample(exporter *out, samples *times, double *t)
{
    *t = (double)times->next * times->step;
    return times->next++ < times->end && carry_on(out, *t) &&
           lc_journal_is_sound(out->journal, &(lc_error){0});
}

static void put_samples(exporter *out, lc_roster *roster)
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

static bool write_worldlines(exporter *out, lc_error *error)
{
    lc_roster roster = {.journal = out->journal};
    lc_state knot;
    if (out->query->every > 0) {
        put_samples(out, &roster);
    } else {
        for (const lc_body *body;
             (body = lc_roster_next(&roster, &knot)) && carry_on(out, knot.x.t);) {
            if (is_in_span(out, knot.x.t))
                put_worldline_row(out, &body->info, &knot);
        }
    }
    lc_roster_free(&roster);
    return lc_journal_is_sound(out->journal, error);
}

/* Zero for the id 0. */
static lc_body_info info_of(const exporter *out, uint64_t id)
{
    lc_body_info info = {0};
    if (id && !lc_journal_body(out->journal, id, &info))
        return (lc_body_info){0};
    return info;
}

/* The clock of the body to which `event` happened, or NAN if that had gone. A pulse may pass its
 * centre at a distance, and does so at a time in its rest frame. */
static double clock_at(lc_roster *roster, const lc_event *event)
{
    double since = event->x.t - 2 / lc_journal_match(roster->journal)->tick_rate;
    lc_journal_seek_body(roster->journal, roster->last_id);
    lc_roster_advance(roster, lc_max(since, roster->floor), event->x.t);
    const lc_body *body = lc_world_find(&roster->world, event->body);
    size_t knots = body ? lc_worldline_count(body->line) : 0;
    lc_state state;
    if (knots == 0)
        return NAN;
    if (!lc_worldline_at_time(body->line, event->x.t, &state)) {
        const lc_state *last = lc_worldline_knot(body->line, knots - 1);
        return last->x.t >= since ? last->tau : NAN;
    }
    bool meets = event->kind == LC_EVENT_REFLECT || event->kind == LC_EVENT_ABSORB;
    return meets ? lc_clock_beside(&state, event->x) : state.tau;
}

static bool write_events(exporter *out, lc_error *error)
{
    lc_sheet *sheet = &out->sheet;
    bool has_values = lc_journal_match(out->journal)->format >= LC_FIRST_FORMAT_WITH_VALUES;
    lc_roster roster = {.journal = out->journal};
    lc_event event;
    for (uint64_t id = 1; lc_journal_next_event(out->journal, &event) && carry_on(out, event.x.t);
         id++) {
        if (!is_in_span(out, event.x.t) ||
            !(is_asked(out, event.body) || is_asked(out, event.shooter) ||
              is_asked(out, event.shot)))
            continue;
        start_row(out);
        lc_sheet_whole(sheet, id);
        lc_sheet_number(sheet, event.x.t);
        lc_sheet_vector(sheet, lc_vec4_space(event.x));
        lc_sheet_text(sheet, lc_event_names[event.kind]);
        lc_sheet_whole(sheet, event.body);
        lc_sheet_text(sheet, info_of(out, event.body).name);
        lc_sheet_id(sheet, event.shooter);
        lc_sheet_text(sheet, info_of(out, event.shooter).name);
        lc_sheet_id(sheet, event.shot);
        lc_sheet_text(sheet, info_of(out, event.shot).weapon);
        lc_sheet_text(sheet, event.text);
        lc_sheet_number(sheet, has_values ? lc_event_stored_value(&event) : NAN);
        lc_sheet_number(sheet, clock_at(&roster, &event));
        lc_sheet_number(sheet, event.factor != 0 ? event.factor : NAN);
    }
    lc_roster_free(&roster);
    return lc_journal_is_sound(out->journal, error);
}

static bool write_bodies(exporter *out, lc_error *error)
{
    lc_sheet *sheet = &out->sheet;
    double count = (double)lc_journal_body_count(out->journal);
    lc_body_info info;
    while (lc_journal_next_body(out->journal, &info) &&
           carry_on(out, duration_of(out) * (double)info.id / count)) {
        if (!is_asked(out, info.id))
            continue;
        start_row(out);
        put_body(out, &info);
        lc_sheet_text(sheet, info.team);
        lc_sheet_id(sheet, info.parent);
        lc_sheet_text(sheet, info.weapon);
        lc_sheet_text(sheet, info.player);
        lc_sheet_whole(sheet, info.bot);
        lc_sheet_whole(sheet, (uint64_t)info.health);
        lc_sheet_number(sheet, info.radius);
        lc_sheet_text(sheet, lc_shape_names[info.look.shape]);
        lc_sheet_number(sheet, info.look.size);
    }
    return lc_journal_is_sound(out->journal, error);
}

static void put_view(exporter *out, const lc_world *world, const lc_place *place, uint64_t observer,
                     const lc_state *eye)
{
    LC_EACH (entry, world->bodies) {
        const lc_body *body = *entry;
        lc_state seen;
        if (body->info.id == observer || !lc_worldline_seen_from(body->line, eye->x, NULL, &seen) ||
            !lc_is_alive(&seen))
            continue;
        start_row(out);
        lc_sheet_number(&out->sheet, eye->x.t);
        lc_sheet_number(&out->sheet, eye->tau);
        put_body(out, &body->info);
        put_state(out, &seen);
        lc_sheet_vector(&out->sheet, lc_apparent_sighting(eye, seen.x));
        lc_sheet_number(&out->sheet, seen.flags & LC_BEAM ? NAN : lc_doppler(eye, &seen));
        lc_sheet_whole(&out->sheet,
                       lc_place_blocks(place, lc_vec4_space(eye->x), lc_vec4_space(seen.x)));
    }
}

static bool write_sightings_of(exporter *out, const lc_body_info *observer, lc_error *error)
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

static bool write_sightings(exporter *out, lc_error *error)
{
    LC_EACH (id, out->asked) {
        lc_body_info observer = info_of(out, *id);
        if (!lc_journal_is_sound(out->journal, error) || !write_sightings_of(out, &observer, error))
            return false;
    }
    return true;
}

static const table TABLES[] = {
    {"worldlines", "match,body,name,kind,alive,t,tau,x,y,z,ux,uy,uz", write_worldlines},
    {"events",
     "match,id,t,x,y,z,kind,body,name,shooter,shooter_name,shot,weapon,text,value,tau,factor",
     write_events},
    {"bodies", "match,id,name,kind,team,parent,weapon,player,bot,health,radius,shape,size",
     write_bodies},
    {"sightings",
     "match,observer_t,observer_tau,body,name,kind,t,tau,x,y,z,ux,uy,uz,apparent_x,apparent_y,"
     "apparent_z,doppler,hidden",
     write_sightings},
};

/* It waits for a journal that can be exported, so that a slip does not empty the output's file. */
static bool start_sheet(exporter *out)
{
    const lc_query *query = out->query;
    const char *heading = out->table->heading;
    FILE *file = lc_file_create_output(query->output, &out->cannot_write);
    if (file)
        out->sheet = lc_sheet_start(file, query->format,
                                    query->paths.count > 1 ? heading : strchr(heading, ',') + 1);
    return file != NULL;
}

static bool export_one(void *context, const char *path, lc_journal *journal, lc_error *error)
{
    exporter *out = context;
    const lc_query *query = out->query;
    out->journal = journal;
    if (query->body && !lc_journal_bodies_named(journal, query->body, &out->asked, error))
        return false;
    if (!out->sheet.out)
        out->unit = lc_journal_match(journal)->unit;
    if (lc_journal_match(journal)->unit != out->unit)
        return lc_reject(error, "%s has the unit %s, and the table's is %s. Export it by itself.",
                         path, lc_unit_names[lc_journal_match(journal)->unit],
                         lc_unit_names[out->unit]);
    lc_journal_seek_body(journal, 0);
    if (!out->sheet.out && !start_sheet(out))
        return true; /* the journal is not at fault */
    bool written = out->table->write(out, error);
    lc_progress_end(&out->progress);
    out->journals_done++;
    return written;
}

bool lc_export(const lc_query *query, lc_error *error)
{
    exporter out = {.query = query, .progress = lc_progress_start("exporting", !query->output)};
    for (size_t i = 0; i < LC_COUNT(TABLES); i++)
        out.table = strcmp(query->table, TABLES[i].name) == 0 ? &TABLES[i] : out.table;
    if (!out.table)
        return lc_reject(error, "after the journals, name a table: worldlines, events, bodies or "
                                "sightings.");
    if (out.table->write == write_sightings && !query->body)
        return lc_reject(error, "sightings needs --body NAME, for the observer.");
    if (query->every > 0 && (out.table->write == write_events || out.table->write == write_bodies))
        return lc_reject(error, "--every samples worldlines and sightings, and not %s.",
                         query->table);
    bool exported = lc_visit_journals(query->paths, export_one, &out, error);
    free(out.asked.items);
    if (!out.sheet.out && out.cannot_write.text[0]) {
        *error = out.cannot_write;
        return false;
    }
    return (!out.sheet.out || lc_file_close_output(out.sheet.out, query->output, error)) &&
           exported;
}
