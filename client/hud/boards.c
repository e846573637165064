/* The HUD's words: the objective, the scoreboard, the kill feed and chat. */
#include "parts.h"

#include "scalar.h"

#include <stdio.h>
#include <string.h>

enum {
    FEED_LINES = 5,
    COMPACT_FEED_LINES = 3,
    NOTE_LINES = 7,
    REMARKS_IN_A_LINE = 4
};

static const double FEED_TIME = 6;
static const double ROW_HEIGHT = 23;
static const double COLUMN_WIDTH = 68;
static const double OBJECTIVE_WIDTH = 420; /* it clears the kill feed on the narrowest canvas */
static const double REMARK_GAP = 24;
static const double LINE_HEIGHT = 19;

static size_t lines_of(const lc_objective *objective)
{
    return (objective->count + REMARKS_IN_A_LINE - 1) / REMARKS_IN_A_LINE;
}

/* Only the name is ever cut short, to `name_width`. Returns the width. */
static double draw_remark(lc_canvas *canvas, lc_point at, lc_style style, const lc_remark *remark,
                          double name_width)
{
    double start = at.x;
    at.x += lc_draw_text(canvas, at, style, "%s", remark->before);
    at.x += lc_draw_fitted(canvas, at, style, name_width, remark->name);
    return at.x + lc_draw_text(canvas, at, style, "%s", remark->after) - start;
}

static double line_width(lc_canvas *canvas, double size, const lc_remark *remarks, size_t count,
                         double name_width)
{
    double width = REMARK_GAP * ((double)count - 1);
    for (size_t i = 0; i < count; i++)
        width += draw_remark(canvas, (lc_point){0}, (lc_style){size, 0, LC_LEFT}, &remarks[i],
                             name_width);
    return width;
}

static void draw_line_of_remarks(lc_canvas *canvas, lc_point middle, double size, double room,
                                 const lc_remark *remarks, size_t count)
{
    double name_width = room;
    double width = line_width(canvas, size, remarks, count, name_width);
    while (width > room && name_width > 2 * size) {
        name_width *= 0.85;
        width = line_width(canvas, size, remarks, count, name_width);
    }
    lc_point at = {middle.x - width / 2, middle.y};
    lc_draw_panel(canvas, (lc_point){at.x - 8, at.y - size}, width + 16, 1.35 * size, LC_PANEL);
    for (size_t i = 0; i < count; i++)
        at.x += REMARK_GAP + draw_remark(canvas, at, (lc_style){size, LC_WHITE, LC_LEFT},
                                         &remarks[i], name_width);
}

/* `first` is the middle of the first baseline. */
static void draw_remarks(lc_canvas *canvas, lc_point first, double room,
                         const lc_objective *objective)
{
    size_t lines = lines_of(objective);
    for (size_t line = 0; line < lines; line++) {
        size_t from = objective->count * line / lines;
        size_t to = objective->count * (line + 1) / lines;
        draw_line_of_remarks(canvas, (lc_point){first.x, first.y + LINE_HEIGHT * (double)line},
                             objective->count > 3 ? 14 : 17, room, objective->remarks + from,
                             to - from);
    }
}

static lc_objective objective_of(const lc_play *play, const lc_scores *scores)
{
    lc_objective objective = {0};
    lc_play_rules(play)->objective(&play->briefing.game, scores,
                                   lc_scores_find(scores, play->scene.own.name), &objective);
    return objective;
}

/* The mode, for one who has not come by the lobby; then what will end the match. */
static void draw_limits(const lc_hud *hud, lc_point at)
{
    const lc_briefing *briefing = &hud->play->briefing;
    char limit[32] = "";
    char clock[32] = "";
    if (briefing->game.score_limit > 0)
        snprintf(limit, sizeof limit, "     first to %d", (int)briefing->game.score_limit);
    double left = ceil(lc_clamp(briefing->duration - hud->camera->eye.x.t, 0, 1e9));
    if (briefing->duration > 0)
        snprintf(clock, sizeof clock, "     %.0f:%02.0f", floor(left / 60), fmod(left, 60));
    char text[128];
    snprintf(text, sizeof text, "%s%s%s",
             briefing->spectating ? lc_mode_names[briefing->game.mode] : "", limit, clock);
    if (text[0])
        lc_draw_tag(hud->canvas, at, (lc_style){13, LC_GREY, LC_CENTRE}, text + strspn(text, " "));
}

double lc_draw_objective(const lc_hud *hud)
{
    lc_objective objective = objective_of(hud->play, &hud->play->scores);
    lc_point at = {hud->canvas->width / 2, 28};
    draw_remarks(hud->canvas, at, OBJECTIVE_WIDTH, &objective);
    at.y += LINE_HEIGHT * lc_max((double)lines_of(&objective), 1) + 1;
    draw_limits(hud, at);
    return at.y + 8;
}

static bool describe_signal(const lc_signal *signal, char *text, size_t size)
{
    const char *name = signal->body_name;
    if (signal->kind == LC_EVENT_DEATH)
        snprintf(text, size, LC_TYPED "  ▸  " LC_TYPED, signal->shooter_name, name);
    else if (signal->kind == LC_EVENT_JOIN && signal->body != LC_OWN_ID)
        snprintf(text, size, LC_TYPED " joined", name);
    else if (signal->kind == LC_EVENT_LEAVE)
        snprintf(text, size, LC_TYPED " left", name);
    else if (signal->kind == LC_EVENT_WAVE)
        snprintf(text, size, "incoming: " LC_TYPED, name);
    else if (signal->kind == LC_EVENT_DELIVER)
        snprintf(text, size, LC_TYPED " delivered a muon", name);
    else if (signal->kind == LC_EVENT_DECAY)
        snprintf(text, size, LC_TYPED "%s", name,
                 signal->value > 0 ? " lost a muon" : "'s muon decayed");
    else if (signal->kind == LC_EVENT_TOUCH)
        snprintf(text, size, LC_TYPED " touched %s", name, lc_beacon_letter(signal->value > 1));
    else
        return false;
    return signal->vital;
}

void lc_draw_feed(const lc_hud *hud, lc_labels *labels)
{
    const lc_signals *signals = &hud->play->scene.signals;
    /* On an upright screen the objective takes the whole top. */
    double top = hud->canvas->width < 960 ? 150 : 28;
    int lines = 0;
    for (size_t i = signals->count;
         i-- > 0 && lines < (hud->is_compact ? COMPACT_FEED_LINES : FEED_LINES);) {
        const lc_signal *signal = &signals->items[i];
        double left = FEED_TIME - lc_wall_age(hud, signal);
        char text[256];
        if (left <= 0 || !describe_signal(signal, text, sizeof text))
            continue;
        bool is_own = signal->body == LC_OWN_ID || signal->shooter == LC_OWN_ID;
        lc_ink ink = is_own || signal->kind == LC_EVENT_WAVE ? LC_GOLD : LC_GREY;
        if (signal->body == LC_OWN_ID && signal->kind == LC_EVENT_DEATH)
            ink = LC_FOE;
        lc_point at = {hud->canvas->width - 18, top + 20 * lines++};
        double width = lc_draw_fitted(hud->canvas, at, (lc_style){14, 0, LC_RIGHT}, 240, text);
        lc_draw_panel(hud->canvas, (lc_point){at.x - width - 5, at.y - 14}, width + 10, 19,
                      lc_faded(LC_PANEL, left));
        lc_draw_fitted(hud->canvas, at, (lc_style){14, lc_faded(ink, left), LC_RIGHT}, 240, text);
    }
    lc_labels_reserve(labels, (lc_box){{hud->canvas->width - 268, top - 16}, 268, 20.0 * lines});
}

void lc_draw_notes(lc_canvas *canvas, lc_point foot, double width, const lc_play *play, double wall,
                   double memory)
{
    double top = foot.y - NOTE_LINES * 19;
    for (size_t i = play->note_count; i-- > 0;) {
        const lc_note *note = &play->notes[i];
        char text[sizeof note->from + sizeof note->text + 16];
        snprintf(text, sizeof text, LC_TYPED "%s" LC_TYPED, note->from, note->from[0] ? ": " : "",
                 note->text);
        lc_style style = {14, 0, LC_LEFT};
        double height = lc_draw_paragraph(canvas, foot, style, width, text);
        foot.y -= height;
        if (foot.y < top && i + 1 < play->note_count)
            return;
        double left = memory - (wall - note->wall);
        lc_draw_panel(canvas, (lc_point){foot.x - 5, foot.y - 14}, width + 10, height,
                      lc_faded(LC_PANEL, left));
        style.ink = lc_faded(note->from[0] ? LC_WHITE : LC_GOLD, left);
        lc_draw_paragraph(canvas, foot, style, width, text);
    }
}

/* A table as it is being drawn. */
typedef struct table {
    lc_canvas *canvas;
    const lc_play *play;
    const lc_scores *scores;
    bool final;
    double left;
    double first_cell; /* its right edge */
    double y;
} table;

static bool is_shown(const lc_column *column, bool final)
{
    return final || !column->only_in_results;
}

/* With no `row`, the headings. */
static void draw_cells(const table *board, const lc_score_row *row, lc_style style)
{
    lc_point at = {board->first_cell, board->y};
    style.align = LC_RIGHT;
    for (const lc_column *column = lc_play_rules(board->play)->columns; column->heading; column++) {
        if (!is_shown(column, board->final))
            continue;
        char text[LC_CELL_SIZE];
        if (row)
            column->write(row, text);
        lc_draw_text(board->canvas, at, style, "%s", row ? text : column->heading);
        at.x += COLUMN_WIDTH;
    }
}

static void draw_row(table *board, const lc_score_row *row)
{
    const lc_body_info *own = &board->play->scene.own;
    bool by_teams = lc_play_rules(board->play)->by_teams;
    bool friendly = strcmp(row->team, own->team) == 0;
    lc_ink side = !by_teams ? LC_WHITE : friendly ? LC_FRIEND : LC_FOE;
    lc_style style = {15, strcmp(row->name, own->name) == 0 ? LC_GOLD : side, LC_LEFT};
    const char *mark = !by_teams ? "" : friendly ? "○ " : "◇ ";
    char name[2 * LC_NAME_SIZE];
    snprintf(name, sizeof name, "%td.  %s" LC_TYPED, row - board->scores->rows.items + 1, mark,
             row->name);
    board->y += ROW_HEIGHT;
    lc_point at = {board->left + 16, board->y};
    double room = board->first_cell - board->left - 60;
    double used = lc_draw_fitted(board->canvas, at, style, room, name) + 10;
    /* With more than two teams, friend or foe does not say which. */
    if (board->scores->team_count > 2 && room - used > 40)
        lc_draw_fitted(board->canvas, (lc_point){at.x + used, at.y},
                       (lc_style){12, LC_GREY, LC_LEFT}, room - used, row->team);
    draw_cells(board, row, style);
}

/* In a table too long to show, the observer's own row takes the last place. The results have no
 * HUD above them, so they end with the teams' totals. */
double lc_draw_table(lc_canvas *canvas, lc_point corner, double width, double most_height,
                     const lc_play *play, bool final)
{
    const lc_scores *scores = final ? &play->results : &play->scores;
    lc_objective totals = {0};
    if (final && scores->team_count > 0)
        totals = objective_of(play, scores);
    double foot = LINE_HEIGHT * (double)lines_of(&totals) + (totals.count > 0 ? 6 : 0);
    size_t shown = (size_t)lc_clamp((most_height - foot) / ROW_HEIGHT - 2, 1, LC_ROW_LIMIT);
    shown = shown < scores->rows.count ? shown : scores->rows.count;
    double height = ROW_HEIGHT * ((double)shown + 1.7) + foot;
    table board = {canvas,
                   play,
                   scores,
                   final,
                   corner.x,
                   corner.x + width - 16 + COLUMN_WIDTH,
                   corner.y + ROW_HEIGHT};
    for (const lc_column *column = lc_play_rules(play)->columns; column->heading; column++)
        board.first_cell -= is_shown(column, final) ? COLUMN_WIDTH : 0;

    lc_draw_panel(canvas, corner, width, height, LC_PANEL);
    draw_cells(&board, NULL, (lc_style){12, LC_GREY, LC_RIGHT});
    const lc_score_row *own = lc_scores_find(scores, play->scene.own.name);
    for (size_t place = 0; place < shown; place++) {
        const lc_score_row *row = &scores->rows.items[place];
        draw_row(&board, place + 1 == shown && own && own > row ? own : row);
    }
    draw_remarks(canvas, (lc_point){corner.x + width / 2, board.y + LINE_HEIGHT + 6}, width - 32,
                 &totals);
    return height;
}
