/* The readouts that come from events: of pulses, and of changes of look. */
#ifndef LC_TIMING_H
#define LC_TIMING_H

#include "tick.h"

/* Only the events that have happened for `eye` count: those whose light has arrived, or if
 * `measured`, those before its now. */
typedef struct lc_witness {
    const lc_events *events;
    const lc_state *eye;
    bool measured;
} lc_witness;

/* Each is NAN until there are such events. */

/* The eye's time between the last two visits of a pulse to the body. */
double lc_last_tick(const lc_witness *witness, uint64_t body);

/* The eye's time from the first change of look of `other` to that of `subject`. */
double lc_look_gap(const lc_witness *witness, uint64_t subject, uint64_t other);

/* The same from the first pulse that reaches `other` to the first that reaches `subject`. */
double lc_pulse_gap(const lc_witness *witness, uint64_t subject, uint64_t other);

/* From the last pulse that came back from `mirror` to its sender: half of its time away by the
 * sender's clock, and the factor by which it was reddened each way. */
typedef struct lc_radar_echo {
    double distance;
    double k;
} lc_radar_echo;

lc_radar_echo lc_last_echo(const lc_witness *witness, const lc_world *world, uint64_t mirror);

#endif
