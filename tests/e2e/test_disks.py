"""A server's journals on disks that are small, full, taken away, read meanwhile or on the network."""

import os
import re
import resource
import shutil
import signal
import sqlite3
from contextlib import suppress
from pathlib import Path

import pytest

from programs import BUILD, Server, alter, info, query, run, wait_for
from wire import Client

DATA = Path("Zoë partie")
QUIET = "[world]\nduration = 0\n[swarm a]\ncount = 2\nseats = yes\n"
CROWD = "[world]\nduration = 0\nradius = 5\n[swarm a]\ncount = 200\nbrain = hunter\nspread = 4\nrespawn = 1\n"


def journals():
    return sorted(DATA.glob("journals/*.sqlite"), key=lambda path: path.stat().st_mtime)


def playing(*flags, scenario=QUIET, **options):
    server = Server("--data", DATA, "--metrics", "127.0.0.1:0", "--pacing", "world", *flags, scenario=scenario, **options)
    client = Client(server, bot=True)
    client.expect("slice")
    return server, client


def until(client, condition):
    """Waits without falling silent."""
    client.expect("slice", lambda view: condition())


def assert_all_three_tell(server, client, cause):
    until(client, lambda: server.ask("status")["journal_failed"])
    assert cause in server.ask("status")["journal_error"] and server.log().count(cause) == 1
    until(client, lambda: "\nlightcone_journal_failed 1\n" in server.page("/metrics"))
    assert "\nlightcone_journal_errors_total 1\n" in server.page("/metrics")


def assert_next_match_is_recorded(server, client):
    server.ask("next")
    client.expect("match")
    status = server.ask("status")
    assert not status["journal_failed"] and status["journal_error"] == "" and Path(status["journal"]).exists()


def reader_of(journal):
    reader = sqlite3.connect(f"{Path(journal).resolve().as_uri()}?mode=ro", uri=True, isolation_level=None)
    reader.execute("BEGIN")
    reader.execute("SELECT count(*) FROM knot").fetchall()
    return reader


def is_whole_alone(journal):
    return query(shutil.copy(journal, "alone"), "SELECT complete FROM match") == [(1,)]


def test_endless_match_stays_within_keep_mb_and_the_log_says_what_was_given_up():
    server, client = playing(scenario=CROWD)
    until(client, lambda: journals()[0].stat().st_size > 500_000)
    server.stop()
    older, = journals()

    server, client = playing("--keep-mb", 1, scenario=CROWD)
    sizes = []

    def measure():
        with suppress(FileNotFoundError):
            sizes.append(sum(path.stat().st_size for path in (DATA / "journals").iterdir()))
        return "filled keep-mb = 1" in server.log()

    until(client, measure)
    assert_all_three_tell(server, client, "is not recorded")
    later = server.ask("status")["time"] + 1
    client.expect("slice", lambda view: measure() and view.observer.t > later)
    server.stop()
    kept, = journals()
    assert max(sizes) < 1.6e6 and not older.exists() and server.logs("deleted the oldest journals")
    assert not info(kept)["complete"] and info(kept)["ticks"] == 1 + int(re.search(r"after tick (\d+)", server.log())[1])
    run("lightcone-match", "verify", kept)


def test_journal_that_cannot_be_read_now_is_kept_on_the_list():
    playing()[0].stop()
    old, = journals()
    alter(old, "PRAGMA user_version = 99")
    os.utime(old, (0, 0))
    server = Server("--data", DATA, "--keep-days", 1)
    server.stop()
    assert old.exists() and server.logs("format 99")
    alter(old, "PRAGMA user_version = 2")
    os.utime(old, (0, 0))
    Server("--data", DATA, "--keep-days", 1).stop()
    assert not old.exists()


def test_removed_data_folder_is_told_and_made_again():
    server, client = playing()
    shutil.rmtree(DATA)
    assert_all_three_tell(server, client, "it has been deleted")
    assert_next_match_is_recorded(server, client)
    assert server.logs("have gone, with their folder")


def test_full_disk_at_the_start_of_a_match_is_told():
    server, client = playing(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, resource.RLIM_INFINITY)))
    assert_all_three_tell(server, client, "this match has no journal")
    assert list(DATA.glob("journals/*")) == []
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
    assert_next_match_is_recorded(server, client)


def test_journal_is_made_whole_when_its_reader_lets_go():
    server, client = playing()
    journal = server.ask("status")["journal"]
    reader = reader_of(journal)
    ticks = info(journal)["ticks"]
    until(client, lambda: info(journal)["ticks"] > ticks)
    run("lightcone-match", "verify", journal)
    server.ask("next")
    wait_for(lambda: f"copy {journal}-wal with it" in server.log(), "the warning")
    assert not is_whole_alone(journal)
    reader.close()
    wait_for(lambda: f"{journal} now holds the whole match" in server.log(), "the merge")
    assert is_whole_alone(journal) and not Path(f"{journal}-wal").exists()


@pytest.mark.parametrize("lets_go", [True, False])
def test_reader_at_the_servers_exit(lets_go):
    server = Server("--journal", "j", scenario=QUIET)
    reader = reader_of("j")
    server.process.terminate()
    wait_for(lambda: "copy j-wal with it" in server.log(), "the warning")
    if lets_go:
        reader.close()
    ticks = server.wait()["ticks"]
    assert is_whole_alone("j") == lets_go and ("still needs its -wal" in server.log()) != lets_go
    reader.close()
    assert info("j")["ticks"] == ticks and is_whole_alone("j") and not Path("j-wal").exists()


@pytest.mark.unsanitized
def test_network_disk_is_written_read_and_locked(monkeypatch):
    monkeypatch.setenv("LD_PRELOAD", str(BUILD / "tests/libnetwork-disk.so"))
    server = Server("--journal", "j", scenario=QUIET.replace("duration = 0", "duration = 60"))
    wait_for(lambda: info("j")["ticks"] > 0)
    assert "another server" in run("lightconed", "--resume", "j", "--offline", status=2).stderr
    assert server.logs("no other machine may open it")
    server.process.kill()
    server.wait(-signal.SIGKILL)
    run("lightconed", "--resume", "j", "--offline")
    run("lightcone-match", "verify", "j")
    assert list(Path().glob("j?*")) == []
