"""The guide's 19 sets of input data, with the free choices of its worked design.

Those are 180 L/day, Kсут 1.2 and 0.8, α 1.3 and 0.5, pumps for 90 % of the peak hour and 5 L/s indoors.
The guide prints no answers. These were worked out without pumpcheck, the regulating volume by summing the
day's demand above the pumps' flow in small steps instead of by formula (12).
"""

import pytest
from pytest import approx

import validator
from tests.stations import of_rule

# Given: thousands of residents, storeys, ground at the tower and at the dictating point, network loss in m.
# Expected: Kч.max, Kч.min, peak hour in m³/h, fire flow in L/s, tank volume in m³, tower height in m.
VARIANTS = [
    (80, 3, 360, 355, 10, 1.456, 0.330, 1048.3, 75, 310.0, 23),
    (85, 4, 380, 365, 11, 1.450, 0.335, 1108.9, 75, 329.0, 18),
    (90, 5, 400, 377, 12, 1.443, 0.340, 1168.8, 75, 348.4, 15),
    (95, 3, 405, 389, 13, 1.437, 0.345, 1228.2, 75, 368.2, 15),
    (105, 4, 400, 395, 14, 1.428, 0.352, 1349.8, 125, 436.4, 31),
    (110, 5, 415, 410, 15, 1.427, 0.354, 1412.5, 125, 454.6, 36),
    (115, 3, 425, 415, 16, 1.425, 0.356, 1475.0, 125, 472.7, 24),
    (120, 4, 440, 430, 17, 1.424, 0.357, 1537.4, 125, 491.0, 29),
    (125, 5, 445, 440, 18, 1.422, 0.359, 1599.6, 125, 509.4, 39),
    (130, 3, 460, 445, 19, 1.420, 0.361, 1661.7, 125, 527.9, 22),
    (125, 3, 367, 360, 10, 1.422, 0.359, 1599.6, 125, 509.4, 21),
    (120, 4, 387, 372, 11, 1.424, 0.357, 1537.4, 125, 491.0, 18),
    (115, 5, 407, 384, 12, 1.425, 0.356, 1475.0, 125, 472.7, 15),
    (110, 3, 412, 389, 13, 1.427, 0.354, 1412.5, 125, 454.6, 8),
    (108, 4, 407, 402, 14, 1.427, 0.353, 1387.4, 125, 447.3, 31),
    (95, 5, 417, 417, 15, 1.437, 0.345, 1228.2, 75, 368.2, 41),
    (90, 3, 427, 422, 16, 1.443, 0.340, 1168.8, 75, 348.4, 29),
    (85, 4, 447, 437, 17, 1.450, 0.335, 1108.9, 75, 329.0, 29),
    (80, 5, 447, 447, 18, 1.456, 0.330, 1048.3, 75, 310.0, 44),
]


@pytest.mark.parametrize("variant", VARIANTS, ids=map(str, range(19)))
def test_demand_and_tower(variant):
    thousands, storeys, tower_ground, dictating, loss = variant[:5]
    max_factor, min_factor, peak_hour, fire_flow, volume, height = variant[5:]
    fires, outdoor = (2, 35) if thousands <= 100 else (3, 40)
    description = {
        "format": 1,
        "kind": "second_lift",
        "demand": {
            "population": thousands * 1000,
            "storeys": storeys,
            "per_resident": "180 L/day",
            "max_day_factor": 1.2,
            "min_day_factor": 0.8,
            "max_amenity_factor": 1.3,
            "min_amenity_factor": 0.5,
            "max_hour_factor": max_factor,
        },
        "fire": {"fires": fires, "outdoor_flow": f"{outdoor} L/s", "indoor_flow": "5 L/s", "flow": "1 L/s"},
        "pump_groups": [{"id": "G", "purpose": "domestic_fire", "design_flow": f"{0.9 * peak_hour} m3/h"}],
        "tanks": [
            {
                "id": "T",
                "kind": "tower",
                "volume": "1 m3",
                "tower": {
                    "position": "start",
                    "ground_level": tower_ground,
                    "dictating_level": dictating,
                    "network_loss": f"{loss} m",
                    "height": "1 m",
                },
            }
        ],
    }
    sized = validator.check(description, ["guide"])
    # A stated figure that is far off makes the finding report the computed one.
    description["demand"] |= {"max_hour_factor": 1, "min_hour_factor": 1}
    factors = validator.check(description, ["guide"])

    def finding(report, rule):
        [only] = of_rule(report, f"guide/{rule}").values()
        return only

    assert finding(factors, "4.2/max-hour-factor").limit.value == approx(max_factor, abs=6e-4)
    assert finding(factors, "4.2/min-hour-factor").limit.value == approx(min_factor, abs=6e-4)
    assert finding(sized, "4.5/station-flow").actual.value == approx(90, abs=0.05)
    assert finding(sized, "5/fires").limit.value == fires
    assert finding(sized, "5/outdoor-flow").limit.value == approx(outdoor)
    assert finding(sized, "9.2/fire-flow").limit.value == approx(fire_flow)
    # Rounding Kч to three decimals moves the volume by up to 0.7 %.
    assert finding(sized, "5/volume").limit.value == approx(volume, rel=0.007)
    assert finding(sized, "5/height").limit.value == approx(height)
