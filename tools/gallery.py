#!/usr/bin/python3
"""Draws the pictures in docs/gallery, with the programs in build/. It needs python3-pil."""

import os
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
EARTH = "[world]\nduration = 1\n[body Earth]\nshape = earth\nsize = 2\nposition = 2.4 0 0\nfacing = -1 0 0\n"


def run(program: str, *arguments: object) -> None:
    words = [str(ROOT / "build" / program), *map(str, arguments)]
    subprocess.run(words, check=True, stdout=subprocess.DEVNULL)


def draw(name: str, journal: str, size: str, *flags: object) -> None:
    run("bin/lightcone", "--replay", journal, "--screenshot", "shot.png", "--size", size, *flags)
    picture = Image.open("shot.png").convert("RGB")
    picture.save(ROOT / "docs/gallery" / f"{name}.jpg", quality=90, subsampling=0)


def draw_all() -> None:
    Path("earth.ini").write_text(EARTH)
    run("bin/lightconed", "--scenario", "earth.ini", "--offline", "--journal", "earth.sqlite")
    for thousandths in (0, 661, 949, 998):
        camera = ["--at", "0,0,0", "--facing", "1,0,0", "--velocity", f"{thousandths / 1000},0,0"]
        draw(f"earth-{thousandths}", "earth.sqlite", "800x450", "--hud", "no", *camera)

    run("tests/bench-record", "dogfight.sqlite", "standard", 0, 5, 1)
    draw("dogfight", "dogfight.sqlite", "1280x720", "--body", "blue.7", "--time", 3)
    run("tests/bench-record", "flatland.sqlite", "flatland", 4, 5, 1)
    draw("flatland", "flatland.sqlite", "1280x720", "--time", 2)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ["XDG_CONFIG_HOME"] = folder
        draw_all()


if __name__ == "__main__":
    main()
