"""The C library's tables, as DataFrames."""

import ctypes
from typing import Any

import numpy as np
import pandas

from ._library import Cells, Columns, Placing, c, call, encode

BYTE_LIMIT = 10**9

# For each lc_field_type.
_TYPES = ("float64", "int64", "Int64", "bool", "string")


def _column(cells: Cells) -> Any:
    data = ctypes.string_at(cells.bytes, cells.size)
    dtype = _TYPES[cells.type]
    if dtype == "string":
        return pandas.array([text or None for text in data.decode().split("\0")[:-1]], dtype=dtype)
    return pandas.Series(np.frombuffer(data)).astype(dtype)


def frame_from(function: str, *arguments: object) -> pandas.DataFrame:
    """Calls a function that fills an lc_columns."""
    table = Columns(byte_limit=BYTE_LIMIT)
    try:
        call(function, *arguments, table)
        return pandas.DataFrame({cells.name.decode(): _column(cells) for cells in table.columns[:table.count]})
    finally:
        c.lc_columns_free(table)


def league_of(placings: pandas.DataFrame, stand_ins: bool) -> pandas.DataFrame:
    """From the table "placings" of many matches, in the order of their playing."""
    rows = [Placing(encode(row.name), encode(row.player), encode(row.side), row.rank, row.won, row.npc and not stand_ins)
            for row in placings.fillna({"player": "", "side": ""}).itertuples()]
    sizes = placings.groupby("match", sort=False).size().tolist()
    return frame_from("lc_answer_league", (Placing * len(rows))(*rows), (ctypes.c_size_t * len(sizes))(*sizes), len(sizes))
