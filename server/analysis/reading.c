/* A lesson's readout, from its journal. */
#include "query.h"

#include "readout.h"
#include "recount.h"
#include "roster.h"
#include "track.h"

#include <string.h>

static lc_game *game_of(lc_journal *journal)
{
    lc_recount recount = lc_recount_start(journal);
    lc_game *game = lc_allocate(1, sizeof *game);
    *game = lc_tally_terms(recount.tally)->game;
    lc_tally_destroy(recount.tally);
    return game;
}

/* A flag's name takes the place of the lesson's. */
static bool take_name(lc_journal *journal, const char *given, char name[LC_TEAM_SIZE],
                      lc_error *error)
{
    lc_body_info body;
    if (!given)
        return true;
    if (!lc_journal_body_named(journal, given, &body, error))
        return false;
    snprintf(name, LC_TEAM_SIZE, "%.*s", LC_NAME_LIMIT, body.name);
    return true;
}

static bool take_readout(const char *word, lc_lesson *lesson, lc_error *error)
{
    int readout = word ? lc_word_index(lc_readout_names, word) : (int)lesson->readout;
    if (readout > LC_READOUT_NONE) {
        lesson->readout = (lc_readout)readout;
        return true;
    }
    lc_error_set(error, true, "%s Give --readout, as one of:",
                 word ? "there is no such readout." : "this journal's scenario has no readout.");
    for (const char *const *name = lc_readout_names + 1; *name; name++)
        lc_error_set(error, true, "%s %s%s", error->text, *name, name[1] ? "," : ".");
    return false;
}

static bool amend(lc_lesson *lesson, const lc_query *query, lc_journal *journal, lc_error *error)
{
    if (query->readout || query->subject || query->other)
        lesson->label[0] = '\0';
    if (query->measured && query->seen)
        return lc_reject(error, "give --measured or --seen, and not both.");
    lesson->measured = query->measured || (lesson->measured && !query->seen);
    if (!take_readout(query->readout, lesson, error) ||
        !take_name(journal, query->body, lesson->eye, error) ||
        !take_name(journal, query->subject, lesson->subject, error) ||
        !take_name(journal, query->other, lesson->other, error))
        return false;
    if (!lesson->eye[0] || !lesson->subject[0])
        return lc_reject(error, "readout needs --body NAME for the eye, and --subject NAME.");
    return true;
}

/* With no `tau`, it is at the journal's end. */
static bool find_eye(lc_journal *journal, const char *name, double tau, lc_state *eye,
                     lc_error *error)
{
    lc_body_info body;
    if (!lc_journal_body_named(journal, name, &body, error))
        return false;
    lc_track track;
    bool found = lc_track_open(&track, journal, &body, error) &&
                 lc_track_at_tau(&track, isnan(tau) ? track.last.tau : tau, eye, error);
    lc_track_close(&track);
    return found;
}

/* A readout may reach any part of a worldline, so this holds the whole journal. */
static double value_in(lc_journal *journal, const lc_game *game, const lc_state *eye)
{
    lc_roster roster = {.journal = journal, .world.looks = game->looks};
    lc_events events = {0};
    lc_journal_seek_body(journal, 0);
    lc_journal_seek_knot(journal, 0);
    lc_roster_advance(&roster, -INFINITY, INFINITY);
    lc_journal_seek_event(journal, 0);
    for (lc_event event; lc_journal_next_event(journal, &event);)
        LC_PUSH(events, event);
    const lc_lesson *lesson = &game->lesson;
    double value = lc_readout_value(lesson, &roster.world, &events, eye, lesson->measured);
    free(events.items);
    lc_roster_free(&roster);
    return value;
}

static json_t *describe(const lc_game *game, const lc_state *eye, double value)
{
    const lc_lesson *lesson = &game->lesson;
    lc_quantity quantity = lc_readout_quantity(lesson->readout);
    lc_quantity_text shown = lc_format_quantity(game->unit, quantity, value, 3);
    return json_pack("{ss ss ss ss so so sb so ss ss}", "readout",
                     lc_readout_names[lesson->readout], "label", lesson->label, "subject",
                     lesson->subject, "eye", lesson->eye, "tau", lc_json_number(eye->tau), "t",
                     lc_json_number(eye->x.t), "measured", lesson->measured, "value",
                     lc_json_number(value), "unit", lc_unit_symbol(game->unit, quantity), "shown",
                     isnan(value) ? "nothing to read yet" : shown.text);
}

bool lc_take_reading(const lc_query *query, lc_journal *journal, lc_error *error)
{
    lc_game *game = game_of(journal);
    lc_state eye;
    bool found = amend(&game->lesson, query, journal, error) &&
                 find_eye(journal, game->lesson.eye, query->tau, &eye, error);
    double value = found ? value_in(journal, game, &eye) : NAN;
    found = found && lc_journal_is_sound(journal, error);
    if (found)
        (query->json ? lc_json_print : lc_json_print_lines)(describe(game, &eye, value));
    free(game);
    return found;
}
