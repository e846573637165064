/* News that a body counts as its light arrives: joiners for a stand-in, deaths for a spawner. */
#ifndef LC_NEWS_H
#define LC_NEWS_H

#include "actor.h"

bool lc_is_listener(const lc_actor *actor);

/* Sends an event on its way to `listener`, if that cares for it. */
void lc_news_send(lc_actor *listener, lc_event_kind kind, lc_vec4 x, const lc_actor *subject);

/* The count of what has arrived by `listener->now`. */
int32_t lc_news_count(lc_actor *listener);

#endif
