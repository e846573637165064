#include "service.h"

#include "invite.h"
#include "order.h"
#include "unfinished.h"

#include <assert.h>
#include <string.h>
#include <unistd.h>

/* Ticks stop after so long, to let the clients be served. */
static const double TIME_FOR_TICKS = 2.0 / 60;

/* In lockstep no clock hurries a tick, so it waits for a journal that is this far behind. */
static const size_t LOCKSTEP_QUEUE = 16 << 20;

static void random_bytes(void *context, void *bytes, size_t size)
{
    (void)context;
    lc_random_bytes(bytes, size);
}

static void begin_match(void *context, const lc_match *match)
{
    lc_service *service = context;
    service->warned_of_speed = false;
    lc_recorder_begin(service->recorder, match);
}

static void record(void *context, const lc_match *match, const lc_tick *tick)
{
    lc_service *service = context;
    lc_recorder_add(service->recorder, tick);
    lc_warn_of_speed(match, &service->warned_of_speed);
}

static void end_match(void *context, lc_match *match)
{
    lc_service *service = context;
    if (service->is_suspended) {
        lc_recording_suspend(lc_recorder_recording(service->recorder));
        lc_match_destroy(match);
    } else if (service->launch->single) {
        service->single = match;
    } else {
        lc_recorder_end(service->recorder, match);
    }
}

static void write_log(void *context, bool warning, lc_log_event event, const char *text)
{
    (void)context;
    lc_log_with(warning ? LC_LOG_WARNING : LC_LOG_INFO, event, "%s", text);
}

static bool forbids(void *context, lc_liberty liberty, const lc_player_status *who,
                    char why[LC_SENTENCE_SIZE])
{
    const lc_service *service = context;
    return lc_order_forbids(&service->lists, service->launch->config.allow_list, liberty, who, why);
}

/* Lessons are for one pupil, so they are offered only where nobody else can come. */
static lc_playlist take_playlist(const lc_service *service)
{
    lc_playlist playlist = service->launch->playlist;
    service->launch->playlist = (lc_playlist){0};
    bool is_private =
        lc_address_is_loopback(&service->address) && service->launch->config.proxies.count == 0;
    if (!service->launch->single)
        lc_playlist_add_built_in(&playlist, is_private);
    return playlist;
}

static lc_host_settings renew_settings(lc_service *service)
{
    service->invitation = lc_invite(&service->launch->config, &service->address);
    lc_host_settings settings = lc_launch_host_settings(service->launch);
    settings.invitation = service->invitation;
    return settings;
}

static void use_archive(lc_service *service)
{
    lc_archive archive = lc_launch_archive(service->launch);
    if (service->launch->single)
        return;
    lc_recorder_use_archive(service->recorder, &archive);
    lc_packer_use_archive(service->packer, &archive);
}

/* With no seats file, as when its match was stopped on purpose, everybody is a stranger. */
static void read_seats_to_resume(const char *journal, lc_seats_file *file)
{
    char path[PATH_MAX + sizeof LC_SEATS_ENDING];
    snprintf(path, sizeof path, "%s" LC_SEATS_ENDING, journal);
    lc_error error;
    if (access(path, F_OK) == 0 && !lc_seats_file_read(journal, file, &error))
        lc_log(LC_LOG_WARNING, "pilots may not get their ships back: %s", error.text);
}

/* The match that it starts with, if any. */
static bool find_first_match(lc_service *service, lc_unfinished *first, lc_error *error)
{
    const lc_launch *launch = service->launch;
    lc_recording *recording = lc_recorder_recording(service->recorder);
    if (!launch->single) {
        *first = lc_take_up_unfinished(launch, lc_address_port(&service->address), recording,
                                       service->bookmark);
        return true;
    }
    first->match = lc_launch_match(launch, true, recording, error);
    if (first->match && launch->resume)
        read_seats_to_resume(launch->journal, &first->file);
    return first->match != NULL;
}

static void free_files(lc_service *service)
{
    lc_bookmark_destroy(service->bookmark);
    lc_packer_destroy(service->packer);
    lc_recorder_destroy(service->recorder);
    lc_lists_free(&service->lists);
}

bool lc_service_start(lc_service *service, lc_launch *launch,
                      const struct sockaddr_storage *address, lc_host_driver network,
                      lc_error *error)
{
    *service = (lc_service){
        .launch = launch,
        .address = *address,
        .summary.wall_started = lc_wall_clock(),
    };
    if (!lc_lists_load(&service->lists, launch->config.data, error))
        return false;
    service->recorder = lc_recorder_create((lc_recorder_options){0});
    service->packer = lc_packer_create();
    service->bookmark = lc_bookmark_create(lc_address_port(address));
    lc_unfinished first = {0};
    if (!find_first_match(service, &first, error)) {
        free_files(service);
        return false;
    }
    use_archive(service);
    service->has_set_aside = first.is_set_aside;
    service->has_carried_on = first.match && (!launch->single || launch->resume);
    lc_host_driver driver = {service, network.send, network.hang_up, random_bytes, begin_match,
                             record,  end_match,    write_log,       forbids};
    lc_host_settings settings = renew_settings(service);
    service->host = lc_host_create(&driver, &settings, take_playlist(service),
                                   service->has_carried_on ? NULL : first.match, lc_wall_clock());
    if (service->has_carried_on)
        lc_host_carry_on(service->host, first.match, &first.file.seating, launch->single);
    free(first.file.seating.entries.items);
    return true;
}

static void keep_fixed(const char *name, char fresh[PATH_MAX], const char old[PATH_MAX])
{
    if (strcmp(fresh, old) != 0)
        lc_log(LC_LOG_WARNING, "%s changes only with a restart.", name);
    memcpy(fresh, old, PATH_MAX);
}

bool lc_service_reload(lc_service *service, lc_error *error)
{
    lc_launch *launch = service->launch;
    lc_launch fresh = *launch;
    lc_lists lists;
    if (!lc_launch_load(&fresh, error) || !lc_lists_load(&lists, fresh.config.data, error)) {
        lc_playlist_free(&fresh.playlist);
        lc_log(LC_LOG_ERROR, "the old settings stay in force: %s", error->text);
        return false;
    }
    keep_fixed("listen", fresh.config.listen, launch->config.listen);
    keep_fixed("metrics", fresh.config.metrics, launch->config.metrics);
    keep_fixed("admin", fresh.config.admin, launch->config.admin);
    *launch = fresh;
    lc_launch_start_log(launch, true);
    lc_lists_free(&service->lists);
    service->lists = lists;
    use_archive(service);
    lc_host_settings settings = renew_settings(service);
    lc_host_configure(service->host, &settings, take_playlist(service));
    lc_log(LC_LOG_INFO, "reloaded the settings.");
    return true;
}

/* Empty unless it holds all of a match that is under way. */
static const char *whole_journal(const lc_service *service)
{
    const lc_recording *recording = lc_recorder_recording(service->recorder);
    return recording->writer && !recording->failed && lc_host_look(service->host).match
               ? recording->path
               : "";
}

bool lc_service_suspend(lc_service *service, lc_error *error)
{
    const char *journal = whole_journal(service);
    if (!journal[0] && lc_host_look(service->host).match)
        return lc_fail(error, "this match has no whole journal, so it could not be carried on.");
    if (!lc_bookmark_leave(service->bookmark, service->host, journal, error))
        return false;
    if (journal[0])
        lc_log_with(LC_LOG_INFO, LC_LOG_EVENT("suspended", LC_LOG_TEXT("journal", journal)),
                    "the match in %s is left to be carried on.", journal);
    service->is_suspended = true;
    lc_host_suspend(service->host);
    return true;
}

static bool is_in_lockstep(const lc_service *service)
{
    return service->launch->config.pacing == LC_PACING_LOCKSTEP;
}

static bool tick_is_due(lc_service *service)
{
    return lc_host_tick_is_due(service->host) &&
           !(is_in_lockstep(service) &&
             lc_recorder_look(service->recorder).queued > LOCKSTEP_QUEUE);
}

bool lc_service_wants_frame(lc_service *service)
{
    return is_in_lockstep(service) && tick_is_due(service);
}

double lc_service_frame(lc_service *service)
{
    double began = lc_wall_clock();
    lc_host_begin_frame(service->host, began);
    for (double now = began; now - began < TIME_FOR_TICKS && tick_is_due(service);) {
        double started = now;
        lc_host_play_tick(service->host);
        now = lc_wall_clock();
        lc_histogram_add(&service->summary.tick_times, now - started);
    }
    lc_recorder_tend(service->recorder, began);
    lc_packer_tend(service->packer, began);
    double due = lc_host_end_frame(service->host);
    if (!service->is_suspended)
        lc_bookmark_tend(service->bookmark, service->host, whole_journal(service), began);
    return due;
}

lc_figures lc_service_figures(const lc_service *service)
{
    lc_host_status status = lc_host_look(service->host);
    lc_recorder_status journal = lc_recorder_look(service->recorder);
    return (lc_figures){
        .host = status.figures,
        .tick_times = service->summary.tick_times,
        .playing = status.match != NULL,
        .draining = status.draining,
        .has_carried_on = service->has_carried_on,
        .has_set_aside = service->has_set_aside,
        .clients = status.clients,
        .bodies = status.match ? lc_sim_world(status.match->sim)->bodies.count : 0,
        .journal_queue = journal.queued,
        .journal_errors = journal.failures,
        .journal_failed = journal.failure[0] != '\0',
    };
}

bool lc_service_finish(lc_service *service, lc_error *error)
{
    assert(lc_host_look(service->host).stopped);
    lc_host_destroy(service->host);
    bool complete = true;
    if (service->single) {
        complete =
            lc_recording_finish(lc_recorder_recording(service->recorder), service->single, error);
        lc_summary_print(&service->summary, service->single);
        lc_match_destroy(service->single);
    }
    free_files(service);
    return complete;
}
