#include "query.h"

#include "clip.h"
#include "file.h"
#include "packer.h"
#include "recount.h"
#include "replay_page.h"
#include "scalar.h"

enum {
    CLIP_LIMIT =
        512 << 20 /* it is cut in memory, and a browser holds its archive a few times over */
};

static bool order_clip(const lc_query *query, lc_journal *journal, lc_clip_order *order,
                       lc_error *error)
{
    double duration = lc_match_duration(lc_journal_match(journal));
    *order = (lc_clip_order){
        query->from, lc_min(query->to, duration), lc_recount_who(journal), CLIP_LIMIT,
        query->body, lc_drags_of(journal)};
    const char *unit = lc_unit_symbol(lc_journal_match(journal)->unit, LC_TIME);
    if (order->from >= duration)
        return lc_reject(error, "%s ends at %g %s, so it has nothing to show from %g %s on.",
                         lc_journal_path(journal), duration, unit, order->from, unit);
    return order->from < order->to || lc_reject(error, "--to must be later than --from.");
}

static bool share_in(const char *page, const lc_query *query, lc_journal *journal, lc_error *error)
{
    lc_clip_order order;
    size_t size = 0;
    unsigned char *clip = order_clip(query, journal, &order, error)
                              ? lc_clip_cut(journal, order, &size, error)
                              : NULL;
    FILE *out = clip ? lc_file_create_output(query->output, error) : NULL;
    size_t written = out ? lc_replay_page_write(out, page, "journal", clip, size) : 0;
    free(clip);
    if (!out || !lc_file_close_output(out, query->output, error))
        return false;
    const char *unit = lc_unit_symbol(lc_journal_match(journal)->unit, LC_TIME);
    if (out != stdout)
        printf("It replays %g %s to %g %s in any browser, and takes %.1f MB.\n", order.from, unit,
               order.to, unit, (double)written / 1e6);
    return true;
}

bool lc_share(const lc_query *query, lc_journal *journal, lc_error *error)
{
    if (!query->output)
        return lc_reject(error, "share needs -o F.html.");
    if (query->link)
        return lc_reject(error, "--link is for a lesson's file, whose name ends in .ini.");
    char *page = lc_replay_page_load(query->site, error);
    bool shared = page && share_in(page, query, journal, error);
    free(page);
    return shared;
}
