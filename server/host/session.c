#include "session.h"

#include "text.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    OUTBOX_LIMIT = 1 << 20
};

static const double TIME_TO_SAY_HELLO = 5;
static const double TIME_TO_BE_SILENT = 10;
static const double TIME_TO_STALL = 10;
static const double TIME_FOR_A_BACKLOG = 2;
static const double KEEP_ALIVE_INTERVAL = 0.5;
static const double PING_INTERVAL = 2;
static const lc_rate MESSAGES = {.per_second = 300, .burst = 1000};

const char *const lc_refusal_names[LC_REASON_COUNT] = {
    NULL, "full", "version", "password", "ban", "kick", "protocol", "timeout", NULL, "spectating"};

lc_session *lc_session_create(lc_context *context, void *connection, const char *address,
                              bool local)
{
    lc_session *session = lc_allocate(1, sizeof *session);
    *session = (lc_session){
        .context = context,
        .connection = connection,
        .caller.local = local,
        .opened_at = context->now,
        .heard_at = context->now,
        .drained_at = context->now,
        .ping = NAN,
    };
    snprintf(session->caller.address, sizeof session->caller.address, "%s", address);
    return session;
}

void lc_session_destroy(lc_session *session)
{
    assert(session->stage == LC_SESSION_ENDED);
    lc_channel_free(&session->channel);
    free(session);
}

void lc_session_digest_token(lc_session *session)
{
    lc_secret key = {0};
    memcpy(key.bytes, session->token, sizeof session->token);
    session->caller.token_digest = lc_password_proof(&key, &(lc_secret){0});
}

void lc_session_flush(lc_session *session)
{
    if (session->stage == LC_SESSION_ENDED)
        return;
    lc_context *context = session->context;
    size_t sent = lc_channel_flush(&session->channel, context->driver.send, session->connection);
    context->figures.bytes_sent += sent;
    if (sent > 0)
        session->spoke_at = context->now;
}

void lc_session_send(lc_session *session, const Lightcone__ServerMessage *message)
{
    lc_frame_append(&session->channel.outbox, &message->base);
    lc_session_flush(session);
}

void lc_session_add_if_new(lc_session *session, lc_bytes frame, lc_bytes *last)
{
    assert(frame.count > 0);
    if (frame.count != last->count || memcmp(frame.items, last->items, frame.count) != 0)
        lc_bytes_append(&session->channel.outbox, frame.items, frame.count);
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

void lc_session_hang_up(lc_session *session)
{
    if (session->stage == LC_SESSION_ENDED)
        return;
    session->stage = LC_SESSION_ENDED;
    session->context->driver.hang_up(session->connection);
    session->connection = NULL;
}

void lc_session_end(lc_session *session, lc_reason reason, const char *format, ...)
{
    assert((unsigned)reason < LC_REASON_COUNT);
    if (session->stage == LC_SESSION_ENDED)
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
    if (lc_refusal_names[reason]) {
        const lc_caller *caller = &session->caller;
        session->context->figures.refusals[reason]++;
        lc_context_inform(
            session->context,
            LC_LOG_EVENT("sent_away", LC_LOG_TEXT("name", caller->name),
                         LC_LOG_TEXT("player", caller->id), LC_LOG_TEXT("address", caller->address),
                         LC_LOG_TEXT("reason", lc_refusal_names[reason])),
            "sent away %s at %s: %s", lc_quote(caller->name).text, caller->address, text);
    }
    lc_session_hang_up(session);
}

bool lc_session_is_drained(const lc_session *session)
{
    return session->channel.outbox.count == 0;
}

void lc_session_allow(lc_session *session, double messages)
{
    double now = session->context->now;
    session->backlog = (now < session->backlog_until ? session->backlog : 0) + messages;
    session->backlog_until = now + TIME_FOR_A_BACKLOG;
}

void lc_session_excuse(lc_session *session, double silence)
{
    lc_session_allow(session, silence * MESSAGES.per_second);
}

static bool is_within_the_rate(lc_session *session)
{
    double now = session->context->now;
    if (now >= session->backlog_until || session->backlog < 1)
        return lc_allowance_take(&session->messages, MESSAGES, now);
    session->backlog--;
    return true;
}

static Lightcone__ClientMessage *unpack(lc_session *session, lc_frame frame)
{
    session->heard_at = session->context->now;
    if (!is_within_the_rate(session)) {
        lc_session_end(session, LC_REASON(PROTOCOL),
                       "Too many messages: the limit is %.0f a second.", MESSAGES.per_second);
        return NULL;
    }
    lc_error error;
    Lightcone__ClientMessage *message =
        lc_message_unpack(&lightcone__client_message__descriptor, frame, &error);
    if (!message)
        lc_session_end(session, LC_REASON(PROTOCOL), "A bad message: %.300s", error.text);
    return message;
}

Lightcone__ClientMessage *lc_session_next_message(lc_session *session)
{
    if (session->stage == LC_SESSION_ENDED)
        return NULL;
    lc_frame frame;
    lc_frame_status status = lc_channel_next(&session->channel, LC_CLIENT_FRAME_LIMIT, &frame);
    if (status == LC_FRAME_TOO_LONG)
        lc_session_end(session, LC_REASON(PROTOCOL),
                       "A message is too long: the limit is %d bytes.", LC_CLIENT_FRAME_LIMIT);
    return status == LC_FRAME_WHOLE ? unpack(session, frame) : NULL;
}

void lc_session_take_pong(lc_session *session, uint32_t number)
{
    if (number == session->pings && session->pinged_at > 0)
        session->ping = session->context->now - session->pinged_at;
}

static bool is_due_a_ping(const lc_session *session)
{
    return session->stage == LC_SESSION_SEATED &&
           lc_session_understands(session, LC_FEATURE(PINGS)) &&
           (session->pinged_at == 0 || session->context->now - session->pinged_at > PING_INTERVAL);
}

static void send_ping(lc_session *session)
{
    session->pinged_at = session->context->now;
    lc_session_send(session, &LC_SERVER_MESSAGE(PING, .ping = ++session->pings));
}

void lc_session_tend(lc_session *session)
{
    double now = session->context->now;
    lc_session_flush(session);
    if (lc_session_is_drained(session))
        session->drained_at = now;
    if (session->stage < LC_SESSION_ADMITTED && now - session->opened_at > TIME_TO_SAY_HELLO)
        lc_session_end(session, LC_REASON(TIMEOUT), "No hello came within %.0f s.",
                       TIME_TO_SAY_HELLO);
    else if (now - session->heard_at > TIME_TO_BE_SILENT)
        lc_session_end(session, LC_REASON(TIMEOUT), "Nothing came for %.0f s.", TIME_TO_BE_SILENT);
    else if (session->channel.outbox.count > OUTBOX_LIMIT ||
             now - session->drained_at > TIME_TO_STALL)
        lc_session_end(session, LC_REASON(TIMEOUT), "The client has stopped reading.");
    else if (is_due_a_ping(session))
        send_ping(session);
    else if (session->stage == LC_SESSION_SEATED && lc_session_is_drained(session) &&
             now - session->spoke_at > KEEP_ALIVE_INTERVAL)
        lc_session_send(session, &LC_SERVER_MESSAGE(KEEP_ALIVE, .keep_alive = true));
}
