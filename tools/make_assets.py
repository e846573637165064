#!/usr/bin/python3
"""Makes the files in client/render/data from the public data that docs/credits.md names.

Usage: make_assets.py SOURCES

SOURCES is a folder into which Debian's stellarium-data, xplanet-images and python3-colormath have
been unpacked with `dpkg -x`, and npm's d3-celestial with `tar x`. It needs python3-numpy and
python3-pil. The sky is turned to galactic axes: the Milky Way lies along z = 0, with its centre
at +x.
"""

import json
import math
import runpy
import sys
from pathlib import Path
from typing import Any

import numpy
from PIL import Image

DATA = Path(__file__).resolve().parent.parent / "client/render/data"
FAINTEST_STAR = 6.5

# From equatorial (J2000) to galactic axes, as in the Hipparcos catalogue, volume 1, 1.5.3.
GALACTIC = numpy.array(
    [
        [-0.0548755604, -0.8734370902, -0.4838350155],
        [+0.4941094279, -0.4448296300, +0.7469822445],
        [-0.8676661490, -0.1980763734, +0.4559837762],
    ]
)


def direction(longitude: Any, latitude: Any) -> Any:
    across = numpy.cos(latitude)
    parts = [across * numpy.cos(longitude), across * numpy.sin(longitude), numpy.sin(latitude)]
    return numpy.stack(parts, axis=-1)


def temperature(b_minus_v: float) -> float:
    """Ballesteros's formula for a black body (EPL 97, 34008)."""
    return 4600 * (1 / (0.92 * b_minus_v + 1.7) + 1 / (0.92 * b_minus_v + 0.62))


def write_stars(catalogue: Path) -> None:
    lines = ["# galactic longitude and latitude in degrees, magnitude, temperature in kelvin"]
    for star in json.loads(catalogue.read_text())["features"]:
        magnitude = float(star["properties"]["mag"])
        if magnitude > FAINTEST_STAR:
            continue
        x, y, z = GALACTIC @ direction(*numpy.radians(star["geometry"]["coordinates"]))
        kelvin = temperature(max(float(star["properties"]["bv"] or 0.6), -0.4))
        longitude = math.degrees(math.atan2(y, x))
        latitude = math.degrees(math.asin(z))
        lines.append(f"{longitude:.2f} {latitude:.2f} {magnitude:.1f} {round(kelvin, -1):.0f}")
    (DATA / "stars.txt").write_text("\n".join(lines) + "\n")


def write_milky_way(source: Path) -> None:
    """The source's left edge is at right ascension 6 h, which falls to the right."""
    old = numpy.asarray(Image.open(source).convert("RGB"), dtype=float)
    height, width, _ = old.shape
    longitude, latitude = numpy.meshgrid(
        (numpy.arange(width) + 0.5) / width * 2 * math.pi,
        (0.5 - (numpy.arange(height) + 0.5) / height) * math.pi,
    )
    equatorial = direction(longitude, latitude) @ GALACTIC
    ascension = numpy.arctan2(equatorial[..., 1], equatorial[..., 0])
    column = (0.25 - ascension / (2 * math.pi)) * width - 0.5
    row = (0.5 - numpy.arcsin(equatorial[..., 2].clip(-1, 1)) / math.pi) * height - 0.5
    new = numpy.zeros_like(old)
    for near_row in (numpy.floor(row), numpy.floor(row) + 1):
        for near_column in (numpy.floor(column), numpy.floor(column) + 1):
            weight = (1 - abs(row - near_row)) * (1 - abs(column - near_column))
            rows = near_row.astype(int).clip(0, height - 1)
            new += weight[..., None] * old[rows, near_column.astype(int) % width]
    Image.fromarray(new.round().astype(numpy.uint8)).save(DATA / "milky-way.jpg", quality=90)


def write_colour_matching(source: Path) -> None:
    tables = runpy.run_path(str(source))
    lines = ["# CIE 1931, 2 degrees: wavelength in nanometres, x, y, z"]
    for index, row in enumerate(zip(*(tables[f"STDOBSERV_{axis}2"] for axis in "XYZ"))):
        if any(row):
            lines.append(f"{340 + 10 * index} " + " ".join(f"{value:.7g}" for value in row))
    (DATA / "cie1931.txt").write_text("\n".join(lines) + "\n")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sources = Path(sys.argv[1])
    write_stars(next(sources.rglob("stars.8.json")))
    write_milky_way(next(sources.rglob("milkyway.png")))
    write_colour_matching(next(sources.rglob("spectral_constants.py")))
    Image.open(next(sources.rglob("images/earth.jpg"))).save(DATA / "earth.jpg", quality=85)


if __name__ == "__main__":
    main()
