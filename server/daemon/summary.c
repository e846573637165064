#include "summary.h"

#include "journal.h"
#include "json.h"
#include "log.h"
#include "wall.h"

void lc_warn_of_speed(const lc_match *match, bool *warned)
{
    if (*warned || lc_sim_top_speed(match->sim) <= LC_ACCURATE_SPEED)
        return;
    *warned = true;
    lc_log(LC_LOG_WARNING, "a body has passed gamma = %d, beyond which results lose accuracy.",
           LC_ACCURATE_SPEED);
}

void lc_summary_print(const lc_summary *summary, const lc_match *match)
{
    lc_json_print(
        json_pack("{sI so ss sI sI sI so so}", "ticks", (json_int_t)lc_sim_ticks(match->sim),
                  "duration", lc_json_number(lc_sim_time(match->sim)), "final_hash",
                  lc_hash_to_text(match->hash).digits, "knots", (json_int_t)match->knots, "shots",
                  (json_int_t)match->shots, "hits", (json_int_t)match->hits, "wall_seconds",
                  lc_json_number(lc_wall_clock() - summary->wall_started), "tick_ms_p99",
                  lc_json_number(1000 * lc_histogram_quantile(&summary->tick_times, 0.99))));
}
