#include "lacks.h"

#include <stdio.h>
#include <string.h>

static bool has_solids(const lc_setup *setup)
{
    return setup->layout.solids.count + setup->layout.shells.count > 0;
}

static bool has_kits(const lc_setup *setup)
{
    const lc_game *game = &setup->game;
    bool any = game->fittings.swivel || game->fittings.boost_store > 0 ||
               game->depot_count + game->beacon_count > 0;
    for (size_t i = 0; i < game->weapon_count; i++)
        any = any || game->weapons[i].rounds > 0 || game->weapons[i].blast > 0;
    return any;
}

static bool has_unit(const lc_setup *setup)
{
    return setup->game.unit != LC_UNIT_SECOND;
}

static const struct {
    lc_feature feature;
    bool (*is_used)(const lc_setup *setup);
    const char *what;
} FEATURES[] = {
    {LC_FEATURE(PLACES), has_solids, "walls and other solids"},
    {LC_FEATURE(KITS), has_kits, "newer controls and rules"},
    {LC_FEATURE(EXPERIMENTS), has_unit, "units"},
};

void lc_tell_of_lacks(lc_player *player, const lc_setup *setup)
{
    lc_session *session = player->presence.session;
    char lacks[LC_SENTENCE_SIZE] = "";
    for (size_t i = 0; i < LC_COUNT(FEATURES); i++) {
        uint32_t bit = UINT32_C(1) << FEATURES[i].feature;
        if ((session->features | player->told_of) & bit || !FEATURES[i].is_used(setup))
            continue;
        player->told_of |= bit;
        size_t length = strlen(lacks);
        snprintf(lacks + length, sizeof lacks - length, "%s%s", length > 0 ? ", or its " : "",
                 FEATURES[i].what);
    }
    if (!lacks[0])
        return;
    const char *link = session->context->settings.invitation.link;
    char text[2 * LC_SENTENCE_SIZE];
    snprintf(text, sizeof text, "Your Lightcone is too old to show this match's %s. %s%s", lacks,
             link[0] ? "A newer one runs in a browser, at "
                     : "Get a newer one from whoever runs this server.",
             link);
    lc_session_notice(session, "", text);
}
