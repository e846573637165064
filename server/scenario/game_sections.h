/* The sections that make a game of a world: rules, weapons, teams, gates and captions. */
#ifndef LC_GAME_SECTIONS_H
#define LC_GAME_SECTIONS_H

#include "draft.h"

/* Each reads the section that the draft's file has entered. */
bool lc_read_match(lc_draft *draft);
bool lc_read_weapon(lc_draft *draft);
bool lc_read_team(lc_draft *draft);
bool lc_read_gate(lc_draft *draft);
bool lc_read_caption(lc_draft *draft);

/* Gives a swarm with the brain "pilot" the pilots' ship, and refuses keys that its brain ignores.
 */
bool lc_fit_for_brain(lc_draft *draft, lc_swarm *swarm);

/* Finishes a swarm that holds seats or is a wave. */
bool lc_check_swarm_role(lc_draft *draft, lc_swarm *swarm);

/* Whether the mode has the sections that it needs. */
bool lc_check_game(lc_draft *draft);

#endif
