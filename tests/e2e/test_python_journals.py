"""The Python package's DataFrames and pictures."""

import base64
import math
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pandas
import pytest
from pytest import approx

import lightcone
from lightcone import BadInput
from programs import ROOT, info, offline, query, run

pytestmark = pytest.mark.unsanitized

FLYBY = "[world]\nduration = 10\n[body NA]\n[body 007]\nposition = 4 0 0\nvelocity = 0 0.6 0\n"


@pytest.fixture
def duel():
    """Names that a reader of CSV would take for nothing, a number or a formula."""
    with lightcone.Arena("[world]\nduration = 4\n[pilot]\nspawn = -1 0 0\nspawn = 1 0 0\nhealth = 1\nreload = 9\n",
                         ["=Åsa", "NA"], "duel.sqlite") as arena:
        arena.play({"=Åsa": lambda seen: {"aim": (1, 0, 0), "fire": True}, "NA": lambda seen: {}})
    return lightcone.open("duel.sqlite")


def test_tables_have_their_types_and_the_journals_rows(duel):
    bodies, events, stats = duel.bodies(), duel.events(), duel.stats()
    assert list(zip(bodies.id, bodies.name)) == query("duel.sqlite", "SELECT id, name FROM body")
    assert list(zip(events.t, events.kind)) == query("duel.sqlite", "SELECT t, kind FROM event")
    assert [str(bodies[name].dtype) for name in ("id", "parent", "radius", "bot", "name")] == ["int64", "Int64", "float64", "bool", "string"]
    assert bodies.parent.isna().tolist() == [True, True, False] and events.shooter_name.dropna().tolist() == ["=Åsa"] * 2
    assert stats[["name", "kills", "deaths"]].values.tolist() == [["=Åsa", 1, 0], ["NA", 0, 1]] and math.isnan(stats.accuracy[1])


def test_table_with_no_rows_keeps_its_columns(duel):
    nothing = duel.events(start=3.5)
    assert nothing.empty and nothing.dtypes.equals(duel.events().dtypes)


def test_worldlines_and_sightings_are_sampled():
    match = lightcone.open(Path(offline(FLYBY)))
    line = match.worldlines(every=2.5, body="007", end=5)
    assert line[["t", "tau", "y"]].values.ravel() == approx([0, 0, 0, 2.5, 2, 1.5, 5, 4, 3])
    seen = match.sightings("NA", every=2).set_index("observer_t")
    assert seen.name[10] == "007" and (seen.t[4], seen.t[10]) == approx((0, 5))


def test_many_journals_open_as_one_whichever_way_they_are_named():
    Path("season").mkdir()
    Path("season/notes.txt").touch()
    first = offline(FLYBY, "season/a.sqlite")
    assert lightcone.open("season").bodies().match.tolist() == [info(first)["id"]] * 2 and "match" not in lightcone.open(first).bodies()
    second = offline(FLYBY, "season/b.sqlite")
    for sources in (["season"], [first, second], [sorted(Path().glob("*/*.sqlite"))]):
        assert lightcone.open(*sources).bodies().match.tolist() == [info(first)["id"]] * 2 + [info(second)["id"]] * 2


def test_journal_of_the_first_release_opens():
    sample = shutil.copy(ROOT / "tests/samples/format-1.sqlite", ".")
    assert len(lightcone.open(sample).events()) == query(sample, "SELECT count(*) FROM event")[0][0] > 0


def test_pictures_are_those_of_the_command_and_show_in_a_notebook():
    match = lightcone.open(offline(FLYBY))
    for picture, flags in ((match.diagram("007", tau=1, axis="y", start=1, end=8), "--body 007 --tau 1 --axis y --from 1 --to 8"),
                           (match.map(), "--map")):
        picture.save("saved.svg")
        assert Path("saved.svg").read_text() == picture._repr_svg_() == run("lightcone-match", "diagram", "match.sqlite", *flags.split()).stdout
        shown = base64.b64decode(re.search('base64,(.*)"', picture._repr_html_())[1])
        assert ElementTree.fromstring(shown).tag.endswith("svg")


@pytest.mark.parametrize("ask, words", [
    (lambda match: lightcone.open("missing.sqlite"), "missing.sqlite"),
    (lambda match: lightcone.open("duel.sqlite", __file__), "test_python_journals.py"),
    (lambda match: lightcone.open([]), "no journal"),
    (lambda match: match.table("secrets"), "worldlines"),
    (lambda match: match.sightings("nobody"), "nobody"),
    (lambda match: match.worldlines(every=0), "every"),
    (lambda match: match.events(start=2, end=1), "end"),
    (lambda match: match.diagram(axis="t"), "x, y or z"),
    (lambda match: match.diagram("NA", tau=math.inf), "tau"),
    (lambda match: lightcone.open(match.paths * 2).map(), "one journal"),
])
def test_bad_question_is_refused(duel, ask, words):
    with pytest.raises(BadInput, match=words):
        ask(duel)


def test_table_that_would_fill_the_memory_is_refused(duel, monkeypatch):
    monkeypatch.setattr(lightcone._frames, "BYTE_LIMIT", 100_000)
    assert isinstance(duel.worldlines(every=0.1), pandas.DataFrame)
    with pytest.raises(BadInput, match="limit of 100000 bytes"):
        duel.worldlines(every=1e-5)
