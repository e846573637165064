/* A live server's start, reload and stop. */
#include "server.h"

#include "archive.h"

#include <string.h>
#include <systemd/sd-daemon.h>

enum {
    BACKLOG = 512
};

static void take_connection(uv_stream_t *listener, int status)
{
    if (status == 0)
        lc_session_accept(listener->data);
    else
        lc_log(LC_LOG_WARNING, "cannot take a connection: %s", uv_strerror(status));
}

static bool listen_for_players(lc_server *server, lc_error *error)
{
    const char *text = server->config->listen;
    if (!lc_address_resolve(text, &server->address, error))
        return false;
    struct sockaddr *address = (struct sockaddr *)&server->address;
    int status = uv_tcp_bind(&server->listener, address, 0);
    /* ":PORT" means every address, also on a machine with no IPv6. */
    if (status == UV_EAFNOSUPPORT && text[0] == ':') {
        uv_ip4_addr("0.0.0.0", lc_address_port(&server->address), (struct sockaddr_in *)address);
        status = uv_tcp_bind(&server->listener, address, 0);
    }
    if (status == 0)
        status = uv_listen((uv_stream_t *)&server->listener, BACKLOG, take_connection);
    if (status == 0)
        status = uv_tcp_getsockname(&server->listener, address, &(int){sizeof server->address});
    return status == 0 || lc_fail(error, "cannot listen on %s: %s", text, uv_strerror(status));
}

static void take_settings(lc_server *server)
{
    const lc_config *config = server->config;
    lc_log_configure(config->log_level, config->log_json);
    if (config->password[0])
        server->key = lc_password_key(config->password, &server->salt);
    if (!server->launch->single)
        lc_playlist_add_built_in(&server->launch->playlist,
                                 lc_address_is_loopback(&server->address));
}

static void keep_fixed(const char *name, char fresh[PATH_MAX], const char old[PATH_MAX])
{
    if (strcmp(fresh, old) != 0)
        lc_log(LC_LOG_WARNING, "%s changes only with a restart.", name);
    memcpy(fresh, old, PATH_MAX);
}

static void adopt(lc_server *server, lc_config *config, lc_playlist playlist)
{
    lc_launch *launch = server->launch;
    keep_fixed("listen", config->listen, launch->config.listen);
    keep_fixed("metrics", config->metrics, launch->config.metrics);
    keep_fixed("admin", config->admin, launch->config.admin);
    lc_playlist old = launch->playlist;
    launch->config = *config;
    launch->playlist = playlist;
    take_settings(server);

    size_t same = lc_playlist_find(&launch->playlist, old.scenarios.items[server->chosen].name);
    bool hosts_pick = server->chosen >= old.in_rotation && same < launch->playlist.scenarios.count;
    bool keep = hosts_pick || same < playlist.in_rotation;
    /* When the running scenario has left the rotation, the new rotation starts from its first. */
    server->rotation = same < playlist.in_rotation ? same : playlist.in_rotation - 1;
    lc_playlist_free(&old);
    lc_lobby_choose(server, keep ? same : 0);
}

bool lc_server_reload(lc_server *server, lc_error *error)
{
    lc_config config;
    lc_playlist playlist = {0};
    lc_bans bans;
    if (!lc_config_load(server->launch->flags, &config, error) ||
        !lc_playlist_load(&playlist, &config, error) || !lc_bans_load(&bans, config.data, error)) {
        lc_playlist_free(&playlist);
        lc_log(LC_LOG_ERROR, "the old settings stay in force: %s", error->text);
        return false;
    }
    lc_bans_free(&server->bans);
    server->bans = bans;
    adopt(server, &config, playlist);
    server->tidied_at = 0;
    lc_log(LC_LOG_INFO, "reloaded the settings.");
    return true;
}

static void take_signal(uv_signal_t *handle, int number)
{
    if (number == SIGHUP)
        lc_server_reload(handle->data, &(lc_error){0});
    else
        lc_server_stop(handle->data, "The server is stopping.");
}

void lc_server_stop(lc_server *server, const char *why)
{
    if (server->stopping)
        return;
    server->stopping = true;
    sd_notify(0, "STOPPING=1");
    if (server->match && server->launch->single)
        lc_lobby_send_results(server);
    else if (server->match)
        lc_lobby_end_match(server, false);
    LC_EACH_PLAYER (player, server)
        lc_player_remove(server, player, LC_REASON(SHUTDOWN), why);
    LC_EACH (session, server->sessions)
        lc_session_end(*session, LC_REASON(SHUTDOWN), "%s", why);
    uv_close((uv_handle_t *)&server->listener, NULL);
    uv_close((uv_handle_t *)&server->timer, NULL);
    lc_beacon_stop(server);
    lc_admin_stop(server);
}

static void ready_loop(lc_server *server)
{
    static const int numbers[LC_COUNT(server->signals)] = {SIGINT, SIGTERM, SIGHUP};
    if (uv_loop_init(&server->loop) != 0)
        lc_out_of_memory();
    uv_tcp_init(&server->loop, &server->listener);
    uv_timer_init(&server->loop, &server->timer);
    server->listener.data = server;
    server->timer.data = server;
    /* They stay caught until the journal is complete, and do not keep the loop alive. */
    for (size_t i = 0; i < LC_COUNT(numbers); i++) {
        uv_signal_init(&server->loop, &server->signals[i]);
        server->signals[i].data = server;
        uv_signal_start(&server->signals[i], take_signal, numbers[i]);
        uv_unref((uv_handle_t *)&server->signals[i]);
    }
}

static void announce(const lc_server *server)
{
    const struct sockaddr_storage *address = &server->address;
    printf("listening on %s\n", lc_address_with_port(address).text);
    if (server->metrics)
        printf("metrics on %s\n", lc_metrics_address(server->metrics).text);
    fflush(stdout);
    sd_notify(0, "READY=1");
    if (lc_address_is_loopback(address))
        return;
    char text[LC_SENTENCE_SIZE];
    lc_address_text host = lc_address_host(address);
    lc_describe_how_to_join(lc_address_is_any(address) ? NULL : host.text, lc_address_port(address),
                            text, sizeof text);
    lc_log(LC_LOG_INFO, "%s", text);
}

/* The journal is made last, so that a failure to start leaves none behind. */
static bool start(lc_server *server, lc_error *error)
{
    const lc_config *config = server->config;
    if (!lc_bans_load(&server->bans, config->data, error) || !listen_for_players(server, error) ||
        !lc_admin_start(server, error))
        return false;
    if (config->metrics[0] && !(server->metrics = lc_metrics_start(config->metrics, error)))
        return false;
    if (server->launch->single && !(server->match = lc_launch_match(server->launch, true, error)))
        return false;
    if (!server->launch->single)
        lc_archive_tidy(config, true);
    lc_random_bytes(&server->salt, sizeof server->salt);
    take_settings(server);
    lc_beacon_start(server);
    lc_frames_start(server);

    announce(server);
    return true;
}

static void free_server(lc_server *server)
{
    for (size_t i = 0; i < LC_COUNT(server->signals); i++)
        uv_close((uv_handle_t *)&server->signals[i], NULL);
    uv_run(&server->loop, UV_RUN_DEFAULT);
    uv_loop_close(&server->loop);
    lc_metrics_stop(server->metrics);
    lc_sessions_tend(server, 0);
    free(server->sessions.items);
    free(server->tries.items);
    free(server->spreading.items);
    lc_bans_free(&server->bans);
    lc_slice_free(&server->slice);
    free(server);
}

bool lc_run_live(lc_launch *launch, lc_error *error)
{
    lc_server *server = lc_allocate(1, sizeof *server);
    server->launch = launch;
    server->config = &launch->config;
    ready_loop(server);
    bool done = start(server, error);
    if (!done)
        lc_server_stop(server, "");
    uv_run(&server->loop, UV_RUN_DEFAULT);
    if (server->match)
        done = lc_launch_finish(server->match, error);
    free_server(server);
    return done;
}
