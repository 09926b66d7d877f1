"""A waiver approves one value, and no other demand of the same rule."""

import pytest

import validator
from tests.stations import of_rule, write_pack

RULE = """
- id: acme/1/sump
  clause: "1"
  level: mandatory
  title: Sump
  remedy: Enlarge it.
  check: {check}
  examples: [{{expect: no_data}}]
"""
BOTH = "hall.sump.depth >= 0.7 m and hall.sump.width >= 1 m"


def finding(folder, check, **sump):
    pack = write_pack(folder, RULE.format(check=check))
    waiver = {
        "rule": "acme/1/sump",
        "subject": "station",
        "value": "0.5 m",
        "reason": "Rock",
        "approved_by": "Chief",
    }
    station = {"format": 1, "hall": {"sump": {"depth": "0.5 m", **sump}}}
    report = validator.check(station, "acme", rules=[pack], waivers={"format": 1, "waivers": [waiver]})
    return of_rule(report, "acme/1/sump")["station"]


@pytest.mark.parametrize(
    ("check", "sump", "status"),
    [
        (BOTH, {"width": "1 m"}, "waived"),
        (BOTH, {"width": "0.9 m"}, "fail"),
        (BOTH, {}, "fail"),
        ("0.7 m <= hall.sump.depth <= 2 m", {}, "waived"),
        ("0.1 m < hall.sump.depth <= 0.4 m", {}, "waived"),
        ("not hall.sump.depth < 0.7 m", {}, "waived"),
    ],
)
def test_the_rest_of_the_rule_must_be_met(tmp_path, check, sump, status):
    assert finding(tmp_path, check, **sump).status == status
