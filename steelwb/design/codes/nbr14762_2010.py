"""ABNT NBR 14762:2010, for cold-formed members, by its three methods."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polyval

from .. import axial, cold_formed, effective, rolled
from ..bar import Flexure
from ..code import Code, Slenderness
from ..sheet import NotCovered, Sheet
from . import nbr8800_2008

# Tables 11 and 14: the least D/bw, in hundredths, for bf/bw from 0.4 to 1.2 and these bw/t.
_WEB_RATIOS = (50, 100, 125, 200, 250)
_WAIVERS = {
    "N": ((8, 4, 4, 3, 2), (15, 6, 6, 4, 3), (22, 10, 8, 6, 5), (27, 12, 10, 7, 6), (27, 15, 12, 7, 6)),
    "M": ((25, 12, 10, 6, 5), (25, 12, 10, 6, 5), (22, 12, 9, 6, 5), (22, 11, 9, 6, 5), (20, 11, 9, 6, 5)),
}
_LOCAL = "1 if λl <= 0.776 else (1 - 0.15 / λl^0.8) / λl^0.8"
_WINTER = "1 if {0} <= 0.673 else min(1, (1 - 0.22 / {0}) / {0})"


def _lipped(s: Sheet) -> None:
    s(
        "9.2.3",
        """
        λp0 = w / (0.623 * tp * sqrt(E / σ1))
        Ia: inertia = 0 if λp0 <= 0.673 else tp^4 * min(399 * max(0.487 * λp0 - 0.328, 0)^3, 56 * λp0 + 5)
        R = 1 if Is >= Ia else Is / Ia
        C = 3.57 if D / w <= 0.25 else 4.82 - 5 * min(D / w, 0.8)
        kσ = min(4, C * R^max(1 / 3, 0.582 - 0.122 * λp0) + 0.43)
        """,
    )
    s.exclude((s["D"] > 0.8 * s["w"]) & (s["λp0"] > 0.673), "the lip is over 0.8 of its flange; use direct strength")
    s.exclude((s["w"] > 60 * s["tp"]) & (s["R"] < 1), "a flange with a weak lip exceeds b/t = 60 (Table 4)")


def _width(s: Sheet, plate: effective.Plate) -> None:
    s.clause = "9.2.2"
    cold_formed.width(s, plate, "w / (0.95 * tp * sqrt(kσ * E / σ1))", _lipped)


def _method(s: Sheet, web_limit: float) -> str:
    """The method for this section, once it is known to be within Table 4."""
    cold_formed.require_sheet(s)
    if s.bar.shape == "pipe":
        raise NotCovered("round tubes are checked under NBR 8800")
    if s.bar.shape == "polyline":
        s.note("A drawn profile is checked by direct strength, from finite strips.", s["Nc_max"] + s["M_max"] > 0)
        return "direct-strength"
    for plate in cold_formed.plates(s):
        limit = 60 if plate.is_outstand else 90 if plate.lip else web_limit
        if plate.width > limit * plate.t:
            raise NotCovered(f"a wall exceeds b/t = {limit} (Table 4)")
    return s.bar.choices.method


def _tabulated(s: Sheet, letter: str) -> float | None:
    """kl of Tables 9 and 12, for channels and zeds within their range."""
    if s.bar.shape not in ("channel", "lipped-channel", "zed"):
        return None
    ratio, lip = float(s["b"] / s["h"]), s.bar.values.get("lip", 0) / s["h"]
    if not (0.2 if lip and letter == "M" else 0.1) <= round(ratio, 9) <= 1:
        return None
    if not lip:
        return float(polyval(ratio, (4, 3.4, 21.8, -174.3, 319.9, -237.6, 63.6)) if letter == "N" else ratio**-1.843)
    if not 0.1 <= np.round(lip, 9) <= (0.3 if letter == "N" else 0.2):
        return None
    terms = (6.8, -5.8, 9.2, -6) if letter == "N" else (81, -730, 4261, -12304, 17919, -12796, 3574)
    return float(polyval(ratio, terms))


def _is_waived(s: Sheet, letter: str) -> bool:
    if s.bar.shape not in ("lipped-channel", "zed"):
        return False
    flange, web = np.round(s["b"] / s["h"], 9), np.round(s["h"] / s["t"], 9)
    if not (0.4 <= flange <= 1.2 and 50 <= web <= 250):
        return False
    least = np.interp(flange, np.linspace(0.4, 1.2, 5), [np.interp(web, _WEB_RATIOS, row) for row in _WAIVERS[letter]])
    return bool(100 * s["lip"] / s["h"] >= least - 1e-9)


def _critical(s: Sheet, symbol: str, flexure: Flexure | None, known: float | None = None, source: str = "") -> None:
    """Nl, Ndist, Ml or Mdist: as given, or `known`, or from finite strips. Given moments are about y."""
    given = s[f"{symbol}_given"] if flexure is None or flexure.axis == "y" else np.array(np.nan)
    # They are those of the whole member, and a pair is bent as two parts.
    given = given * s.bar.count / s["parts"]
    if not np.isnan(given).any():
        known, source = np.nan, "as given"
    elif known is None:
        forces = (0.0, *flexure.moments) if flexure else (-1.0, 0.0, 0.0)
        curve = cold_formed.strips_in_check(s.bar.part.section, float(s["E"]), forces)
        mode = curve.local if symbol.endswith("l") else curve.distortional
        known = mode.factor * s.bar.count if mode else np.inf
        source = f"finite strips, half-wavelength {mode.half_wavelength:.0f} mm" if mode else "no such mode"
    s.given(symbol, np.where(np.isnan(given), known, given), "moment" if flexure else "force", source, "9.3")


def _local(s: Sheet, flexure: Flexure | None, method: str) -> None:
    letter = "M" if flexure else "N"
    is_tabulated = method == "effective-section" and (flexure is None or flexure.axis == "y")
    if is_tabulated and (factor := _tabulated(s, letter)):
        s.given("kl", factor, "", "", "Table 12" if flexure else "Table 9")
        stress = s("", f"σl: stress = kl * π^2 * E * ({'t' if 't' in s else 'tw'} / h)^2 / 10.92")
        _critical(s, f"{letter}l", flexure, float(stress * s["Wc" if flexure else "A"]), "σl Wc" if flexure else "σl A")
    else:
        _critical(s, f"{letter}l", flexure)


def _distorts(s: Sheet, flexure: Flexure | None, method: str) -> bool:
    letter = "M" if flexure else "N"
    known, source = None, ""
    if s.bar.shape in ("channel", "angle", "box"):
        known, source = np.inf, "the section has no lips"
    elif method != "direct-strength" and (flexure is None or flexure.axis == "y") and _is_waived(s, letter):
        known, source = np.inf, f"waived by Table {14 if flexure else 11}"
    _critical(s, f"{letter}dist", flexure, known, source)
    return bool(np.isfinite(s[f"{letter}dist"]).any())


def compression(s: Sheet) -> None:
    axial.refuse_one_leg(s)
    nbr8800_2008.space_battens(s, "9.7.4")
    axial.critical_loads(s, "9.7.2")
    axial.column_curve(s, "")
    method = _method(s, 90 if s.bar.shape == "channel" else 500) if s.bar.shape else ""
    if axial.given_q(s):
        s("", "Aef: area = Q * A")
    elif method == "effective-width":
        effective.area(s, cold_formed.plates(s), _width, "χ * fy")
    else:
        _local(s, None, method)
        s(
            "Annex C" if method == "direct-strength" else "9.7.2",
            f"λl = sqrt(χ * A * fy / Nl)\nAef: area = A * ({_LOCAL})",
        )
    s("9.7.2", "NcRd: force = χ * Aef * fy / 1.20")
    if not method:
        s.note(
            "Distortional buckling is checked only if 'Ndist' is given.", np.isnan(s["Ndist_given"]) & (s["Nc_max"] > 0)
        )
        _critical(s, "Ndist", None, np.inf, "not given")
    if not method or _distorts(s, None, method):
        s("9.7.3", "λd = sqrt(A * fy / Ndist)\nχd = 1 if λd <= 0.561 else min(1, (1 - 0.25 / λd^1.2) / λd^1.2)")
        axial.set_mode(s, "distortional", s["χd"] * s["A"] < s["χ"] * s["Aef"])
        s("", "NcRd: force = min(NcRd, χd * A * fy / 1.20)")


def bending(s: Sheet, flexure: Flexure) -> None:
    method = _method(s, 200)
    if s.bar.section.pair:
        rolled.as_two_parts(s, flexure, bending)
        s.put(**{f"M0{flexure.axis}": 2 * s[f"M0{flexure.axis}"]})
        return
    if method == "effective-width":
        effective.modulus(s, cold_formed.plates(s), _width, flexure, "fy", first_yield=True)
    else:
        _local(s, flexure, method)
        reduction = _LOCAL if method == "direct-strength" else _WINTER.format("λl")
        s(
            "Annex C" if method == "direct-strength" else "9.8.2.1",
            f"λl = sqrt(W * fy / Ml)\nWef: modulus = W * ({reduction})",
        )
    s("9.8.2.1", "M0: moment = Wef * fy / 1.10  # first yield")
    s.put(**{f"M0{flexure.axis}": np.minimum(s["M0"], s.values.get(f"M0{flexure.axis}", np.inf))})
    modulus = "W" if method == "direct-strength" else "Wc"
    cold_formed.lateral_factor(s, flexure, "9.8.2.2", modulus)
    if (s["χLT"] == 1).all():
        s("", "MRd: moment = M0")
    else:
        if method == "effective-width":
            effective.modulus(s, cold_formed.plates(s), _width, flexure, "χLT * fy", first_yield=False)
        else:
            s("", f"λl = sqrt(χLT * {modulus} * fy / Ml)\nWef: modulus = {modulus} * ({reduction})")
        s("9.8.2.2", "MRd: moment = M0 if χLT == 1 else min(M0, χLT * Wef * fy / 1.10)")
    if _distorts(s, flexure, method):
        s(
            "9.8.2.3",
            f"λd = sqrt(W * fy / Mdist)\nχd = {_WINTER.format('λd')}\nMRd: moment = min(MRd, χd * W * fy / 1.10)",
        )


def shear(s: Sheet, axis: str) -> None:
    _method(s, 500)
    strength = (
        "(0.6 * fy * w * tp if λ <= 1.08 * sqrt(E * kv / fy) else 0.65 * tp^2 * sqrt(kv * fy * E)"
        " if λ <= 1.4 * sqrt(E * kv / fy) else 0.905 * E * kv * tp^3 / w) / 1.10"
    )
    cold_formed.shear(s, axis, "9.8.3", 5, strength)


def interaction(s: Sheet) -> None:
    s.check("interaction", "9.9", "Nt / NtRd + Nc / NcRd + abs(My) / MyRd + abs(Mz) / MzRd")
    cold_formed.bending_with_shear(s, "9.8.4")


CODE = Code(
    name="NBR14762:2010",
    title="NBR 14762:2010",
    prepare=lambda _s: None,
    tension=lambda s: axial.tension(s, "9.6.2", "A * fy / 1.10", "Ae * fu / 1.65"),
    compression=compression,
    bending=bending,
    shear=shear,
    interaction=interaction,
    design_stress="fy / 1.10",
    slenderness=Slenderness("9.7.4, 9.6.3", 200, 300, binds_compression=True),
    imperfections=nbr8800_2008.CODE.imperfections,
    greatest_fy=550,
    uses_strips=True,
)
