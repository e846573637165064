"""A scenario, read by the engine's own reader."""

import os
import warnings
import weakref
from collections.abc import Iterable, Mapping

from . import _checks
from ._library import BadInput, Change, Rulebook, c, call, encode

FilePath = str | os.PathLike[str]
Value = str | float | bool | Iterable[float]


def _typed(value: Value) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Iterable) and not isinstance(value, str):
        return " ".join(map(str, value))
    return str(value)


class Scenario:
    """A file, a built-in name or a scenario's text, with `settings` such as {"weapon beam.damage": 30}."""

    def __init__(self, source: FilePath, settings: Mapping[str, Value] | None = None, duration: float | None = None) -> None:
        changes = [Change(encode(key), encode(_typed(value))) for key, value in (settings or {}).items()]
        self._book = book = Rulebook()
        call("lc_rulebook_load", book, encode(os.fspath(source)), (Change * len(changes))(*changes), len(changes),
             -1 if duration is None else _checks.number("duration", duration, 0))
        weakref.finalize(self, c.lc_rulebook_free, book)
        for line in book.warnings[:list(book.warnings).index(None)]:
            warnings.warn(line.decode(errors="replace"), stacklevel=3)

        self.seed: int = book.seed
        self.duration: float = book.duration
        self.tick_rate: float = book.tick_rate
        self.dimensions: int = book.dimensions
        self.radius: float = book.radius
        self.thrust: float = book.thrust
        self.top_thrust: float = book.thrust * book.boost
        self.weapons: tuple[str, ...] = tuple(name.decode() for name in book.weapons[:book.weapon_count])

    def check_that_it_ends(self) -> None:
        if self.duration == 0:
            raise BadInput("this scenario may never end. Give it a duration.")
