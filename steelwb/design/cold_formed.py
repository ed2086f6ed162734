"""What the cold-formed codes share."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ..model.errors import ModelError
from ..sections.finite_strips import Signature, signature
from ..sections.folds import straightened
from ..sections.section import Section
from ..sections.stresses import stresses
from . import effective, rolled
from .bar import Flexure
from .sheet import NotCovered, Sheet

ZEDS = ("zed", "zed-45")


def require_sheet(s: Sheet) -> None:
    section = s.bar.section
    if section.profile is None:
        raise NotCovered("the section is given by its properties, so its walls are unknown")
    if section.walls is not None and section.walls.is_flat:
        raise NotCovered("a flat strip has no held edge")
    is_uneven = section.shape == "channel" and section.sizes["tw"] != section.sizes["tf"]
    if section.shape in ("I", "tee", "rod") or is_uneven or section.profile.fabrication not in (None, "cold-formed"):
        raise NotCovered("the section is not cold-formed; give this member a code for rolled steel")


def plates(s: Sheet) -> list[effective.Plate]:
    return effective.folded_plates(s.bar.part.section)


@lru_cache(maxsize=4096)
def strips(section: Section, modulus: float, forces: tuple[float, float, float]) -> Signature:
    return signature(section, modulus, forces)


def strips_in_check(section: Section, modulus: float, forces: tuple[float, float, float]) -> Signature:
    """A section that finite strips cannot take leaves its members not verified, and stops no other check."""
    try:
        return strips(section, modulus, forces)
    except ModelError as error:
        raise NotCovered(str(error).rstrip(".")) from None


def width(s: Sheet, plate: effective.Plate, slenderness: str, lipped: Callable[[Sheet], None]) -> None:
    """Winter's widths. `slenderness` is the formula of λp; `lipped` gives kσ and R of a flange with a lip."""
    reduced = f"λp = {slenderness}\nρ = 1 if λp <= 0.673 else min(1, (1 - 0.22 / λp) / λp)"
    if plate.is_outstand:
        at_root = "0.578 / (ψ + 0.34) if ψ >= 0 else 1.7 - 5 * max(ψ, -1) + 17.1 * max(ψ, -1)^2"
        at_tip = "0.57 - 0.21 * max(ψ, -3) + 0.07 * max(ψ, -3)^2"
        s("", "kσ = " + ("0.43" if (s["ψ"] > 1 - 1e-9).all() else at_tip if s["at_end"].any() else at_root))
        s("", f"{reduced}\nb1: length = {'R * ' * plate.is_lip}ρ * wc")
        s.put(b2=0)
        return
    if plate.lip and ((s["ψ"] > 0) | (s["at_end"] > 0)).any():
        for symbol, value, kind in zip(("dl", "D", "sinθ"), plate.lip, ("length", "length", "")):
            s.given(symbol, value, kind, {"dl": "flat width of the lip", "D": "outer size of the lip"}.get(symbol, ""))
        s("", "Is: inertia = tp * dl^3 * sinθ^2 / 12")
        lipped(s)
        s("", f"{reduced}\nb2: length = R * ρ * wc / 2  # at the lip\nb1: length = ρ * wc - b2  # at the web")
        return
    s("", f"kσ = 4 + 2 * (1 - ψ) + 2 * (1 - ψ)^3\n{reduced}")
    s("", "b1: length = ρ * w / (3 - ψ)\nb2: length = ρ * w / 2 if ψ <= -0.236 else ρ * w - b1")
    s.put(R=1)


def lateral_factor(s: Sheet, flexure: Flexure, clause: str, modulus: str = "Wc") -> None:
    """χLT. A section that is symmetric about both axes cannot tip over when bent about the weaker."""
    is_zed, factor = s.bar.shape in ZEDS, "Cb" if flexure.axis == "y" else "1"
    if not rolled.is_strong(s, flexure) and (s.bar.is_closed or abs(s["β"]) < 1e-6 * np.sqrt(s["A"])) and not is_zed:
        s(clause, "χLT = 1")
        return
    rolled.elastic_moment(s, clause, f"0.5 * {factor}" if is_zed else factor)
    s.note("The zed is taken to bend about y alone, as when sheeting holds it.", is_zed & (s["My_max"] > 0))
    s("", f"λ0 = sqrt({modulus} * fy / Mcr)")
    s("", "χLT = 1 if λ0 <= 0.6 else 1.11 * (1 - 0.278 * λ0^2) if λ0 <= 1.336 else 1 / λ0^2")


def shear(s: Sheet, axis: str, clause: str, web_kv: float, strength: str) -> None:
    """VRd. `strength` gives the design shear force of a wall from w, tp, λ and kv."""
    section, slot = s.bar.part.section, "yz".index(axis)
    s.clause = clause

    def wall_strength(width: float, t: float, is_outstand: bool) -> float:
        s.given("w", width, "length", "flat width of a wall")
        s.put(tp=t)
        return float(s("", f"kv = {1.2 if is_outstand else web_kv}\nλ = w / tp\nVw: force = {strength}"))

    if section.shape != "polyline":
        along = [p for p in plates(s) if p.width and not p.is_lip and abs(p.end - p.start)[slot] > 0.99 * p.width]
        if not along:
            raise NotCovered("no flat wall lies along the shear force")
        wall_strength(along[0].width, along[0].t, along[0].is_outstand)
        s("", f"VRd: force = {len(along) * s.bar.count} * Vw")
        return
    assert section.walls is not None
    # Each main plate takes the mean of the elastic shear flow in the walls that lie on it.
    walls, flows = straightened(section.walls), stresses(section, np.eye(8)[1 + slot], 3)
    mean = np.abs(flows.shear_by_cause[f"V{axis}"] @ [1, 4, 1] / 6) * flows.thickness * section.walls.lengths
    arms = flows.points[:, 1, None] - walls.points[walls.ends[:, 0]]
    parts = np.clip(np.einsum("pwj,wj->pw", arms, walls.chords) / walls.lengths**2, 0, 1)
    owner = np.linalg.norm(arms - parts[..., None] * walls.chords, axis=2).argmin(axis=1)
    shares = np.bincount(owner, mean, len(walls.ends))
    free = (np.bincount(walls.ends.ravel())[walls.ends] == 1).any(axis=1)
    flats = np.maximum(walls.lengths - np.where(free, 1.5, 3) * walls.thickness, walls.lengths / 2)
    flats = np.where(walls.lengths < 10 * walls.thickness, walls.lengths, flats)
    with s.quietly():
        worst = int(np.argmax(shares / [wall_strength(*wall) for wall in zip(flats, walls.thickness, free)]))
    wall_strength(flats[worst], walls.thickness[worst], free[worst])
    s.given("share", shares[worst], "", "of the shear force, in the wall that is used most")
    s("", "VRd: force = Vw / share")


def bending_with_shear(s: Sheet, clause: str) -> None:
    """It needs M0y and M0z, the resistances at first yield."""
    for axis, other in ("yz", "zy"):
        if f"M0{axis}" in s and s[f"M{axis}_max"].any():
            s.given("M0", s[f"M0{axis}"], "moment", f"first yield about {axis}", clause)
            s.check("bending with shear", "", f"(M{axis} / M0)^2 + (V{other} / V{other}Rd)^2")
