/* Who could have known what: of a hit or a death, and between any two events. */
#include "query.h"

#include "scalar.h"
#include "track.h"

#include <inttypes.h>

static const double LIGHTLIKE_WITHIN = 1e-9;

static double distance_between(lc_vec4 a, lc_vec4 b)
{
    return lc_vec3_length(lc_vec4_space(lc_vec4_sub(a, b)));
}

static json_t *describe_event(uint64_t id, const lc_event *event)
{
    return json_pack("{sI ss so so}", "id", (json_int_t)id, "kind", lc_event_names[event->kind],
                     "t", lc_json_number(event->x.t), "position",
                     lc_json_vector(lc_vec4_space(event->x)));
}

static void tell_interval(const lc_query *query, const lc_match_info *match,
                          const lc_event events[2])
{
    double span = events[1].x.t - events[0].x.t;
    double distance = distance_between(events[0].x, events[1].x);
    double interval = (distance - span) * (distance + span);
    double margin = fabs(span) - distance;
    bool lightlike = fabs(margin) <= LIGHTLIKE_WITHIN * lc_max(lc_match_beat(match), distance);
    const char *kind = lightlike ? "lightlike" : margin > 0 ? "timelike" : "spacelike";
    bool causal = (lightlike || margin > 0) && span != 0;
    uint64_t cause = query->events[span < 0];
    uint64_t effect = query->events[span >= 0];
    if (query->json) {
        lc_json_print(json_pack("{s[oo] so ss sb so}", "events",
                                describe_event(query->events[0], &events[0]),
                                describe_event(query->events[1], &events[1]), "interval",
                                lc_json_number(interval), "separation", kind, "causal", causal,
                                "cause", causal ? json_integer((json_int_t)cause) : json_null()));
        return;
    }
    printf("They are %.6g %s and %.6g %s apart in the reference frame.\n", fabs(span),
           lc_unit_symbol(match->unit, LC_TIME), distance, lc_unit_word(match->unit, LC_LENGTH));
    printf("Their interval, distance^2 - time^2, is %.6g: %s.\n", interval, kind);
    if (causal)
        printf("Event %" PRIu64 " could have caused event %" PRIu64 ".\n", cause, effect);
    else
        puts("Neither could have caused the other.");
}

typedef struct story {
    lc_track shot;
    lc_track shooter;
    lc_track victim;
    lc_state firing; /* the shooter's state */
    bool victim_was_seen;
    lc_state seen; /* the victim, from there */
    bool was_warned;
    lc_state warned; /* the victim, when light from the firing reached it */
    bool has_learnt;
    lc_state learnt; /* the shooter, when light from the event reached it */
} story;

static bool open_track(lc_track *track, lc_journal *journal, uint64_t id, lc_error *error)
{
    lc_body_info info;
    lc_journal_body(journal, id, &info);
    return lc_journal_is_sound(journal, error) && lc_track_open(track, journal, &info, error);
}

static bool piece_together(lc_journal *journal, const lc_event *event, story *tale, lc_error *error)
{
    if (!open_track(&tale->shot, journal, event->shot, error) ||
        !open_track(&tale->shooter, journal, event->shooter, error) ||
        !open_track(&tale->victim, journal, event->body, error))
        return false;
    lc_vec4 fired = tale->shot.first.x;
    tale->firing = lc_track_at_time(&tale->shooter, fired.t);
    const lc_state *knot = lc_track_knot_seen_from(&tale->victim, fired);
    tale->victim_was_seen = knot && lc_is_alive(knot) && lc_arc_seen_from(knot, fired, &tale->seen);
    tale->was_warned = lc_track_reached_from(&tale->victim, fired, &tale->warned);
    tale->has_learnt = lc_track_reached_from(&tale->shooter, event->x, &tale->learnt);
    return lc_journal_is_sound(journal, error);
}

/* The reference time from the first sight of the firing to the hit. Negative if the hit, which is
 * on the victim's surface, came before that light reached its centre. */
static double warning_of(const story *tale)
{
    return tale->was_warned ? tale->shot.last.x.t - tale->warned.x.t : NAN;
}

static void print_story_json(uint64_t id, const lc_event *event, const story *tale)
{
    const lc_body_info *shooter = &tale->shooter.info;
    const lc_body_info *victim = &tale->victim.info;
    lc_json_print(json_pack(
        "{so ss ss ss so so? so so? so so?}", "event", describe_event(id, event), "victim",
        victim->name, "shooter", shooter->name, "weapon", tale->shot.info.weapon, "fired",
        lc_describe_state(shooter, &tale->firing), "shooter_saw",
        tale->victim_was_seen ? lc_describe_sighting(victim, &tale->seen, &tale->firing) : NULL,
        "hit", lc_describe_state(&tale->shot.info, &tale->shot.last), "victim_could_see_firing",
        tale->was_warned ? lc_describe_state(victim, &tale->warned) : NULL, "warning",
        lc_json_number(warning_of(tale)), "shooter_could_see_event",
        tale->has_learnt ? lc_describe_state(shooter, &tale->learnt) : NULL));
}

/* A mine never moves, and its end is its blast. */
static void print_story_of_mine(lc_unit unit, const lc_event *event, const story *tale)
{
    const char *owner = tale->shooter.info.name;
    const char *victim = tale->victim.info.name;
    printf("t = %.3f: %s laid its %s, with its clock at %.3f.\n", tale->firing.x.t, owner,
           tale->shot.info.weapon, tale->firing.tau);
    printf("t = %.3f: the order of %s reached it, and it went off.\n", tale->shot.last.x.t, owner);
    printf("t = %.3f: the blast %s %s, %.3f %s away. It came at c, with no warning.\n", event->x.t,
           event->kind == LC_EVENT_DEATH ? "killed" : "hit", victim,
           distance_between(tale->shot.last.x, event->x), lc_unit_word(unit, LC_LENGTH));
}

static void print_story(lc_unit unit, const lc_event *event, const story *tale)
{
    const char *lengths = lc_unit_word(unit, LC_LENGTH);
    const char *shooter = tale->shooter.info.name;
    const char *victim = tale->victim.info.name;
    lc_vec4 fired = tale->firing.x;
    printf("t = %.3f: %s fired its %s, with its clock at %.3f.\n", fired.t, shooter,
           tale->shot.info.weapon, tale->firing.tau);
    if (tale->victim_was_seen)
        printf("  It saw %s as that had been at t = %.3f: %.3f %s away, at %.3fc, with "
               "a Doppler factor of %.2f.\n",
               victim, tale->seen.x.t, distance_between(fired, tale->seen.x), lengths,
               lc_vec3_length(lc_vec4_space(tale->seen.u)) / tale->seen.u.t,
               lc_doppler(&tale->firing, &tale->seen));
    else
        printf("  It could not see %s alive.\n", victim);
    printf("t = %.3f: the shot hit %s, after %.3f %s.\n", tale->shot.last.x.t, victim,
           distance_between(fired, tale->shot.last.x), lengths);
    if (warning_of(tale) > 0)
        printf("  %s could first see it fired at t = %.3f, and so had %.3f %s of warning.\n",
               victim, tale->warned.x.t, warning_of(tale), lc_unit_symbol(unit, LC_TIME));
    else if (tale->was_warned)
        printf("  %s could first see it fired at t = %.3f, and so had no warning.\n", victim,
               tale->warned.x.t);
    if (event->kind == LC_EVENT_DEATH)
        printf("t = %.3f: %s died, as the light of the hit reached its centre.\n", event->x.t,
               victim);
    if (tale->has_learnt)
        printf("t = %.3f: %s could first see that.\n", tale->learnt.x.t, shooter);
    else
        printf("The light of that did not reach %s within the journal.\n", shooter);
}

bool lc_why(const lc_query *query, lc_journal *journal, lc_error *error)
{
    lc_event events[2];
    if (query->event_count == 0)
        return lc_reject(error, "why needs --event ID. \"export J events\" lists them.");
    for (size_t i = 0; i < query->event_count; i++) {
        if (!lc_read_event(journal, query->events[i], &events[i], error))
            return false;
    }
    if (query->event_count == 2) {
        tell_interval(query, lc_journal_match(journal), events);
        return true;
    }
    if (!events->shot || !events->shooter || events->kind == LC_EVENT_BLAST ||
        lc_is_of_pulse(events->kind))
        return lc_reject(error,
                         "event %" PRIu64 " is a %s, which no shot caused. Give a second "
                         "--event to compare it with.",
                         query->events[0], lc_event_names[events->kind]);
    story tale = {0};
    bool known = piece_together(journal, events, &tale, error);
    if (known && query->json)
        print_story_json(query->events[0], events, &tale);
    else if (known && lc_is_mine(&tale.shot.info))
        print_story_of_mine(lc_journal_match(journal)->unit, events, &tale);
    else if (known)
        print_story(lc_journal_match(journal)->unit, events, &tale);
    lc_track_close(&tale.shot);
    lc_track_close(&tale.shooter);
    lc_track_close(&tale.victim);
    return known;
}
