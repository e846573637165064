"""The modes of sites, from a live match through its journal to every command."""

import csv
import shutil
import subprocess
from pathlib import Path

import pytest

from programs import Server, alter, command, query, run, run_json, wait_for, write_scenario
from wire import Client, pb

COURIER = """[match]\nmode = courier\n[world]\nradius = 3
[pilot]\nspawn = 0.1 0 0\nweapons = beam mine\nswivel = yes\nboost_store = 2
[weapon beam]\ndoppler = yes\ndamage = 10\nreload = 99\n[weapon mine]\nblast = 1\ndamage = 99\nreload = 0
[depot source]\nitem = muon\nrestock = 99\n[goal home]
[body prey]\nposition = 0.1 0.3 0\nradius = 0.1\nhealth = 50
"""
BEACONS = """[match]\nmode = beacons\n[world]\nradius = 100
[team red]\nspawn = -90 0 0.1\nspawn = 0 0 0\nspawn = 90 0 0.1\n[team blue]\nspawn = 0 9 0
[beacon west]\nposition = -90 0 0\n[beacon east]\nposition = 90 0 0\n[pilot]\nspread = 0
"""
NEWER = ["FEATURE_KITS"]


def has_signal(kind):
    return lambda view: any(signal.kind == signal.Kind.Value(kind) for signal in view.signals)


def has_events(kind, count):
    return lambda: query("j", "SELECT count(*) FROM event WHERE kind = ?", kind)[0][0] >= count


def crash_and_resume(server):
    server.process.kill()
    server.process.wait()
    Server("--resume", "j").stop()
    run("lightcone-match", "verify", "j")


def test_courier_is_told_journaled_resumed_and_reported():
    server = Server("--journal", "j", scenario=COURIER)
    pilot = Client(server, understands=NEWER)
    match = pilot.expect("match")
    assert (match.mode, match.goal.name, match.depots[0].item, match.muon_lifetime) == ("courier", "home", "muon", 2.2)
    assert pilot.expect("slice").kit.store == 2
    pilot.expect("slice", has_signal("DELIVER"))
    pilot.send(controls={"fire": True, "weapon": 1})
    pilot.expect("slice", lambda view: view.kit.mines == 3)
    pilot.send(controls={"fire": True, "aim": [0, 5, 0]})
    hit = pilot.expect("slice", has_signal("HIT")).signals[0]
    assert (hit.value, hit.factor) == (10, 1)
    pilot.send(controls={"detonate": True})
    wait_for(has_events("death", 1))
    crash_and_resume(server)

    rows = list(csv.DictReader(run("lightcone-match", "export", "j", "events").stdout.splitlines()))
    events = {row["kind"]: row for row in rows}
    assert (events["take"]["weapon"], events["take"]["value"], events["deliver"]["value"][:3]) == ("muon", "1", "2.2")
    assert (events["detonate"]["value"], events["blast"]["value"], events["death"]["weapon"]) == ("3", "1", "mine")
    assert "1" in {row["factor"] for row in rows}
    assert [(row["score"], row["kills"]) for row in run_json("lightcone-match", "stats", "j", "--json")] == [(1, 1)]
    assert "the blast killed prey, 0.300 " in run("lightcone-match", "why", "j", "--event", events["death"]["id"]).stdout
    run("lightcone-match", "report", "j", "-o", "report.html")
    assert all(words in Path("report.html").read_text() for words in ("Ada wins, with 1.", "<td>deliver</td>", "<td>muon</td>"))

    columns = [name for name, in query("j", "SELECT name FROM pragma_table_info('kit')")]
    for change in ["DELETE FROM kit WHERE id = 2", *(f"UPDATE kit SET {name} = {name} + 99 WHERE id = 1" for name in columns)]:
        alter(shutil.copy("j", "altered"), change)
        assert subprocess.run(command("lightcone-match", "verify", "altered"), capture_output=True).returncode == 1, change


def test_beacons_are_scored_from_the_journal_too():
    server = Server("--journal", "j", scenario=BEACONS)
    pilots = []
    for name in "abc":
        pilots.append(Client(server, name, understands=NEWER))
        assert pilots[-1].expect("match").marks == 5 * 180
    wait_for(has_events("touch", 2))
    crash_and_resume(server)
    assert {row["name"]: row["score"] for row in run_json("lightcone-match", "stats", "j", "--json")} == {"a": 1, "b": 0, "c": 1}
    run("lightcone-match", "report", "j", "-o", "report.html")
    assert "Team red wins, by 1 to 0." in Path("report.html").read_text()


@pytest.mark.parametrize("scenario, mode", [(COURIER, "deathmatch"), (BEACONS, "teams")], ids=["courier", "beacons"])
def test_client_of_the_first_release_is_sent_nothing_new(scenario, mode):
    pilot = Client(Server("--journal", "j", scenario=scenario))
    assert pilot.expect("match").mode == mode
    views = []
    pilot.expect("slice", lambda view: views.append(view) or view.observer.tau > 0.4)
    assert {signal.kind for view in views for signal in view.signals} == {pb.Signal.JOIN}
    assert not any(view.HasField("kit") or view.stocked for view in views)


@pytest.mark.parametrize("text, line, cause", [
    ("[match]\nmode = courier\nmuon_lifetime = 2\n[world]\nturbulent_drag = 2\n[goal g]\n[depot d]\nitem = muon\nposition = 7 0 0",
     3, "takes u = 2.9,"),
    (COURIER.replace("swivel = yes", "radius = 0"), 8, "radius = 0"),
    (BEACONS + "thrust = 0", 17, "thrust = 0"),
    (BEACONS + "[solid rock]\nposition = 90 0 0", 14, "inside a solid"),
], ids=["drag", "radius", "thrust", "solid"])
def test_check_refuses_a_match_in_which_nobody_can_score(text, line, cause):
    error = run("lightconed", "--check", "--scenario", write_scenario(text), status=2).stderr
    assert error.startswith(f"scenario.ini:{line}: ") and cause in error
