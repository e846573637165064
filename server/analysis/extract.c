#include "extract.h"

void lc_extract_start_row(lc_extract *out)
{
    if (out->names_match)
        lc_sink_text(out->sink, lc_journal_match(out->journal)->id);
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER(*(const uint64_t *)a, *(const uint64_t *)b);
}

bool lc_extract_has_body(const lc_extract *out, uint64_t id)
{
    return out->asked.count == 0 ||
           bsearch(&id, out->asked.items, out->asked.count, sizeof id, by_id);
}

bool lc_extract_has_kind(const lc_extract *out, unsigned kind)
{
    return out->kinds >> kind & 1;
}

bool lc_extract_has_time(const lc_extract *out, double t)
{
    return t >= out->query->from && t <= out->query->to;
}

lc_body_info lc_extract_body(const lc_extract *out, uint64_t id)
{
    lc_body_info info = {0};
    if (id && !lc_journal_body(out->journal, id, &info))
        return (lc_body_info){0};
    return info;
}

bool lc_extract_carry_on(lc_extract *out, double t)
{
    double done =
        (double)out->journals_done + t / lc_match_duration(lc_journal_match(out->journal));
    lc_progress_show(&out->progress, done / (double)out->query->paths.count);
    return !out->sink->is_full;
}
