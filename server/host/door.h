/* Every session, and who is let in: the greeting, bans, the password and the limits on crowding. */
#ifndef LC_DOOR_H
#define LC_DOOR_H

#include "session.h"

typedef struct lc_password_tries {
    char address[LC_PEER_SIZE];
    lc_allowance failures;
} lc_password_tries;

/* Zero, with its context, has no session. */
typedef struct lc_door {
    lc_context *context;
    LC_ARRAY(lc_session *) sessions; /* oldest first */
    lc_secret salt;
    lc_secret key;
    LC_ARRAY(lc_password_tries) tries;
} lc_door;

/* Call it whenever the settings have changed. */
void lc_door_set_password(lc_door *door);

/* The session may have ended already. */
lc_session *lc_door_open(lc_door *door, void *connection, const char *address, bool local);

/* Takes a message from a session that has not been admitted, which may then be. */
void lc_door_greet(lc_door *door, lc_session *session, const Lightcone__ClientMessage *message);

/* Frees the sessions that have ended. Nothing else may point at them. */
void lc_door_sweep(lc_door *door);

/* Every session must have ended. */
void lc_door_free(lc_door *door);

#endif
