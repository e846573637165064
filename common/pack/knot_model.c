/* The numbers here are those of the table `knot` when format 1 of archives was made. They must not
 * follow a change to it. */
#include "knot_model.h"

#include "frozen_motion.h"
#include "last_rows.h"

/* Columns. A vector's parts follow its first. */
enum {
    ID = 0,
    BODY = 1,
    T = 2,
    TAU = 3,
    PLACE = 4,
    U = 7,
    ACCEL = 10,
    ORIENTATION = 13,
    SPIN = 17,
    THRUST = 20,
    MASS = 23,
    FLAGS = 26
};

enum {
    BEAM = 1,
    ORIENTATION_STEPS = 16384,
    SPIN_STEPS = 256,
    THRUST_STEPS = 1024,
    PELLETS_SOUGHT = 64 /* how far after a shot's first knot its shooter's is looked for */
};

enum asides {
    TICK,
    SHOOTER
};

enum choices {
    ORIGIN,
    SPIN_FOLLOWS_TURN,
    SPIN_SIDE,
    THRUST_SIDE,
    FEELS_FORCES
};

/* What a knot's event follows from. */
enum origins {
    LATER, /* its body's last knot */
    FIRST, /* nothing: it is its body's first in this block */
    FIRED  /* likewise, but it is where another body is */
};

/* A vector that has kept its length is known from two parts, and the side of the third. */
enum sides {
    ANY_LENGTH,
    ABOVE,
    BELOW
};

typedef struct knot_coder {
    lc_coder *coder;
    const lc_block *block;
    const lc_pack_arena *arena;
    lc_last_rows bodies;
    size_t row;
    size_t last; /* the row that this one is guessed from, or LC_NO_ROW */
    uint64_t tick;
    uint64_t acted;  /* the body whose knot came last in that tick, since they act by rising id */
    uint64_t newest; /* the highest id so far */
    size_t last_first;
} knot_coder;

static double real_at(const knot_coder *self, size_t row, size_t column)
{
    return lc_cell_real(lc_cell_if_any(self->block, row, column));
}

static lc_triple triple_at(const knot_coder *self, size_t row, size_t column, double scale)
{
    return (lc_triple){real_at(self, row, column) * scale, real_at(self, row, column + 1) * scale,
                       real_at(self, row, column + 2) * scale};
}

static lc_frozen_quat orientation_at(const knot_coder *self, size_t row)
{
    return (lc_frozen_quat){real_at(self, row, ORIENTATION),
                            triple_at(self, row, ORIENTATION + 1, 1)};
}

static lc_motion motion_at(const knot_coder *self, size_t row)
{
    bool is_beam = lc_cell_integer(lc_cell_if_any(self->block, row, FLAGS)) & BEAM;
    return (lc_motion){real_at(self, row, T),          real_at(self, row, TAU),
                       triple_at(self, row, PLACE, 1), triple_at(self, row, U, 1),
                       triple_at(self, row, ACCEL, 1), is_beam};
}

static double rounded(double x)
{
    return fabs(x) < 0x1p52 ? (double)(int64_t)(x < 0 ? x - 0.5 : x + 0.5) : 0;
}

static lc_triple in_steps(lc_triple a, double steps)
{
    return (lc_triple){rounded(a.x * steps), rounded(a.y * steps), rounded(a.z * steps)};
}

static inline double code_real(knot_coder *self, size_t column, double guess)
{
    return lc_cell_real(lc_code_cell(self->coder, column, lc_real_guess(guess)));
}

static void code_triple(knot_coder *self, size_t column, lc_triple guess)
{
    code_real(self, column, guess.x);
    code_real(self, column + 1, guess.y);
    code_real(self, column + 2, guess.z);
}

/* The next five read the row that is being coded, so only the encoder calls them. */

static double miss(const knot_coder *self, size_t column, lc_triple guess)
{
    lc_triple real = triple_at(self, self->row, column, 1);
    return fabs(real.x - guess.x) + fabs(real.y - guess.y) + fabs(real.z - guess.z);
}

static uint64_t find_tick(const knot_coder *self)
{
    double ticks = real_at(self, self->row, T) * self->arena->tick_rate + 1e-6;
    return ticks >= 0 && ticks < 0x1p53 ? (uint64_t)ticks : self->tick;
}

/* A body that this block has had, and that has a knot at this place just after. Or 0. */
static uint64_t find_shooter(const knot_coder *self)
{
    for (size_t row = self->row + 1; row < self->block->rows && row <= self->row + PELLETS_SOUGHT &&
                                     miss(self, PLACE, triple_at(self, row, PLACE, 1)) == 0;
         row++) {
        uint64_t body = lc_subject_of(&self->bodies, row);
        if (lc_last_row_of(&self->bodies, body) != LC_NO_ROW)
            return body;
    }
    return 0;
}

static int find_origin(const knot_coder *self)
{
    if (lc_last_row_of(&self->bodies, lc_subject_of(&self->bodies, self->row)) == LC_NO_ROW)
        return find_shooter(self) ? FIRED : FIRST;
    return LATER;
}

static int find_side(const knot_coder *self, size_t column, double guess, double height)
{
    double z = real_at(self, self->row, column + 2);
    return 4 * fabs(fabs(z) - height) >= fabs(z - guess) ? ANY_LENGTH : z < 0 ? BELOW : ABOVE;
}

/* Returns the time at which the knot's tick starts. */
static double code_tick(knot_coder *self)
{
    uint64_t tick =
        lc_code_aside(self->coder, TICK, self->coder->decodes ? 0 : find_tick(self), self->tick);
    self->acted = tick == self->tick ? self->acted : 0;
    self->tick = tick;
    return (double)(int64_t)tick / self->arena->tick_rate;
}

/* A first knot is like the last first knot, since most are of shots. */
static lc_motion code_first(knot_coder *self, bool is_fired, double tick_time)
{
    lc_coder *coder = self->coder;
    uint64_t body = lc_cell_integer(lc_code_cell(coder, BODY, lc_integer_cell(self->newest + 1)));
    self->newest = body > self->newest ? body : self->newest;
    self->last = self->last_first;
    self->last_first = self->row;
    lc_motion guess = {.t = code_real(self, T, tick_time)};
    if (is_fired) {
        self->acted =
            lc_code_aside(coder, SHOOTER, coder->decodes ? 0 : find_shooter(self), self->acted);
        lc_motion shooter = motion_at(self, lc_last_row_of(&self->bodies, self->acted));
        guess.place = lc_motion_at_time(&shooter, guess.t).place;
    }
    code_real(self, TAU, 0);
    return guess;
}

static lc_motion code_later(knot_coder *self, double tick_time)
{
    self->acted = lc_cell_integer(lc_code_cell(self->coder, BODY, lc_integer_cell(self->acted)));
    self->last = lc_last_row_of(&self->bodies, self->acted);
    lc_motion last = motion_at(self, self->last);
    lc_motion guess = lc_motion_at_time(&last, code_real(self, T, tick_time));
    code_real(self, TAU, guess.tau);
    return guess;
}

static void code_event_and_velocity(knot_coder *self)
{
    double tick_time = code_tick(self);
    int origin = lc_code_choice(self->coder, ORIGIN, self->coder->decodes ? 0 : find_origin(self));
    lc_motion guess = origin >= FIRST ? code_first(self, origin == FIRED, tick_time)
                                      : code_later(self, tick_time);
    code_triple(self, PLACE, guess.place);
    code_triple(self, U, guess.u);
}

/* Thrust and spin are often at their limits, and so as long as their guess. */
static void code_limited(knot_coder *self, size_t column, size_t choice, lc_triple guess)
{
    double x = code_real(self, column, guess.x);
    double y = code_real(self, column + 1, guess.y);
    double square = guess.x * guess.x + guess.y * guess.y + guess.z * guess.z - x * x - y * y;
    double height = square > 0 ? rounded(sqrt(square)) : 0;
    int side = lc_code_choice(self->coder, choice,
                              self->coder->decodes ? 0 : find_side(self, column, guess.z, height));
    code_real(self, column + 2, side == ANY_LENGTH ? guess.z : side == ABOVE ? height : -height);
}

static lc_triple spin_of_turn(const knot_coder *self, double span)
{
    return in_steps(lc_frozen_spin_between(orientation_at(self, self->last),
                                           orientation_at(self, self->row), span),
                    SPIN_STEPS);
}

/* An NPC turns by its last spin. A pilot's spin is that of its last turn. */
static void code_attitude(knot_coder *self)
{
    double span = real_at(self, self->row, TAU) - real_at(self, self->last, TAU);
    lc_frozen_quat spun = lc_frozen_spun(orientation_at(self, self->last),
                                         triple_at(self, self->last, SPIN, 1.0 / SPIN_STEPS), span);
    code_real(self, ORIENTATION, rounded(spun.w * ORIENTATION_STEPS));
    code_triple(self, ORIENTATION + 1, in_steps(spun.axis, ORIENTATION_STEPS));

    lc_triple spin = triple_at(self, self->last, SPIN, 1);
    bool follows = !self->coder->decodes && miss(self, SPIN, spin) > 0 &&
                   miss(self, SPIN, spin_of_turn(self, span)) <= 1;
    if (lc_code_choice(self->coder, SPIN_FOLLOWS_TURN, follows))
        spin = spin_of_turn(self, span);
    code_limited(self, SPIN, SPIN_SIDE, spin);
}

static void code_forces(knot_coder *self)
{
    code_limited(self, THRUST, THRUST_SIDE, triple_at(self, self->last, THRUST, 1));
    lc_triple accel = {0};
    if (lc_code_choice(self->coder, FEELS_FORCES,
                       !self->coder->decodes && miss(self, ACCEL, accel) > 0)) {
        lc_motion knot = {.place = triple_at(self, self->row, PLACE, 1),
                          .u = triple_at(self, self->row, U, 1)};
        accel = lc_motion_accel(&knot, triple_at(self, self->row, THRUST, 1.0 / THRUST_STEPS),
                                self->arena);
    }
    code_triple(self, ACCEL, accel);
}

void lc_code_knots(lc_coder *coder, const lc_pack_arena *arena)
{
    knot_coder self = {.coder = coder,
                       .block = coder->block,
                       .arena = arena,
                       .bodies = lc_last_rows_start(coder->block, BODY),
                       .last_first = LC_NO_ROW};
    for (; self.row < self.block->rows; self.row++) {
        lc_coder_begin_row(coder, self.row);
        lc_code_cell(coder, ID, lc_next_id(self.block, self.row));
        code_event_and_velocity(&self);
        code_attitude(&self);
        code_forces(&self);
        for (size_t column = MASS; column < LC_KNOT_COLUMNS; column++)
            lc_code_cell(coder, column, lc_cell_if_any(self.block, self.last, column));
        lc_coder_end_row(coder);
        lc_last_rows_add(&self.bodies, self.row);
    }
    free(self.bodies.slots);
}
