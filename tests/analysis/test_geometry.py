"""Plan geometry against hand figures and against sampling, which shares no code with it."""

import math
import random

import numpy as np
import pytest

from validator.analysis.geometry import RoundWall, StraightWalls, edges, gap, gap_ahead, rectangle

L_SHAPE = StraightWalls(((0, 0), (10, 0), (10, 4), (4, 4), (4, 9), (0, 9)))


def random_box(chance, reach=6):
    corner = (chance.uniform(-1, reach), chance.uniform(-1, reach))
    return (*corner, chance.uniform(0.4, 3), chance.uniform(0.4, 3), chance.uniform(0, 180))


def rim(corners, steps=400):
    """Points along a polygon's edges, as complex numbers."""
    points = [complex(*corner) for corner in corners]
    return np.concatenate(
        [np.linspace(a, b, steps) for a, b in zip(points, np.roll(points, -1), strict=True)]
    )


def in_own_axes(points, box):
    return (points - complex(*box[:2])) * np.exp(-1j * math.radians(box[4]))


def distance_to_box(points, box):
    local = in_own_axes(points, box)
    return np.hypot(local.real - local.real.clip(0, box[2]), local.imag - local.imag.clip(0, box[3]))


@pytest.mark.parametrize(
    ("other", "width", "start", "end"),
    [
        ((3, 0.5, 1, 2), 1, (2, 0.75), (3, 0.75)),
        ((5, 5, 1, 1), 5, (2, 1), (5, 5)),
        ((1, 1.5, 1, 1, 45), 0.5, (1, 1), (1, 1.5)),
        ((2, 0, 1, 1), 0, (2, 0.5), (2, 0.5)),
    ],
)
def test_gap_by_hand(other, width, start, end):
    found = gap(rectangle(0, 0, 2, 1), rectangle(*other))
    assert (found.width, *found.start, *found.end) == pytest.approx((width, *start, *end))
    assert not found.overlap


@pytest.mark.parametrize("other", [(1, 0.5, 2, 2), (0.5, 0.2, 0.3, 0.3), (0.8, -1, 0.2, 3), (0, 0, 2, 1)])
def test_shapes_that_cut_hold_cross_or_cover_each_other_overlap(other):
    found = gap(rectangle(0, 0, 2, 1), rectangle(*other))
    assert (found.width, found.overlap) == (0, True)


def test_gap_agrees_with_sampling():
    chance = random.Random(1)
    for _ in range(300):
        a, b = random_box(chance), random_box(chance)
        sampled = min(distance_to_box(rim(rectangle(*p)), q).min() for p, q in ((a, b), (b, a)))
        found = gap(rectangle(*a), rectangle(*b))
        assert found.width == pytest.approx(sampled, abs=1e-6)
        assert math.dist(found.start, found.end) == pytest.approx(found.width)


def test_gap_to_the_walls_of_an_l_shaped_room_agrees_with_sampling():
    chance, inside = random.Random(2), 0
    for _ in range(400):
        box = random_box(chance, reach=9)
        points = rim(rectangle(*box))
        x, y = points.real, points.imag
        within = ((x > 0) & (y > 0) & (((x < 10) & (y < 4)) | ((x < 4) & (y < 9)))).all()
        found = L_SHAPE.gap_from(rectangle(*box))
        assert found.overlap == (not within)
        if within:
            inside += 1
            sampled = distance_to_box(rim(L_SHAPE.corners, 4000), box).min()
            assert found.width == pytest.approx(sampled, abs=2e-3)
    assert inside > 40


def test_depth_before_a_face_agrees_with_sampling():
    chance, hit = random.Random(3), 0
    for _ in range(400):
        board, other = random_box(chance), random_box(chance)
        if gap(rectangle(*board), rectangle(*other)).overlap:
            continue
        local = in_own_axes(rim(rectangle(*other), 3000), board)
        depths = -local.imag[(local.real > 0) & (local.real < board[2]) & (local.imag < 0)]
        found = gap_ahead(edges(rectangle(*board))[0], edges(rectangle(*other)))
        assert (found is None) == (depths.size == 0)
        if found:
            hit += 1
            assert found.width == pytest.approx(depths.min(), abs=2e-3)
    assert hit > 20


def test_round_wall_by_hand():
    wall = RoundWall(6)
    assert wall.gap_from(rectangle(1, 1, 2, 3)).width == pytest.approx(1)  # the corner (3, 4)
    assert wall.gap_from(rectangle(3, 3, 2, 2)).overlap
    facing_down = edges(rectangle(0, -1, 3, 1))[0]
    assert RoundWall(5).gap_before(facing_down).width == pytest.approx(3)  # to (3, -4)


def test_area_and_length_do_not_depend_on_order_or_turn():
    assert L_SHAPE.area == StraightWalls(L_SHAPE.corners[::-1]).area == 10 * 4 + 4 * 5
    assert StraightWalls(rectangle(1, 2, 12, 6, 30)).longest_side == pytest.approx(12)


@pytest.mark.parametrize(
    "corners",
    [
        (),
        ((0, 0), (5, 0)),
        ((0, 0), (1, 1), (2, 2)),
        ((0, 0), (6, 4), (6, 0), (0, 3)),
        ((0, 0), (5, 0), (5, 0), (0, 5)),
    ],
)
def test_walls_that_enclose_no_room(corners):
    assert not StraightWalls(corners).enclose_a_room()


def test_a_corner_in_the_middle_of_a_wall_is_harmless():
    assert StraightWalls(((0, 0), (3, 0), (6, 0), (6, 4), (0, 4))).enclose_a_room()
