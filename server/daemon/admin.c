#include "admin.h"

#include "commands.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

enum {
    CALL_LIMIT = 16,
    REQUEST_LIMIT = 4096
};

static const double TIME_FOR_A_CALL = 5;

typedef struct call {
    lc_service *service;
    struct call **slot; /* NULL once it is closing */
    uv_pipe_t pipe;
    uv_write_t writing;
    double opened_at;
    size_t size;
    char request[REQUEST_LIMIT];
    char *answer;
} call;

struct lc_admin {
    lc_service *service;
    uv_pipe_t listener;
    call *calls[CALL_LIMIT];
};

static void free_call(uv_handle_t *handle)
{
    call *ended = handle->data;
    free(ended->answer);
    free(ended);
}

static void hang_up(call *ended)
{
    if (ended->slot)
        *ended->slot = NULL;
    ended->slot = NULL;
    if (!uv_is_closing((uv_handle_t *)&ended->pipe))
        uv_close((uv_handle_t *)&ended->pipe, free_call);
}

static void finish_writing(uv_write_t *writing, int status)
{
    (void)status;
    hang_up(writing->handle->data);
}

static void offer_room(uv_handle_t *handle, size_t suggested, uv_buf_t *room)
{
    (void)suggested;
    call *current = handle->data;
    *room =
        uv_buf_init(current->request + current->size, (unsigned)(REQUEST_LIMIT - current->size));
}

static void receive(uv_stream_t *pipe, ssize_t size, const uv_buf_t *room)
{
    (void)room;
    call *current = pipe->data;
    current->size += size > 0 ? (size_t)size : 0;
    if (size >= 0 && !memchr(current->request, '\n', current->size))
        return;
    uv_read_stop(pipe);
    bool overflows = size == UV_ENOBUFS;
    json_t *answer =
        overflows ? json_pack("{so sb}", "error",
                              json_sprintf("a bad request: the limit is %d bytes.", REQUEST_LIMIT),
                              "bad_input", true)
                  : lc_run_command(current->service, current->request, current->size);
    current->answer = json_dumps(answer, 0);
    json_decref(answer);
    if (!current->answer)
        lc_out_of_memory();
    uv_buf_t parts[] = {uv_buf_init(current->answer, (unsigned)strlen(current->answer)),
                        uv_buf_init("\n", 1)};
    if (uv_write(&current->writing, pipe, parts, 2, finish_writing) != 0)
        hang_up(current);
}

static void take_call(uv_stream_t *listener, int status)
{
    lc_admin *admin = listener->data;
    if (status != 0)
        return;
    call *current = lc_allocate(1, sizeof *current);
    current->service = admin->service;
    current->opened_at = lc_wall_clock();
    uv_pipe_init(listener->loop, &current->pipe, 0);
    current->pipe.data = current;
    for (size_t i = 0; i < CALL_LIMIT && !current->slot; i++) {
        if (!admin->calls[i])
            current->slot = &admin->calls[i];
    }
    if (current->slot)
        *current->slot = current;
    if (uv_accept(listener, (uv_stream_t *)&current->pipe) != 0 || !current->slot ||
        uv_read_start((uv_stream_t *)&current->pipe, offer_room, receive) != 0)
        hang_up(current);
}

/* A socket that nobody answers was left by a crash. Anything else is not ours to remove. */
static bool clear_the_way(const char *path, lc_error *error)
{
    struct stat status;
    if (lstat(path, &status) != 0)
        return true;
    if (!S_ISSOCK(status.st_mode))
        return lc_reject(error, "cannot make the admin socket %s: a file is in the way.", path);
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%.107s", path);
    int probe = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    bool stale =
        connect(probe, (struct sockaddr *)&address, sizeof address) != 0 && errno == ECONNREFUSED;
    close(probe);
    if (stale)
        unlink(path);
    return stale || lc_fail(error, "another server has the admin socket %s.", path);
}

static void free_admin(uv_handle_t *handle)
{
    free(handle->data);
}

lc_admin *lc_admin_start(uv_loop_t *loop, const char *path, lc_service *service, lc_error *error)
{
    if (!clear_the_way(path, error))
        return NULL;
    lc_admin *admin = lc_allocate(1, sizeof *admin);
    admin->service = service;
    uv_pipe_init(loop, &admin->listener, 0);
    admin->listener.data = admin;

    mode_t mask = umask(0177);
    int status = uv_pipe_bind(&admin->listener, path);
    umask(mask);
    if (status == 0)
        status = uv_listen((uv_stream_t *)&admin->listener, CALL_LIMIT, take_call);
    if (status == 0)
        return admin;
    /* libuv reports a missing folder as a lack of permission. */
    lc_error_set(error, false, "cannot make the admin socket %s: %s", path,
                 status == UV_EACCES ? "its folder is missing or closed to us"
                                     : uv_strerror(status));
    lc_admin_stop(admin);
    return NULL;
}

void lc_admin_tend(lc_admin *admin, double wall)
{
    for (size_t i = 0; admin && i < CALL_LIMIT; i++) {
        call *current = admin->calls[i];
        if (current && wall - current->opened_at > TIME_FOR_A_CALL)
            hang_up(current);
    }
}

/* libuv removes the socket's file. */
void lc_admin_stop(lc_admin *admin)
{
    lc_admin_tend(admin, INFINITY);
    if (admin)
        uv_close((uv_handle_t *)&admin->listener, free_admin);
}
