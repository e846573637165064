#include "tally.h"

#include "register.h"
#include "scalar.h"

#include <assert.h>
#include <string.h>

enum {
    TICKS_BETWEEN_SETTLING = 64
};

struct lc_tally {
    lc_terms terms;
    const lc_rules *rules;
    lc_tally_memory memory;
    lc_register all;
    LC_ARRAY(uint64_t) enemies; /* the waves' NPCs that have been born, by rising id */
    uint64_t enemies_in_all;
    /* A beacon rests for so long that every eye learns of a touch's partner before the next touch
     * of either beacon. So the newest will do. */
    lc_event touches[LC_TEAM_LIMIT][LC_BEACON_COUNT];

    lc_board latest;  /* of all the news */
    lc_board settled; /* of the news that is no longer spreading */
    LC_ARRAY(lc_score_news) spreading;
    bool decided;
};

lc_tally *lc_tally_create(lc_terms terms, lc_tally_memory memory)
{
    assert(terms.team_count <= LC_TEAM_LIMIT);
    assert(memory == LC_TALLY_WHOLE || terms.tick_rate > 0);
    lc_tally *tally = lc_allocate(1, sizeof *tally);
    tally->terms = terms;
    tally->rules = lc_rules_of(terms.game.mode);
    tally->memory = memory;
    tally->latest.best_run = tally->settled.best_run = tally->rules->finish != NULL;
    LC_EACH (wave, terms.waves)
        tally->enemies_in_all += (uint64_t)wave->count;
    return tally;
}

void lc_tally_destroy(lc_tally *tally)
{
    if (!tally)
        return;
    lc_terms_free(&tally->terms);
    lc_register_free(&tally->all);
    free(tally->enemies.items);
    free(tally->latest.lines.items);
    free(tally->settled.lines.items);
    free(tally->spreading.items);
    free(tally);
}

const lc_terms *lc_tally_terms(const lc_tally *tally)
{
    return &tally->terms;
}

static bool comes_in_a_wave(const lc_terms *terms, const lc_body_info *birth)
{
    const char *dot = birth->kind == LC_KIND_NPC ? strrchr(birth->name, '.') : NULL;
    size_t length = dot ? (size_t)(dot - birth->name) : 0;
    LC_EACH (wave, terms->waves) {
        if (dot && strlen(wave->swarm) == length && memcmp(wave->swarm, birth->name, length) == 0)
            return true;
    }
    return false;
}

static void seat(lc_tally *tally, const lc_body_info *birth)
{
    bool is_new = !lc_tally_knows(tally, birth->name);
    uint32_t slot = lc_register_add(&tally->all, birth);
    /* One that has always been there is known everywhere, with no news of its coming. */
    lc_score_news presence = {.subject = {.body = birth->id, .slot = slot, .team = LC_NOBODY}};
    lc_board *const boards[] = {&tally->latest, &tally->settled};
    for (size_t i = 0; i < LC_COUNT(boards); i++) {
        if (is_new)
            lc_board_clear_line(boards[i], slot);
        if (birth->eternal)
            lc_board_apply(boards[i], &presence);
    }
}

void lc_tally_birth(lc_tally *tally, const lc_body_info *birth)
{
    lc_stint *shooter = lc_register_stint(&tally->all, birth->parent);
    if (shooter)
        shooter->standing.shots++;
    if (birth->seated)
        seat(tally, birth);
    else if (comes_in_a_wave(&tally->terms, birth))
        LC_PUSH(tally->enemies, birth->id);
}

void lc_tally_knot(lc_tally *tally, const lc_body_knot *knot)
{
    lc_stint *stint = lc_register_stint(&tally->all, knot->body);
    if (stint)
        lc_stint_follow(stint, &knot->knot);
}

static int by_number(const void *a, const void *b)
{
    return LC_ORDER(*(const uint64_t *)a, *(const uint64_t *)b);
}

static bool is_enemy(const lc_tally *tally, uint64_t body)
{
    return tally->enemies.count > 0 &&
           bsearch(&body, tally->enemies.items, tally->enemies.count, sizeof body, by_number);
}

static uint32_t team_number(const lc_terms *terms, const char *name)
{
    for (uint32_t team = 0; team < terms->team_count; team++) {
        if (strcmp(terms->teams[team], name) == 0)
            return team;
    }
    return LC_NOBODY;
}

/* Gives `stint`, which may be NULL, the award if that is its own. */
static lc_party take_part(const lc_tally *tally, lc_stint *stint, lc_award *award)
{
    if (!stint)
        return (lc_party){0};
    uint32_t points = award->body == stint->standing.body ? award->points : 0;
    award->points -= points;
    stint->standing.score += points;
    stint->unspread++;
    return (lc_party){stint->standing.body,
                      stint->slot,
                      team_number(&tally->terms, stint->team),
                      points,
                      stint->standing.score,
                      0};
}

static void spread(lc_tally *tally, const lc_score_news *news)
{
    lc_board_apply(&tally->latest, news);
    LC_PUSH(tally->spreading, *news);
}

static void pair_touch(lc_tally *tally, const lc_event *touch, lc_stint *toucher)
{
    uint32_t team = team_number(&tally->terms, toucher->team);
    if (team == LC_NOBODY)
        return;
    size_t beacon = touch->value > 1;
    tally->touches[team][beacon] = *touch;
    const lc_event *other = &tally->touches[team][1 - beacon];
    if (other->body == 0 || !tally->rules->is_pair(touch, other))
        return;
    lc_score_news news = {.x = touch->x, .paired = other->x};
    news.subject = take_part(tally, toucher, &(lc_award){touch->body, 1});
    news.shooter =
        take_part(tally, lc_register_stint(&tally->all, other->body), &(lc_award){other->body, 1});
    news.shooter.team = LC_NOBODY; /* the team has its point already */
    spread(tally, &news);
}

void lc_tally_event(lc_tally *tally, const lc_event *event)
{
    lc_stint *subject = lc_register_stint(&tally->all, event->body);
    lc_stint *shooter = lc_register_stint(&tally->all, event->shooter);
    bool is_death = event->kind == LC_EVENT_DEATH;
    if (shooter) {
        shooter->standing.hits += event->kind == LC_EVENT_HIT;
        shooter->standing.kills += is_death;
    }
    if (subject)
        subject->standing.deaths += is_death;
    double lap = subject && event->kind == LC_EVENT_GATE
                     ? lc_stint_pass_gate(subject, event->x.t, tally->terms.game.gate_count)
                     : 0;
    if (subject && event->kind == LC_EVENT_TOUCH && tally->rules->is_pair)
        pair_touch(tally, event, subject);

    lc_award award = tally->rules->award(event);
    bool is_leaving = event->kind == LC_EVENT_LEAVE;
    bool matters = is_death || is_leaving || event->kind == LC_EVENT_JOIN || award.points > 0;
    bool fells_enemy = is_death && is_enemy(tally, event->body);
    if (!matters || !(subject || shooter || fells_enemy))
        return;
    lc_score_news news = {
        .x = event->x,
        .paired = event->x,
        .is_death = is_death,
        .is_leaving = is_leaving,
        .ends_ship = is_leaving || (is_death && subject && lc_stint_has_ended(subject)),
        .costs_life = is_death && subject && subject->is_pilot,
        .fells_enemy = fells_enemy,
    };
    news.subject = take_part(tally, subject, &award);
    news.shooter = take_part(tally, shooter, &award);
    news.subject.lap = lap;
    spread(tally, &news);
}

bool lc_tally_adopt(lc_tally *tally, const lc_standing *stored)
{
    lc_stint *stint = lc_register_stint(&tally->all, stored->body);
    if (stint) {
        stint->standing = *stored;
        stint->knot = (lc_state){0};
    }
    return stint != NULL;
}

static void release(lc_tally *tally, const lc_party *party)
{
    lc_stint *stint = lc_register_stint(&tally->all, party->body);
    assert(stint ? stint->unspread > 0 : party->body == 0);
    if (stint)
        stint->unspread--;
}

static bool has_reached_all(const lc_tally *tally, lc_vec4 x, double t)
{
    return t - x.t > lc_vec3_length(lc_vec4_space(x)) + tally->terms.reach;
}

/* Forgets the news whose light has reached every eye by the time `t`. */
static void settle(lc_tally *tally, double t)
{
    size_t kept = 0;
    LC_EACH (news, tally->spreading) {
        if (!has_reached_all(tally, news->x, t) || !has_reached_all(tally, news->paired, t)) {
            tally->spreading.items[kept++] = *news;
            continue;
        }
        lc_board_apply(&tally->settled, news);
        release(tally, &news->subject);
        release(tally, &news->shooter);
    }
    if (kept == tally->spreading.count)
        return;
    tally->spreading.count = kept;
    lc_register_trim(&tally->all, &tally->settled);
}

static bool meets_end(const lc_tally *tally)
{
    lc_scores scores = {0};
    lc_tally_scoreboard(tally, &scores);
    bool met = tally->rules->is_decided(&tally->terms.game, &scores);
    free(scores.rows.items);
    return met;
}

void lc_tally_tick(lc_tally *tally, const lc_tick *tick)
{
    size_t news_before = tally->spreading.count;
    LC_EACH (birth, tick->births)
        lc_tally_birth(tally, birth);
    LC_EACH (knot, tick->knots)
        lc_tally_knot(tally, knot);
    LC_EACH (event, tick->events)
        lc_tally_event(tally, event);
    if (!tally->decided && tally->spreading.count > news_before)
        tally->decided = meets_end(tally);
    if (tally->memory == LC_TALLY_BOUNDED && tick->number % TICKS_BETWEEN_SETTLING == 0)
        settle(tally, (double)(tick->number + 1) / tally->terms.tick_rate);
}

bool lc_tally_is_decided(const lc_tally *tally)
{
    return tally->decided;
}

static int32_t as_score(uint32_t points)
{
    return (int32_t)lc_min(points, INT32_MAX);
}

static lc_score_row row_of(const lc_tally *tally, const lc_board *board, uint32_t slot)
{
    const lc_board_line *line = &board->lines.items[slot];
    const lc_body_info *info = &tally->all.entrants.items[slot].info;
    lc_score_row row = {
        .score = as_score(line->score),
        .kills = line->kills,
        .deaths = line->deaths,
        .behind = board->best_run && line->score > line->run ? line->score - line->run : 0,
        .last_lap = line->last_lap,
        .best_lap = line->best_lap,
        .flying = info->kind == LC_KIND_PILOT && !line->ended,
    };
    /* The team is that of the body which this board knows of, and not that of a newer one. */
    const lc_stint *known = lc_register_stint(&tally->all, line->body);
    memcpy(row.name, info->name, sizeof row.name);
    memcpy(row.team, known ? known->team : tally->all.entrants.items[slot].earlier_team,
           sizeof row.team);
    return row;
}

static uint32_t what_is_left(uint64_t all, uint64_t spent)
{
    return (uint32_t)(all > spent ? all - spent : 0);
}

/* A wave is launched in the future of all the deaths of the one before, so every eye learns of the
 * deaths wave by wave. */
static void find_wave(const lc_terms *terms, uint64_t felled, lc_scores *scores)
{
    LC_EACH (swarm, terms->waves)
        scores->wave_count = (uint32_t)lc_max(scores->wave_count, swarm->number);
    uint64_t launched = 0;
    while (launched <= felled && scores->wave < scores->wave_count) {
        scores->wave++;
        LC_EACH (swarm, terms->waves)
            launched += (uint32_t)swarm->number == scores->wave ? (uint64_t)swarm->count : 0;
    }
    scores->left_in_wave = what_is_left(launched, felled);
}

/* Empties the rows, and fills in all else but the verdict. */
static void start_table(const lc_tally *tally, const lc_board *board, lc_scores *scores)
{
    const lc_terms *terms = &tally->terms;
    *scores = (lc_scores){
        .rows = scores->rows,
        .team_count = tally->rules->by_teams ? terms->team_count : 0,
        .has_lives = tally->rules->counts_lives && terms->game.lives > 0,
        .enemies_left = what_is_left(tally->enemies_in_all, board->enemies_felled),
    };
    scores->rows.count = 0;
    find_wave(terms, board->enemies_felled, scores);
    if (scores->has_lives)
        scores->lives = what_is_left((uint64_t)terms->game.lives, board->lives_lost);
    for (size_t i = 0; i < scores->team_count; i++) {
        memcpy(scores->teams[i].name, terms->teams[i], sizeof terms->teams[i]);
        scores->teams[i].score = board->team_scores[i];
    }
}

static void show(const lc_tally *tally, const lc_board *board, lc_scores *scores)
{
    start_table(tally, board, scores);
    LC_EACH (slot, tally->all.by_name) {
        const lc_board_line *line = &board->lines.items[*slot];
        if (line->body && (!line->left || line->score > 0))
            LC_PUSH(scores->rows, row_of(tally, board, *slot));
    }
    lc_scores_rank(scores);
}

void lc_tally_scoreboard(const lc_tally *tally, lc_scores *scores)
{
    show(tally, &tally->latest, scores);
}

void lc_tally_seen_from(const lc_tally *tally, lc_vec4 eye, lc_scores *scores)
{
    lc_board board = lc_board_copy(&tally->settled);
    LC_EACH (news, tally->spreading) {
        if (lc_in_past_cone(news->x, eye) && lc_in_past_cone(news->paired, eye))
            lc_board_apply(&board, news);
    }
    show(tally, &board, scores);
    free(board.lines.items);
}

static lc_competitor competitor_of(const lc_tally *tally, uint32_t slot, const lc_standing *total)
{
    lc_competitor competitor = {tally->all.entrants.items[slot].info, *total,
                                row_of(tally, &tally->latest, slot)};
    lc_score_row *row = &competitor.row;
    memcpy(row->team, competitor.info.team, sizeof row->team);
    row->score = as_score(total->score);
    row->kills = total->kills;
    row->deaths = total->deaths;
    row->shots = total->shots;
    row->hits = total->hits;
    if (!tally->rules->finish) {
        row->aged = total->aged;
        row->present = total->present;
        return competitor;
    }
    size_t finish = tally->rules->finish(&tally->terms.game);
    row->finished = finish > 0 && total->score >= finish;
    row->aged = row->finished ? total->race_aged : 0;
    row->present = row->finished ? total->race_time : 0;
    return competitor;
}

static int best_first(const void *a, const void *b)
{
    return lc_score_rows_order(&((const lc_competitor *)a)->row, &((const lc_competitor *)b)->row);
}

void lc_tally_competitors(const lc_tally *tally, double t, lc_competitors *competitors)
{
    const lc_register *all = &tally->all;
    lc_standing *totals = lc_allocate(all->entrants.count + 1, sizeof *totals);
    for (size_t slot = 0; slot < all->entrants.count; slot++)
        totals[slot] = all->entrants.items[slot].earlier;
    LC_EACH (stint, all->stints) {
        lc_standing standing = lc_stint_standing(stint, t);
        if (stint->slot != LC_NOBODY)
            lc_standing_add(&totals[stint->slot], &standing, tally->latest.best_run);
    }
    LC_EACH (slot, all->by_name) {
        /* A stand-in that gave its seat up before it scored took no part. */
        if (all->entrants.items[*slot].info.kind == LC_KIND_PILOT ||
            !tally->latest.lines.items[*slot].left || totals[*slot].score > 0)
            LC_PUSH(*competitors, competitor_of(tally, *slot, &totals[*slot]));
    }
    free(totals);
    LC_SORT(*competitors, best_first);
}

void lc_tally_results(const lc_tally *tally, double t, lc_scores *scores)
{
    lc_competitors competitors = {0};
    lc_tally_competitors(tally, t, &competitors);
    start_table(tally, &tally->latest, scores);
    LC_EACH (competitor, competitors)
        LC_PUSH(scores->rows, competitor->row);
    free(competitors.items);
    if (!tally->rules->lacks(&tally->terms))
        tally->rules->judge(scores);
    lc_scores_rank(scores);
}

bool lc_tally_knows(const lc_tally *tally, const char *name)
{
    return lc_register_slot(&tally->all, name) != LC_NOBODY;
}

int32_t lc_tally_score_of(const lc_tally *tally, const char *name)
{
    uint32_t slot = lc_register_slot(&tally->all, name);
    return slot == LC_NOBODY ? 0 : as_score(tally->latest.lines.items[slot].score);
}

void lc_tally_standings(const lc_tally *tally, double t, lc_standings *standings)
{
    if (tally->all.has_dropped_stints)
        return;
    LC_EACH (stint, tally->all.stints)
        LC_PUSH(*standings, lc_stint_standing(stint, t));
}

bool lc_tally_is_seated(const lc_tally *tally, uint64_t body)
{
    return lc_register_stint(&tally->all, body) != NULL;
}

size_t lc_tally_body_count(const lc_tally *tally)
{
    return tally->all.stints.count;
}

lc_standing lc_tally_standing_of(const lc_tally *tally, uint64_t body, double t)
{
    const lc_stint *stint = lc_register_stint(&tally->all, body);
    return stint ? lc_stint_standing(stint, t) : (lc_standing){0};
}

void lc_tally_history(const lc_tally *tally, const char *name, lc_score_steps *steps)
{
    assert(tally->memory == LC_TALLY_WHOLE);
    uint32_t slot = lc_register_slot(&tally->all, name);
    if (slot == LC_NOBODY)
        return;
    lc_board board = lc_board_copy(&tally->settled);
    LC_EACH (news, tally->spreading) {
        lc_board_line before = board.lines.items[slot];
        lc_board_apply(&board, news);
        const lc_board_line *after = &board.lines.items[slot];
        bool died = after->deaths != before.deaths;
        if (died || after->score != before.score)
            LC_PUSH(*steps, (lc_score_step){news->x.t, as_score(after->score), died});
    }
    free(board.lines.items);
}
