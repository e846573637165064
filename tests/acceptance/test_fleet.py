"""The manifests, before a real Kubernetes API server and its controllers, all on loopback.

There is no kubelet, so the pods are made and never start. test_container.py runs what they would.
"""

import json
import shutil
import socket
import subprocess
from pathlib import Path

import pytest

from debian import shell
from programs import ROOT, start, wait_for

PROGRAMS = ["etcd", "kube-apiserver", "kube-controller-manager", "kubectl"]
pytestmark = pytest.mark.skipif(not all(map(shutil.which, PROGRAMS)), reason=f"{', '.join(PROGRAMS)} are not all on the PATH")
KUBECTL = "kubectl --kubeconfig config --cache-dir cache"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def launch(line):
    with open(f"{line.split()[0]}.log", "w") as log:
        start(line.split(), stdout=log, stderr=log)


def start_cluster():
    store, peer = (f"http://127.0.0.1:{free_port()}" for _ in range(2))
    port = free_port()
    shell("openssl genrsa -out accounts.key 2048; echo token,admin,1,system:masters >tokens.csv")
    launch(f"etcd --data-dir store --listen-client-urls {store} --advertise-client-urls {store} --listen-peer-urls {peer} "
           f"--initial-advertise-peer-urls {peer} --initial-cluster default={peer}")
    launch(f"kube-apiserver --etcd-servers {store} --bind-address 127.0.0.1 --advertise-address 127.0.0.1 --secure-port {port} "
           "--cert-dir certificates --token-auth-file tokens.csv --service-account-key-file accounts.key "
           "--service-account-signing-key-file accounts.key --service-account-issuer https://127.0.0.1 "
           "--endpoint-reconciler-type none --service-cluster-ip-range 10.96.0.0/24")
    Path("config").write_text(json.dumps({
        "clusters": [{"name": "c", "cluster": {"server": f"https://127.0.0.1:{port}", "insecure-skip-tls-verify": True}}],
        "users": [{"name": "u", "user": {"token": "token"}}],
        "contexts": [{"name": "x", "context": {"cluster": "c", "user": "u", "namespace": "lightcone"}}], "current-context": "x"}))
    wait_for(lambda: subprocess.run(f"{KUBECTL} get --raw /readyz".split(), capture_output=True).returncode == 0)
    launch("kube-controller-manager --kubeconfig config --secure-port 0 --leader-elect=false --flex-volume-plugin-dir plugins")


def get(what):
    return json.loads(shell(f"{KUBECTL} get {what} -o json"))


def test_the_manifests_are_accepted_and_each_link_leads_to_its_own_pod():
    start_cluster()
    shell(f"{KUBECTL} apply --validate=strict --warnings-as-errors -k {ROOT}/deploy/kubernetes")
    assert "violates PodSecurity" in shell(f"! {KUBECTL} run lax --image lightcone")
    pods = wait_for(lambda: len(found := get("pods")["items"]) == 3 and found, "the pods")
    wait_for(lambda: get("poddisruptionbudget/lightcone")["status"].get("expectedPods") == 3, "the budget")
    assert len(get("persistentvolumeclaims")["items"]) == 3

    rules = get("ingress/lightcone")["spec"]["rules"]
    for rule, pod in zip(rules, pods, strict=True):
        selector = get("service/" + rule["http"]["paths"][0]["backend"]["service"]["name"])["spec"]["selector"]
        assert [other for other in pods if selector.items() <= other["metadata"]["labels"].items()] == [pod]
        variables = {entry["name"]: entry for entry in pod["spec"]["containers"][0]["env"]}
        domain = get("configmap/" + variables["DOMAIN"]["valueFrom"]["configMapKeyRef"]["name"])["data"]["domain"]
        link = variables["LIGHTCONE_LINK"]["value"].replace("$(LIGHTCONE_NAME)", pod["metadata"]["name"]).replace("$(DOMAIN)", domain)
        assert link == f"https://{rule['host']}/"
        volumes = {volume["name"]: volume for volume in pod["spec"]["volumes"]}
        assert "password" in get("secret/" + volumes["password"]["secret"]["secretName"])["data"]
        assert "lightconed.conf" in get("configmap/" + volumes["settings"]["configMap"]["name"])["data"]
