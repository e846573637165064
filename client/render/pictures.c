/* Pictures, from files and to them. */
#include "pictures.h"

#include "buffers.h"
#include "file.h"
#include "render_files.h"
#include "renderer.h"

#include <stb_image.h>
#include <stb_image_write.h>
#include <string.h>

enum {
    FILE_LIMIT = 256 << 20,
    SIDE_LIMIT = 16384
};

static GLuint decode(const char *bytes, size_t size, int *width, lc_error *error)
{
    int height = 0;
    GLint most;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &most);
    most = most < SIDE_LIMIT ? most : SIDE_LIMIT;
    const stbi_uc *data = (const stbi_uc *)bytes;
    if (stbi_info_from_memory(data, (int)size, width, &height, &(int){0}) &&
        (*width > most || height > most)) {
        lc_error_set(error, true, "it is %d by %d pixels, and the limit is %d each way.", *width,
                     height, most);
        return 0;
    }
    stbi_uc *pixels = stbi_load_from_memory(data, (int)size, width, &height, &(int){0}, 4);
    if (!pixels) {
        lc_error_set(error, true, "it is not a whole PNG or JPEG picture (%s).",
                     stbi_failure_reason() ? stbi_failure_reason() : "damaged");
        return 0;
    }
    GLuint texture = lc_texture_create(GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, *width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 pixels);
    glGenerateMipmap(GL_TEXTURE_2D);
    stbi_image_free(pixels);
    return texture;
}

GLuint lc_texture_from_file(const char *path, int *width, lc_error *error)
{
    size_t size;
    char *bytes = lc_file_read(path, FILE_LIMIT, &size, error);
    if (!bytes)
        return 0;
    GLuint texture = decode(bytes, size, width, error);
    if (!texture)
        lc_error_place(error, "%s", path);
    free(bytes);
    return texture;
}

GLuint lc_texture_from_asset(const char *name, int *width)
{
    const lc_asset *asset = lc_asset_find(lc_render_files, name);
    return decode(asset->bytes, lc_asset_size(asset), width, &(lc_error){0});
}

GLuint lc_texture_of(const lc_asset *asset)
{
    return decode(asset->bytes, lc_asset_size(asset), &(int){0}, &(lc_error){0});
}

uint8_t *lc_read_pixels(int width, int height)
{
    size_t row = 3 * (size_t)width;
    uint8_t *pixels = lc_allocate((size_t)height + 1, row);
    uint8_t *spare = pixels + (size_t)height * row;
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    for (uint8_t *top = pixels, *bottom = spare - row; top < bottom; top += row, bottom -= row) {
        memcpy(spare, top, row);
        memcpy(top, bottom, row);
        memcpy(bottom, spare, row);
    }
    return pixels;
}

static void write_bytes(void *file, void *bytes, int size)
{
    fwrite(bytes, 1, (size_t)size, file);
}

bool lc_write_png(const char *path, const uint8_t *pixels, int width, int height, lc_error *error)
{
    FILE *file = lc_file_create_output(path, error);
    if (!file)
        return false;
    bool encoded = stbi_write_png_to_func(write_bytes, file, width, height, 3, pixels, 3 * width);
    return lc_file_close_output(file, path, error) &&
           (encoded || lc_fail(error, "there is no memory to write %s.", path));
}
