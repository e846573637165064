#include "film.h"

#include "buffers.h"
#include "scalar.h"

#include <assert.h>
#include <stdio.h>

typedef struct format {
    GLenum texel;
    GLenum type; /* OpenGL ES wants it to suit the texel, even with no data */
    GLsizei samples;
} format;

/* Best first. Every driver can draw into the last, which clips light that is over 1. */
static const format FORMATS[] = {
    {GL_RGBA16F, GL_FLOAT, 4},
    {GL_RGBA16F, GL_FLOAT, 0},
    {GL_RGB10_A2, GL_UNSIGNED_INT_2_10_10_10_REV, 0},
};

struct lc_film {
    lc_film_order order;
    double shrink;
    int width;
    int height;
    GLuint texture;
    GLuint resolved; /* the framebuffer of that texture */
    GLuint sampled;  /* the one with several samples, or 0 */
    GLuint stores[2];
    GLuint no_vertices;
};

lc_film *lc_film_create(void)
{
    lc_film *film = lc_allocate(1, sizeof *film);
    glGenVertexArrays(1, &film->no_vertices);
    return film;
}

static void unload(lc_film *film)
{
    glDeleteTextures(1, &film->texture);
    glDeleteFramebuffers(1, &film->resolved);
    glDeleteFramebuffers(1, &film->sampled);
    glDeleteRenderbuffers(LC_COUNT(film->stores), film->stores);
    film->sampled = 0;
}

void lc_film_destroy(lc_film *film)
{
    unload(film);
    glDeleteVertexArrays(1, &film->no_vertices);
    free(film);
}

static void attach_store(const lc_film *film, GLuint store, GLsizei samples, GLenum texel,
                         GLenum attachment)
{
    glBindRenderbuffer(GL_RENDERBUFFER, store);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, texel, film->width, film->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, store);
}

static bool is_complete(void)
{
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

static bool try_format(lc_film *film, const format *kind)
{
    unload(film);
    film->texture = lc_texture_create(film->shrink < 1 ? GL_LINEAR : GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)kind->texel, film->width, film->height, 0, GL_RGBA,
                 kind->type, NULL);
    glGenRenderbuffers(LC_COUNT(film->stores), film->stores);
    glGenFramebuffers(1, &film->resolved);
    glBindFramebuffer(GL_FRAMEBUFFER, film->resolved);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, film->texture, 0);
    if (!is_complete())
        return false;
    if (kind->samples > 0) {
        glGenFramebuffers(1, &film->sampled);
        glBindFramebuffer(GL_FRAMEBUFFER, film->sampled);
        attach_store(film, film->stores[0], kind->samples, kind->texel, GL_COLOR_ATTACHMENT0);
    }
    attach_store(film, film->stores[1], kind->samples, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
    return is_complete();
}

static void reload(lc_film *film, lc_film_order order)
{
    GLint longest;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &longest);
    film->order = order;
    film->shrink = lc_min(order.shrink, longest / lc_max(order.width, order.height));
    film->width = (int)lc_min(ceil(order.width * film->shrink), longest);
    film->height = (int)lc_min(ceil(order.height * film->shrink), longest);
    for (size_t i = 0; i < LC_COUNT(FORMATS); i++) {
        if ((order.smooth || FORMATS[i].samples == 0) && try_format(film, &FORMATS[i]))
            return;
    }
    fprintf(stderr, "lightcone: error: the graphics driver cannot draw %d by %d pixels.\n",
            film->width, film->height);
    exit(1);
}

double lc_film_load(lc_film *film, lc_film_order order)
{
    assert(order.width > 0 && order.height > 0 && order.shrink > 0 && order.shrink <= 1);
    const lc_film_order *last = &film->order;
    if (order.width != last->width || order.height != last->height ||
        order.shrink != last->shrink || order.smooth != last->smooth)
        reload(film, order);
    glBindFramebuffer(GL_FRAMEBUFFER, film->sampled ? film->sampled : film->resolved);
    glViewport(0, 0, film->width, film->height);
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    return film->shrink;
}

void lc_film_develop(const lc_film *film, lc_pass *pass, GLuint framebuffer, int screen_height)
{
    if (film->sampled) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, film->resolved);
        glBlitFramebuffer(0, 0, film->width, film->height, 0, 0, film->width, film->height,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    lc_pixel corner = pass->camera->corner;
    glViewport((int)corner.x, screen_height - (int)corner.y - film->order.height, film->order.width,
               film->order.height);
    lc_pass_use(pass, LC_SHADER_TONE);
    glBindTexture(GL_TEXTURE_2D, film->texture);
    glBindVertexArray(film->no_vertices);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    pass->draw_calls++;
}
