/* Soft lights: far bodies, shots, flames and explosions. */
#ifndef LC_GLOWS_H
#define LC_GLOWS_H

#include "pass.h"

typedef struct lc_glows lc_glows;

lc_glows *lc_glows_create(void);
void lc_glows_destroy(lc_glows *glows);

/* Each adds to the coming picture. `place` is from lc_camera_place. */
void lc_glows_add_far_body(lc_glows *glows, const lc_pass *pass, const lc_entity *entity,
                           lc_vec3 place, double pixels);
void lc_glows_add_shot(lc_glows *glows, const lc_pass *pass, const lc_entity *shot, lc_vec3 place);
void lc_glows_add_aura(lc_glows *glows, const lc_pass *pass, const lc_look *look,
                       const lc_state *seen, double throttle);
void lc_glows_add_halo(lc_glows *glows, const lc_pass *pass, const lc_state *seen, double radius,
                       uint32_t colour, double power);
void lc_glows_add_lamps(lc_glows *glows, const lc_pass *pass);
void lc_glows_add_explosions(lc_glows *glows, const lc_pass *pass);

/* Draws what was added, and forgets it. */
void lc_glows_draw(lc_glows *glows, lc_pass *pass);

#endif
