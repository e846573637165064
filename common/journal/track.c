#include "track.h"

#include "reader.h"
#include "scalar.h"

/* A property that holds for the knots up to some point on a worldline, and for none after. */
typedef bool knot_test(const lc_path *knot, lc_vec4 mark);

static bool is_by_time(const lc_path *knot, lc_vec4 mark)
{
    return knot->x.t <= mark.t;
}

static bool is_by_tau(const lc_path *knot, lc_vec4 mark)
{
    return knot->tau <= mark.t;
}

static bool is_seen(const lc_path *knot, lc_vec4 observer)
{
    return lc_in_past_cone(knot->x, observer);
}

static bool is_unreached(const lc_path *knot, lc_vec4 source)
{
    return !lc_in_past_cone(source, knot->x);
}

static uint64_t start_of(const lc_track *track, uint64_t span)
{
    return span * lc_ticks_per_keyframe(track->journal->match.tick_rate);
}

/* The body's knot in the keyframe that opens `span`. */
static bool opening_knot(lc_track *track, uint64_t span, lc_body_knot *knot)
{
    uint64_t id = lc_journal_keyframe_knot(track->journal, start_of(track, span), track->info.id);
    return id && lc_journal_knot(track->journal, id, knot);
}

static void hold(lc_track *track, const lc_state *knot)
{
    if (!lc_worldline_append(track->held, knot))
        lc_journal_damaged(track->journal,
                           "the journal is damaged: the knots of %s are out of order.",
                           track->info.name);
}

static void load_span(lc_track *track, uint64_t span)
{
    if (track->held && track->held_span == span)
        return;
    lc_journal *journal = track->journal;
    lc_worldline_destroy(track->held);
    track->held = lc_body_new_line(&track->info);
    track->held_span = span;
    lc_body_knot knot;
    if (opening_knot(track, span, &knot))
        hold(track, &knot.knot);

    uint64_t end = start_of(track, span + 1);
    uint64_t after = lc_journal_checkpoint_by(journal, start_of(track, span)).knots;
    uint64_t until = end <= journal->match.ticks ? lc_journal_checkpoint_by(journal, end).knots
                                                 : (uint64_t)INT64_MAX;
    sqlite3_stmt *ids =
        lc_journal_query(journal, "SELECT id FROM knot WHERE id > ? AND id <= ? AND body = ?");
    sqlite3_bind_int64(ids, 1, (int64_t)after);
    sqlite3_bind_int64(ids, 2, (int64_t)until);
    sqlite3_bind_int64(ids, 3, (int64_t)track->info.id);
    while (lc_journal_step(journal, ids) &&
           lc_journal_knot(journal, (uint64_t)sqlite3_column_int64(ids, 0), &knot))
        hold(track, &knot.knot);
}

/* The last span that opens before the body's birth. Ids count births. */
static uint64_t span_of_birth(lc_track *track)
{
    uint64_t low = 0;
    for (uint64_t high = track->last_span; low < high;) {
        uint64_t middle = high - (high - low) / 2;
        if (lc_journal_checkpoint_by(track->journal, start_of(track, middle)).bodies <
            track->info.id)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

/* The last span that opens with a knot that passes `test`, or else that of the birth. In an archive
 * each try decodes a block, so a time's own span and the next are tried first. */
static uint64_t last_span_passing(lc_track *track, knot_test *test, lc_vec4 mark)
{
    uint64_t low = track->first_span;
    uint64_t likely = test == is_by_time
                          ? lc_keyframe_by(&track->journal->match, mark.t) / start_of(track, 1)
                          : UINT64_MAX;
    for (uint64_t high = track->last_span; low < high;) {
        uint64_t middle = low == likely                    ? low + 1
                          : low < likely && likely <= high ? likely
                                                           : high - (high - low) / 2;
        lc_body_knot knot;
        if (opening_knot(track, middle, &knot) && test(lc_path_of(&knot.knot), mark))
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

static const lc_state *last_knot_passing(lc_track *track, knot_test *test, lc_vec4 mark)
{
    load_span(track, last_span_passing(track, test, mark));
    size_t passed = lc_worldline_count(track->held);
    while (passed > 0 && !test(lc_knot_at(track->held, passed - 1), mark))
        passed--;
    if (passed == 0)
        return track->info.eternal ? &track->first : NULL;
    track->found = lc_whole_knot(track->held, lc_knot_at(track->held, passed - 1));
    return &track->found;
}

bool lc_track_open(lc_track *track, lc_journal *journal, const lc_body_info *info, lc_error *error)
{
    *track = (lc_track){.journal = journal, .info = *info};
    track->last_span = journal->match.ticks / start_of(track, 1);
    track->first_span = span_of_birth(track);
    load_span(track, track->first_span);
    if (lc_worldline_count(track->held) == 0)
        lc_journal_damaged(journal, "the journal is damaged: %s has no knots.", info->name);
    if (!lc_journal_is_sound(journal, error))
        return false;
    track->first = lc_whole_knot(track->held, lc_knot_at(track->held, 0));

    const lc_state *last = lc_track_knot_at_time(track, INFINITY);
    track->last = last ? *last : track->first;
    if (!(track->last.flags & LC_ENDED))
        track->last = lc_arc_at_time(&track->last, lc_match_duration(&journal->match));
    return lc_journal_is_sound(journal, error);
}

void lc_track_close(lc_track *track)
{
    lc_worldline_destroy(track->held);
    track->held = NULL;
}

const lc_state *lc_track_knot_at_time(lc_track *track, double t)
{
    return last_knot_passing(track, is_by_time, (lc_vec4){.t = t});
}

const lc_state *lc_track_knot_seen_from(lc_track *track, lc_vec4 observer)
{
    return last_knot_passing(track, is_seen, observer);
}

lc_state lc_track_at_time(lc_track *track, double t)
{
    if (t >= track->last.x.t)
        return track->last;
    t = track->info.eternal ? t : lc_max(t, track->first.x.t);
    const lc_state *knot = lc_track_knot_at_time(track, t);
    return knot ? lc_arc_at_time(knot, t) : track->first;
}

bool lc_track_at_tau(lc_track *track, double tau, lc_state *state, lc_error *error)
{
    const lc_state *last = &track->last;
    const char *name = track->info.name;
    if (last->flags & LC_BEAM)
        return lc_reject(error, "%s is a beam, which has no clock or rest frame.", name);
    /* The allowance is for a last instant that was worked out by other means. */
    if (tau >= last->tau &&
        tau <= last->tau + 1e-9 * (lc_match_beat(&track->journal->match) + last->tau)) {
        *state = *last;
        return true;
    }
    const lc_state *knot = last_knot_passing(track, is_by_tau, (lc_vec4){.t = tau});
    if (!lc_journal_is_sound(track->journal, error))
        return false;
    if (tau > last->tau || !knot)
        return lc_reject(error, "tau is %.15g, but the clock of %s runs from 0 to %.15g here.", tau,
                         name, last->tau);
    *state = lc_arc_at_tau(knot, tau);
    return true;
}

bool lc_track_reached_from(lc_track *track, lc_vec4 source, lc_state *reached)
{
    const lc_state *knot = last_knot_passing(track, is_unreached, source);
    return knot && !(knot->flags & LC_ENDED) && lc_arc_reached_from(knot, source, reached) &&
           reached->x.t <= track->last.x.t;
}
