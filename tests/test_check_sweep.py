"""Every catalogue family under every code: sound resistances or a reason, falling with length, alike in any units."""

import numpy as np
import pytest

from designs import COLD_CODES, ROLLED_CODES, beams, checked, uniform
from steelwb.model.units import Units
from steelwb.sections import catalog

LENGTHS = np.geomspace(300, 12_000, 14).tolist()
INCH, KIP = (Units("mm", "N").size_of(unit) for unit in ("in", "kip"))


def codes_for(row):
    if row.shape in ("box", "pipe"):
        return (*ROLLED_CODES, *COLD_CODES) if row.fabrication == "cold-formed" else ROLLED_CODES
    return COLD_CODES if row.fabrication == "cold-formed" else ROLLED_CODES


def members(entry, code, method, length=1.0, force=1.0):
    """Under a little of every force, in units that measure `length` mm and `force` N."""
    stress = force / length**2
    data = beams(
        entry,
        code,
        [it / length for it in LENGTHS],
        design={"Cb": 1.0, "method": method},
        material={"E": 200_000 / stress, "G": 77_000 / stress, "fy": 345 / stress, "fu": 450 / stress},
        loads=[uniform(1e-3 * length / force, "Y")],
        Fx=-1e3 / force,
        My=2e5 / force / length,
    )
    return checked(data | ({"units": {"length": "in", "force": "kip"}} if length != 1 else {})).members


def assert_sound(entry, code, method="effective-width"):
    found, imperial = members(entry, code, method), members(entry, code, method, INCH, KIP)
    assert np.isfinite(found.utilization).all() and not any("no value" in reason for reason in found.gaps)
    assert list(found.status) == list(imperial.status)
    np.testing.assert_allclose(imperial.utilization, found.utilization, rtol=1e-5)
    for key, values in found.resistances.items():
        covered = values[~np.isnan(values)]
        assert (covered > 0).all() and np.isfinite(covered).all(), key
        assert (np.diff(covered) <= 1e-9 * covered[1:]).all(), (key, covered)
        np.testing.assert_allclose(imperial.resistances[key] * KIP * INCH ** (key[0] == "M"), values, rtol=1e-5)
    for key, name in (("compression", "compression"), ("My", "bending about y")):
        for row in np.flatnonzero(np.isnan(found.resistances[key])):
            # A moment far below the section's strength needs no rule.
            assert key == "My" or any(reason.startswith(name) for reason in found.reasons(row))


@pytest.mark.parametrize("family", catalog.families())
@pytest.mark.slow
def test_family(family):
    rows = [row for row in catalog.rows() if row.family == family]
    random = np.random.default_rng(len(rows))
    for row in (rows[number] for number in random.choice(len(rows), 1 if "lip" in rows[0].values else 2)):
        for code in codes_for(row):
            assert_sound({"catalog": row.name}, code)


@pytest.mark.parametrize("method", ["effective-section", "direct-strength"])
def test_the_other_cold_formed_methods(method):
    assert_sound({"catalog": "Ue150x60x20x2.00"}, "NBR14762:2010", method)


@pytest.mark.parametrize("pair", ["back-to-back", "toe-to-toe", "star"])
def test_pairs(pair):
    parts = {"L50x50x5": ROLLED_CODES, "L80x8.00": COLD_CODES} | ({} if pair == "star" else {"UPE160": ROLLED_CODES})
    for name, codes in parts.items():
        for code in codes:
            assert_sound({"catalog": name, "pair": pair}, code)
