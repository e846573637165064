/* The real host, driven as the daemon drives it, on a machine where everything goes wrong. */
#ifndef MACHINE_H
#define MACHINE_H

#include "journals.h"
#include "visitor.h"

typedef struct machine {
    trial *run;
    network net;
    truth world;
    journal_keeper keeper;
    results_list results; /* of every match so far */
    const char *password;
    lc_seating seating;
    lc_host *host;      /* NULL while the process is down */
    double idle_until;  /* it is down, or frozen, until then */
    double clock_error; /* what its clock is ahead by */
    double next_flush;
    double mend_at; /* of the disk */
    double operator_resumes_at;
} machine;

/* Its journals go to `path`, each in place of the last. */
void machine_init(machine *server, trial *run, const char *path, const char *password);
void machine_frame(machine *server);

/* Stops the host, which must come before the visitors leave. */
void machine_stop(machine *server);
void machine_free(machine *server);

#endif
