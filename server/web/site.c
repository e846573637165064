#include "site.h"

#include "file.h"
#include "gzip.h"

#include <assert.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

enum {
    FILE_LIMIT = 32 << 20, /* a larger one is sent from the disk, as it is */
    MEMORY_LIMIT = 128 << 20
};

/* A browser may keep a file, and must ask each time whether its content is still the same. */
static const char CACHING[] = "no-cache";

typedef struct lc_site_file {
    struct stat status; /* when it was read */
    const char *type;
    char tag[24];
    lc_reply plain;
    lc_reply gzipped;
} site_file;

static const char *type_of(const char *path)
{
    static const char *const TYPES[][2] = {
        {".html", "text/html; charset=utf-8"},
        {".js", "text/javascript; charset=utf-8"},
        {".mjs", "text/javascript; charset=utf-8"},
        {".css", "text/css; charset=utf-8"},
        {".txt", "text/plain; charset=utf-8"},
        {".ini", "text/plain; charset=utf-8"},
        {".wasm", "application/wasm"},
        {".json", "application/json"},
        {".webmanifest", "application/manifest+json"},
        {".svg", "image/svg+xml"},
        {".png", "image/png"},
        {".jpg", "image/jpeg"},
        {".ico", "image/vnd.microsoft.icon"},
        {".ttf", "font/ttf"},
        {".otf", "font/otf"},
        {".woff2", "font/woff2"},
    };
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending && i < LC_COUNT(TYPES); i++) {
        if (strcmp(ending, TYPES[i][0]) == 0)
            return TYPES[i][1];
    }
    return "application/octet-stream";
}

static lc_reply gzipped_reply(const char *bytes, size_t size, const char *type)
{
    unsigned char *packed = lc_gzip(bytes, size, LC_GZIP_SMALLEST, &size);
    lc_reply reply = lc_reply_of_bytes(packed, size, type, CACHING);
    lc_reply_add_header(reply, "Content-Encoding", "gzip");
    free(packed);
    return reply;
}

static lc_reply kept(lc_reply reply, const char *tag, size_t size)
{
    char text[32];
    snprintf(text, sizeof text, "W/%s", tag); /* weak, since both encodings share it */
    lc_reply_add_header(reply, "ETag", text);
    lc_reply_add_header(reply, "Vary", "Accept-Encoding");
    snprintf(text, sizeof text, "%zu", size);
    lc_reply_add_header(reply, "X-Content-Size", text);
    reply.is_kept = true;
    return reply;
}

static const site_file *load(lc_site *site, const char *path, const struct stat *status)
{
    size_t size;
    char *bytes = lc_file_read(path, FILE_LIMIT, &size, &(lc_error){0});
    if (!bytes)
        return NULL;
    site_file file = {.status = *status, .type = type_of(path)};
    snprintf(file.tag, sizeof file.tag, "\"%016" PRIx64 "\"", (uint64_t)XXH64(bytes, size, 0));
    file.plain = kept(lc_reply_of_bytes(bytes, size, file.type, CACHING), file.tag, size);
    file.gzipped = kept(gzipped_reply(bytes, size, file.type), file.tag, size);
    free(bytes);

    /* That also rids it of files that have since changed. */
    if (site->bytes + file.plain.size + file.gzipped.size > MEMORY_LIMIT)
        lc_site_free(site);
    site->bytes += file.plain.size + file.gzipped.size;
    LC_PUSH(site->files, file);
    return &site->files.items[site->files.count - 1];
}

static const site_file *find(lc_site *site, const char *path, const struct stat *now)
{
    const char *type = type_of(path);
    LC_EACH (file, site->files) {
        const struct stat *then = &file->status;
        if (then->st_dev == now->st_dev && then->st_ino == now->st_ino &&
            then->st_size == now->st_size && then->st_ctim.tv_sec == now->st_ctim.tv_sec &&
            then->st_ctim.tv_nsec == now->st_ctim.tv_nsec && file->type == type)
            return file;
    }
    return load(site, path, now);
}

static lc_reply reply_from_memory(const site_file *file, lc_request *request)
{
    bool gzips = file->gzipped.size < file->plain.size &&
                 lc_request_lists(request, "Accept-Encoding", "gzip");
    lc_reply reply = gzips ? file->gzipped : file->plain;
    const char *held = lc_request_header(request, "If-None-Match");
    if (held && strstr(held, file->tag)) {
        reply.status = MHD_HTTP_NOT_MODIFIED;
        reply.size = 0;
    }
    return reply;
}

/* No part may start with a dot, which rules out both ".." and hidden files. */
static bool place_in(const char *folder, const char *path, char full[PATH_MAX])
{
    if (path[0] != '/' || strstr(path, "/.") || strstr(path, "//"))
        return false;
    const char *index = path[strlen(path) - 1] == '/' ? "index.html" : "";
    return snprintf(full, PATH_MAX, "%s%s%s", folder, path, index) < PATH_MAX;
}

bool lc_site_reply(lc_site *site, const char *folder, const char *path, lc_request *request,
                   lc_reply *reply)
{
    assert(folder[0]);
    char full[PATH_MAX];
    struct stat status;
    if (!place_in(folder, path, full) || stat(full, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    if (status.st_size > FILE_LIMIT) {
        int large = open(full, O_RDONLY | O_CLOEXEC);
        if (large >= 0)
            *reply = lc_reply_of_file(large, (uint64_t)status.st_size, type_of(full), CACHING);
        return large >= 0;
    }
    const site_file *file = find(site, full, &status);
    if (file)
        *reply = reply_from_memory(file, request);
    return file != NULL;
}

/* libmicrohttpd keeps a response for as long as it is being sent. */
void lc_site_free(lc_site *site)
{
    LC_EACH (file, site->files) {
        MHD_destroy_response(file->plain.response);
        MHD_destroy_response(file->gzipped.response);
    }
    free(site->files.items);
    *site = (lc_site){0};
}
