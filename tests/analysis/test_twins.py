"""Like pumps stand for one another only where that changes nothing."""

import random
from itertools import combinations

import pytest

from tests.pumped import Study, ladder, random_station
from tests.stations import by_id
from validator.analysis.operating_cases import Setting, case_of
from validator.analysis.running_states import duties, solved
from validator.hydraulics.network import Network


def test_every_pump_works_as_in_its_own_network():
    stood_in = 0
    for seed in range(40):
        rng = random.Random(seed)
        station = random_station(rng)
        station["pump_groups"][0]["station_loss"] = {"head": "3 m", "at_flow": "600 m3/h"}
        study = Study(station)
        pumps, lines = study.facts.station.pumps, study.facts.station.lines
        for _ in range(6):
            running = frozenset(rng.sample(pumps, rng.randint(1, len(pumps))))
            closed = frozenset(rng.sample(lines, rng.randint(0, 1)))
            state = case_of(Setting(study("G1"), running, closed), study.facts).state
            found, own = duties(state, study.facts), solved(state, study.facts)
            stood_in += found.model is not own
            for pump, duty in found.of.items():
                assert duty.flow == pytest.approx(own.flows[pump], abs=1e-6), seed
                if duty.flow:
                    assert found.model.heads[duty.inlet] == pytest.approx(own.heads[pump.id, "in"], abs=1e-4)
    assert stood_in > 30


def test_all_pairs_of_like_pumps_take_one_network(monkeypatch):
    solves = []
    solve = Network.solve
    monkeypatch.setattr(Network, "solve", lambda *args: solves.append(args) or solve(*args))
    study = Study(ladder(2, 4))
    for pair in combinations(study.facts.station.pumps, 2):
        case = case_of(Setting(study("G1"), frozenset(pair)), study.facts)
        assert study.facts.get(case, "flow") * 3600 == pytest.approx(640, abs=1)
    assert len(solves) == 1


def test_a_trimmed_pump_has_no_twin():
    station = ladder()
    station["pump_types"][0]["impeller_diameter"] = "200 mm"
    by_id(station, "P4")["trimmed_diameter"] = "190 mm"
    study = Study(station)
    assert study("P4.point.flow") < 0.95 * study("P3.point.flow")
