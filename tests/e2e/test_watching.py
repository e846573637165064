"""The dashboard and the alerts, with a real Prometheus."""

import json
import math
import shutil
import socket
import subprocess
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import pytest
import yaml

from programs import ROOT, Server, command, start, wait_for

pytestmark = [pytest.mark.unsanitized,
              pytest.mark.skipif(not shutil.which("promtool"), reason="Debian's prometheus is not on the PATH")]
ALERTS = ROOT / "deploy/alerts.yml"


def test_each_alert_has_a_test_that_fires_it():
    tests = Path(__file__).with_name("alerts_test.yml")
    subprocess.run(["promtool", "test", "rules", tests], check=True)
    fired = {case["alertname"] for test in yaml.safe_load(tests.read_text())["tests"] for case in test["alert_rule_test"] if case["exp_alerts"]}
    assert fired == {rule["alert"] for rule in yaml.safe_load(ALERTS.read_text())["groups"][0]["rules"]}


def start_prometheus(target):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    Path("prometheus.yml").write_text(yaml.safe_dump({
        "global": {"scrape_interval": "500ms"},
        "rule_files": [str(ALERTS)],
        "scrape_configs": [{"job_name": "lightcone", "static_configs": [{"targets": [target]}]}]}))
    start(["prometheus", "--config.file=prometheus.yml", "--storage.tsdb.path=tsdb", f"--web.listen-address={address}", "--log.level=error"])
    return address


def values_of(prometheus, expression):
    expression = expression.replace("$instance", ".*").replace("$__rate_interval", "1m")
    try:
        with build_opener(ProxyHandler({})).open(f"http://{prometheus}/api/v1/query?{urlencode({'query': expression})}") as answer:
            return [float(row["value"][1]) for row in json.load(answer)["data"]["result"]]
    except OSError:
        return []


def test_each_query_of_the_dashboard_has_data_from_a_live_match():
    server = Server("--metrics", "127.0.0.1:0", scenario="deathmatch")
    start(command("lightcone-bot", "--connect", server.address, "--count", 3))
    prometheus = start_prometheus(server.metrics)
    wait_for(lambda: values_of(prometheus, "rate(lightcone_ticks_total[1m]) > 0"))
    panels = json.loads((ROOT / "deploy/dashboard.json").read_text())["panels"]
    shown = {}
    for panel in panels:
        for target in panel["targets"]:
            values = shown[panel["title"]] = values_of(prometheus, target["expr"])
            assert values and all(map(math.isfinite, values)), target["expr"]
    assert len(shown) == len(panels) and shown["Players"] == [3] and shown["Matches under way"] == [1]
    assert values_of(prometheus, "ALERTS") == []
