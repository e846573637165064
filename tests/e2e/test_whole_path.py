"""From a scenario, over the network, to a journal and a picture of it."""

import json
import re
import subprocess

import numpy
import pytest
from PIL import Image

from programs import ROOT, Server, command, info, offline, query, run, run_json, start, wait_for

PROGRAMS = ["lightcone", "lightconed", "lightconectl", "lightcone-match", "lightcone-bot"]


def test_standard_match_is_played_live_by_bots_and_replayed():
    server = Server("--journal", "live.sqlite", scenario=str(ROOT / "scenarios/standard.ini"))
    for pilots in (2, 4):
        # The second two may have to wait to be launched, if the first left with damaged ships.
        bots = start(command("lightcone-bot", "--connect", server.address, "--count", 2, "--name", f"of{pilots}-", "--json"))
        wait_for(lambda: query("live.sqlite", "SELECT count(DISTINCT seat) FROM input WHERE kind = 'controls' AND tick > "
                               "(SELECT max(tick) + 60 FROM input WHERE kind = 'join')") >= [(2,)]
                 and query("live.sqlite", "SELECT count(*) FROM body WHERE kind = 'pilot'") == [(pilots,)])
        bots.terminate()
        figures = json.loads(bots.stdout.read())
        assert (figures["joined"], figures["dropped"]) == (2, 0)
        assert figures["slices"] > 0 and figures["bytes_per_client_per_s"] > 0
        assert 0 < figures["input_ms_p50"] <= figures["input_ms_p99"] and figures["max_gap_ms"] > 0
    wait_for(lambda: query("live.sqlite", "SELECT count(*) FROM event WHERE kind = 'leave'")[0][0] >= 2)
    summary = server.stop()

    stored = info("live.sqlite")
    assert stored["complete"] and stored["format"] == 2 and stored["tick_rate"] == 60
    assert all(stored[key] == summary[key] for key in ("ticks", "duration", "final_hash"))
    assert query("live.sqlite", "SELECT count(*) FROM worldline") == [(summary["knots"],)]
    assert query("live.sqlite", "SELECT count(*) FROM body") == [(128 + 4 + summary["shots"],)]
    assert query("live.sqlite", "SELECT count(DISTINCT name) FROM body WHERE kind = 'pilot'") == [(4,)]
    run("lightcone-match", "verify", "live.sqlite")

    run("lightcone", "--replay", "live.sqlite", "--body", "of2-1", "--tau", 0.1, "--screenshot", "view.png", "--size", "320x200")
    picture = numpy.asarray(Image.open("view.png"))
    assert picture.shape == (200, 320, 3) and picture.std() > 5


def test_offline_and_live_agree_on_any_thread_count_and_seeds_differ():
    flags = ["--no-journal", "--scenario", "standard", "--duration", 1]
    live = Server(*flags).wait()
    hashes = [run_json("lightconed", "--offline", *flags, *more)["final_hash"]
              for more in (["--threads", 1], ["--threads", 5], ["--plain-sight"], ["--seed", 2])]
    assert live["ticks"] == 60 and hashes[:3] == [live["final_hash"]] * 3 and hashes[3] != hashes[0]


def test_journal_is_never_written_over():
    journal = offline("[world]\nduration = 1\n[body a]")
    before = open(journal, "rb").read()
    assert "already exists" in run("lightconed", "--offline", "--duration", 1, "--journal", journal, status=2).stderr
    run("lightcone-match", "diagram", journal, "-o", journal, status=2)
    run("lightcone", "--replay", journal, "--screenshot", journal, "--size", "8x8", status=2)
    assert open(journal, "rb").read() == before


@pytest.mark.parametrize("program", PROGRAMS)
def test_help_version_and_bad_usage(program):
    assert "Usage" in run(program, "--help").stdout
    assert re.fullmatch(rf"{program} \d+\.\d+\.\d+\n", run(program, "--version").stdout)
    refused = run(program, "--no-such-flag", status=2)
    assert "--no-such-flag" in refused.stderr and not refused.stdout


@pytest.mark.unsanitized
def test_run_script_with_no_display_leaves_a_journal_and_a_screenshot():
    output = subprocess.run([ROOT / "run"], capture_output=True, text=True, check=True, timeout=200).stdout
    journal = re.search(r"The journal is (.*)", output)[1]
    assert Image.open(re.search(r"The screenshot is (.*)", output)[1]).size == (1280, 720)
    assert f"--replay {journal}" in output and info(journal)["complete"]
    assert len(json.loads(run("lightcone-match", "stats", journal, "--json").stdout)) == 2
