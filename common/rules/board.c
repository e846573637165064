#include "board.h"

#include <assert.h>

void lc_board_clear_line(lc_board *board, uint32_t slot)
{
    assert(slot <= board->lines.count);
    if (slot == board->lines.count)
        LC_PUSH(board->lines, (lc_board_line){0});
    board->lines.items[slot] = (lc_board_line){0};
}

/* Gives a party its points. Returns its line, or NULL if it has none. */
static lc_board_line *credit(lc_board *board, const lc_party *party)
{
    if (party->body && party->team != LC_NOBODY)
        board->team_scores[party->team] += party->points;
    if (!party->body || party->slot == LC_NOBODY)
        return NULL;
    assert(party->slot < board->lines.count);
    lc_board_line *line = &board->lines.items[party->slot];
    if (party->body > line->body) {
        line->body = party->body;
        line->run = 0;
        line->left = false;
        line->ended = false;
    }
    if (party->body == line->body)
        line->run += party->points;
    if (!board->best_run)
        line->score += party->points;
    else if (party->points > 0 && party->run > line->score)
        line->score = party->run;
    return line;
}

static void note_lap(lc_board_line *line, double lap, double t)
{
    if (line->best_lap == 0 || lap < line->best_lap)
        line->best_lap = lap;
    if (t > line->last_lap_at) {
        line->last_lap = lap;
        line->last_lap_at = t;
    }
}

void lc_board_apply(lc_board *board, const lc_score_news *news)
{
    board->lives_lost += news->costs_life;
    board->enemies_felled += news->fells_enemy;
    lc_board_line *shooter = credit(board, &news->shooter);
    if (shooter)
        shooter->kills += news->is_death;
    lc_board_line *subject = credit(board, &news->subject);
    if (!subject)
        return;
    subject->deaths += news->is_death;
    if (news->subject.lap > 0)
        note_lap(subject, news->subject.lap, news->x.t);
    if (news->subject.body == subject->body) {
        subject->left = subject->left || news->is_leaving;
        subject->ended = subject->ended || news->ends_ship;
    }
}

lc_board lc_board_copy(const lc_board *board)
{
    lc_board copy = *board;
    copy.lines = (lc_board){0}.lines;
    LC_EACH (line, board->lines)
        LC_PUSH(copy.lines, *line);
    return copy;
}
