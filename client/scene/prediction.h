/* Where the own ship is now: the last slice's observer, flown on with the server's own step under
 * the controls that the server has yet to acknowledge. */
#ifndef LC_PREDICTION_H
#define LC_PREDICTION_H

#include "briefing.h"
#include "slice.h"

typedef struct lc_sent_controls {
    uint32_t sequence;
    lc_vec3 thrust;
    double t; /* the reference time at which they should take effect */
    double wall;
} lc_sent_controls;

/* Zero has had no slice. */
typedef struct lc_predictor {
    bool started;
    double radius; /* of the own ship */
    lc_state base;
    lc_kit kit;    /* at the base */
    lc_vec3 asked; /* the last thrust that was acknowledged, which the engine may have cut */
    double base_wall;
    double pace;
    double round_trip; /* on the wall clock, from a control to its acknowledgement */
    LC_ARRAY(lc_sent_controls) pending;

    double t; /* the reference time that is shown */
    double wall;
    lc_vec3 place_error; /* what corrections have yet to be eased in */
    lc_vec3 u_error;
} lc_predictor;

void lc_predictor_sent(lc_predictor *predictor, uint32_t sequence, lc_vec3 thrust, double wall);

void lc_predictor_correct(lc_predictor *predictor, const lc_briefing *rules, const lc_slice *slice,
                          double wall);

/* The eye at the time `wall`, which must not go back. It must have had a slice. */
lc_state lc_predictor_eye(lc_predictor *predictor, const lc_briefing *rules, bool paused,
                          double wall);

void lc_predictor_free(lc_predictor *predictor);

#endif
