#include "scenery.h"

#include "echoes.h"
#include "finishes.h"
#include "floats.h"
#include "lighting.h"
#include "scalar.h"
#include "sheet.h"

/* The smallest detail that is drawn in the pixels of a vantage. */
static const double GRAIN = 3.5;
static const size_t WORN = SIZE_MAX; /* in place of a solid's index */
static const double LIFT_STEP = 2.5e-4;
static const double DIAL_TURN = 60;
static const double CUT_WIDTH = 0.06; /* of the line where the plane cuts a mesh */

struct lc_scenery {
    uint64_t digest; /* of the layout that it follows */
    lc_arena arena;
    lc_surfaces *surfaces; /* NULL in an empty arena */
    lc_lighting lighting;
    lc_finishes finishes;
    unsigned finishes_used;
    lc_echoes echoes;
    lc_sheet walls;
    lc_sheet dials;
};

/* One solid's visit. */
typedef struct tailor {
    lc_scenery *scenery;
    const lc_solid *solid;
    lc_vec3 paint;
    lc_dicer dicer;
    bool is_worn;
} tailor;

lc_scenery *lc_scenery_create(void)
{
    return lc_allocate(1, sizeof(lc_scenery));
}

static void forget(lc_scenery *scenery)
{
    lc_surfaces_destroy(scenery->surfaces);
    lc_lighting_free(&scenery->lighting);
    scenery->surfaces = NULL;
    scenery->lighting = (lc_lighting){0};
}

void lc_scenery_follow(lc_scenery *scenery, lc_pass *pass, const lc_spectra *spectra)
{
    const lc_layout *layout = &pass->play->briefing.layout;
    const lc_arena *arena = &pass->play->briefing.arena;
    if (layout->digest != scenery->digest || arena->radius != scenery->arena.radius ||
        arena->dimensions != scenery->arena.dimensions)
        forget(scenery);
    scenery->digest = layout->digest;
    scenery->arena = *arena;
    if (!lc_pass_has_scenery(pass))
        return;
    if (!scenery->surfaces)
        scenery->surfaces = lc_surfaces_create(layout);
    if (!scenery->lighting.lamplight && !pass->camera->effects.plain)
        scenery->lighting = lc_lighting_make(pass, scenery->surfaces, spectra);
}

static double grain_in(void *context, lc_vec3 centre, double radius)
{
    const tailor *self = context;
    const lc_vantage *vantage = self->dicer.vantage;
    lc_vec3 ray = lc_vec3_add(self->dicer.centre, centre);
    if (lc_vantage_misses(vantage, ray, radius))
        return 0;
    return GRAIN / lc_vantage_scale(vantage, ray, radius);
}

static void dice(tailor *self, const lc_face *face, lc_vec3 paint)
{
    lc_finish finish = self->solid->finish;
    lc_coat *coat = &self->dicer.coat;
    coat->kelvin = (float)lc_shining_kelvin(self->solid);
    if (finish == LC_FINISH_WINDOWS && fabs(face->outward.z) > 0.9 &&
        !self->dicer.vantage->camera->flat) {
        finish = LC_FINISH_PANELS;
        coat->kelvin = 0;
    }
    lc_put_vector(coat->paint, paint);
    coat->finish = (float)finish;
    coat->edges[0] = face->edges[0];
    coat->edges[1] = face->edges[1];
    lc_scenery *scenery = self->scenery;
    scenery->finishes_used |= 1u << finish;
    self->dicer.pieces = face->is_dial ? &scenery->dials.pieces : &scenery->walls.pieces;
    lc_dice_face(&self->dicer, face);
}

static lc_face turned_over(lc_face face)
{
    face.outward = lc_vec3_scale(face.outward, -1);
    for (int i = 0; i < face.count; i++)
        lc_put_vector(face.corners[i].normal, face.outward);
    return face;
}

/* In two dimensions a mesh is where the plane cuts it. That is a bright line, over what is below.
 */
static void dice_cut(tailor *self, const lc_face *face, lc_vec3 paint)
{
    lc_vec3 ends[2];
    size_t count = 0;
    double level = -self->dicer.centre.z;
    for (size_t i = 0; i < 3; i++) {
        lc_vec3 a = face->corners[i].point;
        lc_vec3 b = face->corners[(i + 1) % 3].point;
        if ((a.z > level) != (b.z > level) && count < 2)
            ends[count++] =
                lc_vec3_add(a, lc_vec3_scale(lc_vec3_sub(b, a), (level - a.z) / (b.z - a.z)));
    }
    if (count < 2) {
        if (face->corners[0].point.z <= level)
            dice(self, face, lc_vec3_scale(paint, 0.5));
        return;
    }
    lc_vec3 along = lc_vec3_scale(lc_vec3_unit(lc_vec3_sub(ends[1], ends[0])), CUT_WIDTH / 2);
    lc_face line = {.count = 4, .outward.z = 1, .edges = {1, 1}};
    for (size_t i = 0; i < 4; i++) {
        double out = i < 2 ? -1 : 1;
        double side = i == 1 || i == 2 ? 1 : -1;
        line.corners[i] = (lc_corner){{ends[i / 2].x + out * along.x - side * along.y,
                                       ends[i / 2].y + out * along.y + side * along.x,
                                       lc_solid_bound(self->solid)},
                                      {0, 0, 1},
                                      {0.3f, 0.3f},
                                      {0.99f, 0}};
    }
    dice(self, &line, paint);
}

static void take_face(void *context, const lc_face *face, uint32_t tint)
{
    tailor *self = context;
    bool flat = self->dicer.vantage->camera->flat;
    bool is_mesh = self->solid->shape == LC_SOLID_MESH;
    lc_vec3 ray = lc_vec3_add(self->dicer.centre, face->corners[0].point);
    double facing = flat ? face->outward.z - 1e-6 : -lc_vec3_dot(face->outward, ray);
    /* A rock's faces are not quite flat, so the test leaves a margin. */
    if (self->solid->shape == LC_SOLID_BALL)
        facing += 0.15 * (flat ? 1 : lc_vec3_length(ray));
    if (facing <= 0 && !is_mesh)
        return;
    lc_face other;
    if (facing < 0) {
        other = turned_over(*face);
        face = &other;
    }
    lc_vec3 paint = lc_tinted(self->paint, tint);
    if (flat && is_mesh && !self->is_worn)
        dice_cut(self, face, paint);
    else
        dice(self, face, paint);
}

/* Girders that cross lie along different axes, and what shines is meant to be seen. */
static double lift_of(const lc_solid *solid, size_t index)
{
    lc_vec3 sides = lc_solid_sides(solid);
    lc_vec3 longest = sides.x >= lc_max(sides.y, sides.z) ? (lc_vec3){1, 0, 0}
                      : sides.y >= sides.z                ? (lc_vec3){0, 1, 0}
                                                          : (lc_vec3){0, 0, 1};
    longest = lc_quat_rotate(solid->orientation, longest);
    size_t axis = fabs(longest.z) > 0.6 ? 2 : fabs(longest.y) > 0.6;
    return LIFT_STEP * (double)(3 * axis + index % 3 + (solid->finish >= LC_FINISH_LAMP ? 10 : 0));
}

/* The reference time at the end of a ray, in the event that is shown. */
static double time_at(const lc_camera *camera, lc_vec3 ray)
{
    lc_vec4 u = camera->lens.u;
    return camera->eye.x.t + (camera->effects.measured ? lc_vec3_dot(lc_vec4_space(u), ray) / u.t
                                                       : -lc_vec3_length(ray));
}

static void add(lc_scenery *scenery, const lc_pass *pass, const lc_solid *solid, size_t index,
                lc_dicer dicer)
{
    double turns = time_at(pass->camera, dicer.centre) / DIAL_TURN;
    dicer.coat.time = (float)(DIAL_TURN * (turns - floor(turns)));
    tailor self = {scenery, solid, lc_linear_colour(solid->colour), dicer, index == WORN};
    lc_surfaces_visit(scenery->surfaces, solid, index,
                      &(lc_visitor){grain_in, .shuns_slivers = pass->quality < LC_QUALITY_HIGH,
                                    .take = take_face, .context = &self});
}

/* From above, a later solid lies over an earlier one. */
void lc_scenery_add_solids(lc_scenery *scenery, const lc_pass *pass)
{
    if (!scenery->surfaces)
        return;
    const lc_layout *layout = &pass->play->briefing.layout;
    lc_vantage vantage = lc_vantage_make(pass, (lc_vec4){0}, (lc_vec4){.t = 1});
    scenery->echoes = lc_echoes_find(pass, &vantage);
    double layer = 0.8 / lc_max((double)layout->solids.count, 1);
    for (size_t i = 0; i < layout->solids.count; i++) {
        const lc_solid *solid = &layout->solids.items[i];
        lc_vec3 ray = lc_vec3_sub(solid->position, vantage.eye);
        double bound = lc_solid_bound(solid);
        if (lc_vantage_misses(&vantage, ray, bound))
            continue;
        double lift = pass->camera->flat ? 0.95 - layer * ((double)i + 0.5) : lift_of(solid, i);
        add(scenery, pass, solid, i, (lc_dicer){&vantage, ray, lift, .rise = 0.5 * layer / bound});
    }
}

void lc_scenery_add_worn(lc_scenery *scenery, const lc_pass *pass, const lc_look *look,
                         const lc_state *seen)
{
    if (look->shell >= pass->play->briefing.layout.shells.count)
        return;
    double pulse = lc_blink(look, seen->tau);
    lc_solid mesh = {.shape = LC_SOLID_MESH,
                     .finish = LC_FINISH_PLAIN,
                     .colour = pulse < 1 ? (look->colour >> 2 & 0x3f3f3f) : look->colour,
                     .shell = look->shell,
                     .size = {look->size, look->size, look->size},
                     .orientation = seen->orientation,
                     .temperature = pulse < 1 ? 0 : look->temperature,
                     .detail = look->size / 4};
    lc_vantage vantage = lc_vantage_make(pass, seen->x, seen->u);
    add(scenery, pass, &mesh, WORN,
        (lc_dicer){&vantage, lc_vec3_scale(vantage.eye, -1), pass->camera->flat ? 0.07 : 0,
                   .rise = 0.05 / lc_solid_bound(&mesh)});
}

void lc_scenery_light(const lc_scenery *scenery, const lc_pass *pass, GLuint program)
{
    if (!lc_pass_has_scenery(pass) || pass->camera->effects.plain)
        return;
    lc_lighting_use(&scenery->lighting, pass, program);
    lc_echoes_use(&scenery->echoes, pass, program);
}

static void draw_sheet(lc_scenery *scenery, lc_pass *pass, lc_sheet *sheet, lc_shader shader)
{
    if (!lc_sheet_finish(sheet))
        return;
    lc_scenery_light(scenery, pass, lc_pass_use(pass, shader));
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_FINISHES);
    lc_finishes_bind(&scenery->finishes, pass->camera->effects.plain ? 0 : scenery->finishes_used);
    glActiveTexture(GL_TEXTURE0 + LC_UNIT_PICTURE);
    lc_sheet_draw(sheet, pass);
}

void lc_scenery_draw(lc_scenery *scenery, lc_pass *pass)
{
    draw_sheet(scenery, pass, &scenery->walls, LC_SHADER_SOLID);
    draw_sheet(scenery, pass, &scenery->dials, LC_SHADER_DIAL);
}

void lc_scenery_destroy(lc_scenery *scenery)
{
    forget(scenery);
    lc_finishes_free(&scenery->finishes);
    lc_sheet_free(&scenery->walls);
    lc_sheet_free(&scenery->dials);
    free(scenery);
}
