"""The C library. These structs and signatures mirror the headers of client/python."""

import ctypes
import struct
from ctypes import POINTER, c_bool, c_char_p, c_double, c_int, c_int32, c_size_t, c_uint64, c_void_p
from pathlib import Path


class Error(Exception):
    """Something failed, such as a disk."""


class BadInput(Error, ValueError):
    """A scenario, a journal or an argument is at fault."""


class Failure(ctypes.Structure):
    _fields_ = [("bad_input", c_bool), ("text", ctypes.c_char * 1024)]

    def exception(self) -> Error:
        return (BadInput if self.bad_input else Error)(self.text.decode(errors="replace"))


class Change(ctypes.Structure):
    _fields_ = [("key", c_char_p), ("value", c_char_p)]


class Rulebook(ctypes.Structure):
    _fields_ = [("scenario", c_void_p), ("seed", c_uint64), ("duration", c_double), ("tick_rate", c_double),
                ("radius", c_double), ("thrust", c_double), ("boost", c_double), ("dimensions", c_int32),
                ("weapon_count", c_int32), ("weapons", c_char_p * 8), ("warnings", c_char_p * 9)]


class Entrant(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("skill", c_char_p), ("weapon", c_int32)]


class Plan(ctypes.Structure):
    _fields_ = [("book", POINTER(Rulebook)), ("seed", c_uint64), ("skill", c_char_p), ("journal", c_char_p),
                ("entrants", POINTER(Entrant)), ("count", c_size_t), ("nearest", c_size_t), ("orders", c_void_p),
                ("observations", c_void_p), ("observation_size", c_size_t)]


class Cells(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("type", c_int), ("bytes", c_void_p), ("size", c_size_t), ("capacity", c_size_t)]


class Columns(ctypes.Structure):
    _fields_ = [("byte_limit", c_size_t), ("count", c_size_t), ("columns", POINTER(Cells))]


class Asking(ctypes.Structure):
    _fields_ = [("paths", POINTER(c_char_p)), ("path_count", c_size_t), ("body", c_char_p), ("every", c_double),
                ("tau", c_double), ("start", c_double), ("end", c_double), ("axis", c_int32), ("map", c_bool),
                ("stand_ins", c_bool)]


class Placing(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("player", c_char_p), ("side", c_char_p), ("rank", ctypes.c_uint32), ("won", c_bool),
                ("is_unlisted", c_bool)]


# The part of an lc_order that Python writes, and the part that it reads.
ORDER = struct.Struct("6di2?")
OUTCOME = struct.Struct(f"{ORDER.size}x?d")

FAILED, UNDER_WAY, DECIDED, OUT_OF_TIME = range(4)

c = ctypes.CDLL(str(Path(__file__).with_name("liblightcone-python.so")))


def _declare(name: str, result: type | None, *arguments: type) -> None:
    function = getattr(c, name)
    function.restype, function.argtypes = result, arguments


_FAILURE = POINTER(Failure)
_declare("lc_rulebook_load", c_bool, POINTER(Rulebook), c_char_p, POINTER(Change), c_size_t, c_double, _FAILURE)
_declare("lc_rulebook_free", None, POINTER(Rulebook))
_declare("lc_episode_check", c_bool, POINTER(Plan), _FAILURE)
_declare("lc_episode_start", c_void_p, POINTER(Plan), _FAILURE)
_declare("lc_episode_step", c_int, c_void_p, c_uint64, _FAILURE)
_declare("lc_episode_name_of", c_char_p, c_void_p, c_size_t, c_uint64)
_declare("lc_episode_verdict", c_char_p, c_void_p)
_declare("lc_episode_end", c_bool, c_void_p, _FAILURE)
_declare("lc_answer_id", c_bool, c_char_p, c_char_p, _FAILURE)
_declare("lc_answer_table", c_bool, POINTER(Asking), c_char_p, POINTER(Columns), _FAILURE)
_declare("lc_answer_league", c_bool, POINTER(Placing), POINTER(c_size_t), c_size_t, POINTER(Columns), _FAILURE)
_declare("lc_columns_free", None, POINTER(Columns))
_declare("lc_answer_diagram", c_void_p, POINTER(Asking), _FAILURE)
_declare("lc_diagram_free", None, c_void_p)


def call(name: str, *arguments: object) -> int:
    """Calls a function whose last argument is an lc_error, and which gives false or NULL with it."""
    failure = Failure()
    result: int | None = getattr(c, name)(*arguments, failure)
    if not result:
        raise failure.exception()
    return result


def encode(text: str) -> bytes:
    """C would take a NUL for the end. A file's name may hold bytes that are not UTF-8."""
    if not isinstance(text, str) or "\0" in text:
        raise BadInput(f"{text!r} must be text, with no NUL.")
    return text.encode(errors="surrogateescape")
