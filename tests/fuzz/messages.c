/* A stream of frames, read as a server would and as a client would. */
#include "autopilot.h"
#include "fuzz.h"
#include "prediction.h"
#include "screening.h"
#include "wire_briefing.h"
#include "wire_place.h"
#include "wire_review.h"
#include "wire_slice.h"

#include <assert.h>

typedef struct client {
    lc_play play;
    lc_predictor predictor;
    lc_aviator pilot;
    lc_slice slice;
    lc_arriving_place place;
    double wall;
} client;

static void read_as_server(lc_frame frame)
{
    lc_error error;
    lc_controls controls = {0};
    Lightcone__ClientMessage *message =
        lc_message_unpack(&lightcone__client_message__descriptor, frame, &error);
    if (message && message->content_case == LIGHTCONE__CLIENT_MESSAGE__CONTENT_CONTROLS &&
        lc_read_controls(message->controls, &controls, &error))
        assert(lc_vec3_length(lc_controls_limit(controls, 2, 3).thrust) <= 2 + 1e-12);
    lc_message_free(message);
}

static void take_slice(client *self)
{
    lc_play *play = &self->play;
    self->wall += 0.1;
    lc_scene_apply(&play->scene, &self->slice);
    lc_predictor_correct(&self->predictor, &play->briefing, &self->slice, self->wall);
    lc_state eye = lc_predictor_eye(&self->predictor, &play->briefing, false, self->wall + 0.05);
    lc_scene_look(&play->scene, &eye, 0.1);
    if (!self->pilot.temper)
        self->pilot = lc_aviator_make(LC_SKILL_ACE, 1);
    lc_autopilot_steer(&self->pilot, play);
    lc_predictor_sent(&self->predictor, 1, (lc_vec3){play->briefing.thrust, 0, 0}, self->wall);
}

static void take_review(client *self, const Lightcone__Review *message)
{
    lc_read_review(message, &self->play.review);
    const lc_take *take = &self->play.review.best_kill[LC_VICTIMS_EYE];
    lc_screening screening = {0};
    for (int step = 0; take->count > 0 && step < 4; step++)
        lc_screening_show(&screening, take, &self->play, lc_take_start(take) + 0.3 * step, 0.3);
    lc_screening_free(&screening);
}

static void take_briefing(client *self, const Lightcone__Match *match)
{
    lc_play_leave_place(&self->play);
    lc_read_briefing(match, &self->play.briefing);
    if (self->place.layout.digest)
        lc_play_enter_place(&self->play, &self->place.layout);
    self->play.scene.place = self->play.place;
}

static void read_as_client(client *self, lc_frame frame)
{
    lc_error error;
    Lightcone__ServerMessage *message =
        lc_message_unpack(&lightcone__server_message__descriptor, frame, &error);
    Lightcone__ServerMessage__ContentCase kind = message ? message->content_case : 0;
    if (kind == LIGHTCONE__SERVER_MESSAGE__CONTENT_MATCH)
        take_briefing(self, message->match);
    else if (kind == LIGHTCONE__SERVER_MESSAGE__CONTENT_PLACE)
        lc_read_place(message->place, &self->place, &error);
    else if (kind == LIGHTCONE__SERVER_MESSAGE__CONTENT_LOBBY)
        lc_read_lobby(message->lobby, &self->play.lobby);
    else if (kind == LIGHTCONE__SERVER_MESSAGE__CONTENT_SCORES)
        lc_read_scores(message->scores, &self->play.scores);
    else if (kind == LIGHTCONE__SERVER_MESSAGE__CONTENT_REVIEW)
        take_review(self, message->review);
    else if (kind == LIGHTCONE__SERVER_MESSAGE__CONTENT_SLICE &&
             lc_read_slice(message->slice, &self->slice, &error))
        take_slice(self);
    lc_message_free(message);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    client *self = lc_allocate(1, sizeof *self);
    self->pilot.weapon = -1;
    lc_read_briefing(&(Lightcone__Match)LIGHTCONE__MATCH__INIT, &self->play.briefing);
    lc_frame stream = {data, size};
    for (lc_frame frame; lc_frame_take(&stream, LC_SERVER_FRAME_LIMIT, &frame) == LC_FRAME_WHOLE;) {
        read_as_server(frame);
        read_as_client(self, frame);
    }
    lc_layout_free(&self->place.layout);
    lc_play_free(&self->play);
    lc_predictor_free(&self->predictor);
    lc_slice_free(&self->slice);
    free(self);
    return 0;
}
