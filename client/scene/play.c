#include "play.h"

#include "scalar.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

void lc_play_note(lc_play *play, const char *from, const char *text, double wall)
{
    if (play->note_count == LC_NOTE_LIMIT)
        memmove(play->notes, play->notes + 1, --play->note_count * sizeof *play->notes);
    lc_note *note = &play->notes[play->note_count++];
    snprintf(note->from, sizeof note->from, "%s", from);
    snprintf(note->text, sizeof note->text, "%s", text);
    note->wall = wall;
    play->notes_heard++;
}

void lc_play_enter_place(lc_play *play, const lc_layout *layout)
{
    lc_briefing *briefing = &play->briefing;
    assert(!play->place);
    briefing->layout = lc_layout_copy(layout);
    briefing->arena.place = play->place = lc_place_create(layout, briefing->arena.dimensions);
    briefing->arena.ways = play->ways = lc_ways_create();
}

void lc_play_leave_place(lc_play *play)
{
    lc_layout_free(&play->briefing.layout);
    lc_place_destroy(play->place);
    play->briefing.arena.place = play->place = NULL;
    lc_ways_destroy(play->ways);
    play->briefing.arena.ways = play->ways = NULL;
}

const lc_score_row *lc_play_own_row(const lc_play *play)
{
    return lc_scores_find(&play->scores, play->scene.own.name);
}

const lc_gate *lc_play_next_gate(const lc_play *play)
{
    const lc_game *game = &play->briefing.game;
    const lc_rules *rules = lc_play_rules(play);
    const lc_score_row *own = rules->next_gate ? lc_play_own_row(play) : NULL;
    /* A pilot is racing even before its first scoreboard has come. */
    bool is_racing = rules->next_gate && (own || !play->briefing.spectating);
    return is_racing ? rules->next_gate(game, own) : NULL;
}

lc_vec3 lc_braking_thrust(const lc_state *ship, double limit)
{
    lc_vec3 u = lc_vec4_space(ship->u);
    return lc_vec3_scale(lc_vec3_unit(u), -lc_min(limit, 6 * lc_vec3_length(u)));
}

lc_vec3 lc_apparent_landmark(const lc_state *eye, lc_vec3 place)
{
    lc_vec3 offset = lc_vec3_sub(place, lc_vec4_space(eye->x));
    return lc_vec4_space(lc_boost(eye->u, lc_vec4_make(-lc_vec3_length(offset), offset)));
}

void lc_play_free(lc_play *play)
{
    lc_lobby_free(&play->lobby);
    lc_play_leave_place(play);
    lc_scene_free(&play->scene);
    free(play->scores.rows.items);
    free(play->results.rows.items);
    lc_review_free(&play->review);
    memset(play, 0, sizeof *play);
}
