#include "offscreen.h"

#include <dlfcn.h>
#include <epoxy/egl.h>
#include <epoxy/gl.h>

enum {
    DEVICE_LIMIT = 8
};

static bool try_display(lc_offscreen *offscreen, EGLenum platform, void *native)
{
    /* clang-format off */
    static const EGLint wanted[] = {
        EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
        EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    /* clang-format on */
    EGLDisplay display = eglGetPlatformDisplayEXT(platform, native, NULL);
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, NULL, NULL))
        return false;
    EGLContext context = eglBindAPI(EGL_OPENGL_API)
                             ? eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, wanted)
                             : NULL;
    if (!context || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
        eglTerminate(display);
        return false;
    }
    *offscreen = (lc_offscreen){display, context, 0};
    return true;
}

/* Mesa has a platform with no surface. Other drivers are reached as devices. */
static bool find_context(lc_offscreen *offscreen)
{
    if (!epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_base"))
        return false;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless") &&
        try_display(offscreen, EGL_PLATFORM_SURFACELESS_MESA, NULL))
        return true;
    EGLDeviceEXT devices[DEVICE_LIMIT];
    EGLint count = 0;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_device"))
        eglQueryDevicesEXT(DEVICE_LIMIT, devices, &count);
    for (EGLint i = 0; i < count; i++) {
        if (try_display(offscreen, EGL_PLATFORM_DEVICE_EXT, devices[i]))
            return true;
    }
    return false;
}

bool lc_offscreen_open(lc_offscreen *offscreen, int width, int height, lc_error *error)
{
    *offscreen = (lc_offscreen){0};
    /* libepoxy aborts where a library is missing. */
    if (!dlopen("libEGL.so.1", RTLD_LAZY) ||
        (!dlopen("libGL.so.1", RTLD_LAZY) && !dlopen("libOpenGL.so.0", RTLD_LAZY)))
        return lc_fail(
            error,
            "drawing with no display needs EGL and OpenGL. On Debian, install libegl1, libgl1 and "
            "libgl1-mesa-dri.");
    if (!find_context(offscreen))
        return lc_fail(error,
                       "no EGL driver here offers OpenGL 3.3. On Debian, libgl1-mesa-dri has one.");
    GLuint store;
    glGenRenderbuffers(1, &store);
    glBindRenderbuffer(GL_RENDERBUFFER, store);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
    glGenFramebuffers(1, &offscreen->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, offscreen->framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, store);
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE ||
           lc_fail(error, "the graphics driver cannot draw %d by %d pixels.", width, height);
}

void lc_offscreen_close(lc_offscreen *offscreen)
{
    if (!offscreen->display)
        return;
    eglMakeCurrent(offscreen->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(offscreen->display, offscreen->context);
}
