#include "parts.h"

#include "measured.h"
#include "readout.h"
#include "scalar.h"

#include <stdio.h>

static const double MARGIN = 18;
static const double DIAGRAM_SIDE = 116;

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

static void draw_clocks(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    const lc_state *eye = &hud->camera->eye;
    double y = floor_of(hud);
    char speed[32];
    lc_speed_text(speed, eye->u);
    lc_draw_panel(canvas, (lc_point){MARGIN - 8, y - 92}, 206, 102, LC_PANEL);
    lc_draw_fitted(canvas, (lc_point){MARGIN, y - 62}, (lc_style){26, LC_WHITE, LC_LEFT}, 195,
                   speed);
    const char *const labels[] = {"γ", "τ  your clock", "t  world time"};
    const double values[] = {eye->u.t, eye->tau, eye->x.t};
    for (int row = 0; row < 3; row++) {
        lc_point at = {MARGIN, y - 38 + 19 * row};
        lc_draw_text(canvas, at, (lc_style){13, LC_GREY, LC_LEFT}, "%s", labels[row]);
        lc_draw_text(canvas, (lc_point){at.x + 188, at.y}, (lc_style){15, LC_WHITE, LC_RIGHT}, "%s",
                     lc_format_quantity(hud->play->briefing.game.unit, row ? LC_TIME : LC_PLAIN,
                                        values[row], row ? 1 : 2)
                         .text);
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

static const lc_signal *own_death(const lc_scene *scene)
{
    const lc_signal *death = NULL;
    LC_EACH (signal, scene->signals)
        death = signal->kind == LC_EVENT_DEATH && signal->body == LC_OWN_ID ? signal : death;
    return death;
}

static void draw_death(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    const lc_signal *death = own_death(&hud->play->scene);
    lc_point at = {canvas->width / 2, canvas->height * 0.36};
    char text[LC_SENTENCE_SIZE] = "Destroyed";
    if (death)
        snprintf(text, sizeof text, "Destroyed by " LC_TYPED, death->shooter_name);
    lc_draw_panel(canvas, (lc_point){at.x - 280, at.y - 36}, 560, 98, LC_PANEL);
    lc_draw_fitted(canvas, at, (lc_style){22, LC_FOE, LC_CENTRE}, 540, text);
    if (death) {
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
    lc_quantity_text control = lc_format_quantity(
        hud->play->briefing.game.unit, lesson->acceleration > 0 ? LC_ACCELERATION : LC_SPEED,
        lc_lesson_setting(lesson), 3);
    lc_draw_text(canvas, (lc_point){at.x, 96}, (lc_style){14, LC_WHITE, LC_CENTRE},
                 "%s %s   ·   %s", lc_lesson_control(lesson), control.text,
                 measured ? "as measured: a guess from sightings" : "as seen");
}

/* Between the clocks and the radar, over the ship's panel. */
static lc_box caption_box(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    double width = lc_min(canvas->width - (is_narrow(hud) ? 80 : 510), 700);
    double height = lc_draw_paragraph(canvas, (lc_point){0}, (lc_style){16, 0, LC_CENTRE},
                                      width - 28, hud->caption) +
                    18;
    double top = middle_floor_of(hud) - (hud->play->briefing.spectating ? 24 : 54) - height;
    return (lc_box){{(canvas->width - width) / 2 - (is_narrow(hud) ? 0 : 32), top}, width, height};
}

static void draw_caption(const lc_hud *hud)
{
    lc_box box = caption_box(hud);
    lc_draw_panel(hud->canvas, box.corner, box.width, box.height, LC_PANEL);
    lc_draw_paragraph(hud->canvas, (lc_point){box.corner.x + box.width / 2, box.corner.y + 25},
                      (lc_style){16, LC_WHITE, LC_CENTRE}, box.width - 28, hud->caption);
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
}

static lc_box radar_box(const lc_hud *hud)
{
    double height = hud->is_compact || is_narrow(hud) ? 118 : 190;
    double width = hud->camera->flat ? height : 264;
    return (lc_box){
        {hud->canvas->width - MARGIN + 8 - width, floor_of(hud) + 10 - height}, width, height};
}

/* The room of the clocks, the ship's panel and the caption. */
static lc_labels reserve_the_foot(const lc_hud *hud)
{
    lc_labels labels = {0};
    lc_labels_reserve(&labels, (lc_box){{0, floor_of(hud) - 92}, MARGIN + 200, 110});
    lc_labels_reserve(&labels,
                      (lc_box){{hud->canvas->width / 2 - 190, middle_floor_of(hud) - 48}, 380, 66});
    if (hud->caption && !hud->hides_words)
        lc_labels_reserve(&labels, caption_box(hud));
    return labels;
}

static void draw_match(const lc_hud *hud, const lc_nearby *near, lc_labels *labels)
{
    lc_canvas *canvas = hud->canvas;
    lc_waypoints waypoints;
    lc_find_waypoints(hud->play, hud->seeks_weapon, &waypoints);
    lc_box radar = radar_box(hud);
    lc_point diagram = {radar.corner.x + radar.width - DIAGRAM_SIDE,
                        radar.corner.y - DIAGRAM_SIDE - 8};
    double top = lc_draw_errand(hud, lc_draw_objective(hud));
    lc_labels_reserve(labels, (lc_box){{canvas->width / 2 - 210, 0}, 420, top});
    lc_labels_reserve(labels, radar);
    if (!hud->is_compact)
        lc_labels_reserve(labels, (lc_box){diagram, DIAGRAM_SIDE, DIAGRAM_SIDE});
    lc_draw_feed(hud, labels);

    lc_draw_sights(hud, near, labels);
    lc_draw_mines(hud, near, labels);
    lc_draw_ships(hud, near, labels);
    lc_draw_waypoints(hud, &waypoints, labels);

    lc_draw_radar(hud, near, &waypoints, radar);
    if (!hud->is_compact)
        lc_draw_spacetime(hud, near, diagram, DIAGRAM_SIDE);
    lc_draw_ship_panel(hud, (lc_point){canvas->width / 2, middle_floor_of(hud)});
    if (hud->camera->eye.flags & LC_DEAD)
        draw_death(hud);
}

void lc_hud_draw(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    lc_nearby near = lc_find_nearby(hud);
    lc_labels labels = reserve_the_foot(hud);
    lc_point alert = {canvas->width / 2, 142};
    if (hud->alert)
        lc_labels_reserve(&labels, (lc_box){{alert.x - 200, alert.y - 20}, 400, 28});
    lc_draw_velocity(hud);
    if (lc_play_rules(hud->play)->rides) {
        lc_point corner = {canvas->width - MARGIN - DIAGRAM_SIDE,
                           floor_of(hud) + 10 - DIAGRAM_SIDE};
        lc_draw_ships(hud, &near, &labels);
        lc_draw_spacetime(hud, &near, corner, DIAGRAM_SIDE);
        draw_lesson(hud);
    } else {
        draw_match(hud, &near, &labels);
    }
    draw_clocks(hud);
    if (!hud->hides_words)
        draw_words(hud);
    if (hud->alert)
        lc_draw_tag(canvas, alert, (lc_style){19, LC_GOLD, LC_CENTRE}, hud->alert);
    if (hud->shows_scores)
        lc_draw_table(canvas, (lc_point){canvas->width / 2 - 230, lc_min(128, canvas->height / 5)},
                      460, canvas->height - 240, hud->play, false);
}
