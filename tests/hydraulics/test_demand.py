"""The worked design of the second-lift guide (Ishim), sections 4 and 5."""

from pytest import approx

from validator.hydraulics.demand import extreme_demand, interpolate, mean_demand

RESIDENTS = (50e3, 100e3, 300e3, 1000e3)
BETA_MAX = (1.15, 1.1, 1.05, 1)
BETA_MIN = (0.6, 0.7, 0.85, 1)


def test_population_factors_are_read_between_the_rows():
    assert interpolate(139e3, RESIDENTS, BETA_MAX) == approx(1.09, abs=5e-4)
    assert interpolate(139e3, RESIDENTS, BETA_MIN) == approx(0.729, abs=5e-4)


def test_a_table_holds_its_rows_and_its_ends():
    assert [interpolate(x, RESIDENTS, BETA_MAX) for x in (1, 50e3, 100e3, 1e6, 5e6)] == [
        1.15,
        1.15,
        1.1,
        1,
        1,
    ]


def test_peak_day_and_hour():
    assert mean_demand(0.180 / 86400, 139_000) * 86400 == approx(25_020)
    peak_day = extreme_demand(25_000 / 86400, 1.2)
    assert peak_day * 86400 == approx(30_000)
    assert extreme_demand(peak_day, 1.43) * 3600 == approx(1787.5)
