"""What a pilot has seen. The layout mirrors observation.h."""

from typing import Final

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Observation = dict[str, Array]

NEAREST_LIMIT = 1024
_OWN = {"t": 1, "tau": 1, "position": 3, "u": 3, "nose": 3, "alive": 1, "health": 1, "store": 1, "muon": 1,
        "rounds": 8, "gate": 3, "score": 1, "kills": 1, "deaths": 1, "dealt": 1}
_LISTS = ("foes", "shots", "others")


class Seen:
    """The columns of an observation's "foes", "shots" and "others"."""

    ID: Final = 0
    IMAGE: Final = slice(1, 4)
    POSITION: Final = slice(4, 7)
    AGE: Final = 7
    U: Final = slice(8, 11)
    HEALTH: Final = 11
    FRIENDLY: Final = 12
    LEAD: Final = slice(13, 16)
    IN_RANGE: Final = 16
    ENERGY: Final = 17
    WIDTH: Final = 18


class Layout:
    """Where each array lies among the numbers that C writes for one pilot."""

    def __init__(self, nearest: int) -> None:
        ends = np.cumsum(list(_OWN.values())).tolist()
        self._own = [(name, slice(end - width, end)) for (name, width), end in zip(_OWN.items(), ends)]
        self._lists = slice(ends[-1], None)
        self._shape = (len(_LISTS), nearest, Seen.WIDTH)
        self.size: int = ends[-1] + len(_LISTS) * nearest * Seen.WIDTH

    def copy_of(self, numbers: Array) -> Observation:
        numbers = numbers.copy()
        seen = {name: numbers[place] for name, place in self._own}
        lists = numbers[self._lists].reshape(self._shape)
        seen["foes"], seen["shots"], seen["others"] = lists[0], lists[1], lists[2]
        return seen
