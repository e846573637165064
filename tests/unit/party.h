/* A host with a lobby, and people who join it through real links, under a pretend clock. */
#ifndef PARTY_H
#define PARTY_H

#include "check.h"
#include "rehearsal.h"

#include <stdio.h>
#include <string.h>

enum {
    GUEST_LIMIT = 80
};

typedef struct guest {
    lc_pipe pipe;
    lc_link *link; /* NULL once it has gone */
    lc_controls controls;
    lc_identity identity; /* with the last token that it was given */
} guest;

typedef struct party {
    lc_host *host;
    double wall;
    uint64_t random;
    guest guests[GUEST_LIMIT];
    LC_ARRAY(lc_body_info) bodies; /* of the latest match, by id from 1 */
    lc_events events;
} party;

static inline void party_random(void *context, void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)bytes)[i] = (uint8_t)lc_key_numbered(2, ((party *)context)->random++);
}

static inline void party_begin_match(void *context, const lc_match *match)
{
    (void)match;
    ((party *)context)->bodies.count = 0;
    ((party *)context)->events.count = 0;
}

static inline void party_record(void *context, const lc_match *match, const lc_tick *tick)
{
    (void)match;
    party *all = context;
    LC_EACH (birth, tick->births)
        LC_PUSH(all->bodies, *birth);
    LC_EACH (event, tick->events)
        LC_PUSH(all->events, *event);
}

static inline void party_end_match(void *context, lc_match *match)
{
    (void)context;
    lc_match_destroy(match);
}

static inline party *party_start(const char *scenario)
{
    party *all = lc_allocate(1, sizeof *all);
    lc_playlist playlist = {0};
    lc_playlist_add(&playlist, rehearsal_scenario(scenario, 1));
    lc_host_driver driver = {all,
                             lc_pipe_send,
                             lc_pipe_hang_up,
                             party_random,
                             party_begin_match,
                             party_record,
                             .end_match = party_end_match};
    lc_host_settings settings = lc_host_defaults();
    settings.spectators = true;
    settings.pacing = LC_PACING_WORLD;
    all->host = lc_host_create(&driver, &settings, playlist, NULL, 0);
    return all;
}

static inline void party_free_pipe(lc_transport *transport)
{
    lc_pipe_free((lc_pipe *)transport);
}

static inline void party_update(party *all, guest *each)
{
    lc_link_update(each->link, all->wall);
    each->identity = each->link->identity;
    if (each->link->play.under_way)
        lc_link_steer(each->link, &each->controls);
}

static inline void party_run(party *all, double seconds)
{
    for (long frame = lround(seconds * 60); frame > 0; frame--) {
        all->wall += 1.0 / 60;
        lc_host_begin_frame(all->host, all->wall);
        while (lc_host_tick_is_due(all->host))
            lc_host_play_tick(all->host);
        lc_host_end_frame(all->host);
        for (guest *each = all->guests; each < all->guests + GUEST_LIMIT; each++) {
            if (each->link)
                party_update(all, each);
        }
    }
}

/* Says hello, and reads nothing yet. */
static inline void party_dial(party *all, guest *each, const char *address, lc_identity identity)
{
    *each = (guest){.controls.orientation = {.w = 1}};
    lc_pipe_init(&each->pipe, all->host, address);
    each->pipe.is_remote = true;
    each->pipe.transport.destroy = party_free_pipe;
    each->link = lc_link_open(&each->pipe.transport, &identity);
    party_update(all, each);
}

/* Says hello, and takes the answer that comes at once. */
static inline guest *party_join(party *all, const char *address, lc_identity identity)
{
    guest *each = all->guests;
    while (each->link)
        each++;
    party_dial(all, each, address, identity);
    party_update(all, each);
    return each;
}

static inline void party_ask(guest *each, Lightcone__Request__Kind kind)
{
    lc_link_request(each->link, kind, "", 0);
}

/* Each returns who it was. */
static inline lc_identity party_leave(guest *each)
{
    lc_link_close(each->link);
    each->link = NULL;
    return each->identity;
}

static inline lc_identity party_crash(party *all, guest *each)
{
    if (each->pipe.session)
        lc_host_disconnect(all->host, each->pipe.session);
    return party_leave(each);
}

static inline void party_end(party *all)
{
    for (guest *each = all->guests; each < all->guests + GUEST_LIMIT; each++)
        party_leave(each);
    lc_host_destroy(all->host);
    free(all->bodies.items);
    free(all->events.items);
    free(all);
}

static inline size_t party_births(const party *all, lc_kind kind)
{
    size_t count = 0;
    LC_EACH (body, all->bodies)
        count += body->kind == kind;
    return count;
}

static inline const char *last_note(const guest *each)
{
    const lc_play *play = &each->link->play;
    return play->note_count > 0 ? play->notes[play->note_count - 1].text : "";
}

#endif
