"""Arguments that C could not hold as they are."""

import math
from numbers import Integral, Real

from ._library import BadInput

LARGEST_SEED = 2**63 - 1


def whole(what: str, value: object, least: int, most: int) -> int:
    if not isinstance(value, Integral) or not least <= int(value) <= most:
        raise BadInput(f"{what} is {value!r}, and must be a whole number from {least} to {most}.")
    return int(value)


def number(what: str, value: object, least: float = -math.inf) -> float:
    if not isinstance(value, Real) or not least <= float(value) < math.inf:
        bound = f" of at least {least:g}" if least > -math.inf else ""
        raise BadInput(f"{what} is {value!r}, and must be a finite number{bound}.")
    return float(value)
