"""The examples of ТКП 45-4.01-200-2010, annex В."""

from pytest import approx

from validator.hydraulics import ejector
from validator.hydraulics.priming import air_main_bore, vacuum_pump_flow
from validator.hydraulics.tanks import cylinder_volume


def test_the_printed_vacuum_pump_is_right_for_five_minutes_not_three():
    air = cylinder_volume(0.4, 10) + 0.6
    assert vacuum_pump_flow(air, 180, lift=5.2, atmosphere=10, margin=1.1) * 60 == approx(1.42, abs=5e-3)
    assert vacuum_pump_flow(air, 300, lift=5.2, atmosphere=10, margin=1.1) * 60 == approx(0.85, abs=5e-3)


def test_air_main():
    assert air_main_bore(0.85 / 60, 45) == approx(0.0415, abs=5e-5)


def test_ejector_flows():
    air_flow = (cylinder_volume(0.25, 10) + 0.4) / 180
    assert air_flow == approx(0.00495, abs=5e-6)
    assert ejector.area_ratio(445e3, 45e3) == approx(9.89, abs=5e-3)
    assert ejector.injection_ratio(445e3, 45e3) == approx(1.67, abs=5e-3)
    assert air_flow / ejector.injection_ratio(445e3, 45e3) == approx(0.00296, abs=5e-6)


def test_ejector_sizes():
    assert ejector.nozzle_bore(0.00296, 445e3, 1000) == approx(0.0115, abs=5e-5)
    assert ejector.chamber_bore(0.0115, 9.89) == approx(0.0362, abs=5e-5)
    assert ejector.chamber_length(0.0115, 9.89, 10) == approx(1.022, abs=5e-4)
    assert ejector.chamber_mouth(0.0115, 1.67) == approx(0.0476, abs=5e-5)


def test_ejector_cones_differ_from_the_print():
    assert ejector.cone_length(47.6, 36.2, 90) == approx(5.7)
    assert ejector.cone_length(50, 36.2, 10) == approx(78.9, abs=0.05)
    assert ejector.cone_length(50, 36.2, 9) == approx(87.6, abs=0.1)


def test_the_two_laws_of_the_chamber_mouth_meet():
    assert ejector.chamber_mouth(1, 0.5) == approx(ejector.chamber_mouth(1, 0.5001), rel=0.01)


def test_a_weak_jet_draws_no_air():
    assert ejector.injection_ratio(drive=60e3, rise=45e3) == 0
