#include "state.h"

#include "ini.h"
#include "ini_value.h"
#include "journal_files.h"
#include "lesson_list.h"
#include "lesson_state.h"
#include "lobby.h"
#include "playlist.h"
#include "scalar.h"
#include "wall.h"

#include <string.h>
#include <unistd.h>

const char *lc_state_screen(const lc_web_client *client)
{
    lc_app_parts app = lc_app_parts_of(client->app);
    const lc_link *link = app.connection->link;
    if (app.screen == LC_SCREEN_PLAYBACK)
        return "replay";
    if (app.screen == LC_SCREEN_LESSON)
        return "lesson";
    if (!app.connection->is_open)
        return "home";
    if (lc_connection_is_under_way(app.connection))
        return app.screen == LC_SCREEN_MATCH_MENU ? "menu" : "flight";
    if (app.best_kill->is_on)
        return "best-kill";
    if (link && link->stage == LC_LINK_ENDED)
        return "over";
    if (app.is_restarting)
        return "flight";
    return lc_connection_is_waiting(app.connection) ? "waiting" : "lobby";
}

static json_t *failure_of(const lc_web_client *client, lc_app_parts app)
{
    if (!client->failure.text[0])
        return json_null();
    const char *kind = app.screen == LC_SCREEN_PASSWORD ? "password"
                       : client->is_guest               ? "connection"
                                                        : "file";
    return json_pack("{ss ss}", "kind", kind, "text", client->failure.text);
}

static json_t *game_of(const lc_connection *connection)
{
    const lc_link *link = connection->link;
    const lc_briefing *briefing = &link->play.briefing;
    return json_pack("{si sb sb sb ss ss sb sb sb}", "placePercent",
                     link->place.is_arriving ? (int)(100 * link->place.share) : 100, "armed",
                     lc_is_armed(&briefing->game), "hasMines", link->play.scene.kit.mines > 0,
                     "alone", lc_connection_is_alone(connection), "server", link->server_name,
                     "pilot", link->pilot_name, "reconnecting", link->stage == LC_LINK_RECONNECTING,
                     "lesson", lc_rules_of(briefing->game.mode)->rides, "flat",
                     briefing->arena.dimensions == 2);
}

static json_t *words_of(const lc_word_list *words)
{
    json_t *list = json_array();
    LC_EACH (word, *words)
        json_array_append_new(list, json_string(word->text));
    return list;
}

static json_t *code_of(const lc_invitation *invitation)
{
    json_t *rows = json_array();
    for (int y = 0; y < invitation->side; y++) {
        char row[LC_CODE_SIDE_LIMIT + 1] = "";
        for (int x = 0; x < invitation->side; x++)
            row[x] = lc_code_is_dark(invitation, x, y) ? '#' : ' ';
        json_array_append_new(rows, json_string(row));
    }
    return rows;
}

static json_t *lobby_of(const lc_play *play)
{
    const lc_lobby *lobby = &play->lobby;
    if (!lobby->scenario[0])
        return json_null();
    json_t *members = json_array();
    LC_EACH (member, lobby->members)
        json_array_append_new(members,
                              json_pack("{ss ss sb sb sb}", "name", member->name, "team",
                                        member->team, "ready", member->ready, "host", member->host,
                                        "you", strcmp(member->name, lobby->you) == 0));
    double waited = lobby->paused ? 0 : lc_wall_clock() - play->lobby_heard_at;
    int starts_in =
        lobby->starts_in > 0 ? (int)lc_clamp(ceil(lobby->starts_in - waited), 1, 1e9) : 0;
    return json_pack("{ss ss ss so ss ss so so so si sb sb sb ss so}", "scenario", lobby->scenario,
                     "title", lobby->title.text, "picture", lobby->picture.text, "titles",
                     words_of(&lobby->titles), "skill", lobby->skill.text, "description",
                     lobby->description, "scenarios", words_of(&lobby->scenarios), "teams",
                     words_of(&lobby->teams), "members", members, "startsIn", starts_in, "playing",
                     lobby->playing, "paused", lobby->paused, "youAreHost", lobby->you_are_host,
                     "link", lobby->invitation.link, "code", code_of(&lobby->invitation));
}

static json_t *row_of(const lc_score_row *row, const lc_column *columns, const char *own_name)
{
    json_t *cells = json_array();
    for (const lc_column *column = columns; column->heading; column++) {
        char text[LC_CELL_SIZE] = "";
        column->write(row, text);
        json_array_append_new(cells, json_string(text));
    }
    return json_pack("{ss ss sb so}", "name", row->name, "team", row->team, "you",
                     strcmp(row->name, own_name) == 0, "cells", cells);
}

static json_t *awards_of(const lc_play *play)
{
    const lc_honours *honours = &play->review.honours;
    json_t *awards = json_array();
    for (const lc_honour *each = honours->items; each < honours->items + honours->count; each++)
        json_array_append_new(awards, json_pack("{ss ss ss sb}", "title", each->title, "name",
                                                each->name, "feat", each->feat, "you",
                                                strcmp(each->name, play->scene.own.name) == 0));
    return awards;
}

static json_t *evening_of(const lc_play *play)
{
    json_t *rows = json_array();
    LC_EACH (row, play->review.evening.rows)
        json_array_append_new(rows,
                              json_pack("{ss ss sb s[IIII]}", "name", row->name, "team", "", "you",
                                        strcmp(row->name, play->scene.own.name) == 0, "cells",
                                        (json_int_t)row->matches, (json_int_t)row->wins,
                                        (json_int_t)row->kills, (json_int_t)row->deaths));
    return rows;
}

static json_t *results_of(const lc_play *play)
{
    if (!play->has_results)
        return json_null();
    const lc_scores *results = &play->results;
    const lc_column *columns = lc_rules_of(play->briefing.game.mode)->columns;
    json_t *headings = json_array();
    for (const lc_column *column = columns; column->heading; column++)
        json_array_append_new(headings, json_string(column->heading));
    json_t *rows = json_array();
    LC_EACH (row, results->rows)
        json_array_append_new(rows, row_of(row, columns, play->scene.own.name));
    json_t *teams = json_array();
    for (const lc_team_score *team = results->teams; team < results->teams + results->team_count;
         team++)
        json_array_append_new(
            teams, json_pack("{ss sI}", "name", team->name, "score", (json_int_t)team->score));
    return json_pack("{ss so so so so so sb}", "verdict", results->verdict, "headings", headings,
                     "rows", rows, "teams", teams, "awards", awards_of(play), "evening",
                     evening_of(play), "hasBestKill", lc_has_best_kill(play));
}

static json_t *notes_of(const lc_play *play)
{
    json_t *notes = json_array();
    for (size_t i = 0; i < play->note_count; i++)
        json_array_append_new(notes,
                              json_pack("{sI ss ss}", "id",
                                        (json_int_t)(play->notes_heard - play->note_count + i),
                                        "from", play->notes[i].from, "text", play->notes[i].text));
    return notes;
}

static json_t *replay_of(const lc_playback *playback)
{
    const lc_replay *replay = playback->replay;
    if (!replay)
        return json_null();
    double time = playback->paused ? replay->eye.x.t : floor(replay->eye.x.t * 10) / 10;
    return json_pack("{sf sf ss sb}", "time", time, "duration", replay->span.to, "eye",
                     replay->is_free ? "" : replay->track.info.name, "paused", playback->paused);
}

static bool has_journal(const lc_web_client *client)
{
    return access(client->journal, F_OK) == 0 && !lc_journal_has_log(client->journal);
}

json_t *lc_state_whole(const lc_web_client *client)
{
    static const lc_play unknown;
    lc_app_parts app = lc_app_parts_of(client->app);
    const lc_link *link = app.connection->link;
    const lc_play *play = link ? &link->play : &unknown;
    json_t *state =
        json_pack("{ss so so so so so ss ss so sb}", "screen", lc_state_screen(client), "failure",
                  failure_of(client, app), "game", link ? game_of(app.connection) : json_null(),
                  "lobby", lobby_of(play), "results", results_of(play), "notes", notes_of(play),
                  "caption", lc_app_caption(client->app, true).text, "rawCaption",
                  lc_app_caption(client->app, false).text, "replay", replay_of(app.playback),
                  "hasJournal", has_journal(client));
    json_object_set_new(state, "lesson", lc_state_of_lesson(app.lesson));
    return state;
}

json_t *lc_state_built_ins(void)
{
    lc_playlist playlist = {0};
    lc_playlist_add_built_in(&playlist, true);
    json_t *list = json_array();
    LC_EACH (scenario, playlist.scenarios)
        json_array_append_new(list,
                              json_pack("{ss ss ss sb}", "name", scenario->name, "title",
                                        lc_title(scenario->setup.game.title, scenario->name).text,
                                        "description", scenario->setup.game.description, "lesson",
                                        lc_is_lesson_name(scenario->name)));
    lc_playlist_free(&playlist);
    return list;
}

json_t *lc_state_settings(const lc_web_client *client)
{
    const lc_settings *settings = lc_app_parts_of(client->app).settings;
    char *text = lc_settings_text(settings);
    json_t *values = json_object();
    lc_ini ini = {0};
    if (lc_ini_parse(text, &ini, &(int){0}, &(lc_error){0})) {
        LC_EACH (entry, ini.sections.items[0].entries) {
            char *value = lc_ini_value_of(entry->typed, LC_INI_PROSE).text;
            json_object_set_new(values, entry->key, json_string(value));
            free(value);
        }
    }
    lc_ini_free(&ini);
    free(text);
    return values;
}

json_t *lc_state_actions(const lc_web_client *client)
{
    const int *keys = lc_app_parts_of(client->app).settings->keys;
    json_t *list = json_array();
    for (size_t action = 0; action < LC_ACTION_COUNT; action++) {
        const lc_action_info *info = &lc_action_table[action];
        if (info->situations != LC_IN_MENU)
            json_array_append_new(
                list, json_pack("{ss ss ss}", "name", info->name, "label", info->label, "key",
                                lc_button_label(&client->platform, keys[action]).text));
    }
    return list;
}

json_t *lc_state_figures(const lc_web_client *client)
{
    return json_pack("{sI sf ss}", "frames", (json_int_t)client->preparing_times.count, "medianMs",
                     1000 * lc_histogram_quantile(&client->preparing_times, 0.5), "quality",
                     lc_quality_names[client->judge.quality + 1]);
}
