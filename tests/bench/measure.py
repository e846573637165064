"""Runs a program, measures it, and prints figures."""

import json
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from programs import BUILD, command


@dataclass
class Run:
    output: str
    wall: float
    cpu: float
    mib: float

    def __getitem__(self, key):
        return json.loads(self.output.splitlines()[-1])[key]


def measure(words, **options):
    """A child of Python starts with Python's peak memory, so GNU time stands between."""
    began = time.monotonic()
    done = subprocess.run(["time", "--format", "%U %S %M", "--output", "usage.txt", *map(str, words)],
                          **{"stdout": subprocess.PIPE, "text": True, "check": True, **options})
    wall = time.monotonic() - began
    user, system, kib = map(float, Path("usage.txt").read_text().split())
    return Run(done.stdout, wall, user + system, kib / 1024)


def helper(name, *arguments):
    return measure([BUILD / "tests" / f"bench-{name}", *arguments])


def simulate(scenario, threads, *flags, repeats=1, program="lightconed"):
    """The quickest of some runs, since other work on a machine only ever slows one."""
    words = command(program, "--offline", "--no-journal", "--scenario", scenario, "--threads", threads, *flags)
    return min((measure(words) for _ in range(repeats)), key=lambda run: run.wall)


def show(what, value, unit="", least=None, most=None):
    target = f"at least {least:g}" if least is not None else f"at most {most:g}" if most is not None else ""
    missed = (least is not None and value < least) or (most is not None and value > most)
    number = f"{value:,.0f}" if value >= 1000 else f"{value:.3g}"
    print(f"  {what:<62}{number:>10} {unit:<12}{target}{'  MISSED' if missed else ''}".rstrip(), flush=True)
