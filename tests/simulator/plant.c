#include "plant.h"

#include "journal_writer.h"
#include "tally.h"
#include "viewer.h"

typedef enum fault {
    NO_FAULT = -1,
    EARLY_SIGNALS,
    EARLY_SIGHT,
    EARLY_SCORES,
    LOST_INPUT,
    LEAKED_VIEWERS
} fault;

static const char *const NAMES[] = {"early-signals", "early-sight",    "early-scores",
                                    "lost-input",    "leaked-viewers", NULL};

static fault planted = NO_FAULT;

bool plant(const char *fault_name, lc_error *error)
{
    planted = (fault)lc_word_index(NAMES, fault_name);
    return planted != NO_FAULT || lc_reject(error, "there is no fault \"%s\".", fault_name);
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap fixes these names */
#define WRAP(name) __typeof__(name) __real_##name, __wrap_##name
WRAP(lc_viewer_await_letter);
WRAP(lc_viewer_cut);
WRAP(lc_viewer_destroy);
WRAP(lc_tally_seen_from);
WRAP(lc_journal_append);

/* The news of a death sets out a little before it happens. */
void __wrap_lc_viewer_await_letter(lc_viewer *viewer, lc_letter *letter)
{
    if (planted != EARLY_SIGNALS || letter->signal.kind != LC_EVENT_DEATH) {
        __real_lc_viewer_await_letter(viewer, letter);
        return;
    }
    lc_signal early = letter->signal;
    early.x.t -= 0.02;
    lc_viewer_await(viewer, &early);
}

/* The world is cut from a thousandth of a light-second nearer to it. */
void __wrap_lc_viewer_cut(lc_viewer *viewer, const lc_world *world, const lc_state *observer,
                          lc_slice *slice)
{
    lc_state nearer = *observer;
    nearer.x.x -= planted == EARLY_SIGHT ? copysign(1e-3, nearer.x.x) : 0;
    __real_lc_viewer_cut(viewer, world, &nearer, slice);
    slice->observer = *observer;
}

void __wrap_lc_viewer_destroy(lc_viewer *viewer)
{
    if (planted != LEAKED_VIEWERS)
        __real_lc_viewer_destroy(viewer);
}

void __wrap_lc_tally_seen_from(const lc_tally *tally, lc_vec4 eye, lc_scores *scores)
{
    eye.t += planted == EARLY_SCORES ? 0.1 : 0;
    __real_lc_tally_seen_from(tally, eye, scores);
}

/* One tick in a thousand is stored without its last input. */
bool __wrap_lc_journal_append(lc_journal_writer *writer, const lc_tick *tick, lc_error *error)
{
    lc_tick lacking = *tick;
    lacking.inputs.count -=
        planted == LOST_INPUT && tick->number % 1000 == 99 && tick->inputs.count > 0;
    return __real_lc_journal_append(writer, &lacking, error);
}
/* NOLINTEND(bugprone-reserved-identifier) */
