"""Screenshots of journals, as arrays."""

import numpy
from PIL import Image

from programs import run

WIDTH, HEIGHT = 480, 360
WORLD = "[world]\nduration = 1\ntick_rate = 1\n"


def draw(journal, *flags, body="eye", tau=0, time=None, plain=True, fov=90):
    moment = ["--tau", tau] if time is None else ["--time", time]
    run("lightcone", "--replay", journal, "--body", body, *moment, "--screenshot", "view.png", "--fov", fov,
        "--size", f"{WIDTH}x{HEIGHT}", *(["--plain"] if plain else []), *flags)
    return numpy.asarray(Image.open("view.png"), dtype=float)
