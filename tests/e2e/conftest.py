import os

import pytest

import programs


@pytest.fixture(autouse=True)
def own_world(tmp_path, monkeypatch):
    """Each test has a folder and a home of its own, no display, and leaves no process behind."""
    monkeypatch.chdir(tmp_path)
    for name in list(os.environ):
        if name.startswith(("LIGHTCONE_", "XDG_")) or name in ("DISPLAY", "WAYLAND_DISPLAY"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.setenv("MESA_SHADER_CACHE_DIR", str(tmp_path.parent.parent / "shaders"))
    # gcc 12's leak checker now and then misreads a loaded library's thread-local block, and crashes.
    monkeypatch.setenv("ASAN_OPTIONS", "intercept_tls_get_addr=0")
    monkeypatch.setenv("LSAN_OPTIONS", f"suppressions={programs.ROOT}/tests/leaks.txt:print_suppressions=0")
    yield
    programs.stop_all()
