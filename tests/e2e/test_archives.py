"""`pack` and `unpack`, and all that reads an archive."""

import hashlib
import os
import resource
import shutil
import signal
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

from programs import ROOT, Server, alter, command, info, offline, query, run, run_json, start, wait_for
from test_release import unpack as released
from web import get, status
from wire import Client

SAMPLES = ROOT / "tests/samples"
JOURNALS = Path("data/lightcone/journals")
BRAWL = """[world]\nradius = 3\nduration = 30\nturbulent_drag = 0.8\n[solid wall]\nposition = 0 2 0
[swarm a]\ncount = 12\nrespawn = 1\n[swarm b]\ncount = 12\nrespawn = 1\n[body star]\nposition = 15 0 0\n"""


def contents(journal):
    """All that stock SQLite can tell of it. A repr has a value's type, and all the bits of a real."""
    with closing(sqlite3.connect(f"file:{journal}?mode=ro", uri=True)) as database:
        database.text_factory = bytearray
        schema = database.execute("SELECT type, name, sql FROM sqlite_schema").fetchall()
        found = [schema, *(database.execute(f"PRAGMA {name}").fetchall() for name in ("application_id", "user_version"))]
        for kind, name, sql in schema:
            if kind == b"table":
                table = name.decode().replace('"', '""')
                found.append(database.execute(f'SELECT {"" if b"WITHOUT" in sql else "rowid,"} * FROM "{table}"').fetchall())
    return hashlib.sha256(repr(found).encode()).hexdigest()


def pack(journal, packed="packed"):
    run("lightcone-match", "pack", journal, "-o", packed)
    return packed


def unpack(packed, journal="back"):
    run("lightcone-match", "unpack", packed, "-o", journal)
    return journal


def size(path):
    return Path(path).stat().st_size


@pytest.mark.parametrize("name", ["format-1", "format-2", "crashed"])
def test_unpacking_gives_back_every_bit(name):
    journal = released(name) if name == "crashed" else shutil.copy(SAMPLES / f"{name}.sqlite", ".")
    stored = Path(journal).read_bytes()
    assert contents(unpack(pack(journal))) == contents(journal)
    assert Path(journal).read_bytes() == stored and query("back", "PRAGMA integrity_check") == [("ok",)]
    assert info("packed") == info(journal)
    run("lightcone-match", "verify", "packed")


def test_crashed_journal_is_resumed_once_it_is_unpacked():
    stored = Path(pack(released("crashed"))).read_bytes()
    for flags in [], ["--check"]:
        assert "unpack" in run("lightconed", "--resume", "packed", "--offline", *flags, status=2).stderr
    assert Path("packed").read_bytes() == stored
    assert run_json("lightconed", "--resume", unpack("packed"), "--offline")["duration"] == 30


def test_sample_still_means_what_it_meant():
    """The digest is of the journal that was packed. If this fails, a guess of the format's has been changed."""
    assert contents(unpack(SAMPLES / "archive-1.lcpack")) == "f465c7b66887e6d0f224ac80fe9b6a16f7cfe339335e57a1f69c73f082c0f4be"


def test_what_an_analyst_added_is_kept():
    journal = shutil.copy(SAMPLES / "format-2.sqlite", ".")
    alter(journal, '''
        CREATE TABLE "my ""notes" (note, id INTEGER PRIMARY KEY AUTOINCREMENT, twice AS (2 * id), UNIQUE (note));
        INSERT INTO "my ""notes" VALUES (x'00ff', 7), (-0.0, -3), (CAST(x'c328' AS TEXT), 90), (9e999, 91), ('', 99);
        DELETE FROM "my ""notes" WHERE id = 99;
        CREATE TABLE tags (tag TEXT PRIMARY KEY, n) WITHOUT ROWID; INSERT INTO tags VALUES ('b', 1), ('a', x'');
        CREATE TRIGGER tagging AFTER INSERT ON "my ""notes" BEGIN INSERT INTO tags VALUES (new.id, 0); END;
        CREATE VIEW fast AS SELECT * FROM worldline WHERE ux > 1; CREATE INDEX by_body ON knot (body, abs(x));
        ALTER TABLE knot ADD COLUMN label; UPDATE knot SET label = 'odd' WHERE id % 2; ANALYZE''')
    assert contents(unpack(pack(journal))) == contents(journal)
    run("lightcone-match", "verify", "packed")
    alter(journal, "CREATE VIRTUAL TABLE words USING fts5 (word)")
    assert "cannot be made again" in run("lightcone-match", "pack", journal, "-o", "other", status=2).stderr
    assert list(Path().glob("other*")) == []


def answers(folder, *questions):
    """Each question names the file J, so that the answers have the same name in them."""
    Path(folder, "share.html").write_text("<!--journal-->")
    for question in questions:
        Path(folder, "out.png").write_bytes(b"")
        yield question, run(*question.split(), cwd=folder).stdout, Path(folder, "out.png").read_bytes()


@pytest.mark.parametrize("match", ["brawl", "sample"])
def test_every_command_answers_an_archive_as_it_does_the_journal(match):
    Path("a").mkdir()
    Path("b").mkdir()
    if match == "brawl":
        pack(offline(BRAWL, "a/J"), "b/J")
        assert query("a/J", "SELECT count(*) FROM knot") > [(2 * 4096,)] and size("b/J") < size("a/J") / 6
    else:
        unpack(shutil.copy(SAMPLES / "archive-1.lcpack", "b/J"), "a/J")
    eye, time = ("a.2", 21) if match == "brawl" else ("bot1", 3)
    [(death,)] = query("a/J", "SELECT max(id) FROM event WHERE kind = 'death'")
    questions = [f"lightcone-match {words}" for words in (
        "info J", "stats J J --json", "export J bodies", "export J events", "export J worldlines --every 1",
        f"export J sightings --body {eye} --every 4", f"observe J --body {eye} --tau 2", f"why J --event {death}",
        f"diagram J --body {eye} -o out.png", "report J -o out.png", f"share J --web . --from {time} -o out.png")]
    questions.append(f"lightcone --replay J --body {eye} --time {time} --size 320x240 --screenshot out.png")
    for plain, packed in zip(answers("a", *questions), answers("b", *questions)):
        assert packed == plain and (plain[1] or plain[2])


def test_verify_sees_in_an_archive_what_was_altered_before_it_was_packed():
    for number, (change, finding) in enumerate([("UPDATE knot SET x = x + 1e-12 WHERE id = 50", "knot 50"),
                                                ("UPDATE match SET started = 'then'", "seal"),
                                                ("DROP INDEX event_death", "event_death")]):
        alter(shutil.copy(SAMPLES / "format-2.sqlite", "j"), change)
        assert finding in run("lightcone-match", "verify", pack("j", f"p{number}"), status=1).stderr


def test_damage_and_newer_formats_are_reported():
    whole = (SAMPLES / "archive-1.lcpack").read_bytes()
    middle = len(whole) // 2
    for damaged, finding in [(whole[:middle], "cut short"), (whole[:-1], "cut short"), (whole[:15], "cut short"),
                             (whole[:middle] + bytes([whole[middle] ^ 1]) + whole[middle + 1:], "damaged in the"),
                             (whole[:15] + b"\x09" + whole[16:], "has format 9")]:
        Path("p").write_bytes(damaged)
        for words in ["unpack", "p", "-o", "back"], ["export", "p", "worldlines"]:
            assert finding in run("lightcone-match", *words, status=2).stderr
        assert list(Path().glob("back*")) == []


def test_nothing_is_written_over():
    journal = shutil.copy(SAMPLES / "format-2.sqlite", "j")
    os.chmod(journal, 0o600)
    before = Path(journal).read_bytes(), Path(pack(journal)).read_bytes()
    assert os.stat("packed").st_mode & 0o777 == 0o600
    for words, finding in [("pack j -o j", "already exists"), ("pack j -o packed", "already exists"),
                           ("unpack packed -o j", "already exists"), ("export j events -o packed", "not written over"),
                           ("pack packed -o new", "packed already"), ("unpack j -o new", "is not packed"),
                           ("pack j", "-o"), ("pack j j -o new", "one file"), ("pack j -o no/new", "No such file")]:
        assert finding in run("lightcone-match", *words.split(), status=2).stderr
    assert (Path(journal).read_bytes(), Path("packed").read_bytes()) == before
    assert sorted(os.listdir()) == ["j", "packed"]


def test_interrupted_pack_loses_nothing_and_makes_no_archive():
    journal = shutil.copy(SAMPLES / "format-2.sqlite", "j")
    alter(journal, "CREATE TABLE long AS WITH n(i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n LIMIT 6e5) SELECT random() FROM n")
    stored = Path(journal).read_bytes()

    def interrupt(number):
        process = start(command("lightcone-match", "pack", journal, "-o", "packed"), stderr=subprocess.PIPE)
        while process.poll() is None and not Path("packed-draft").exists():
            pass
        process.send_signal(number)
        return process.wait()

    full = run("lightcone-match", "pack", journal, "-o", "packed", status=1,
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20000, 20000)))
    assert "File too large" in full.stderr and os.listdir() == ["j"]
    assert interrupt(signal.SIGINT) == 1 and os.listdir() == ["j"]
    assert interrupt(signal.SIGKILL) == -signal.SIGKILL and not Path("packed").exists()
    assert info(pack(journal))["complete"] and sorted(os.listdir()) == ["j", "packed"]
    assert Path(journal).read_bytes() == stored


def play_matches(count, *flags):
    server = Server("--rotation", "skirmish", "--duration", 0.3, *flags)
    client = Client(server, bot=True)
    for _ in range(count):
        client.expect("match")
    server.stop()


def test_daemon_packs_its_own_finished_journals_when_asked_and_keeps_them_by_their_packed_size():
    play_matches(3)
    plain = sorted(JOURNALS.glob("*.sqlite"), key=os.path.getmtime)
    foreign = Path(shutil.copy(plain[0], JOURNALS / "20000101-000000-race-abcdef.sqlite"))
    alter(plain[2], "UPDATE match SET complete = 0")
    os.utime(plain[0], (1e9, 1e9))
    digests = [contents(journal) for journal in plain]

    server = Server("--pack", "yes", "--replays", "yes")
    packed = [journal.with_suffix(".lcpack") for journal in plain[:2]]
    server.logs(f"packed a journal into {packed[1].resolve()}")
    wait_for(lambda: f"replays/{packed[1].name}" in [replay["url"] for replay in status(server)["replays"]])
    assert get(server, f"/replays/{packed[1].name}").body == packed[1].read_bytes()
    server.stop()
    assert set(JOURNALS.glob("2*")) == {foreign, plain[2], *packed} and packed[0].stat().st_mtime == 1e9
    assert [contents(unpack(archive, archive.stem)) for archive in packed] == digests[:2]

    room = (size(plain[2]) + size(packed[1]) + size(packed[0]) / 2) / 1e6
    Server("--keep-mb", room).stop()
    assert set(JOURNALS.glob("2*")) == {foreign, plain[2], packed[1]}
