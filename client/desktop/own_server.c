#include "own_server.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static const char READY[] = "listening on ";

static bool find_program(char path[PATH_MAX], lc_error *error)
{
    char own[PATH_MAX] = "";
    char *slash = readlink("/proc/self/exe", own, sizeof own - 1) > 0 ? strrchr(own, '/') : NULL;
    snprintf(path, PATH_MAX, "%.*s/lightconed", slash ? (int)(slash - own) : 0, own);
    return access(path, X_OK) == 0 ||
           lc_fail(error, "The server is not installed: there is no %s.", path);
}

/* The password goes in the environment, where other users cannot read it. The server's other
 * variables are left out, so that an operator's do not steer a player's game. */
static _Noreturn void become_server(const char *path, const char *listen, const char *name,
                                    const char *scenario, char *const *environment, int output)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    execle(path, "lightconed", "--listen", listen, "--name", name, "--scenario", scenario,
           "--log-level", "error", (char *)NULL, environment);
    _exit(127);
}

bool lc_own_server_start(lc_own_server *server, const char *listen, const char *name,
                         const char *scenario, const char *password, lc_error *error)
{
    static const char *const names[] = {"LIGHTCONE_PASSWORD", "HOME", "XDG_DATA_HOME"};
    char settings[3][PATH_MAX + 32];
    for (size_t i = 0; i < 3; i++) {
        const char *value = i == 0 ? password : getenv(names[i]);
        snprintf(settings[i], sizeof settings[i], "%s=%s", names[i], value ? value : "");
    }
    char path[PATH_MAX];
    int ends[2];
    if (!find_program(path, error))
        return false;
    if (pipe2(ends, O_CLOEXEC) != 0)
        return lc_fail(error, "Cannot start the server: %s", strerror(errno));
    pid_t process = fork();
    if (process == 0)
        become_server(path, listen, name, scenario,
                      (char *[]){settings[0], settings[1], settings[2], NULL}, ends[1]);
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return lc_fail(error, "Cannot start the server: there is no room for another process.");
    }
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    *server = (lc_own_server){.process = process, .output = ends[0]};
    return true;
}

bool lc_own_server_poll(lc_own_server *server, lc_error *error)
{
    if (!server->process)
        return true;
    char heard[256];
    ssize_t size = read(server->output, heard, sizeof heard);
    if (server->port) {
        if (size > 0)
            fwrite(heard, 1, (size_t)size, stderr);
        return true;
    }
    size_t length = strlen(server->said);
    if (size > 0)
        snprintf(server->said + length, sizeof server->said - length, "%.*s", (int)size, heard);
    char *end = strchr(server->said, '\n');
    if (!end && size != 0)
        return true;
    if (end)
        *end = '\0';
    const char *colon = strrchr(server->said, ':');
    if (colon && strncmp(server->said, READY, strlen(READY)) == 0)
        server->port = (int)strtol(colon + 1, NULL, 10);
    return server->port != 0 || lc_fail(error, "The server did not start. %s", server->said);
}

void lc_own_server_stop(lc_own_server *server)
{
    if (server->process) {
        kill(server->process, SIGTERM);
        close(server->output);
        waitpid(server->process, NULL, 0);
    }
    *server = (lc_own_server){0};
}
