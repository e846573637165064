"""`verify` finds a change to any cell, row or index that a command or a replay reads."""

import shutil
import subprocess
from pathlib import Path

import pytest

from programs import ROOT, alter, command, offline, query, run

SAMPLES = ROOT / "tests/samples"
TABLES = ["match", "body", "knot", "event", "input", "checkpoint", "keyframe", "standing"]


def verify_after(change, version=2):
    """The exit status, and the error."""
    alter(shutil.copy(SAMPLES / f"format-{version}.sqlite", "j"), change)
    done = subprocess.run(command("lightcone-match", "verify", "j"), capture_output=True, text=True)
    assert done.returncode in (0, 1, 2), (change, done.stderr)
    return done.returncode, done.stderr


def last_row(table):
    key = "(ticks, body)" if table == "keyframe" else "(rowid)"
    return f"{key} = (SELECT {key[1:-1]} FROM {table} ORDER BY {key[1:-1].replace(',', ' DESC,')} DESC LIMIT 1)"


def changes_to(table, version):
    """One that is still well formed for each column, by its name; and rows taken out and put in."""
    columns = query(SAMPLES / f"format-{version}.sqlite", "SELECT name, type, pk FROM pragma_table_info(?)", table)
    words = {"mode": "'waves'", "shape": "'cube'", "kind": {"body": "'scripted'", "event": "'gate'", "input": "'chat'"}.get(table),
             "hash": "'0123456789abcdef'", "final_hash": "'0123456789abcdef'", "dimensions": "2"}
    for name, kind, _ in columns:
        usual = {"TEXT": f"coalesce({name}, '') || ';'", "REAL": f"coalesce({name}, 0) + 0.001",
                 "INTEGER": f"iif({name} = 1, 0, coalesce({name}, 0) + 1)"}[kind]
        yield name, f"UPDATE {table} SET {name} = {words.get(name) or usual} WHERE {last_row(table)}"
    yield "last row", f"DELETE FROM {table} WHERE {last_row(table)}"
    yield "every row", f"DELETE FROM {table}"
    for place, key in (("row before", "-1"), ("row after", "1000000")):
        cells = ", ".join(key if is_key else name for name, _, is_key in columns)
        yield place, f"INSERT INTO {table} SELECT {cells} FROM {table} WHERE {last_row(table)}"


@pytest.mark.parametrize("table", TABLES)
def test_every_column_and_row_is_checked(table):
    # The sample has no rows in the last four. test_courier_and_beacons.py alters kits.
    assert {name for name, in query(offline("[world]\nduration = 1"), "SELECT name FROM sqlite_schema WHERE type = 'table'")} == {*TABLES, "kit", "place", "shell", "solid"}
    assert [name for name, change in changes_to(table, 2) if verify_after(change)[0] == 0] == []


@pytest.mark.parametrize("table, unsealed", [("match", ["id", "started", "scenario_name", "scenario", "time_limit", "complete"]),
                                             ("keyframe", [])])
def test_format_1_is_checked_in_all_but_what_only_a_seal_can_hold(table, unsealed):
    assert [name for name, change in changes_to(table, 1) if verify_after(change, 1)[0] == 0] == unsealed


@pytest.mark.parametrize("change, cause", [
    ("UPDATE match SET radius = 9", "its radius is not that of its scenario"),
    ("UPDATE match SET extent = 0", "its extent is 0"),
    ("DELETE FROM keyframe", "at tick 99: its keyframe"),
    ("UPDATE event SET kind = 'Hit' WHERE kind = 'hit'", "has a bad kind"),
    ("UPDATE body SET name = CAST(name AS BLOB)", "has a bad name"),
    ("UPDATE body SET name = name || char(8203) WHERE kind = 'pilot'", "seal is broken"),
    ("DROP INDEX body_not_shot", "lacks body_not_shot"),
    ("DROP INDEX event_death; CREATE INDEX event_death ON event (x)", "lacks event_death"),
    ("DROP VIEW worldline; CREATE VIEW worldline AS SELECT * FROM knot", "lacks worldline"),
    ("DROP INDEX body_not_shot; CREATE INDEX body_not_shot ON body (id) WHERE kind != 'shot' AND id > 1;"
     "PRAGMA writable_schema = 1; UPDATE sqlite_schema SET sql = replace(sql, ' AND id > 1', '')", "integrity_check"),
])
def test_the_cause_is_named(change, cause):
    status, error = verify_after(change)
    assert status == 1 and cause in error


def test_an_analysts_own_tables_and_indexes_do_no_harm():
    assert verify_after("CREATE TABLE notes (note); CREATE INDEX mine ON knot (body); ALTER TABLE input ADD COLUMN mark;"
                        "ANALYZE; VACUUM") == (0, "")


def test_resuming_does_not_put_a_new_seal_on_an_altered_journal():
    journal = offline("[world]\nduration = 1")
    alter(journal, "UPDATE match SET time_limit = 2, complete = 0")
    before = Path(journal).read_bytes()
    assert "altered" in run("lightconed", "--resume", journal, "--offline", status=2).stderr
    assert Path(journal).read_bytes() == before
