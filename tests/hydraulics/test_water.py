import pytest
from iapws import IAPWS97

from validator.hydraulics import water


@pytest.mark.parametrize("temperature", [0.01, 4, 10, 20, 35, 50, 70, 95])
def test_properties_agree_with_iapws(temperature):
    liquid = IAPWS97(T=temperature + 273.15, P=0.101325)
    saturated = IAPWS97(T=temperature + 273.15, x=0)
    assert water.density(temperature) == pytest.approx(liquid.rho, rel=1e-4)
    assert water.kinematic_viscosity(temperature) == pytest.approx(liquid.nu, rel=0.01)
    assert water.vapour_pressure(temperature) == pytest.approx(saturated.P * 1e6, rel=1e-6)


# ТКП 45-4.01-200-2010, table 5.1: Pa at 0, 1, … 45 °C.
PRINTED = """610.7 656.4 705.9 757.4 812.9 871.8 934.9 1001.2 1072.0 1147.3 1227.1 1311.7 1401.5 1496.6 1597.4
1704.0 1816.9 1936.3 2062.3 2159.7 2336.9 2485.0 2641.9 2807.6 2982.2 3166.6 3359.7 3563.7 3778.5 4004.0
4241.3 4491.4 4557.1 5018.8 5318.1 5622.1 5939.9 6274.3 6624.4 6991.2 7374.6 7776.7 8198.3 8638.7 9099.6
9582.1"""


def test_table_5_1_holds_but_for_two_misprints():
    table = {**dict(enumerate(map(float, PRINTED.split()))), 50: 12334.8}
    off = [t for t, printed in table.items() if abs(water.vapour_pressure(t) / printed - 1) > 0.004]
    assert off == [19, 32]
    assert water.vapour_pressure(19) == pytest.approx(2198, abs=0.5)
    assert water.vapour_pressure(32) == pytest.approx(4759, abs=0.5)


@pytest.mark.parametrize(("altitude", "pressure"), [(0, 101325), (500, 95461), (1000, 89875), (3000, 70109)])
def test_standard_atmosphere(altitude, pressure):
    assert water.atmospheric_pressure(altitude) == pytest.approx(pressure, abs=2)
