"""`lightcone-match share`, with a page that stands for the built one. tests/web opens the real one."""

import base64
import gzip
import re
import shutil
import signal
from pathlib import Path

import pytest

from programs import BIN, ROOT, Server, alter, info, offline, query, run, wait_for
from wire import Client

BEFORE, AFTER = "<!doctype html><p>100%s é", "<script>start()</script>"
BRAWL = "[world]\nradius = 2\nduration = 60\n[swarm a]\ncount = 3\nrespawn = 1\n[swarm b]\ncount = 3\nrespawn = 1\n"


def make_site(folder="site", page=f"{BEFORE}<!--journal-->{AFTER}"):
    Path(folder).mkdir(parents=True, exist_ok=True)
    Path(folder, "share.html").write_text(page)
    return folder


def clip_in(page):
    """Also checks that the page has gained nothing but base64."""
    found = re.fullmatch(f'{re.escape(BEFORE)}<script id="journal" type="application/gzip">([A-Za-z0-9+/=]+)</script>'
                         f"{re.escape(AFTER)}", Path(page).read_text())
    Path("packed-clip").write_bytes(gzip.decompress(base64.b64decode(found[1], validate=True)))
    Path("clip").unlink(missing_ok=True)
    run("lightcone-match", "unpack", "packed-clip", "-o", "clip")
    return "clip"


def share(journal, *flags):
    run("lightcone-match", "share", journal, "-o", "out.html", "--web", make_site(), *flags)
    return clip_in("out.html")


def test_span_makes_the_file_small_and_no_command_takes_it_for_a_journal():
    journal = offline(BRAWL)
    knots = "SELECT * FROM worldline"
    assert query(share(journal, "--to", 1e6), knots) == query(journal, knots)
    whole = Path("out.html").stat().st_size
    clip = share(journal, "--from", 45, "--to", 50)
    assert Path("out.html").stat().st_size < whole / 3
    assert query(clip, "SELECT t_from, t_to FROM clip") == [(45, 50)]

    before = Path(clip).read_bytes()
    for words in (["lightcone-match", "verify"], ["lightcone-match", "stats"], ["lightcone-match", "info"],
                  ["lightconed", "--offline", "--resume"]):
        assert "a clip from a shared replay" in run(*words, clip, status=2).stderr
        assert "a clip from a shared replay" in run(*words, "packed-clip", status=2).stderr
    assert Path(clip).read_bytes() == before


def test_live_and_crashed_journals_are_shared_with_their_logs():
    server = Server("--journal", "j", "--pacing", "world", scenario=BRAWL)
    client = Client(server)
    client.send(chat="</script><b>hi")
    wait_for(lambda: Path("j").exists() and query("j", "SELECT 1 FROM event WHERE kind = 'chat'"), "the chat")
    clip = share("j")
    assert query(clip, "SELECT text FROM event WHERE kind = 'chat'") == [("</script><b>hi",)]
    assert query(clip, "SELECT name, player FROM body WHERE kind = 'pilot'") == [("Ada", None)]

    server.process.kill()
    server.wait(-signal.SIGKILL)
    assert Path("j-wal").stat().st_size > 0
    assert query(share("j"), "SELECT t_to FROM clip") == [(info("j")["duration"],)]


def test_journal_of_the_first_format_is_shared_and_left_as_it_is():
    sample = ROOT / "tests/samples/format-1.sqlite"
    journal = shutil.copy(sample, "old")
    events = "SELECT t, kind, body, shooter, shot FROM event"
    assert query(share(journal), events) == query(journal, events) != []
    assert Path(journal).read_bytes() == sample.read_bytes()


@pytest.mark.parametrize("site", ["web", "share/lightcone/web"])
def test_site_is_found_where_the_server_finds_it(site):
    Path("bin").mkdir()
    program = Path(shutil.copy(BIN / "lightcone-match", "bin")).resolve()
    words = [program, "share", offline(BRAWL.replace("60", "1")), "-o", "out.html"]
    advice = run(*words, status=1).stderr
    assert "./run web" in advice and "lightcone-web" in advice and not Path("out.html").exists()
    make_site(site)
    assert "0 s to 1 s" in run(*words).stdout
    assert query(clip_in("out.html"), "SELECT count(*) FROM clip") == [(1,)]


def test_refusal_names_its_cause_and_spares_the_old_file():
    journal = offline(BRAWL.replace("60", "3"))
    alter(shutil.copy(journal, "damaged"), "UPDATE knot SET ux = 'fast' WHERE id = 40")
    empty = offline("[world]\nduration = 1\n", "empty")
    make_site()
    make_site("other", "<p>")
    Path("out.html").write_text("mine")
    for words, cause in [
        ([journal, "--from", 3], "ends at 3 s"), ([journal, "--from", 1, "--to", 1], "later than --from"),
        ([journal, "--from", 2, "--to", 1], "--to"), (["damaged"], "row 40 of knot has a bad ux"),
        ([empty], "no body to look from"), ([journal, "--body", "a.7"], "The nearest is"),
        ([journal, "--web", "nowhere"], "nowhere has no share.html"),
        ([journal, "--web", "other"], "no place for a replay"), ([journal, "-o", journal], "is not written over"),
    ]:
        site = [] if "--web" in words else ["--web", "site"]
        output = [] if "-o" in words else ["-o", "out.html"]
        assert cause in run("lightcone-match", "share", *words, *site, *output, status=2).stderr
    assert "needs -o" in run("lightcone-match", "share", journal, status=2).stderr
    assert Path("out.html").read_text() == "mine" and info(journal)["complete"]


def test_lesson_is_shared_as_a_page_or_as_a_link_that_holds_it():
    lesson = ROOT / "examples/lesson-ring.ini"
    run("lightcone-match", "share", lesson, "-o", "ring.html", "--web", make_site())
    letters = re.search('<script id="lesson-file" type="application/gzip">(.*?)<', Path("ring.html").read_text())[1]
    assert gzip.decompress(base64.b64decode(letters)) == lesson.read_bytes()

    site, letters = run("lightcone-match", "share", lesson, "--link", "http://a.test/b/").stdout.strip().split("#lesson=")
    assert site == "http://a.test/b/" and re.fullmatch(r"[\w-]+", letters)
    assert gzip.decompress(base64.urlsafe_b64decode(letters + "==")) == lesson.read_bytes()

    Path("brawl.ini").write_text(BRAWL)
    Path("wrong.ini").write_text(lesson.read_text().replace("eye = lab", "eye = me"))
    for arguments, complaint in (((lesson,), "either -o F.html or --link URL"),
                                 ((lesson, "--link", "a.test"), "the site's address"),
                                 (("brawl.ini", "-o", "a.html"), "not a lesson"),
                                 (("wrong.ini", "-o", "a.html"), "wrong.ini:14: there is no [body me]")):
        assert complaint in run("lightcone-match", "share", *arguments, status=2).stderr
