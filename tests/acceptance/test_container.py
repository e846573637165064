"""The Containerfile, built by Podman on a base image that is made here, and run as the fleet runs it."""

import json
import os
import re
import socket
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
import yaml

from debian import CACHE, shell
from programs import ROOT, command, query, run, start, wait_for

# It keeps to a store of its own, and needs neither systemd nor a bridge.
PODMAN = (f"podman --root {CACHE}/containers --runroot /run/lightcone-acceptance --cgroup-manager cgroupfs "
          "--events-backend file --runtime runc")
# Podman's own are higher than some machines allow.
LIMITS = "--ulimit nofile=4096:4096 --ulimit nproc=4096:4096"


@pytest.fixture(scope="module")
def image(base):
    shell(f"{PODMAN} image exists localhost/debian || tar -C {base} -c . | {PODMAN} import - localhost/debian")
    shell(f"cd {ROOT}; {PODMAN} build {LIMITS} --network host --layers --build-arg BASE=localhost/debian -f deploy/Containerfile -t lightcone .")
    yield "localhost/lightcone"
    shell(f"{PODMAN} rm --all --force --time 0; {PODMAN} image prune --force")


def free_address():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return f"127.0.0.1:{probe.getsockname()[1]}"


def fetch(url):
    try:
        with build_opener(ProxyHandler({})).open(url) as answer:
            return answer.read().decode()
    except OSError:
        return ""


def ask(words):
    return json.loads(shell(f"{PODMAN} exec arena lightconectl --json {words}"))


def test_a_match_is_played_killed_carried_on_and_drained(image):
    pod = next(yaml.safe_load_all((ROOT / "deploy/kubernetes/servers.yaml").read_text()))["spec"]["template"]["spec"]["containers"][0]
    play, metrics = free_address(), free_address()
    for folder in ("data", "secret"):
        Path(folder).mkdir()
        os.chown(folder, 29979, 29979)
    Path("secret/password").write_text("sesame")
    shell(f"{PODMAN} run --detach --name arena --network host --read-only --cap-drop all "
          f"--security-opt no-new-privileges {LIMITS} -v $PWD/data:/data -v $PWD/secret:/run/secrets/lightcone:ro "
          f"-v {ROOT}/deploy/kubernetes/lightconed.conf:/etc/lightcone/lightconed.conf:ro -e LIGHTCONE_LISTEN={play} "
          f"-e LIGHTCONE_METRICS={metrics} -e LIGHTCONE_PASSWORD_FILE=/run/secrets/lightcone/password {image}")
    wait_for(lambda: fetch(f"http://{metrics}/readyz"))
    script = re.search(r'src="([^"]+\.js)"', fetch(f"http://{play}/"))[1]
    assert ".wasm" in fetch(f"http://{play}/{script}")

    bots = start(command("lightcone-bot", "--connect", play, "--count", 4, "--password", "sesame", "--reconnect", "--json"))
    ticks = wait_for(lambda: (status := ask("status"))["ticks"] > 180 and status["ticks"])
    shell(f"{PODMAN} kill arena; {PODMAN} wait arena; {PODMAN} start arena")
    wait_for(lambda: fetch(f"http://{metrics}/readyz") and ask("status")["ticks"] > ticks + 180)
    assert [player["connected"] for player in ask("players")] == [True] * 4

    hook = pod["lifecycle"]["preStop"]["exec"]["command"][-1].replace("900", "2")
    shell(f"{PODMAN} exec arena sh -c '{hook}' || true")
    assert shell(f"{PODMAN} wait arena").strip() == "0" and json.loads(bots.communicate()[0])["dropped"] == 0
    (journal,) = Path("data/journals").glob("*.sqlite")
    assert query(journal, "SELECT count(*) FROM body WHERE kind = 'pilot'") == [(4,)]
    run("lightcone-match", "verify", journal)
    logged = [json.loads(line) for line in shell(f"{PODMAN} logs arena 2>&1 >/dev/null").splitlines()]
    assert "carried_on" in [line.get("event") for line in logged] and {line["level"] for line in logged} == {"info"}
