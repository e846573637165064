/* A mine waits for its owner's order, which comes at c. Its blast is news too: each body finds out
 * for itself where the front met it (damage.c). It ends with the news of its owner's end. */
#include "roles.h"

#include <assert.h>

bool lc_mine_listens_for(const lc_actor *mine, const lc_outgoing_event *event)
{
    lc_event_kind kind = event->news.kind;
    return event->subject->key == mine->shot.shooter_key &&
           (kind == LC_EVENT_DETONATE || kind == LC_EVENT_DEATH || kind == LC_EVENT_LEAVE);
}

static bool has_heard(lc_actor *mine, lc_event_kind kind)
{
    return lc_inbox_take(&mine->inbox, kind, mine->now.x).count > 0;
}

void lc_mine_act(lc_actor *mine, lc_turn *turn)
{
    assert(mine->role == LC_ROLE_MINE);
    const lc_body_info *info = &mine->body->info;
    bool ordered = has_heard(mine, LC_EVENT_DETONATE);
    if (ordered)
        lc_emit_event(mine, turn,
                      (lc_news){.kind = LC_EVENT_BLAST,
                                .value = mine->shot.gun->blast,
                                .gun = mine->shot.gun,
                                .shooter = info->parent,
                                .shot = info->id});
    if (ordered || has_heard(mine, LC_EVENT_DEATH) || has_heard(mine, LC_EVENT_LEAVE))
        lc_emit_end(mine, turn, mine->now);
}

/* The front dies out after the time that it takes to cover its reach, and nothing goes faster. */
bool lc_blast_concerns(const lc_outgoing_event *blast, const lc_actor *other)
{
    const lc_actor *mine = blast->subject;
    lc_state now;
    if (other->key == mine->shot.shooter_key || (mine->team != 0 && other->team == mine->team) ||
        !lc_worldline_at_time(other->line, blast->news.x.t, &now))
        return false;
    double distance = lc_vec3_length(lc_vec4_space(lc_vec4_sub(now.x, blast->news.x)));
    return distance <= 2.001 * mine->shot.gun->blast;
}
