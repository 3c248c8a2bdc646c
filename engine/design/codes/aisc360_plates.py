"""AISC 360-22's plates: Table B4.1b, and what the web and the compression flange let a section carry."""

import math
from typing import Literal, NamedTuple

from engine.design.codes.section import BentSection
from engine.design.codes.working import Working, formula

Compactness = Literal["compact", "noncompact", "slender"]

_TABLE = "Table B4.1b"


class ClassifiedWeb(NamedTuple):
    kind: Compactness
    slenderness: float
    compact_limit: float
    slender_limit: float
    Mp: float
    counts_torsion: bool  # whether J counts, and whether the web may plastify: F4.2(c) and F5.2


class Plateau(NamedTuple):
    """What a section carries if there is neither lateral buckling nor local buckling of the flange."""

    chapter: Literal["F2", "F4", "F5"]
    Mmax: float
    FL: float
    Rpg: float
    tension: float  # the moment at which the tension flange's yield governs


@formula("Root of E over Fy", "s = √(E/F_y)")
def root_ratio(E: float, Fy: float) -> float:
    return math.sqrt(E / Fy)


@formula("Twice the compressed depth of the web", "h_c = max(0, 2·(y_c − t_fc − r))", "B4.1b", "size")
def compressed_web(s: BentSection) -> float:
    return max(0.0, 2 * (s.yc - s.tfc - s.r))


@formula("Web's slenderness", "λ_w = h_c/t_w", _TABLE)
def web_slenderness(hc: float, tw: float) -> float:
    return hc / tw


@formula("Web's limit for noncompact", "λ_rw = 5.7·s", _TABLE)
def web_slender_limit(root: float) -> float:
    return 5.7 * root


@formula("Web's limit for compact", "λ_pw = 3.76·s", _TABLE)
def web_compact_limit(root: float) -> float:
    return 3.76 * root


@formula(
    "Web's limit for compact, with unequal flanges",
    "λ_pw = min(λ_rw, s·h_c/(2·(y_p − t_fc))/(0.54·M_p/(F_y·min(S_xc, S_xt)) − 0.09)²)",
    _TABLE,
)
def unequal_compact_limit(s: BentSection, Fy: float, Mp: float, slender_limit: float) -> float:
    hp, My = 2 * (s.yp - s.tfc), Fy * min(s.Sxc, s.Sxt)
    return min(slender_limit, root_ratio(s.E, Fy) * compressed_web(s) / hp / (0.54 * Mp / My - 0.09) ** 2)


@formula("Plastic moment", "M_p = F_y·min(Z_x, 1.6·S_xc)", "F2-1, F4.2(c)", "moment")
def plastic_moment(s: BentSection, Fy: float) -> float:
    return Fy * min(s.Zx, 1.6 * s.Sxc)


@formula("Compression flange's share of Iy, against 0.23", "ρ = t_fc·b_fc³/(12·I_y)", "F4.2(c)")
def flange_share(s: BentSection) -> float:
    return s.Iyc / s.Iy


def classify_web(w: Working, s: BentSection, Fy: float) -> ClassifiedWeb:
    w.state("Root radius", "r", s.r, "size")
    w.state("Plastic modulus", "Z_x", s.Zx, "section_modulus")
    w.state("Yield strength", "F_y", Fy, "stress")
    root = w(root_ratio, s.E, Fy)
    Mp = w(plastic_moment, s, Fy)
    slenderness = w(web_slenderness, w(compressed_web, s), s.tw)
    slender = w(web_slender_limit, root)
    if s.equal_flanges:
        compact = w(web_compact_limit, root)
    elif w.state("Plastic neutral axis, from the compressed face", "y_p", s.yp, "size") > s.tfc:
        compact = w(unequal_compact_limit, s, Fy, Mp, slender)
    else:
        compact = w.state("Web's limit for compact, as it yields in tension", "λ_pw", slender, clause=_TABLE)
    kind = _compactness(slenderness, compact, slender)
    torsion = kind != "slender" and ((s.equal_flanges and kind == "compact") or w(flange_share, s) > 0.23)
    return ClassifiedWeb(
        kind, slenderness, compact_limit=compact, slender_limit=slender, Mp=Mp, counts_torsion=torsion
    )


@formula("Ratio of web to compression flange", "a_w = h_c·t_w/(b_fc·t_fc)", "F4-12")
def aw_ratio(s: BentSection) -> float:
    return compressed_web(s) * s.tw / (s.bfc * s.tfc)


@formula("Stress at which buckling turns inelastic", "F_L = 0.7·F_y", "F2-2, F5-3", "stress")
def usual_FL(Fy: float) -> float:
    return 0.7 * Fy


@formula(
    "Stress at which buckling turns inelastic", "F_L = F_y·min(0.7, max(0.5, S_xt/S_xc))", "F4-6", "stress"
)
def unequal_FL(s: BentSection, Fy: float) -> float:
    return Fy * min(0.7, max(0.5, s.Sxt / s.Sxc))


@formula("Web's place between compact and slender", "x_w = (λ_w − λ_pw)/(λ_rw − λ_pw)", "F4-9b")
def web_place(web: ClassifiedWeb) -> float:
    return (web.slenderness - web.compact_limit) / (web.slender_limit - web.compact_limit)


@formula(
    "Compression flange yielding, Rpc·Myc", "M_max = min(M_p, M_p − (M_p − F_y·S_xc)·x_w)", "F4-1", "moment"
)
def plastified_compression(Mp: float, Myc: float, place: float) -> float:
    return min(Mp, Mp - (Mp - Myc) * place)


@formula(
    "Tension flange yielding, Rpt·Myt", "M_TFY = min(M_p, M_p − (M_p − F_y·S_xt)·x_w)", "F4-15", "moment"
)
def plastified_tension(Mp: float, Myt: float, place: float) -> float:
    return min(Mp, Mp - (Mp - Myt) * place)


@formula("Compression flange yielding", "M_max = F_y·S_xc", "F4-10, F5-1", "moment")
def compression_yield(Fy: float, Sxc: float) -> float:
    return Fy * Sxc


@formula("Tension flange yielding", "M_TFY = F_y·S_xt", "F4-17, F5-10", "moment")
def tension_yield(Fy: float, Sxt: float) -> float:
    return Fy * Sxt


@formula("Load shed by a slender web", "R_pg = 1 − a_w·(λ_w − λ_rw)/(1200 + 300·a_w)", "F5-6")
def shedding(aw: float, web: ClassifiedWeb) -> float:
    return 1 - aw * (web.slenderness - web.slender_limit) / (1200 + 300 * aw)


def plateau_of(w: Working, s: BentSection, Fy: float, web: ClassifiedWeb) -> Plateau:
    chapter: Literal["F2", "F4", "F5"]
    if web.kind == "slender":
        chapter, Rpg = "F5", w(shedding, w(aw_ratio, s), web)
    else:
        chapter = "F2" if s.equal_flanges and web.kind == "compact" else "F4"
        Rpg = w.state("Load shed by the web: none, as it is not slender", "R_pg", 1.0)
    if chapter == "F4":
        w(aw_ratio, s)
    FL = w(unequal_FL, s, Fy) if chapter == "F4" else w(usual_FL, Fy)

    place = 0.0
    if not web.counts_torsion:
        Mmax = w(compression_yield, Fy, s.Sxc)
    elif web.kind == "compact":
        Mmax = w.state("Yielding: Mp, as the web is compact", "M_max", web.Mp, "moment", f"{chapter}.1")
    else:
        place = w(web_place, web)
        Mmax = w(plastified_compression, web.Mp, Fy * s.Sxc, place)

    if s.equal_flanges or s.Sxt >= s.Sxc or (web.counts_torsion and not place):
        tension = w.state("Tension flange yielding is no lower than Mmax", "M_TFY", Mmax, "moment")
    elif web.counts_torsion:
        tension = w(plastified_tension, web.Mp, Fy * s.Sxt, place)
    else:
        tension = w(tension_yield, Fy, s.Sxt)
    return Plateau(chapter, Mmax, FL, Rpg, tension)


@formula("Flange's slenderness", "λ_f = b_fc/(2·t_fc)", _TABLE)
def flange_slenderness(s: BentSection) -> float:
    return s.bfc / (2 * s.tfc)


@formula("Flange's limit for compact", "λ_pf = 0.38·s", _TABLE)
def flange_compact_limit(root: float) -> float:
    return 0.38 * root


@formula("Web's restraint of the flange", "k_c = min(0.76, max(0.35, 4/√((h_w − 2·r)/t_w)))", _TABLE)
def flange_restraint(s: BentSection) -> float:
    return min(0.76, max(0.35, 4 / math.sqrt((s.hw - 2 * s.r) / s.tw)))


@formula("Rolled flange's limit for noncompact", "λ_rf = 1.0·s", _TABLE)
def rolled_flange_limit(root: float) -> float:
    return root


@formula("Welded flange's limit for noncompact", "λ_rf = 0.95·√(k_c·E/F_L)", _TABLE)
def welded_flange_limit(kc: float, E: float, FL: float) -> float:
    return 0.95 * math.sqrt(kc * E / FL)


@formula(
    "Local buckling of a noncompact flange",
    "M_FLB = M_max − (M_max − F_L·S_xc)·(λ_f − λ_pf)/(λ_rf − λ_pf)",
    "F3-1, F4-13, F5-8",
    "moment",
)
def noncompact_flange(Mmax: float, Mr: float, lam: float, compact: float, slender: float) -> float:
    return Mmax - (Mmax - Mr) * (lam - compact) / (slender - compact)


@formula("Local buckling of a slender flange", "M_FLB = 0.9·E·k_c·S_xc/λ_f²", "F3-2, F4-14, F5-9", "moment")
def slender_flange(s: BentSection, kc: float, lam: float) -> float:
    return 0.9 * s.E * kc * s.Sxc / lam**2


def flange_limit(w: Working, s: BentSection, Fy: float, plateau: Plateau) -> tuple[Compactness, float]:
    root = root_ratio(s.E, Fy)
    lam, compact = w(flange_slenderness, s), w(flange_compact_limit, root)
    if lam <= compact:
        return "compact", w.state("A compact flange does not buckle", "M_FLB", plateau.Mmax, "moment")
    kc = w(flange_restraint, s)
    slender = w(rolled_flange_limit, root) if s.rolled else w(welded_flange_limit, kc, s.E, plateau.FL)
    if lam <= slender:
        return "noncompact", w(noncompact_flange, plateau.Mmax, plateau.FL * s.Sxc, lam, compact, slender)
    return "slender", w(slender_flange, s, kc, lam)


def _compactness(slenderness: float, compact: float, slender: float) -> Compactness:
    return "compact" if slenderness <= compact else "noncompact" if slenderness <= slender else "slender"
