/* Keeping order: what the operator's lists mean for players. */
#ifndef LC_ORDER_H
#define LC_ORDER_H

#include "host.h"
#include "lists.h"

/* As a host's driver asks. */
bool lc_order_forbids(const lc_lists *lists, bool has_allow_list, lc_liberty liberty,
                      const lc_player_status *who, char why[LC_SENTENCE_SIZE]);

bool lc_order_kick(lc_host *host, const char *name, const char *reason, lc_error *error);

/* Puts `who` on a list: a player's name, an address, a network, or "id:" and a player id. Those
 * whom it bans are sent away, and those whom it mutes are told. `terms` has the reason and expiry.
 */
bool lc_order_list(lc_lists *lists, lc_list_kind kind, lc_host *host, const char *who,
                   lc_listed terms, lc_error *error);
bool lc_order_unlist(lc_lists *lists, lc_list_kind kind, const char *who, lc_error *error);

#endif
