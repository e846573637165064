"""Journals as DataFrames and pictures. The tables are those of "lightcone-match export"."""

import base64
import ctypes
import math
import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import pandas

from . import _checks
from ._frames import frame_from
from ._library import Asking, BadInput, c, call, encode
from .scenario import FilePath

_ID_SIZE = 40
_SUFFIXES = (".sqlite", ".lcpack")


@dataclass(frozen=True)
class Picture:
    """A notebook shows it."""

    svg: str = field(repr=False)

    def save(self, path: FilePath) -> None:
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg

    def _repr_html_(self) -> str:
        """As an image, its ids cannot clash with those of another picture in the page."""
        return f'<img alt="a diagram" src="data:image/svg+xml;base64,{base64.b64encode(self.svg.encode()).decode()}">'


def _id_of(path: Path) -> str:
    text = ctypes.create_string_buffer(_ID_SIZE)
    call("lc_answer_id", encode(str(path)), text)
    return text.value.decode()


class Journals:
    """One journal or many. Times are in the reference frame, and in the journal's unit."""

    def __init__(self, paths: Iterable[FilePath], many: bool = True) -> None:
        self.paths = [Path(path).absolute() for path in paths]
        if not self.paths:
            raise BadInput("there is no journal to open.")
        self.ids = [_id_of(path) for path in self.paths]
        self._many = many

    def __repr__(self) -> str:
        return f"<{len(self.paths)} journals>" if self._many else f"<the journal {self.paths[0]}>"

    def _asking(self, body: str | None, start: float, end: float | None) -> Asking:
        paths = (ctypes.c_char_p * len(self.paths))(*(encode(str(path)) for path in self.paths))
        return Asking(paths=paths, path_count=len(paths), body=None if body is None else encode(body), tau=math.nan,
                      start=_checks.number("start", start, 0), end=math.inf if end is None else _checks.number("end", end, start))

    def table(self, name: str, *, body: str | None = None, every: float | None = None, start: float = 0,
              end: float | None = None, stand_ins: bool = False) -> pandas.DataFrame:
        """Any table by its name. Of many journals, its first column is the id of the match."""
        asking = self._asking(body, start, end)
        asking.every = 0 if every is None else _checks.number("every", every, 1e-18)
        asking.stand_ins = stand_ins
        frame = frame_from("lc_answer_table", asking, encode(name))
        if self._many and name != "league" and "match" not in frame:
            frame.insert(0, "match", pandas.array([self.ids[0]] * len(frame), dtype="string"))
        return frame

    def bodies(self) -> pandas.DataFrame:
        return self.table("bodies")

    def events(self, *, body: str | None = None, start: float = 0, end: float | None = None) -> pandas.DataFrame:
        return self.table("events", body=body, start=start, end=end)

    def shots(self, *, body: str | None = None, start: float = 0, end: float | None = None) -> pandas.DataFrame:
        return self.table("shots", body=body, start=start, end=end)

    def worldlines(self, every: float | None = None, *, body: str | None = None, start: float = 0,
                   end: float | None = None) -> pandas.DataFrame:
        """Every knot, or with `every` samples at that step."""
        return self.table("worldlines", body=body, every=every, start=start, end=end)

    def sightings(self, body: str, every: float | None = None, *, start: float = 0, end: float | None = None) -> pandas.DataFrame:
        """What that body saw."""
        return self.table("sightings", body=body, every=every, start=start, end=end)

    def stats(self, stand_ins: bool = False) -> pandas.DataFrame:
        """A row for each pilot in each match, and with `stand_ins` for each NPC that held a seat."""
        return self.table("stats", stand_ins=stand_ins)

    def league(self, stand_ins: bool = False) -> pandas.DataFrame:
        return self.table("league", stand_ins=stand_ins)

    def _picture(self, asking: Asking, tau: float | None) -> Picture:
        if len(self.paths) > 1:
            raise BadInput(f"a picture is of one journal, and these are {len(self.paths)}.")
        asking.tau = math.nan if tau is None else _checks.number("tau", tau)
        svg = call("lc_answer_diagram", asking)
        try:
            return Picture(ctypes.string_at(svg).decode())
        finally:
            c.lc_diagram_free(svg)

    def diagram(self, body: str | None = None, *, tau: float | None = None, axis: str = "x", start: float = 0,
                end: float | None = None) -> Picture:
        """A spacetime diagram, in the reference frame or in the one that `body` has at `tau`."""
        if axis not in ("x", "y", "z"):
            raise BadInput(f"axis is {axis!r}, and must be x, y or z.")
        asking = self._asking(body, start, end)
        asking.axis = "xyz".index(axis)
        return self._picture(asking, tau)

    def map(self, body: str | None = None, *, tau: float | None = None, start: float = 0, end: float | None = None) -> Picture:
        """The tracks from above."""
        asking = self._asking(body, start, end)
        asking.map = True
        return self._picture(asking, tau)


def _files_at(path: FilePath) -> list[Path]:
    path = Path(path)
    return sorted(file for file in path.iterdir() if file.suffix in _SUFFIXES) if path.is_dir() else [path]


def open(*sources: FilePath | Iterable[FilePath]) -> Journals:
    """Each source is a journal, a folder of them, or a list of either."""
    paths = [path for source in sources for path in ([source] if isinstance(source, (str, os.PathLike)) else source)]
    is_one = len(sources) == 1 and isinstance(sources[0], (str, os.PathLike)) and not os.path.isdir(sources[0])
    return Journals((file for path in paths for file in _files_at(path)), many=not is_one)
