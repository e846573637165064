/* Where the world's light is gathered, before tone mapping. */
#ifndef LC_FILM_H
#define LC_FILM_H

#include "pass.h"

typedef struct lc_film lc_film;

typedef struct lc_film_order {
    int width; /* of the screen */
    int height;
    double shrink; /* the film's pixels for each of the screen's */
    bool smooth;   /* edges, by multisampling */
} lc_film_order;

lc_film *lc_film_create(void);
void lc_film_destroy(lc_film *film);

/* Makes it the target of drawing, cleared. Where the driver refuses the order, it is the nearest
 * that the driver takes; if it takes none, the program ends. Returns the shrink that it has. */
double lc_film_load(lc_film *film, lc_film_order order);

/* Maps its light to the screen's colours, in `framebuffer`, which is left bound. */
void lc_film_develop(const lc_film *film, lc_pass *pass, GLuint framebuffer, int screen_height);

#endif
