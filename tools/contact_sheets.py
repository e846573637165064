#!/usr/bin/python3
"""contact_sheets.py FOLDER [NAME...]: twenty moments of a bots' match in each place, or in those named.

It is for judging a change to the picture or to a place. A name may also be a scenario file. It uses
the programs in build/, and needs python3-pil.
"""

import random
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from gallery import run
from match_pictures import matches
from PIL import Image

WIDTH, HEIGHT = 480, 270
PILOTS = 4
MOMENTS = 5  # for each of them
SECONDS = 50


def last_tau(journal: Path, eye: str) -> float:
    sql = "SELECT max(tau) FROM knot WHERE body IN (SELECT id FROM body WHERE name = ?)"
    with closing(sqlite3.connect(journal)) as database:
        return float(database.execute(sql, [eye]).fetchone()[0])


def draw_sheet(name: str, scratch: Path) -> Image.Image:
    journal = scratch / "match.sqlite"
    run("tests/bench-record", journal, name, PILOTS, SECONDS, 3)
    dice = random.Random(name)
    sheet = Image.new("RGB", (PILOTS * WIDTH, MOMENTS * HEIGHT))
    for pilot in range(PILOTS):
        frames = scratch / str(pilot)
        eye = f"bot{pilot + 1}"
        interval = last_tau(journal, eye) / MOMENTS
        run("bin/lightcone", "--replay", journal, "--body", eye, "--tau", dice.uniform(0, interval), "--hud", "no",
            "--frames", frames, "--fps", 1 / interval, "--seconds", MOMENTS * interval, "--size", f"{WIDTH}x{HEIGHT}")
        for moment, path in enumerate(sorted(frames.iterdir())):
            sheet.paste(Image.open(path), (pilot * WIDTH, moment * HEIGHT))
    return sheet


def main(folder: Path, names: list[str]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name in names or matches():
        with tempfile.TemporaryDirectory() as scratch:
            draw_sheet(name, Path(scratch)).save(folder / f"{Path(name).stem}.png")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
