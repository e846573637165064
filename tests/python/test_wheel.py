"""The wheel works away from the source, however it came, and in Gymnasium."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

import lightcone
from programs import ROOT

PLAY = """
import lightcone, pathlib, sys
assert pathlib.Path(lightcone.__file__).with_name("py.typed").is_relative_to(sys.prefix)
lightcone.Arena("deathmatch", {"a": lightcone.Autopilot("ace")}, sys.argv[1], duration=5).play()
print(lightcone.open(sys.argv[1]).worldlines().x.tolist())
"""

CHECK = """
import gymnasium, numpy, warnings
from gymnasium.utils.env_checker import check_env
warnings.simplefilter("error")
for scenario in ("deathmatch", "flatland", "race"):
    check_env(gymnasium.make("lightcone.gym:Lightcone-v0", scenario=scenario).unwrapped)

env = gymnasium.make("lightcone.gym:Lightcone-v0", ticks_per_step=60, duration=6, scenario='''[pilot]
spawn = 0 0 0
thrust = 0.02
boost = 2
[swarm target]
count = 1
brain = turret
centre = 2 0 0
spread = 0
health = 1
radius = 0.5
shot_range = 0
''')
env.reset(seed=1)
steps = [env.step(numpy.array([-1, 0, 0, 1, 0, 0, 1, 0, 0], "float32")) for _ in range(6)]
assert [step[3] for step in steps] == [False] * 5 + [True] and abs(steps[0][0]["u"][0] + 0.04) < 2e-3
assert steps[-1][0]["dealt"] >= 1 and sum(step[1] for step in steps) == steps[-1][0]["score"] == 1
"""


def shell(*words):
    # With no optimiser the library builds in a third of the time.
    variables = {**os.environ, "PYTHONPATH": "", "CMAKE_BUILD_TYPE": "None"}
    done = subprocess.run(words, capture_output=True, text=True, timeout=900, env=variables)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def plays_as_the_build_does(python):
    lightcone.Arena("deathmatch", {"a": lightcone.Autopilot("ace")}, "here.sqlite", duration=5).play()
    return shell(python, "-c", PLAY, "there.sqlite") == f"{lightcone.open('here.sqlite').worldlines().x.tolist()}\n"


@pytest.fixture
def origin():
    """A repository of the working tree, so that it need not be committed."""
    shell("git", "init", "--bare", "origin.git")
    git = ["git", "--git-dir=origin.git", f"--work-tree={ROOT}", "-c", "user.name=test", "-c", "user.email=test@localhost"]
    shell(*git, "add", "--all")
    shell(*git, "commit", "--message=all")
    return Path("origin.git").absolute()


def test_it_installs_from_a_git_url(origin):
    shell("/usr/bin/python3", "-m", "venv", "--system-site-packages", "--without-pip", "venv")
    shell("venv/bin/python", "-m", "pip", "install", "--no-index", "--no-build-isolation", f"git+file://{origin}")
    assert plays_as_the_build_does("venv/bin/python")


@pytest.mark.skipif(not shutil.which("micromamba"), reason="Gymnasium comes from conda-forge, and there is no micromamba")
def test_built_file_installs_in_another_python_and_passes_gymnasiums_checker(origin):
    shell("git", "clone", origin, "source")
    shell("/usr/bin/python3", "-m", "build", "--no-isolation", "--outdir=.", "source")
    wheel, = Path().glob("lightcone-*-py3-none-linux_*.whl")
    shell("micromamba", "create", "--yes", "--quiet", "--no-pyc", "--prefix", Path("conda").absolute(), "--override-channels",
          "--channel", "conda-forge", "python=3.12", "gymnasium=1.2", "pandas", "pip")
    shell("conda/bin/python", "-m", "pip", "install", "--no-index", wheel)
    assert plays_as_the_build_does("conda/bin/python")
    shell("conda/bin/python", "-c", CHECK)
