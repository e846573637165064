#include "glows.h"

#include "buffers.h"
#include "faces.h"
#include "floats.h"
#include "scalar.h"

enum {
    EXPLOSION_LIMIT = 48,
    DEATH_SPARKS = 36,
    DEATH_PUFFS = 9,
    HIT_SPARKS = 8
};

/* A shot is drawn as the train of those that might have left within this time. */
static const double SHOT_TRAIL = 0.3;
static const double NEAREST_GLOW = 0.03;
/* A ball of light is drawn this much nearer, or a wall that it touches would cut it in half. */
static const double WALL_CLEARANCE = 0.15;
static const uint32_t MUON = 0xf04ad2;
static const uint32_t FLAME = 0xff9a50;

typedef struct lc_glow_vertex {
    float spot_and_size[4];
    float shape[3];
    float paint_and_kelvin[4];
    float factor_and_power[2];
} lc_glow_vertex;

struct lc_glows {
    lc_buffer buffer;
    LC_ARRAY(lc_glow_vertex) points;
    LC_ARRAY(lc_glow_vertex) streaks;
};

typedef struct ink {
    lc_vec3 paint;
    double kelvin;
    double factor;
    double power;
} ink;

/* A size in light-seconds, held between two sizes in pixels on a screen 720 high. */
typedef struct girth {
    double radius;
    double least;
    double most;
} girth;

lc_glows *lc_glows_create(void)
{
    lc_glows *glows = lc_allocate(1, sizeof *glows);
    glows->buffer = lc_buffer_create((const int[]){4, 3, 4, 2, 0}, NULL, 0);
    return glows;
}

static double screen_scale(const lc_camera *camera)
{
    return lc_max(camera->height / 720, 0.8);
}

static lc_glow_vertex vertex_at(const lc_camera *camera, lc_pixel pixel, lc_vec3 place, ink light)
{
    float range = (float)(lc_vec3_length(place) + 1e-14);
    lc_glow_vertex vertex = {
        .spot_and_size = {(float)(2 * pixel.x / camera->width - 1),
                          (float)(1 - 2 * pixel.y / camera->height), range, 1},
        .paint_and_kelvin[3] = (float)light.kelvin,
        .factor_and_power = {(float)light.factor, (float)light.power},
    };
    lc_put_vector(vertex.paint_and_kelvin, light.paint);
    return vertex;
}

static bool is_outside(const lc_camera *camera, lc_pixel a, lc_pixel b, double margin)
{
    return lc_max(a.x, b.x) < -margin || lc_min(a.x, b.x) > camera->width + margin ||
           lc_max(a.y, b.y) < -margin || lc_min(a.y, b.y) > camera->height + margin;
}

static double radius_at(const lc_camera *camera, lc_vec3 place, girth size)
{
    double scale = screen_scale(camera);
    return lc_clamp(lc_camera_pixels(camera, place, size.radius), size.least * scale,
                    size.most * scale);
}

/* Moves `end` along the way to `other` until it is in front of the camera. */
static lc_vec3 clipped(const lc_camera *camera, lc_vec3 end, lc_vec3 other)
{
    double depth = lc_vec3_dot(end, camera->forward);
    if (camera->flat || depth >= NEAREST_GLOW)
        return end;
    double share = (NEAREST_GLOW - depth) / (lc_vec3_dot(other, camera->forward) - depth);
    return lc_vec3_add(end, lc_vec3_scale(lc_vec3_sub(other, end), share));
}

/* It fades from its head to its tail, unless they are one place. */
static void add_streak(lc_glows *glows, const lc_camera *camera, lc_vec3 head, lc_vec3 tail,
                       girth size, ink light)
{
    if (!camera->flat && lc_max(lc_vec3_dot(head, camera->forward),
                                lc_vec3_dot(tail, camera->forward)) <= NEAREST_GLOW)
        return;
    const lc_vec3 ends[] = {clipped(camera, head, tail), clipped(camera, tail, head)};
    lc_pixel pixels[2];
    lc_camera_project(camera, ends[0], &pixels[0]);
    lc_camera_project(camera, ends[1], &pixels[1]);
    double radius = radius_at(camera, ends[0], size);
    double length = hypot(pixels[1].x - pixels[0].x, pixels[1].y - pixels[0].y);
    if (is_outside(camera, pixels[0], pixels[1], radius) || !isfinite(length))
        return;
    lc_pixel along = {radius, 0};
    if (length > 1e-3)
        along = (lc_pixel){(pixels[1].x - pixels[0].x) * radius / length,
                           (pixels[1].y - pixels[0].y) * radius / length};
    double half = length / 2 / radius;
    static const int corners[6][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}};
    for (size_t i = 0; i < LC_COUNT(corners); i++) {
        double out = corners[i][0];
        double side = corners[i][1];
        size_t end = out > 0;
        lc_pixel pixel = {pixels[end].x + out * along.x - side * along.y,
                          pixels[end].y + out * along.y + side * along.x};
        lc_glow_vertex vertex = vertex_at(camera, pixel, ends[end], light);
        lc_put_vector(vertex.shape, (lc_vec3){out * (half + 1), side, half});
        vertex.factor_and_power[1] *= end ? (float)(1 / (1 + 4 * half)) : 1;
        LC_PUSH(glows->streaks, vertex);
    }
}

static void add_ball(lc_glows *glows, const lc_camera *camera, lc_vec3 place, girth size, ink light,
                     double clearance)
{
    if (!camera->flat) {
        double nearer = lc_max(1 - clearance / lc_vec3_length(place), 0.5);
        place = lc_vec3_scale(place, nearer);
        size.radius *= nearer;
    }
    add_streak(glows, camera, place, place, size, light);
}

static void add_point(lc_glows *glows, const lc_pass *pass, lc_vec3 place, double radius, ink light)
{
    lc_pixel pixel;
    if (!lc_camera_project(pass->camera, place, &pixel) ||
        is_outside(pass->camera, pixel, pixel, 0))
        return;
    lc_glow_vertex vertex = vertex_at(pass->camera, pixel, place, light);
    vertex.spot_and_size[3] = (float)(2 * lc_max(radius * pass->shrink, 2));
    LC_PUSH(glows->points, vertex);
}

static double factor_of(const lc_camera *camera, lc_vec4 x, lc_vec4 u)
{
    lc_vec4 ray = lc_vec4_sub(camera->eye.x, x);
    double factor = lc_vec4_dot(ray, camera->eye.u) / lc_vec4_dot(ray, u);
    return factor > 0 && isfinite(factor) ? factor : 1;
}

void lc_glows_add_far_body(lc_glows *glows, const lc_pass *pass, const lc_entity *entity,
                           lc_vec3 place, double pixels)
{
    const lc_look *look = &entity->look;
    double pulse = 1;
    if (look->blink > 0)
        pulse = lc_blink(look, lc_entity_state(entity, pass->camera->eye.x).tau);
    ink light = {lc_linear_colour(look->colour), look->temperature,
                 factor_of(pass->camera, entity->x, entity->u),
                 pulse * lc_clamp(0.5 + pixels / 4, 0, 1.6)};
    add_point(glows, pass, place, (4 + 0.8 * pixels) * screen_scale(pass->camera), light);
}

/* A ball of light with a white heart, which is never too small to follow. */
static void add_pulse(lc_glows *glows, const lc_pass *pass, const lc_look *look, lc_vec3 place)
{
    double least = 9 * screen_scale(pass->camera);
    double pixels = lc_clamp(lc_camera_pixels(pass->camera, place, look->size), least, 3 * least);
    add_point(glows, pass, place, 2 * pixels, (ink){lc_linear_colour(look->colour), 0, 1, 1.2});
    add_point(glows, pass, place, pixels, (ink){lc_linear_colour(0xffffff), 0, 1, 2.2});
}

void lc_glows_add_shot(lc_glows *glows, const lc_pass *pass, const lc_entity *shot, lc_vec3 place)
{
    const lc_camera *camera = pass->camera;
    bool beam = shot->knot.flags & LC_BEAM;
    if (lc_is_pulse(shot->info)) {
        add_pulse(glows, pass, &shot->look, place);
        return;
    }
    /* A beam has no rest frame, and so no Doppler factor. */
    ink light = {lc_linear_colour(shot->look.colour), 0,
                 beam ? 1 : sqrt(factor_of(camera, shot->x, shot->u)), 2.2};
    if (lc_camera_pixels(camera, place, SHOT_TRAIL) < 6) {
        light.power = 0.6;
        add_point(glows, pass, place, 3 * screen_scale(camera), light);
        return;
    }
    lc_state later = shot->knot;
    lc_state tail;
    later.x.t += beam ? 2 * SHOT_TRAIL : SHOT_TRAIL;
    if (!lc_arc_seen_from(&later, camera->eye.x, &tail))
        tail = (lc_state){.x = shot->x, .u = shot->u};
    /* One that grazes the camera dims, so that it makes no flash. */
    light.power *= camera->flat ? 1 : lc_clamp(lc_vec3_length(place) / 0.4, 0.15, 1);
    girth size = {lc_max(0.6 * shot->look.size, 0.045), 3.5, 13};
    add_streak(glows, camera, place, lc_camera_place(camera, tail.x, tail.u), size, light);
}

/* Where the point at `offset` in a body's rest frame is shown. */
static lc_vec3 place_of_part(const lc_camera *camera, const lc_state *body, lc_vec3 offset)
{
    lc_state part = {.x = lc_vec4_add(body->x, lc_unboost(body->u, lc_vec4_make(0, offset))),
                     .u = body->u};
    lc_state seen;
    lc_arc_seen_from(&part, camera->eye.x, &seen);
    return lc_camera_place(camera, seen.x, seen.u);
}

void lc_glows_add_aura(lc_glows *glows, const lc_pass *pass, const lc_look *look,
                       const lc_state *seen, double throttle)
{
    const lc_camera *camera = pass->camera;
    double factor = factor_of(camera, seen->x, seen->u);
    lc_vec3 centre = lc_camera_place(camera, seen->x, seen->u);
    if (throttle > 0.02) {
        lc_vec3 back = lc_vec3_scale(lc_vec3_unit(seen->thrust), -look->size);
        double flicker = 1 + 0.12 * sin(47 * seen->tau);
        lc_vec3 tip = lc_vec3_scale(back, 0.6 + 1.3 * throttle * flicker);
        add_streak(glows, camera, place_of_part(camera, seen, lc_vec3_scale(back, 0.48)),
                   place_of_part(camera, seen, tip), (girth){0.26 * look->size, 2, 70},
                   (ink){lc_linear_colour(FLAME), 0, factor, 0.8 + 1.6 * throttle});
    }
    if (seen->flags & LC_SHIELDED)
        add_streak(glows, camera, centre, centre, (girth){1.5 * look->size, 6, 200},
                   (ink){{0.3, 0.6, 1}, 0, factor, 0.35});
    for (int i = 0; i < 3 && seen->flags & LC_CARRYING; i++) {
        double angle = 2 * seen->tau + i * 2 * M_PI / 3;
        lc_vec3 orbit = lc_vec3_scale((lc_vec3){cos(angle), sin(angle), 0}, 0.7 * look->size);
        add_ball(glows, camera, place_of_part(camera, seen, orbit),
                 (girth){0.4 * look->size, 7, 60}, (ink){lc_linear_colour(MUON), 0, 1, 2.5}, 0);
    }
    if (look->temperature > 0)
        add_streak(glows, camera, centre, centre, (girth){1.8 * look->size, 6, 260},
                   (ink){{0}, look->temperature, factor, 0.6 * lc_blink(look, seen->tau)});
}

/* It fades as the eye comes into it. */
static void add_halo(lc_glows *glows, const lc_camera *camera, const lc_state *seen, girth size,
                     ink light, double clearance)
{
    lc_vec3 place = lc_camera_place(camera, seen->x, seen->u);
    light.factor = factor_of(camera, seen->x, seen->u);
    light.power *= camera->flat ? 1 : lc_clamp(lc_vec3_length(place) / size.radius - 0.7, 0, 1);
    if (light.power > 0)
        add_ball(glows, camera, place, size, light, clearance);
}

void lc_glows_add_halo(lc_glows *glows, const lc_pass *pass, const lc_state *seen, double radius,
                       uint32_t colour, double power)
{
    add_halo(glows, pass->camera, seen, (girth){radius, 9, 110},
             (ink){lc_linear_colour(colour), .power = power}, 0);
}

/* Only a lamp that is about as long as it is wide has a halo. */
void lc_glows_add_lamps(lc_glows *glows, const lc_pass *pass)
{
    LC_EACH (solid, pass->play->briefing.layout.solids) {
        if (solid->finish != LC_FINISH_LAMP || solid->shape >= LC_SOLID_RING)
            continue;
        lc_vec3 sides = lc_solid_sides(solid);
        double bound = lc_solid_bound(solid);
        if (bound > 1.6 * lc_min(lc_min(sides.x, sides.y), sides.z))
            continue;
        lc_state seen = lc_seen_at_rest(pass, solid->position);
        add_halo(glows, pass->camera, &seen, (girth){4 * bound, 0, 70},
                 (ink){lc_linear_colour(solid->colour), solid->temperature, .power = 0.55}, bound);
    }
}

/* From -1 to 1, and the same for a given spark in every frame and every replay. */
static double scatter(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return (double)(*seed >> 40) / 0x1p23 - 1;
}

static lc_vec3 any_way(const lc_camera *camera, uint64_t *seed)
{
    lc_vec3 way;
    way.x = scatter(seed);
    way.y = scatter(seed);
    way.z = camera->flat ? 0 : scatter(seed);
    return lc_vec3_unit(way);
}

/* Each spark is a worldline of its own from the event, cut with the eye's cone. */
static void add_spark(lc_glows *glows, const lc_camera *camera, const lc_signal *signal,
                      double extent, uint64_t *seed, double life)
{
    lc_vec3 way = any_way(camera, seed);
    double speed = lc_clamp(2.2 * extent, 0.25, 0.9) * (0.65 + 0.35 * scatter(seed));
    lc_state spark = {.x = signal->x, .u = lc_four_velocity(lc_vec3_scale(way, speed))};
    lc_state seen;
    lc_arc_seen_from(&spark, camera->eye.x, &seen);
    double left = 1 - seen.tau / life;
    if (seen.tau <= 0 || left <= 0)
        return;
    lc_state tail;
    spark.x.t += lc_min(0.12, 0.6 * seen.tau);
    lc_arc_seen_from(&spark, camera->eye.x, &tail);
    /* One that passes the eye would be a line across the whole screen. */
    left *= camera->flat ? 1 : lc_clamp(2 * (camera->eye.x.t - seen.x.t) - 0.6, 0, 1);
    ink light = {
        {0}, lc_mix(2200, 6000, left * left), factor_of(camera, seen.x, seen.u), 1.6 * left};
    add_streak(glows, camera, lc_camera_place(camera, seen.x, seen.u),
               lc_camera_place(camera, tail.x, tail.u), (girth){0.025 * extent, 1.8, 4.5}, light);
}

/* A ball of fire at rest, which swells and cools. `left` goes from 1 to 0. */
static void add_puff(lc_glows *glows, const lc_camera *camera, lc_vec4 x, girth size, double left)
{
    const lc_vec4 rest = {.t = 1};
    lc_vec3 place = lc_camera_place(camera, x, rest);
    double near =
        camera->flat ? 0.7 : lc_clamp(lc_vec3_length(place) / (2 * size.radius + 1e-9), 0, 1);
    size.radius *= 1.2 - 0.7 * left * left;
    ink light = {{0},
                 lc_mix(1700, 3600, left * left),
                 factor_of(camera, x, rest),
                 3 * left * left * near * near};
    if (left > 0)
        add_ball(glows, camera, place, size, light, WALL_CLEARANCE);
}

/* A death's fire is a cluster, whose outer puffs fly apart and cool sooner. */
static void add_explosion(lc_glows *glows, const lc_pass *pass, const lc_signal *signal,
                          double extent)
{
    const lc_camera *camera = pass->camera;
    bool death = signal->kind != LC_EVENT_HIT;
    double life = death ? 1.4 : 0.45;
    double age = lc_max(lc_signal_age(signal, camera->eye.x), 0);
    lc_vec4 fire = lc_vec4_add(signal->x, (lc_vec4){.t = age});
    double left = 1 - age / (0.7 * life);
    add_puff(glows, camera, fire, (girth){extent * (death ? 1.5 : 0.8), death ? 9 : 3, 110}, left);
    if (lc_camera_pixels(camera, lc_camera_place(camera, fire, (lc_vec4){.t = 1}), extent) < 3)
        return;
    uint64_t seed = (uint64_t)(fabs(fmod(signal->x.t * 977 + signal->x.x, 1e6)) * 1e6);
    for (int spark = 0; spark < (death ? DEATH_SPARKS : HIT_SPARKS); spark++)
        add_spark(glows, camera, signal, extent, &seed, life);
    for (int puff = 0; death && puff < DEATH_PUFFS; puff++) {
        double reach = extent * (0.35 + 0.2 * age) * sqrt((puff + 1.0) / DEATH_PUFFS);
        lc_vec3 aside = lc_vec3_scale(any_way(camera, &seed), reach);
        lc_state seen = lc_seen_at_rest(pass, lc_vec3_add(lc_vec4_space(fire), aside));
        add_puff(glows, camera, seen.x, (girth){extent * (0.5 + 0.25 * scatter(&seed)), 2, 60},
                 0.9 * left);
    }
}

void lc_glows_add_explosions(lc_glows *glows, const lc_pass *pass)
{
    const lc_signals *signals = &pass->play->scene.signals;
    int drawn = 0;
    for (size_t i = signals->count; i-- > 0 && drawn < EXPLOSION_LIMIT;) {
        const lc_signal *signal = &signals->items[i];
        bool is_blast = signal->kind == LC_EVENT_BLAST;
        bool violent = signal->kind == LC_EVENT_HIT || signal->kind == LC_EVENT_DEATH || is_blast;
        if (violent && signal->size > 0 && lc_signal_age(signal, pass->camera->eye.x) < 2.5) {
            add_explosion(glows, pass, signal, is_blast ? signal->value / 2 : signal->size);
            drawn++;
        }
    }
}

static void draw_list(lc_pass *pass, GLuint program, GLenum mode, const lc_glow_vertex *vertices,
                      size_t count)
{
    if (count == 0)
        return;
    glUniform1i(glGetUniformLocation(program, "is_point"), mode == GL_POINTS);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(count * sizeof *vertices), vertices, GL_STREAM_DRAW);
    glDrawArrays(mode, 0, (GLsizei)count);
    pass->draw_calls++;
}

void lc_glows_draw(lc_glows *glows, lc_pass *pass)
{
    GLuint program = lc_pass_use(pass, LC_SHADER_GLOW);
    glBindVertexArray(glows->buffer.array);
    glBindBuffer(GL_ARRAY_BUFFER, glows->buffer.vertices);
    draw_list(pass, program, GL_POINTS, glows->points.items, glows->points.count);
    draw_list(pass, program, GL_TRIANGLES, glows->streaks.items, glows->streaks.count);
    glows->points.count = 0;
    glows->streaks.count = 0;
}

void lc_glows_destroy(lc_glows *glows)
{
    lc_buffer_free(&glows->buffer);
    free(glows->points.items);
    free(glows->streaks.items);
    free(glows);
}
