#include "query.h"

#include "recount.h"

/* A match that is still being played, or has yet to be resumed after a crash, has none. */
static void find_verdict(lc_journal *journal, char verdict[LC_CHAT_LIMIT + 1])
{
    lc_journal_verdict(journal, verdict);
    if (verdict[0] || !lc_journal_match(journal)->complete)
        return;
    lc_tally *tally = lc_recount_all(journal);
    lc_recount_verdict(journal, tally, verdict);
    lc_tally_destroy(tally);
}

bool lc_info(const lc_query *query, lc_journal *journal, lc_error *error)
{
    const lc_match_info *match = lc_journal_match(journal);
    char verdict[LC_CHAT_LIMIT + 1];
    find_verdict(journal, verdict);
    if (!lc_journal_is_sound(journal, error))
        return false;
    json_t *info = json_pack(
        "{si ss ss ss ss si sI so si sI so sI ss sb ss}", "format", match->format, "id", match->id,
        "started", match->started, "scenario", match->scenario_name, "mode",
        lc_mode_names[match->mode], "rules", match->rules, "seed", (json_int_t)match->seed,
        "tick_rate", lc_json_number(match->tick_rate), "dimensions", match->dimensions, "ticks",
        (json_int_t)match->ticks, "duration", lc_json_number(lc_match_duration(match)), "bodies",
        (json_int_t)lc_journal_body_count(journal), "final_hash",
        lc_hash_to_text(match->final_hash).digits, "complete", match->complete, "verdict", verdict);
    json_object_set_new(info, "unit", json_string(lc_unit_names[match->unit]));
    if (query->json)
        lc_json_print(info);
    else
        lc_json_print_lines(info);
    return true;
}
