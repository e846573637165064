#include "rerun.h"

#include <string.h>

bool lc_rerun_scenario(const char *path, lc_journal *journal, lc_scenario *scenario,
                       lc_error *error)
{
    const lc_match_info *match = lc_journal_match(journal);
    if (match->rules != LC_RULES_VERSION)
        return lc_reject(error,
                         "%s was played under rules version %d, and this Lightcone has version %d. "
                         "It can be replayed and analysed, but not simulated again.",
                         path, match->rules, LC_RULES_VERSION);
    const lc_layout *layout = lc_journal_layout(journal);
    if (!lc_journal_is_sound(journal, error))
        return false;
    if (!lc_scenario_parse_again(match->scenario, layout, scenario, error)) {
        lc_error_place(error, "%s", path);
        return false;
    }
    memcpy(scenario->name, match->scenario_name, sizeof scenario->name);
    scenario->setup.seed = match->seed;
    scenario->setup.duration = match->time_limit;
    return true;
}

void lc_rerun_feed(lc_rerun *rerun, lc_sim *sim)
{
    while (rerun->holding || lc_journal_next_input(rerun->journal, &rerun->next)) {
        rerun->holding = rerun->next.tick > lc_sim_ticks(sim);
        if (rerun->holding)
            return;
        if (rerun->next.tick < lc_sim_ticks(sim))
            lc_journal_damaged(rerun->journal,
                               "the journal is damaged: its inputs are out of order.");
        else if (!lc_sim_input(sim, &rerun->next.input))
            lc_journal_damaged(rerun->journal,
                               "the journal is damaged: no ship has such controls.");
    }
}
