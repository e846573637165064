#include "own_server.h"

#include "array.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MILLISECONDS_TO_START = 15000
};

static bool find_program(char path[PATH_MAX], lc_error *error)
{
    char own[PATH_MAX] = "";
    char *slash = readlink("/proc/self/exe", own, sizeof own - 1) > 0 ? strrchr(own, '/') : NULL;
    snprintf(path, PATH_MAX, "%.*s/lightconed", slash ? (int)(slash - own) : 0, own);
    return access(path, X_OK) == 0 ||
           lc_fail(error, "Hosting needs the server, and there is no %s.", path);
}

/* The server says that it is ready as it would to systemd: on the socket that NOTIFY_SOCKET names.
 * The kernel picks the name, which is abstract. */
static int open_notify_socket(struct sockaddr_un *address)
{
    *address = (struct sockaddr_un){.sun_family = AF_UNIX};
    int notify = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (notify < 0)
        return -1;
    if (bind(notify, (struct sockaddr *)address, sizeof address->sun_family) != 0 ||
        getsockname(notify, (struct sockaddr *)address, &(socklen_t){sizeof *address}) != 0) {
        close(notify);
        return -1;
    }
    address->sun_path[0] = '@';
    return notify;
}

static _Noreturn void become_server(const char *path, const char *listen, const char *name,
                                    char *const *environment, int errors)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDOUT_FILENO);
    dup2(errors, STDERR_FILENO);
    execle(path, "lightconed", "--listen", listen, "--name", name, "--carry-on", "no",
           "--log-level", "error", (char *)NULL, environment);
    _exit(127);
}

/* The password goes in the environment, where other users cannot read it. The server's other
 * variables are left out, so that an operator's do not steer a player's game. */
static bool spawn(lc_own_server *server, const char *listen, const char *name, const char *password,
                  const char *notify, lc_error *error)
{
    const char *const variables[][2] = {{"LIGHTCONE_PASSWORD", password},
                                        {"NOTIFY_SOCKET", notify},
                                        {"HOME", getenv("HOME")},
                                        {"XDG_DATA_HOME", getenv("XDG_DATA_HOME")}};
    char lines[LC_COUNT(variables)][PATH_MAX + 32];
    char *environment[LC_COUNT(variables) + 1] = {0};
    for (size_t i = 0; i < LC_COUNT(variables); i++) {
        snprintf(lines[i], sizeof lines[i], "%s=%s", variables[i][0],
                 variables[i][1] ? variables[i][1] : "");
        environment[i] = lines[i];
    }
    char path[PATH_MAX];
    int ends[2];
    if (!find_program(path, error))
        return false;
    if (pipe2(ends, O_CLOEXEC | O_NONBLOCK) != 0)
        return lc_fail(error, "Cannot start the server: %s.", strerror(errno));
    pid_t process = fork();
    if (process == 0)
        become_server(path, listen, name, environment, ends[1]);
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return lc_fail(error, "Cannot start the server: there is no room for another process.");
    }
    *server = (lc_own_server){process, ends[0]};
    return true;
}

/* If it exits instead, the player is shown whatever it said. */
static bool wait_until_ready(const lc_own_server *server, int notify, lc_error *error)
{
    struct pollfd watched[] = {{.fd = notify, .events = POLLIN}, {.fd = server->errors}};
    while (poll(watched, LC_COUNT(watched), MILLISECONDS_TO_START) > 0 && !watched[1].revents) {
        char news[256] = "";
        if (read(notify, news, sizeof news - 1) > 0 && strstr(news, "READY=1"))
            return true;
    }
    char said[512];
    ssize_t size = read(server->errors, said, sizeof said);
    return lc_fail(error, "The server did not start. %.*s", size > 0 ? (int)size : 0, said);
}

bool lc_own_server_start(lc_own_server *server, const char *listen, const char *name,
                         const char *password, lc_error *error)
{
    assert(!server->process);
    struct sockaddr_un address;
    int notify = open_notify_socket(&address);
    if (notify < 0)
        return lc_fail(error, "Cannot start the server: %s.", strerror(errno));
    bool started = spawn(server, listen, name, password, address.sun_path, error) &&
                   wait_until_ready(server, notify, error);
    close(notify);
    if (!started)
        lc_own_server_stop(server);
    return started;
}

void lc_own_server_relay_errors(const lc_own_server *server)
{
    char said[512];
    ssize_t size = server->process ? read(server->errors, said, sizeof said) : 0;
    if (size > 0)
        fwrite(said, 1, (size_t)size, stderr);
}

void lc_own_server_stop(lc_own_server *server)
{
    if (server->process) {
        kill(server->process, SIGTERM);
        waitpid(server->process, NULL, 0);
        lc_own_server_relay_errors(server);
        close(server->errors);
    }
    *server = (lc_own_server){0};
}
