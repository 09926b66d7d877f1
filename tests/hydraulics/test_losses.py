import math

import pytest

from validator.hydraulics import losses
from validator.hydraulics.losses import PLASTIC, STEEL_AND_IRON, DarcyLoss


@pytest.mark.parametrize(
    ("flow", "kilopascals"),
    [(200, 23.234), (400, 86.711), (600, 187.348), (800, 323.619), (1000, 494.496), (1200, 699.209)],
)
def test_tkp_table_b1_one_main(flow, kilopascals):
    head, _ = STEEL_AND_IRON.loss(0.4, 3000)(flow / 3600)
    assert 9.81 * head == pytest.approx(kilopascals, rel=1e-3)


def test_tkp_table_b1_prints_two_mains_six_percent_low():
    head, _ = STEEL_AND_IRON.loss(0.4, 3000)(500 / 3600)
    assert 123.624 / (9.81 * head) == pytest.approx(0.933, abs=0.002)


@pytest.mark.parametrize(("litres", "per_km"), [(226.88, 6.09), (264.375, 7.99)])
def test_guide_polyethylene_main(litres, per_km):
    assert PLASTIC.loss(0.3987, 1000)(litres / 1000)[0] == pytest.approx(per_km, abs=0.01)


def test_guide_local_losses_as_a_share():
    length = losses.equivalent_length(2000, 0.1)
    assert PLASTIC.loss(0.3987, length)(0.22688)[0] == pytest.approx(13.4, abs=0.02)


def test_lecture_table_1_total_and_its_misprinted_row():
    printed = [0.74, 0.29, 0.38, 0.58, 0.85, 1.17, 0.19, 1.84, 1.04]
    lengths = [2.5, 0.5, 3.3, 3.3, 3.5, 4.6, 1.6, 10.1, 14.0]
    gradients = [0.2961, 0.584, 0.1142, 0.1771, 0.2435, 0.2545, 0.1199, 0.1666, 0.074]
    rows = [i * losses.equivalent_length(length, 0.3) for i, length in zip(gradients, lengths, strict=True)]
    assert [row / 1.3 for row in rows] == pytest.approx([*printed[:7], 1.68, 1.04], abs=0.006)
    assert sum(rows) == pytest.approx(9.2 - 1.3 * (1.84 - 1.68), abs=0.02)


def colebrook(reynolds, relative_roughness):
    root = 7.0
    for _ in range(50):
        root = -2 * math.log10(relative_roughness / 3.7 + 2.51 * root / reynolds)
    return root**-2


@pytest.mark.parametrize("reynolds", [1e4, 1e5, 1e6])
@pytest.mark.parametrize("roughness", [1e-5, 1e-4, 1e-3])
def test_friction_factor_is_near_colebrook(reynolds, roughness):
    expected = colebrook(reynolds, roughness / 0.2)
    assert losses.friction_factor(reynolds, 0.2, roughness) == pytest.approx(expected, rel=0.15)


def test_friction_factor_by_hand():
    # b = 1 + 5 / 7; lg(3.7 d / K) = 4.86923; √λ = 0.5 · (0.857143 + 0.456316) / 4.86923
    assert losses.friction_factor(1e5, 0.2, 1e-5) == pytest.approx(0.134873**2, rel=1e-4)
    assert losses.friction_factor(1e5, 0.2, 0) == losses.friction_factor(1e5, 0.2, 1e-5)
    assert losses.friction_factor(1e7, 0.2, 1e-3) == pytest.approx(0.25 / math.log10(740) ** 2)


def test_darcy_loss_is_odd_and_grows_from_rest():
    loss = DarcyLoss(0.2, 100, 1e-5, 1e-6)
    heads = [loss(1e-7 * 1.3**step)[0] for step in range(60)]
    assert heads == sorted(heads)
    assert loss(0)[0] == 0
    assert loss(-math.pi * 0.005)[0] == pytest.approx(-(0.134873**2) * 500 * 0.25 / 19.62, rel=1e-4)


def test_local_loss_by_coefficient():
    assert losses.local_loss(3, 0.2)(math.pi * 0.02)[0] == pytest.approx(3 * 2**2 / 19.62)
