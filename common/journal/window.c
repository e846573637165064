#include "window.h"

#include "reader.h"
#include "scalar.h"
#include "track.h"

/* The cone of any eye that the window covers lies between those of `early` and `late`. So a body
 * needs the last knot that `early` sees, and those after it that `late` sees. */
typedef struct loader {
    lc_journal *journal;
    lc_window *window;
    lc_vec4 early;
    lc_vec4 late;
    uint64_t start_ticks; /* a keyframe, all of whose ships and shots `early` sees */
} loader;

typedef struct wanted {
    uint64_t body;
    uint64_t knot;
    bool seen_early;
    bool ended;
} wanted;

typedef LC_ARRAY(wanted) wanted_list;

typedef struct chosen {
    uint64_t knot;
    lc_body *body;
} chosen;

typedef LC_ARRAY(chosen) chosen_list;

static double distance_between(lc_vec4 a, lc_vec4 b)
{
    return lc_vec3_length(lc_vec4_space(lc_vec4_sub(a, b)));
}

bool lc_window_covers(const lc_window *window, lc_vec4 eye)
{
    return window->reach > 0 &&
           fabs(eye.t - window->centre.t) + distance_between(eye, window->centre) <= window->reach;
}

static uint64_t ticks_by(const lc_match_info *match, double t)
{
    return (uint64_t)lc_clamp(t * match->tick_rate, 0, (double)match->ticks);
}

/* The time before which the light of every ship and shot has passed `eye`. */
static double all_seen_by(const lc_match_info *match, lc_vec4 eye)
{
    return eye.t - lc_vec3_length(lc_vec4_space(eye)) - match->extent - 1 / match->tick_rate;
}

/* Rows of `query` are a knot's id, body, t, x, y, z and flags. */
static void sift(const loader *in, sqlite3_stmt *query, bool keep_unseen, wanted_list *list)
{
    while (lc_journal_step(in->journal, query)) {
        lc_vec4 x = {sqlite3_column_double(query, 2), sqlite3_column_double(query, 3),
                     sqlite3_column_double(query, 4), sqlite3_column_double(query, 5)};
        if (!keep_unseen && !lc_in_past_cone(x, in->late))
            continue;
        LC_PUSH(*list,
                (wanted){(uint64_t)sqlite3_column_int64(query, 1),
                         (uint64_t)sqlite3_column_int64(query, 0), lc_in_past_cone(x, in->early),
                         sqlite3_column_int(query, 6) & LC_ENDED});
    }
}

static int by_body_and_knot(const void *a, const void *b)
{
    const wanted *first = a;
    const wanted *second = b;
    if (first->body != second->body)
        return LC_ORDER(first->body, second->body);
    return LC_ORDER(first->knot, second->knot);
}

static uint64_t knots_by(const loader *in, double t)
{
    const lc_match_info *match = &in->journal->match;
    uint64_t ticks = ticks_by(match, t + 1 + 2 / match->tick_rate);
    return ticks == match->ticks ? (uint64_t)INT64_MAX
                                 : lc_journal_checkpoint_by(in->journal, ticks).knots;
}

static void list_knots(const loader *in, wanted_list *list)
{
    lc_journal *journal = in->journal;
    sqlite3_stmt *opening =
        lc_journal_query(journal, "SELECT id, body, t, x, y, z, flags FROM knot "
                                  "WHERE id IN (SELECT knot FROM keyframe WHERE ticks = ?)");
    sqlite3_bind_int64(opening, 1, (int64_t)in->start_ticks);
    sift(in, opening, true, list);

    uint64_t after = lc_journal_checkpoint_by(journal, in->start_ticks).knots;
    /* The first second is sifted whole, since eternal bodies are seen before their first knots. In
     * a clip, so is all that comes before it. */
    double opens = (double)journal->first_ticks / journal->match.tick_rate;
    uint64_t first_second = in->start_ticks == 0 ? knots_by(in, opens) : after;
    const uint64_t bounds[] = {after, first_second, knots_by(in, lc_max(in->late.t, 0))};
    for (size_t part = 0; part < 2; part++) {
        sqlite3_stmt *rows = lc_journal_query(
            journal, "SELECT id, body, t, x, y, z, flags FROM knot WHERE id > ? AND id <= ?");
        sqlite3_bind_int64(rows, 1, (int64_t)bounds[part]);
        sqlite3_bind_int64(rows, 2, (int64_t)bounds[part + 1]);
        sift(in, rows, part == 0, list);
    }
    LC_SORT(*list, by_body_and_knot);
}

static void append(const loader *in, lc_body *body, const lc_state *knot)
{
    if (!lc_worldline_append(body->line, knot))
        lc_journal_damaged(in->journal, "the journal is damaged: the knots of %s are out of order.",
                           body->info.name);
}

/* A scripted body can be so far away that it is seen as it was before the keyframe. */
static void load_far_body(const loader *in, lc_body *body)
{
    lc_track track;
    lc_error ignored; /* the journal remembers its damage */
    if (lc_track_open(&track, in->journal, &body->info, &ignored)) {
        const lc_state *knot = lc_track_knot_seen_from(&track, in->late);
        LC_ARRAY(lc_state) older = {0};
        while (knot) {
            LC_PUSH(older, *knot);
            bool enough = lc_in_past_cone(knot->x, in->early) || knot->x.t <= track.first.x.t;
            knot = enough ? NULL : lc_track_knot_at_time(&track, nextafter(knot->x.t, -INFINITY));
        }
        while (older.count > 0)
            append(in, body, &older.items[--older.count]);
        free(older.items);
    }
    lc_track_close(&track);
}

/* `rows` are one body's, in order. */
static void load_body(const loader *in, const wanted *rows, size_t count, chosen_list *knots)
{
    for (; count > 1 && rows[1].seen_early; count--)
        rows++;
    lc_body_info info;
    if ((rows->seen_early && rows->ended) || !lc_journal_body(in->journal, rows->body, &info))
        return;
    lc_body *body = lc_allocate(1, sizeof *body);
    *body = (lc_body){info, lc_body_new_line(&info)};
    LC_PUSH(in->window->world.bodies, body);

    if (!rows->seen_early && info.kind == LC_KIND_SCRIPTED && in->start_ticks > 0) {
        load_far_body(in, body);
        return;
    }
    for (size_t i = 0; i < count; i++)
        LC_PUSH(*knots, (chosen){rows[i].knot, body});
}

static int by_knot(const void *a, const void *b)
{
    return LC_ORDER(((const chosen *)a)->knot, ((const chosen *)b)->knot);
}

/* Knots are read in the order of the file, so that an archive decodes no block over and over. */
static void load_bodies(const loader *in)
{
    wanted_list list = {0};
    chosen_list knots = {0};
    list_knots(in, &list);
    for (size_t first = 0, end = 0; first < list.count; first = end) {
        while (end < list.count && list.items[end].body == list.items[first].body)
            end++;
        load_body(in, &list.items[first], end - first, &knots);
    }
    free(list.items);
    LC_SORT(knots, by_knot);
    lc_body_knot row;
    for (size_t i = 0; i < knots.count && lc_journal_knot(in->journal, knots.items[i].knot, &row);
         i++)
        append(in, knots.items[i].body, &row.knot);
    free(knots.items);
}

static void load_events(const loader *in, double memory)
{
    lc_journal *journal = in->journal;
    lc_vec4 oldest = in->window->centre;
    oldest.t -= memory;
    uint64_t ticks = ticks_by(&journal->match, all_seen_by(&journal->match, oldest));
    lc_journal_seek_event(journal, lc_journal_checkpoint_by(journal, ticks).events);
    lc_event event;
    while (lc_journal_next_event(journal, &event) &&
           event.x.t <= in->late.t + 1 / journal->match.tick_rate) {
        if (lc_in_past_cone(event.x, in->late) && !lc_in_past_cone(event.x, oldest))
            LC_PUSH(in->window->events, event);
    }
}

bool lc_window_load(lc_window *window, lc_journal *journal, lc_vec4 centre, double reach,
                    double memory, lc_error *error)
{
    lc_window_free(window);
    window->centre = centre;
    window->reach = reach;
    /* The margin keeps rounding at the edge of a cone from mattering. */
    lc_vec4 margin = {.t = reach + 1e-3 +
                           1e-9 * (fabs(centre.t) + distance_between(centre, (lc_vec4){0}))};
    loader in = {journal, window, lc_vec4_sub(centre, margin), lc_vec4_add(centre, margin), 0};
    if (memory > 0 && lc_journal_layout(journal)->solids.count > 0)
        in.early.t -= LC_SPARK_LIFE;
    uint64_t keyframe = lc_keyframe_by(&journal->match, all_seen_by(&journal->match, in.early));
    in.start_ticks = keyframe < journal->first_ticks ? 0 : keyframe;

    load_bodies(&in);
    if (memory > 0)
        load_events(&in, memory);
    return lc_journal_is_sound(journal, error);
}

void lc_window_free(lc_window *window)
{
    LC_EACH (body, window->world.bodies) {
        lc_worldline_destroy((*body)->line);
        free(*body);
    }
    free(window->world.bodies.items);
    free(window->events.items);
    *window = (lc_window){0};
}
