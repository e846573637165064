"""Real Chromium, worked as a player works it, and a web host that knows nothing of the game."""

import base64
import functools
import http.server
import io
import os
import shutil
import threading
import time
from collections import namedtuple
from pathlib import Path

import numpy
from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

from programs import BUILD, PATIENCE, Server, query

SITE = BUILD / "web"
# A page from localhost is a secure context, and may do much that one from a LAN address may not.
HOST = "lan.test"

Device = namedtuple("Device", "width height density touch")
DESKTOP = Device(640, 400, 1, False)
PHONE = Device(667, 375, 1, True)

FLAGS = [
    "--headless", "--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu", "--mute-audio",
    "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server", "--disable-quic",
    "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage",
]

# With no GPU, each browser would take all the CPU that there is, and starve the server.
THRIFT = """{
    const request = requestAnimationFrame;
    requestAnimationFrame = (frame) => setTimeout(() => request(frame), 120);
    if (location.host) localStorage["lightcone settings"] ??= "[client]\\nquality = lowest\\n";
}"""

# The middle of the one that is shown, once nothing covers it.
AIM = """
    const [selector, label] = arguments;
    const element = [...document.querySelectorAll(selector)].find(
        (each) => each.checkVisibility() && !each.disabled && each.textContent.includes(label));
    if (!element) return null;
    element.scrollIntoView({block: "nearest"});
    const box = element.getBoundingClientRect();
    const middle = {x: box.x + box.width / 2, y: box.y + box.height / 2};
    return element.contains(document.elementFromPoint(middle.x, middle.y)) ? middle : null;
"""


def game_server(*flags, **options):
    """A daemon that serves the site, at `.url`."""
    server = Server("--web", SITE, "--discovery", "no", *flags, **options)
    server.url = f"http://{HOST}:{server.port}/"
    return server


def connected(server):
    return sorted(player["name"] for player in server.ask("players") if player["connected"])


def journals():
    return sorted(Path("data").glob("lightcone/journals/*.sqlite"))


def controls_of(journal, name, condition):
    """How many of the controls that the server had from that pilot meet the condition."""
    sql = f"""SELECT count(*) FROM input WHERE kind = 'controls' AND {condition}
              AND seat IN (SELECT seat FROM input WHERE kind = 'join' AND text = ?)"""
    return query(journal, sql, name)[0][0]


def pixels(png):
    return numpy.asarray(Image.open(io.BytesIO(png)).convert("RGB"), dtype=float)


class StaticSite(http.server.ThreadingHTTPServer):
    """A copy of the site in `.folder`, served under a sub-path as `.url`."""

    class Handler(http.server.SimpleHTTPRequestHandler):
        def do_GET(self):
            if self.path.endswith(".wasm"):
                self.server.gives_module.wait(PATIENCE)
            super().do_GET()

        def log_message(self, *_):
            pass

    def __init__(self):
        self.folder = Path(shutil.copytree(SITE, Path.cwd() / "www/games/lightcone"))
        super().__init__(("127.0.0.1", 0), functools.partial(self.Handler, directory=Path.cwd() / "www"))
        self.url = f"http://{HOST}:{self.server_port}/games/lightcone/"
        self.gives_module = threading.Event()
        self.gives_module.set()
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def server_close(self):
        self.gives_module.set()
        self.shutdown()
        super().server_close()


class Chromium:
    def __init__(self, device):
        self.device = device
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        options.accept_insecure_certs = True
        for flag in FLAGS + ["--no-sandbox"] * (os.geteuid() == 0):
            options.add_argument(flag)
        # ChromeDriver would spare a hidden tab what a player's browser does to it.
        options.add_experimental_option(
            "excludeSwitches", ["disable-background-timer-throttling", "disable-backgrounding-occluded-windows"])
        options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.driver.set_script_timeout(PATIENCE)

    def devtools(self, method, **parameters):
        return self.driver.execute_cdp_cmd(method, parameters)

    def new_tab(self):
        """In place of all the others."""
        others = self.driver.window_handles
        self.driver.switch_to.new_window("tab")
        tab = self.driver.current_window_handle
        for other in others:
            self.driver.switch_to.window(other)
            self.driver.close()
        self.driver.switch_to.window(tab)
        self.resize(self.device)
        self.before_each_page(THRIFT)
        self.devtools("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(Path.cwd() / "saved"))

    def resize(self, device):
        self.devtools("Emulation.setDeviceMetricsOverride", width=device.width, height=device.height,
                      deviceScaleFactor=device.density, mobile=device.touch)
        self.devtools("Emulation.setTouchEmulationEnabled", enabled=device.touch, maxTouchPoints=5)

    def before_each_page(self, script):
        self.devtools("Page.addScriptToEvaluateOnNewDocument", source=script)

    def faults(self):
        """Exceptions, and breaches of the content security policy."""
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["source"] in ("javascript", "security", "console-api")
                and "insecure connection" not in entry["message"]]

    # ---- Looking

    def ask(self, expression, *arguments):
        return self.driver.execute_script(f"return {expression}", *arguments)

    def wait(self, condition, what):
        """It looks seldom, since each look takes the CPU from the game."""
        deadline = time.monotonic() + PATIENCE
        while not (result := condition()):
            assert time.monotonic() < deadline, f"{what} never came. The page has: {self.text()}"
            time.sleep(0.15)
        return result

    def await_frames(self, count):
        goal = self.ask("lightcone.figures().frames") + count
        self.wait(lambda: self.ask("lightcone.figures().frames") >= goal, "a frame")

    def open(self, url):
        self.driver.get(url)
        return self.await_client()

    def await_client(self):
        self.wait(lambda: self.ask("'lightcone' in window"), "the client")
        return self

    def text(self, selector="body"):
        """What is shown of it."""
        return self.ask("[...document.querySelectorAll(arguments[0])].filter((each) => each.checkVisibility())"
                        ".map((each) => each.innerText).join('\\n')", selector)

    def read(self, words, selector="body"):
        """Waits until the words are shown."""
        self.wait(lambda: words.lower() in self.text(selector).lower(), repr(words))

    def await_view(self, name):
        self.wait(lambda: self.ask("document.getElementById(arguments[0]).checkVisibility()", name), f"#{name}")

    def picture(self):
        """The client's own, without the page."""
        address = self.driver.execute_async_script("""
            const reader = new FileReader();
            reader.onload = () => arguments[0](reader.result);
            lightcone.screenshot().then((png) => reader.readAsDataURL(png));""")
        return pixels(base64.b64decode(address.partition(",")[2]))

    # ---- Doing

    def aim(self, selector, label=""):
        return self.wait(lambda: self.driver.execute_script(AIM, selector, label), f"{selector} {label}")

    def touch(self, *points):
        """Puts fingers at these points, or moves them there, each by its place in the list."""
        self.devtools("Input.dispatchTouchEvent", type="touchStart",
                      touchPoints=[{**point, "id": finger} for finger, point in enumerate(points)])

    def lift(self):
        self.devtools("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])

    def tap(self, point):
        """False if the machine was so slow to lift the finger that the browser took it for a long press."""
        self.ask("void (window.tapped = new Promise((tell) => addEventListener('click', tell, {capture: true, once: true})))")
        self.touch(point)
        self.lift()
        return self.driver.execute_async_script("tapped.then(() => arguments[0](true)); setTimeout(arguments[0], 3000, false);")

    def click(self, selector, label=""):
        """On a phone, it taps."""
        if self.device.touch:
            self.wait(lambda: self.tap(self.aim(selector, label)), f"a tap on {selector} {label}")
            return
        point = self.aim(selector, label)
        for kind, buttons in (("mouseMoved", 0), ("mousePressed", 1), ("mouseReleased", 0)):
            button = "none" if kind == "mouseMoved" else "left"
            self.devtools("Input.dispatchMouseEvent", type=kind, button=button, buttons=buttons, clickCount=1, **point)

    def press(self, label):
        """A button or a link, by its words."""
        self.click("button, a", label)

    def keys(self):
        return webdriver.ActionChains(self.driver)

    def type(self, *keys):
        self.keys().send_keys(*keys).perform()

    def await_focus(self, selector):
        self.wait(lambda: self.ask("document.activeElement.matches(arguments[0])", selector), f"the focus on {selector}")

    def fill(self, selector, text):
        self.click(selector)
        self.await_focus(selector)
        self.ask("document.activeElement.select()")
        self.devtools("Input.insertText", text=text)

    def drop(self, path):
        data = {"items": [], "files": [str(Path(path).resolve())], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.devtools("Input.dispatchDragEvent", type=kind, x=200, y=200, data=data)
