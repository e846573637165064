"""The Python package."""

import os
import sys
import time

from measure import show
from programs import BUILD, ROOT

PACKAGE = str(BUILD / "python")


def arena():
    """Python's Arena: 2 pilots in an empty arena, who thrust, turn and fire"""
    sys.path.append(PACKAGE)
    import lightcone

    def steps_a_second(scenario, count):
        with lightcone.Arena(scenario, pilots=2) as game:
            game.reset(seed=1)
            began = time.process_time()
            for step in range(count):
                way = (1, 0, 0) if step % 120 < 60 else (-1, step % 60 / 60, 0)
                game.step({agent: {"thrust": way, "aim": way, "fire": True} for agent in game.agents})
            return count / (time.process_time() - began)

    show("steps in a second of CPU time", steps_a_second("[world]\n", 100000), least=20000)
    show("  in deathmatch, with its NPCs and walls", steps_a_second("deathmatch", 5000))


def dask():
    """200 deathmatches of 30 s between two autopilots and four NPCs, on Dask"""
    sys.path += [PACKAGE, str(ROOT / "tests/python")]
    os.environ["PYTHONPATH"] = PACKAGE
    import distributed
    import lightcone
    from cluster import start_scheduler, start_worker

    address = start_scheduler()
    entrants = {skill: lightcone.Autopilot(skill) for skill in ("ace", "veteran")}
    seconds, tables = [], []
    with distributed.Client(address) as client:
        for workers in (1, 2):
            start_worker(address)
            client.wait_for_workers(workers)
            client.run(exec, "import lightcone")
            began = time.monotonic()
            tables.append(lightcone.tournament("deathmatch", entrants, 200, duration=30, scheduler=client).stats)
            seconds.append(time.monotonic() - began)
            show(f"with {workers}", seconds[-1], "s")
    assert tables[0].equals(tables[1])
    show("two workers against one", seconds[0] / seconds[1], "times", least=1.7)
