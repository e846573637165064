#include "sim_internal.h"

#include "roles.h"
#include "scalar.h"

#include <assert.h>
#include <string.h>

enum {
    BODIES_IN_A_JOB = 256
};

lc_sim *lc_sim_create(const lc_setup *setup, lc_sim_options options)
{
    assert(setup->tick_rate > 0 && setup->arena.radius > 0);
    assert(setup->arena.dimensions == 2 || setup->arena.dimensions == 3);
    assert(options.threads <= LC_THREAD_LIMIT);
    lc_sim *sim = lc_allocate(1, sizeof *sim);
    sim->place = lc_place_create(&setup->layout, setup->arena.dimensions);
    if (sim->place) {
        sim->placed_setup = *setup;
        sim->placed_setup.arena.place = sim->place;
        sim->placed_setup.arena.ways = lc_ways_create();
        setup = &sim->placed_setup;
    }
    sim->setup = setup;
    sim->options = options;
    sim->world.looks = setup->game.looks;
    sim->skill = setup->skill;
    sim->index = lc_index_make(setup, options.plain_sight);
    sim->index.is_watched = !options.unwatched;
    lc_plan_forgetting(sim);
    sim->pool = lc_pool_create(options.threads);
    for (size_t place = 0; place < setup->game.depot_count; place++)
        lc_commit_birth(sim, lc_depot_create(setup, place));
    for (size_t place = 0; place < setup->game.beacon_count; place++)
        lc_commit_birth(sim, lc_beacon_create(setup, place));
    LC_EACH (script, setup->scripts)
        lc_commit_birth(sim, lc_script_create(setup, script));
    LC_EACH (swarm, setup->swarms) {
        if (swarm->wave > 1)
            lc_commit_birth(sim, lc_spawner_create(setup, swarm));
        for (int32_t number = 1; swarm->wave <= 1 && number <= swarm->count; number++)
            lc_commit_birth(sim, lc_npc_create(setup, swarm, number, 0));
    }
    return sim;
}

void lc_sim_destroy(lc_sim *sim)
{
    lc_pool_destroy(sim->pool);
    LC_EACH (entry, sim->active) {
        if (!entry->actor->target_number)
            lc_actor_destroy(entry->actor);
    }
    lc_index_free(&sim->index);
    LC_EACH (body, sim->world.bodies)
        lc_body_destroy(*body);
    LC_EACH (workspace, sim->workspaces) {
        free(workspace->sight.found.items);
        free(workspace->outbox.births.items);
        free(workspace->outbox.knots.items);
        free(workspace->outbox.events.items);
        free(workspace->outbox.refitted.items);
        free(workspace->outbox.flashes.items);
        free(workspace->outbox.vacancies.items);
        free(workspace->outbox.scratch.items);
    }
    LC_EACH (vacancy, sim->vacancies)
        free(vacancy->inbox.items);
    free(sim->vacancies.items);
    free(sim->workspaces.items);
    free(sim->digests.items);
    free(sim->pulses.items);
    free(sim->pulse_events.items);
    free(sim->world.bodies.items);
    free(sim->active.items);
    free(sim->listeners.items);
    free(sim->waiting.items);
    free(sim->spent_shots.items);
    lc_tick_free(&sim->result);
    lc_ways_destroy(sim->placed_setup.arena.ways);
    lc_place_destroy(sim->place);
    free(sim);
}

bool lc_sim_input(lc_sim *sim, const lc_input *input)
{
    assert(memchr(input->text, 0, sizeof input->text) &&
           memchr(input->team, 0, sizeof input->team) &&
           memchr(input->player, 0, sizeof input->player));
    const lc_pilots *pilots = &sim->setup->pilots;
    lc_input taken = *input;
    if (input->kind == LC_INPUT_CONTROLS)
        taken.controls = lc_controls_limit(input->controls, pilots->fleet.thrust * pilots->boost,
                                           sim->setup->arena.dimensions);
    LC_PUSH(sim->waiting, taken);
    return lc_controls_equal(&taken.controls, &input->controls);
}

static void choose_skill(lc_sim *sim, const char *word)
{
    int skill = lc_word_index(lc_skill_names, word);
    if (sim->ticks == 0 && skill >= 0)
        sim->skill = (lc_skill)skill;
}

static void apply_input(lc_sim *sim, const lc_input *input)
{
    if (input->seat >= LC_SEAT_LIMIT)
        return;
    lc_actor *pilot = sim->seats[input->seat];
    assert(!pilot || (pilot->role == LC_ROLE_PILOT && !pilot->ended));
    if (input->kind == LC_INPUT_JOIN && !pilot) {
        sim->seats[input->seat] = lc_pilot_create(sim->setup, input, sim->ticks);
        lc_commit_birth(sim, sim->seats[input->seat]);
    } else if (input->kind == LC_INPUT_SKILL) {
        choose_skill(sim, input->text);
    } else if (input->kind == LC_INPUT_REFILL && pilot) {
        pilot->pilot.refill = true;
    } else if (input->kind == LC_INPUT_LEAVE && pilot) {
        pilot->pilot.leaving = true;
        sim->seats[input->seat] = NULL;
    } else if (input->kind == LC_INPUT_CONTROLS && pilot) {
        pilot->helm->controls = input->controls;
    } else if (input->kind == LC_INPUT_CHAT && pilot) {
        lc_actor_catch_up(pilot, lc_sim_time(sim));
        lc_event event = {.x = pilot->now.x, .kind = LC_EVENT_CHAT, .body = pilot->body->info.id};
        memcpy(event.text, input->text, sizeof event.text);
        lc_commit_event(sim, event);
    }
}

static void fill_vacancies(lc_sim *sim)
{
    size_t kept = 0;
    LC_EACH (vacancy, sim->vacancies) {
        lc_actor *stand_in = lc_vacancy_fill(vacancy, sim->setup, sim->ticks);
        if (stand_in)
            lc_commit_birth(sim, stand_in);
        else
            sim->vacancies.items[kept++] = *vacancy;
    }
    sim->vacancies.count = kept;
}

/* The first half of a tick, for one run of bodies. No worldline changes while any job runs. */
static void decide(void *context, size_t job)
{
    const lc_sim *sim = context;
    /* A copy, since two threads that wrote to neighbouring workspaces would share a line of cache.
     */
    lc_workspace workspace = sim->workspaces.items[job];
    lc_turn turn = {
        .setup = sim->setup,
        .skill = sim->skill,
        .tick = sim->ticks,
        .t = lc_sim_time(sim),
        .until = (double)(sim->ticks + 1) / sim->setup->tick_rate,
        .sight = &workspace.sight,
        .outbox = &workspace.outbox,
    };
    lc_turn_slot *entries = sim->active.items;
    uint32_t due[BODIES_IN_A_JOB] = {0};
    size_t count = 0;
    size_t end = lc_job_end(job, BODIES_IN_A_JOB, sim->active.count);
    for (size_t i = job * BODIES_IN_A_JOB; i < end; i++) {
        due[count] = (uint32_t)i;
        count += turn.t >= entries[i].asleep_until;
    }
    workspace.sight.tick = sim->ticks;
    for (size_t i = 0; i < count; i++) {
        if (i + 3 < count)
            lc_prefetch(entries[due[i + 3]].actor, offsetof(lc_actor, body));
        if (i + 1 < count)
            lc_prefetch_turn(entries[due[i + 1]].actor, &turn);
        entries[due[i]].asleep_until = lc_take_turn(entries[due[i]].actor, &turn);
    }
    sim->workspaces.items[job] = workspace;
}

static void survey(lc_sim *sim)
{
    lc_retire_the_ended(sim, lc_sim_time(sim));
    if (!sim->options.keep_history)
        lc_forget(sim, lc_sim_time(sim));
    lc_index_survey(&sim->index, sim->ticks, sim->pool);
}

static void free_seats(lc_sim *sim)
{
    for (size_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        if (sim->seats[seat] && sim->seats[seat]->ended)
            sim->seats[seat] = NULL;
    }
}

/* Every body is born and has a knot in tick 0, and no later tick needs so much. */
static void give_back_room(lc_sim *sim)
{
    uint64_t hash = sim->result.hash;
    lc_tick_free(&sim->result);
    sim->result.hash = hash;
    LC_EACH (workspace, sim->workspaces) {
        free(workspace->outbox.knots.items);
        workspace->outbox.knots = (lc_outbox){0}.knots;
    }
}

const lc_tick *lc_sim_step(lc_sim *sim)
{
    /* Tick 0 reports the births that lc_sim_create made. */
    if (sim->ticks == 1)
        give_back_room(sim);
    if (sim->ticks > 0)
        lc_tick_clear(&sim->result);
    sim->result.number = sim->ticks;
    LC_EACH (input, sim->waiting) {
        apply_input(sim, input);
        LC_PUSH(sim->result.inputs, *input);
    }
    sim->waiting.count = 0;
    fill_vacancies(sim);

    if (sim->ticks >= sim->index.next_survey || sim->index.changed)
        survey(sim);
    lc_index_prepare(&sim->index, sim->ticks, sim->pool);
    size_t jobs = (sim->active.count + BODIES_IN_A_JOB - 1) / BODIES_IN_A_JOB;
    while (sim->workspaces.count < jobs)
        LC_PUSH(sim->workspaces,
                (lc_workspace){
                    .sight = {.index = &sim->index, .place = sim->place, .world = &sim->world}});
    assert(!sim->index.changed && sim->ticks < sim->index.next_survey);
    lc_pool_run(sim->pool, decide, sim, jobs);

    lc_commit(sim, jobs);
    lc_fly_pulses(sim);
    free_seats(sim);
    sim->ticks++;
    return &sim->result;
}

uint64_t lc_sim_ticks(const lc_sim *sim)
{
    return sim->ticks;
}

double lc_sim_time(const lc_sim *sim)
{
    return (double)sim->ticks / sim->setup->tick_rate;
}

const lc_world *lc_sim_world(const lc_sim *sim)
{
    return &sim->world;
}

const lc_place *lc_sim_place(const lc_sim *sim)
{
    return sim->place;
}

const lc_body *lc_sim_pilot(const lc_sim *sim, uint32_t seat)
{
    return seat < LC_SEAT_LIMIT && sim->seats[seat] ? sim->seats[seat]->body : NULL;
}

lc_kit lc_sim_kit(const lc_sim *sim, uint64_t body)
{
    const lc_turn_slot *slot = lc_turn_slot_of(sim, body);
    return slot && slot->actor->helm && !slot->actor->ended ? slot->actor->helm->kit : (lc_kit){0};
}

double lc_sim_top_speed(const lc_sim *sim)
{
    double gamma = 1;
    LC_EACH (workspace, sim->workspaces)
        gamma = lc_max(gamma, workspace->outbox.top_gamma);
    return sqrt(gamma * gamma - 1);
}
