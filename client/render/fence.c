#include "fence.h"

#include "drift.h"
#include "scalar.h"

enum {
    CUTS = 16
};

/* It shows from this far, or from a share of a small arena's radius. */
static const double REACH = 5;
static const double REACH_IN_RADII = 0.6;
static const double MESHES_IN_REACH = 7;

void lc_fence_draw(lc_fence *fence, lc_pass *pass)
{
    const lc_camera *camera = pass->camera;
    /* The edge means nothing to a scripted body. */
    if (camera->flat || !pass->play || pass->play->scene.own.kind == LC_KIND_SCRIPTED)
        return;
    double radius = pass->play->briefing.arena.radius;
    double reach = lc_min(REACH, REACH_IN_RADII * radius);
    lc_vantage vantage = lc_vantage_make(pass, (lc_vec4){0}, (lc_vec4){.t = 1});
    /* From outside, it shows the way back however far that is. */
    reach += lc_max(lc_vec3_length(vantage.eye) - radius, 0);
    if (radius != fence->radius) {
        fence->radius = radius;
        lc_solid ball = {.shape = LC_SOLID_BALL,
                         .size.x = 2 * radius,
                         .detail = lc_min(REACH, REACH_IN_RADII * radius) / MESHES_IN_REACH};
        lc_faces_of(&ball, CUTS, &fence->faces);
    }
    lc_dicer dicer = {&vantage, lc_vec3_scale(vantage.eye, -1), .pieces = &fence->sheet.pieces};
    LC_EACH (face, fence->faces) {
        lc_vec3 twice = lc_vec3_add(face->corners[0].point, face->corners[2].point);
        if (lc_distance_between(lc_vec3_scale(twice, 0.5), vantage.eye) <
            reach + 1.3 * radius / CUTS)
            lc_dice_face(&dicer, face);
    }
    if (!lc_sheet_finish(&fence->sheet))
        return;
    GLuint program = lc_pass_use(pass, LC_SHADER_FENCE);
    glUniform1f(glGetUniformLocation(program, "reach"), (float)reach);
    lc_sheet_draw(&fence->sheet, pass);
}

void lc_fence_free(lc_fence *fence)
{
    free(fence->faces.items);
    lc_sheet_free(&fence->sheet);
}
