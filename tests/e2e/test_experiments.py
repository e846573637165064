"""Textbook problems, typed as they are printed, and what lightcone-match says of them."""

import csv
import math
import re

import pytest
from pytest import approx

from programs import ROOT, run, run_json, write_scenario

C = 299792458
YEAR = 365.25 * 86400
G = 9.80665 * YEAR / C

MANUAL = (ROOT / "docs/experiments.md").read_text()


def play(text):
    run("lightconed", "--scenario", write_scenario(text), "--offline", "--journal", "j")
    run("lightcone-match", "verify", "j")


def play_example(name):
    play(re.search(rf"```ini\n(; {name}\n.*?)```", MANUAL, re.S)[1])


def readout(*flags):
    return run_json("lightcone-match", "readout", "j", "--json", *flags)["value"]


def events():
    return list(csv.DictReader(run("lightcone-match", "export", "j", "events").stdout.splitlines()))


def test_twin_goes_to_a_star_in_years():
    play_example("twins.ini")
    view = run_json("lightcone-match", "observe", "j", "--body", "twin", "--tau", "72 months")
    assert view["unit"] == run_json("lightcone-match", "info", "j", "--json")["unit"] == "year"
    assert view["observer"]["t"] == approx(10, 1e-12) and view["observer"]["position"][0] == approx(0, abs=1e-12)
    assert readout("--body", "twin", "--tau", "1", "--subject", "star", "--other", "Earth", "--readout", "distance",
                   "--measured") == approx(4 * 0.6, 1e-12)
    assert "x (ly)" in run("lightcone-match", "diagram", "j").stdout
    assert "t (yr)" in run("lightcone-match", "report", "j").stdout


def test_light_clock_is_exported_with_its_own_time():
    play_example("clock.ini")
    ticks = [row for row in events() if row["name"] == "floor"]
    assert [row["kind"] for row in ticks] == ["emit"] + 7 * ["reflect"]
    assert [float(row["tau"]) for row in ticks] == approx([n * 3e9 / C for n in range(8)], 1e-12)
    assert readout("--body", "lab", "--subject", "floor", "--readout", "tick", "--measured") == approx(1.25 * 3e9 / C, 1e-12)
    # It recedes along the line of sight, so it is seen to tick slow by the Doppler factor.
    assert readout("--body", "lab", "--subject", "floor", "--readout", "tick") == approx(2 * 3e9 / C, 1e-12)
    assert ">pulses<" in run("lightcone-match", "diagram", "j").stdout


def test_radar_gives_distance_and_k():
    play_example("radar.ini")
    assert [(row["kind"], float(row["tau"]), float(row["value"])) for row in events()] == [
        ("emit", 1, 1), ("reflect", approx(2), approx(0.5)), ("absorb", approx(4), approx(0.25))]
    asked = "--body", "base", "--subject", "probe", "--readout"
    assert readout(*asked, "radar") == approx(1.5, 1e-12) and readout(*asked, "bondi") == approx(2, 1e-12)
    assert readout(*asked, "radar", "--tau", "3.9") is None


def test_muon_in_a_storage_ring_ages_slowly_and_precesses():
    play_example("ring.ini")
    gamma = 30
    muon = run_json("lightcone-match", "observe", "j", "--body", "lab", "--tau", "60 µs")["bodies"][0]
    t = 60e-6 - 7 / C
    angle = (gamma - 1) * math.sqrt(1 - gamma**-2) * t * C / 7
    assert muon["tau"] == approx(t / gamma, 1e-9, 0) and math.hypot(*muon["position"]) * C == approx(7, 1e-9)
    assert muon["facing"] == approx([math.cos(angle), -math.sin(angle), 0], abs=1e-6)


def test_ship_crosses_the_galaxy_at_one_g():
    play_example("galaxy.ini")
    ship = run_json("lightcone-match", "observe", "j", "--body", "ship", "--tau", "22.4")["observer"]
    assert ship["position"][0] == approx(2 * (math.cosh(G * 11.2) - 1) / G, 1e-12) and abs(ship["u"][0]) < 1e-9
    asked = "--body", "ship", "--tau", "11.2", "--subject", "Earth", "--readout"
    assert readout(*asked, "gamma") == approx(math.cosh(G * 11.2), 1e-12)
    assert readout(*asked, "time") == approx((1 - math.exp(-G * 11.2)) / G, 1e-9)


def test_barn_doors_shut_at_once_only_in_its_own_frame():
    play_example("barn.ini")
    assert [(row["kind"], row["name"], row["text"]) for row in events()][:2] == [
        ("look", "entrance", "shut"), ("look", "exit", "shut")]
    asked = "--subject", "entrance", "--other", "exit", "--readout", "look_gap", "--measured", "--body"
    assert readout(*asked, "exit") == approx(0, abs=1e-12)
    assert readout(*asked, "pole") == approx(5 / 3 * 0.8 * 15, 1e-12)


def test_lesson_gives_its_own_readout():
    play("[match]\nmode = lesson\n[world]\nduration = 35 µs\n[lesson]\neye = ground\nsubject = muon\n"
         "readout = survival\nlifetime = 2.2 µs\nmeasured = yes\n"
         "[body ground]\n[body muon]\nposition = 0 0 10 km\nvelocity = 0 0 -0.98c\n")
    landing = 1e4 / C / 0.98
    assert readout("--tau", repr(landing)) == approx(100 * math.exp(-landing * math.sqrt(1 - 0.98**2) / 2.2e-6), 1e-9)
    assert "shown: 4.6" in run("lightcone-match", "readout", "j", "--tau", repr(landing)).stdout


@pytest.mark.parametrize("flags, cause", [
    ([], "has no readout"),
    (["--readout", "clock"], "--subject NAME"),
    (["--readout", "clock", "--body", "a", "--subject", "b"], 'no body "b"'),
    (["--tau", "1 km"], "measures a length"),
])
def test_readout_says_what_it_lacks(flags, cause):
    play("[world]\nduration = 1\n[body a]")
    assert cause in run("lightcone-match", "readout", "j", *flags, status=2).stderr
