"""Pixels against closed forms."""

import math
import subprocess
from pathlib import Path

import numpy
import pytest
from PIL import Image
from pytest import approx

from programs import ROOT, offline, run, run_json
from views import HEIGHT, WIDTH, WORLD, draw


def lit(picture):
    """The middles of the pixels that are at least half covered, from the middle of the screen."""
    rows, columns = numpy.nonzero(picture.max(axis=2) > 0.7 * picture.max())
    assert len(rows) > 0
    return columns + 0.5 - WIDTH / 2, HEIGHT / 2 - rows - 0.5


def centre(picture):
    return tuple((part.min() + part.max()) / 2 for part in lit(picture))


def aberrated(degrees, v):
    cosine = math.cos(math.radians(degrees))
    return math.acos((cosine + v) / (1 + v * cosine))


def middle(picture):
    return picture[HEIGHT // 2, WIDTH // 2]


def linear(code):
    code = numpy.asarray(code) / 255
    return numpy.where(code <= 0.04045, code / 12.92, ((code + 0.055) / 1.055) ** 2.4)


@pytest.mark.parametrize("v, degrees", [(0, 30), (0.6, 60), (0.99, 120)])
def test_bodies_and_the_sky_are_aberrated(v, degrees):
    theta = math.radians(degrees)
    journal = offline(f"{WORLD}[body eye]\nvelocity = {v} 0 0\n[body b]\nsize = 1\n"
                      f"position = {20 * math.cos(theta)} {20 * math.sin(theta)} 0\n[body far]\nposition = 0 0 -1e6\nvelocity = {v} 0 0\n")
    expected = (-WIDTH / 2 * math.tan(aberrated(degrees, v)), 0)
    assert centre(draw(journal, "--doppler", "off")) == approx(expected, abs=1)

    sky = numpy.zeros((720, 1440, 3), numpy.uint8)
    sky[356:364, 4 * degrees - 4 : 4 * degrees + 4] = 255
    Image.fromarray(sky).save("sky.png")
    assert centre(draw(journal, "--doppler", "off", "--sky", "sky.png", body="far")) == approx(expected, abs=1.5)


def test_top_of_the_sky_is_up_and_it_has_no_seam():
    sky = numpy.zeros((64, 128, 3), numpy.uint8)
    sky[:32] = 255
    Image.fromarray(sky).save("sky.png")
    picture = draw(offline(WORLD + "[body eye]"), "--sky", "sky.png")
    assert 180 <= picture[:160].min() == picture[:160].max() <= 230 and picture[200:].max() == 0


def test_passing_sphere_has_a_round_outline():
    journal = offline(WORLD + "[body eye]\n[body b]\nposition = 5 4.5 0\nvelocity = 0 0.9 0\nsize = 2\n")
    x, y = lit(draw(journal, "--doppler", "off", fov=60))
    assert numpy.ptp(x) == approx(numpy.ptp(y), abs=2)
    assert len(x) == approx(math.pi * ((numpy.ptp(x) + 1) / 2) ** 2, rel=0.02)


def test_passing_cube_looks_turned_by_arcsin_v():
    journal = offline(WORLD + "[body eye]\n[body b]\nshape = cube\nposition = 200 160 0\nvelocity = 0 0.8 0\nsize = 1\n")
    x, y = lit(draw(journal, "--doppler", "off", fov=1))
    side = WIDTH / 2 / math.tan(math.radians(0.5)) / 200
    assert (numpy.ptp(x) + 1, numpy.ptp(y) + 1) == approx((side * (0.6 + 0.8), side), abs=2)


@pytest.mark.parametrize("u", [-0.75, 0.75])
def test_rod_looks_gamma_minus_u_long_from_above(u):
    journal = offline(f"[world]\ndimensions = 2\nduration = 1\n[body eye]\n[body rod]\nshape = rod\nsize = 1.5\n"
                      f"position = {4 * (1 + u / 1.25)} 0\nu = {u} 0\n")
    x, _ = lit(draw(journal, "--doppler", "off"))
    assert numpy.ptp(x) + 1 == approx(1.5 * (1.25 - u) * WIDTH / 16, abs=1.5)
    x, _ = lit(draw(journal, "--measured"))
    assert numpy.ptp(x) + 1 == approx(1.5 / 1.25 * WIDTH / 16, abs=1.5)


def test_flat_background_is_solved_for_each_pixel():
    plane = numpy.zeros((400, 800, 3), numpy.uint8)
    plane[168:172, 398:402] = 255  # at (0, 3), on a picture that is 40 tall
    Image.fromarray(plane).save("plane.png")
    journal = offline("[world]\ndimensions = 2\nduration = 1\n[body eye]\nvelocity = 0.8 0\n")
    assert centre(draw(journal, "--doppler", "off", "--sky", "plane.png")) == approx((4 * WIDTH / 16, 3 * WIDTH / 16), abs=2)


def test_edge_of_a_long_wall_curves_as_it_should():
    journal = offline(WORLD + "[body eye]\nvelocity = 0.9 0 0\n[body wall]\nshape = cube\nsize = 20\nposition = 0 10.3 -10.2\n")
    covered = draw(journal, "--doppler", "off").max(axis=2) > 150
    gamma = 1 / math.sqrt(1 - 0.81)
    x = numpy.arange(WIDTH)[None, :] + 0.5 - WIDTH / 2
    y = HEIGHT / 2 - numpy.arange(HEIGHT)[:, None] - 0.5
    along = gamma * (WIDTH / 2 - 0.9 * numpy.sqrt((WIDTH / 2) ** 2 + x**2 + y**2))
    enter = numpy.maximum(0.3 / numpy.maximum(-x, 1e-9), 0.2 / numpy.maximum(-y, 1e-9))
    leave = numpy.minimum(numpy.minimum(20.3 / abs(x), 20.2 / abs(y)), 10 / abs(along))
    assert 10000 < covered.sum() and (covered != (enter < leave)).sum() < 300


def test_shader_marker_and_observe_agree_to_a_pixel():
    journal = offline(WORLD + "[body eye]\nvelocity = 0.6 0 0\nteam = a\n[body b]\nposition = 8 9 1\nvelocity = 0 0.8 0\n"
                              "size = 0.4\nradius = 0.1\nteam = a\ncolour = #000000\n[body ghost]\nvelocity = 0.6 0 0\nshape = none\n")
    ahead, left, up = next(body["apparent"] for body in run_json(
        "lightcone-match", "observe", journal, "--body", "eye", "--tau", 0)["bodies"] if body["name"] == "b")
    expected = (-left / ahead * WIDTH / 2, up / ahead * WIDTH / 2)
    Image.new("RGB", (8, 4), "white").save("white.png")
    assert centre(206 - draw(journal, "--doppler", "off", "--sky", "white.png")) == approx(expected, abs=1)

    Image.new("RGB", (8, 4)).save("black.png")
    picture = draw(journal, "--sky", "black.png", "--grid", "no", "--doppler", "off", plain=False)
    x, y = WIDTH / 2 + expected[0], HEIGHT / 2 - expected[1]
    ring = numpy.zeros_like(picture)
    window = numpy.s_[round(y) - 7 : round(y) + 7, round(x) - 7 : round(x) + 7]
    ring[window] = (picture[window][..., 2:] - picture[window][..., :1] > 25) * 255
    assert centre(ring) == approx(expected, abs=1)


def doppler_journal(look, factors):
    """An eye for each factor, each flying at or from one big sphere."""
    eyes = "".join(f"[body eye{factor}]\nshape = none\nu = {(factor - 1 / factor) / 2} 0 0\n" for factor in factors)
    Path("match.sqlite").unlink(missing_ok=True)
    return offline(f"{WORLD}{eyes}[body b]\nposition = 10 0 0\nsize = 4\n{look}\n")


def planck_colour(kelvin):
    """From Wyman, Sloan and Shirley's fit to the CIE functions, and not from the renderer's table."""
    wavelength = numpy.arange(380.0, 781)

    def lobe(peak, below, above):
        return numpy.exp(-0.5 * ((wavelength - peak) / numpy.where(wavelength < peak, below, above)) ** 2)

    matching = [1.056 * lobe(599.8, 37.9, 31.0) + 0.362 * lobe(442.0, 16.0, 26.7) - 0.065 * lobe(501.1, 20.4, 26.2),
                0.821 * lobe(568.8, 46.9, 40.5) + 0.286 * lobe(530.9, 16.3, 31.1),
                1.217 * lobe(437.0, 11.8, 36.0) + 0.681 * lobe(459.0, 26.0, 13.8)]
    xyz = numpy.array(matching) @ (wavelength**-5 / numpy.expm1(1.438777e7 / (wavelength * kelvin)))
    return numpy.array([[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]]) @ xyz


def test_black_body_at_t_looks_as_one_at_c_times_t():
    unit = planck_colour(5000).max() / linear(middle(draw(doppler_journal("temperature = 5000", [1]), body="eye1"))).max()
    for kelvin, factor in [(2250, 2), (8000, 0.5), (4500, 1)]:
        seen = middle(draw(doppler_journal(f"temperature = {kelvin}", [factor]), body=f"eye{factor}"))
        assert linear(seen) == approx(planck_colour(factor * kelvin) / unit, rel=0.05)
    assert 180 <= middle(draw(doppler_journal("temperature = 5000", [1]), body="eye1")).max() <= 230


@pytest.mark.parametrize("model", ["spectral", "paper"])
def test_factor_of_one_leaves_any_colour_as_it_is(model):
    colours = ["ff0000", "00ff00", "0000ff", "ffffff", "804020", "10c0f0", "ff00ff"]
    journal = offline(WORLD + "[body eye]\nvelocity = 0.9 0 0\n" + "".join(
        f"[body b{i}]\nposition = {10 * math.sqrt(0.19)} {3 - i} 0\nvelocity = 0.9 0 0\ncolour = #{colour}\n"
        for i, colour in enumerate(colours)))
    picture = draw(journal, "--doppler", model)
    for i, colour in enumerate(colours):
        seen = linear(picture[HEIGHT // 2, WIDTH // 2 + (i - 3) * WIDTH // 20])
        assert seen == approx(0.62 * linear(list(bytes.fromhex(colour))), abs=0.006)


@pytest.mark.parametrize("model", ["spectral", "paper"])
def test_white_goes_from_red_through_white_to_blue(model):
    factors = [0.5, 0.7, 1, 1.4, 2]
    journal = doppler_journal("", factors)
    colours = [linear(middle(draw(journal, "--doppler", model, body=f"eye{factor}"))) for factor in factors]
    blueness = [blue / red for red, _, blue in colours]
    assert blueness == sorted(blueness) and blueness[0] < 0.4 and blueness[2] == approx(1, abs=0.02) and blueness[4] > 1.5
    assert all(min(red, blue) - 0.006 <= green <= max(red, blue) + 0.006 for red, green, blue in colours)
    if model == "spectral":
        assert colours[1] == approx(0.62 * planck_colour(0.7 * 6504) / planck_colour(6504), rel=0.05)


def test_infrared_and_ultraviolet_shift_into_view_and_each_effect_has_its_switch():
    journal = doppler_journal("colour = #00ff00", [0.4, 3])
    assert middle(draw(journal, body="eye3"))[2] > 200
    assert middle(draw(journal, "--beaming", "no", body="eye0.4"))[0] > 100
    beamed_only = middle(draw(journal, "--doppler", "off", "--beaming", "yes", body="eye3"))
    assert list(beamed_only) == [0, 255, 0]
    sizes = [numpy.ptp(lit(draw(journal, "--doppler", "off", *flags, body="eye3"))[0]) + 1
             for flags in ([], ["--comfort", "yes"], ["--aberration", "no"])]
    assert sizes[0] < sizes[1] < sizes[2] == approx(WIDTH * math.tan(math.asin(0.2)), abs=2)


def test_beacon_blinks_on_its_seen_clock():
    journal = offline("[world]\nduration = 2\n[body eye]\nvelocity = 0.8 0 0\n[body b]\nposition = 20 0 0\nsize = 9\nblink = 1\n")
    video = run("lightcone", "--replay", journal, "--frames", "-", "--fps", 59, "--seconds", 1, "--size", "9x9", "--fov", 5,
                "--plain", "--doppler", "off", text=False).stdout
    flashes = [frame[3 * 40] > 128 for frame in video.split(b"P6\n9 9\n255\n")[1:]]
    assert len(flashes) == 59 and sum(a and not b for a, b in zip(flashes, flashes[1:])) == 3


def test_old_match_has_no_jitter():
    text = "[world]\ntick_rate = 0.01\nduration = {0}\n[body eye]\nvelocity = 0.5 0 0\n[body b]\nposition = 3 1 0\nvelocity = 0.5 0 0\nshape = ship\n"
    young = draw(offline(text.format(1), "young"))
    old = draw(offline(text.format(4e7), "old"), tau=3.4e7)
    assert young.max() > 0 and (young != old).any(axis=2).sum() < 3


def test_view_is_readable_in_every_direction_up_to_gamma_66():
    cases = [(u, facing) for u in (0, 1.33, 20, 66) for facing in ("1 0 0", "0 1 0", "-1 0 0")]
    journal = offline(WORLD + "".join(f"[body eye{i}]\nshape = none\nu = {u} 0 0\nfacing = {facing}\n" for i, (u, facing) in enumerate(cases)))
    for i in range(len(cases)):
        brightest = draw(journal, "--hud", "no", "--quality", "medium", body=f"eye{i}", plain=False).max(axis=2)
        assert 6 < numpy.median(brightest) < 120 and (brightest > 250).mean() < 0.05, cases[i]


def test_sideways_shot_is_drawn_along_its_path_and_a_grazing_one_makes_no_flash():
    Image.new("RGB", (8, 4)).save("black.png")
    journal = offline("[world]\nduration = 9\n[body eye]\nposition = 0 0 4\nfacing = 0 0 -1\nshape = none\n"
                      "[body near]\nposition = 2 2.02 0\nfacing = -1 -1 0\nshape = none\n"
                      "[swarm gun]\ncount = 1\nbrain = turret\nspread = 0\nreload = 99\nshot_speed = 0.8\nshot_range = 9\nsize = 0\n"
                      "[body prey]\nposition = 4 4 0\nradius = 0.1\nteam = x\nshape = none\n")
    flags = ["--hud", "no", "--grid", "no", "--sky", "black.png"]
    rows, columns = numpy.nonzero(draw(journal, *flags, tau=5.2, plain=False).max(axis=2) > 60)
    assert abs(numpy.corrcoef(rows, columns)[0, 1]) > 0.8
    for tau in (3.45, 3.53, 3.58):
        assert draw(journal, *flags, body="near", tau=tau, plain=False).mean() < 4


def test_free_camera_sees_as_a_body_there_would_and_frames_are_numbered():
    journal = offline(WORLD + "[body eye]\nposition = 1 2 3\nvelocity = 0 0.5 0\nfacing = 1 1 0\nshape = none\n[body b]\nposition = 5 4 3\nshape = cube\n")
    free = draw(journal, "--at", "1,2,3", "--velocity", "0,0.5,0", "--facing", "1,1,0", body="b")
    assert free.max() > 0 and (free == draw(journal)).all()
    run("lightcone", "--replay", journal, "--frames", "film", "--fps", 4, "--size", "32x32")
    assert sorted(path.name for path in Path("film").iterdir()) == [f"00000{n}.png" for n in (1, 2, 3, 4)]


def test_world_is_drawn_where_multisampling_is_refused(monkeypatch):
    journal = offline(WORLD + "[body eye]\n[body b]\nposition = 10 0 0\nsize = 4\n")
    monkeypatch.setenv("GALLIUM_DRIVER", "softpipe")
    x, _ = lit(draw(journal, "--quality", "high"))
    assert numpy.ptp(x) + 1 == approx(WIDTH * math.tan(math.asin(0.2)), abs=2)


def test_label_shows_an_emoji_in_its_colour_beside_letters_in_the_ink():
    Image.new("RGB", (8, 4)).save("black.png")
    journal = offline(WORLD + "[body eye]\n[body 一一🔴]\nposition = 10 0 0\ncolour = #000000\n")
    run("lightcone", "--replay", journal, "--body", "eye", "--screenshot", "view.png", "--sky", "black.png", "--grid", "no",
        "--size", "960x640", "--quality", "lowest")
    picture = numpy.asarray(Image.open("view.png"), dtype=float)[320:380, 420:540]
    rows, red = numpy.nonzero((picture[..., 0] > 200) & (picture[..., 2] < 100))
    assert numpy.ptp(rows) == approx(numpy.ptp(red), abs=2) and len(red) > 80
    strokes = picture[rows.min() : rows.max(), red.min() - 27 : red.min() - 2]
    assert 1 <= ((strokes[..., 2] > strokes[..., 0] + 10).sum(axis=1) > 18).sum() <= 2


def test_missing_gl_a_missing_display_and_a_broken_picture_are_named(monkeypatch):
    Path("sky.png").write_bytes(b"\x89PNG\r\n\x1a\n broken")
    assert run("lightcone", "--screenshot", "x.png", "--sky", "sky.png", status=2).stderr.startswith("sky.png: ")
    assert "no display" in run("lightcone", status=1).stderr
    monkeypatch.setenv("MESA_GL_VERSION_OVERRIDE", "3.1")
    assert "OpenGL 3.3" in run("lightcone", "--screenshot", "x.png", status=1).stderr


@pytest.mark.parametrize("version", ["330 core", "300 es\nprecision highp float;\nprecision highp int;"])
def test_shaders_are_valid_for_gl_33_and_for_es_30(version):
    folder = ROOT / "client/render/shaders"
    shared = [folder / "optics.glsl", folder / "lights.glsl"]
    optics = "".join(path.read_text() for path in shared)
    for shader in set(folder.iterdir()) - set(shared):
        for names in ("", "PLAIN FLAT PAPER", "FLAT", "FLAT SCENERY DIAL HULL OUTLINE", "HULL", "HULL OUTLINE", "HULL PLAIN"):
            variant = "".join(f"#define {name}\n" for name in names.split())
            for name, stage in [("s.vert", "#define VERTEX\n#define LINK out\n"), ("s.frag", "#define LINK in\n")]:
                Path(name).write_text(f"#version {version}\n{stage}{variant}{optics}{shader.read_text()}")
            done = subprocess.run(["glslangValidator", "-l", "s.vert", "s.frag"], capture_output=True, text=True)
            assert done.returncode == 0, shader.name + done.stdout
