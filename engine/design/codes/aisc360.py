"""ANSI/AISC 360-22: I-shapes bent about their major axis, sections F2 to F5."""

import math
from dataclasses import dataclass
from typing import Literal

from engine.design.codes import us_bracing
from engine.design.codes.aisc360_plates import Plateau, aw_ratio, classify_web, flange_limit, plateau_of
from engine.design.codes.code import (
    BraceDemand,
    Code,
    Diagram,
    Moduli,
    MomentLimit,
    Need,
    Strength,
    beyond,
    least,
    within,
)
from engine.design.codes.equivalent_length import equivalent_length, state_constants, state_torsion
from engine.design.codes.section import BentSection, flange_distance, state_plates
from engine.design.codes.working import OURS, Working, formula
from engine.messages import Message
from engine.refusals import one_of
from engine.units import UnitSystem, size_of

DesignMethod = Literal["lrfd", "asd"]


@dataclass(frozen=True, kw_only=True)
class Aisc360(Code):
    Cb: float = 1.0
    method: DesignMethod = "lrfd"

    title = "ANSI/AISC 360-22"
    moduli = Moduli(E=29_000 * size_of("ksi"), G=11_200 * size_of("ksi"))
    factor_name = "Cb"
    spring_shares = us_bracing.SPRING_SHARES
    buckling_method = (
        "Chapter F takes an unbraced length and not a buckling factor, so the way of joining them is "
        "Girderwise's and not the code's: Lb is the length on forks that buckles under a uniform moment of "
        "the load factor times the section's design moment. J is 0 in the analysis wherever the code sets "
        "it to 0. Springs count at 0.375 of their lateral and 0.25 of their twist stiffness."
    )
    may_ignore_torsion = True

    @property
    def standard(self) -> str:
        return f"{self.title}, {self.method.upper()}"

    def check(self) -> None:
        one_of(self.method, DesignMethod, ("method",))
        within(self.Cb, 1, 3, "Cb", "the range in which it is used")

    def supported_factor(self, diagram: Diagram) -> float:
        return quarter_point_factor(diagram)

    def strength(self, section: BentSection, fy: float, units: UnitSystem) -> Strength:
        return _Aisc360Strength(self.method, section, fy)

    def disproportion(
        self, section: BentSection, fy: float, panel: float, units: UnitSystem
    ) -> Message | None:
        s, web = section, "The web's h/tw"
        if s.rolled:
            return None
        if not s.equal_flanges and (fault := beyond("Iyc/Iy", s.Iyc / s.Iy, "F13.2", 0.1, 0.9)):
            return fault
        if classify_web(Working(), s, fy).kind != "slender":
            return None
        most = 12 * math.sqrt(s.E / fy) if panel <= 1.5 * s.hw else 0.40 * s.E / fy
        return (
            beyond(web, s.hw / s.tw, "F13.2, at this spacing of stiffeners,", most=most)
            or beyond(web, s.hw / s.tw, "F13.2, with no stiffeners,", most=260 if panel > 3 * s.hw else most)
            or beyond("aw, twice the compressed web over the flange,", aw_ratio(s), "F13.2", most=10)
        )

    def lateral_brace(self, demand: BraceDemand) -> list[Need]:
        return us_bracing.lateral_needs(demand, 1 / 0.75 if self.method == "lrfd" else 2.0, "Appendix 6.3.1b")

    def twist_brace(self, demand: BraceDemand) -> list[Need]:
        return us_bracing.twist_needs(demand, 1 / 0.75 if self.method == "lrfd" else 3.0, "Appendix 6.3.2a")


def quarter_point_factor(d: Diagram) -> float:
    """Cb by equation F1-1."""
    return 12.5 * d.peak / (2.5 * d.peak + 3 * abs(d.A) + 4 * abs(d.B) + 3 * abs(d.C))


@formula("Effective radius of gyration, r_ts", "r_e = √(√(I_y·C_w)/S_xc)", "F2-7", "size")
def rts(s: BentSection) -> float:
    return math.sqrt(math.sqrt(s.Iy * s.Cw) / s.Sxc)


@formula("Effective radius of gyration, r_t", "r_e = b_fc/√(12·(1 + a_w/6))", "F4-11", "size")
def rt(bfc: float, aw: float) -> float:
    return bfc / math.sqrt(12 * (1 + aw / 6))


@formula("Longest length that yields", "L_p = 1.76·√(I_y/A)·√(E/F_y)", "F2-5", "span")
def compact_Lp(s: BentSection, Fy: float) -> float:
    return 1.76 * math.sqrt(s.Iy / s.A) * math.sqrt(s.E / Fy)


@formula("Longest length that yields", "L_p = 1.1·r_e·√(E/F_y)", "F4-7", "span")
def other_Lp(r: float, E: float, Fy: float) -> float:
    return 1.1 * r * math.sqrt(E / Fy)


@formula("Torsion parameter", "j = J/(S_xc·h_o)", "F2-4, F4-5")
def torsion_parameter(J: float, Sxc: float, ho: float) -> float:
    return J / (Sxc * ho)


@formula(
    "Shortest length that buckles elastically",
    "L_r = 1.95·r_e·(E/F_L)·√(j + √(j² + 6.76·(F_L/E)²))",
    "F2-6, F4-8",
    "span",
)
def stocky_Lr(r: float, E: float, FL: float, j: float) -> float:
    return 1.95 * r * (E / FL) * math.sqrt(j + math.sqrt(j**2 + 6.76 * (FL / E) ** 2))


@formula("Shortest length that buckles elastically", "L_r = π·r_e·√(E/F_L)", "F5-5", "span")
def slender_Lr(r: float, E: float, FL: float) -> float:
    return math.pi * r * math.sqrt(E / FL)


@formula(
    "Inelastic buckling, as Lp < Lb ≤ Lr",
    "M_b = C_b·(M_max − (M_max − F_L·S_xc)·(L_b − L_p)/(L_r − L_p))",
    "F2-2, F4-2, F5-3",
    "moment",
)
def inelastic_buckling(Cb: float, Mmax: float, Mr: float, Lb: float, Lp: float, Lr: float) -> float:
    return Cb * (Mmax - (Mmax - Mr) * (Lb - Lp) / (Lr - Lp))


@formula(
    "Elastic buckling, as Lb > Lr",
    "M_b = C_b·S_xc·π²·E·(r_e/L_b)²·√(1 + 0.078·j·(L_b/r_e)²)",
    "F2-4, F4-5, F5-4",
    "moment",
)
def elastic_buckling(Cb: float, s: BentSection, r: float, Lb: float, j: float) -> float:
    return Cb * s.Sxc * math.pi**2 * s.E * (r / Lb) ** 2 * math.sqrt(1 + 0.078 * j * (Lb / r) ** 2)


@formula("Lateral buckling, never above the analysis", "M_LTB = min(M_b, M_cr)", OURS, "moment")
def capped_buckling(Mb: float, Mcr: float) -> float:
    return min(Mb, Mcr)


@formula("Nominal strength", "M_n = min(R_pg·M_max, R_pg·M_FLB, R_pg·M_LTB, M_TFY)", "F2 to F5", "moment")
def nominal_strength(Rpg: float, Mmax: float, flange: float, lateral: float, tension: float) -> float:
    return min(Rpg * Mmax, Rpg * flange, Rpg * lateral, tension)


@formula("Design strength, LRFD", "M_R = 0.9·M_n", "F1(a)", "moment")
def design_strength(Mn: float) -> float:
    return 0.9 * Mn


@formula("Allowable strength, ASD", "M_R = M_n/1.67", "F1(a)", "moment")
def allowable_strength(Mn: float) -> float:
    return Mn / 1.67


class _Aisc360Strength(Strength):
    def __init__(self, method: DesignMethod, s: BentSection, Fy: float) -> None:
        w = Working()
        self.method, self.section, self.steps = method, s, w.steps
        state_plates(w, s)
        state_constants(w, s)
        web = classify_web(w, s, Fy)
        self.counts_torsion = web.counts_torsion
        self.plateau: Plateau = plateau_of(w, s, Fy, web)
        chapter, FL = self.plateau.chapter, self.plateau.FL
        flange, self.flange = flange_limit(w, s, Fy, self.plateau)
        self.section_class = f"{flange} flange, {web.kind} web"
        self.regime = (chapter, self.counts_torsion, flange == "slender", s.Sxt < s.Sxc)

        self.j = w(torsion_parameter, state_torsion(w, s, self.counts_torsion), s.Sxc, w(flange_distance, s))
        if chapter == "F2":
            w.state("Area", "A", s.A, "area")
            self.r, self.Lp = w(rts, s), w(compact_Lp, s, Fy)
        else:
            self.r = w(rt, s.bfc, aw_ratio(s))
            self.Lp = w(other_Lp, self.r, s.E, Fy)
        self.Lr = w(slender_Lr, self.r, s.E, FL) if chapter == "F5" else w(stocky_Lr, self.r, s.E, FL, self.j)

    def resistance(self, w: Working, Mcr: float, moment_factor: float) -> MomentLimit:
        plateau = self.plateau
        chapter, Mmax, Rpg, tension = plateau.chapter, plateau.Mmax, plateau.Rpg, plateau.tension
        lateral = self._lateral_buckling(w, Mcr, moment_factor)
        Mn = w(nominal_strength, Rpg, Mmax, self.flange, lateral, tension)
        governing = least(
            MomentLimit(Rpg * Mmax, "yield", f"{chapter}.1"),
            MomentLimit(
                Rpg * self.flange, "flange_local_buckling", "F3.2" if chapter == "F2" else f"{chapter}.3"
            ),
            MomentLimit(Rpg * lateral, "lateral_torsional_buckling", f"{chapter}.2"),
            MomentLimit(tension, "tension_flange_yield", f"{chapter}.4"),
        )
        return governing._replace(
            moment=w(design_strength if self.method == "lrfd" else allowable_strength, Mn)
        )

    def _lateral_buckling(self, w: Working, Mcr: float, Cb: float) -> float:
        s, Mmax = self.section, self.plateau.Mmax
        if Mcr == math.inf:
            return w.state("Lateral buckling does not occur", "M_LTB", Mmax, "moment")
        Lb = equivalent_length(w, s, Mcr, Cb, self.counts_torsion)
        if Lb <= self.Lp:
            Mb = w.state("No buckling, as Lb ≤ Lp", "M_b", Mmax, "moment", f"{self.plateau.chapter}.2(a)")
        elif Lb <= self.Lr:
            Mb = w(inelastic_buckling, Cb, Mmax, self.plateau.FL * s.Sxc, Lb, self.Lp, self.Lr)
        else:
            Mb = w(elastic_buckling, Cb, s, self.r, Lb, self.j)
        return w(capped_buckling, Mb, Mcr)
