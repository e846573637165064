/* What the host does so that nobody gains by leaving, crowding, pausing or a stalled server. */
#include "party.h"

#define WHO(...) ((lc_identity){.name = __VA_ARGS__})

/* Pilots stand still, at 0 and at 1 on the x axis, and face along it. */
#define DUEL(more)                                                               \
    "[world]\nradius = 50\ncontact = 0\n[pilot]\nspawn = 0 0 0\nspawn = 1 0 0\n" \
    "spread = 0\nfacing = 1 0 0\nradius = 0.2\nreload = 0.6\nhealth = 3\n" more

/* The first to join is the host, and starts the match. */
static guest *start_with(party *all, lc_identity identity)
{
    guest *first = party_join(all, "first", identity);
    party_ask(first, LC_REQUEST(START));
    party_run(all, 0.1);
    return first;
}

static void fire_once(party *all, guest *shooter)
{
    shooter->controls.fire = true;
    party_run(all, 0.1);
    shooter->controls.fire = false;
    party_run(all, 1.2);
}

static size_t shots_while_rejoining(bool same_player)
{
    party *all = party_start(DUEL("respawn = 3\n"));
    start_with(all, WHO("Bo"));
    for (int visit = 0; visit < 60; visit++) {
        lc_identity identity = WHO("Mira", "mira");
        if (!same_player) {
            snprintf(identity.name, sizeof identity.name, "Mira%d", visit);
            snprintf(identity.player, sizeof identity.player, "id%d", visit);
        }
        guest *mira = party_join(all, "home", identity);
        mira->controls.fire = true;
        party_run(all, 0.05);
        party_leave(mira);
    }
    size_t shots = party_births(all, LC_KIND_SHOT);
    party_end(all);
    return shots;
}

TEST(coming_back_loads_no_gun)
{
    /* In 3 s, a gun that reloads in 0.6 s fires at most five times. */
    assert_in_range(shots_while_rejoining(true), 4, 5);
    assert_in_range(shots_while_rejoining(false), 1, 5);
}

TEST(coming_back_mends_no_ship)
{
    party *all = party_start(DUEL("respawn = 3\nshield = 1\n"));
    guest *bo = start_with(all, WHO("Bo"));
    guest *mira = party_join(all, "home", WHO("Mira", "mira"));
    party_run(all, 1.1);
    fire_once(all, bo);
    party_leave(mira);
    party_run(all, 20);
    mira = party_join(all, "home", WHO("Mira", "mira"));
    party_run(all, 0.1);
    assert_string_equal(mira->link->pilot_name, "Mira");
    assert_int_equal(mira->link->slice.observer.health, 2);
    assert_false(mira->link->slice.observer.flags & LC_SHIELDED);
    assert_int_equal(party_births(all, LC_KIND_PILOT), 2);
    party_end(all);
}

TEST(new_name_from_the_same_address_waits_as_long_as_the_dead_and_others_do_not)
{
    party *all = party_start(DUEL("respawn = 3\n"));
    guest *bo = start_with(all, WHO("Bo"));
    guest *mira = party_join(all, "home", WHO("Mira", "mira"));
    fire_once(all, bo);
    party_crash(all, mira);
    guest *alias = party_join(all, "home", WHO("Alias", "new"));
    guest *other = party_join(all, "elsewhere", WHO("Other"));
    party_run(all, 2.9);
    assert_true(other->link->play.under_way && !alias->link->play.under_way);
    assert_non_null(strstr(last_note(alias), "launches in 3 s"));
    party_run(all, 0.2);
    assert_true(alias->link->play.under_way);
    party_end(all);
}

TEST(ship_that_is_left_under_fire_still_costs_a_life)
{
    party *all = party_start(
        "[world]\nradius = 50\n[match]\nmode = waves\nlives = 5\n"
        "[pilot]\nspawn = 40 0 0\nspawn = 0 0 0\nspread = 0\nteam = us\nhealth = 4\nrespawn = 1\n"
        "[swarm gun]\ncount = 1\nwave = 1\nbrain = turret\ncentre = 1 0 0\nspread = 0\nreload = 2\n"
        "sensor = 5\n");
    guest *far = start_with(all, WHO("Far"));
    guest *mira = party_join(all, "home", WHO("Mira"));
    party_run(all, 0.1);
    for (int tenth = 0; tenth < 100 && mira->link->slice.observer.health == 4; tenth++)
        party_run(all, 0.1);
    assert_int_equal(mira->link->slice.observer.health, 3);
    party_leave(mira);
    party_run(all, 60);
    assert_true(far->link->play.scores.has_lives);
    assert_int_equal(far->link->play.scores.lives, 4);
    party_end(all);
}

TEST(pilot_who_is_lost_for_good_gets_no_new_ship)
{
    party *all = party_start(DUEL("respawn = 0\n"));
    guest *bo = start_with(all, WHO("Bo"));
    guest *mira = party_join(all, "home", WHO("Mira"));
    for (int shot = 0; shot < 3; shot++)
        fire_once(all, bo);
    party_leave(mira);
    party_run(all, 70);
    mira = party_join(all, "home", WHO("Mira"));
    party_run(all, 1);
    assert_true(mira->link->play.under_way && !lc_is_alive(&mira->link->slice.observer));
    assert_int_equal(party_births(all, LC_KIND_PILOT), 2);
    party_end(all);
}

TEST(player_who_returns_long_after_has_its_name_score_and_row)
{
    party *all = party_start(DUEL("respawn = 100\n"));
    guest *mira = start_with(all, WHO("Mira", "mira"));
    party_join(all, "other", WHO("Bo"));
    for (int shot = 0; shot < 3; shot++)
        fire_once(all, mira);
    party_leave(mira);
    party_run(all, 70);
    assert_string_equal(party_join(all, "thief", WHO("Mira", "mira"))->link->pilot_name, "Mira 2");
    mira = party_join(all, "first", WHO("Mira", "mira"));
    party_run(all, 1);
    const lc_scores *scores = &mira->link->play.scores;
    assert_string_equal(mira->link->pilot_name, "Mira");
    assert_true(lc_is_alive(&mira->link->slice.observer));
    size_t rows = 0;
    LC_EACH (row, scores->rows)
        rows += strcmp(row->name, "Mira") == 0;
    assert_int_equal(rows, 1);
    assert_int_equal(lc_scores_find(scores, "Mira")->kills, 1);
    party_end(all);
}

/* They keep their tokens in one file, which holds the later one's. */
TEST(two_clients_on_one_account_each_get_their_own_ship_back)
{
    for (int other_stays = 0; other_stays < 2; other_stays++) {
        party *all = party_start(DUEL(""));
        guest *mira = start_with(all, WHO("Mira", "ours"));
        guest *kid = party_join(all, "first", WHO("Kid", "ours"));
        party_run(all, 0.1);
        lc_identity stored = other_stays ? kid->identity : party_crash(all, kid);
        party_crash(all, mira);
        lc_identity as_mira = stored;
        snprintf(as_mira.name, sizeof as_mira.name, "Mira");
        assert_string_equal(party_join(all, "first", as_mira)->link->pilot_name, "Mira");
        if (!other_stays)
            assert_string_equal(party_join(all, "first", stored)->link->pilot_name, "Kid");
        party_run(all, 5);
        assert_int_equal(party_births(all, LC_KIND_PILOT), 2);
        party_end(all);
    }
}

TEST(held_seats_count_against_their_address)
{
    party *all = party_start(DUEL(""));
    start_with(all, WHO("Bo"));
    lc_identity holder = {0};
    for (int hello = 0; hello < 63; hello++) {
        guest *each = party_join(all, "crowd", WHO("x"));
        party_run(all, 0.7);
        if (hello >= 8)
            assert_non_null(strstr(each->link->why, "limit is 8 seats"));
        lc_identity gone = party_crash(all, each);
        holder = hello == 0 ? gone : holder;
    }
    assert_int_equal(lc_host_look(all->host).players, 1 + 8);
    assert_int_equal(party_join(all, "crowd", holder)->link->stage, LC_LINK_JOINED);
    assert_int_equal(party_join(all, "elsewhere", WHO("y"))->link->stage, LC_LINK_JOINED);
    party_end(all);
}

TEST(spectator_is_never_the_host)
{
    party *all = party_start(DUEL("[body buoy]\nposition = 5 0 0\n"));
    guest *watcher = party_join(all, "a", WHO("Eye", .spectate = "buoy"));
    assert_false(watcher->link->play.lobby.you_are_host);
    guest *pilot = start_with(all, WHO("Mira"));
    assert_true(pilot->link->play.lobby.you_are_host && watcher->link->play.under_way);
    party_ask(watcher, LC_REQUEST(END));
    party_run(all, 0.1);
    assert_non_null(lc_host_look(all->host).match);
    assert_string_equal(last_note(watcher), "Only the host can do that.");
    party_end(all);
}

TEST(others_can_resume_after_thirty_seconds_of_the_hosts_pause_but_not_the_operators)
{
    party *all = party_start(DUEL(""));
    guest *host = start_with(all, WHO("Host"));
    guest *other = party_join(all, "b", WHO("Other"));
    party_ask(host, LC_REQUEST(PAUSE));
    party_run(all, 29.5);
    party_ask(host, LC_REQUEST(PAUSE));
    party_ask(other, LC_REQUEST(RESUME));
    party_run(all, 0.1);
    assert_true(other->link->play.lobby.paused);
    assert_non_null(strstr(last_note(other), "1 s more"));
    party_run(all, 0.5);
    assert_non_null(strstr(last_note(other), "Anybody can resume"));
    party_ask(other, LC_REQUEST(RESUME));
    assert_false(lc_host_look(all->host).paused);

    lc_host_pause(all->host, true);
    party_run(all, 40);
    party_ask(other, LC_REQUEST(RESUME));
    party_ask(host, LC_REQUEST(RESUME));
    assert_true(lc_host_look(all->host).paused);
    party_end(all);
}

static const lc_event *last_event(const party *all, lc_event_kind kind, lc_kind whose)
{
    const lc_event *found = NULL;
    LC_EACH (event, all->events) {
        if (event->kind == kind && all->bodies.items[event->body - 1].kind == whose)
            found = event;
    }
    require(found);
    return found;
}

TEST(npc_takes_a_seat_back_once_the_light_of_the_leaving_has_reached_it)
{
    party *all = party_start(
        DUEL("[swarm sub]\ncount = 2\nseats = yes\nbrain = turret\nsensor = 1\nspread = 0\n"
             "centre = -9 0 0\n"));
    start_with(all, WHO("Bo"));
    guest *mira = party_join(all, "home", WHO("Mira"));
    party_run(all, 11);
    party_leave(mira);
    party_run(all, 30);
    assert_int_equal(party_births(all, LC_KIND_NPC), 3);
    const lc_event *rebirth = last_event(all, LC_EVENT_JOIN, LC_KIND_NPC);
    assert_string_equal(all->bodies.items[rebirth->body - 1].name, "sub.2");
    double delay = rebirth->x.t - last_event(all, LC_EVENT_LEAVE, LC_KIND_PILOT)->x.t;
    assert_true(delay >= 10 - 1e-9 && delay < 10.1);
    party_end(all);
}

static size_t team_size(const guest *witness, const char *team)
{
    size_t size = 0;
    LC_EACH (member, witness->link->play.lobby.members)
        size += strcmp(member->team, team) == 0;
    return size;
}

TEST(next_match_is_balanced_unless_the_players_choose_otherwise)
{
    party *all = party_start("teams");
    guest *players[8] = {start_with(all, WHO("p"))};
    for (size_t i = 1; i < LC_COUNT(players); i++)
        players[i] = party_join(all, "a", WHO("p"));
    for (size_t i = 1; i < LC_COUNT(players); i += 2)
        party_leave(players[i]);
    party_ask(players[0], LC_REQUEST(END));
    party_run(all, 0.1);
    assert_int_equal(team_size(players[0], "Antares"), 2);
    assert_int_equal(team_size(players[0], "Vega"), 2);

    lc_link_request(players[6]->link, LC_REQUEST(TEAM), "Antares", 0);
    party_ask(players[0], LC_REQUEST(START));
    party_run(all, 0.1);
    for (size_t i = 0; i < LC_COUNT(players); i += 2)
        assert_string_equal(players[i]->link->play.scene.own.team, i == 4 ? "Vega" : "Antares");
    party_end(all);
}

TEST(servers_own_silence_drops_nobody_and_is_not_made_up)
{
    party *all = party_start(DUEL(""));
    guest *player = start_with(all, WHO("Mira"));
    guest *bot = party_join(all, "b", WHO("bot", .bot = true));
    party_run(all, 1);
    const lc_sim *sim = lc_host_look(all->host).match->sim;
    double before = lc_sim_time(sim);
    lc_session *session = player->pipe.session;

    all->wall += 40;
    party_run(all, 1.0 / 60);
    assert_true(lc_sim_time(sim) - before <= 0.25);
    for (int piled_up = 0; piled_up < 40 * 60; piled_up++)
        lc_link_steer(player->link, &player->controls);
    party_run(all, 1);
    assert_true(lc_sim_time(sim) - before <= 1.25);
    assert_true(player->pipe.session == session && bot->link->stage == LC_LINK_JOINED);
    lc_host_status status = lc_host_look(all->host);
    assert_close(status.figures.time_lost, 40, 0.25);
    for (size_t reason = 0; reason < LC_REASON_COUNT; reason++)
        assert_int_equal(status.figures.refusals[reason], 0);

    party_run(all, 3);
    for (int flood = 0; flood < 40 * 60; flood++)
        lc_link_steer(player->link, &player->controls);
    assert_null(player->pipe.session);
    party_end(all);
}

TEST(slow_frame_between_the_challenge_and_its_answer_does_not_end_the_join)
{
    party *all = party_start(DUEL(""));
    lc_host_settings settings = lc_host_defaults();
    snprintf(settings.password, sizeof settings.password, "word");
    lc_playlist playlist = {0};
    lc_playlist_add(&playlist, rehearsal_scenario(DUEL(""), 1));
    lc_host_configure(all->host, &settings, playlist);
    guest slow = {0};
    party_dial(all, &slow, "a", WHO("Mira", .password = "word"));
    party_run(all, 6);
    for (int frame = 0; frame < 3; frame++)
        party_update(all, &slow);
    assert_int_equal(slow.link->stage, LC_LINK_JOINED);
    party_leave(&slow);
    party_end(all);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(coming_back_loads_no_gun),
        cmocka_unit_test(coming_back_mends_no_ship),
        cmocka_unit_test(
            new_name_from_the_same_address_waits_as_long_as_the_dead_and_others_do_not),
        cmocka_unit_test(ship_that_is_left_under_fire_still_costs_a_life),
        cmocka_unit_test(pilot_who_is_lost_for_good_gets_no_new_ship),
        cmocka_unit_test(player_who_returns_long_after_has_its_name_score_and_row),
        cmocka_unit_test(two_clients_on_one_account_each_get_their_own_ship_back),
        cmocka_unit_test(held_seats_count_against_their_address),
        cmocka_unit_test(spectator_is_never_the_host),
        cmocka_unit_test(
            others_can_resume_after_thirty_seconds_of_the_hosts_pause_but_not_the_operators),
        cmocka_unit_test(npc_takes_a_seat_back_once_the_light_of_the_leaving_has_reached_it),
        cmocka_unit_test(next_match_is_balanced_unless_the_players_choose_otherwise),
        cmocka_unit_test(servers_own_silence_drops_nobody_and_is_not_made_up),
        cmocka_unit_test(slow_frame_between_the_challenge_and_its_answer_does_not_end_the_join),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
