/* The radar: true bearings and distances in the reference frame, from above and behind the ship.
 * A distance is also the age of the light that has crossed it. */
#include "parts.h"

#include "scalar.h"

enum {
    RINGS = 3,
    RING_PIECES = 40,
    DATED_LIMIT = 3 /* foes whose sightings have their ages written */
};

/* Distances go as their square roots, so the rings are at 1, 4 and 9 ninths of the range. */
static const double RANGE = 9;
static const double LONG_RANGE = 18; /* in an arena whose radius is over RANGE */
/* In points. A smaller dial has no room for words on its inner rings. */
static const double ROOMY_RADIUS = 60;

typedef struct radar {
    const lc_hud *hud;
    lc_point centre;
    double range;
    double across; /* points from the middle to the rim: sideways, forwards and upwards */
    double along;
    double upright;
    lc_labels labels;
} radar;

typedef struct blip {
    lc_point foot; /* in the ship's own plane */
    lc_point head;
    double opacity;
} blip;

static blip blip_at(const radar *dial, lc_vec3 position)
{
    const lc_camera *camera = dial->hud->camera;
    lc_vec3 offset = lc_camera_turn(camera, lc_vec3_sub(position, lc_vec4_space(camera->eye.x)));
    double share = lc_vec3_length(offset) / dial->range;
    lc_vec3 place = lc_vec3_scale(lc_vec3_unit(offset), sqrt(lc_min(share, 1)));
    lc_point foot = {dial->centre.x + dial->across * place.x,
                     dial->centre.y - dial->along * (camera->flat ? place.y : place.z)};
    return (blip){foot, {foot.x, foot.y - dial->upright * place.y}, share > 1 ? 0.5 : 1};
}

/* The stalk of what is below the ship is fainter, as if the disc were in the way. */
static void draw_stalk(const radar *dial, blip mark, lc_ink ink)
{
    lc_canvas *canvas = dial->hud->canvas;
    ink = lc_faded(ink, mark.opacity * (mark.head.y > mark.foot.y ? 0.4 : 0.8));
    if (fabs(mark.head.y - mark.foot.y) < 3)
        return;
    lc_draw_line(canvas, mark.foot, mark.head, 1.3, ink);
    lc_draw_line(canvas, (lc_point){mark.foot.x - 2.5, mark.foot.y},
                 (lc_point){mark.foot.x + 2.5, mark.foot.y}, 1.3, ink);
}

static const char *time_symbol(const radar *dial)
{
    return lc_unit_symbol(dial->hud->play->briefing.game.unit, LC_TIME);
}

/* On the first side of its blip that has room, if any has. */
static void write_age(radar *dial, lc_point at, double age, lc_ink ink)
{
    static const lc_point sides[] = {{23, 4}, {-23, 4}, {0, -8}, {0, 19}};
    for (size_t i = 0; i < LC_COUNT(sides); i++) {
        lc_point foot = {at.x + sides[i].x, at.y + sides[i].y};
        if (fabs(foot.x - dial->centre.x) < dial->across - 10 &&
            lc_labels_claim(&dial->labels, foot, 32, 11)) {
            lc_draw_text(dial->hud->canvas, foot, (lc_style){12, ink, LC_CENTRE}, "%.*f %s",
                         age < 9.95, age, time_symbol(dial));
            return;
        }
    }
}

/* Its thin line runs to where it is by now, if it has coasted. */
static void draw_ship(radar *dial, const lc_entity *entity, bool is_focus, bool is_dated)
{
    lc_canvas *canvas = dial->hud->canvas;
    double age = lc_distance_to(dial->hud, entity);
    lc_vec4 now = lc_vec4_add(entity->x, lc_vec4_scale(entity->u, age / entity->u.t));
    blip mark = blip_at(dial, lc_vec4_space(entity->x));
    lc_ink ink = lc_side_ink(entity);
    draw_stalk(dial, mark, ink);
    if (is_dated) {
        lc_point guess = blip_at(dial, lc_vec4_space(now)).head;
        lc_draw_line(canvas, mark.head, guess, 0.8, lc_faded(LC_WHITE, 0.45));
        lc_draw_circle(canvas, guess, 1.3, 0, lc_faded(LC_WHITE, 0.8));
        write_age(dial, mark.head, age, LC_WHITE);
    }
    lc_draw_side_mark(canvas, entity, mark.head, is_focus ? 5.2 : 4, 0, mark.opacity);
}

static void draw_lost_contacts(radar *dial)
{
    const lc_contacts *contacts = dial->hud->contacts;
    double t = dial->hud->camera->eye.x.t;
    for (size_t i = 0; contacts && i < contacts->count; i++) {
        const lc_last_seen *contact = &contacts->items[i];
        if (!contact->is_lost)
            continue;
        blip mark = blip_at(dial, lc_vec4_space(contact->x));
        lc_ink ink = lc_faded(LC_FOE, lc_mix(1, 0.3, (t - contact->seen_at) / LC_CONTACT_MEMORY));
        draw_stalk(dial, mark, lc_faded(ink, 0.5));
        lc_draw_diamond(dial->hud->canvas, mark.head, 5.5, 1.3, ink);
        write_age(dial, mark.head, t - contact->x.t, ink);
    }
}

static void draw_waypoints(radar *dial, const lc_waypoints *waypoints, bool urgent)
{
    for (size_t i = 0; i < waypoints->count; i++) {
        const lc_waypoint *waypoint = &waypoints->items[i];
        blip mark = blip_at(dial, waypoint->position);
        if (waypoint->is_urgent != urgent || (!urgent && waypoint->label && mark.opacity < 1))
            continue;
        lc_ink ink = lc_faded(waypoint->ink, urgent ? 1 : 0.8 * mark.opacity);
        draw_stalk(dial, mark, lc_faded(ink, urgent ? 1 : 0.5));
        lc_draw_badge(dial->hud->canvas, mark.head, urgent ? 17 : 13, waypoint->symbol, ink);
    }
}

static void draw_rings(radar *dial)
{
    lc_canvas *canvas = dial->hud->canvas;
    const double step = 2 * M_PI / RING_PIECES;
    for (int ring = 1; ring <= RINGS; ring++) {
        lc_point half = {dial->across * ring / RINGS, dial->along * ring / RINGS};
        lc_point from = {dial->centre.x + half.x, dial->centre.y};
        for (int piece = 1; piece <= RING_PIECES; piece++) {
            lc_point to = {dial->centre.x + half.x * cos(piece * step),
                           dial->centre.y + half.y * sin(piece * step)};
            lc_draw_line(canvas, from, to, 1, lc_faded(LC_GREY, ring == RINGS ? 0.55 : 0.25));
            from = to;
        }
        lc_point foot = {dial->centre.x, dial->centre.y + half.y + 3};
        if ((ring == RINGS || dial->along > ROOMY_RADIUS) &&
            lc_labels_claim(&dial->labels, foot, 22, 8))
            lc_draw_text(canvas, foot, (lc_style){9, lc_faded(LC_GREY, 0.75), LC_CENTRE}, "%.0f %s",
                         dial->range * ring * ring / (RINGS * RINGS), time_symbol(dial));
    }
}

/* The ship, and in three dimensions the wedge that is on the screen. */
static void draw_own_ship(const radar *dial)
{
    const lc_camera *camera = dial->hud->camera;
    lc_canvas *canvas = dial->hud->canvas;
    lc_point centre = dial->centre;
    lc_point way = {0, -1};
    if (camera->flat)
        way = lc_way_to(camera, lc_quat_nose(camera->eye.orientation));
    double half_view = atan(camera->width / 2 / camera->focal);
    for (int side = -1; !camera->flat && side <= 1; side += 2)
        lc_draw_line(canvas, centre,
                     (lc_point){centre.x + side * dial->across * sin(half_view),
                                centre.y - dial->along * cos(half_view)},
                     1, lc_faded(LC_GREY, 0.25));
    lc_draw_arrow(canvas, (lc_point){centre.x + 3 * way.x, centre.y + 3 * way.y}, way, 7, LC_WHITE);
}

static bool has_blip(const lc_entity *entity)
{
    return entity->hostile || entity->friendly || entity->id == LC_GHOST_ID;
}

static void keep_clear(radar *dial, lc_vec3 position)
{
    lc_point at = blip_at(dial, position).head;
    lc_labels_reserve(&dial->labels, (lc_box){{at.x - 5, at.y - 5}, 10, 10});
}

/* No number may cover a blip. */
static void reserve_blips(radar *dial, const lc_nearby *near, const lc_waypoints *waypoints)
{
    keep_clear(dial, lc_vec4_space(dial->hud->camera->eye.x));
    for (size_t i = 0; i < near->count; i++) {
        if (has_blip(near->entities[i]))
            keep_clear(dial, lc_vec4_space(near->entities[i]->x));
    }
    for (size_t i = 0; i < waypoints->count; i++)
        keep_clear(dial, waypoints->items[i].position);
}

void lc_draw_radar(const lc_hud *hud, const lc_nearby *near, const lc_waypoints *waypoints,
                   lc_box box)
{
    bool flat = hud->camera->flat;
    double tall = box.height / 2 - 8;
    radar dial = {
        .hud = hud,
        .centre = {box.corner.x + box.width / 2, box.corner.y + box.height / 2},
        .range = hud->play->briefing.arena.radius > RANGE ? LONG_RANGE : RANGE,
        .across = box.width / 2 - 8,
        .along = flat ? tall : 0.76 * tall,
        .upright = flat ? 0 : 0.65 * tall,
    };
    lc_draw_panel(hud->canvas, box.corner, box.width, box.height, LC_PANEL);
    reserve_blips(&dial, near, waypoints);
    draw_rings(&dial);
    draw_own_ship(&dial);
    draw_waypoints(&dial, waypoints, false);
    int dated = 0;
    for (size_t i = 0; i < near->count; i++) {
        const lc_entity *entity = near->entities[i];
        bool is_focus = entity == near->focus;
        if (has_blip(entity))
            draw_ship(&dial, entity, is_focus,
                      is_focus || (entity->hostile && dated++ < DATED_LIMIT));
    }
    draw_lost_contacts(&dial);
    draw_waypoints(&dial, waypoints, true);
}
