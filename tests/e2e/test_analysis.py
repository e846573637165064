"""lightcone-match, against closed forms and plain SQL."""

import io
import json
import math
import os
import pty
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pandas
import pytest
from pytest import approx

from programs import ROOT, Server, alter, command, offline, query, run, run_json
from wire import Client

SAMPLE = ROOT / "tests/samples/format-1.sqlite"
TWINS = """[world]
duration = 6
tick_rate = 7
[body home]
[body away]
mass = 4
velocity = 0.6 0 0
[body rocket]
position = 0 1 0
burn = 0 2 0 1 0
"""
DUEL = """[world]
duration = 12
[swarm gun]
count = 1
brain = turret
spread = 0
reload = 100
shot_speed = 0.5
[body prey]
position = 3 0 0
radius = 0.5
team = blue
health = 1
"""


def table(*arguments):
    return pandas.read_csv(io.StringIO(run("lightcone-match", *arguments).stdout), float_precision="round_trip")


def test_observe_gives_the_closed_forms():
    view = run_json("lightcone-match", "observe", offline(TWINS), "--body", "home", "--tau", 4)
    away = next(body for body in view["bodies"] if body["name"] == "away")
    assert (view["observer"]["t"], view["observer"]["facing"]) == (4, [1, 0, 0])
    assert (away["t"], away["tau"], away["doppler"], away["energy"]) == approx((2.5, 2, 0.5, 5), abs=1e-12)
    assert away["apparent"] + away["u"] + away["momentum"] == approx([1.5, 0, 0, 0.75, 0, 0, 3, 0, 0], abs=1e-12)
    assert '"away"' in run("lightcone-match", "observe", "match.sqlite", "--body", "awya", "--tau", 1, status=2).stderr
    assert "4.8" in run("lightcone-match", "observe", "match.sqlite", "--body", "away", "--tau", 5, status=2).stderr


def test_export_samples_exactly_up_to_the_end():
    rows = table("export", offline(TWINS), "worldlines", "--every", 0.1, "--body", "rocket")
    assert ",".join(rows.columns) == "body,name,kind,alive,t,tau,x,y,z,ux,uy,uz" and len(rows) == 61
    for row in rows[rows.tau <= 2].itertuples():
        assert (row.tau, row.y, row.uy) == approx((math.asinh(row.t), math.hypot(1, row.t), row.t), abs=1e-12)
    seen = table("export", "match.sqlite", "sightings", "--body", "home", "--from", 1, "--to", 3, "--every", 1)
    assert list(seen[seen.name == "away"].tau) == approx([0.5, 1, 1.5])


def test_export_round_trips_every_knot_in_both_formats():
    stored = query(SAMPLE, "SELECT body, alive, t, tau, x, y, z, ux, uy, uz FROM worldline")
    rows = table("export", SAMPLE, "worldlines").drop(columns=["name", "kind"])
    assert list(rows.itertuples(index=False, name=None)) == stored
    lines = run("lightcone-match", "export", SAMPLE, "worldlines", "--format", "jsonl").stdout.splitlines()
    assert [tuple(json.loads(line)[key] for key in rows.columns) for line in lines] == stored
    assert len(table("export", SAMPLE, "events")) == query(SAMPLE, "SELECT count(*) FROM event")[0][0]
    assert len(table("export", SAMPLE, "bodies")) == query(SAMPLE, "SELECT count(*) FROM body")[0][0]


def test_export_gives_a_hits_damage_and_writes_to_a_file():
    journal = offline(DUEL.replace("reload = 100\nshot_speed = 0.5", "weapon = heavy\n[weapon heavy]\nreload = 100\nspeed = 0.5\ndamage = 7"))
    assert run("lightcone-match", "export", journal, "events", "-o", "e.csv").stdout == ""
    events = pandas.read_csv("e.csv").set_index("kind").value
    assert events["hit"] == 7 and math.isnan(events["death"])
    assert table("export", SAMPLE, "events").value.isna().all()
    written = Path("e.csv").read_text()
    assert written == run("lightcone-match", "export", journal, "events").stdout
    run("lightcone-match", "export", journal, "events", "--body", "nobody", "-o", "e.csv", status=2)
    assert Path("e.csv").read_text() == written
    assert "not written over" in run("lightcone-match", "export", journal, "events", "-o", journal, status=2).stderr
    assert "No space" in run("lightcone-match", "export", journal, "events", "-o", "/dev/full", status=1).stderr


@pytest.mark.parametrize("question", ["info J", "stats J --format csv", "observe J --body bot1 --tau 1",
                                      "why J --event 1 --event 2", "export J J bodies"])
def test_every_answer_can_go_to_a_file(question):
    words = [SAMPLE if word == "J" else word for word in question.split()]
    assert run("lightcone-match", *words, "-o", "answer").stdout == ""
    assert Path("answer").read_text() == run("lightcone-match", *words).stdout != ""
    assert run("lightcone-match", *words, "-o", "no/f", status=2).stderr == "cannot write no/f: No such file or directory\n"


def test_a_name_stands_for_every_body_that_has_had_it():
    journal = offline(TWINS)
    alter(journal, "UPDATE body SET name = 'home' WHERE id = 3")
    assert set(table("export", journal, "worldlines", "--body", "home").body) == {1, 3}
    assert list(table("export", journal, "bodies", "--body", "#3").id) == [3]
    assert list(table("export", journal, "sightings", "--body", "home", "--to", 0).body) == [2, 3, 1, 2]
    assert run_json("lightcone-match", "observe", journal, "--body", "#3", "--tau", 0)["observer"]["position"] == [0, 1, 0]
    assert "has no body" in run("lightcone-match", "export", journal, "bodies", "--body", "#4", status=2).stderr


def test_stats_agree_with_sql_and_with_summing_up_an_unfinished_journal():
    rows = run_json("lightcone-match", "stats", SAMPLE, "--json")
    assert len(rows) == 2 and sum(row["kills"] for row in rows) > 0
    paths = table("export", SAMPLE, "worldlines", "--every", 0.01)
    for row in rows:
        count = "SELECT count(*) FROM event JOIN body ON body.id = event.{} WHERE name = ? AND event.kind = ?"
        assert query(SAMPLE, count.format("shooter"), row["name"], "death") == [(row["kills"],)]
        assert query(SAMPLE, count.format("body"), row["name"], "death") == [(row["deaths"],)]
        assert query(SAMPLE, count.format("shooter"), row["name"], "hit") == [(row["hits"],)]
        assert query(SAMPLE, "SELECT count(*) FROM body WHERE name LIKE ?", row["name"] + "/%") == [(row["shots"],)]
        path = paths[paths.name == row["name"]]
        steps = (path[["x", "y", "z"]].diff() ** 2).sum(axis=1) ** 0.5
        assert (row["distance"], row["aged"]) == approx((steps[path.alive == 1].sum(), path.tau.max()), rel=0.01)
    alter(shutil.copy(SAMPLE, "unfinished"), "UPDATE match SET complete = 0; DELETE FROM standing")
    for summed, row in zip(run_json("lightcone-match", "stats", "unfinished", "--json"), rows):
        assert {**summed, "file": ""} == {**row, "file": ""}


def test_many_journals_get_a_match_column_and_a_damaged_one_is_named_and_skipped():
    Path("cut").write_bytes(SAMPLE.read_bytes()[:30000])
    twins = offline(TWINS)
    done = run("lightcone-match", "export", SAMPLE, "cut", twins, "bodies", status=2)
    rows = pandas.read_csv(io.StringIO(done.stdout))
    assert rows.columns[0] == "match" and rows.match.nunique() == 2 and done.stderr.startswith("cut: ")
    done = run("lightcone-match", "stats", "cut", SAMPLE, "--json", status=2)
    assert len(json.loads(done.stdout)) == 2 and "cut short" in done.stderr


def test_why_tells_the_story_of_a_kill_and_relates_two_events():
    journal = offline(DUEL)
    story = run_json("lightcone-match", "why", journal, "--event", 2, "--json")
    assert (story["shooter"], story["victim"]) == ("gun.1", "prey")
    assert (story["shooter_saw"]["t"], story["hit"]["t"]) == approx((-3, 5))
    assert (story["victim_could_see_firing"]["t"], story["warning"]) == approx((3, 2))
    assert "2.000 s of warning" in run("lightcone-match", "why", journal, "--event", 2).stdout
    for t, separation, cause in [(5.5, "lightlike", 1), (6, "timelike", 1), (5.4, "spacelike", None), (4, "timelike", 2)]:
        alter(journal, f"UPDATE event SET t = {t} WHERE id = 2")
        answer = run_json("lightcone-match", "why", journal, "--event", 1, "--event", 2, "--json")
        assert (answer["separation"], answer["cause"]) == (separation, cause)
        assert answer["interval"] == approx(0.25 - (t - 5) ** 2, abs=1e-9)


def line_of(svg, name):
    """The pixels of a worldline."""
    for path in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}path"):
        if "".join(path.itertext()) == name:
            return [tuple(map(float, pair.split())) for pair in re.split("[ML]", path.get("d"))[1:]]


def slope(points):
    return (points[-1][0] - points[0][0]) / (points[0][1] - points[-1][1])


def test_diagram_has_true_slopes_in_any_frame():
    journal = offline(TWINS)
    plain = run("lightcone-match", "diagram", journal).stdout
    boosted = run("lightcone-match", "diagram", journal, "--body", "away").stdout
    slopes = [slope(line_of(svg, name)) for svg in (plain, boosted) for name in ("home", "away")]
    assert slopes == approx([0, 0.6, -0.6, 0], abs=0.002)
    assert "light cone" in plain and "away: τ = 4" in plain
    assert slope(line_of(run("lightcone-match", "diagram", journal, "--map").stdout, "rocket")) == 0


def test_peoples_text_stays_text_everywhere():
    name = "=A1,\"<b>&'); DROP TABLE body;--é"
    server = Server("--journal", "j", scenario="[world]")
    client = Client(server, name + "\uffff")
    client.send(chat="@cmd\n<script>")
    client.expect("slice", lambda view: any(signal.text for signal in view.signals))
    server.stop()
    assert query("j", "SELECT name FROM body") == [(name,)]
    assert list(table("export", "j", "bodies").name) == ["'" + name]
    assert list(table("export", "j", "events").text.dropna()) == ["'@cmd <script>"]
    assert json.loads(run("lightcone-match", "export", "j", "bodies", "--format", "jsonl").stdout)["name"] == name
    assert line_of(run("lightcone-match", "diagram", "j").stdout, name)
    page = run("lightcone-match", "report", "j").stdout
    assert "<b>" not in page and "<script" not in page and page.count("<svg") == 3
    assert not re.search(r"(src|href)=", page)


def test_long_work_shows_a_progress_bar_only_at_a_terminal():
    journal = offline(TWINS.replace("duration = 6", "duration = 600"))
    ours, theirs = pty.openpty()
    process = subprocess.Popen(command("lightcone-match", "export", journal, "worldlines", "--every", 1e-6),
                               stdout=subprocess.DEVNULL, stderr=theirs)
    try:
        assert b"exporting [" in os.read(ours, 100)
    finally:
        process.kill()
    assert run("lightcone-match", "export", journal, "worldlines", "--every", 0.01).stderr == ""


@pytest.mark.parametrize("language, pilot", [("sql", "NA"), ("python", "NA"), ("python", "007")])
def test_recipes_in_the_manual_run_and_keep_any_name(language, pilot):
    Path("journals").mkdir()
    for name in ("match.sqlite", "journals/a.sqlite", "journals/b #2?.sqlite"):
        alter(shutil.copy(SAMPLE, name), f"UPDATE body SET name = '{pilot}' WHERE kind = 'pilot'")
    recipes = re.findall(f"```{language}\n(.*?)```", (ROOT / "docs/journal.md").read_text(), re.DOTALL)
    assert len(recipes) >= 2
    for recipe in recipes:
        words = ["sqlite3", "-bail", "match.sqlite"] if language == "sql" else [sys.executable]
        environment = {**os.environ, "PATH": f"{Path(command('x')[0]).parent}:{os.environ['PATH']}"}
        done = subprocess.run(words, input=recipe, capture_output=True, text=True, env=environment)
        assert done.returncode == 0 and re.search(rf"(^|\|){pilot}\b", done.stdout, re.MULTILINE), done.stderr
