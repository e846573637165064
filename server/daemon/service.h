/* The host, with the files that it has as a daemon: its settings, its lists and its journals. */
#ifndef LC_SERVICE_H
#define LC_SERVICE_H

#include "address.h"
#include "bookmark.h"
#include "launch.h"
#include "lists.h"
#include "metrics.h"
#include "packer.h"
#include "recorder.h"
#include "summary.h"

typedef struct lc_service {
    lc_launch *launch;
    struct sockaddr_storage address; /* that players connect to */
    lc_invitation invitation;
    lc_host *host;
    lc_lists lists;
    lc_bookmark *bookmark;
    lc_recorder *recorder;
    lc_packer *packer;
    lc_summary summary;
    bool warned_of_speed;
    bool has_carried_on;
    bool has_set_aside;
    bool is_suspended;
    lc_match *single; /* a single launch's match, once the host is done with it */
} lc_service;

/* It takes over the launch's playlist, and a reload changes the launch's config. `network` has the
 * `send` and `hang_up` of the host's driver. On failure there is nothing to free. */
bool lc_service_start(lc_service *service, lc_launch *launch,
                      const struct sockaddr_storage *address, lc_host_driver network,
                      lc_error *error);

/* A failure is also logged, and leaves the old settings in force. */
bool lc_service_reload(lc_service *service, lc_error *error);

/* Stops the host, and leaves its match for the next start. On failure the match goes on. */
bool lc_service_suspend(lc_service *service, lc_error *error);

/* Plays a frame, and returns the wall time at which the next is due. */
double lc_service_frame(lc_service *service);
/* Whether one is due before that, since the last pilot has answered in lockstep. */
bool lc_service_wants_frame(lc_service *service);

lc_figures lc_service_figures(const lc_service *service);

/* Once the host has stopped and the loop has ended, completes a single launch's journal, prints its
 * summary, and frees everything. */
bool lc_service_finish(lc_service *service, lc_error *error);

#endif
