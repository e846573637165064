#include "trail.h"

#include "hyperbola.h"
#include "scalar.h"
#include "worldline_cut.h"

enum {
    PIECES_IN_AN_ARC = 8,
    /* With more arcs than this for each eye, cutting its worldline is cheaper than covering it. */
    ARCS_PER_TARGET = 4,
    ARCS_ALWAYS = 64
};

/* A mark takes in more of a trail until its diameter would pass this. */
static const double MARK_WIDTH = 0.4;
/* Past this Doppler factor, the rounding in a cut could pass a mark's slack. */
static const double TRUSTED_DOPPLER = 1e4;

typedef struct cover {
    const lc_index *index;
    uint32_t target;
    lc_marks *marks;
    lc_box open; /* what the next mark will hold */
    lc_vec3 pen; /* where the last segment ended */
} cover;

/* A state, as far as a trail needs it. */
typedef struct motion {
    lc_vec4 x;
    lc_vec4 u;
} motion;

static void add_mark(cover *work, lc_vec3 centre, double radius)
{
    const lc_index *index = work->index;
    const lc_target *target = &index->targets.items[work->target];
    lc_mark mark = lc_mark_around(centre, radius + target->radius);
    mark.of = (lc_mark_owner){.target = work->target, .team = target->team};
    double growth = lc_index_span(index) + 2 * index->tick_length;
    double limit = index->eye_range + index->eye_radius + growth + mark.reach;
    if (lc_vec3_dot(centre, centre) <= limit * limit)
        LC_PUSH(*work->marks, mark);
}

static void close_mark(cover *work)
{
    lc_box box = work->open;
    if (box.low.x <= box.high.x)
        add_mark(work, lc_vec3_scale(lc_vec3_add(box.low, box.high), 0.5),
                 lc_vec3_length(lc_vec3_sub(box.high, box.low)) / 2);
    work->open = lc_box_empty();
}

static bool is_narrow(lc_vec3 from, lc_vec3 to)
{
    lc_vec3 way = lc_vec3_sub(to, from);
    return lc_vec3_dot(way, way) <= MARK_WIDTH * MARK_WIDTH;
}

static void add_piece(cover *work, lc_vec3 from, lc_vec3 to)
{
    lc_box wider = lc_box_with(lc_box_with(work->open, from), to);
    if (!is_narrow(wider.low, wider.high)) {
        close_mark(work);
        wider = lc_box_with(lc_box_with(work->open, from), to);
    }
    work->open = wider;
}

static void add_segment(cover *work, lc_vec3 from, lc_vec3 to)
{
    if (!is_narrow(from, to)) {
        lc_vec3 way = lc_vec3_sub(to, from);
        int pieces = (int)lc_min(lc_vec3_length(way) / MARK_WIDTH + 1, PIECES_IN_AN_ARC);
        for (int piece = 1; piece < pieces; piece++) {
            lc_vec3 next = lc_vec3_add(from, lc_vec3_scale(way, 1.0 / pieces));
            add_piece(work, from, next);
            from = next;
        }
    }
    add_piece(work, from, to);
}

/* Most trails fit one mark, and need no more than this. */
static inline void draw_to(cover *work, lc_vec3 to)
{
    lc_box wider = lc_box_with(work->open, to);
    if (is_narrow(wider.low, wider.high))
        work->open = wider;
    else
        add_segment(work, work->pen, to);
    work->pen = to;
}

static void move_to(cover *work, lc_vec3 to)
{
    work->pen = to;
    draw_to(work, to);
}

static lc_vec3 carried_on(motion state, double t)
{
    lc_vec3 way = lc_vec3_scale(lc_vec4_space(state.u), (t - state.x.t) / state.u.t);
    return lc_vec3_add(lc_vec4_space(state.x), way);
}

static motion motion_of(const lc_path *state)
{
    return (motion){state->x, state->u};
}

static inline motion motion_at(const lc_path *knot, double t)
{
    double s = lc_hyperbola_at_time(knot, t);
    return (motion){lc_hyperbola_event(knot, s), lc_hyperbola_velocity(knot, s)};
}

/* A state with top Doppler factor K, seen after a time T, is at least T/K away in its own rest
 * frame, where a shot covers at most K ticks' length in a tick. So it is felt for no more than: */
static double time_felt(const lc_index *index, double radius, double doppler)
{
    return 1.001 * doppler *
           (radius + lc_max(index->eye_radius, index->shot_radius + doppler * index->tick_length));
}

/* Covers the arc from `knot` to `end`, and returns whether it can still be felt. Along an arc gamma
 * is convex, and the carried-on place moves one way along a line, so the two ends bound both. If
 * it `follows`, the pen is at its start. */
static inline bool add_arc(cover *work, const lc_path *knot, motion end, bool follows)
{
    const lc_index *index = work->index;
    double t = index->covered_at;
    double gamma = lc_max(knot->u.t, end.u.t);
    double doppler = gamma + sqrt(gamma * gamma - 1);
    double felt_since = t - time_felt(index, index->targets.items[work->target].radius, doppler);
    if (!lc_path_is_alive(knot) || end.x.t < felt_since)
        return false;
    if (doppler > TRUSTED_DOPPLER || lc_is_circling(knot))
        add_mark(work, (lc_vec3){0}, INFINITY);
    if (knot->x.t < felt_since)
        move_to(work, carried_on(motion_at(knot, felt_since), t));
    else if (!follows)
        move_to(work, carried_on(motion_of(knot), t));
    draw_to(work, carried_on(end, t));
    return true;
}

static size_t first_felt(const lc_target *target)
{
    uint64_t forgotten = target->line->forgotten;
    return target->first_felt > forgotten ? (size_t)(target->first_felt - forgotten) : 0;
}

/* Covers every arc but the last, and returns whether the pen is at the start of that. */
static bool add_past_arcs(cover *work, lc_target *target)
{
    const lc_worldline *line = target->line;
    size_t first = first_felt(target);
    size_t most = ARCS_ALWAYS + ARCS_PER_TARGET * work->index->targets.count;
    bool jolts = target->scripted || work->index->has_solids;
    bool follows = false;
    const lc_path *knot = lc_knot_at(line, first);
    for (size_t i = first; i + 1 < line->count; i++) {
        const lc_path *next = lc_knot_at(line, i + 1);
        /* Velocity jumps only where a coasting arc follows, unless a script or a solid jolts it. */
        bool jumps = jolts || lc_vec3_is_zero(next->accel);
        motion end = jumps ? motion_at(knot, next->x.t) : motion_of(next);
        bool is_felt = add_arc(work, knot, end, follows);
        follows = is_felt && !jumps;
        knot = next;
        if (!is_felt && first == i) {
            first++;
        } else if (line->count - i > most) {
            add_mark(work, (lc_vec3){0}, INFINITY);
            break;
        }
    }
    target->first_felt = line->forgotten + first;
    return follows;
}

void lc_trail_prefetch(const lc_index *index, size_t target, size_t end)
{
    const lc_target *targets = index->targets.items;
    if (target + 6 < end)
        lc_prefetch(targets[target + 6].line, sizeof(lc_worldline));
    if (target + 4 < end) {
        const lc_worldline *line = targets[target + 4].line;
        lc_prefetch(&line->pages[line->page_count - 1], 1);
    }
    if (target + 2 < end) {
        const lc_worldline *line = targets[target + 2].line;
        size_t first = first_felt(&targets[target + 2]);
        for (size_t i = first; i < line->count && i < first + ARCS_ALWAYS; i++)
            lc_prefetch(lc_knot_at(line, i), sizeof(lc_path));
    }
}

lc_vec3 lc_trail_cover(lc_index *index, uint32_t target, lc_marks *marks)
{
    lc_costly_assert(target < index->targets.count);
    cover work = {.index = index, .target = target, .marks = marks, .open = lc_box_empty()};
    bool follows = add_past_arcs(&work, &index->targets.items[target]);

    const lc_path *last = lc_worldline_last(index->targets.items[target].line);
    lc_vec3 place = lc_vec4_space(last->x);
    if (!(last->flags & LC_ENDED)) {
        motion present = motion_at(last, index->covered_at);
        place = lc_vec4_space(present.x);
        /* Every state still to come starts from here, even that of a ship that is dead now. */
        if (!add_arc(&work, last, present, follows))
            move_to(&work, place);
    }
    close_mark(&work);
    return place;
}
