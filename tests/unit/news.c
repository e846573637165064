/* News waits for its light, comes out in one order, and carries its number to a client. */
#include "../../server/sim/news.h"
#include "stage.h"
#include "viewer.h"
#include "wire_slice.h"

TEST(inbox_gives_up_one_kind_in_order_as_its_light_arrives)
{
    /* Each value is the place that it should have among the hits. */
    const lc_news sent[] = {
        {.x = {1, 0, 3, 4}, .kind = LC_EVENT_HIT, .sender = 9, .value = 3},
        {.x = {0, 0, 0, 7}, .kind = LC_EVENT_HIT, .sender = 1, .value = 5},
        {.x = {2, 1, 0, 0}, .kind = LC_EVENT_HIT, .sender = 1, .value = 4},
        {.x = {0, 1, 0, 0}, .kind = LC_EVENT_JOIN},
        {.x = {1, 2, 0, 0}, .kind = LC_EVENT_HIT, .sender = 8, .value = 2},
        {.x = {0, 0, 5, 0}, .kind = LC_EVENT_HIT, .sender = 9, .value = 1},
    };
    lc_inbox inbox = {0};
    for (size_t i = 0; i < LC_COUNT(sent); i++)
        LC_PUSH(inbox, sent[i]);
    const double times[] = {2.9, 6, 6.9, 7};
    const size_t counts[] = {0, 4, 0, 1};
    double place = 0;
    for (size_t i = 0; i < LC_COUNT(times); i++) {
        lc_arrivals hits = lc_inbox_take(&inbox, LC_EVENT_HIT, (lc_vec4){.t = times[i]});
        assert_int_equal(hits.count, counts[i]);
        LC_EACH (hit, hits)
            assert_close(hit->value, ++place, 0);
    }
    assert_int_equal(lc_inbox_take(&inbox, LC_EVENT_JOIN, (lc_vec4){.t = 7}).count, 1);
    assert_int_equal(inbox.count, 0);
    free(inbox.items);
}

static void send_over_the_wire(const lc_slice *cut, lc_slice *received)
{
    lc_bytes bytes = {0};
    lc_frame_slice(&bytes, cut);
    lc_frame frame;
    lc_error error;
    require(lc_frame_take(&(lc_frame){bytes.items, bytes.count}, LC_SERVER_FRAME_LIMIT, &frame) ==
            LC_FRAME_WHOLE);
    Lightcone__ServerMessage *message =
        lc_message_unpack(&lightcone__server_message__descriptor, frame, &error);
    require(message && lc_read_slice(message->slice, received, &error));
    lc_message_free(message);
    free(bytes.items);
}

TEST(hit_carries_its_damage_to_its_victim_and_to_a_client)
{
    stage *play = stage_play("[world]\nduration = 5\n[weapon cannon]\ndamage = 7\nreload = 2\n"
                             "[swarm gun]\ncount = 1\nbrain = turret\nweapon = cannon\n"
                             "centre = 1 0 0\nspread = 0\n"
                             "[body prey]\nradius = 0.1\nhealth = 10\nteam = b\n");
    assert_int_equal(stage_at_time(play, "prey", 2).health, 3);
    const lc_world *world = lc_sim_world(play->sim);
    lc_viewer *viewer = lc_viewer_create(NULL, LC_VIEW_THRIFTY);
    LC_EACH (event, play->events) {
        lc_signal signal = lc_signal_of(world, event);
        lc_viewer_await(viewer, &signal);
    }
    lc_slice cut = {0};
    lc_slice received = {0};
    lc_state eye = moving(5, vec(0, 1, 0), vec(0, 0, 0));
    lc_viewer_cut(viewer, world, &eye, &cut);
    send_over_the_wire(&cut, &received);

    const lc_event_kind kinds[] = {LC_EVENT_HIT, LC_EVENT_HIT, LC_EVENT_DEATH};
    require(received.signals.count == LC_COUNT(kinds));
    for (size_t i = 0; i < LC_COUNT(kinds); i++) {
        assert_int_equal(received.signals.items[i].kind, kinds[i]);
        assert_close(received.signals.items[i].value, kinds[i] == LC_EVENT_HIT ? 7 : 0, 0);
    }
    lc_slice_free(&cut);
    lc_slice_free(&received);
    lc_viewer_destroy(viewer);
    stage_free(play);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inbox_gives_up_one_kind_in_order_as_its_light_arrives),
        cmocka_unit_test(hit_carries_its_damage_to_its_victim_and_to_a_client),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
