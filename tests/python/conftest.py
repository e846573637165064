import pytest

import programs


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(programs.ROOT / "build/python"))
    yield
    programs.stop_all()
