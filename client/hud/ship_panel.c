/* The ship's health, its boost's store and its weapons. */
#include "parts.h"

#include "scalar.h"

#include <stdio.h>

static const double BAR_WIDTH = 220;
static const double WEAPONS_WIDTH = 380;

static void draw_health(const lc_hud *hud, lc_point corner)
{
    const lc_state *eye = &hud->camera->eye;
    int32_t whole = hud->play->scene.own.health;
    double share = (double)eye->health / whole;
    lc_ink ink = eye->flags & LC_SHIELDED ? LC_FRIEND : share < LC_LOW_HEALTH ? LC_RED : LC_WHITE;
    int pips = (int)lc_min(whole, 20);
    double pitch = (BAR_WIDTH + 3) / pips;
    for (int pip = 0; pip < pips; pip++)
        lc_draw_panel(hud->canvas, (lc_point){corner.x + pitch * pip, corner.y}, pitch - 3, 8,
                      lc_faded(ink, pip < share * pips - 1e-9 ? 0.9 : 0.18));
    lc_draw_text(hud->canvas, (lc_point){corner.x - 7, corner.y + 8},
                 (lc_style){11, LC_GREY, LC_RIGHT}, "hull");
}

static void draw_store(const lc_hud *hud, lc_point corner)
{
    const lc_fittings *fittings = &hud->play->briefing.game.fittings;
    const lc_kit *kit = &hud->play->scene.kit;
    lc_ink ink = kit->engine == LC_ENGINE_BOOSTING ? LC_GOLD
                 : kit->engine == LC_ENGINE_SPENT  ? LC_RED
                                                   : LC_FRIEND;
    lc_draw_gauge(hud->canvas, (lc_box){corner, BAR_WIDTH, 5},
                  lc_kit_store(kit, fittings, hud->camera->eye.tau) / fittings->boost_store, ink);
    lc_draw_text(hud->canvas, (lc_point){corner.x - 7, corner.y + 6},
                 (lc_style){11, LC_GREY, LC_RIGHT}, "boost");
    if (kit->engine == LC_ENGINE_SPENT)
        lc_draw_text(hud->canvas, (lc_point){corner.x + BAR_WIDTH + 7, corner.y + 6},
                     (lc_style){11, LC_RED, LC_LEFT}, "let go");
}

/* Only its name is ever cut short, to `room`. With no opacity it only measures. */
static double draw_weapon(const lc_hud *hud, size_t weapon, lc_point at, double room,
                          double opacity)
{
    lc_canvas *canvas = hud->canvas;
    const lc_gun *gun = &hud->play->briefing.game.weapons[weapon];
    int32_t rounds = hud->play->scene.kit.rounds[weapon];
    bool is_held = gun->rounds == 0 || rounds > 0;
    lc_ink ink = weapon == hud->weapon ? LC_GOLD : lc_faded(LC_WHITE, is_held ? 0.85 : 0.3);
    lc_style style = {14, lc_faded(ink, opacity), LC_LEFT};
    double start = at.x;
    if (hud->weapon_keys[weapon])
        at.x += lc_draw_text(canvas, at, (lc_style){11, lc_faded(style.ink, 0.8), LC_LEFT}, "%s ",
                             hud->weapon_keys[weapon]);
    at.x += lc_draw_fitted(canvas, at, style, room, gun->name);
    if (gun->rounds > 0 && is_held)
        at.x += lc_draw_text(canvas, at, style, " ×%d", (int)rounds);
    if (weapon == hud->weapon)
        lc_draw_line(canvas, (lc_point){start, at.y + 5}, (lc_point){at.x, at.y + 5}, 1.5,
                     style.ink);
    return at.x - start;
}

static double draw_weapon_row(const lc_hud *hud, lc_point at, double room, double opacity)
{
    const double gap = 16;
    double start = at.x;
    for (size_t i = 0; i < hud->play->briefing.game.weapon_count; i++)
        at.x += gap + draw_weapon(hud, i, at, room, opacity);
    return at.x - gap - start;
}

void lc_draw_ship_panel(const lc_hud *hud, lc_point foot)
{
    const lc_briefing *briefing = &hud->play->briefing;
    bool has_weapons = !briefing->spectating && lc_is_armed(&briefing->game);
    bool has_store = !briefing->spectating && briefing->game.fittings.boost_store > 0;
    bool has_health = hud->play->scene.own.health > 0;
    double most = hud->canvas->height > hud->canvas->width ? BAR_WIDTH + 40 : WEAPONS_WIDTH;
    double room = 120;
    double width;
    while ((width = draw_weapon_row(hud, foot, room, 0)) > most && room > 20)
        room *= 0.85;
    double height = 14 * has_health + 13 * has_store + 21 * has_weapons;
    double whole = lc_max(has_weapons ? width + 16 : 0, BAR_WIDTH + 92);
    lc_point corner = {foot.x - BAR_WIDTH / 2, foot.y + 7 - height};
    if (height > 0)
        lc_draw_panel(hud->canvas, (lc_point){foot.x - whole / 2, corner.y - 6}, whole, height + 9,
                      LC_PANEL);
    if (has_health)
        draw_health(hud, corner);
    if (has_store)
        draw_store(hud, (lc_point){corner.x, corner.y + 14 * has_health + 1});
    if (has_weapons)
        draw_weapon_row(hud, (lc_point){foot.x - width / 2, foot.y}, room, 1);
}
