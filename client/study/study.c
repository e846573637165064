#include "study.h"

#include "quantity.h"
#include "readout.h"
#include "scalar.h"
#include "text.h"

#include <assert.h>
#include <string.h>

static const double SPEEDS[] = {0.01, 0.1, 0.2,  0.3,  0.4,   0.5,   0.6,  0.7,
                                0.8,  0.9, 0.95, 0.99, 0.995, 0.998, 0.999};
/* Times the acceleration that the file has. */
static const double ACCELERATIONS[] = {0.25, 0.5, 0.75, 1, 1.25, 1.5, 2};

static const lc_simulation *simulation_of(const lc_study *study)
{
    return study->replay->simulation;
}

static const lc_trace *trace_named(const lc_study *study, const char *name)
{
    const lc_trace *trace = study->traces.items;
    while (strcmp(trace->body->info.name, name) != 0) {
        trace++;
        assert(trace < study->traces.items + study->traces.count);
    }
    return trace;
}

const lc_trace *lc_study_ridden(const lc_study *study)
{
    return trace_named(study, lc_study_lesson(study)->riders.names[study->rider]);
}

const lc_trace *lc_study_clock(const lc_study *study, size_t place)
{
    assert(place < lc_study_lesson(study)->clocks.count);
    return trace_named(study, lc_study_lesson(study)->clocks.names[place]);
}

static const lc_body *timer_of(const lc_study *study)
{
    return lc_simulated_body(simulation_of(study), lc_study_lesson(study)->timer);
}

static double readout_for(const lc_study *study, lc_readout readout, const lc_state *eye)
{
    const lc_simulation *simulation = simulation_of(study);
    lc_lesson asked = *lc_study_lesson(study);
    asked.readout = readout;
    return lc_readout_value(&asked, simulation->world, &simulation->events, eye, study->measured);
}

static void frame(lc_study *study)
{
    study->framing = lc_frame_lesson(study->replay, &study->traces, study->measured);
}

static void simulate(lc_study *study, double setting)
{
    lc_scenario scenario = lc_scenario_copy(&study->written);
    if (setting != lc_lesson_setting(&scenario.setup.game.lesson))
        lc_scenario_set_control(&scenario, setting);
    lc_traces_free(&study->traces);
    lc_replay_close(study->replay);
    study->replay = lc_replay_simulate(&scenario);
    study->traces = lc_trace_bodies(simulation_of(study));
    study->axis = lc_axis_of_motion(simulation_of(study), &study->traces);
    study->own_time = lc_body_state_by(timer_of(study), simulation_of(study)->end).tau;
    lc_study_ride(study, study->rider);
}

/* Of a readout that ends at `value`. One that ends at nothing takes the lesson's own size. */
static lc_measure measure_of(const lc_study *study, lc_readout readout, double value)
{
    bool says_size = isfinite(value) && fabs(value) > 1e-9 * study->own_time;
    return lc_measure_for(study->written.setup.game.unit, lc_readout_quantity(readout),
                          says_size ? value : study->own_time);
}

static void work_out_answers(lc_study *study)
{
    for (size_t i = 0; i < study->written.questions.count; i++) {
        lc_question *question = &study->written.questions.items[i];
        if (isnan(question->answer))
            question->answer = readout_for(study, question->readout, &study->replay->track.last);
        study->measures.answers[i] = question->readout == lc_study_lesson(study)->readout
                                         ? study->measures.readout
                                         : measure_of(study, question->readout, question->answer);
    }
}

lc_study *lc_study_open(lc_scenario *scenario)
{
    lc_study *study = lc_allocate(1, sizeof *study);
    study->written = *scenario;
    *scenario = (lc_scenario){0};
    const lc_game *game = &study->written.setup.game;
    const lc_lesson *lesson = &game->lesson;
    study->title = lc_title(game->title, study->written.name);
    study->measured = lesson->measured;
    simulate(study, lc_lesson_setting(lesson));
    LC_EACH (script, study->written.setup.scripts)
        study->has_control = study->has_control || script->varies;
    lc_extent extent = study->framing.picture;
    study->measures = (lc_measures){
        .time = lc_measure_for(game->unit, LC_TIME, study->own_time),
        .length = lc_measure_for(game->unit, LC_LENGTH, extent.high.x - extent.low.x),
        .control = lc_measure_for(game->unit, lesson->acceleration > 0 ? LC_ACCELERATION : LC_SPEED,
                                  lc_lesson_setting(lesson)),
        .readout = measure_of(study, lesson->readout,
                              readout_for(study, lesson->readout, &study->replay->track.last)),
    };
    work_out_answers(study);
    lc_study_look(study);
    return study;
}

void lc_study_close(lc_study *study)
{
    if (!study)
        return;
    lc_traces_free(&study->traces);
    lc_replay_close(study->replay);
    lc_notebook_free(&study->notebook);
    lc_scenario_free(&study->written);
    free(study);
}

static void wind_as_far(lc_study *study, lc_reel reel)
{
    lc_replay_wind(study->replay, study->replay->seconds * (reel.now / reel.to), true);
}

void lc_study_carry_on(lc_study *study, const lc_study *old)
{
    while (lc_study_question(study) && study->notebook.answers.count < old->notebook.answers.count)
        lc_study_answer(study, NULL, &(lc_error){0});
    if (lc_study_lesson(study)->measured == lc_study_lesson(old)->measured)
        study->measured = old->measured;
    lc_study_ride(study, old->rider < lc_study_lesson(study)->riders.count ? old->rider : 0);
    wind_as_far(study, lc_replay_reel(old->replay));
}

void lc_study_set_control(lc_study *study, double setting)
{
    lc_reel reel = lc_replay_reel(study->replay);
    simulate(study, setting);
    wind_as_far(study, reel);
}

double lc_study_next_setting(const lc_study *study, int step)
{
    const lc_lesson *written = &study->written.setup.game.lesson;
    double now = lc_lesson_setting(lc_study_lesson(study));
    bool is_speed = written->acceleration == 0;
    size_t count = is_speed ? LC_COUNT(SPEEDS) : LC_COUNT(ACCELERATIONS);
    double next = now;
    /* The file's own setting is one more stop. */
    for (size_t i = 0; study->has_control && i <= count; i++) {
        double stop = i == count ? lc_lesson_setting(written)
                      : is_speed ? SPEEDS[i]
                                 : ACCELERATIONS[i] * written->acceleration;
        stop = written->fastest > 0 ? lc_min(stop, written->fastest) : stop;
        if (step * (stop - now) > 1e-9 * now && (next == now || step * (stop - next) < 0))
            next = stop;
    }
    return next;
}

void lc_study_ride(lc_study *study, size_t rider)
{
    assert(rider < lc_study_lesson(study)->riders.count);
    study->rider = rider;
    lc_replay_ride_simulated(study->replay, lc_study_ridden(study)->body);
    frame(study);
}

void lc_study_set_view(lc_study *study, bool measured)
{
    study->measured = measured;
    frame(study);
}

void lc_study_look(lc_study *study)
{
    lc_replay *replay = study->replay;
    lc_replay_look_simulated(replay, study->measured);
    LC_EACH (trace, study->traces) {
        lc_trace_cut(trace, replay->simulation, &replay->eye, study->measured);
        lc_trace_follow(trace, replay->simulation);
    }
    study->readout = readout_for(study, lc_study_lesson(study)->readout, &replay->eye);
    study->has_ended =
        study->has_ended || (replay->eye.x.t >= replay->span.to && !lc_study_question(study));
}

/* Captions that state no time share the lesson out, in proportion to their seconds. */
static double caption_time(const lc_study *study, size_t place)
{
    const lc_game *game = &study->replay->play.briefing.game;
    if (game->captions[place].is_timed)
        return game->captions[place].at;
    double before = 0;
    double all = 0;
    for (size_t i = 0; i < game->caption_count; i++) {
        all += game->captions[i].seconds;
        before += i < place ? game->captions[i].seconds : 0;
    }
    return all > 0 ? study->own_time * before / all : 0;
}

static size_t captions_come(const lc_study *study)
{
    double tau = lc_max(lc_body_state_by(timer_of(study), study->replay->eye.x.t).tau, 0);
    size_t count = 0;
    while (count < study->replay->play.briefing.game.caption_count &&
           caption_time(study, count) <= tau + 1e-9 * study->own_time)
        count++;
    return count;
}

const char *lc_study_caption(const lc_study *study)
{
    size_t count = lc_study_question(study) ? 0 : captions_come(study);
    return count > 0 ? study->replay->play.briefing.game.captions[count - 1].text : "";
}

void lc_study_skip_caption(lc_study *study)
{
    size_t next = captions_come(study);
    lc_state there = {.x.t = INFINITY};
    if (next < study->replay->play.briefing.game.caption_count)
        lc_worldline_at_tau(timer_of(study)->line, caption_time(study, next), &there);
    lc_replay_go_to(study->replay, there.x.t);
}

const lc_question *lc_study_question(const lc_study *study)
{
    const lc_questions *questions = &study->written.questions;
    size_t answered = study->notebook.answers.count;
    return answered < questions->count ? &questions->items[answered] : NULL;
}

/* "10,400" is ten thousand to some pupils, and ten to others. */
static bool may_part_thousands(const char *text, const char *comma)
{
    const char *digits = text + (*text == '-');
    return *digits != '0' && comma > digits && comma - digits <= 3 &&
           strspn(comma + 1, "0123456789") == 3;
}

/* A bare number is in the unit that is shown beside it. A lone comma is a decimal mark. */
static bool read_prediction(const lc_study *study, char *text, double *number, lc_error *error)
{
    lc_unit unit = study->written.setup.game.unit;
    lc_quantity quantity = lc_readout_quantity(lc_study_question(study)->readout);
    const lc_range any = {-1e30, 1e30};
    char *comma = strchr(text, ',');
    if (comma && may_part_thousands(text, comma))
        return lc_reject(error, "Write a point for decimals, and no comma for thousands.");
    if (comma && !strchr(comma + 1, ',') && !strchr(text, '.'))
        *comma = '.';
    if (quantity == LC_PERCENT)
        text[strcspn(text, "%")] = '\0';
    if (!text[0])
        return lc_reject(error, "Type a number first.");
    if (!lc_read_quantity("Your answer", text, LC_PLAIN, unit, any, number, error))
        return lc_read_quantity("Your answer", text, quantity, unit, any, number, error);
    *number /= lc_study_asked_measure(study).factor;
    return true;
}

bool lc_study_answer(lc_study *study, const char *typed, lc_error *error)
{
    const lc_question *question = lc_study_question(study);
    assert(question);
    char text[LC_NAME_SIZE];
    lc_text_clean(text, sizeof text, typed ? typed : "");
    double given = NAN;
    int32_t choice = 0;
    if (typed && question->choices.count > 0) {
        if (!lc_read_whole("Your choice", text, (lc_range){1, (double)question->choices.count},
                           &choice, error))
            return false;
        given = choice;
    } else if (typed && !read_prediction(study, text, &given, error)) {
        return false;
    }
    lc_notebook_answer(&study->notebook, question, given);
    return true;
}

bool lc_study_record(lc_study *study, lc_error *error)
{
    const lc_lesson *lesson = lc_study_lesson(study);
    assert(!lc_study_question(study));
    if (study->notebook.rows.count == LC_READING_LIMIT)
        return lc_reject(error, "The notebook is full, at %d rows.", LC_READING_LIMIT);
    if (isnan(study->readout) && lesson->readout != LC_READOUT_NONE)
        return lc_reject(error, "There is no readout yet. Play on, and then record it.");
    lc_reading row = {study->has_control ? lc_lesson_setting(lesson) : NAN, study->readout,
                      .rider = study->rider, .measured = study->measured};
    for (size_t i = 0; i < lesson->clocks.count; i++) {
        const lc_trace *clock = lc_study_clock(study, i);
        row.clocks[i] = clock->is_there ? clock->now.tau : NAN;
    }
    LC_PUSH(study->notebook.rows, row);
    study->notebook.is_unsaved = true;
    return true;
}
