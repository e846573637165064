#include "errand.h"

#include "errands.h"
#include "parts.h"
#include "scalar.h"

#include <stdio.h>
#include <string.h>

#define WRITE(field, ...) snprintf(errand.field, sizeof errand.field, __VA_ARGS__)

static const double PANEL_WIDTH = 420;
/* No ship is worth urging on to this, which is 0.97c. */
static const double HOPELESS_U = 4;
/* The reference time for which a gate's lead on the best lap is shown. */
static const double LEAD_TIME = 2.5;

static int lap_number(const lc_play *play)
{
    const lc_game *game = &play->briefing.game;
    const lc_score_row *own = lc_play_own_row(play);
    double passed = own ? (double)own->score - own->behind : 0;
    return (int)lc_clamp(ceil(passed / (double)game->gate_count), 1, game->laps);
}

static lc_errand lap_errand(const lc_play *play, const lc_laps *laps)
{
    double t = play->scene.eye.x.t;
    lc_errand errand = {.ink = LC_WHITE};
    if (laps->is_under_way && laps->lead_at > 0 && t - laps->lead_at < LEAD_TIME) {
        errand.ink = laps->lead <= 0 ? LC_GREEN : LC_FOE;
        WRITE(headline, "%.2f s %s your ghost", fabs(laps->lead),
              laps->lead <= 0 ? "ahead of" : "behind");
    } else if (laps->is_under_way) {
        WRITE(headline, "lap %d of %d      %.1f s", lap_number(play), (int)play->briefing.game.laps,
              lc_max(t - laps->started_at, 0));
    } else if (lc_play_next_gate(play)) {
        WRITE(headline, "The clock starts at gate 1");
    } else {
        WRITE(headline, "Finished");
    }
    if (laps->last_time > 0)
        WRITE(detail, "last lap %.2f s      best %.2f s", laps->last_time, laps->best.time);
    else if (laps->best.time > 0)
        WRITE(detail, "best lap %.2f s", laps->best.time);
    return errand;
}

static double speed_of(double u)
{
    return u / sqrt(1 + u * u);
}

static lc_errand muon_errand(const lc_play *play)
{
    const lc_game *game = &play->briefing.game;
    lc_errand errand = {.ink = LC_VIOLET};
    if (play->scene.kit.decays_at == 0) {
        WRITE(headline, "Fetch a muon (μ), and fly it to the goal (★)");
        WRITE(detail, "It lives for %.3g s of your clock. Take it facing the ★, and boost.",
              game->muon_lifetime);
        return errand;
    }
    lc_forecast forecast = lc_muon_forecast(game, &play->scene.kit, &play->scene.eye);
    errand.ink = forecast.arrives ? LC_GREEN : LC_FOE;
    errand.has_gauge = true;
    errand.share = forecast.left / game->muon_lifetime;
    WRITE(headline, "μ  %.1f s left      %s", lc_max(forecast.left, 0),
          forecast.arrives                ? "✔ it will arrive"
          : forecast.least_u < HOPELESS_U ? "✘ too slow: boost at the ★"
                                          : "✘ too late for this one");
    WRITE(detail, "%.1f ls to go. You need %.2fc towards it, and have %.2fc.", forecast.distance,
          lc_min(speed_of(lc_min(forecast.least_u, 1e3)), 0.99), speed_of(lc_max(forecast.u, 0)));
    return errand;
}

/* The newest touch by a friend whose light has come, while it can still be paired. */
static const lc_signal *friends_touch(const lc_play *play)
{
    const lc_signal *touch = NULL;
    double gap = lc_beacon_gap(&play->briefing.game);
    LC_EACH (signal, play->scene.signals) {
        const lc_score_row *row = signal->kind == LC_EVENT_TOUCH
                                      ? lc_scores_find(&play->scores, signal->body_name)
                                      : NULL;
        if (row && strcmp(row->team, play->scene.own.team) == 0 &&
            play->scene.eye.x.t - signal->x.t < gap)
            touch = signal;
    }
    return touch;
}

static lc_errand second_touch_errand(const char *who, size_t touched, double left, double gap)
{
    lc_errand errand = {.ink = LC_GOLD, .has_gauge = true, .share = left / gap};
    WRITE(headline, "%s touched %s. %.1f s are left to touch %s", who, lc_beacon_letter(touched),
          left, lc_beacon_letter(!touched));
    WRITE(detail, "No ship or signal gets there in time. A friend must be there.");
    return errand;
}

static lc_errand beacon_errand(const lc_play *play)
{
    const lc_game *game = &play->briefing.game;
    double t = play->scene.eye.x.t;
    double gap = lc_beacon_gap(game);
    lc_beacon_window window = lc_beacon_window_at(game, &play->scene.kit, t);
    const lc_signal *touch = friends_touch(play);
    if (window.touched)
        return second_touch_errand("You", window.touched > 1, window.left, gap);
    if (touch && (touch->value > 1) != lc_nearest_beacon(play))
        return second_touch_errand("A friend", touch->value > 1, gap - (t - touch->x.t), gap);
    lc_errand errand = {.has_gauge = true};
    const char *letter = lc_beacon_letter(lc_nearest_beacon(play));
    const lc_kit *kit = &play->scene.kit;
    double wakes = kit->touched == (int32_t)lc_nearest_beacon(play) + 1
                       ? kit->touched_at + lc_beacon_rest(game)
                       : 0;
    if (wakes > lc_max(t, window.opens)) {
        errand.ink = LC_GREY;
        errand.share = (wakes - t) / lc_beacon_rest(game);
        WRITE(headline, "%s ignores your team for %.1f s more", letter, wakes - t);
        WRITE(detail, "That was too soon. Next time wait until it says \"now\".");
    } else if (window.is_open) {
        errand.ink = LC_GREEN;
        errand.share = (window.closes - t) / gap;
        WRITE(headline, "Touch %s now: %.1f s left", letter, window.closes - t);
        WRITE(detail, "You score if a friend touches the other beacon too.");
    } else {
        errand.ink = LC_WHITE;
        errand.share = 1 - (window.opens - t) / lc_max(game->marks - gap, window.opens - t);
        WRITE(headline, "Wait near %s, and touch it in %.1f s", letter, window.opens - t);
        WRITE(detail, "Your team must touch A and B less than %.3g s apart.", gap);
    }
    const lc_site *beacon = &game->beacons[lc_nearest_beacon(play)];
    if (lc_vec3_length(lc_vec3_sub(beacon->position, lc_vec4_space(play->scene.eye.x))) <
        beacon->reach)
        WRITE(detail, "To touch it again, fly out of its ring and back in.");
    return errand;
}

lc_errand lc_errand_of(const lc_play *play, const lc_laps *laps)
{
    const lc_game *game = &play->briefing.game;
    if (play->briefing.spectating || !lc_is_alive(&play->scene.eye))
        return (lc_errand){0};
    if (game->beacon_count == LC_BEACON_COUNT)
        return beacon_errand(play);
    if (game->goal.reach > 0)
        return muon_errand(play);
    return laps && lc_play_rules(play)->next_gate ? lap_errand(play, laps) : (lc_errand){0};
}

double lc_draw_errand(const lc_hud *hud, double top)
{
    lc_canvas *canvas = hud->canvas;
    lc_errand errand = lc_errand_of(hud->play, hud->laps);
    if (!errand.headline[0])
        return top;
    double height = 28 + (errand.has_gauge ? 10 : 0) + (errand.detail[0] ? 18 : 0);
    lc_point at = {canvas->width / 2, top + 20};
    lc_draw_panel(canvas, (lc_point){at.x - PANEL_WIDTH / 2, top}, PANEL_WIDTH, height, LC_PANEL);
    lc_draw_fitted(canvas, at, (lc_style){16, errand.ink, LC_CENTRE}, PANEL_WIDTH - 8,
                   errand.headline);
    if (errand.has_gauge)
        lc_draw_gauge(canvas,
                      (lc_box){{at.x - PANEL_WIDTH / 2 + 16, top + 27}, PANEL_WIDTH - 32, 6},
                      errand.share, errand.ink);
    lc_draw_fitted(canvas, (lc_point){at.x, top + height - 8}, (lc_style){13, LC_WHITE, LC_CENTRE},
                   PANEL_WIDTH - 8, errand.detail);
    return top + height;
}
