/* A row for each shot, and for each weapon at each range. */
#include "extract.h"

#include "ranges.h"

static const lc_field SHOTS[] = {
    {"match", LC_FIELD_TEXT},         {"shot", LC_FIELD_WHOLE},
    {"volley", LC_FIELD_WHOLE},       {"shooter", LC_FIELD_WHOLE},
    {"shooter_name", LC_FIELD_TEXT},  {"weapon", LC_FIELD_TEXT},
    {"t", LC_FIELD_NUMBER},           {"x", LC_FIELD_NUMBER},
    {"y", LC_FIELD_NUMBER},           {"z", LC_FIELD_NUMBER},
    {"outcome", LC_FIELD_TEXT},       {"target", LC_FIELD_OPTIONAL},
    {"target_name", LC_FIELD_TEXT},   {"range", LC_FIELD_NUMBER},
    {"flight_time", LC_FIELD_NUMBER}, {"damage", LC_FIELD_NUMBER},
    {"on_dead", LC_FIELD_FLAG},       {"kills", LC_FIELD_WHOLE},
    {"mark", LC_FIELD_OPTIONAL},      {"mark_name", LC_FIELD_TEXT},
    {"light_age", LC_FIELD_NUMBER},   {"closing_speed", LC_FIELD_NUMBER},
    {"doppler", LC_FIELD_NUMBER},     {"aim_error", LC_FIELD_NUMBER},
};

static const lc_field WEAPONS[] = {
    {"match", LC_FIELD_TEXT},      {"weapon", LC_FIELD_TEXT},   {"range_from", LC_FIELD_NUMBER},
    {"range_to", LC_FIELD_NUMBER}, {"volleys", LC_FIELD_WHOLE}, {"volleys_hit", LC_FIELD_WHOLE},
    {"accuracy", LC_FIELD_NUMBER}, {"damage", LC_FIELD_NUMBER}, {"kills", LC_FIELD_WHOLE},
};

static const char *const OUTCOMES[] = {[LC_SHOT_FLYING] = "flying",
                                       [LC_SHOT_HIT] = "hit",
                                       [LC_SHOT_SOLID] = "solid",
                                       [LC_SHOT_SPENT] = "range"};

static bool is_asked(const lc_extract *out, const lc_shot *shot)
{
    return lc_extract_has_time(out, shot->fired.t) &&
           lc_extract_has_kind(out, shot->shooter_kind) &&
           (lc_extract_has_body(out, shot->shooter) || lc_extract_has_body(out, shot->id));
}

static void put_party(lc_extract *out, uint64_t id)
{
    lc_sink_id(out->sink, id);
    lc_sink_text(out->sink, lc_extract_body(out, id).name);
}

static void put_shot(lc_extract *out, const lc_shot *shot)
{
    lc_sink *sink = out->sink;
    const lc_harm *harm = &shot->harm;
    lc_vec4 flight = lc_vec4_sub(shot->ended, shot->fired);
    lc_extract_start_row(out);
    lc_sink_whole(sink, shot->id);
    lc_sink_whole(sink, shot->volley);
    lc_sink_whole(sink, shot->shooter);
    lc_sink_text(sink, lc_extract_body(out, shot->shooter).name);
    lc_sink_text(sink, shot->weapon);
    lc_sink_number(sink, shot->fired.t);
    lc_sink_vector(sink, lc_vec4_space(shot->fired));
    lc_sink_text(sink, OUTCOMES[shot->end]);
    put_party(out, harm->first ? harm->first->target : 0);
    lc_sink_number(sink, lc_vec3_length(lc_vec4_space(flight)));
    lc_sink_number(sink, flight.t);
    lc_sink_number(sink, harm->damage);
    lc_sink_whole(sink, harm->first && !harm->on_living);
    lc_sink_whole(sink, harm->kills);
    put_party(out, shot->mark.body);
    lc_sink_number(sink, shot->mark.light_age);
    lc_sink_number(sink, shot->mark.closing_speed);
    lc_sink_number(sink, shot->mark.doppler);
    lc_sink_number(sink, shot->mark.aim_error);
}

static bool visit_for_shots(void *context, const lc_shot *shot)
{
    lc_extract *out = context;
    if (is_asked(out, shot))
        put_shot(out, shot);
    return lc_extract_carry_on(out, shot->fired.t) && shot->fired.t <= out->query->to;
}

static bool write_shots(lc_extract *out, lc_error *error)
{
    lc_trace_shots(out->journal, visit_for_shots, out);
    return lc_journal_is_sound(out->journal, error);
}

const lc_table lc_shots_table = {"shots", SHOTS, LC_COUNT(SHOTS), .write = write_shots,
                                 .kinds = lc_kind_names};

typedef struct survey {
    lc_extract *out;
    lc_ranges ranges;
} survey;

static bool visit_for_weapons(void *context, const lc_shot *shot)
{
    survey *self = context;
    if (is_asked(self->out, shot))
        lc_ranges_add(&self->ranges, shot);
    return lc_extract_carry_on(self->out, shot->fired.t);
}

static void put_band(lc_extract *out, const lc_range_band *band)
{
    lc_sink *sink = out->sink;
    lc_extract_start_row(out);
    lc_sink_text(sink, band->weapon);
    lc_sink_number(sink, band->from);
    lc_sink_number(sink, band->to);
    lc_sink_whole(sink, band->volleys);
    lc_sink_whole(sink, band->volleys_hit);
    lc_sink_number(sink, (double)band->volleys_hit / (double)band->volleys);
    lc_sink_number(sink, band->damage);
    lc_sink_whole(sink, band->kills);
}

static bool write_weapons(lc_extract *out, lc_error *error)
{
    survey self = {out, {.beat = lc_match_beat(lc_journal_match(out->journal))}};
    lc_trace_shots(out->journal, visit_for_weapons, &self);
    lc_ranges_close(&self.ranges);
    bool sound = lc_journal_is_sound(out->journal, error);
    for (size_t i = 0; sound && i < self.ranges.bands.count; i++)
        put_band(out, &self.ranges.bands.items[i]);
    free(self.ranges.bands.items);
    return sound;
}

const lc_table lc_weapons_table = {"weapons", WEAPONS, LC_COUNT(WEAPONS), .write = write_weapons,
                                   .kinds = lc_kind_names};
