#include "blackboard_parts.h"

#include "scalar.h"

static const double PICTURE_SHARE = 0.56;
static const double GAUGES_HEIGHT = 140;
static const double MARGIN = 44; /* around the bodies of a flat picture, for their names */

lc_blackboard lc_lay_out_blackboard(lc_rect room)
{
    bool is_upright = lc_rect_height(room) > lc_rect_width(room);
    lc_rect main = room;
    lc_rect side = room;
    if (is_upright)
        main.bottom = side.top = room.top + PICTURE_SHARE * lc_rect_height(room);
    else
        main.right = side.left = room.left + PICTURE_SHARE * lc_rect_width(room);
    double seam = main.bottom - GAUGES_HEIGHT;
    return (lc_blackboard){.picture = {main.left, main.top, main.right, seam},
                           .gauges = {main.left, seam, main.right, main.bottom},
                           .side = side};
}

/* The points for each unit of length, and where the eye goes, so that the framing fits. */
static double frame_flat_picture(lc_rect picture, const lc_study *study, lc_point *eye)
{
    lc_rect room = lc_rect_grown(picture, -MARGIN / 2);
    room.top += LC_HEADING_HEIGHT + MARGIN / 4;
    room.bottom -= LC_RULER_HEIGHT + MARGIN / 4;
    lc_extent extent = study->framing.picture;
    lc_vec3 size = lc_vec3_sub(extent.high, extent.low);
    lc_vec3 centre = lc_vec3_scale(lc_vec3_add(extent.high, extent.low), 0.5);
    double zoom = lc_min(lc_max(lc_rect_width(room) - MARGIN, 1) / size.x,
                         lc_max(lc_rect_height(room), 1) / size.y);
    lc_point middle = lc_rect_middle(room);
    *eye = (lc_point){middle.x - zoom * centre.x, middle.y + zoom * centre.y};
    return zoom;
}

lc_camera lc_blackboard_camera(const lc_blackboard *board, const lc_canvas *canvas,
                               const lc_study *study, lc_quat orientation, double fov,
                               lc_effects effects)
{
    const lc_play *play = &study->replay->play;
    lc_rect picture = board->picture;
    bool flat = play->briefing.arena.dimensions == 2;
    lc_point eye = lc_rect_middle(picture);
    double zoom = flat ? frame_flat_picture(picture, study, &eye) : 0;
    /* A camera has its eye in the middle, so some of what it draws may be covered up. */
    double across = ceil(lc_max(eye.x - picture.left, picture.right - eye.x) * canvas->scale + 1);
    double down = ceil(lc_max(eye.y - picture.top, picture.bottom - eye.y) * canvas->scale + 1);
    effects.measured = study->measured;
    effects.grid = effects.grid && !flat;
    lc_camera camera = lc_camera_make(&play->scene.eye, orientation, flat, fov, effects,
                                      (int)lc_max(2 * across, 1), (int)lc_max(2 * down, 1));
    camera.corner =
        (lc_pixel){round(eye.x * canvas->scale) - across, round(eye.y * canvas->scale) - down};
    if (flat)
        camera.focal = zoom * canvas->scale;
    return camera;
}

void lc_draw_blackboard(const lc_blackboard *board, lc_canvas *canvas, const lc_study *study,
                        const lc_camera *camera)
{
    lc_rect all = {-2, -2, canvas->width + 2, canvas->height + 2};
    lc_rect picture = board->picture;
    lc_fill_rect(canvas, (lc_rect){all.left, all.top, all.right, picture.top}, LC_SLATE);
    lc_fill_rect(canvas, (lc_rect){picture.right, all.top, all.right, all.bottom}, LC_SLATE);
    lc_fill_rect(canvas, (lc_rect){all.left, picture.bottom, all.right, all.bottom}, LC_SLATE);
    lc_draw_overlay(canvas, picture, study, camera);
    lc_draw_gauges(canvas, board->gauges, study);
}
