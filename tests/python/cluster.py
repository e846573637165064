"""A real Dask scheduler and its workers, as processes that listen only on loopback."""

import json
import subprocess
import sys
from pathlib import Path

from programs import start, wait_for

QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def start_scheduler():
    """Its address."""
    note = Path("scheduler.json")
    start([sys.executable, "-m", "distributed.cli.dask_scheduler", *LOOPBACK, "--port", "0", "--scheduler-file", note], **QUIET)
    wait_for(lambda: note.exists() and note.read_text().endswith("}"), "the scheduler")
    return json.loads(note.read_text())["address"]


def start_worker(address):
    return start([sys.executable, "-m", "distributed.cli.dask_worker", address, *LOOPBACK, "--no-nanny", "--nthreads", "1",
                  "--local-directory", "."], **QUIET)
