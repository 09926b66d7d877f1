import pytest
from pytest import approx

from validator.hydraulics import tanks

HOURLY = 1 / 3600
DAY_DEMAND = 1250 * HOURLY  # 30,000 m³ in the guide's worked design


def test_regulating_volume_of_the_guide_needs_unrounded_factors():
    assert tanks.regulating_volume(DAY_DEMAND, 1815 * HOURLY, 1633.5 * HOURLY) == approx(462, abs=0.5)
    assert tanks.regulating_volume(DAY_DEMAND, 1.45 * DAY_DEMAND, 1.31 * DAY_DEMAND) == approx(433, abs=0.5)


@pytest.mark.parametrize(
    ("peak", "supply"), [(1.2, 1), (1.45, 1.3), (2.5, 1.1), (1.7, 0.9), (1, 0.9), (1.3, 2)]
)
def test_regulating_volume_is_the_day_s_demand_above_the_supply(peak, supply):
    seconds = [(step + 0.5) / 8640 for step in range(8640)]
    shortfall = sum(max(0, peak * t ** (peak - 1) - supply) * 10 for t in seconds)
    assert tanks.regulating_volume(1, peak, supply) == approx(shortfall, rel=1e-5)


def test_fire_flow_and_tower_of_the_guide():
    flow = tanks.fire_flow(3, 0.040, 2 * 0.0025)
    assert flow == approx(0.125)
    assert flow + 1633.5 * HOURLY == approx(0.57875)
    assert tanks.reserve_volume(flow, 600) == approx(75)
    assert tanks.total_volume(462, 75) == approx(537)
    assert tanks.cylinder_volume(10, 7) == approx(550, abs=0.5)


def test_building_tank_of_the_lecture():
    fire = tanks.reserve_volume(2 * 0.0025, 600)
    assert fire == approx(3)
    assert tanks.total_volume(2, fire, margin=1.25) == approx(5.5)


def test_no_draw_cycles_a_pump_faster_than_allowed():
    pump = 24 * HOURLY
    volume = tanks.cycling_volume(pump, 4 * HOURLY)
    draws = [pump * step / 100 for step in range(1, 100)]
    assert min(volume / draw + volume / (pump - draw) for draw in draws) == approx(15 * 60)
