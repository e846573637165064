"""The host, `info`, `stats` and `report` tell of one score."""

import html
import re
import shutil
from pathlib import Path

from programs import Server, alter, info, offline, query, run, run_json, wait_for
from wire import Client

RANGE = """[world]\nradius = 2\n[pilot]\nspawn = 0 0 0\nspread = 0\nfacing = 1 0 0\nreload = 0.1\nrespawn = 0.1
[swarm rival]\ncount = 3\nseats = yes\nbrain = turret\nshot_range = 0\ncentre = 0 1 0\nspread = 0.5
[body near]\nposition = 0.3 0 0\nradius = 0.1\nhealth = 1\nteam = x
"""

COURSE = """[match]\nmode = race\n[world]\nradius = 9\n[pilot]\nspawn = 0 0 0\nspread = 0\nthrust = 5
[gate one]\nposition = 0.05 0 0\nfacing = 1 0 0\n[gate two]\nposition = 0.3 0 0\nfacing = 1 0 0
"""


def stats(journal, *flags):
    return run_json("lightcone-match", "stats", journal, "--json", *flags)


def report(journal, *flags):
    """The names in its table of standings, and its verdict."""
    run("lightcone-match", "report", journal, "-o", "report.html", *flags)
    page = html.unescape(Path("report.html").read_text())
    names = re.findall("<tr><td>(.*?)</td>", page.partition("<h2>The timeline")[0])
    return names, re.search('class="verdict">(.*)</p>', page)[1]


def score_a_kill(server):
    client = Client(server)
    client.expect("slice")
    client.send(controls={"sequence": 1, "fire": True})
    client.expect("scores", lambda table: table.rows and table.rows[0].kills == 1)
    return client


def test_stopped_match_has_its_verdict_so_far_and_the_same_competitors_everywhere():
    server = Server("--journal", "j", scenario=RANGE)
    client = score_a_kill(server)
    wait_for(lambda: query("j", "SELECT 1 FROM event WHERE kind = 'leave'"), "a stand-in's leaving")
    assert info("j")["verdict"] == "" and report("j")[1] == "So far: Ada wins, with 1."
    server.stop()
    results = client.expect("results")
    assert results.verdict == info("j")["verdict"] == "Ada wins, with 1."
    assert not query("j", "SELECT 1 FROM input WHERE kind = 'end'")
    for flags, names in [([], ["Ada"]), (["--stand-ins"], ["Ada", "rival.2", "rival.3"])]:
        assert [row["name"] for row in stats("j", *flags)] == names
        assert report("j", *flags) == (names, results.verdict)
    assert [row.name for row in results.rows] == names


def test_pilot_who_comes_back_has_one_row_with_its_score():
    server = Server("--journal", "j", scenario=RANGE)
    score_a_kill(server).request("LEAVE")
    wait_for(lambda: query("j", "SELECT 1 FROM event JOIN body ON body.id = body WHERE event.kind = 'leave' "
                                "AND name = 'Ada'"), "its leaving")
    client = Client(server)
    table = client.expect("scores")
    server.stop()
    for rows in (table.rows, client.expect("results").rows):
        assert [row.score for row in rows if row.name.startswith("Ada")] == [1]
    assert [(row["name"], row["score"]) for row in stats("j")] == [("Ada", 1)] and report("j")[0] == ["Ada"]
    assert query("j", "SELECT score FROM standing JOIN body ON id = body WHERE name = 'Ada' ORDER BY id") == [(1,), (0,)]
    run("lightcone-match", "verify", "j")


def test_match_ended_by_next_has_its_verdict():
    Path("range.ini").write_text(RANGE)
    Path("server.conf").write_text("[server]\nrotation = range.ini\n")
    server = Server("--config", "server.conf", "--data", "data")
    client = Client(server, name="Bea")
    client.request("READY")
    client.expect("slice")
    journal = server.ask("status")["journal"]
    server.ask("next")
    assert client.expect("results").verdict == "Nobody scored."
    server.stop()
    assert info(journal)["verdict"] == "Nobody scored."


def test_unfinished_race_has_no_time():
    server = Server("--journal", "j", scenario=COURSE)
    client = Client(server)
    client.expect("slice")
    client.send(controls={"sequence": 1, "thrust": [5, 0, 0]})
    client.expect("scores", lambda table: table.rows and table.rows[0].score == 2)
    server.stop()
    row, = stats("j")
    assert (row["score"], row["race_time"], row["race_aged"]) == (2, None, None)
    assert info("j")["verdict"] == "Nobody finished."


def test_journal_without_standings_or_a_readable_scenario_gives_the_same_table():
    journal = offline("teams", "j", "--duration", 40, "--skill", "ace")
    kills = dict(query(journal, "SELECT team, count(*) FROM event JOIN body ON body.id = shooter "
                                "WHERE event.kind = 'death' GROUP BY team"))
    best, second = sorted([*kills.values(), 0], reverse=True)[:2]
    verdict = f"Team {max(kills, key=kills.get)} wins, by {best} to {second}." if best > second else f"A draw, at {best}."
    rows = stats(journal, "--stand-ins")
    assert len(rows) == 8 and info(journal)["verdict"] == verdict
    for change in ["DELETE FROM standing", "UPDATE match SET scenario = '[moo'"]:
        alter(shutil.copy(journal, "changed"), change)
        assert [{**row, "file": journal} for row in stats("changed", "--stand-ins")] == rows
        assert info("changed")["verdict"] == verdict
