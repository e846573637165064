#include "episode.h"

#include "autopilot.h"
#include "link.h"
#include "pipe.h"
#include "recording.h"
#include "text.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

/* The host's clock moves by this for each tick, which keeps a link within its rate of messages. */
static const double FRAME = 1.0 / 60;

typedef struct pilot {
    lc_pipe pipe;
    lc_link *link;
    lc_order *order; /* NULL if its autopilot flies it */
    lc_observation *seen;
    lc_aviator autopilot;
    lc_controls controls;
    lc_deeds deeds;
    uint64_t heard;
} pilot;

struct lc_episode {
    lc_host *host;
    lc_match *match; /* the host plays it, and gives it back at its end */
    lc_episode_state state;
    lc_recording recording;
    lc_scores scores;
    double wall;
    uint64_t tokens;
    size_t nearest;
    size_t count;
    pilot pilots[];
};

/* A token guards nothing here, and need only differ from the others. */
static void count_tokens(void *context, void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)bytes)[i] = (uint8_t)lc_key_numbered(1, ((lc_episode *)context)->tokens++);
}

static void record(void *context, const lc_match *match, const lc_tick *tick)
{
    (void)match;
    lc_recording_add(&((lc_episode *)context)->recording, tick);
}

static void end_match(void *context, lc_match *match)
{
    ((lc_episode *)context)->state =
        lc_tally_is_decided(match->tally) ? LC_EPISODE_DECIDED : LC_EPISODE_OUT_OF_TIME;
}

static void free_pipe(lc_transport *transport)
{
    lc_pipe_free((lc_pipe *)transport);
}

static bool read_skill(const char *word, lc_skill *skill, lc_error *error)
{
    int found = lc_word_index(lc_skill_names, word);
    *skill = (lc_skill)found;
    return found >= 0 || lc_reject(error, "skill is %s, and must be rookie, veteran or ace.",
                                   lc_quote(word).text);
}

/* The host would change such a name, and the results would then be of somebody else. */
static bool check_name(const lc_setup *setup, const char *name, lc_error *error)
{
    char clean[LC_TEAM_SIZE];
    lc_text_clean(clean, sizeof clean, name);
    if (!name[0] || strcmp(clean, name) != 0 || strchr(name, '/'))
        return lc_reject(
            error,
            "a pilot's name is %s, and must be 1 to %d bytes of plain, trimmed text with no \"/\".",
            lc_quote(name).text, LC_NAME_LIMIT);
    return !lc_setup_uses_name(setup, name) ||
           lc_reject(error, "the scenario has its own use for the name %s.", lc_quote(name).text);
}

bool lc_episode_check(const lc_episode_plan *plan, lc_error *error)
{
    if (plan->count < 1 || plan->count > LC_SEAT_LIMIT)
        return lc_reject(error, "there are %zu pilots, and must be 1 to %d.", plan->count,
                         LC_SEAT_LIMIT);
    lc_skill skill;
    for (const lc_entrant *it = plan->entrants; it < plan->entrants + plan->count; it++) {
        if (!check_name(&plan->book->scenario->setup, it->name, error) ||
            (it->skill && !read_skill(it->skill, &skill, error)))
            return false;
    }
    return read_skill(plan->skill, &skill, error);
}

static void join(lc_episode *episode, const lc_episode_plan *plan, size_t number)
{
    const lc_entrant *entrant = &plan->entrants[number];
    pilot *self = &episode->pilots[number];
    lc_identity identity = {.bot = true};
    snprintf(identity.name, sizeof identity.name, "%s", entrant->name);
    lc_pipe_init(&self->pipe, episode->host, identity.name);
    self->pipe.transport.is_free = true;
    self->pipe.transport.destroy = free_pipe;
    self->link = lc_link_open(&self->pipe.transport, &identity);
    self->seen = (lc_observation *)((char *)plan->observations + number * plan->observation_size);
    if (entrant->skill) {
        lc_skill skill = (lc_skill)lc_word_index(lc_skill_names, entrant->skill);
        self->autopilot = lc_aviator_make(skill, lc_key_numbered(plan->seed, number));
        self->autopilot.weapon = entrant->weapon;
    } else {
        self->order = &plan->orders[number];
    }
    lc_link_update(self->link, episode->wall);
}

/* The host's scoreboards come by its wall clock, so a reward would lag the light. This is the same
 * fold that makes them. */
static void hear_news(lc_episode *episode, pilot *self)
{
    const lc_scene *scene = &self->link->play.scene;
    bool is_vital = false;
    for (const lc_signal *signal; (signal = lc_scene_next_signal(scene, &self->heard)) != NULL;) {
        is_vital |= signal->kind != LC_EVENT_HIT;
        if (signal->kind == LC_EVENT_HIT && signal->shooter == LC_OWN_ID &&
            signal->body != LC_OWN_ID)
            self->deeds.dealt += signal->value;
    }
    if (!is_vital)
        return;
    lc_tally_seen_from(episode->match->tally, scene->eye.x, &episode->scores);
    const lc_score_row *row = lc_scores_find(&episode->scores, self->link->pilot_name);
    if (row)
        self->deeds = (lc_deeds){row->score, row->kills, row->deaths, self->deeds.dealt};
}

/* The eye is the slice's own: with no delay there is nothing to predict, or to ease. */
static void end_frame(lc_episode *episode)
{
    lc_host_end_frame(episode->host);
    episode->wall += FRAME;
    for (pilot *self = episode->pilots; self < episode->pilots + episode->count; self++) {
        lc_link *link = self->link;
        lc_pipe_poll(&self->pipe.transport, episode->wall);
        if (link->play.briefings == 0)
            continue;
        lc_scene_look(&link->play.scene, &link->slice.observer, INFINITY);
        if (self->order)
            hear_news(episode, self);
    }
}

static bool is_sound(const lc_episode *episode, lc_error *error)
{
    if (episode->recording.failed)
        return lc_fail(error, "%s", episode->recording.failure.text);
    for (const pilot *self = episode->pilots; self < episode->pilots + episode->count; self++) {
        const lc_link *link = self->link;
        if (link->stage == LC_LINK_ENDED && !link->ended_well)
            return lc_fail(error, "the host sent %s away: %s", link->identity.name, link->why);
    }
    return true;
}

static bool all_have_the_place(const lc_episode *episode)
{
    uint64_t digest = episode->match->scenario.setup.layout.digest;
    for (const pilot *self = episode->pilots; self < episode->pilots + episode->count; self++) {
        if (self->link->stage != LC_LINK_ENDED && self->link->place.layout.digest != digest)
            return false;
    }
    return true;
}

static void observe(lc_episode *episode)
{
    for (pilot *self = episode->pilots; self < episode->pilots + episode->count; self++) {
        if (!self->order)
            continue;
        const lc_play *play = &self->link->play;
        self->order->reward = self->deeds.score - self->seen->deeds.score;
        self->order->is_out = play->scene.eye.flags & LC_ENDED;
        lc_observe_play(play, self->deeds, self->controls.weapon, episode->nearest, self->seen);
    }
}

static void open_host(lc_episode *episode)
{
    lc_host_driver driver = {episode,      lc_pipe_send,     lc_pipe_hang_up,
                             count_tokens, .record = record, .end_match = end_match};
    lc_host_settings settings = lc_host_defaults();
    settings.max_clients = LC_SEAT_LIMIT;
    episode->host = lc_host_create(&driver, &settings, (lc_playlist){0}, episode->match, 0);
}

static lc_match *make_match(const lc_episode_plan *plan)
{
    lc_scenario scenario = lc_scenario_copy(plan->book->scenario);
    scenario.setup.seed = plan->seed;
    scenario.setup.duration = plan->book->duration;
    scenario.setup.skill = (lc_skill)lc_word_index(lc_skill_names, plan->skill);
    return lc_match_create(&scenario, lc_host_defaults().options);
}

static void launch(lc_episode *episode, const lc_episode_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++)
        join(episode, plan, i);
    while (!all_have_the_place(episode))
        end_frame(episode);
    lc_host_play_tick(episode->host);
    end_frame(episode);
    for (pilot *self = episode->pilots; self < episode->pilots + episode->count; self++)
        self->controls.orientation = self->link->play.scene.eye.orientation;
}

lc_episode *lc_episode_start(const lc_episode_plan *plan, lc_error *error)
{
    assert(plan->observation_size == lc_observation_size(plan->nearest));
    assert(lc_episode_check(plan, error));
    lc_match *match = make_match(plan);
    lc_recording recording = {0};
    if (plan->journal &&
        !lc_recording_start(&recording, match, plan->journal, LC_WAIT_WHEN_FULL, error)) {
        lc_match_destroy(match);
        return NULL;
    }
    lc_episode *episode = lc_allocate(1, sizeof *episode + plan->count * sizeof(pilot));
    *episode = (lc_episode){.match = match,
                            .state = LC_EPISODE_UNDER_WAY,
                            .recording = recording,
                            .nearest = plan->nearest,
                            .count = plan->count};
    open_host(episode);
    launch(episode, plan);
    if (!is_sound(episode, error)) {
        lc_episode_end(episode, &(lc_error){0});
        return NULL;
    }
    observe(episode);
    return episode;
}

static void take_order(pilot *self)
{
    const lc_order *order = self->order;
    lc_controls *controls = &self->controls;
    controls->thrust = order->thrust;
    controls->fire = order->fire;
    controls->detonate = order->detonate;
    controls->weapon = (uint32_t)order->weapon;
    lc_vec3 aim = order->aim;
    aim.z = self->link->play.briefing.arena.dimensions == 2 ? 0 : aim.z;
    if (!lc_vec3_is_zero(aim)) {
        controls->aim = aim;
        controls->orientation = lc_quat_facing(aim);
    }
}

/* Controls go for every tick, since the host drops a client that falls silent. */
static void steer(pilot *self)
{
    if (self->order)
        take_order(self);
    else
        self->controls = lc_autopilot_steer(&self->autopilot, &self->link->play);
    lc_link_steer(self->link, &self->controls);
}

static bool check_orders(const lc_episode *episode, lc_error *error)
{
    for (const pilot *self = episode->pilots; self < episode->pilots + episode->count; self++) {
        const lc_order *order = self->order;
        if (order && !isfinite(lc_vec3_length(order->thrust) + lc_vec3_length(order->aim)))
            return lc_reject(error, "the action of %s: thrust and aim must be of finite length.",
                             lc_quote(self->link->pilot_name).text);
    }
    return true;
}

lc_episode_state lc_episode_step(lc_episode *episode, uint64_t ticks, lc_error *error)
{
    if (!check_orders(episode, error))
        return LC_EPISODE_FAILED;
    for (; ticks > 0 && episode->state == LC_EPISODE_UNDER_WAY; ticks--) {
        for (size_t i = 0; i < episode->count; i++)
            steer(&episode->pilots[i]);
        lc_host_play_tick(episode->host);
        end_frame(episode);
    }
    observe(episode);
    return is_sound(episode, error) ? episode->state : LC_EPISODE_FAILED;
}

const char *lc_episode_name_of(const lc_episode *episode, size_t entrant, uint64_t id)
{
    assert(entrant < episode->count);
    const lc_entity *entity = lc_scene_find(&episode->pilots[entrant].link->play.scene, id);
    return entity ? entity->info->name : NULL;
}

const char *lc_episode_verdict(const lc_episode *episode)
{
    return episode->pilots[0].link->play.results.verdict;
}

bool lc_episode_end(lc_episode *episode, lc_error *error)
{
    lc_host_stop(episode->host, "");
    for (size_t i = 0; i < episode->count; i++)
        lc_link_close(episode->pilots[i].link);
    lc_host_destroy(episode->host);
    bool complete = lc_recording_finish(&episode->recording, episode->match, error);
    lc_match_destroy(episode->match);
    free(episode->scores.rows.items);
    free(episode);
    return complete;
}
