"""The packages, through the life of one machine. Each test goes on from the one before."""

import json
import re
from pathlib import Path

import pytest

from debian import CACHE, Machine, make_root, shell
from programs import BUILD, ROOT, wait_for

INSTALL = "DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends -o Dpkg::Options::=--force-confold"
JOURNALS = "/var/lib/lightcone/journals"
BAN = {"address": "192.0.2.7", "player": "", "name": ""}


@pytest.fixture(scope="module")
def machine(base, tmp_path_factory):
    released = shell(f"{ROOT}/tools/build-release.sh").split()[-1]
    shell(f"cd {released}; cpack -B {CACHE}/released")
    packages = [path for folder in (CACHE / "released", BUILD / "packages") for path in folder.glob("*.deb")]
    booted = Machine(make_root(base, packages), {"/old": CACHE / "released", "/new": BUILD / "packages"}, tmp_path_factory.mktemp("qemu"))
    yield booted
    booted.cut_power()


def ask(machine, words, instance=""):
    status, output = machine.attempt(f"lightconectl --admin /run/lightcone{instance}/admin.sock --json {words}")
    return json.loads(output) if status == 0 else {}


def launch_bots(machine, flags, port=29979):
    machine.run(f"systemd-run -q lightcone-bot --connect 127.0.0.1:{port} --count 2 {flags}")


def play_on(machine, instance=""):
    """The status, once both bots fly and two more seconds have been played."""
    wait_for(lambda: [player["connected"] for player in ask(machine, "players", instance)] == [True, True], "the bots")
    ticks = ask(machine, "status", instance)["ticks"]
    return wait_for(lambda: (status := ask(machine, "status", instance))["ticks"] > ticks + 120 and status, "play")


def pilots_in(machine, journal):
    return machine.run(f"sqlite3 -readonly {journal} \"SELECT name FROM body WHERE kind = 'pilot' ORDER BY name\"").split()


def documented(heading, block=0):
    section = (ROOT / "docs/operations.md").read_text().split(f"## {heading}\n")[1]
    return re.findall(r"```sh\n(.*?)```", section, re.DOTALL)[block].replace("sudo ", "")


def test_lintian_finds_no_error():
    shell(f"lintian --fail-on error {BUILD}/packages/*.deb")


def test_the_first_release_plays_a_match_and_bans(machine):
    machine.run(f"{INSTALL} /old/*.deb; printf 'name = den\\npassword = old\\n' >>/etc/lightcone/lightconed.conf; systemctl enable --now lightconed")
    machine.run(f"lightconectl ban {BAN['address']}")
    launch_bots(machine, "--password old")
    assert play_on(machine)["version"] == "0.1.0"


def test_an_upgrade_keeps_the_settings_bans_and_journals(machine):
    journal = ask(machine, "status")["journal"]
    machine.run(f"{INSTALL} /new/*.deb")
    status = ask(machine, "status")
    assert (status["name"], status["version"]) == ("den", shell(f"{BUILD}/bin/lightconed --version").split()[-1])
    assert ask(machine, "bans") == [{**BAN, "reason": "", "expires": ""}]
    assert json.loads(machine.run(f"lightcone-match verify {journal} >/dev/null 2>&1; lightcone-match info --json {journal}"))["complete"]
    assert machine.run("systemctl is-enabled lightconed; dpkg --verify lightcone-server liblightcone0 liblightcone-dev").splitlines() == [
        "enabled", "??5?????? c /etc/lightcone/lightconed.conf"]
    assert machine.attempt("runuser -u nobody cat /etc/lightcone/lightconed.conf")[0] != 0
    assert "<title>" in machine.run("curl -sf http://127.0.0.1:29979/")


def test_the_password_comes_from_a_credential(machine):
    machine.run(f"echo sesame | {{ {documented('Secrets')} }}")
    assert "password is wrong" in machine.attempt("lightcone-bot --seconds 5 --password old")[1]
    assert machine.attempt("runuser -u lightcone cat /etc/credstore/lightconed.password")[0] != 0
    launch_bots(machine, "--password sesame --reconnect")
    play_on(machine)


def test_the_group_reads_the_journals_even_the_live_one(machine):
    live = ask(machine, "status")["journal"]
    machine.run("useradd -G lightcone analyst")
    assert "bot1" in machine.run(f"runuser -u analyst lightcone-match stats {live}")
    machine.run(f"runuser -u analyst lightcone-match stats {JOURNALS}/*.sqlite")
    assert machine.attempt(f"runuser -u nobody ls {JOURNALS}")[0] != 0
    assert machine.attempt(f"runuser -u analyst cat {live}-seats")[0] != 0


@pytest.mark.parametrize("blow", ["systemctl kill -s KILL lightconed", "systemctl restart lightconed",
                                  f"{INSTALL} --reinstall /new/lightcone-server_*.deb"], ids=["kill", "restart", "upgrade"])
def test_the_match_and_its_ships_outlast(machine, blow):
    before = play_on(machine)
    process = machine.run("systemctl show -P MainPID lightconed")
    machine.run(blow)
    wait_for(lambda: machine.run("systemctl show -P MainPID lightconed") not in (process, "0") and ask(machine, "status"))
    assert play_on(machine)["journal"] == before["journal"] and pilots_in(machine, before["journal"]) == ["bot1", "bot2"]


def test_after_a_power_cut_it_carries_the_match_on(machine):
    journal = play_on(machine)["journal"]
    machine.run("sync")
    machine.cut_power()
    machine.switch_on()
    assert wait_for(lambda: ask(machine, "status"))["journal"] == journal
    assert [player["connected"] for player in ask(machine, "players")] == [False, False]


def test_a_reboot_completes_the_journal(machine):
    journal = ask(machine, "status")["journal"]
    machine.reboot()
    assert wait_for(lambda: ask(machine, "status"))["state"] == "lobby"
    assert json.loads(machine.run(f"lightcone-match verify {journal} >/dev/null 2>&1; lightcone-match info --json {journal}"))["complete"]


def test_two_instances_play_side_by_side(machine):
    machine.run(documented("Several servers"))
    launch_bots(machine, "--password sesame")
    launch_bots(machine, "--reconnect", port=29981)
    assert play_on(machine)["journal"].startswith(JOURNALS)
    journal = play_on(machine, "-duel")["journal"]
    assert journal.startswith("/var/lib/lightcone-duel/journals/") and ask(machine, "bans", "-duel") == []
    machine.run(f"systemctl reload lightconed@duel; {INSTALL} --reinstall /new/lightcone-server_*.deb")
    assert play_on(machine, "-duel")["journal"] == journal and "carries on" in machine.run("journalctl -u lightconed@duel --no-pager")


def test_a_backup_restores_as_the_manual_says(machine):
    finished = machine.run(f"ls {JOURNALS}/*.sqlite | head -n 2")
    sums = machine.run(f"sha256sum {' '.join(finished.split())}")
    machine.run("cd /root;" + documented("Backing up"))
    machine.run("systemctl stop lightconed lightconed@duel; rm -r /var/lib/lightcone* /etc/lightcone /etc/credstore")
    machine.run("cd /root;" + documented("Backing up", 1))
    assert machine.run(f"sha256sum {' '.join(finished.split())}") == sums and ask(machine, "bans")[0]["address"] == BAN["address"]
    assert "password is wrong" in machine.attempt("lightcone-bot --seconds 5 --password old")[1]


def test_a_purge_leaves_only_the_journals_and_bans(machine):
    machine.run("systemctl start lightconed@duel; apt-get purge -y -q 'lightcone*' 'liblightcone*' python3-lightcone")
    assert machine.run("systemctl list-units --state=active --no-legend 'lightconed*'") == ""
    left = machine.run("find / -xdev -iname '*lightcone*' -prune ! -path '/old/*' ! -path '/new/*' ! -path '/root/*' ! -path '/var/cache/*' -print")
    assert sorted(Path(path).as_posix() for path in left.split()) == [
        "/etc/credstore/lightconed.password", "/etc/lightcone", "/var/lib/lightcone", "/var/lib/lightcone-duel"]
    assert machine.run("ls /etc/lightcone") == "duel.conf"
