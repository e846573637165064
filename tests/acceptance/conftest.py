import os
import subprocess

import pytest

import programs
from debian import BASE, shell


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    yield
    programs.stop_all()


@pytest.fixture(scope="session")
def base():
    """A bare Debian 12, which later runs use again."""
    if os.geteuid() != 0:
        pytest.skip("debootstrap needs root")
    if not BASE.exists():
        mirror = subprocess.check_output(["apt-get", "indextargets", "--format", "$(REPO_URI)", "Codename: bookworm"], text=True).split()[0]
        shell(f"rm -rf {BASE}.new; mkdir -p {BASE}.new; debootstrap --variant=minbase bookworm {BASE}.new {mirror};"
              f"chroot {BASE}.new apt-get clean; mv {BASE}.new {BASE}")
    return BASE
