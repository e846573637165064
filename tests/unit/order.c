/* Votes to kick, draining and a server that has gone, under a pretend clock. */
#include "party.h"

static const char FAR_APART[] =
    "[world]\nduration = 0\nradius = 50\n[pilot]\nspread = 0\n"
    "spawn = 0 0 0\nspawn = 3 0 0\nspawn = 0 3 0\nspawn = 0 0 3\nspawn = 20 0 0\n";

static guest *join(party *all, const char *name, const char *address)
{
    lc_identity identity = {0};
    snprintf(identity.name, sizeof identity.name, "%s", name);
    snprintf(identity.player, sizeof identity.player, "id-%s", name);
    return party_join(all, address, identity);
}

static void say(party *all, guest *each, const char *text)
{
    lc_link_chat(each->link, text);
    party_run(all, 0.1);
}

static bool is_in(const guest *each)
{
    return each->link->stage == LC_LINK_JOINED;
}

static void test_most_of_the_others_vote_a_player_out_for_ten_minutes(void **state)
{
    (void)state;
    party *all = party_start(FAR_APART);
    guest *eve = join(all, "Eve", "e");
    guest *others[] = {join(all, "A", "a"), join(all, "B", "b"), join(all, "C", "c"),
                       join(all, "D", "d")};
    say(all, others[0], "/kick Eve");
    say(all, others[0], "/kick Eve");
    say(all, others[1], "/KICK  eve");
    assert_true(is_in(eve));
    say(all, others[2], "/kick Eve");
    assert_non_null(strstr(eve->link->why, "voted you out"));
    assert_false(is_in(join(all, "Eve", "elsewhere")));
    assert_false(is_in(join(all, "Eva", "e")));
    party_run(all, 590);
    assert_false(is_in(join(all, "Eve", "e")));
    party_run(all, 11);
    assert_true(is_in(join(all, "Eve", "e")));
    party_end(all);
}

static void test_one_address_one_rival_or_an_old_vote_is_not_enough(void **state)
{
    (void)state;
    party *all = party_start(FAR_APART);
    guest *ada = join(all, "Ada", "a");
    for (int i = 0; i < 4; i++)
        say(all, join(all, "Eve", "e"), "/kick Ada");
    assert_true(is_in(ada));
    party_run(all, 121);
    say(all, join(all, "Bob", "b"), "/kick Ada");
    assert_true(is_in(ada));
    party_end(all);
}

static void test_in_a_match_a_vote_is_known_only_by_light(void **state)
{
    (void)state;
    party *all = party_start(FAR_APART);
    guest *ada = join(all, "Ada", "a");
    guest *bob = join(all, "Bob", "b");
    guest *eve = join(all, "Eve", "e");
    party_ask(ada, LC_REQUEST(START));
    party_run(all, 1);
    say(all, ada, "/kick Eve");
    assert_non_null(strstr(last_note(ada), "know of nobody"));
    party_run(all, 5);
    say(all, ada, "/kick Eve");
    party_run(all, 2.7);
    assert_string_equal(last_note(bob), "");
    party_run(all, 0.4);
    assert_string_equal(last_note(bob), "/kick Eve");
    say(all, bob, "/kick Eve");
    assert_false(is_in(eve));
    party_end(all);
}

static void test_a_drain_counts_down_and_cannot_be_put_off(void **state)
{
    (void)state;
    party *all = party_start(FAR_APART);
    guest *ada = join(all, "Ada", "a");
    party_ask(ada, LC_REQUEST(START));
    lc_host_drain(all->host, 45);
    lc_host_drain(all->host, 900);
    party_run(all, 14.9);
    assert_non_null(strstr(last_note(ada), "in 45 s"));
    party_run(all, 0.2);
    assert_non_null(strstr(last_note(ada), "in 30 s"));
    party_run(all, 29.8);
    assert_non_null(strstr(last_note(ada), "in 10 s"));
    assert_false(lc_host_look(all->host).stopped);
    party_run(all, 0.2);
    assert_true(lc_host_look(all->host).stopped && ada->link->play.has_results);
    party_end(all);
}

static void test_a_client_waits_20_s_for_a_server_that_refuses_it(void **state)
{
    (void)state;
    party *all = party_start(FAR_APART);
    lc_link *link = join(all, "Ada", "a")->link;
    for (int second = 1; second <= 21; second++) {
        lc_link_break(link, "refused", true, second);
        assert_int_equal(link->stage, LC_LINK_RECONNECTING);
    }
    lc_link_break(link, "refused", true, 21.5);
    assert_string_equal(link->why, "The server has gone.");
    party_end(all);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_most_of_the_others_vote_a_player_out_for_ten_minutes),
        cmocka_unit_test(test_one_address_one_rival_or_an_old_vote_is_not_enough),
        cmocka_unit_test(test_in_a_match_a_vote_is_known_only_by_light),
        cmocka_unit_test(test_a_drain_counts_down_and_cannot_be_put_off),
        cmocka_unit_test(test_a_client_waits_20_s_for_a_server_that_refuses_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
