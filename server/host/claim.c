#include "claim.h"

#include <string.h>

typedef enum strength {
    NO_CLAIM,
    BY_TOKEN_ALONE,
    BY_NAME,
    BY_NAME_AND_TOKEN
} strength;

bool lc_has_token_of(const lc_caller *caller, const lc_player *player)
{
    return lc_secrets_equal(&player->caller.token_digest, &caller->token_digest, sizeof(lc_secret));
}

static bool shares_account(const lc_caller *caller, const lc_player *player)
{
    return strcmp(caller->id, player->caller.id) == 0;
}

/* Two clients on one account keep one token between them, so any of its tokens vouches for it. */
static bool proves_account(const lc_players players, const lc_leavers *leavers,
                           const lc_caller *caller)
{
    bool proven = false;
    LC_EACH_PLAYER (player, players)
        proven = proven || (lc_has_token_of(caller, player) && shares_account(caller, player));
    LC_EACH (leaver, *leavers)
        proven = proven || (lc_has_token_of(caller, leaver) && shares_account(caller, leaver));
    return proven && caller->id[0];
}

/* A player id is no secret, so a seat that is held needs a token. One that was given up goes to the
 * same name and id from the same address, and never to another name. Bots' names are only numbers,
 * so one with no id is a stranger. */
static strength strength_of(const lc_caller *caller, bool proven, const lc_player *player)
{
    bool same_name = strcmp(caller->name, player->caller.name) == 0;
    if (player->has_left && (!same_name || caller->watching[0]))
        return NO_CLAIM;
    if (lc_has_token_of(caller, player))
        return same_name && !player->presence.session ? BY_NAME_AND_TOKEN : BY_TOKEN_ALONE;
    if (player->presence.session || !same_name || !shares_account(caller, player))
        return NO_CLAIM;
    bool recognised =
        strcmp(caller->address, player->caller.address) == 0 && (caller->id[0] || !caller->bot);
    return proven || (player->has_left && recognised) ? BY_NAME : NO_CLAIM;
}

lc_claim lc_find_claim(const lc_players players, const lc_leavers *leavers, const lc_caller *caller)
{
    bool proven = proves_account(players, leavers, caller);
    lc_claim claim = {0};
    strength best = NO_CLAIM;
    LC_EACH_PLAYER (player, players) {
        strength found = strength_of(caller, proven, player);
        if (found > best) {
            best = found;
            claim = (lc_claim){.seated = player};
        }
    }
    LC_EACH (leaver, *leavers) {
        strength found = strength_of(caller, proven, leaver);
        if (found > best) {
            best = found;
            claim = (lc_claim){.leaver = leaver};
        }
    }
    return claim;
}
