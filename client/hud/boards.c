/* The HUD's words: the objective, the scoreboard, the kill feed and chat. */
#include "parts.h"

#include "scalar.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    FEED_LINES = 5,
    NOTE_LINES = 7
};

static const double FEED_TIME = 6;
static const double ROW_HEIGHT = 23;

typedef struct team_score {
    const char *name;
    int64_t score;
} team_score;

static size_t sum_teams(const lc_scores *scores, team_score *teams, size_t limit)
{
    size_t count = 0;
    LC_EACH (row, scores->rows) {
        size_t place = 0;
        while (place < count && strcmp(teams[place].name, row->team) != 0)
            place++;
        if (place == limit)
            continue;
        if (place == count)
            teams[count++] = (team_score){row->team, 0};
        teams[place].score += row->score;
    }
    return count;
}

static void describe_teams(const lc_play *play, char *text, size_t size)
{
    team_score teams[4];
    size_t count = sum_teams(&play->scores, teams, LC_COUNT(teams));
    size_t used = 0;
    for (size_t i = 0; i < count; i++) {
        bool own = strcmp(teams[i].name, play->scene.own.team) == 0;
        used += (size_t)snprintf(text + used, size - used, "%s%s %s %lld", i ? "     " : "",
                                 own ? "○" : "◇", teams[i].name, (long long)teams[i].score);
    }
}

static void describe_standing(const lc_play *play, char *text, size_t size)
{
    const lc_game *game = &play->briefing.game;
    const lc_score_row *own = lc_play_own_row(play);
    int64_t deaths = 0;
    LC_EACH (row, play->scores.rows)
        deaths += row->deaths;
    if (!own)
        return;
    const lc_score_row *leader = play->scores.rows.items;
    if (game->mode == LC_MODE_TEAMS)
        describe_teams(play, text, size);
    else if (game->mode == LC_MODE_RACE && !lc_play_next_gate(play))
        snprintf(text, size, "Finished");
    else if (game->mode == LC_MODE_RACE)
        snprintf(text, size, "gates %d of %zu", (int)own->score, lc_gates_in_race(game));
    else if (game->mode == LC_MODE_WAVES && game->lives > 0)
        snprintf(text, size, "kills %u     lives %lld", own->kills,
                 (long long)(game->lives - deaths));
    else if (leader->score > own->score)
        snprintf(text, size, "kills %u     %s leads with %d", own->kills, leader->name,
                 (int)leader->score);
    else
        snprintf(text, size, "kills %u", own->kills);
}

void lc_draw_objective(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    const lc_briefing *rules = &hud->play->briefing;
    char text[512] = "";
    describe_standing(hud->play, text, sizeof text);
    lc_draw_fitted(canvas, (lc_point){canvas->width / 2, 28}, (lc_style){17, LC_WHITE, LC_CENTRE},
                   420, text);
    int used = 0;
    text[0] = '\0';
    if (rules->game.score_limit > 0)
        used = snprintf(text, sizeof text, "first to %d     ", (int)rules->game.score_limit);
    double left = ceil(lc_clamp(rules->duration - hud->camera->eye.x.t, 0, 1e9));
    if (rules->duration > 0)
        snprintf(text + used, sizeof text - (size_t)used, "%.0f:%02.0f", floor(left / 60),
                 fmod(left, 60));
    lc_draw_text(canvas, (lc_point){canvas->width / 2, 47}, (lc_style){13, LC_GREY, LC_CENTRE},
                 "%s", text);
}

static bool describe_signal(const lc_signal *signal, char *text, size_t size)
{
    const char *name = signal->body_name;
    if (signal->kind == LC_EVENT_DEATH)
        snprintf(text, size, "%.40s  ▸  %.40s", signal->shooter_name, name);
    else if (signal->kind == LC_EVENT_JOIN && signal->body != LC_OWN_ID)
        snprintf(text, size, "%s joined", name);
    else if (signal->kind == LC_EVENT_LEAVE)
        snprintf(text, size, "%s left", name);
    else if (signal->kind == LC_EVENT_WAVE)
        snprintf(text, size, "incoming: %s", name);
    else
        return false;
    return signal->vital;
}

void lc_draw_feed(const lc_hud *hud)
{
    const lc_signals *signals = &hud->play->scene.signals;
    int lines = 0;
    for (size_t i = signals->count; i-- > 0 && lines < FEED_LINES;) {
        const lc_signal *signal = &signals->items[i];
        double left = FEED_TIME - lc_wall_age(hud, signal);
        char text[256];
        if (left <= 0 || !describe_signal(signal, text, sizeof text))
            continue;
        lc_ink ink = signal->shooter == LC_OWN_ID || signal->kind == LC_EVENT_WAVE ? LC_GOLD
                     : signal->body == LC_OWN_ID                                   ? LC_FOE
                                                                                   : LC_GREY;
        lc_draw_fitted(hud->canvas, (lc_point){hud->canvas->width - 18, 28 + 20 * lines++},
                       (lc_style){14, lc_faded(ink, left), LC_RIGHT}, 250, text);
    }
}

void lc_draw_notes(lc_canvas *canvas, lc_point foot, double width, const lc_play *play, double wall,
                   double memory)
{
    double top = foot.y - NOTE_LINES * 19;
    for (size_t i = play->note_count; i-- > 0;) {
        const lc_note *note = &play->notes[i];
        char text[sizeof note->from + sizeof note->text + 4];
        snprintf(text, sizeof text, "%s%s%s", note->from, note->from[0] ? ": " : "", note->text);
        lc_style style = {14, 0, LC_LEFT};
        foot.y -= lc_draw_paragraph(canvas, foot, style, width, text);
        if (foot.y < top && i + 1 < play->note_count)
            return;
        style.ink = lc_faded(note->from[0] ? LC_WHITE : LC_GOLD, memory - (wall - note->wall));
        lc_draw_paragraph(canvas, foot, style, width, text);
    }
}

enum {
    COLUMN_LIMIT = 6
};

typedef struct cells {
    size_t count;
    char text[COLUMN_LIMIT][24];
} cells;

LC_PRINTF(2) static void add_cell(cells *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line->text[line->count++], sizeof line->text[0], format, arguments);
    va_end(arguments);
}

static cells heading_cells(bool race, bool final)
{
    if (race)
        return (cells){final ? 3 : 1, {"gates", "time", "aged"}};
    return (cells){final ? 5 : 2, {"kills", "deaths", "accuracy", "aged", "of"}};
}

static cells row_cells(const lc_score_row *row, bool race, bool final)
{
    cells line = {0};
    add_cell(&line, "%d", (int)row->score);
    if (!race)
        add_cell(&line, "%u", row->deaths);
    if (final && race && row->finished) {
        add_cell(&line, "%.2f s", row->present);
        add_cell(&line, "%.2f s", row->aged);
    } else if (final && !race) {
        add_cell(&line, "%.0f%%", row->shots ? 100.0 * row->hits / row->shots : 0);
        add_cell(&line, "%.0f s", row->aged);
        add_cell(&line, "%.0f s", row->present);
    }
    return line;
}

static void draw_cells(lc_canvas *canvas, lc_point first, const cells *line, lc_style style)
{
    style.align = LC_RIGHT;
    for (size_t i = 0; i < line->count; i++)
        lc_draw_text(canvas, (lc_point){first.x + 68 * (double)i, first.y}, style, "%s",
                     line->text[i]);
}

/* In a table too long to show, the observer's own row takes the last place. */
double lc_draw_table(lc_canvas *canvas, lc_point corner, double width, double most_height,
                     const lc_play *play, bool final)
{
    const lc_scores *scores = final ? &play->results : &play->scores;
    lc_mode mode = play->briefing.game.mode;
    size_t shown =
        (size_t)lc_min((double)scores->rows.count, lc_max(most_height / ROW_HEIGHT - 2, 1));
    double height = ROW_HEIGHT * ((double)shown + 1.7);
    cells heading = heading_cells(mode == LC_MODE_RACE, final);
    lc_point first = {corner.x + width - 16 - 68 * ((double)heading.count - 1),
                      corner.y + ROW_HEIGHT};
    lc_draw_panel(canvas, corner, width, height, LC_PANEL);
    draw_cells(canvas, first, &heading, (lc_style){12, LC_GREY, LC_RIGHT});

    size_t drawn = 0;
    LC_EACH (row, scores->rows) {
        bool own = strcmp(row->name, play->scene.own.name) == 0;
        bool last_chance = drawn + 1 == shown && row != &scores->rows.items[scores->rows.count - 1];
        bool own_is_below = false;
        for (const lc_score_row *below = row + 1;
             last_chance && below < scores->rows.items + scores->rows.count; below++)
            own_is_below = own_is_below || strcmp(below->name, play->scene.own.name) == 0;
        if (drawn == shown || own_is_below)
            continue;
        bool friendly = strcmp(row->team, play->scene.own.team) == 0;
        lc_ink side = mode != LC_MODE_TEAMS ? LC_WHITE : friendly ? LC_FRIEND : LC_FOE;
        lc_style style = {15, own ? LC_GOLD : side, LC_LEFT};
        char name[2 * LC_NAME_SIZE];
        snprintf(name, sizeof name, "%td.  %s%s", row - scores->rows.items + 1,
                 mode != LC_MODE_TEAMS ? ""
                 : friendly            ? "○ "
                                       : "◇ ",
                 row->name);
        first.y += ROW_HEIGHT;
        lc_draw_fitted(canvas, (lc_point){corner.x + 16, first.y}, style, first.x - corner.x - 60,
                       name);
        cells line = row_cells(row, mode == LC_MODE_RACE, final);
        draw_cells(canvas, first, &line, style);
        drawn++;
    }
    return height;
}
