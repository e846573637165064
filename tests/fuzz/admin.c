/* An operator's command, to a server in its lobby that has no folder to write in. */
#include "fuzz.h"
#include "server.h"

#include <assert.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static lc_config_flags flags;
    static lc_launch launch = {.flags = &flags};
    static lc_server server = {.launch = &launch, .config = &launch.config};
    lc_error error;
    if (!server.bans.list) {
        unsetenv("HOME");
        unsetenv("XDG_DATA_HOME");
        setenv("LIGHTCONE_LOG_LEVEL", "error", 1);
        lc_log_configure(LC_LOG_ERROR, false);
        if (!lc_config_load(&flags, &launch.config, &error) ||
            !lc_playlist_load(&launch.playlist, &launch.config, &error) ||
            !lc_bans_load(&server.bans, "", &error))
            abort();
        uv_ip4_addr("127.0.0.1", 1, (struct sockaddr_in *)&server.address);
    }
    server.draining = false;
    json_t *answer = lc_run_command(&server, (const char *)data, size);
    assert(answer);
    json_decref(answer);
    return 0;
}
