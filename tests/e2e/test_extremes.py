"""No number from a server or a journal makes a program crash, hang or fill the memory."""

import socket
import subprocess
import threading
import time
from pathlib import Path

import pytest

from extremes import SMALL_MATCH, extreme_journal, extreme_match
from programs import PATIENCE, command, offline, run
from wire import frame, pb


def serve_extreme_matches(listener):
    with listener, listener.accept()[0] as peer:
        peer.recv(1000)
        peer.sendall(frame(pb.ServerMessage(welcome={"name": "x"})))
        for seed in range(150):
            peer.sendall(extreme_match(seed))
            time.sleep(0.15 if seed % 4 == 3 else 0.03)  # a place is slow to take in
        peer.sendall(frame(pb.ServerMessage(goodbye={"text": "that was the last"})))
        while peer.recv(1000):
            pass


def test_client_draws_through_extreme_matches():
    listener = socket.create_server(("127.0.0.1", 0))
    address = f"127.0.0.1:{listener.getsockname()[1]}"
    threading.Thread(target=serve_extreme_matches, args=[listener], daemon=True).start()
    done = run("lightcone", "--connect", address, "--screenshot", "x.png", "--size", "64x64",
               "--seconds", PATIENCE, status=1)
    assert "that was the last" in done.stderr


QUESTIONS = ["info J", "stats J", "export J worldlines", "export J events", "export J sightings --body far",
             "observe J --body a.1 --tau 2", "why J --event 1", "diagram J -o x.svg --body far",
             "diagram J -o x.svg --map", "report J -o x.html", "share J -o x.html --from 1 --web .", "verify J"]


@pytest.mark.parametrize("question", QUESTIONS)
def test_extreme_journal_gets_an_answer_or_a_reason(question):
    journal = offline(SMALL_MATCH)
    Path("share.html").write_text("<!--journal-->")
    run("lightcone-match", *question.replace("J", journal).split())
    for seed in range(25):
        words = question.replace("J", extreme_journal(journal, f"{seed}.sqlite", seed)).split()
        done = subprocess.run(command("lightcone-match", *words), capture_output=True, text=True, timeout=PATIENCE)
        assert done.returncode in (0, 1, 2) and "Sanitizer" not in done.stderr, (seed, done.stderr)
        assert done.returncode == 0 or done.stdout + done.stderr, seed
