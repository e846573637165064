"""Any path works in every program, and a file that cannot be opened is not called damaged."""

import json
import lzma
import os
import shutil
import sqlite3
import subprocess
from pathlib import Path

import pytest

from programs import ROOT, Server, alter, command, info, offline, run, run_json, wait_for
from wire import Client

SAMPLE = ROOT / "tests/samples/format-2.sqlite"
MATCH = "[world]\nduration = 1\n[body a]\nvelocity = 0.5 0 0\n[swarm b]\ncount = 2\nseats = yes\n"
FOLDERS = {"punctuation": "file:Zoë partie?mode=memory#b %41  e\u0301 'c\" \\", "latin-1": os.fsdecode(b"Zo\xeb \xff")}


def as_text(path):
    return os.fsencode(path).decode(errors="replace")


@pytest.fixture(params=FOLDERS)
def folder(request):
    path = Path(FOLDERS[request.param])
    path.mkdir()
    return path


def test_journal_is_written_analysed_and_replayed_there(folder):
    scenario, journal = folder / f"{folder}.ini", folder / f"{folder}.sqlite"
    scenario.write_text(MATCH)
    run("lightconed", "--scenario", scenario, "--offline", "--journal", journal, errors="replace")
    assert sorted(folder.iterdir()) == [scenario, journal] and info(journal)["complete"]
    assert os.fsencode(journal) in run("lightcone-match", "verify", journal, text=False).stdout
    for words in (["export", journal, "worldlines"], ["diagram", journal], ["report", journal]):
        run("lightcone-match", *words, "-o", folder / words[0])
        assert "b.1" in (folder / words[0]).read_text()
    run("lightcone", "--replay", journal, "--screenshot", folder / "s.png", "--size", "64x64")
    run("lightcone", "--replay", journal, "--frames", folder / "frames", "--fps", 1, "--size", "64x64")
    assert (folder / "s.png").exists() and any((folder / "frames").iterdir())
    shutil.copy(SAMPLE, journal)
    named = run_json("lightcone-match", "stats", journal, "--json")[0]["file"]
    assert named == as_text(journal)


def test_server_keeps_its_data_there(folder):
    (folder / "server.conf").write_text("[server]\nlog-format = json\n")
    server = Server("--config", folder / "server.conf", "--data", folder, scenario=MATCH.replace("duration = 1", "duration = 0"))
    client = Client(server)
    client.request("READY")
    client.expect("slice")
    journal = wait_for(lambda: next(folder.glob("journals/*.sqlite"), None))
    assert server.ask("status")["journal"] == as_text(journal)
    server.ask("ban", "192.0.2.7")
    server.stop()
    assert info(journal)["complete"] and (folder / "bans.json").exists()
    lines = [json.loads(line) for line in server.log().splitlines()]
    assert any(as_text(journal) in line["message"] for line in lines) and all(line["level"] == "info" for line in lines)


def as_ordinary_user(*words):
    """Root too must then heed a file's permissions."""
    prefix = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] if os.geteuid() == 0 else []
    if subprocess.run([*prefix, "true"]).returncode != 0:
        pytest.skip("this root cannot give up its right to read every file")
    return subprocess.run([*prefix, *command(*words)], capture_output=True, text=True)


def crashed_journal(folder):
    Path(folder).mkdir()
    for name in ("crashed.sqlite", "crashed.sqlite-wal"):
        Path(folder, name).write_bytes(lzma.decompress((ROOT / f"tests/release/{name}.xz").read_bytes()))
    return f"{folder}/crashed.sqlite"


def test_crashed_journal_is_read_whole_from_a_read_only_folder():
    journal = crashed_journal("shelf")
    Path("shelf").chmod(0o555)
    done = as_ordinary_user("lightcone-match", "verify", journal)
    assert done.returncode == 0 and "all 94 ticks" in done.stdout, done.stderr
    assert len(list(Path("shelf").iterdir())) == 2


@pytest.mark.parametrize("suffix", ["", "-wal"])
def test_file_that_may_not_be_read_is_not_called_damaged(suffix):
    journal = crashed_journal("shelf")
    Path(journal + suffix).chmod(0)
    done = as_ordinary_user("lightcone-match", "verify", journal)
    assert done.returncode == 2 and "Permission denied" in done.stderr and "damaged" not in done.stderr


def test_file_that_is_locked_or_too_deep_is_not_called_damaged():
    deep = Path(*["d" * 200] * 3)
    deep.mkdir(parents=True)
    error = run("lightcone-match", "info", shutil.copy(SAMPLE, deep), status=2).stderr
    assert "limit of 504 bytes" in error and "damaged" not in error
    holder = sqlite3.connect(offline(MATCH), isolation_level=None)
    holder.execute("BEGIN EXCLUSIVE")
    error = run("lightcone-match", "info", "match.sqlite", status=2).stderr
    assert "locked" in error and "damaged" not in error


def test_newer_journal_is_not_called_damaged_whatever_it_holds():
    alter(shutil.copy(SAMPLE, "j"), "PRAGMA user_version = 99; DROP VIEW worldline; DROP TABLE match;"
                                    "PRAGMA writable_schema = 1; UPDATE sqlite_schema SET sql = sql || ' NOVEL'")
    for words in (["lightcone-match", "verify"], ["lightconed", "--offline", "--resume"], ["lightcone", "--screenshot=s.png", "--replay"]):
        error = run(*words, "j", status=2).stderr
        assert "format 99" in error and "damaged" not in error
