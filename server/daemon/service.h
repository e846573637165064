/* The host, with the files that it has as a daemon: its settings, its bans and its journals. */
#ifndef LC_SERVICE_H
#define LC_SERVICE_H

#include "address.h"
#include "bans.h"
#include "launch.h"
#include "metrics.h"
#include "packer.h"
#include "recorder.h"
#include "summary.h"

typedef struct lc_service {
    lc_launch *launch;
    struct sockaddr_storage address; /* that players connect to */
    lc_invitation invitation;
    lc_host *host;
    lc_bans bans;
    lc_recorder *recorder;
    lc_packer *packer;
    lc_summary summary;
    bool warned_of_speed;
    lc_match *single; /* a single launch's match, once the host is done with it */
} lc_service;

/* It takes over the launch's playlist, and a reload changes the launch's config. `network` has the
 * `send` and `hang_up` of the host's driver. On failure there is nothing to free. */
bool lc_service_start(lc_service *service, lc_launch *launch,
                      const struct sockaddr_storage *address, lc_host_driver network,
                      lc_error *error);

/* A failure is also logged, and leaves the old settings in force. */
bool lc_service_reload(lc_service *service, lc_error *error);

/* Plays a frame, and returns the wall time at which the next is due. */
double lc_service_frame(lc_service *service);
/* Whether one is due before that, since the last pilot has answered in lockstep. */
bool lc_service_wants_frame(lc_service *service);

lc_figures lc_service_figures(const lc_service *service);

/* Once the host has stopped and the loop has ended, completes a single launch's journal, prints its
 * summary, and frees everything. */
bool lc_service_finish(lc_service *service, lc_error *error);

#endif
