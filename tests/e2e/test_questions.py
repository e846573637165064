"""Shots, results, leagues and the report's fights, against closed forms and plain SQL."""

import html
import json
import math
import re
import shutil
from pathlib import Path
from urllib.parse import parse_qs

import pytest
from pytest import approx

from programs import alter, offline, query, run, run_json
from test_analysis import DUEL, SAMPLE, TWINS, table

GUNNER = """[world]\nduration = {duration}\nradius = 9
[swarm gun]\ncount = 1\nbrain = turret\nspread = 0\nsensor = 20\nreflex = 0\nweapon = cannon\nseats = yes
[weapon cannon]\nspeed = 0.5\nrange = 6\ndamage = 2\n{weapon}
[body prey]\nteam = blue\nradius = 0.5\n{prey}
"""
BRAWL = """[match]\nmode = teams\n[world]\nduration = 60\nradius = 2\nlaminar_drag = 1
[pilot]\nweapons = spread gun mine\nradius = 0.2\nhealth = 12\nrespawn = 1\nspread = 0.5\nswivel = yes
[weapon spread]\npellets = 5\nscatter = 0.2\nrange = 1\nreload = 0.5\ndamage = 2
[weapon gun]\nspeed = 0.8\nrange = 3\nreload = 0.2\ndamage = 3\nscatter = 0.1
[weapon mine]\nblast = 1\ndamage = 20\nmines = 2
[team red]\nspawn = -1 0 0\n[team blue]\nspawn = 1 0 0\n[solid post]\nposition = 0 1 0\nsize = 0.5 0.5 3
[solid floor]\nposition = 0 0 -0.9\nsize = 4 4 0.1
[swarm r]\ncount = 3\nbrain = pilot\nseats = yes\nteam = red
[swarm b]\ncount = 3\nbrain = pilot\nseats = yes\nteam = blue
"""


def gunner(duration, weapon, prey):
    return offline(GUNNER.format(duration=duration, weapon=weapon, prey=prey))


def brawl(journal="j", text=BRAWL):
    return offline(text, journal, "--skill", "ace")


def stats(*words):
    return run_json("lightcone-match", "stats", *words, "--json")


def league(*words):
    return run_json("lightcone-match", "league", *words, "--json")


def test_shot_at_an_oncoming_target_has_the_closed_forms():
    """The target closes at 0.6c from x = 2, so it is seen at x = 5, and is 0.8 as thick as it is wide."""
    shot, = table("export", gunner(4, "reload = 99", "position = 2 0 0\nvelocity = -0.6 0 0\nhealth = 2"), "shots").itertuples()
    assert (shot.shooter_name, shot.weapon, shot.outcome, shot.target_name, shot.mark_name) == ("gun.1", "cannon", "hit", "prey", "prey")
    assert (shot.t, shot.damage, shot.kills, shot.on_dead, shot.volley) == (0, 2, 1, 0, shot.shot)
    assert (shot.light_age, shot.closing_speed, shot.doppler, shot.aim_error) == approx((5, 0.6, 2, 0), abs=1e-9)
    assert (shot.flight_time, shot.range) == approx((1.6 / 1.1, 0.8 / 1.1), abs=1e-9)


@pytest.mark.parametrize("duration, wall, outcome, reach", [
    (13, "", "range", 6), (11, "", "flying", math.nan), (13, "[solid wall]\nposition = 4.5 0 0\nsize = 1", "solid", 4)])
def test_miss_has_its_outcome_and_the_mark_that_it_was_aimed_at(duration, wall, outcome, reach):
    """The target steps aside. A neutral body is nearer, and not far off the line."""
    prey = "position = 3 0 0\ncourse = 0.5  0 0.5 0\nhealth = 1\n[body near]\nposition = 2 0.9 0\nradius = 0.1\n"
    shot, = table("export", gunner(duration, "reload = 99", prey + wall), "shots").itertuples()
    assert (shot.outcome, shot.mark_name, shot.damage) == (outcome, "prey", 0) and math.isnan(shot.target)
    assert (shot.range, shot.light_age, shot.closing_speed) == approx((reach, 3, 0), abs=1e-3, nan_ok=True)


def test_accuracy_counts_pulls_of_the_trigger_and_no_hit_on_the_dead():
    """A volley lands each 0.3 s from t = 2. The first kills at 2.5, and from 3 on the shots see that."""
    journal = gunner(4, "reload = 0.3\npellets = 3", "position = 1.5 0 0\nhealth = 1")
    row, = stats(journal, "--stand-ins")
    assert (row["shots"], row["hits"], row["accuracy"]) == (42, 12, approx(12 / 42))
    assert (row["volleys"], row["volleys_hit"], row["volley_accuracy"]) == (14, 1, approx(1 / 14))
    shots = table("export", journal, "shots")
    assert list(shots[shots.outcome == "hit"].on_dead) == [0] * 3 + [1] * 9 and shots.kills.sum() == 1
    band, = table("export", journal, "weapons").itertuples(index=False, name=None)
    assert band == ("cannon", 1, 2, 14, 1, approx(1 / 14), 6, 1)


def test_shots_and_totals_of_a_brawl_agree_with_sql():
    journal = brawl()
    shots = table("export", journal, "shots")
    fired = query(journal, "SELECT body.id, parent, min(t), max(flags & 64), max(flags & 8) FROM body JOIN knot "
                           "ON body.id = body WHERE kind = 'shot' GROUP BY body.id ORDER BY body.id")
    damage = dict(query(journal, "SELECT shot, sum(value) FROM event WHERE kind = 'hit' GROUP BY shot"))
    assert list(zip(shots.shot, shots.shooter, shots.t, shots.outcome, shots.damage)) == [
        (shot, parent, t, "hit" if shot in damage else "solid" if stopped else "range" if ended else "flying", damage.get(shot, 0))
        for shot, parent, t, stopped, ended in fired]
    assert set(shots.outcome) == {"hit", "solid", "range", "flying"} and shots.volley.nunique() < len(shots) and shots.on_dead.any()
    assert dict(shots[shots.kills > 0][["shot", "kills"]].values) == dict(
        query(journal, "SELECT shot, count(*) FROM event WHERE kind = 'death' GROUP BY shot"))

    rows = stats(journal, "--stand-ins")
    for row in rows:
        own = shots[shots.shooter_name == row["name"]]
        assert (row["volleys"], row["volleys_hit"]) == (own.t.nunique(), own[(own.outcome == "hit") & (own.on_dead == 0)].t.nunique())
        assert row["rank"] == 1 + sum(other["score"] > row["score"] for other in rows)
    weapons = table("export", journal, "weapons")
    assert [weapons[key].sum() for key in ("volleys", "volleys_hit", "kills")] == [
        sum(row[key] for row in rows) for key in ("volleys", "volleys_hit", "kills")]

    kills = dict(query(journal, "SELECT team, count(*) FROM event JOIN body ON body.id = shooter WHERE event.kind = 'death' GROUP BY team"))
    rival = {"red": kills["blue"], "blue": kills["red"]}
    results = {team: (kills[team], 1 + (rival[team] > kills[team]), kills[team] > rival[team]) for team in kills}
    assert all((row["team_score"], row["team_rank"], row["won"]) == results[row["team"]] for row in rows)
    assert {row["team"]: (row["score"], row["rank"], row["won"], row["members"], row["deaths"]) for row in stats(journal, "--teams")} == {
        team: (*results[team], 3, rival[team]) for team in kills}
    assert {row["name"]: row["wins"] for row in league(journal, "--stand-ins")} == {row["name"]: row["won"] for row in rows}
    assert league(journal) == []


def test_exports_filter_by_kind():
    for name, kinds, sql in [("events", "Hit, death", "event WHERE kind IN ('hit', 'death')"), ("bodies", "pilot", "body WHERE kind = 'pilot'"),
                             ("worldlines", "shot", "knot JOIN body ON body.id = body WHERE kind = 'shot'"),
                             ("shots", "pilot", "body JOIN body AS parent ON parent.id = body.parent WHERE parent.kind = 'pilot'")]:
        assert [(len(table("export", SAMPLE, name, "--kind", kinds)),)] == query(SAMPLE, "SELECT count(*) FROM " + sql) != [(0,)]
    assert set(table("export", SAMPLE, "sightings", "--body", "bot1", "--kind", "pilot").kind) == {"pilot"}
    for name, kinds, complaint in [("events", "hit,kill", '"kill", and for events each must be one of: hit, death,'),
                                   ("bodies", ",", "one of: scripted, npc, pilot, shot."), ("stats", "pilot", "takes no --kind")]:
        assert complaint in run("lightcone-match", "export", SAMPLE, name, "--kind", kinds, status=2).stderr


def test_observe_takes_a_time_or_an_event():
    def observer(journal, *flags):
        seen = run_json("lightcone-match", "observe", journal, *flags)["observer"]
        return seen["name"], approx((seen["t"], seen["tau"]))

    twins, duel = offline(TWINS, "twins"), offline(DUEL, "duel")
    assert observer(twins, "--body", "away", "--time", "5000 ms") == ("away", (5, 4))
    assert observer(duel, "--event", 1) == ("prey", (5, 5))
    assert observer(duel, "--event", 1, "--body", "gun.1") == ("gun.1", (5, 5))
    assert observer(duel, "--event", 1, "--body", "gun.1", "--seen") == ("gun.1", (7.5, 7.5))
    for flags, complaint in [("--body prey --time 7", "only from t = 0 to 5.5"), ("--event 9", "no event 9"), ("--time 1", "needs --body"),
                             ("--body prey --time 1 --tau 1", "either"), ("--body prey --tau 1 --seen", "needs --event")]:
        assert complaint in run("lightcone-match", "observe", duel, *flags.split(), status=2).stderr


def duel_of(path, day, winner, loser, scores=(2, 1)):
    """The sample's two pilots, each as (name, player id), in a deathmatch with that result."""
    sql = f"UPDATE match SET id = '{day}', started = '2030-01-0{day}T00:00:00Z', mode = 'deathmatch';"
    for (body,), (name, player), score in zip(query(SAMPLE, "SELECT id FROM body WHERE kind = 'pilot'"), (winner, loser), scores):
        sql += f"UPDATE body SET name = '{name}', player = '{player}' WHERE id = {body}; UPDATE standing SET score = {score} WHERE body = {body};"
    alter(shutil.copy(SAMPLE, path), sql + "DELETE FROM standing WHERE body NOT IN (SELECT id FROM body WHERE kind = 'pilot');"
                                           "UPDATE body SET seated = 0 WHERE kind != 'pilot'")
    return path


def test_league_follows_ids_across_names_in_the_order_of_play():
    first = duel_of("z", 1, ("Ada", "1"), ("Bo", "2"))
    assert [(row["name"], row["wins"], row["rating"], row["uncertainty"]) for row in league(first)] == [
        ("Ada", 1, approx(27.63523138347365), approx(8.065506316323548)), ("Bo", 0, approx(22.36476861652635), approx(8.065506316323548))]
    season = [first, duel_of("y", 2, ("Bo", "1"), ("<i>=Cy", "2")), duel_of("x", 3, ("Bo", ""), ("Di", "3"), scores=(1, 1))]
    rows = league(*season)
    assert [(row["rank"], row["name"], row["player"], row["matches"], row["wins"]) for row in rows] == [
        (1, "Bo", "1", 2, 2), (2, "Bo", "", 1, 0), (2, "Di", "3", 1, 0), (4, "<i>=Cy", "2", 2, 0)]
    assert league(*reversed(season)) == rows and list(table("league", *season, "--format", "csv").rating) == [row["rating"] for row in rows]
    assert run("lightcone-match", "league", *season).stdout.split()[:7] == ["rank", "name", "matches", "wins", "rating", "uncertainty", "1"]

    run("lightcone-match", "league", *season, "-o", "league.html")
    page = Path("league.html").read_text()
    assert page == run("lightcone-match", "league", *season, "--format", "html").stdout and "<i>" not in page
    assert [html.unescape(name) for name in re.findall("<td>(.*?)</td>", page)] == [row["name"] for row in rows]

    alter(duel_of("live", 4, ("Di", "3"), ("Bo", "1")), "UPDATE match SET complete = 0")
    Path("cut").write_bytes(SAMPLE.read_bytes()[:30000])
    done = run("lightcone-match", "league", *season, shutil.copy(first, "z copy"), "live", "cut", "--json", status=2)
    assert json.loads(done.stdout) == rows
    assert all(words in done.stderr for words in ("z copy is left out, since its match is that of z", "live is left out", "cut: "))
    assert not any(row["won"] for row in stats("live"))


def test_report_maps_the_hits_and_leads_each_kill_to_its_moment():
    journal = brawl()
    alter(journal, """UPDATE body SET name = 'a&b #"é' WHERE name = 'r.1'""")
    run("lightcone-match", "report", journal, "-o", "my #1.html")
    page = Path("my #1.html").read_text()
    shots = table("export", journal, "shots")
    (hits,), = query(journal, "SELECT count(*) FROM event WHERE kind = 'hit'")
    assert sum(map(int, re.findall(r"<title>hits: (\d+)", page))) == hits - shots.on_dead.sum()
    links = [html.unescape(link).split("#") for link in re.findall('<td><a href="(.*?)"', page)]
    deaths = query(journal, "SELECT killer.name, victim.name, t FROM event JOIN body AS killer ON killer.id = shooter "
                            "JOIN body AS victim ON victim.id = body WHERE event.kind = 'death' ORDER BY event.id")
    assert {replay for replay, _ in links} == {"my%20%231-replay.html"} and any('a&b #"é' in death for death in deaths)
    assert [(view["eye"][0], float(view["time"][0])) for view in (parse_qs(part) for _, part in links)] == [
        (eye, approx(max(t - 2, 0), abs=1e-4)) for *eyes, t in deaths for eye in eyes]
    assert "Accuracy by range" in page and "<td>spread</td>" in page
    assert 'href="../r.html?a&#38;b#eye=' in run("lightcone-match", "report", journal, "--replay", "../r.html?a&b").stdout
    assert "no #" in run("lightcone-match", "report", journal, "--replay", "r.html#x", status=2).stderr
