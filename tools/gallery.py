#!/usr/bin/python3
"""Draws the pictures in docs/gallery, with the programs in build/. It needs python3-pil."""

import os
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
EARTH = "[world]\nduration = 1\n[body Earth]\nshape = earth\nsize = 2\nposition = 2.4 0 0\nfacing = -1 0 0\n"
PLACES = ("deathmatch", "teams", "skirmish", "waves-easy", "waves", "waves-hard", "courier", "beacons", "race")


def run(program: str, *arguments: object) -> None:
    words = [str(ROOT / "build" / program), *map(str, arguments)]
    subprocess.run(words, check=True, stdout=subprocess.DEVNULL)


def save(name: str, picture: Image.Image) -> None:
    picture.convert("RGB").save(ROOT / "docs/gallery" / f"{name}.jpg", quality=85, subsampling=0)


def draw(name: str, journal: str, size: str, *flags: object) -> None:
    run("bin/lightcone", "--replay", journal, "--screenshot", "shot.png", "--size", size, *flags)
    save(name, Image.open("shot.png"))


def draw_places() -> None:
    sheet = Image.new("RGB", (3 * 480, 3 * 270))
    for place, name in enumerate(PLACES):
        picture = Image.open(ROOT / "scenarios/pictures" / f"{name}.jpg").resize((480, 270), Image.Resampling.LANCZOS)
        sheet.paste(picture, (place % 3 * 480, place // 3 * 270))
    save("places", sheet)


def draw_all() -> None:
    Path("earth.ini").write_text(EARTH)
    run("bin/lightconed", "--scenario", "earth.ini", "--offline", "--journal", "earth.sqlite")
    for thousandths in (0, 661, 949, 998):
        camera = ["--at", "0,0,0", "--facing", "1,0,0", "--velocity", f"{thousandths / 1000},0,0"]
        draw(f"earth-{thousandths}", "earth.sqlite", "800x450", "--hud", "no", *camera)

    run("tests/bench-record", "town.sqlite", "town", 1, 2, 1)
    for hundredths in (0, 60, 90, 99):
        camera = ["--at", "-8,0,0.8", "--facing", "1,0,0", "--velocity", f"{hundredths / 100},0,0"]
        draw(f"town-{hundredths}", "town.sqlite", "800x450", "--hud", "no", "--grid", "no", "--time", 1, *camera)

    run("tests/bench-record", "dogfight.sqlite", "deathmatch", 6, 30, 1)
    draw("dogfight", "dogfight.sqlite", "1280x720", "--body", "bot3", "--tau", 15)
    draw_places()
    run("tests/bench-record", "flatland.sqlite", "flatland", 4, 5, 1)
    draw("flatland", "flatland.sqlite", "1280x720", "--time", 4)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ["XDG_CONFIG_HOME"] = folder
        draw_all()


if __name__ == "__main__":
    main()
