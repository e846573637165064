/* A connection: its limits, its greeting and its end. */
#include "server.h"

#include "text.h"

#include <stdarg.h>
#include <string.h>

enum {
    STRANGER_LIMIT = 300, /* connections that have not been admitted */
    OUTBOX_LIMIT = 1 << 20,
    ADDRESSES_REMEMBERED = 1024
};

static const double TIME_TO_SAY_HELLO = 5;
static const double TIME_TO_BE_SILENT = 10;
static const double TIME_TO_STALL = 10;
static const double KEEP_ALIVE_INTERVAL = 0.5;
static const lc_rate MESSAGES = {.per_second = 300, .burst = 1000};
static const lc_rate WRONG_PASSWORDS = {.per_second = 1.0 / 12, .burst = 5};

static size_t send_bytes(void *stream, const uint8_t *bytes, size_t size)
{
    return lc_stream_send(stream, bytes, size);
}

void lc_session_flush(lc_session *session)
{
    if (!session->stream)
        return;
    size_t sent = lc_channel_flush(&session->channel, send_bytes, session->stream);
    session->server->figures.bytes_sent += sent;
    if (sent > 0)
        session->spoke_at = lc_wall_clock();
}

void lc_session_send(lc_session *session, const Lightcone__ServerMessage *message)
{
    if (session->stream)
        lc_frame_append(&session->channel.outbox, &message->base);
    lc_session_flush(session);
}

void lc_session_send_if_new(lc_session *session, lc_bytes frame, lc_bytes *last)
{
    if (frame.count != last->count || memcmp(frame.items, last->items, frame.count) != 0) {
        lc_bytes *outbox = &session->channel.outbox;
        LC_RESERVE(*outbox, outbox->count + frame.count);
        memcpy(outbox->items + outbox->count, frame.items, frame.count);
        outbox->count += frame.count;
        lc_session_flush(session);
    }
    free(last->items);
    *last = frame;
}

void lc_session_notice(lc_session *session, const char *from, const char *text)
{
    Lightcone__Notice notice = LIGHTCONE__NOTICE__INIT;
    notice.from = lc_lend(from);
    notice.text = lc_lend(text);
    lc_session_send(session, &LC_SERVER_MESSAGE(NOTICE, .notice = &notice));
}

void lc_notify_all(lc_server *server, const char *from, const char *text)
{
    LC_EACH_PLAYER (player, server) {
        if (player->session)
            lc_session_notice(player->session, from, text);
    }
}

static void hang_up(lc_session *session)
{
    lc_stream_close(session->stream);
    session->stream = NULL;
    if (session->player)
        lc_player_cut_off(session->server, session->player);
}

void lc_session_end(lc_session *session, lc_reason reason, const char *format, ...)
{
    if (!session->stream)
        return;
    char text[LC_SENTENCE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    lc_text_clean(text, sizeof text, text);

    Lightcone__Goodbye goodbye = LIGHTCONE__GOODBYE__INIT;
    goodbye.reason = reason;
    goodbye.text = text;
    lc_session_send(session, &LC_SERVER_MESSAGE(GOODBYE, .goodbye = &goodbye));
    if (reason != LC_REASON(SHUTDOWN) && reason != LC_REASON(OTHER)) {
        session->server->figures.refusals[reason]++;
        lc_log(LC_LOG_INFO, "sent away \"%s\" at %s: %s", session->caller.name,
               session->caller.host.text, text);
    }
    hang_up(session);
}

static lc_allowance *failures_of(lc_server *server, const lc_address_text *host)
{
    LC_EACH (tries, server->tries) {
        if (strcmp(tries->host.text, host->text) == 0)
            return &tries->failures;
    }
    if (server->tries.count == ADDRESSES_REMEMBERED)
        memmove(server->tries.items, server->tries.items + 1,
                --server->tries.count * sizeof *server->tries.items);
    LC_PUSH(server->tries, (lc_password_tries){.host = *host});
    return &server->tries.items[server->tries.count - 1].failures;
}

static void take_proof(lc_session *session, ProtobufCBinaryData proof)
{
    lc_server *server = session->server;
    lc_allowance *failures = failures_of(server, &session->caller.host);
    lc_secret expected = lc_password_proof(&server->key, &session->nonce);
    bool spared = lc_address_is_loopback(lc_stream_peer(session->stream));
    if (!spared && lc_allowance_is_spent(failures, WRONG_PASSWORDS, session->heard_at)) {
        lc_session_end(session, LC_REASON(PASSWORD), "Too many wrong passwords. Wait a minute.");
    } else if (proof.len != sizeof expected ||
               !lc_secrets_equal(proof.data, &expected, proof.len)) {
        lc_allowance_take(failures, WRONG_PASSWORDS, session->heard_at);
        lc_session_end(session, LC_REASON(PASSWORD), "The password is wrong.");
    } else {
        lc_player_admit(session);
    }
}

static void challenge(lc_session *session)
{
    session->challenged = true;
    lc_random_bytes(&session->nonce, sizeof session->nonce);
    Lightcone__Challenge message = LIGHTCONE__CHALLENGE__INIT;
    message.salt = (ProtobufCBinaryData){LC_SECRET_SIZE, session->server->salt.bytes};
    message.nonce = (ProtobufCBinaryData){LC_SECRET_SIZE, session->nonce.bytes};
    lc_session_send(session, &LC_SERVER_MESSAGE(CHALLENGE, .challenge = &message));
}

static void take_hello(lc_session *session, const Lightcone__Hello *hello)
{
    lc_server *server = session->server;
    lc_caller *caller = &session->caller;
    lc_text_clean(caller->name, sizeof caller->name, hello->name);
    lc_text_clean(caller->id, sizeof caller->id, hello->player_id);
    lc_text_clean(caller->watching, sizeof caller->watching, hello->spectate);
    caller->bot = hello->bot;
    if (hello->token.len == LC_TOKEN_SIZE)
        memcpy(caller->token, hello->token.data, LC_TOKEN_SIZE);

    if (hello->version != LC_PROTOCOL_VERSION)
        lc_session_end(session, LC_REASON(VERSION),
                       "The server speaks protocol version %d, and the client version %u.",
                       LC_PROTOCOL_VERSION, hello->version);
    else if (lc_bans_match(&server->bans, caller->host.text, caller->id))
        lc_session_end(session, LC_REASON(BAN), "You are banned from this server.");
    else if (caller->watching[0] && !server->config->spectators)
        lc_session_end(session, LC_REASON(SPECTATING), "This server allows no spectators.");
    else if (server->config->password[0])
        challenge(session);
    else
        lc_player_admit(session);
}

static void dispatch(lc_session *session, const Lightcone__ClientMessage *message)
{
    Lightcone__ClientMessage__ContentCase kind = message->content_case;
    if (session->player)
        lc_take_message(session, message);
    else if (!session->challenged && kind == LIGHTCONE__CLIENT_MESSAGE__CONTENT_HELLO)
        take_hello(session, message->hello);
    else if (session->challenged && kind == LIGHTCONE__CLIENT_MESSAGE__CONTENT_PROOF)
        take_proof(session, message->proof);
    else if (!session->challenged)
        lc_session_end(session, LC_REASON(PROTOCOL), "A session must start with a Hello.");
}

static void take_frame(lc_session *session, lc_frame frame)
{
    session->heard_at = lc_wall_clock();
    session->server->figures.bytes_received += frame.size + 1;
    if (!lc_allowance_take(&session->messages, MESSAGES, session->heard_at)) {
        lc_session_end(session, LC_REASON(PROTOCOL),
                       "Too many messages: the limit is %.0f a second.", MESSAGES.per_second);
        return;
    }
    lc_error error;
    Lightcone__ClientMessage *message =
        lc_message_unpack(&lightcone__client_message__descriptor, frame, &error);
    if (!message) {
        lc_session_end(session, LC_REASON(PROTOCOL), "A bad message: %.300s", error.text);
        return;
    }
    dispatch(session, message);
    lc_message_free(message);
}

static void receive(void *context, const uint8_t *bytes, size_t size)
{
    lc_session *session = context;
    lc_channel_receive(&session->channel, bytes, size);
    lc_frame frame;
    lc_frame_status status = LC_FRAME_PARTIAL;
    while (session->stream && (status = lc_channel_next(&session->channel, LC_CLIENT_FRAME_LIMIT,
                                                        &frame)) == LC_FRAME_WHOLE)
        take_frame(session, frame);
    if (status == LC_FRAME_TOO_LONG)
        lc_session_end(session, LC_REASON(PROTOCOL),
                       "A message is too long: the limit is %d bytes.", LC_CLIENT_FRAME_LIMIT);
}

static void notice_break(void *context, int status)
{
    (void)status;
    hang_up(context);
}

static void check_crowding(lc_session *newcomer)
{
    const lc_server *server = newcomer->server;
    int32_t neighbours = 0;
    int32_t strangers = 0;
    LC_EACH (entry, server->sessions) {
        const lc_session *other = *entry;
        neighbours +=
            other->stream && strcmp(other->caller.host.text, newcomer->caller.host.text) == 0;
        strangers += other->stream && !other->player;
    }
    if (neighbours > server->config->max_per_address &&
        !lc_address_is_loopback(lc_stream_peer(newcomer->stream))) {
        lc_session_end(newcomer, LC_REASON(FULL), "The limit is %d connections from one address.",
                       (int)server->config->max_per_address);
        return;
    }
    /* The oldest stranger goes, so that silent connections cannot keep a player out. */
    LC_EACH (entry, server->sessions) {
        if (strangers > STRANGER_LIMIT && (*entry)->stream && !(*entry)->player) {
            lc_session_end(*entry, LC_REASON(FULL), "Too many connections have not said hello.");
            return;
        }
    }
}

void lc_session_accept(lc_server *server)
{
    lc_session *session = lc_allocate(1, sizeof *session);
    lc_stream_owner owner = {session, receive, notice_break};
    session->server = server;
    session->stream = lc_stream_accept((uv_stream_t *)&server->listener, owner);
    if (!session->stream) {
        free(session);
        return;
    }
    session->caller.host = lc_address_host(lc_stream_peer(session->stream));
    session->opened_at = lc_wall_clock();
    session->heard_at = session->opened_at;
    session->drained_at = session->opened_at;
    LC_PUSH(server->sessions, session);
    check_crowding(session);
}

static void tend(lc_session *session, double now)
{
    lc_session_flush(session);
    size_t unsent = session->channel.outbox.count;
    if (unsent == 0)
        session->drained_at = now;
    if (!session->player && now - session->opened_at > TIME_TO_SAY_HELLO)
        lc_session_end(session, LC_REASON(TIMEOUT), "No hello came within %.0f s.",
                       TIME_TO_SAY_HELLO);
    else if (now - session->heard_at > TIME_TO_BE_SILENT)
        lc_session_end(session, LC_REASON(TIMEOUT), "Nothing came for %.0f s.", TIME_TO_BE_SILENT);
    else if (unsent > OUTBOX_LIMIT || now - session->drained_at > TIME_TO_STALL)
        lc_session_end(session, LC_REASON(TIMEOUT), "The client has stopped reading.");
    else if (session->player && unsent == 0 && session->lobby_is_stale)
        lc_lobby_send(session);
    else if (session->player && unsent == 0 && now - session->spoke_at > KEEP_ALIVE_INTERVAL)
        lc_session_send(session, &LC_SERVER_MESSAGE(KEEP_ALIVE, .keep_alive = true));
}

void lc_sessions_tend(lc_server *server, double now)
{
    LC_EACH (session, server->sessions) {
        if ((*session)->stream)
            tend(*session, now);
    }
    size_t kept = 0;
    LC_EACH (session, server->sessions) {
        if ((*session)->stream) {
            server->sessions.items[kept++] = *session;
        } else {
            lc_feed_forget(*session);
            free((*session)->last_lobby.items);
            lc_channel_free(&(*session)->channel);
            free(*session);
        }
    }
    server->sessions.count = kept;
}
