"""AS 4100, section 5: members in bending."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from engine.design.codes.code import (
    BraceDemand,
    Code,
    Diagram,
    LimitState,
    Moduli,
    MomentLimit,
    Need,
    Strength,
    beyond,
    least,
    within,
)
from engine.design.codes.section import BentSection, state_plates
from engine.design.codes.working import Working, formula
from engine.errors import Notice
from engine.messages import Message
from engine.refusals import one_of
from engine.units import UnitSystem, size_of

ResidualStresses = Literal["stress_relieved", "hot_rolled", "lightly_welded", "heavily_welded"]


class _PlateLimits(NamedTuple):
    """Table 5.2: the plasticity limit λep and the yield limit λey of a plate's slenderness."""

    plastic: float
    elastic: float


_OUTSTAND_LIMITS = {
    "stress_relieved": _PlateLimits(plastic=10, elastic=16),
    "hot_rolled": _PlateLimits(plastic=9, elastic=16),
    "lightly_welded": _PlateLimits(plastic=8, elastic=15),
    "heavily_welded": _PlateLimits(plastic=8, elastic=14),
}
_WEB_LIMITS = _PlateLimits(plastic=82, elastic=115)


@dataclass(frozen=True, kw_only=True)
class As4100(Code):
    alpha_m: float = 1.0
    residual_stresses: ResidualStresses | None = None  # by default hot_rolled, or heavily_welded if welded

    title = "AS 4100"
    moduli = Moduli(E=200 * size_of("GPa"), G=80 * size_of("GPa"))
    factor_name = "alpha_m"
    buckling_method = (
        "Design by buckling analysis, 5.6.4, with Mob the load factor times the design moment. Applying it "
        "at every section, and not only at the critical one, is Girderwise's rule. The analysis has the "
        "restraints as given, so kt, kl and kr do not enter."
    )
    not_checked_of_braces = (
        "The stiffness of braces, for which the code has no rule. A spring counts in full.",
    )

    def check(self) -> None:
        if self.residual_stresses is not None:
            one_of(self.residual_stresses, ResidualStresses, ("residual_stresses",))
        within(self.alpha_m, 1, 2.5, "alpha_m", "the range of 5.6.1.1")

    def supported_factor(self, diagram: Diagram) -> float:
        """αm by 5.6.1.1(a): the greater of the values from the quarter points and from the end moments."""
        psi = diagram.end_ratio
        by_ends = 1.0 if psi is None else min(2.5, 1.75 - 1.05 * psi + 0.3 * psi**2)
        return max(by_ends, diagram.root_square_factor(most=2.5))

    def strength(self, section: BentSection, fy: float, units: UnitSystem) -> Strength:
        usual = "hot_rolled" if section.rolled else "heavily_welded"
        return _As4100Strength(section, fy, _reference_strength(units), self.residual_stresses or usual)

    def disproportion(
        self, section: BentSection, fy: float, panel: float, units: UnitSystem
    ) -> Message | None:
        s = section
        if s.rolled:
            return None
        if panel > 3 * s.hw:
            most, clause = 180.0, "5.10.1, at this spacing of stiffeners,"
        else:
            most = 270 if panel <= 0.74 * s.hw else 200 * max(1, s.hw / panel)
            clause = "5.10.4, at this spacing of stiffeners,"
        slenderness = web_slenderness(s, fy, _reference_strength(units))
        return beyond("The web's (d1/tw)·√(fy/250)", slenderness, clause, most=most)

    def notices(self, section: BentSection) -> list[Notice]:
        if section.rolled or self.residual_stresses != "hot_rolled":
            return []
        message = Message("`residual_stresses` is hot_rolled, but the section is welded from plates.")
        return [Notice("favourable_residual_stresses", message, ("residual_stresses",))]

    def lateral_brace(self, demand: BraceDemand) -> list[Need]:
        w = Working()
        w.state("Largest moment in the length beside the brace", "M_r", demand.Mr, "moment")
        ho = min(demand.at_peak.ho, demand.at_brace.ho)
        w.state("Distance between the flanges' centroids", "h_o", ho, "size")
        return [Need("force", w(restraint_force, demand.Mr, ho), "5.4.3.1", w.steps)]

    def twist_brace(self, demand: BraceDemand) -> list[Need]:
        w = Working()
        w.state("Largest moment in the length beside the brace", "M_r", demand.Mr, "moment")
        return [Need("moment", w(restraint_moment, demand.Mr), "5.4.3.2", w.steps)]


def _reference_strength(units: UnitSystem) -> float:
    return 250 * size_of("MPa") / units.in_si(force=1, length=-2)


@formula("Force required: 2.5% of the flange's", "P_br = 0.025·M_r/h_o", "5.4.3.1", "force")
def restraint_force(M: float, ho: float) -> float:
    return 0.025 * M / ho


@formula("Moment required: that force, between the flanges", "M_br = 0.025·M_r", "5.4.3.2", "moment")
def restraint_moment(M: float) -> float:
    return 0.025 * M


@formula("Flange's slenderness", "λ_ef = (b_fc − t_w)/(2·t_fc)·√(f_y/f_250)", "5.2.2")
def flange_slenderness(s: BentSection, fy: float, f250: float) -> float:
    return (s.bfc - s.tw) / (2 * s.tfc) * math.sqrt(fy / f250)


@formula("Web's slenderness", "λ_ew = h_w/t_w·√(f_y/f_250)", "5.2.2")
def web_slenderness(s: BentSection, fy: float, f250: float) -> float:
    return s.hw / s.tw * math.sqrt(fy / f250)


@formula("Effective modulus if compact", "Z_c = min(S, 1.5·Z)", "5.2.3", "section_modulus")
def compact_modulus(S: float, Z: float) -> float:
    return min(S, 1.5 * Z)


@formula(
    "Effective modulus, non-compact",
    "Z_e = Z + (Z_c − Z)·(λ_sy − λ_s)/(λ_sy − λ_sp)",
    "5.2.4",
    "section_modulus",
)
def noncompact_modulus(Z: float, Zc: float, lam: float, plastic: float, elastic: float) -> float:
    return Z + (Zc - Z) * (elastic - lam) / (elastic - plastic)


@formula("Effective modulus, slender", "Z_e = Z·λ_sy/λ_s", "5.2.5", "section_modulus")
def slender_modulus(Z: float, lam: float, elastic: float) -> float:
    return Z * elastic / lam


@formula("Section capacity", "M_s = f_y·Z_e", "5.2.1", "moment")
def section_capacity(fy: float, Ze: float) -> float:
    return fy * Ze


@formula("Reference buckling moment", "M_oa = M_cr/α_m", "5.6.4", "moment")
def reference_moment(Mob: float, alpha_m: float) -> float:
    return Mob / alpha_m


@formula("Slenderness reduction factor", "α_s = 1.8/(√((M_s/M_oa)² + 3) + M_s/M_oa)", "5.6.1.1")
def reduction(Ms: float, Moa: float) -> float:
    """The code's 0.6·(√(x² + 3) − x) with x = Ms/Moa, rearranged to stay accurate when x is large."""
    return 1.8 / (math.sqrt((Ms / Moa) ** 2 + 3) + Ms / Moa)


@formula("Member capacity", "M_b = min(1, α_m·α_s)·M_s", "5.6.1.1", "moment")
def member_capacity(alpha_m: float, alpha_s: float, Ms: float) -> float:
    return min(1.0, alpha_m * alpha_s) * Ms


@formula("Design capacity", "M_R = 0.9·M_b", "5.1", "moment")
def design_capacity(Mb: float) -> float:
    return 0.9 * Mb


class _As4100Strength(Strength):
    def __init__(self, s: BentSection, fy: float, f250: float, residual: str) -> None:
        w = Working()
        self.section, self.steps = s, w.steps
        state_plates(w, s)
        Z = w.state("Least elastic modulus", "Z", min(s.Sxc, s.Sxt), "section_modulus")
        w.state("Plastic modulus", "S", s.Zx, "section_modulus")
        w.state("Yield strength", "f_y", fy, "stress")
        w.state("Reference strength", "f_250", f250, "stress", "5.2.2")
        flange, web = w(flange_slenderness, s, fy, f250), w(web_slenderness, s, fy, f250)
        outstand = _OUTSTAND_LIMITS[residual]
        self.regime = by_flange = flange / outstand.elastic >= web / _WEB_LIMITS.elastic
        plate = f"{residual.replace('_', ' ')} flange" if by_flange else "web"
        lam, limits = (flange, outstand) if by_flange else (web, _WEB_LIMITS)
        w.state(f"Section's slenderness: the {plate} is nearer its yield limit", "λ_s", lam, clause="5.2.2")
        plastic = w.state("Its plasticity limit", "λ_sp", limits.plastic, clause="Table 5.2")
        elastic = w.state("Its yield limit", "λ_sy", limits.elastic, clause="Table 5.2")

        Zc = w(compact_modulus, s.Zx, Z)
        state: LimitState = "flange_local_buckling" if by_flange else "web_local_buckling"
        if lam <= plastic:
            self.section_class, state, clause = "compact", "yield", "5.2.3"
            Ze = w.state("Effective modulus, compact", "Z_e", Zc, "section_modulus", clause)
        elif lam <= elastic:
            self.section_class, clause = "non-compact", "5.2.4"
            Ze = w(noncompact_modulus, Z, Zc, lam, plastic, elastic)
        else:
            self.section_class, clause = "slender", "5.2.5"
            Ze = w(slender_modulus, Z, lam, elastic)
        self.braced = MomentLimit(w(section_capacity, fy, Ze), state, clause)

    def resistance(self, w: Working, Mcr: float, moment_factor: float) -> MomentLimit:
        Ms = self.braced.moment
        if Mcr == math.inf:
            Mb = w.state("Member capacity, with no buckling", "M_b", Ms, "moment", "5.3.1")
        else:
            alpha_m = w.state("Moment-shape factor", "α_m", moment_factor)
            Mb = w(member_capacity, alpha_m, w(reduction, Ms, w(reference_moment, Mcr, alpha_m)), Ms)
        governing = least(self.braced, MomentLimit(Mb, "lateral_torsional_buckling", "5.6.4"))
        return governing._replace(moment=w(design_capacity, Mb))
