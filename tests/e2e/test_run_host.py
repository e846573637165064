"""./run host, in a source tree whose tools and server are stand-ins."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from programs import PATIENCE, ROOT


def host(site_status, *flags):
    for path, script in {"tools/packages.sh": "BUILD_PACKAGES=(); WEB_PACKAGES=(); need() { true; }",
                         "tools/web.sh": f"echo site; exit {site_status}", "stand-ins/cmake": "true",
                         "build/bin/lightconed": 'echo server "$@"'}.items():
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_text(f"#!/bin/bash\n{script}\n")
        Path(path).chmod(0o755)
    shutil.copy(ROOT / "run", "run")
    return subprocess.run(["./run", "host", *flags], capture_output=True, text=True, check=True, timeout=PATIENCE,
                          env={**os.environ, "PATH": f"{Path.cwd()}/stand-ins:{os.environ['PATH']}"})


@pytest.mark.parametrize("site_status", [0, 1])
def test_it_says_how_long_the_site_takes_and_hosts_even_if_that_fails(site_status):
    done = host(site_status, "--name", "den")
    assert done.stdout == "site\nserver --listen :29979 --name den\n"
    assert "minutes" in done.stderr and ("could not be built" in done.stderr) == bool(site_status)


def test_it_builds_no_site_when_told_of_another_or_none():
    assert host(1, "--web=no").stdout == "server --listen :29979 --web=no\n"
