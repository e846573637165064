"""The simulation, alone."""

from pathlib import Path

from live import with_bots
from measure import helper, show, simulate
from programs import run

RUNAWAY = "[swarm runaway]\ncount = 1\nteam = red\nthrust = 80\nsensor = 3\nreflex = 0.25\nrespawn = 1\n"


def variant(name, change):
    path = Path(f"{name}-variant.ini")
    path.write_text(change(run("lightconed", "--print-scenario", name).stdout))
    return path


def cut():
    """One cone cut, among 1,000 worldlines of 2,400 knots"""
    times = helper("cut")
    show("with a cursor", times["cursor"], "ns")
    show("the paper's scan, against that", times["scan"] / times["cursor"], "times", least=100)
    show("bisection, against that", times["bisection"] / times["cursor"], "times")
    show("the bare formula on data in cache, against that", times["bare"] / times["cursor"], "times")


def against_plain(what, scenario, *flags, least):
    fast = simulate(scenario, 1, *flags, repeats=3)
    slow = simulate(scenario, 1, *flags, "--plain-sight")
    assert fast["final_hash"] == slow["final_hash"]
    show(what, slow["wall_seconds"] / fast["wall_seconds"], "times", least=least)


def plain():
    """The plain loop's time against the index's, on 1 thread and with equal hashes"""
    against_plain("melee-1k, 6 s", "melee-1k", "--duration", 6, least=300)
    against_plain("standard, 30 s", "standard", "--duration", 30, least=1)
    against_plain("melee-crowd, 1 s", "melee-crowd", "--duration", 1, least=1)
    against_plain("skirmish, 300 s", "skirmish", "--duration", 300, least=1)
    cliff = variant("melee-1k", lambda text: text.replace("thrust = 1.5", "thrust = 6").replace("drag = 0.8", "drag = 0.3"))
    against_plain("melee-1k with thrust 6 and drag 0.3, 6 s", cliff, "--duration", 6, least=1)


def melee():
    """Offline, with no journal"""
    small = simulate("melee-1k", 1, repeats=3)
    alone = simulate("melee-10k", 1, repeats=2)
    pair = simulate("melee-10k", 2, repeats=2)
    assert alone["final_hash"] == pair["final_hash"]
    show("standard, 1 thread", 600 / simulate("standard", 1).wall, "x real time")
    show("melee-1k, 1 thread", 20 / small.wall, "x real time")
    show("melee-10k, 1 thread", 20 / alone.wall, "x real time")
    show("melee-10k, 2 threads", 20 / pair.wall, "x real time", least=6)
    show("  its memory", pair.mib, "MiB", most=512)
    show("  its shots", pair["shots"], least=50000)
    show("  its hits", pair["hits"], least=10000)
    show("  2 threads against 1", alone.wall / pair.wall, "times", least=1.6)
    show("  its CPU time against melee-1k's, on 1 thread", alone.cpu / small.cpu, "times", most=18)
    runaway = simulate(variant("melee-10k", lambda text: text + RUNAWAY), 1, repeats=2)
    show("  its CPU time with one more NPC, of thrust 80", runaway.cpu / alone.cpu, "times", most=2)
    show("melee-fast, 2 threads", 20 / simulate("melee-fast", 2, repeats=3).wall, "x real time", least=15)


def lattice(counts: tuple[int, int, int], size: float) -> str:
    """Cubes all through the 14 ls in which `standard` is fought."""
    steps = [14 / count for count in counts]
    return (f"[solid cube]\nsize = {size}\nposition = {' '.join(str(step / 2 - 7) for step in steps)}\n"
            f"repeat = {counts[0]}  {steps[0]} 0 0\nrepeat = {counts[1]}  0 {steps[1]} 0\nrepeat = {counts[2]}  0 0 {steps[2]}\n")


def solids() -> None:
    """The CPU time of standard among solids, against that in an empty arena"""
    def costs(section: str) -> tuple[float, float]:
        path = variant("standard", lambda text: text + section)
        _, summary, share = with_bots(path.read_text(), 16, 15)
        offline = min(simulate(path, 1, "--duration", 200).cpu for _ in range(3))
        return offline, share * summary["wall_seconds"] / summary["duration"]

    empty = costs("")
    for what, section, most in (
            ("1,000 cubes of 0.6 in a lattice", lattice((10, 10, 10), 0.6), 1.5),
            ("10,000 cubes of 0.25 in a lattice", lattice((25, 20, 20), 0.25), 2),
            ("10,000 tumbled cubes that fill a fifth of the arena", "[solid cube]\nsize = 0.45\nscatter = 10000 10\ntumble = yes\n", None)):
        offline, hosted = costs(section)
        show(what, offline / empty[0], "times", most=most)
        show("  the server's, with 16 bots and the journal on", hosted / empty[1], "times")


def huge():
    """Offline, on 2 threads; melee-100k needs 1.2 GiB"""
    for name in ("melee-crowd", "melee-100k"):
        result = simulate(name, 2)
        show(name, 20 / result.wall, "x real time")
        show("  its memory", result.mib, "MiB")


def day():
    """A simulated day of skirmish, offline"""
    hour = simulate("skirmish", 1, "--duration", 3600)
    whole = simulate("skirmish", 1, "--duration", 86400)
    show("memory after an hour", hour.mib, "MiB")
    show("memory after a day, against that", whole.mib / hour.mib, "times", most=1.2)
