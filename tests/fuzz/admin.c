/* An operator's command, to a server in its lobby that has no folder to write in. */
#include "commands.h"
#include "fuzz.h"

#include <assert.h>

static void start(lc_service *service)
{
    static lc_config_flags flags;
    static lc_launch launch = {.flags = &flags};
    unsetenv("HOME");
    unsetenv("XDG_DATA_HOME");
    setenv("LIGHTCONE_LOG_LEVEL", "error", 1);
    lc_log_configure(LC_LOG_ERROR, false);
    struct sockaddr_storage address;
    uv_ip4_addr("127.0.0.1", 1, (struct sockaddr_in *)&address);
    lc_error error;
    if (!lc_launch_load(&launch, &error) ||
        !lc_service_start(service, &launch, &address, (lc_host_driver){0}, &error))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static lc_service service;
    if (!service.host)
        start(&service);
    json_t *answer = lc_run_command(&service, (const char *)data, size);
    assert(answer);
    json_decref(answer);
    return 0;
}
