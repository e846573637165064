/* What a seed's server is set up to play. */
#ifndef PROGRAMME_H
#define PROGRAMME_H

#include "host.h"
#include "trial.h"

/* A few scenarios, from among built-in ones of every mode and small ones that end quickly. */
lc_playlist programme_playlist(trial *run);

lc_host_settings programme_settings(trial *run, const char *password);

#endif
