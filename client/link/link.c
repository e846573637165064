#include "link.h"

#include "text.h"
#include "wire_briefing.h"
#include "wire_review.h"
#include "wire_slice.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    OUTBOX_LIMIT = 16384
};

static const double TIME_TO_CONNECT = 8;
/* A server gives up on a hello after 5 s, which one slow frame can use up. */
static const double TIME_TO_MISS_HELLO = 4;
static const double LONGEST_FRAME = 1;
static const double TIME_TO_BE_SILENT = 3;
static const double TIME_TO_RECONNECT = 60;
/* Nothing listens at the port: the server has crashed, and may be started again. */
static const double TIME_TO_RESTART = 20;
static const double RETRY_INTERVAL = 0.5;
static const double KEEP_ALIVE_INTERVAL = 0.5;

#define FROM_SERVER(name) LIGHTCONE__SERVER_MESSAGE__CONTENT_##name

static bool comes_back(const lc_link *link)
{
    return !link->identity.bot || link->identity.persists;
}

static void flush(lc_link *link)
{
    if (link->dialled)
        lc_channel_flush(&link->channel, link->transport->send, link->transport);
}

static void hang_up(lc_link *link)
{
    if (link->dialled)
        link->transport->hang_up(link->transport);
    link->dialled = false;
    lc_channel_clear(&link->channel);
}

LC_PRINTF(2) static void end(lc_link *link, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(link->why, sizeof link->why, format, arguments);
    va_end(arguments);
    lc_text_clean(link->why, sizeof link->why, link->why);
    link->stage = LC_LINK_ENDED;
    hang_up(link);
}

/* While the way is blocked, more would only pile up. */
static lc_bytes *outbox_with_room(lc_link *link)
{
    if (!link->dialled || link->channel.outbox.count > OUTBOX_LIMIT)
        return NULL;
    link->spoke_at = link->wall;
    return &link->channel.outbox;
}

static void send_message(lc_link *link, const Lightcone__ClientMessage *message)
{
    lc_bytes *outbox = outbox_with_room(link);
    if (!outbox)
        return;
    lc_frame_append(outbox, &message->base);
    flush(link);
}

static void answer_challenge(lc_link *link, const Lightcone__Challenge *challenge)
{
    lc_secret salt;
    lc_secret nonce;
    if (link->challenged || challenge->salt.len != sizeof salt ||
        challenge->nonce.len != sizeof nonce) {
        end(link, "The server sent a bad challenge.");
        return;
    }
    if (!link->identity.password[0]) {
        link->wants_password = true;
        end(link, "This server needs a password.");
        return;
    }
    link->challenged = true;
    memcpy(&salt, challenge->salt.data, sizeof salt);
    memcpy(&nonce, challenge->nonce.data, sizeof nonce);
    lc_secret key = lc_password_key(link->identity.password, &salt);
    lc_secret proof = lc_password_proof(&key, &nonce);
    send_message(link, &LC_CLIENT_MESSAGE(PROOF, .proof = {sizeof proof, proof.bytes}));
}

static void take_welcome(lc_link *link, const Lightcone__Welcome *welcome)
{
    link->stage = LC_LINK_JOINED;
    link->refused_at = 0;
    if (welcome->token.len == LC_TOKEN_SIZE)
        memcpy(link->identity.token, welcome->token.data, LC_TOKEN_SIZE);
    lc_text_clean(link->server_name, sizeof link->server_name, welcome->server_name);
    lc_text_clean(link->pilot_name, sizeof link->pilot_name, welcome->name);
}

static void take_goodbye(lc_link *link, const Lightcone__Goodbye *goodbye)
{
    /* A client that has stalled, say with its lid shut, may come back like any other. */
    if (goodbye->reason == LIGHTCONE__GOODBYE__REASON__TIMEOUT && link->stage == LC_LINK_JOINED &&
        comes_back(link)) {
        link->heard_at = -INFINITY;
        hang_up(link);
        return;
    }
    /* Our own slow frame kept the answer to a challenge from leaving in time. */
    if (goodbye->reason == LIGHTCONE__GOODBYE__REASON__TIMEOUT &&
        link->stage == LC_LINK_CONNECTING && link->has_stalled) {
        hang_up(link);
        return;
    }
    link->wants_password = goodbye->reason == LIGHTCONE__GOODBYE__REASON__PASSWORD;
    link->ended_well = goodbye->reason == LIGHTCONE__GOODBYE__REASON__SHUTDOWN;
    end(link, "%s", goodbye->text[0] ? goodbye->text : "The server said goodbye.");
}

static void take_briefing(lc_link *link, const Lightcone__Match *match)
{
    lc_play *play = &link->play;
    if (match->place && match->place != link->place.layout.digest) {
        end(link, "The server sent a bad message: a match in a place that it has not sent.");
        return;
    }
    lc_play_leave_place(play);
    lc_read_briefing(match, &play->briefing);
    if (match->place)
        lc_play_enter_place(play, &link->place.layout);
    lc_scene_free(&play->scene);
    lc_predictor_free(&link->predictor);
    play->briefings++;
    play->under_way = false;
    play->has_results = false;
    lc_review_free(&play->review);
    play->scores.rows.count = 0;
}

static void take_place(lc_link *link, const Lightcone__Place *piece)
{
    lc_error error;
    if (!lc_read_place(piece, &link->place, &error))
        end(link, "The server sent a bad message: %.300s", error.text);
}

static void take_slice(lc_link *link, const Lightcone__Slice *message)
{
    lc_play *play = &link->play;
    lc_error error;
    if (play->briefings == 0 || !lc_read_slice(message, &link->slice, &error)) {
        end(link, "The server sent a bad message: %.300s",
            play->briefings ? error.text : "a slice before any match.");
        return;
    }
    play->scene.place = play->briefing.arena.place;
    play->scene.sight = play->briefing.sight;
    LC_EACH (body, link->slice.bodies) {
        if (!lc_look_fits(&body->look, &play->briefing.layout))
            body->look.shape = LC_SHAPE_SPHERE;
    }
    lc_scene_apply(&play->scene, &link->slice);
    lc_predictor_correct(&link->predictor, &play->briefing, &link->slice, link->heard_at);
    if (!play->under_way || lc_link_steps_by_slices(link))
        lc_scene_look(&play->scene, &link->slice.observer, 0);
    play->under_way = true;
    play->pace = link->slice.pace;
    LC_EACH (signal, link->slice.signals) {
        if (signal->kind == LC_EVENT_CHAT)
            lc_play_note(play, signal->body_name, signal->text, link->heard_at);
    }
    if (link->on_slice)
        link->on_slice(link, &link->slice);
}

static void take_news(lc_link *link, const Lightcone__ServerMessage *message)
{
    lc_play *play = &link->play;
    if (message->content_case == FROM_SERVER(LOBBY)) {
        lc_read_lobby(message->lobby, &play->lobby);
        play->lobby_heard_at = link->heard_at;
        play->under_way = play->under_way && play->lobby.playing;
    } else if (message->content_case == FROM_SERVER(SCORES)) {
        lc_read_scores(message->scores, &play->scores);
    } else if (message->content_case == FROM_SERVER(RESULTS)) {
        lc_read_scores(message->results, &play->results);
        play->has_results = true;
        play->under_way = false;
        lc_review_free(&play->review);
    } else if (message->content_case == FROM_SERVER(REVIEW)) {
        lc_read_review(message->review, &play->review);
    } else if (message->content_case == FROM_SERVER(NOTICE)) {
        lc_play_note(play, message->notice->from, message->notice->text, link->heard_at);
    }
}

static void take_frame(lc_link *link, lc_frame frame)
{
    link->heard_at = link->wall;
    link->bytes_received += frame.size + (frame.size < 128 ? 1 : frame.size < 16384 ? 2 : 3);
    lc_error error;
    Lightcone__ServerMessage *message =
        lc_message_unpack(&lightcone__server_message__descriptor, frame, &error);
    if (!message)
        end(link, "The server sent a bad message: %.300s", error.text);
    else if (message->content_case == FROM_SERVER(CHALLENGE))
        answer_challenge(link, message->challenge);
    else if (message->content_case == FROM_SERVER(WELCOME))
        take_welcome(link, message->welcome);
    else if (message->content_case == FROM_SERVER(GOODBYE))
        take_goodbye(link, message->goodbye);
    else if (message->content_case == FROM_SERVER(MATCH))
        take_briefing(link, message->match);
    else if (message->content_case == FROM_SERVER(PLACE))
        take_place(link, message->place);
    else if (message->content_case == FROM_SERVER(SLICE))
        take_slice(link, message->slice);
    else if (message->content_case == FROM_SERVER(PING))
        send_message(link, &LC_CLIENT_MESSAGE(PONG, .pong = message->ping));
    else
        take_news(link, message);
    lc_message_free(message);
}

static void lose(lc_link *link, const char *cause)
{
    if (!comes_back(link)) {
        end(link, "The server has gone: %s.", cause);
        return;
    }
    if (link->stage == LC_LINK_JOINED)
        link->lost_at = link->wall;
    link->stage = LC_LINK_RECONNECTING;
    hang_up(link);
}

static void dial(lc_link *link)
{
    lc_identity *identity = &link->identity;
    hang_up(link);
    link->transport->dial(link->transport);
    link->dialled = true;
    link->dialled_at = link->wall;
    link->challenged = false;
    link->has_stalled = false;

    Lightcone__Hello hello = LIGHTCONE__HELLO__INIT;
    hello.version = LC_PROTOCOL_VERSION;
    hello.name = identity->name;
    hello.player_id = identity->player;
    hello.token = (ProtobufCBinaryData){LC_TOKEN_SIZE, identity->token};
    hello.spectate = identity->spectate;
    hello.bot = identity->bot;
    hello.platform = lc_lend(identity->platform ? identity->platform : "");
    hello.place = link->place.layout.digest;
    /* This client understands every feature of the protocol that it was built with. */
    lc_feature features[LC_FEATURE_LIMIT];
    hello.understands = features;
    for (unsigned i = 1; i < lightcone__feature__descriptor.n_values; i++) {
        lc_feature feature = (lc_feature)lightcone__feature__descriptor.values[i].value;
        if (feature != LC_FEATURE(TERSE) || !link->transport->is_free)
            features[hello.n_understands++] = feature;
    }
    send_message(link, &LC_CLIENT_MESSAGE(HELLO, .hello = &hello));
}

lc_link *lc_link_open(lc_transport *transport, const lc_identity *identity)
{
    lc_link *link = lc_allocate(1, sizeof *link);
    link->transport = transport;
    link->identity = *identity;
    transport->link = link;
    return link;
}

/* False if the connection has been given up, since our own delay kept its hello from leaving. */
static bool set_time(lc_link *link, double wall)
{
    bool late = link->stage == LC_LINK_CONNECTING && wall - link->wall > TIME_TO_MISS_HELLO &&
                link->channel.outbox.count > 0;
    /* The server is not to blame for the time in which we did not listen. */
    if (wall - link->wall > LONGEST_FRAME) {
        link->heard_at += wall - link->wall;
        link->has_stalled = true;
    }
    link->wall = wall;
    if (late)
        hang_up(link);
    return !late;
}

void lc_link_receive(lc_link *link, const uint8_t *bytes, size_t size, double wall)
{
    if (!set_time(link, wall))
        return;
    lc_channel_receive(&link->channel, bytes, size);
    lc_frame frame;
    lc_frame_status status;
    while ((status = lc_channel_next(&link->channel, LC_SERVER_FRAME_LIMIT, &frame)) ==
           LC_FRAME_WHOLE)
        take_frame(link, frame);
    if (status == LC_FRAME_TOO_LONG)
        end(link, "The server sent a bad message: it is too long.");
}

void lc_link_break(lc_link *link, const char *cause, bool refused, double wall)
{
    if (!set_time(link, wall))
        return;
    if (!refused || link->refused_at == 0)
        link->refused_at = refused ? wall : 0;
    if (link->stage == LC_LINK_CONNECTING)
        end(link, "Cannot reach %s: %s.", link->transport->name, cause);
    else if (refused && wall - link->refused_at > TIME_TO_RESTART)
        end(link, "The server has gone.");
    else
        lose(link, cause);
}

static void mind_the_time(lc_link *link, double wall)
{
    double dialling = wall - link->dialled_at;
    /* One that does not come back waits for as long as another would keep trying. */
    double patience = comes_back(link) ? TIME_TO_BE_SILENT : TIME_TO_RECONNECT;
    bool retries = link->stage == LC_LINK_RECONNECTING &&
                   dialling > (link->dialled ? TIME_TO_BE_SILENT : RETRY_INTERVAL);
    if (link->stage == LC_LINK_CONNECTING && link->dialled && dialling > TIME_TO_CONNECT) {
        end(link, "No answer from %s. Is a firewall in the way?", link->transport->name);
    } else if (link->stage == LC_LINK_JOINED && wall - link->heard_at > patience) {
        lose(link, "it has fallen silent");
    } else if (link->stage == LC_LINK_JOINED && wall - link->spoke_at > KEEP_ALIVE_INTERVAL) {
        lc_link_request(link, LC_REQUEST(KEEP_ALIVE), "", 0);
    } else if (link->stage == LC_LINK_RECONNECTING && wall - link->lost_at > TIME_TO_RECONNECT) {
        end(link, "The server has gone: it has been silent for a minute.");
    } else if (retries || (link->stage == LC_LINK_CONNECTING && !link->dialled)) {
        dial(link);
    }
}

void lc_link_update(lc_link *link, double wall)
{
    lc_play *play = &link->play;
    set_time(link, wall);
    if (link->transport->poll)
        link->transport->poll(link->transport, wall);
    mind_the_time(link, wall);
    flush(link);
    if (play->under_way && !lc_link_steps_by_slices(link)) {
        lc_state eye =
            lc_predictor_eye(&link->predictor, &play->briefing, play->lobby.paused, wall);
        lc_scene_look(&play->scene, &eye, wall - link->looked_at);
    }
    link->looked_at = wall;
}

void lc_link_steer(lc_link *link, const lc_controls *controls)
{
    const lc_briefing *rules = &link->play.briefing;
    lc_bytes *outbox = link->stage == LC_LINK_JOINED ? outbox_with_room(link) : NULL;
    if (!outbox)
        return;
    lc_controls limited =
        lc_controls_limit(*controls, rules->thrust * rules->boost, rules->arena.dimensions);
    lc_frame_controls(outbox, ++link->sequence, &limited);
    flush(link);
    lc_predictor_sent(&link->predictor, link->sequence, limited.thrust, link->spoke_at);
}

void lc_link_chat(lc_link *link, const char *text)
{
    if (link->stage == LC_LINK_JOINED)
        send_message(link, &LC_CLIENT_MESSAGE(CHAT, .chat = lc_lend(text)));
}

void lc_link_request(lc_link *link, Lightcone__Request__Kind kind, const char *name, double speed)
{
    Lightcone__Request request = LIGHTCONE__REQUEST__INIT;
    request.kind = kind;
    request.name = lc_lend(name);
    request.speed = speed;
    if (link->stage == LC_LINK_JOINED)
        send_message(link, &LC_CLIENT_MESSAGE(REQUEST, .request = &request));
}

void lc_link_close(lc_link *link)
{
    if (!link)
        return;
    lc_link_request(link, LC_REQUEST(LEAVE), "", 0);
    hang_up(link);
    link->transport->destroy(link->transport);
    lc_channel_free(&link->channel);
    lc_layout_free(&link->place.layout);
    lc_play_free(&link->play);
    lc_predictor_free(&link->predictor);
    lc_slice_free(&link->slice);
    free(link);
}
