"""The example of ТКП 45-4.01-200-2010, Г.2.2."""

from pytest import approx

from validator.hydraulics.surge import column_separates, pressure_jump, reverse_velocity

MAIN = {"wave_speed": 1000, "density": 1000, "working": 0.78e6, "static": 0.392e6, "atmosphere": 0.1e6}


def test_the_column_separates_in_the_example():
    jump = pressure_jump(1.5, wave_speed=1000, density=1000)
    assert jump == approx(1.5e6)
    assert column_separates(jump, 0.78e6)


def test_reverse_velocity():
    assert reverse_velocity(1.5, **MAIN) == approx(0.663, abs=1e-3)


def test_a_column_that_holds_together_does_not_strike_back():
    assert reverse_velocity(0.7, **MAIN) == 0
    assert reverse_velocity(0, **MAIN) == 0
