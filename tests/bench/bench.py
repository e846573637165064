"""Measures the figures of docs/performance.md. Name the parts to run, or none for all but the soak."""

import os
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "e2e"))

import fighting
import from_python
import in_browser
import journals
import live
import restarts
import scale
import sockets
import speed
from programs import stop_all

PARTS = {part.__name__: part for part in (
    speed.cut, speed.melee, speed.plain, speed.solids, speed.huge, speed.day, live.pilots, live.lockstep, live.crowd, live.client, live.places,
    fighting.fights, fighting.modes,
    live.idle, sockets.websockets, journals.journal, journals.archive, journals.league, journals.kills,
    restarts.restarts, restarts.resuming, scale.house, scale.traffic, scale.crowds, scale.battle,
    from_python.arena, from_python.dask, in_browser.browser, live.soak)}


def run_part(name):
    print(f"{name}: {PARTS[name].__doc__}", flush=True)
    with tempfile.TemporaryDirectory(prefix="lightcone-bench-") as folder:
        os.chdir(folder)
        os.environ.update(XDG_DATA_HOME=folder, XDG_CONFIG_HOME=folder)
        try:
            PARTS[name]()
        finally:
            stop_all()


def main(names):
    if not set(names) <= set(PARTS):
        print(__doc__, *(f"  {name:<9}{part.__doc__}" for name, part in PARTS.items()), sep="\n", file=sys.stderr)
        return 2
    for name in names or [name for name in PARTS if name != "soak"]:
        run_part(name)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
