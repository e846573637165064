"""A pupil works through a lesson in the page, and a teacher hands one out."""

import csv
import shutil
from pathlib import Path

from pytest import approx
from selenium.webdriver import Keys

from programs import run, wait_for

RING = Path(__file__).resolve().parents[2] / "examples/lesson-ring.ini"


def lesson(browser, field):
    return browser.ask(f"lightcone.state.lesson?.{field}")


def saved_sheet():
    (path,) = wait_for(lambda: list(Path("saved").glob("*.csv")), "the download")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_pupil_answers_records_three_rows_and_saves_them_by_touch(phone, site):
    phone.open(site.url + "?play=lesson-velocities")
    phone.read("How fast is the other ship", "#question")
    phone.fill("#prediction", "fast")
    phone.press("Answer")
    phone.read("Your answer", "#question-error")
    phone.fill("#prediction", "0,98")
    phone.press("Answer")
    for count, speed in enumerate(("0.8c", "0.7c", "0.6c"), 1):
        if count > 1:
            phone.click("#lesson-bar [data-holds=back]")
        phone.read(f"speed {speed}", "#control")
        phone.press("Record")
        phone.wait(lambda: lesson(phone, "rows.length") == count, "the row")
    phone.press("Notebook")
    phone.read("0.882", "#rows")
    phone.fill("#pupil", "=Zoë")
    phone.press("Save as CSV")

    answer, *rows = saved_sheet()
    assert (answer["pupil"], answer["answer"], answer["mark"]) == ("'=Zoë", "0.98", "right")
    assert [float(row["speed (c)"]) for row in rows] == [0.8, 0.7, 0.6]
    assert [float(row["readout (c)"]) for row in rows] == approx([2 * v / (1 + v * v) for v in (0.8, 0.7, 0.6)], abs=1e-9)
    assert float(rows[2]["clock of you (s)"]) > 0


def test_teachers_lesson_opens_from_one_file_and_from_a_link(desktop, site):
    run("lightcone-match", "share", RING, "-o", "ring.html")
    desktop.open(Path("ring.html").resolve().as_uri())
    desktop.read("A muon goes round a ring", "#question")
    desktop.await_focus("#prediction")
    desktop.type("12", Keys.ENTER)
    desktop.wait(lambda: lesson(desktop, "words"), "a caption")
    desktop.type(" ")
    desktop.wait(lambda: lesson(desktop, "paused"), "the pause")

    link = run("lightcone-match", "share", RING, "--link", site.url).stdout.strip()
    desktop.open(link)
    desktop.read("A muon goes round a ring", "#question")
    desktop.driver.get(link[:-20])
    desktop.read("damaged or cut short", "#trouble")

    desktop.drop(RING)
    desktop.await_view("lesson")
    desktop.ask("document.getElementById('lesson-link').click()")
    desktop.await_view("moment")
    own_link = desktop.ask("document.getElementById('moment-link').value")
    assert own_link.startswith(site.url + "#lesson=")
    desktop.driver.get(link[:-20])
    desktop.await_view("trouble")
    desktop.driver.get(own_link)
    desktop.read("A muon goes round a ring", "#question")

    shutil.copy(RING, site.folder / "ring.ini")
    desktop.open(site.url + "?lesson=ring.ini")
    desktop.read("A muon goes round a ring", "#question")
