"""The client in Chromium."""

import importlib.util
import sys
import time

from measure import show
from programs import BUILD, ROOT, wait_for

SECONDS = 12
FETCHED = """[...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]
    .reduce((sum, entry) => sum + entry.transferSize, 0)"""


def fly(chromium, what, begin, most=None):
    chromium.ask(begin)
    wait_for(lambda: chromium.ask("lightcone.figures().frames"), "flight")
    before = chromium.ask("lightcone.figures().frames")
    time.sleep(SECONDS)
    figures = chromium.ask("lightcone.figures()")
    show(f"{what}: a frame's time outside GL, median", figures["medianMs"], "ms", most=most)
    show(f"  at the quality that it chose, {figures['quality']}", (figures["frames"] - before) / SECONDS, "frames/s")
    chromium.ask("lightcone.leave()")


def browser():
    """Chromium at 960x540, beside its server. It needs what "./run web test" installs and builds"""
    if not (BUILD / "web").exists() or not importlib.util.find_spec("selenium"):
        print("  skipped")
        return
    sys.path.append(str(ROOT / "tests/web"))
    from browsers import Chromium, Device, game_server

    chromium = Chromium(Device(960, 540, 1, False))
    try:
        chromium.resize(chromium.device)
        for scenario in ("standard", "melee-1k"):
            server = game_server("--no-journal", "--pacing", "world", scenario=scenario)
            chromium.open(server.url)
            if scenario == "standard":
                show("fetched before the first frame", chromium.ask(FETCHED) / 1e6, "MB", most=2)
            fly(chromium, scenario, "lightcone.join({autopilot: true})", most=4)
            server.stop()
        fly(chromium, "skirmish, alone", "lightcone.play('skirmish', {autopilot: true})", most=4)
    finally:
        chromium.driver.quit()
