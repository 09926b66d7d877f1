from pytest import approx

from validator.hydraulics.power import motor_power, shaft_power


def test_shaft_power_agrees_with_the_maker_s_curve_in_the_guide():
    # 838 m³/h at 61.7 m and 88 % reads 160 kW on the curve of the worked design.
    assert shaft_power(838 / 3600, 9810 * 61.7, 0.88) == approx(160e3, rel=1e-3)


def test_motor_power_adds_the_margin_and_the_loss_in_the_transmission():
    assert motor_power(160e3, 1.15) == approx(184e3)
    assert motor_power(160e3, 1.15, transmission_efficiency=0.92) == approx(200e3)
