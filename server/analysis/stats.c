/* The tables of results: a row for each competitor or team of a match, and the league. */
#include "extract.h"

#include "outcome.h"
#include "text.h"
#include "volleys.h"

#include <limits.h>

static const lc_field STATS[] = {
    {"match", LC_FIELD_TEXT},
    {"file", LC_FIELD_TEXT},
    {"started", LC_FIELD_TEXT},
    {"scenario", LC_FIELD_TEXT},
    {"mode", LC_FIELD_TEXT},
    {"name", LC_FIELD_TEXT},
    {"team", LC_FIELD_TEXT},
    {"player", LC_FIELD_TEXT},
    {"bot", LC_FIELD_FLAG},
    {"score", LC_FIELD_WHOLE},
    {"kills", LC_FIELD_WHOLE},
    {"deaths", LC_FIELD_WHOLE},
    {"shots", LC_FIELD_WHOLE},
    {"hits", LC_FIELD_WHOLE},
    {"accuracy", LC_FIELD_NUMBER},
    {"distance", LC_FIELD_NUMBER},
    {"top_gamma", LC_FIELD_NUMBER},
    {"aged", LC_FIELD_NUMBER},
    {"present", LC_FIELD_NUMBER},
    {"race_time", LC_FIELD_NUMBER},
    {"race_aged", LC_FIELD_NUMBER},
    {"best_lap", LC_FIELD_NUMBER},
    {"rank", LC_FIELD_WHOLE},
    {"won", LC_FIELD_FLAG},
    {"team_rank", LC_FIELD_OPTIONAL},
    {"team_score", LC_FIELD_OPTIONAL},
    {"volleys", LC_FIELD_WHOLE},
    {"volleys_hit", LC_FIELD_WHOLE},
    {"volley_accuracy", LC_FIELD_NUMBER},
};

static const lc_field TEAMS[] = {
    {"match", LC_FIELD_TEXT},    {"file", LC_FIELD_TEXT},   {"started", LC_FIELD_TEXT},
    {"scenario", LC_FIELD_TEXT}, {"mode", LC_FIELD_TEXT},   {"team", LC_FIELD_TEXT},
    {"rank", LC_FIELD_WHOLE},    {"won", LC_FIELD_FLAG},    {"score", LC_FIELD_WHOLE},
    {"members", LC_FIELD_WHOLE}, {"kills", LC_FIELD_WHOLE}, {"deaths", LC_FIELD_WHOLE},
};

static const lc_field PLACINGS[] = {
    {"match", LC_FIELD_TEXT}, {"name", LC_FIELD_TEXT},  {"player", LC_FIELD_TEXT},
    {"side", LC_FIELD_TEXT},  {"rank", LC_FIELD_WHOLE}, {"won", LC_FIELD_FLAG},
    {"npc", LC_FIELD_FLAG},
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

static void put_rank(lc_sink *sink, lc_result result)
{
    lc_sink_whole(sink, result.rank);
    lc_sink_whole(sink, result.won);
}

static void put_results(lc_sink *sink, const lc_outcome *outcome, const lc_competitor *competitor)
{
    const lc_team_score *team = lc_team_of(outcome, competitor);
    put_rank(sink, lc_result_of(outcome, competitor));
    lc_sink_id(sink, team ? lc_result_of_team(outcome, team).rank : 0);
    lc_sink_number(sink, team ? (double)team->score : NAN);
}

static void put_volleys(lc_sink *sink, lc_volleys volleys)
{
    lc_sink_whole(sink, volleys.fired);
    lc_sink_whole(sink, volleys.hit);
    lc_sink_number(sink, volleys.fired > 0 ? (double)volleys.hit / (double)volleys.fired : NAN);
}

static bool write_stats(lc_extract *out, lc_error *error)
{
    lc_outcome outcome = lc_outcome_of(out->journal, &out->scenarios);
    lc_volleys *volleys = lc_count_volleys(out->journal, &outcome.competitors);
    bool sound = lc_journal_is_sound(out->journal, error);
    for (size_t i = 0; sound && i < outcome.competitors.count; i++) {
        const lc_competitor *competitor = &outcome.competitors.items[i];
        if (!out->query->stand_ins && competitor->info.kind != LC_KIND_PILOT)
            continue;
        put_match(out);
        put_competitor(out->sink, competitor);
        put_results(out->sink, &outcome, competitor);
        put_volleys(out->sink, volleys[i]);
    }
    free(volleys);
    lc_outcome_free(&outcome);
    return sound;
}

const lc_table lc_stats_table = {"stats", STATS, LC_COUNT(STATS), .write = write_stats,
                                 .sums_up = true};

static void put_team(lc_extract *out, const lc_outcome *outcome, const lc_team_score *team)
{
    uint64_t members = 0;
    uint64_t kills = 0;
    uint64_t deaths = 0;
    LC_EACH (competitor, outcome->competitors) {
        if (lc_team_of(outcome, competitor) != team)
            continue;
        members++;
        kills += competitor->total.kills;
        deaths += competitor->total.deaths;
    }
    put_match(out);
    lc_sink_text(out->sink, team->name);
    put_rank(out->sink, lc_result_of_team(outcome, team));
    lc_sink_number(out->sink, (double)team->score);
    lc_sink_whole(out->sink, members);
    lc_sink_whole(out->sink, kills);
    lc_sink_whole(out->sink, deaths);
}

static bool write_teams(lc_extract *out, lc_error *error)
{
    lc_outcome outcome = lc_outcome_of(out->journal, &out->scenarios);
    bool sound = lc_journal_is_sound(out->journal, error);
    for (size_t i = 0; sound && i < outcome.results.team_count; i++)
        put_team(out, &outcome, &outcome.results.teams[i]);
    lc_outcome_free(&outcome);
    return sound;
}

const lc_table lc_teams_table = {"teams", TEAMS, LC_COUNT(TEAMS), .write = write_teams,
                                 .sums_up = true};

static void put_placing(lc_extract *out, lc_placing placing)
{
    lc_extract_start_row(out);
    lc_sink_text(out->sink, placing.name);
    lc_sink_text(out->sink, placing.player);
    lc_sink_text(out->sink, placing.side);
    put_rank(out->sink, (lc_result){placing.rank, placing.won});
    lc_sink_whole(out->sink, placing.is_unlisted);
}

static bool write_placings(lc_extract *out, lc_error *error)
{
    lc_outcome outcome = lc_outcome_of(out->journal, &out->scenarios);
    bool sound = lc_journal_is_sound(out->journal, error);
    for (size_t i = 0; sound && outcome.is_final && i < outcome.competitors.count; i++)
        put_placing(out, lc_placing_of(&outcome, &outcome.competitors.items[i]));
    lc_outcome_free(&outcome);
    return sound;
}

const lc_table lc_placings_table = {"placings", PLACINGS, LC_COUNT(PLACINGS),
                                    .write = write_placings, .sums_up = true};

static bool add_to_league(lc_extract *out, lc_error *error)
{
    return lc_season_add(&out->season, out->journal, &out->scenarios, error);
}

static bool write_league(lc_extract *out, lc_error *error)
{
    return lc_season_write(&out->season, out->query->stand_ins, out->sink, error);
}

const lc_table lc_league_table = {"league", .write = add_to_league, .finish = write_league,
                                  .sums_up = true};
