"""Tournaments and sweeps: many matches, on Dask."""

import copy
import itertools
import math
import os
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas

from . import _checks
from ._frames import league_of
from ._library import BadInput
from .arena import SEAT_LIMIT, Arena, Autopilot, Policy
from .journals import Journals
from .scenario import FilePath, Value

if TYPE_CHECKING:
    from distributed import Client

MATCH_LIMIT = 100_000

Entrants = Mapping[str, Autopilot | Policy]
Measure = Callable[[Journals], pandas.DataFrame]


@dataclass(frozen=True)
class Results:
    """Each row starts with its match's number and seed, and the values that were swept."""

    stats: pandas.DataFrame
    placings: pandas.DataFrame
    measured: pandas.DataFrame

    def league(self, stand_ins: bool = False) -> pandas.DataFrame:
        """Over all the matches, as "lightcone-match league" gives it."""
        return league_of(self.placings, stand_ins)


@dataclass(frozen=True)
class _Fixture:
    """All that a worker needs for one match. It leaves nothing behind, so it may be played twice."""

    number: int
    seed: int
    swept: Mapping[str, Value]
    entrants: Entrants
    scenario: str
    options: Mapping[str, Any]  # for its Arena
    measure: Measure | None
    stand_ins: bool
    keeps_journal: bool

    def arena(self, journal: Path | None) -> Arena:
        pilots = {name: pilot if isinstance(pilot, Autopilot) else None for name, pilot in self.entrants.items()}
        settings = {**(self.options.get("settings") or {}), **self.swept}
        options: dict[str, Any] = {**self.options, "settings": settings}
        return Arena(self.scenario, pilots, journal, **options)

    def labelled(self, frame: pandas.DataFrame) -> pandas.DataFrame:
        labels: dict[str, Value] = {"match": self.number, "seed": self.seed, **self.swept}
        columns = pandas.DataFrame({key: pandas.Series([value]).repeat(len(frame)).to_numpy() for key, value in labels.items()})
        return pandas.concat([columns, frame.drop(columns=list(labels), errors="ignore").reset_index(drop=True)], axis=1)


def _play(fixture: _Fixture) -> tuple[Results, bytes]:
    # A policy that remembers must not bring along whichever match this worker played before.
    policies = {name: copy.deepcopy(pilot) for name, pilot in fixture.entrants.items() if not isinstance(pilot, Autopilot)}
    with tempfile.TemporaryDirectory(prefix="lightcone-") as folder:
        path = Path(folder, "match.sqlite")
        with fixture.arena(path) as arena:
            arena.play(policies, fixture.seed)
        journal = Journals([path], many=False)
        tables = (journal.stats(fixture.stand_ins).drop(columns=["file", "started"]), journal.table("placings", stand_ins=True),
                  fixture.measure(journal) if fixture.measure else pandas.DataFrame())
        return Results(*map(fixture.labelled, tables)), path.read_bytes() if fixture.keeps_journal else b""


def _line_ups(entrants: Entrants, seats: int) -> Iterator[Entrants]:
    """Each choice of `seats` of them in turn. After each round, everybody moves on by a seat."""
    for turn in itertools.cycle(range(seats)):
        for names in itertools.combinations(entrants, seats):
            yield {name: entrants[name] for name in names[turn:] + names[:turn]}


@contextmanager
def _client_of(scheduler: "str | Client | None", workers: int | None) -> Iterator["Client"]:
    import distributed  # It is slow to load, and nothing else needs it.

    if isinstance(scheduler, distributed.Client):
        yield scheduler
    elif scheduler is not None:
        with distributed.Client(scheduler, set_as_default=False) as client:
            yield client
    else:
        # Even with no dashboard, each part serves HTTP, and by default to every address.
        with distributed.LocalCluster(n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None,
                                      worker_dashboard_address="127.0.0.1:0",
                                      scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}) as cluster:
            with distributed.Client(cluster, set_as_default=False) as client:
                yield client


def _journal_of(fixture: _Fixture, folder: FilePath) -> Path:
    return Path(folder, f"match-{fixture.number:05}.sqlite")


def _gather(client: "Client", fixtures: list[_Fixture], folder: FilePath | None) -> Results:
    """Dask plays a lost worker's matches again."""
    futures = client.map(_play, fixtures, pure=False)
    played: list[Results] = []
    try:
        for fixture, future in zip(fixtures, futures):
            results, journal = future.result()
            future.release()
            played.append(results)
            if folder is not None:
                with _journal_of(fixture, folder).open("xb") as file:
                    file.write(journal)
    finally:
        client.cancel(futures[len(played):])
    return Results(*(pandas.concat([getattr(each, table.name) for each in played], ignore_index=True) for table in fields(Results)))


def _check_entrants(entrants: Entrants) -> None:
    if not entrants:
        raise BadInput("there must be an entrant.")
    for name, pilot in entrants.items():
        if not isinstance(pilot, Autopilot) and not callable(pilot):
            raise BadInput(f"the entrant {name!r} is {pilot!r}, and must be an Autopilot or a policy.")


def _points_of(grid: Mapping[str, Iterable[Value]], matches: int) -> list[dict[str, Value]]:
    for key, values in grid.items():
        if isinstance(values, str) or not isinstance(values, Iterable):
            raise BadInput(f"the grid's {key!r} is {values!r}, and must be a list of values.")
    axes = [list(itertools.islice(values, MATCH_LIMIT + 1)) for values in grid.values()]
    _checks.whole("the number of matches", matches * math.prod(map(len, axes)), 1, MATCH_LIMIT)
    return [dict(zip(grid, values)) for values in itertools.product(*axes)]


def _prepare(fixtures: list[_Fixture], matches: int, folder: FilePath | None) -> None:
    """A mistake shows here and at once, and not on a worker an hour later."""
    with_each_entrant = {name: fixture for fixture in fixtures[:matches] for name in fixture.entrants}
    for fixture in [*fixtures[::matches], *with_each_entrant.values()]:
        fixture.arena(None).scenario.check_that_it_ends()
    if folder is not None:
        os.makedirs(folder, exist_ok=True)
        for path in (_journal_of(fixture, folder) for fixture in fixtures):
            if path.exists():
                raise BadInput(f"{path} is there already, and a journal is never written over.")


def sweep(scenario: FilePath, grid: Mapping[str, Iterable[Value]], entrants: Entrants, matches: int, *,
          seats: int | None = None, seed: int = 1, measure: Measure | None = None, stand_ins: bool = False,
          journals: FilePath | None = None, scheduler: "str | Client | None" = None, workers: int | None = None,
          **options: Any) -> Results:
    """The same tournament at each point of `grid`, such as {"weapon beam.damage": [10, 20, 30]}.

    The other options are those of Arena. docs/python.md describes them all.
    """
    _check_entrants(entrants)
    matches = _checks.whole("matches", matches, 1, MATCH_LIMIT)
    seed = _checks.whole("seed", seed, 0, _checks.LARGEST_SEED - matches)
    seats = _checks.whole("seats", len(entrants) if seats is None else seats, 1, min(len(entrants), SEAT_LIMIT))
    if workers is not None and scheduler is not None:
        raise BadInput("workers is the size of a local cluster, and so does not go with a scheduler.")
    workers = None if workers is None else _checks.whole("workers", workers, 1, 1024)
    source = os.path.abspath(scenario) if os.path.isfile(scenario) else os.fspath(scenario)
    line_ups = list(itertools.islice(_line_ups(entrants, seats), matches))
    fixtures = [_Fixture(number, seed + turn, point, line_up, source, options, measure, stand_ins, journals is not None)
                for number, (point, (turn, line_up)) in enumerate(itertools.product(_points_of(grid, matches), enumerate(line_ups)), 1)]
    _prepare(fixtures, matches, journals)
    with _client_of(scheduler, workers) as client:
        return _gather(client, fixtures, journals)


def tournament(scenario: FilePath, entrants: Entrants, matches: int, **options: Any) -> Results:
    """So many matches between the entrants. Its options are those of `sweep`."""
    return sweep(scenario, {}, entrants, matches, **options)
