"""Eurocode 3's plates: the class of EN 1993-1-1 Table 5.2, and the effective section of EN 1993-1-5 4.4."""

import math
from typing import NamedTuple

from engine.design.codes.section import BentSection
from engine.design.codes.working import Working, formula

_TABLE = "Table 5.2"
_PART_5 = "EN 1993-1-5 4.4"
_ROUND_OFF = 1e-9  # equal flanges must land on α = 0.5 and ψ = −1, where the limits change formula


class Classes(NamedTuple):
    flange: int
    web: int


@formula("Material factor", "ε = √(f_235/f_y)", _TABLE)
def epsilon(f235: float, fy: float) -> float:
    return math.sqrt(f235 / fy)


@formula("Flange outstand", "c_f = max(0, (b_fc − t_w)/2 − r)", _TABLE, "size")
def outstand(s: BentSection) -> float:
    return max(0.0, (s.bfc - s.tw) / 2 - s.r)


@formula("Flat depth of the web", "c_w = h_w − 2·r", _TABLE, "size")
def flat_web(s: BentSection) -> float:
    return s.hw - 2 * s.r


@formula("Flange's c/(t·ε), against 9, 10 and 14", "n_f = c_f/(t_fc·ε)", _TABLE)
def flange_ratio(c: float, t: float, eps: float) -> float:
    return c / (t * eps)


@formula("Web's c/(t·ε)", "n_w = c_w/(t_w·ε)", _TABLE)
def web_ratio(c: float, t: float, eps: float) -> float:
    return c / (t * eps)


@formula("Share of the web compressed when plastic", "α = min(1, (y_p − t_fc − r)/c_w)", _TABLE)
def plastic_share(s: BentSection, cw: float) -> float:
    return min(1.0, (s.yp - s.tfc - s.r) / cw)


@formula("Stress ratio across the web", "ψ = 1 − c_w/(y_c − t_fc − r)", _TABLE)
def stress_ratio(s: BentSection, cw: float) -> float:
    return 1 - cw / (s.yc - s.tfc - s.r)


def plastic_web_limits(alpha: float) -> tuple[float, float]:
    """The greatest c/(t·ε) of a class 1 web and of a class 2 web, by Table 5.2."""
    if alpha > 0.5 + _ROUND_OFF:
        return 396 / (13 * alpha - 1), 456 / (13 * alpha - 1)
    return 36 / alpha, 41.5 / alpha


def elastic_web_limit(psi: float) -> float:
    """The greatest c/(t·ε) of a class 3 web, by Table 5.2."""
    return 42 / (0.67 + 0.33 * psi) if psi > -1 + _ROUND_OFF else 62 * (1 - psi) * math.sqrt(-psi)


def classify(w: Working, s: BentSection, eps: float) -> Classes:
    ratio = w(flange_ratio, w(outstand, s), s.tfc, eps)
    flange = 1 + sum(ratio > limit for limit in (9, 10, 14))
    return Classes(flange, _web_class(w, s, eps))


def _web_class(w: Working, s: BentSection, eps: float) -> int:
    cw = w(flat_web, s)
    ratio = w(web_ratio, cw, s.tw, eps)
    if s.yp <= s.tfc + s.r:  # the plastic neutral axis is in the flange, so the web yields in tension
        return 1
    for number, limit in enumerate(plastic_web_limits(w(plastic_share, s, cw)), start=1):
        if ratio <= w.state(f"Web's limit for class {number}", f"n_{number}", limit, clause=_TABLE):
            return number
    if s.yc <= s.tfc + s.r:  # the whole web is in tension while it is elastic
        return 3
    limit = elastic_web_limit(w(stress_ratio, s, cw))
    return 3 if ratio <= w.state("Web's limit for class 3", "n_3", limit, clause=_TABLE) else 4


@formula("Flange's plate slenderness", "λ_pf = n_f/(28.4·√(0.43))", _PART_5)
def flange_slenderness(ratio: float) -> float:
    return ratio / (28.4 * math.sqrt(0.43))


@formula("Effective share of the outstand", "ρ_f = min(1, (λ_pf − 0.188)/λ_pf²)", f"{_PART_5}(2)")
def flange_reduction(slenderness: float) -> float:
    return min(1.0, (slenderness - 0.188) / slenderness**2)


@formula("Area lost at the flange's tips", "A_f = 2·(1 − ρ_f)·c_f·t_fc", "EN 1993-1-5 Table 4.2", "area")
def flange_loss(rho: float, c: float, t: float) -> float:
    return 2 * (1 - rho) * c * t


@formula("Neutral axis with the effective flange", "y_1 = (A·y_c − A_f·t_fc/2)/(A − A_f)", _PART_5, "size")
def axis_with_effective_flange(s: BentSection, Af: float) -> float:
    return (s.A * s.yc - Af * s.tfc / 2) / (s.A - Af)


@formula("Stress ratio with that axis", "ψ_1 = 1 − c_w/(y_1 − t_fc − r)", f"{_PART_5}(3)")
def effective_stress_ratio(s: BentSection, cw: float, y1: float) -> float:
    return 1 - cw / (y1 - s.tfc - s.r)


def buckling_coefficient(psi: float) -> float:
    """kσ by EN 1993-1-5 Table 4.1. The table ends at ψ = −3, and that value is used below it."""
    if abs(psi + 1) < _ROUND_OFF:
        return 23.9
    if psi > 0:
        return 8.2 / (1.05 + psi)
    return 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - max(psi, -3)) ** 2


@formula("Web's plate slenderness", "λ_pw = n_w/(28.4·√(k_σ))", _PART_5)
def web_slenderness(ratio: float, k: float) -> float:
    return ratio / (28.4 * math.sqrt(k))


@formula(
    "Effective share of the compressed web",
    "ρ_w = min(1, (λ_pw − 0.055·max(0, 3 + ψ_1))/λ_pw²)",
    f"{_PART_5}(2)",
)
def web_reduction(slenderness: float, psi: float) -> float:
    return min(1.0, (slenderness - 0.055 * max(0.0, 3 + psi)) / slenderness**2)


@formula("Compressed depth of the web", "b_c = min(c_w, y_1 − t_fc − r)", "EN 1993-1-5 Table 4.1", "size")
def compressed_depth(s: BentSection, cw: float, y1: float) -> float:
    return min(cw, y1 - s.tfc - s.r)


@formula("Depth of web lost", "b_0 = (1 − ρ_w)·b_c", "EN 1993-1-5 Table 4.1", "size")
def web_loss(rho: float, bc: float) -> float:
    return (1 - rho) * bc


@formula(
    "Middle of the lost web",
    "y_0 = t_fc + r + 2·ρ_w·b_c/(5 − max(0, ψ_1)) + b_0/2",
    "EN 1993-1-5 Table 4.1",
    "size",
)
def middle_of_loss(s: BentSection, rho: float, bc: float, psi: float, b0: float) -> float:
    return s.tfc + s.r + 2 * rho * bc / (5 - max(0.0, psi)) + b0 / 2


@formula(
    "Effective neutral axis",
    "y_e = (A·y_c − A_f·t_fc/2 − b_0·t_w·y_0)/(A − A_f − b_0·t_w)",
    "EN 1993-1-5 4.3",
    "size",
)
def effective_axis(s: BentSection, Af: float, b0: float, y0: float) -> float:
    return (s.A * s.yc - Af * s.tfc / 2 - b0 * s.tw * y0) / (s.A - Af - b0 * s.tw)


@formula(
    "Effective inertia",
    "I_eff = I_y + A·(y_e − y_c)² − A_f·((y_e − t_fc/2)² + t_fc²/12) − b_0·t_w·((y_e − y_0)² + b_0²/12)",
    "EN 1993-1-5 4.3",
    "inertia",
)
def effective_inertia(s: BentSection, Af: float, b0: float, y0: float, ye: float) -> float:
    tips = Af * ((ye - s.tfc / 2) ** 2 + s.tfc**2 / 12)
    hole = b0 * s.tw * ((ye - y0) ** 2 + b0**2 / 12)
    return s.Ix + s.A * (ye - s.yc) ** 2 - tips - hole


@formula("Least effective modulus", "W = I_eff/max(y_e, d − y_e)", "6.2.5(2)", "section_modulus")
def least_modulus(inertia: float, ye: float, d: float) -> float:
    return inertia / max(ye, d - ye)


def effective_modulus(w: Working, s: BentSection, eps: float) -> float:
    """Weff of a class 4 section, found in one pass.

    The flange is reduced first. The web is then reduced with the neutral axis that the reduced flange gives.
    """
    w.state("Area", "A", s.A, "area")
    w.state("Major inertia", "I_y", s.Ix, "inertia")
    cf, cw = outstand(s), flat_web(s)
    slenderness = w(flange_slenderness, flange_ratio(cf, s.tfc, eps))
    if slenderness > 0.748:
        Af = w(flange_loss, w(flange_reduction, slenderness), cf, s.tfc)
    else:
        Af = w.state("Area lost at the flange's tips: none up to 0.748", "A_f", 0.0, "area", _PART_5)
    y1 = w(axis_with_effective_flange, s, Af)
    b0, y0 = _lost_web(w, s, cw, y1, eps)
    ye = w(effective_axis, s, Af, b0, y0)
    return w(least_modulus, w(effective_inertia, s, Af, b0, y0, ye), ye, s.d)


def _lost_web(w: Working, s: BentSection, cw: float, y1: float, eps: float) -> tuple[float, float]:
    """The depth of the web that is lost, and where its middle is."""
    if y1 > s.tfc + s.r:
        psi = w(effective_stress_ratio, s, cw, y1)
        k = w.state("Buckling coefficient", "k_σ", buckling_coefficient(psi), clause="EN 1993-1-5 Table 4.1")
        slenderness = w(web_slenderness, web_ratio(cw, s.tw, eps), k)
        if slenderness > 0.5 + math.sqrt(0.085 - 0.055 * max(psi, -3)):
            rho, bc = w(web_reduction, slenderness, psi), w(compressed_depth, s, cw, y1)
            b0 = w(web_loss, rho, bc)
            return b0, w(middle_of_loss, s, rho, bc, psi, b0)
    b0 = w.state("Depth of web lost: it is fully effective", "b_0", 0.0, "size", _PART_5)
    return b0, w.state("Middle of the lost web", "y_0", 0.0, "size")
