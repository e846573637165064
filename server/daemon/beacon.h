/* Answers clients that search the LAN. It only ever replies, and to the sender alone. */
#ifndef LC_BEACON_H
#define LC_BEACON_H

#include "service.h"

typedef struct lc_beacon lc_beacon;

/* NULL if the service is not to be found. */
lc_beacon *lc_beacon_start(uv_loop_t *loop, const lc_service *service);

/* `beacon` may be NULL. */
void lc_beacon_stop(lc_beacon *beacon);

#endif
