/* The roles that a body can have: how each is made, and how it takes its turn. */
#ifndef LC_ROLES_H
#define LC_ROLES_H

#include "actor.h"

/* Brings any body from the start of the tick to its end, and then those that it has given birth to.
 * Returns a time before which it needs no other turn, unless there is a survey or it is sent news:
 * INFINITY once it has ended. */
double lc_take_turn(lc_actor *actor, lc_turn *turn);

/* Fetches what that turn will read, besides the first part of the actor. */
void lc_prefetch_turn(const lc_actor *actor, const lc_turn *turn);

/* Whether it is sent news that is not addressed to it, and whether `event` is such news. */
bool lc_is_listener(const lc_actor *actor);
bool lc_listens_for(const lc_actor *listener, const lc_outgoing_event *event);

lc_actor *lc_script_create(const lc_setup *setup, const lc_script *script);
void lc_script_act(lc_actor *actor, lc_turn *turn);

/* `number` counts from 1. */
lc_actor *lc_npc_create(const lc_setup *setup, const lc_swarm *swarm, int32_t number,
                        uint64_t tick);
lc_vec3 lc_npc_birthplace(const lc_setup *setup, const lc_swarm *swarm, int32_t number);
void lc_npc_act(lc_actor *actor, lc_turn *turn);
void lc_npc_pilot_act(lc_actor *actor, lc_turn *turn);

bool lc_stand_in_listens_for(const lc_actor *actor, const lc_outgoing_event *event);
void lc_stand_in_act(lc_actor *actor, lc_turn *turn);

bool lc_vacancy_listens_for(const lc_vacancy *vacancy, const lc_outgoing_event *event);

/* The stand-in that returns at the start of `tick`, and takes over the inbox. Mostly NULL. */
lc_actor *lc_vacancy_fill(lc_vacancy *vacancy, const lc_setup *setup, uint64_t tick);

lc_actor *lc_pilot_create(const lc_setup *setup, const lc_input *join, uint64_t tick);
/* The ship of `seat`, as it enters at the time `t`. `team` need not be one that pilots may choose.
 */
lc_state lc_pilot_start(const lc_setup *setup, const char *team, uint32_t seat, double t,
                        uint64_t place_key);
void lc_pilot_act(lc_actor *actor, lc_turn *turn);

lc_actor *lc_spawner_create(const lc_setup *setup, const lc_swarm *swarm);
bool lc_spawner_listens_for(const lc_actor *actor, const lc_outgoing_event *event);
void lc_spawner_act(lc_actor *actor, lc_turn *turn);

/* `place` is in the game's list of them. */
lc_actor *lc_depot_create(const lc_setup *setup, size_t place);
void lc_depot_act(lc_actor *actor, lc_turn *turn);
lc_actor *lc_beacon_create(const lc_setup *setup, size_t place);
void lc_beacon_act(lc_actor *actor, lc_turn *turn);

bool lc_mine_listens_for(const lc_actor *mine, const lc_outgoing_event *event);
void lc_mine_act(lc_actor *mine, lc_turn *turn);

/* Whether the news of a mine's blast is for `other`. It knows the present, but only rules out. */
bool lc_blast_concerns(const lc_outgoing_event *blast, const lc_actor *other);

/* Fires along `direction`, in the shooter's rest frame, if its gun is loaded and it is in the
 * arena, and returns whether it did. Each shot takes its first turn at once. */
bool lc_shot_fire(lc_actor *shooter, lc_turn *turn, const lc_gun *gun, lc_vec3 direction);
void lc_shot_act(lc_actor *shot, lc_turn *turn);

#endif
