#include "programme.h"

#include <stdio.h>
#include <string.h>

#define SMALL_WORLD "[world]\nradius = 2\nturbulent_drag = 1\ntick_rate = 30\n"
#define FRAIL_PILOT "[pilot]\nhealth = 2\nreload = 0.3\nspread = 1\n"
#define KITS                                                                             \
    "respawn = 1\nswivel = yes\nboost_store = 1\nweapons = beam mine\n"                  \
    "[weapon beam]\ndoppler = yes\n[weapon mine]\nblast = 1\nrounds = 2\nreload = 0.2\n" \
    "[depot arms]\nweapon = mine\nreach = 1\nrestock = 2\n[depot dock]\nitem = repair\n" \
    "[depot fuel]\nitem = boost\nposition = 0 1 0\n"

static const char *const SCENARIOS[] = {
    "deathmatch",
    "teams",
    "waves-easy",
    "race",
    "flatland",
    "courier",
    "beacons",
    "lesson-twins",
    "lesson-rod",
    SMALL_WORLD "[match]\nscore_limit = 4\n" FRAIL_PILOT "respawn = 1\nshield = 1\n"
                "[swarm a]\ncount = 3\nseats = yes\nhealth = 1\nrespawn = 1\n",
    /* Nobody is reborn. */
    SMALL_WORLD FRAIL_PILOT
    "respawn = 0\n[swarm a]\ncount = 2\nseats = yes\nhealth = 1\nrespawn = 0\n",
    SMALL_WORLD "[match]\nmode = teams\nscore_limit = 5\n" FRAIL_PILOT "respawn = 2\n"
                "[team Antares]\n[team Vega]\n[team Deneb]\n"
                "[swarm a]\ncount = 2\nseats = yes\nteam = Vega\nhealth = 1\nrespawn = 1\n",
    SMALL_WORLD "[match]\nmode = waves\nlives = 3\n" FRAIL_PILOT "team = us\nrespawn = 1\n"
                "[swarm a]\ncount = 2\nwave = 1\nhealth = 1\nrespawn = 0\n"
                "[swarm b]\ncount = 3\nwave = 2\nhealth = 1\nrespawn = 0\n",
    "[world]\nradius = 4\nturbulent_drag = 1\ndimensions = 2\ntick_rate = 20\n"
    "[match]\nmode = race\nlaps = 1\n[pilot]\nspawn = -1 0\n"
    "[gate a]\nposition = 0 0\nsize = 2\n[gate b]\nposition = 1 1\nsize = 2\n",
    SMALL_WORLD FRAIL_PILOT "respawn = 1\n"
                            "[swarm a]\ncount = 4\nseats = yes\nhealth = 1\nrespawn = 1\n"
                            "[solid wall]\nsize = 0.01 2.5 2.5\n"
                            "[solid rock]\nshape = ball\nsize = 0.5\nscatter = 12 2\n",
    /* Sites are so large that ships come to them by chance. */
    SMALL_WORLD "[match]\nmode = courier\nscore_limit = 6\nmuon_lifetime = 1\n[pilot]\n" KITS
                "[depot source]\nitem = muon\nreach = 2\nrestock = 1\n[goal home]\nreach = 1\n",
    SMALL_WORLD "[match]\nmode = beacons\nscore_limit = 3\nmarks = 6\n[pilot]\n" KITS
                "[team Antares]\n[team Vega]\n[beacon west]\nposition = -1 0 0\nreach = 0.95\n"
                "[beacon east]\nposition = 1 0 0\nreach = 0.95\n",
    /* Ships come into sight and leave it, and their knots are soon forgotten. */
    "[world]\nradius = 5\nturbulent_drag = 1\ntick_rate = 20\n[pilot]\nsight = 1.5\nspread = "
    "4\nrespawn = 1\n"
    "[swarm a]\ncount = 12\nteam = a\nspread = 5\nsensor = 2\nhealth = 1\nrespawn = 1\n",
    /* Light is under way for long. */
    "[world]\nradius = 25\nlaminar_drag = 1\ntick_rate = 7\n[pilot]\nspread = 15\nrespawn = 1\n"
    "[swarm a]\ncount = 4\nseats = yes\nspread = 15\nhealth = 1\nrespawn = 1\n",
};

lc_playlist programme_playlist(trial *run)
{
    lc_playlist playlist = {0};
    for (size_t count = 1 + below(run, 3); count > 0; count--) {
        size_t number = below(run, LC_COUNT(SCENARIOS));
        const char *text = SCENARIOS[number];
        char name[32];
        snprintf(name, sizeof name, "small-%zu.ini", number);
        lc_scenario scenario;
        lc_error error;
        bool read = text[0] == '[' ? lc_scenario_parse(name, text, strlen(text), &scenario, &error)
                                   : lc_scenario_load(text, &scenario, &error);
        insist(run, read, "%s", error.text);
        lc_playlist_add(&playlist, scenario);
    }
    return playlist;
}

lc_host_settings programme_settings(trial *run, const char *password)
{
    lc_host_settings settings = lc_host_defaults();
    settings.max_clients = 2 + (int32_t)below(run, 8);
    settings.max_per_address = 2 + (int32_t)below(run, 4);
    settings.spectators = by_chance(run, 0.7);
    settings.host_controls = by_chance(run, 0.8);
    settings.pacing = by_chance(run, 0.5) ? LC_PACING_WORLD : LC_PACING_MEDIAN;
    settings.overrides.duration = by_chance(run, 0.2) ? 90 : between(run, 0.01, 40);
    settings.overrides.seed = (int64_t)below(run, 1000000);
    snprintf(settings.password, sizeof settings.password, "%s", password);
    return settings;
}
