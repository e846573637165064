/* A row for each competitor of a match. */
#include "extract.h"

#include "recount.h"
#include "text.h"

#include <limits.h>

static const lc_field STATS[] = {
    {"match", LC_FIELD_TEXT},      {"file", LC_FIELD_TEXT},        {"started", LC_FIELD_TEXT},
    {"scenario", LC_FIELD_TEXT},   {"mode", LC_FIELD_TEXT},        {"name", LC_FIELD_TEXT},
    {"team", LC_FIELD_TEXT},       {"player", LC_FIELD_TEXT},      {"bot", LC_FIELD_FLAG},
    {"score", LC_FIELD_WHOLE},     {"kills", LC_FIELD_WHOLE},      {"deaths", LC_FIELD_WHOLE},
    {"shots", LC_FIELD_WHOLE},     {"hits", LC_FIELD_WHOLE},       {"accuracy", LC_FIELD_NUMBER},
    {"distance", LC_FIELD_NUMBER}, {"top_gamma", LC_FIELD_NUMBER}, {"aged", LC_FIELD_NUMBER},
    {"present", LC_FIELD_NUMBER},  {"race_time", LC_FIELD_NUMBER}, {"race_aged", LC_FIELD_NUMBER},
    {"best_lap", LC_FIELD_NUMBER},
};

static void put_match(lc_extract *out)
{
    const lc_match_info *match = lc_journal_match(out->journal);
    char file[PATH_MAX];
    lc_text_mend(file, sizeof file, lc_journal_path(out->journal));
    lc_extract_start_row(out);
    lc_sink_text(out->sink, file);
    lc_sink_text(out->sink, match->started);
    lc_sink_text(out->sink, match->scenario_name);
    lc_sink_text(out->sink, lc_mode_names[match->mode]);
}

static void put_competitor(lc_sink *sink, const lc_competitor *competitor)
{
    const lc_body_info *info = &competitor->info;
    const lc_standing *standing = &competitor->total;
    bool raced = competitor->row.finished;
    lc_sink_text(sink, info->name);
    lc_sink_text(sink, info->team);
    lc_sink_text(sink, info->player);
    lc_sink_whole(sink, info->bot || info->kind == LC_KIND_NPC);
    lc_sink_whole(sink, standing->score);
    lc_sink_whole(sink, standing->kills);
    lc_sink_whole(sink, standing->deaths);
    lc_sink_whole(sink, standing->shots);
    lc_sink_whole(sink, standing->hits);
    lc_sink_number(sink, standing->shots > 0 ? (double)standing->hits / standing->shots : NAN);
    lc_sink_number(sink, standing->distance);
    lc_sink_number(sink, standing->top_gamma);
    lc_sink_number(sink, standing->aged);
    lc_sink_number(sink, standing->present);
    lc_sink_number(sink, raced ? standing->race_time : NAN);
    lc_sink_number(sink, raced ? standing->race_aged : NAN);
    lc_sink_number(sink, competitor->row.best_lap > 0 ? competitor->row.best_lap : NAN);
}

static int by_score_and_arrival(const void *a, const void *b)
{
    const lc_standing *first = &((const lc_competitor *)a)->total;
    const lc_standing *second = &((const lc_competitor *)b)->total;
    if (first->score != second->score)
        return LC_ORDER(second->score, first->score);
    return LC_ORDER(first->body, second->body);
}

static bool write_stats(lc_extract *out, lc_error *error)
{
    double end = lc_match_duration(lc_journal_match(out->journal));
    lc_tally *tally = lc_recount_all(out->journal);
    lc_competitors competitors = {0};
    lc_tally_competitors(tally, end, &competitors);
    lc_tally_destroy(tally);
    LC_SORT(competitors, by_score_and_arrival);
    bool sound = lc_journal_is_sound(out->journal, error);
    LC_EACH (competitor, competitors) {
        if (sound && (out->query->stand_ins || competitor->info.kind == LC_KIND_PILOT)) {
            put_match(out);
            put_competitor(out->sink, competitor);
        }
    }
    free(competitors.items);
    lc_extract_carry_on(out, end);
    return sound;
}

const lc_table lc_stats_table = {"stats", STATS, LC_COUNT(STATS), .write = write_stats,
                                 .sums_up = true};
