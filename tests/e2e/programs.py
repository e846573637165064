"""Runs the real programs."""

import http.client
import json
import os
import signal
import sqlite3
import subprocess
import time
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LIGHTCONE_BUILD", ROOT / "build"))
BIN = BUILD / "bin"
PATIENCE = 60
started = []


def command(program, *arguments):
    return [str(BIN / program), *(a if isinstance(a, bytes) else str(a) for a in arguments)]


def run(program, *arguments, status=0, **options):
    options = {"capture_output": True, "text": True, "timeout": 3 * PATIENCE, **options}
    done = subprocess.run(command(program, *arguments), **options)
    assert done.returncode == status, done.stderr
    return done


def run_json(program, *arguments):
    return json.loads(run(program, *arguments).stdout.splitlines()[-1])


def start(words, **options):
    """A process that is killed when its test ends."""
    process = subprocess.Popen(words, **{"stdout": subprocess.PIPE, "text": True, **options})
    started.append(process)
    return process


def stop_all():
    while started:
        process = started.pop()
        process.kill()
        process.wait()


def wait_for(condition, what="it"):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, f"{what} never came"
        time.sleep(0.05)
    return result


def write_scenario(text, name="scenario.ini"):
    Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return name


def offline(text, journal="match.sqlite", *flags):
    """Plays a scenario's text, or a built-in one, and returns its journal."""
    scenario = write_scenario(text) if "[" in text else text
    run("lightconed", "--scenario", scenario, "--offline", "--journal", journal, *flags)
    return journal


def query(journal, sql, *values):
    with closing(sqlite3.connect(f"file:{journal}?mode=ro", uri=True)) as database:
        return database.execute(sql, values).fetchall()


def alter(journal, sql):
    with closing(sqlite3.connect(journal)) as database:
        database.executescript(sql)


def info(journal):
    return run_json("lightcone-match", "info", journal, "--json")


class Server:
    count = 0

    def __init__(self, *flags, scenario=None, listen="127.0.0.1:0", prefix=(), program="lightconed", **options):
        Server.count += 1
        self.admin = f"admin-{Server.count}.sock"
        self.log_path = Path(f"server-{Server.count}.log")
        if scenario:
            flags += ("--scenario", write_scenario(scenario) if "[" in scenario else scenario)
        words = command(program, "--listen", listen, "--admin", self.admin, *flags)
        with self.log_path.open("w") as log:
            self.process = start([*prefix, *words], **{"stderr": log, **options})
        line = self.process.stdout.readline()
        assert line.startswith("listening on "), self.log()
        self.address = line.split()[-1]
        self.port = int(self.address.rpartition(":")[2])
        if "--metrics" in flags:
            self.metrics = self.process.stdout.readline().removeprefix("metrics on ").strip()

    def log(self):
        return self.log_path.read_text()

    def logs(self, text):
        """A client may hear of a thing before the log does."""
        return wait_for(lambda: text in self.log(), f"{text!r} in the log")

    def ask(self, *words):
        return run_json("lightconectl", "--admin", self.admin, "--json", *words)

    def wait(self, status=0):
        """Its summary, if it printed one."""
        output = self.process.stdout.read()
        assert self.process.wait(PATIENCE) == status, self.log()
        return json.loads(output) if output else None

    def stop(self, status=0):
        self.process.send_signal(signal.SIGTERM)
        return self.wait(status)

    def memory_kb(self):
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0])

    def cpu_seconds(self):
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def page(self, path):
        connection = http.client.HTTPConnection(self.metrics, timeout=PATIENCE)
        connection.request("GET", path)
        response = connection.getresponse()
        return f"{response.status}\n{response.read().decode()}"
