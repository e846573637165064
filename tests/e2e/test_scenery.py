"""A place's pixels against closed forms."""

import math
from pathlib import Path

import numpy
import pytest
from PIL import Image
from pytest import approx

from programs import offline, query
from views import HEIGHT, WIDTH, WORLD, draw

EYE = "[body eye]\nshape = none\n"
IN_PLAY = ["--hud", "no", "--grid", "no", "--quality", "medium"]
LEFT, UP = numpy.meshgrid(WIDTH / 2 - numpy.arange(WIDTH) - 0.5, HEIGHT / 2 - numpy.arange(HEIGHT) - 0.5)
AHEAD = numpy.full_like(LEFT, WIDTH / 2)


def rays(v, sight=(AHEAD, LEFT, UP), measured=False):
    """The way of each pixel in the reference frame, for an eye that moves along x."""
    x, y, z = sight
    delay = 0 if measured else v * numpy.sqrt(x**2 + y**2 + z**2)
    return numpy.stack([(x - delay) / math.sqrt(1 - v * v), y, z], axis=-1)


def meets_box(ways, low, high):
    ends = numpy.array([low, high])[:, None, None] / ways
    return ends.min(axis=0).max(axis=-1).clip(0) < ends.max(axis=0).min(axis=-1)


def grown(mask):
    padded = numpy.pad(mask, 1, mode="edge")
    return numpy.any([padded[row : row + HEIGHT, column : column + WIDTH] for row in range(3) for column in range(3)], axis=0)


def assert_matches_to_a_pixel(picture, exact):
    covered = picture.max(axis=2) > 150
    assert 3000 < exact.sum() < 0.9 * exact.size
    assert not (covered & ~grown(exact)).any() and not (exact & ~covered & ~grown(~exact)).any()


def write_cube():
    corners = "".join(f"v {i & 1} {i >> 1 & 1} {i >> 2}\n" for i in range(8))
    Path("cube.obj").write_text(corners + "f 1 2 4 3\nf 5 6 8 7\nf 1 2 6 5\nf 3 4 8 7\nf 1 3 7 5\nf 2 4 8 6\n")


@pytest.mark.parametrize("wall", ["[solid wall]\n", "[solid wall]\nmesh = cube.obj\n", "[body wall]\nmesh = cube.obj\n"])
def test_long_edge_follows_its_curve_to_a_pixel(wall):
    write_cube()
    journal = offline(f"{WORLD}{EYE}velocity = 0.9 0 0\n[body aside]\nshape = none\nvelocity = 0.9 0 0\nfacing = 0 1 0\n"
                      f"{wall}size = 20\nposition = 0 10.3 -10.2\ncolour = white\n")
    box = (-10, 0.3, -20.2), (10, 20.3, -0.2)
    assert_matches_to_a_pixel(draw(journal, "--doppler", "off"), meets_box(rays(0.9), *box))
    assert_matches_to_a_pixel(draw(journal, "--doppler", "off", body="aside"), meets_box(rays(0.9, (-LEFT, AHEAD, UP)), *box))
    assert_matches_to_a_pixel(draw(journal, "--measured"), meets_box(rays(0.9, measured=True), *box))


def test_wall_from_above_follows_its_curve_to_a_pixel():
    journal = offline(f"[world]\ndimensions = 2\nduration = 1\n{EYE}velocity = 0.9 0\n[solid wall]\nsize = 12 1\nposition = 0 1.5\ncolour = white\n")
    x, y, _ = numpy.moveaxis(rays(0.9, (-LEFT, UP, 0 * UP)), -1, 0) * 16 / WIDTH
    assert_matches_to_a_pixel(draw(journal, "--doppler", "off"), (abs(x) < 6) & (abs(y - 1.5) < 0.5))


def test_pieces_of_a_closed_mesh_leave_no_crack_at_gamma_20():
    write_cube()
    journal = offline(f"{WORLD}{EYE}u = 17 9 5\nfacing = 1 0.2 0\n[solid cell]\nmesh = cube.obj\nsize = 3\nposition = 0.4 -1 1.2\ncolour = white\n")
    assert draw(journal, "--doppler", "off", "--quality", "medium").min() > 150


def test_echo_lies_on_its_ellipsoid():
    journal = offline("[world]\nduration = 9\n" + EYE + "[solid wall]\nposition = 1.5 0 0\nsize = 1 30 30\nfinish = plain\ncolour = #606060\n"
                      "[swarm gun]\ncount = 1\ncentre = -2 1 0\nbrain = turret\nspread = 0\nreload = 99\nshot_speed = 0.9\nsize = 0\n"
                      "[body prey]\nposition = -0.5 1 0\nradius = 0.05\nsize = 0.02\nhealth = 1\nteam = x\n")
    flashes = query(journal, "SELECT t, x, y, z FROM event WHERE kind IN ('hit', 'death')")
    now, v = flashes[-1][0] + 3.3, 0.5
    flags = [*IN_PLAY, "--doppler", "off", "--at", "0,0,0", "--velocity", f"{v},0,0", "--facing", "1,0,0"]
    gain = (draw(journal, *flags, time=now, plain=False) - draw(journal, *flags, time=0, plain=False)).max(axis=2)
    ways = rays(v)
    points = ways / ways[..., :1]
    late = numpy.array([now - t - numpy.linalg.norm(points, axis=-1) - numpy.linalg.norm(points - place, axis=-1) for t, *place in flashes])
    unreached = (late < 0).all(axis=0) & (ways[..., 0] > 0.2 * WIDTH / 2)
    front = (late[-1] > 0.02) & (late[-1] < 0.2) & (ways[..., 0] > 0)
    assert len(flashes) == 2 and front.sum() > 2000 and gain[front].min() > 15
    assert unreached.sum() > 2000 and abs(gain[unreached & ~grown(~unreached)]).max() <= 1


def test_astern_is_dim_red_and_legible_and_ahead_is_not_washed_out():
    eyes = "".join(f"[body {name}]\nshape = none\nvelocity = {v} 0 0\n" for name, v in [("astern", -0.9), ("still", 0), ("ahead", 0.9)])
    journal = offline(WORLD + eyes + "[solid wall]\nposition = 3 0 0\nsize = 1 400 400\nfinish = tiles\ndetail = 0.4\ncolour = #909090\n")
    astern, still, ahead = (draw(journal, *IN_PLAY, body=name, plain=False)[120:240, 160:320] for name in ("astern", "still", "ahead"))
    luminance = [0.2126, 0.7152, 0.0722]
    assert (astern @ luminance).mean() < (still @ luminance).mean() < (ahead @ luminance).mean()
    red, green, blue = astern.mean(axis=(0, 1))
    assert red > 80 and red > 1.8 * green > 1.8 * blue
    assert ahead.max() < 245
    for picture in (astern, ahead):
        assert numpy.ptp(numpy.percentile(picture.max(axis=2), [20, 80])) > 12


def test_clock_shows_the_time_at_which_its_light_left():
    journal = offline("[world]\nduration = 40\ntick_rate = 1\n" + EYE + "[solid clock]\nposition = 22.5 0 0\nsize = 1 40 40\nfinish = clock\n")
    for flags, seconds in [([], 33 - 22.5), (["--measured"], 33)]:
        picture = draw(journal, *IN_PLAY, *flags, tau=33, plain=False).max(axis=2)
        in_radii = numpy.hypot(LEFT, UP) / (WIDTH / 2 * 20 / 22)
        hand = (picture < 100) & (in_radii > 0.64) & (in_radii < 0.68) & (UP * math.cos(seconds * math.pi / 30) > 0)
        assert math.degrees(math.atan2(-LEFT[hand].mean(), UP[hand].mean())) % 360 == approx(6 * seconds, abs=1)


def test_friend_and_foe_keep_their_colours_at_any_doppler_factor():
    ships = "".join(f"[body {team}]\nshape = ship\nteam = {team}\nradius = 0.1\nsize = 0.5\nposition = 2.5 {y} 0\nfacing = 0 0 1\ncolour = #808080\n"
                    for team, y in [("ours", 0.35), ("theirs", -0.35)])
    eyes = "".join(f"[body eye{u}]\nshape = none\nteam = ours\nu = {u} 0 0\n" for u in (-1.9, 1.9))
    journal = offline(WORLD + eyes + ships + "[solid wall]\nposition = 5 0 0\nsize = 1 400 400\nfinish = plain\n")
    for u, fov in [(-1.9, 120), (1.9, 12)]:
        red, green, blue = numpy.moveaxis(draw(journal, *IN_PLAY, body=f"eye{u}", plain=False, fov=fov), -1, 0)
        azure = (blue > 225) & (green > 170) & (red < 90)
        orange = (red > 225) & (green > 110) & (green < 170) & (blue < 80)
        assert azure[LEFT > 0].sum() > 100 and orange[LEFT < 0].sum() > 100
        assert not azure[LEFT < 0].any() and not orange[LEFT > 0].any()


def test_sun_casts_a_shadow_and_a_solid_hides_the_stars():
    journal = offline("[world]\nduration = 1\nsun = -1 1 0\nambient = #000000\n" + EYE +
                      "[solid wall]\nposition = 4.5 0 0\nsize = 1 12 12\nfinish = plain\n[solid post]\nposition = 2 1 0\nsize = 0.02 1 12\ncolour = #000000\n")
    picture = draw(journal, *IN_PLAY, plain=False).max(axis=2)
    row, y = picture[HEIGHT // 2], 4 * LEFT[0] / AHEAD[0]
    shaded = y[(row < 0.6 * row.max()) & (y < 0.9)]
    assert (shaded.min(), shaded.max()) == approx((-1.5, -0.5), abs=0.08)
    assert picture[:, (y > 1.1) & (y < 2.9)].max() < 5


def test_edge_of_the_arena_shows_only_from_near_it():
    """Each turret turns outwards, to a target that is not drawn."""
    Image.new("RGB", (8, 4)).save("black.png")
    world = ("[world]\nduration = 9\nradius = 12\n[body target]\nshape = none\nteam = x\nradius = 0.1\nposition = 11.9 0 0\n"
             "[swarm eye]\ncount = 1\nbrain = turret\nspread = 0\nsensor = 20\nshot_range = 0\nsize = 0\n")
    far, near = (draw(offline(world + f"centre = {x} 0 0", f"at-{x}"), *IN_PLAY, "--sky", "black.png", "--tau", 8, body="eye.1", plain=False)
                 for x in (0, 10))
    assert far.max() == 0 and (near[..., 0] > near[..., 2] + 60).mean() > 0.01


def test_sun_is_where_aberration_puts_it():
    """From 0.6c, what is at a right angle is seen at arccos 0.6 from the way ahead."""
    journal = offline("[world]\nduration = 1\nsun = 0 1 0\n" + EYE + "velocity = 0.6 0 0\nfacing = 1 1 0\n[solid far]\nposition = 0 -9 0\n")
    picture = draw(journal, *IN_PLAY, plain=False).min(axis=2)
    disc = ~grown(picture < 200) & (abs(LEFT) < WIDTH / 4)  # the Milky Way is as bright, at the right
    assert disc.sum() > 50
    assert (LEFT[disc].mean(), UP[disc].mean()) == approx((WIDTH / 2 * math.tan(math.acos(0.6) - math.pi / 4), 0), abs=1)
