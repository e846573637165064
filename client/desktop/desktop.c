#include "desktop.h"

#include "file.h"
#include "finder.h"
#include "local.h"
#include "log.h"
#include "own_server.h"
#include "settings_file.h"
#include "storage.h"
#include "tcp.h"

#include <assert.h>
#include <string.h>

static const double MEGABYTES_KEPT = 2000;

struct lc_desktop {
    lc_platform platform;
    lc_app *app;
    const char *(*printed_on_key)(int button);
    uv_loop_t loop;
    lc_finder *finder;
    lc_own_server own_server;
    char last_journal[PATH_MAX]; /* of a match played alone */
    const char *journal_note;
};

static const char *printed_on(void *context, int button)
{
    const lc_desktop *desktop = context;
    return desktop->printed_on_key ? desktop->printed_on_key(button) : NULL;
}

static lc_transport *dial_up(lc_desktop *desktop, const char *address, lc_error *error)
{
    lc_endpoint server;
    return lc_endpoint_parse(address, &server, error) ? lc_tcp_transport(&desktop->loop, &server)
                                                      : NULL;
}

static lc_transport *serve_lan(lc_desktop *desktop, const char *name, const char *password,
                               lc_error *error)
{
    char address[32];
    snprintf(address, sizeof address, ":%d", LC_DEFAULT_PORT);
    if (!lc_own_server_start(&desktop->own_server, address, name, password, error))
        return NULL;
    snprintf(address, sizeof address, "127.0.0.1:%d", LC_DEFAULT_PORT);
    return dial_up(desktop, address, error);
}

/* With no home to keep journals in, the game is still playable. */
static lc_transport *play_alone(lc_desktop *desktop, const char *scenario, lc_error *error)
{
    lc_local_options local = {
        .name = "Play alone",
        .scenario = scenario[0] ? scenario : "skirmish",
        .archive.keep_mb = MEGABYTES_KEPT,
        .cores = (int)uv_available_parallelism(),
        .journal = desktop->last_journal,
    };
    char *data = local.archive.data;
    bool has_home = lc_file_home(LC_HOME_DATA, "", data, &(lc_error){0});
    data[has_home ? strlen(data) - 1 : 0] = '\0';
    return lc_local_transport(&local, error);
}

static lc_transport *open_transport(void *context, const lc_destination *destination,
                                    const char *password, lc_error *error)
{
    if (destination->purpose == LC_AS_GUEST)
        return dial_up(context, destination->name, error);
    if (destination->purpose == LC_AS_HOST)
        return serve_lan(context, destination->name, password, error);
    return play_alone(context, destination->name, error);
}

static void disconnect(void *context)
{
    lc_own_server_stop(&((lc_desktop *)context)->own_server);
}

static void describe_how_to_join(void *context, char *text, size_t size)
{
    (void)context;
    lc_describe_how_to_join(NULL, LC_DEFAULT_PORT, text, size);
}

static size_t search(void *context, double wall, const lc_found_server **servers)
{
    lc_desktop *desktop = context;
    if (!desktop->finder)
        desktop->finder = lc_finder_open(&desktop->loop);
    lc_finder_update(desktop->finder, wall);
    *servers = desktop->finder->servers;
    return desktop->finder->count;
}

static void stop_search(void *context)
{
    lc_desktop *desktop = context;
    lc_finder_close(desktop->finder);
    desktop->finder = NULL;
}

lc_desktop *lc_desktop_open(lc_client_options *options, const char *(*printed_on_key)(int button))
{
    lc_desktop *desktop = lc_allocate(1, sizeof *desktop);
    if (uv_loop_init(&desktop->loop) != 0)
        lc_out_of_memory();
    desktop->printed_on_key = printed_on_key;
    desktop->journal_note = options->journal_note;
    desktop->platform = (lc_platform){
        .name = "desktop",
        .save_settings = lc_settings_file_save,
        .keep_token = lc_storage_keep_token,
        .recall_token = lc_storage_recall_token,
        .list_journals = lc_storage_list_journals,
        .save_sheet = lc_storage_save_sheet,
        .context = desktop,
        .printed_on_key = printed_on,
        .connect = open_transport,
        .disconnect = disconnect,
        .describe_how_to_join = describe_how_to_join,
        .search = search,
        .stop_search = stop_search,
    };
    desktop->app = lc_app_create(&desktop->platform, &options->start);
    options->start.replay = NULL;
    options->start.study = NULL;
    return desktop;
}

lc_app_output lc_desktop_frame(lc_desktop *desktop, lc_app_input input)
{
    uv_run(&desktop->loop, UV_RUN_NOWAIT);
    lc_own_server_relay_errors(&desktop->own_server);
    input.wall = lc_wall_clock();
    return lc_app_frame(desktop->app, &input);
}

void lc_desktop_close(lc_desktop *desktop)
{
    lc_app_destroy(desktop->app);
    assert(!desktop->finder && !desktop->own_server.process);
    lc_error error;
    if (desktop->journal_note &&
        !lc_file_replace(desktop->journal_note, desktop->last_journal, &error))
        lc_log(LC_LOG_WARNING, "%s", error.text);
    uv_run(&desktop->loop, UV_RUN_DEFAULT);
    uv_loop_close(&desktop->loop);
    free(desktop);
}
