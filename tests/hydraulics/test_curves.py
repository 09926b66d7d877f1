import pytest

from validator.hydraulics.curves import (
    Curve,
    Parabola,
    added_in_parallel,
    added_in_series,
    in_parallel,
    in_series,
)
from validator.hydraulics.similarity import (
    CUBIC_TRIM,
    LINEAR_TRIM,
    SPEED_CHANGE,
    ratio_for_duty,
    specific_speed,
    trimmed_efficiency,
)

FLOWS = tuple(range(0, 1000, 100))


def numbers(text):
    return tuple(map(float, text.split()))


def test_a_curve_has_no_value_past_its_ends():
    curve = Curve((10, 20, 40), (50, 48, 40))
    assert [curve.at(q) for q in (9.9, 10, 15, 30, 40, 40.1)] == [None, 50, 49, 44, 40, None]
    assert [curve.side(q) for q in (9.9, 10, 40.1)] == ["before", "on", "beyond"]


def test_unlike_curves_add_where_both_are_known():
    large, small = Curve((0, 10, 20), (60, 50, 30)), Curve((0, 10), (50, 40))
    assert added_in_parallel([large, small]) == Curve((10, 25), (50, 40))
    assert added_in_parallel([small] * 3) == Curve((0, 30), (50, 40))
    assert added_in_series([large, small]) == Curve((0, 10), (110, 90))
    assert added_in_parallel([small, Curve((0, 10), (20, 10))]) is None


def test_a_humped_curve_is_stable_from_its_peak():
    assert Curve((0, 1, 2, 3), (50, 52, 52, 45)).falling_part() == Curve((1, 2, 3), (52, 52, 45))


def test_tkp_a1_speed_change():
    ratio = 980 / 1450
    pressure = Curve(FLOWS, numbers("0.645 0.640 0.635 0.630 0.620 0.600 0.570 0.540 0.495 0.420"))
    power = Curve(FLOWS[1:], numbers("64.5 75.2 84.4 95.1 107.5 121.0 135.4 147.7 153.6"))
    slow = pressure.scaled(ratio**SPEED_CHANGE.flow, ratio**SPEED_CHANGE.head)
    assert slow.flows == pytest.approx(
        numbers("0 67.6 135.2 202.8 270.3 337.9 405.5 473.1 540.7 608.3"), abs=0.06
    )
    assert slow.values == pytest.approx(
        numbers(".295 .292 .290 .288 .283 .274 .260 .247 .226 .192"), abs=6e-4
    )
    expected = numbers("19.9 23.2 26.0 29.4 33.2 37.4 41.8 45.6 47.4")
    assert power.scaled(ratio, ratio**SPEED_CHANGE.power).values == pytest.approx(expected, abs=0.06)


def test_tkp_a2_trimming_by_each_law():
    pump = Parabola.through((450, 0.95), (750, 0.86))
    ratio = ratio_for_duty(pump.head, 650, 0.78, CUBIC_TRIM)
    assert 525 * ratio == pytest.approx(500.2, abs=0.05)
    assert 650 / ratio**3 == pytest.approx(751.7, abs=0.05)
    assert 525 * ratio_for_duty(pump.head, 650, 0.78, LINEAR_TRIM) == pytest.approx(493.9, abs=0.05)
    assert ratio_for_duty(pump.head, 650, 5.0, LINEAR_TRIM) is None


def test_tkp_table_a4():
    ratio = 500.2 / 525
    power = Curve(FLOWS[1:], numbers("113.4 125.9 146.9 161.5 181.2 199.4 219.2 243.7 259.7"))
    trimmed = power.scaled(ratio**CUBIC_TRIM.flow, ratio**CUBIC_TRIM.power)
    assert trimmed.flows == pytest.approx(
        numbers("86.5 173.0 259.5 345.9 432.4 518.9 605.4 691.9 778.4"), abs=0.06
    )
    assert trimmed.values == pytest.approx(
        numbers("89.0 98.8 115.3 126.8 142.2 156.5 172.1 191.3 203.9"), abs=0.07
    )
    assert [trimmed_efficiency(e, ratio) for e in (0, 0.24, 0.78)] == pytest.approx(
        [0, 0.231, 0.777], abs=5e-4
    )


def test_guide_specific_speed():
    assert specific_speed(1480 / 60, 0.2236 / 2, 68) == pytest.approx(76.28, abs=0.01)


def test_pumps_together():
    pump, other = Parabola(60, 1000), Parabola(50, 4000)
    assert in_parallel([pump] * 3, (55, 30)) == pytest.approx((60, 1000 / 9))
    assert in_parallel([pump, other], (50, 20)).head(0.2 + 0.0075**0.5) == pytest.approx(20)
    assert in_series([pump, pump]) == (120, 2000)
    assert in_series([pump, other]).head(0.1) == pytest.approx(50 + 10)
