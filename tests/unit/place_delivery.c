/* How a place gets from a host to its clients. */
#include "party.h"

#define CROWDED_PLACE                                                                           \
    "[world]\nsun = 0 0 2\n"                                                                    \
    "[solid post]\nposition = 10 0 0\nsize = 0.1 0.2 0.3\nfinish = lamp\nrepeat = 100  0 1 0\n" \
    "repeat = 100  0 0 1\n"

static size_t bytes_a_frame;

static size_t send_slowly(void *connection, const uint8_t *bytes, size_t size)
{
    const lc_pipe *pipe = connection;
    if (strcmp(pipe->transport.name, "slow") != 0)
        return lc_pipe_send(connection, bytes, size);
    size_t room = pipe->to_link.count < bytes_a_frame ? bytes_a_frame - pipe->to_link.count : 0;
    return lc_pipe_send(connection, bytes, size < room ? size : room);
}

/* Its guest at the address "slow" takes so many bytes a second. */
static party *start_with_a_slow_line(const char *scenario, size_t rate)
{
    party *all = lc_allocate(1, sizeof *all);
    lc_playlist playlist = {0};
    lc_playlist_add(&playlist, rehearsal_scenario(scenario, 1));
    lc_host_driver driver = {all,
                             send_slowly,
                             lc_pipe_hang_up,
                             party_random,
                             party_begin_match,
                             party_record,
                             .end_match = party_end_match};
    lc_host_settings settings = lc_host_defaults();
    snprintf(settings.invitation.link, sizeof settings.invitation.link, "http://192.0.2.7:29979/");
    all->host = lc_host_create(&driver, &settings, playlist, NULL, 0);
    bytes_a_frame = rate / 60;
    return all;
}

static void assert_crowded(const lc_play *play)
{
    const lc_layout *layout = &play->briefing.layout;
    assert_true(play->under_way);
    assert_int_equal(layout->solids.count, 10000);
    assert_vector(layout->light.sun, vec(0, 0, 1), 0);
    const lc_solid *last = &layout->solids.items[9999];
    assert_vector(last->position, vec(10, 99, 99), 0);
    assert_vector(last->size, vec(0.1, 0.2, 0.3), 0);
    assert_int_equal(last->finish, LC_FINISH_LAMP);
}

TEST(a_slow_client_gets_a_large_place_and_its_ship_waits_while_others_play)
{
    party *all = start_with_a_slow_line(CROWDED_PLACE, 50000);
    guest *quick = party_join(all, "quick", (lc_identity){.name = "quick", .bot = true});
    guest *slow = party_join(all, "slow", (lc_identity){.name = "slow", .bot = true});
    party_run(all, 15);
    assert_crowded(&quick->link->play);
    assert_int_equal(slow->link->stage, LC_LINK_JOINED);
    assert_false(slow->link->play.under_way);
    assert_int_equal(party_births(all, LC_KIND_PILOT), 1);

    party_run(all, 15);
    assert_true(slow->link->bytes_received > 1 << 20);
    assert_crowded(&slow->link->play);
    assert_int_equal(party_births(all, LC_KIND_PILOT), 2);
    assert_string_equal(last_note(slow), "");
    party_end(all);
}

TEST(a_place_is_not_sent_again_for_a_restart_or_a_new_connection)
{
    party *all = party_start(CROWDED_PLACE);
    guest *ann = party_join(all, "a", (lc_identity){.name = "ann"});
    party_ask(ann, LC_REQUEST(START));
    party_run(all, 1);
    assert_crowded(&ann->link->play);
    uint64_t received = ann->link->bytes_received;

    party_ask(ann, LC_REQUEST(RESTART));
    party_run(all, 0.2);
    lc_host_disconnect(all->host, ann->pipe.session);
    party_run(all, 2);
    assert_int_equal(ann->link->play.briefings, 3);
    assert_crowded(&ann->link->play);
    assert_true(ann->link->bytes_received - received < 50000);
    party_end(all);
}

/* Gives the host a Hello that lists no feature, in place of the link's own. */
static guest *join_as_the_first_release(party *all)
{
    guest *old = &all->guests[GUEST_LIMIT - 1];
    party_dial(all, old, "old", (lc_identity){.name = "new", .bot = true});
    lc_host_disconnect(all->host, old->pipe.session);
    old->pipe.transport.dial(&old->pipe.transport);
    Lightcone__Hello hello = LIGHTCONE__HELLO__INIT;
    hello.version = 1;
    hello.name = "old";
    hello.bot = true;
    lc_bytes frame = {0};
    lc_frame_append(&frame, &LC_CLIENT_MESSAGE(HELLO, .hello = &hello).base);
    lc_host_receive(all->host, old->pipe.session, frame.items, frame.count, all->wall);
    free(frame.items);
    return old;
}

TEST(an_old_client_plays_with_no_place_and_is_told_once)
{
    party *all = start_with_a_slow_line("[world]\nduration = 1\n[solid wall]\nposition = 9 0 0", 0);
    const guest *old = join_as_the_first_release(all);
    party_run(all, 5);
    const lc_play *play = &old->link->play;
    assert_true(play->briefings >= 2);
    assert_int_equal(old->link->place.layout.solids.count, 0);
    assert_int_equal(play->notes_heard, 1);
    assert_non_null(strstr(last_note(old), "walls"));
    assert_non_null(strstr(last_note(old), "http://192.0.2.7:29979/"));
    party_end(all);
}

TEST(an_old_client_hears_nothing_of_an_empty_arena)
{
    party *all = party_start("[world]\nambient = red");
    const guest *old = join_as_the_first_release(all);
    party_run(all, 1);
    assert_true(old->link->play.under_way);
    assert_int_equal(old->link->play.notes_heard, 0);
    party_end(all);
}

static void assert_refused(Lightcone__Place piece, const char *cause)
{
    lc_arriving_place place = {0};
    lc_error error;
    assert_false(lc_read_place(&piece, &place, &error));
    assert_non_null(strstr(error.text, cause));
    assert_int_equal(place.layout.digest, 0);
    lc_layout_free(&place.layout);
}

TEST(a_piece_that_no_scenario_could_make_is_refused)
{
    Lightcone__Place__Light light = LIGHTCONE__PLACE__LIGHT__INIT;
    Lightcone__Place piece = LIGHTCONE__PLACE__INIT;
    piece.digest = 1;
    assert_refused(piece, "first piece");

    piece.light = &light;
    piece.colours = (uint32_t[]){0};
    piece.n_colours = 1;
    assert_refused(piece, "lacks a corner");
    piece.corners = (float[9]){7};
    piece.n_corners = 9;
    assert_refused(piece, "bad triangle");
    piece.corners[0] = 0.5F;
    piece.shell = 1;
    assert_refused(piece, "out of order");

    piece.shell = 0;
    Lightcone__Place__Solid solid = LIGHTCONE__PLACE__SOLID__INIT;
    piece.solids = (Lightcone__Place__Solid *[]){&solid};
    piece.n_solids = 1;
    assert_refused(piece, "lacks a position");
    solid.position = solid.size = (double[]){1, 1, 1};
    solid.orientation = (double[]){1, 0, 0, 0};
    solid.n_position = solid.n_size = 3;
    solid.n_orientation = 4;
    solid.detail = 1;
    solid.shape = LC_SOLID_MESH;
    solid.shell = 1;
    assert_refused(piece, "bad solid");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_slow_client_gets_a_large_place_and_its_ship_waits_while_others_play),
        cmocka_unit_test(a_place_is_not_sent_again_for_a_restart_or_a_new_connection),
        cmocka_unit_test(an_old_client_plays_with_no_place_and_is_told_once),
        cmocka_unit_test(an_old_client_hears_nothing_of_an_empty_arena),
        cmocka_unit_test(a_piece_that_no_scenario_could_make_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
