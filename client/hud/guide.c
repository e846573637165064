#include "guide.h"

#include <string.h>

/* A lesson starts again whenever it ends or its speed changes, and its captions carry on. */
static void notice_new_match(lc_guide *guide, const lc_play *play)
{
    const lc_briefing *briefing = &play->briefing;
    if (guide->briefings == play->briefings)
        return;
    if (!lc_play_rules(play)->repeats || strcmp(guide->scenario, briefing->scenario) != 0)
        *guide = (lc_guide){0};
    guide->briefings = play->briefings;
    guide->heard = 0;
    memcpy(guide->scenario, briefing->scenario, sizeof guide->scenario);
}

static unsigned cues_in(const lc_signal *signal)
{
    bool own = signal->body == LC_OWN_ID;
    bool by_us = signal->shooter == LC_OWN_ID;
    if (by_us && signal->kind == LC_EVENT_DEATH)
        return 1u << LC_CUE_HIT | 1u << LC_CUE_KILL;
    if (by_us && signal->kind == LC_EVENT_HIT)
        return 1u << LC_CUE_HIT;
    if (own && signal->kind == LC_EVENT_TAKE)
        return 1u << LC_CUE_TAKE;
    return own && signal->kind == LC_EVENT_DETONATE ? 1u << LC_CUE_DETONATE : 0;
}

/* Timed captions follow the timer's clock, as the eye sees it. */
static void follow_clock(lc_guide *guide, const lc_play *play)
{
    const lc_game *game = &play->briefing.game;
    const lc_scene *scene = &play->scene;
    const lc_entity *timer = lc_scene_named(scene, game->lesson.timer);
    guide->caption =
        lc_caption_at(game, timer ? lc_entity_state(timer, scene->eye.x).tau : scene->eye.tau);
}

void lc_guide_follow(lc_guide *guide, const lc_play *play, unsigned cues, bool skip,
                     double wall_step)
{
    const lc_game *game = &play->briefing.game;
    notice_new_match(guide, play);
    if (game->caption_count > 0 && game->captions[0].is_timed) {
        follow_clock(guide, play);
        return;
    }
    for (const lc_signal *signal; (signal = lc_scene_next_signal(&play->scene, &guide->heard));) {
        cues |= cues_in(signal);
    }
    cues |= play->scene.kit.mines > 0 ? 1u << LC_CUE_MINE : 0;
    const lc_caption *caption = lc_guide_caption(guide, game);
    if (!caption)
        return;
    guide->shown_for += wall_step;
    guide->cued = guide->cued || ((cues | 1u << LC_CUE_TIME) & 1u << caption->until);
    bool stays = lc_play_rules(play)->repeats && guide->caption + 1 == game->caption_count;
    if (skip || (guide->cued && guide->shown_for >= caption->seconds && !stays)) {
        guide->caption = stays ? 0 : guide->caption + 1;
        guide->shown_for = 0;
        guide->cued = false;
    }
}

const lc_caption *lc_guide_caption(const lc_guide *guide, const lc_game *game)
{
    return guide->caption < game->caption_count ? &game->captions[guide->caption] : NULL;
}
