#include "parts.h"

#include "measured.h"
#include "readout.h"
#include "scalar.h"

#include <stdio.h>

static const double MARGIN = 18;
static const double INSTRUMENT_SIDE = 116;

void lc_speed_text(char text[32], lc_vec4 u)
{
    double speed = lc_vec3_length(lc_vec4_space(u));
    double short_of_light = 1 / (u.t * (u.t + speed));
    int digits = (int)lc_clamp(ceil(-log10(short_of_light) - 1e-9) + 1, 3, 15);
    snprintf(text, 32, "%.*fc", digits, lc_min(speed / u.t, 1 - 1e-15));
}

static double floor_of(const lc_hud *hud)
{
    return hud->canvas->height - hud->floor - MARGIN;
}

static lc_point middle_of(const lc_hud *hud)
{
    return (lc_point){hud->canvas->width / 2, hud->canvas->height / 2};
}

static void draw_clocks(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    const lc_state *eye = &hud->camera->eye;
    double y = floor_of(hud);
    char speed[32];
    lc_speed_text(speed, eye->u);
    lc_draw_panel(canvas, (lc_point){MARGIN - 8, y - 92}, 206, 102, lc_faded(LC_PANEL, 0.6));
    lc_draw_fitted(canvas, (lc_point){MARGIN, y - 62}, (lc_style){26, LC_WHITE, LC_LEFT}, 195,
                   speed);
    const char *const labels[] = {"γ", "τ  your clock", "t  world time"};
    const double values[] = {eye->u.t, eye->tau, eye->x.t};
    for (int row = 0; row < 3; row++) {
        lc_point at = {MARGIN, y - 38 + 19 * row};
        lc_draw_text(canvas, at, (lc_style){13, LC_GREY, LC_LEFT}, "%s", labels[row]);
        lc_draw_text(canvas, (lc_point){at.x + 188, at.y}, (lc_style){15, LC_WHITE, LC_RIGHT},
                     row ? "%.1f s" : "%.2f", values[row]);
    }
    double clock_rate = hud->play->pace / eye->u.t;
    if (!hud->play->briefing.spectating && clock_rate < 0.9 && lc_is_alive(eye))
        lc_draw_text(canvas, (lc_point){MARGIN, y - 102}, (lc_style){13, LC_GOLD, LC_LEFT},
                     "slow motion ×%.2f", clock_rate);
}

/* On an upright phone, what belongs between the clocks and the radar goes above them. */
static bool is_narrow(const lc_hud *hud)
{
    return hud->canvas->width < 840 && hud->canvas->height > hud->canvas->width;
}

static double middle_floor_of(const lc_hud *hud)
{
    return floor_of(hud) - (is_narrow(hud) ? 140 : 0);
}

static void draw_ship(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    const lc_game *game = &hud->play->briefing.game;
    const lc_state *eye = &hud->camera->eye;
    int32_t whole = hud->play->scene.own.health;
    lc_point foot = {canvas->width / 2, middle_floor_of(hud)};
    int pips = (int)lc_min(whole, 20);
    double share = (double)eye->health / whole;
    lc_ink ink = eye->flags & LC_SHIELDED ? LC_FRIEND : share < 0.35 ? LC_RED : LC_WHITE;
    for (int pip = 0; pip < pips; pip++)
        lc_draw_panel(canvas, (lc_point){foot.x - 110 + 222.0 * pip / pips, foot.y - 34},
                      222.0 / pips - 3, 8, lc_faded(ink, pip < share * pips - 1e-9 ? 0.9 : 0.18));
    if (hud->play->briefing.spectating)
        return;
    double pitch = lc_min(96, 400 / (double)game->weapon_count);
    for (size_t i = 0; i < game->weapon_count; i++) {
        char label[2 * LC_TEAM_SIZE];
        snprintf(label, sizeof label, "%s " LC_TYPED,
                 hud->weapon_keys[i] ? hud->weapon_keys[i] : "", game->weapons[i].name);
        lc_point at = {foot.x + pitch * ((double)i - ((double)game->weapon_count - 1) / 2),
                       foot.y - 4};
        lc_ink weapon_ink = i == hud->weapon ? LC_GOLD : lc_faded(LC_GREY, 0.8);
        lc_draw_fitted(canvas, at, (lc_style){15, weapon_ink, LC_CENTRE}, pitch - 4, label);
    }
}

static void draw_spokes(lc_canvas *canvas, lc_point centre, double turn, double from, double to,
                        lc_ink ink)
{
    for (int spoke = 0; spoke < 4; spoke++) {
        lc_point way = {cos(turn + spoke * M_PI_2), sin(turn + spoke * M_PI_2)};
        lc_draw_line(canvas, (lc_point){centre.x + from * way.x, centre.y + from * way.y},
                     (lc_point){centre.x + to * way.x, centre.y + to * way.y}, 1.7, ink);
    }
}

/* The crosshair opens with a shot, and closes as the gun reloads. Returns where it is. */
static lc_point draw_crosshair(const lc_hud *hud)
{
    lc_point centre = middle_of(hud);
    if (hud->camera->flat) {
        lc_point way = lc_way_to(hud->camera, lc_quat_nose(hud->camera->eye.orientation));
        lc_draw_line(hud->canvas, (lc_point){centre.x + 34 * way.x, centre.y + 34 * way.y},
                     (lc_point){centre.x + 300 * way.x, centre.y + 300 * way.y}, 1,
                     lc_faded(LC_WHITE, 0.2));
        centre = (lc_point){centre.x + 110 * way.x, centre.y + 110 * way.y};
    }
    double opening = 5 + 9 * hud->loading;
    draw_spokes(hud->canvas, centre, 0, opening, opening + 7,
                lc_faded(LC_WHITE, 0.9 - 0.45 * hud->loading));
    return centre;
}

static void draw_wound(const lc_hud *hud, const lc_signal *hit, double opacity)
{
    lc_point middle = middle_of(hud);
    lc_vec3 source = lc_apparent_position(&hud->camera->eye, hit->fired);
    lc_point way = lc_way_to(hud->camera, source);
    double bearing = atan2(way.y, way.x);
    for (int piece = -4; piece < 4; piece++) {
        double from = bearing + 0.1 * piece;
        lc_draw_line(hud->canvas,
                     (lc_point){middle.x + 130 * cos(from), middle.y + 130 * sin(from)},
                     (lc_point){middle.x + 130 * cos(from + 0.1), middle.y + 130 * sin(from + 0.1)},
                     9 - 1.8 * fabs(piece + 0.5), lc_faded(LC_RED, opacity));
    }
}

static void draw_death(const lc_hud *hud, const lc_signal *death)
{
    lc_canvas *canvas = hud->canvas;
    lc_point at = {canvas->width / 2, canvas->height * 0.3};
    lc_draw_panel(canvas, (lc_point){at.x - 280, at.y - 36}, 560, 98, LC_PANEL);
    if (!death) {
        lc_draw_text(canvas, at, (lc_style){22, LC_FOE, LC_CENTRE}, "Destroyed");
    } else {
        char text[LC_SENTENCE_SIZE];
        snprintf(text, sizeof text, "Destroyed by " LC_TYPED, death->shooter_name);
        lc_draw_fitted(canvas, at, (lc_style){22, LC_FOE, LC_CENTRE}, 540, text);
        snprintf(text, sizeof text,
                 "Its " LC_TYPED " fired %.2f s earlier, from %.2f light-seconds away.",
                 death->text, death->x.t - death->fired.t,
                 lc_vec3_length(lc_vec4_space(lc_vec4_sub(death->x, death->fired))));
        lc_draw_fitted(canvas, (lc_point){at.x, at.y + 25}, (lc_style){15, LC_WHITE, LC_CENTRE},
                       540, text);
    }
    lc_draw_text(canvas, (lc_point){at.x, at.y + 47}, (lc_style){13, LC_GREY, LC_CENTRE},
                 hud->camera->eye.flags & LC_ENDED ? "This ship's worldline has ended."
                                                   : "You are drifting to your rebirth.");
}

/* Nothing here shows before its light has come. */
static void draw_own_signals(const lc_hud *hud, lc_point crosshair)
{
    const lc_signal *death = NULL;
    const lc_signal *kill = NULL;
    LC_EACH (signal, hud->play->scene.signals) {
        double age = lc_wall_age(hud, signal);
        bool is_hit = signal->kind == LC_EVENT_HIT;
        bool is_death = signal->kind == LC_EVENT_DEATH;
        if (signal->shooter == LC_OWN_ID && (is_hit || is_death))
            draw_spokes(hud->canvas, crosshair, M_PI_4, 9, is_hit ? 17 : 26,
                        lc_faded(is_hit ? LC_GOLD : LC_RED, 2 - 5 * age));
        if (signal->body == LC_OWN_ID && is_hit && age < LC_WOUND_TIME)
            draw_wound(hud, signal, 1 - age / LC_WOUND_TIME);
        death = is_death && signal->body == LC_OWN_ID ? signal : death;
        kill = is_death && signal->shooter == LC_OWN_ID ? signal : kill;
    }
    if (kill)
        lc_draw_text(hud->canvas, (lc_point){hud->canvas->width / 2, hud->canvas->height * 0.66},
                     (lc_style){16, lc_faded(LC_GOLD, 2.5 - lc_wall_age(hud, kill)), LC_CENTRE},
                     "You destroyed " LC_TYPED ", %.1f s ago", kill->body_name,
                     hud->camera->eye.x.t - kill->x.t - lc_signal_age(kill, hud->camera->eye.x));
    if (hud->camera->eye.flags & LC_DEAD)
        draw_death(hud, death);
}

static void draw_lesson(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    const lc_lesson *lesson = &hud->play->briefing.game.lesson;
    bool measured = hud->camera->effects.measured;
    double value = lc_scene_readout(lesson, &hud->play->scene, measured);
    lc_point at = {canvas->width / 2, 36};
    lc_draw_panel(canvas, (lc_point){at.x - 290, 12}, 580, 96, LC_PANEL);
    lc_draw_fitted(canvas, at, (lc_style){15, LC_GREY, LC_CENTRE}, 560, lesson->label);
    lc_quantity quantity = lc_readout_quantity(lesson->readout);
    if (!isnan(value))
        lc_draw_text(canvas, (lc_point){at.x, 71}, (lc_style){30, LC_GOLD, LC_CENTRE}, "%s",
                     lc_format_quantity(hud->play->briefing.game.unit, quantity, value, 3).text);
    lc_draw_text(canvas, (lc_point){at.x, 96}, (lc_style){14, LC_WHITE, LC_CENTRE},
                 "speed %gc   ·   %s", lesson->speed,
                 measured ? "as measured in my frame" : "as seen");
}

static void draw_caption(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    double width = lc_min(canvas->width - (is_narrow(hud) ? 80 : 500), 700);
    lc_style style = {16, 0, LC_CENTRE};
    double height = lc_draw_paragraph(canvas, (lc_point){0}, style, width - 28, hud->caption) + 18;
    double top = middle_floor_of(hud) - (hud->play->briefing.spectating ? 14 : 48) - height;
    lc_draw_panel(canvas, (lc_point){(canvas->width - width) / 2 - 22, top}, width, height,
                  LC_PANEL);
    style.ink = LC_WHITE;
    lc_draw_paragraph(canvas, (lc_point){canvas->width / 2 - 22, top + 25}, style, width - 28,
                      hud->caption);
}

static void draw_words(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    lc_point chat = {MARGIN, floor_of(hud) - 150};
    lc_draw_notes(canvas, chat, 330, hud->play, hud->wall, hud->typing ? INFINITY : 12);
    if (hud->typing) {
        lc_draw_panel(canvas, (lc_point){chat.x - 8, chat.y - 8}, canvas->width - 2 * MARGIN + 16,
                      28, LC_PANEL);
        lc_draw_text(canvas, (lc_point){chat.x, chat.y + 11}, (lc_style){14, LC_WHITE, LC_LEFT},
                     "Say, at the speed of light: " LC_TYPED "_", hud->typing);
    }
    if (hud->caption)
        draw_caption(hud);
    if (hud->alert)
        lc_draw_text(canvas, (lc_point){canvas->width / 2, 142}, (lc_style){19, LC_GOLD, LC_CENTRE},
                     "%s", hud->alert);
    if (hud->shows_scores)
        lc_draw_table(canvas, (lc_point){canvas->width / 2 - 230, 84}, 460, canvas->height - 200,
                      hud->play, false);
}

void lc_hud_draw(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    lc_nearby near = lc_find_nearby(hud);
    lc_draw_targets(hud, &near);
    draw_clocks(hud);
    lc_point corner = {canvas->width - MARGIN - INSTRUMENT_SIDE,
                       floor_of(hud) + 10 - INSTRUMENT_SIDE};
    if (lc_play_rules(hud->play)->rides) {
        lc_draw_spacetime(hud, &near, corner, INSTRUMENT_SIDE);
        draw_lesson(hud);
    } else {
        double radius = INSTRUMENT_SIDE / 2;
        lc_draw_radar(hud, &near, (lc_point){corner.x + radius, corner.y + radius}, radius);
        corner.x -= INSTRUMENT_SIDE + 10;
        lc_draw_spacetime(hud, &near, corner, INSTRUMENT_SIDE);
        draw_own_signals(hud,
                         lc_is_alive(&hud->camera->eye) ? draw_crosshair(hud) : middle_of(hud));
        draw_ship(hud);
        lc_draw_objective(hud);
        lc_draw_feed(hud);
    }
    if (!hud->hides_words)
        draw_words(hud);
}
