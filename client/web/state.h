/* What the page shows, as the JSON of platform/types.d.ts. Each gives the caller a new reference.
 */
#ifndef LC_STATE_H
#define LC_STATE_H

#include "client.h"

#include <jansson.h>

/* A Screen, in a string that lasts for ever. */
const char *lc_state_screen(const lc_web_client *client);

json_t *lc_state_whole(const lc_web_client *client);
json_t *lc_state_built_ins(void);
json_t *lc_state_settings(const lc_web_client *client);
json_t *lc_state_actions(const lc_web_client *client);
json_t *lc_state_figures(const lc_web_client *client);

#endif
