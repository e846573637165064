"""The real window, on a display of its own."""

import json
import os
import subprocess
import time

import numpy
from PIL import ImageGrab

from programs import PATIENCE, command, start, wait_for


class Desktop:
    def __init__(self, size="640x400"):
        self.size = size
        server = start(["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", f"{size}x24"],
                       stderr=subprocess.DEVNULL)
        self.display = ":" + server.stdout.readline().strip()
        self.environment = {**os.environ, "DISPLAY": self.display, "SDL_AUDIODRIVER": "dummy",
                            "DBUS_SESSION_BUS_ADDRESS": "disabled:", "DBUS_SYSTEM_BUS_ADDRESS": "disabled:"}

    def open(self, *flags, words=None, **variables):
        words = [*(words or command("lightcone")), "--size", self.size, *map(str, flags)]
        self.process = start(words, env={**self.environment, **variables}, stderr=subprocess.PIPE)
        wait_for(lambda: self.process.poll() is not None or self.picture().std() > 2, "a picture")
        assert self.process.poll() is None, self.process.stderr.read()
        self.xdotool("search", "--name", "^Lightcone$", "windowfocus")
        return self

    def xdotool(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True, timeout=PATIENCE)

    def next_frame(self):
        """Waits for the picture to change twice, unless it is still."""
        deadline = time.monotonic() + 1.5
        for _ in range(2):
            before = self.picture()
            while (self.picture() == before).all() and time.monotonic() < deadline:
                time.sleep(0.02)

    def await_motion(self):
        """A place's first frames wait for its shaders, and keys that come meanwhile would fall in one frame."""
        for _ in range(10):
            before = self.picture()
            wait_for(lambda: (self.picture() != before).any(), "a new picture")

    def press(self, *keys):
        for key in keys:
            self.xdotool("key", key)
            self.next_frame()

    def type(self, text):
        self.xdotool("type", text)
        self.next_frame()

    def picture(self):
        return numpy.asarray(ImageGrab.grab(xdisplay=self.display).convert("RGB"))

    def close(self):
        """Its figures, if it printed any."""
        self.process.terminate()
        output, self.errors = self.process.communicate(timeout=PATIENCE)
        assert self.process.returncode == 0, self.errors
        return json.loads(output) if output else None
