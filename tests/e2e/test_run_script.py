"""What ./run decides, in a tiny project whose `lightcone` only prints its arguments."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from programs import ROOT

PROJECT = """
cmake_minimum_required(VERSION 3.18)
project(tiny NONE)
set(CHOICE $ENV{CHOICE} CACHE STRING "")
if(CHOICE STREQUAL bad)
  message(FATAL_ERROR "a bad choice")
endif()
file(COPY lightcone DESTINATION bin)
"""


@pytest.fixture(autouse=True)
def tiny_project():
    shutil.copy(ROOT / "run", "run")
    Path("tools").mkdir()
    Path("tools/packages.sh").write_text("need() { :; }\n")
    Path("CMakeLists.txt").write_text(PROJECT)
    Path("lightcone").write_text('#!/bin/sh\necho "lightcone $*"\n')
    Path("lightcone").chmod(0o755)


def run_script(*words, **variables):
    return subprocess.run(["./run", *words], capture_output=True, text=True, env={**os.environ, **variables}, timeout=60)


def test_failed_configure_is_forgotten():
    assert "a bad choice" in run_script("build", CHOICE="bad").stderr
    assert run_script("build").returncode == 0 and Path("build/bin/lightcone").exists()


def test_build_folder_that_the_user_configured_is_kept():
    subprocess.run(["cmake", "-B", "build", "-G", "Unix Makefiles", "-DCHOICE=mine"], check=True, capture_output=True)
    assert run_script("build").returncode == 0
    assert "CHOICE:STRING=mine" in Path("build/CMakeCache.txt").read_text()


@pytest.mark.parametrize("variable", ["DISPLAY", "WAYLAND_DISPLAY"])
def test_either_kind_of_display_gets_a_window_and_no_server(variable):
    done = run_script("--fov", "70", **{variable: "nowhere"})
    assert done.returncode == 0 and re.fullmatch(r"lightcone --play skirmish --journal-note \S+ --fov 70\n", done.stdout)


@pytest.mark.parametrize("words", [["--connect", "far"], ["--play=mine.ini"], ["--replay", "old.sqlite"]])
def test_options_may_name_another_game(words):
    assert run_script(*words, DISPLAY="nowhere").stdout.split()[3:] == words
