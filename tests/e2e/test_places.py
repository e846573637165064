"""A user's place, from its files to the journal, the analyst and the wire."""

import csv
import re
import shutil
import signal
import struct
import subprocess
from pathlib import Path

import pytest

from programs import ROOT, Server, alter, command, info, offline, query, run, run_json, wait_for
from test_share import share
from wire import Client, pb

# A square in the plane x = 5, from -1 to 1 in y and z.
SCREEN = "v 5 -1 -1 1 0 0\nv 5 1 -1 1 0 0\nv 5 1 1 1 0 0\nv 5 -1 1 1 0 0\nf 1 2 3 4\n"
PLACE = """[world]
duration = 8
[solid screen]
mesh = screen.obj
[solid <post> & 'co']
position = -4 -2 0
size = 1 2 1
repeat = 2  0 5 0
[body eye]
[body runner]
mesh = screen.obj
position = 10 0 0
velocity = 0 0.5 0
"""


@pytest.fixture
def journal():
    Path("screen.obj").write_text(SCREEN)
    made = offline(PLACE)
    Path("screen.obj").unlink()
    return made


def test_journal_has_the_place_and_needs_no_file(journal):
    assert query(journal, "SELECT name, shape, x, y, z, size_y, shell FROM solid") == [
        ("screen", "mesh", 5, 0, 0, 2, 0), ("<post> & 'co'", "box", -4, -2, 0, 2, None),
        ("<post> & 'co'", "box", -4, 3, 0, 2, None)]
    triangles = list(struct.iter_unpack("<9fI", query(journal, "SELECT triangles FROM shell")[0][0]))
    assert [(triangle[0], abs(triangle[1]), triangle[9]) for triangle in triangles] == [(0, 0.5, 0xff0000)] * 2
    assert query(journal, "SELECT name FROM body WHERE shape = 'mesh' AND shell = 0") == [("runner",)]
    run("lightcone-match", "verify", journal)
    clip = share(journal, "--from", 2, "--to", 3)
    for table in ("place", "shell", "solid"):
        assert query(clip, f"SELECT * FROM {table}") == query(journal, f"SELECT * FROM {table}")


def test_altered_place_is_found(journal):
    for change in ("UPDATE solid SET colour = 1 WHERE id = 2", "DELETE FROM solid WHERE id = 3", "UPDATE place SET ambient = 1",
                   "UPDATE shell SET triangles = substr(triangles, 1, 40)", "DROP TABLE place", "UPDATE body SET shell = 1"):
        alter(shutil.copy(journal, "altered"), change)
        result = subprocess.run([*command("lightcone-match"), "verify", "altered"], capture_output=True, text=True)
        assert result.returncode in (1, 2) and re.search("damaged|differs|not here", result.stderr), change


def test_body_is_hidden_while_its_light_meets_the_screen(journal):
    """The screen's shadow at x = 10 ends at y = -2, which the runner passed at t = -4."""
    edge = -4 + (10**2 + 2**2) ** 0.5
    for tau, hidden in (edge - 0.001, False), (edge + 0.001, True):
        (runner,) = run_json("lightcone-match", "observe", journal, "--body", "eye", "--tau", tau)["bodies"]
        assert runner["hidden"] is hidden
    rows = csv.DictReader(run("lightcone-match", "export", journal, "sightings", "--body", "eye", "--every", 1).stdout.splitlines())
    assert [row["hidden"] for row in rows] == list("000000011")


def test_map_has_each_solid_where_it_stands(journal):
    run("lightcone-match", "report", journal, "-o", "report.html")
    path = re.search(r'class="solids" .*? d="(.*?)"', Path("report.html").read_text())[1]
    blocks = [tuple(map(int, block)) for block in re.findall(r"M(\d+) (\d+)h(\d+)v(\d+)", path)]
    cells = {(x, y) for left, top, width, height in blocks for x in range(left, left + width) for y in range(top, top + height)}
    left, top = map(min, zip(*cells))  # where x = -4.5 and y = 4
    scale = (max(cells)[0] - left) / 9.5
    posts = [(-4.5 + (x - left) / scale, 4 - (y - top) / scale) for x, y in cells if x < left + 9 * scale]
    screen = [4 - (y - top) / scale for x, y in cells if x >= left + 9 * scale]
    assert all(x < -3.45 and min(abs(y + 2), abs(y - 3)) < 1.05 for x, y in posts)
    assert len(posts) / scale**2 == pytest.approx(4, rel=0.05)
    assert (min(screen), max(screen)) == pytest.approx((-1, 1), abs=0.05)


def test_only_a_client_that_understands_gets_the_place_and_a_crash_loses_none_of_it():
    Path("screen.obj").write_text(SCREEN)
    server = Server("--journal", "j", scenario=PLACE.replace("= 8", "= 60"))
    Path("screen.obj").unlink()
    new, old = Client(server, "new", understands=[pb.FEATURE_PLACES]), Client(server, "old")
    assert list(new.expect("place").colours) == [0xff0000] * 2
    last = new.expect("place")
    assert len(last.solids) == 3 and new.expect("match").place == last.digest != 0
    while not (message := old.receive()).HasField("notice"):
        assert not message.HasField("place") and not message.match.place
    assert "walls" in message.notice.text
    wait_for(lambda: info("j")["ticks"] > 0)
    server.process.kill()
    server.wait(-signal.SIGKILL)
    assert run_json("lightconed", "--resume", "j", "--offline")["duration"] == 60
    run("lightcone-match", "verify", "j")


def test_manuals_example_makes_its_ten_solids():
    example = re.search("```ini\n(.*?)```", (ROOT / "docs/places.md").read_text(), re.DOTALL)[1]
    assert query(offline(example, "j", "--duration", 0.1), "SELECT count(*) FROM solid") == [(10,)]
