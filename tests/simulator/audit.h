/* Reads what the host sends on one connection, at the moment that it is sent, and holds it against
 * the truth. */
#ifndef AUDIT_H
#define AUDIT_H

#include "channel.h"
#include "ledger.h"
#include "match.h"
#include "slice.h"
#include "trial.h"

/* The match that the host has now. */
typedef struct truth {
    const lc_match *match; /* NULL in the lobby */
    ledger book;
} truth;

typedef struct audited_body {
    lc_kind kind;
    char name[LC_NAME_SIZE];
    uint64_t world_id; /* 0 until a sighting has been matched */
} audited_body;

/* Zero has read nothing. */
typedef struct audit {
    lc_channel channel;
    lc_slice slice;
    LC_ARRAY(audited_body) bodies; /* by the session's own ids, from 1 */
    bool has_eye;
    bool excused; /* its client has given the host cause to drop it */
} audit;

void audit_read(audit *tap, trial *run, const truth *world, const uint8_t *bytes, size_t size);
void audit_free(audit *tap);

/* A table has every kill, death and point that has reached `eye`, and nothing else. */
void audit_table(trial *run, const truth *world, const lc_scores *table, lc_vec4 eye);

/* An event that all light has reached. */
extern const lc_vec4 END_OF_TIME;

#endif
