#!/usr/bin/python3
"""match_pictures.py [NAME...]: draws the menus' picture of each built-in match, or of those named.

It uses the programs in build/, and writes scenarios/pictures, which the next build takes in. It
needs python3-pil.
"""

import os
import sys
import tempfile

from gallery import ROOT, run
from PIL import Image

SIZE = (640, 360)
PILOTS = 3
SECONDS = 4
# The client's flags, for a match whose start shows little of it.
VIEWS = {"courier": "--time 3 --at 5,2,1.5 --facing -1,-0.4,-0.2"}
FIRST_PILOTS_START = "--time 0.05"


def draw(name: str) -> None:
    journal = f"{name}.sqlite"
    run("tests/bench-record", journal, name, PILOTS, SECONDS, 1)
    run("bin/lightcone", "--replay", journal, "--screenshot", "shot.png", "--size", "1280x720",
        "--hud", "no", "--grid", "no", *VIEWS.get(name, FIRST_PILOTS_START).split())
    picture = Image.open("shot.png").convert("RGB").resize(SIZE, Image.Resampling.LANCZOS)
    picture.save(ROOT / "scenarios/pictures" / f"{name}.jpg", quality=60, optimize=True)


def matches() -> list[str]:
    """The menus list the scenarios that have a description."""
    return [path.stem for path in sorted((ROOT / "scenarios").glob("*.ini"))
            if "\ndescription" in path.read_text("utf-8") and not path.stem.startswith("lesson-")]


def main(names: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in names or matches():
            draw(name)


if __name__ == "__main__":
    main(sys.argv[1:])
