"""What is installed and packaged works away from the source."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml
from pytest import approx

from programs import BUILD, ROOT

pytestmark = pytest.mark.unsanitized


def shell(script, **variables):
    done = subprocess.run(["bash", "-ec", script], capture_output=True, text=True, env={**os.environ, **variables})
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_program_in_the_manual_builds_against_the_installed_library():
    shell(f"cmake --install {BUILD} --prefix $PWD/prefix --component library")
    source = re.search(r"```c\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.DOTALL)[1]
    assert len(source.splitlines()) < 60
    Path("twins.c").write_text(source)
    Path("CMakeLists.txt").write_text("cmake_minimum_required(VERSION 3.18)\nproject(t C)\nfind_package(lightcone 0.1 REQUIRED)\n"
                                      "add_executable(twins twins.c)\ntarget_link_libraries(twins lightcone::lightcone)\n")
    library = next(Path("prefix").rglob("liblightcone.so")).parent.resolve()
    by_hand = shell("cc -std=c11 -Wall -Wextra -Werror twins.c $(pkg-config --cflags --libs lightcone) -o t && ./t",
                    PKG_CONFIG_PATH=f"{library}/pkgconfig", LD_LIBRARY_PATH=str(library))
    assert shell("cmake -B b -DCMAKE_PREFIX_PATH=$PWD/prefix >&2 && cmake --build b >&2 && b/twins") == by_hand
    assert [float(number) for number in re.findall(r"\d+\.\d+", by_hand.splitlines()[-1])] == approx([4, 4.7008], abs=1e-4)
    exported = shell(f"nm -D --defined-only {library}/liblightcone.so").split()[2::3]
    declared = re.findall(r"LC_API [^;(]*?(\w+)\(", shell("cat prefix/include/lightcone/*.h | grep -v define"))
    assert sorted(exported) == sorted(declared)


def broken_links(folder):
    pages = list(folder.rglob("*.md"))
    assert len(pages) > 20
    return [(page.name, link) for page in pages for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text())
            if not (page.parent / link).exists()]


def test_packages_play_and_replay_a_match():
    shell(f"{ROOT}/tools/package.sh {BUILD} packages; for p in packages/*.deb; do dpkg -x $p root; done")
    assert broken_links(Path("root/usr/share/doc")) == []
    assert shell("dpkg-deb --field packages/lightcone-server_*.deb Version") == shell("root/usr/bin/lightconed --version").split()[-1] + "\n"
    assert "liblightcone.so.0" in shell("dpkg -c packages/liblightcone0_*.deb") and "liblightcone0" in shell("dpkg-deb --field packages/liblightcone-dev_*.deb Depends")
    needs = shell("dpkg-deb --field packages/lightcone-server_*.deb Depends")
    assert "libuv" in needs and not re.search("gl|x11|epoxy", needs)
    assert shell("dpkg-deb --field packages/lightcone-server_*.deb Recommends") == "lightcone-web\n"
    if (BUILD / "web/index.html").exists():
        shell(f"test -e packages/lightcone-web_*_all.deb && diff -r {BUILD}/web root/usr/share/lightcone/web")
    else:
        assert not list(Path("packages").glob("lightcone-web*"))
    path = f"{Path.cwd()}/root/usr/bin:/usr/bin:/bin"
    shell("lightconed --config root/etc/lightcone/lightconed.conf --check;"
          "lightcone --play race --autopilot --seconds 1 --screenshot live.png --size 64x64;"
          "lightcone --replay data/lightcone/journals/*.sqlite --screenshot replay.png --size 64x64;"
          "lightcone-match verify data/lightcone/journals/*.sqlite", PATH=path)
    assert "python3-pandas" in shell("dpkg-deb --field packages/python3-lightcone_*.deb Depends")
    assert shell("""python3 -Bc 'import lightcone; print(lightcone.open("data/lightcone/journals").stats().scenario[0])'""",
                 PATH=path, PYTHONPATH="root/usr/lib/python3/dist-packages") == "race\n"
    assert "max\\-clients" in shell("zcat root/usr/share/man/man1/lightconed.1.gz")
    assert len(list(Path("root/usr/share/man/man1").iterdir())) == 5
    assert Path("root/usr/share/applications/lightcone.desktop").exists()
    completed = shell("source root/usr/share/bash-completion/completions/lightconed; COMP_WORDS=(lightconed --max); COMP_CWORD=1;"
                      "_lightcone lightconed --max lightconed; echo ${COMPREPLY[@]}", PATH=path)
    assert completed == "--max-clients --max-per-address\n"


@pytest.mark.parametrize("unit", ["lightconed.service", "lightconed@.service"])
def test_systemd_finds_the_unit_sound_and_hardened(unit):
    if not shutil.which("systemd-analyze"):
        pytest.skip("systemd-analyze is not installed")
    text = re.sub(r"^(Exec\w+=)", rf"\1{BUILD}/bin/", (ROOT / "deploy" / unit).read_text(), flags=re.MULTILINE)
    name = unit.replace("@", "@a")
    Path(name).write_text(text)
    assert shell(f"systemd-analyze verify --man=no ./{name} 2>&1 | grep lightcone || true") == ""
    shell(f"systemd-analyze security --offline=true --threshold=20 ./{name}")


def test_the_two_units_differ_only_by_the_instance():
    plain, template = ((ROOT / "deploy" / name).read_text() for name in ("lightconed.service", "lightconed@.service"))
    assert template.split("\n", 1)[1].replace("-%i", "").replace(" %i", "").replace("%i", "lightconed") == plain


def test_container_and_fleet_use_settings_that_the_daemon_takes():
    fleet = next(yaml.safe_load_all((ROOT / "deploy/kubernetes/servers.yaml").read_text()))
    container = fleet["spec"]["template"]["spec"]["containers"][0]
    settings = dict(re.findall(r"(LIGHTCONE_\w+)=(/\S+|:\d+)", (ROOT / "deploy/Containerfile").read_text()))
    settings |= {entry["name"]: entry.get("value", "pod-0") for entry in container["env"] if entry["name"] != "DOMAIN"}
    flags = shell(f"{BUILD}/bin/lightconed --help")
    assert all(f"--{name[10:].lower().replace('_', '-')}=" in flags for name in settings)
    assert {f":{port['containerPort']}" for port in container["ports"]} == {settings["LIGHTCONE_LISTEN"], settings["LIGHTCONE_METRICS"]}
    Path("password").write_text("secret")
    shell(f"{BUILD}/bin/lightconed --check", **{**settings, "LIGHTCONE_CONFIG": f"{ROOT}/deploy/kubernetes/lightconed.conf",
                                                "LIGHTCONE_PASSWORD_FILE": "password"})
