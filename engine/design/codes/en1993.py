"""EN 1993-1-1:2005, with the recommended values of its national parameters."""

import math
from dataclasses import dataclass
from typing import Literal

from engine.design.codes.code import (
    Code,
    Diagram,
    LimitState,
    Moduli,
    MomentLimit,
    Strength,
    beyond,
    least,
    within,
)
from engine.design.codes.en1993_plates import classify, effective_modulus, epsilon
from engine.design.codes.section import BentSection, state_plates
from engine.design.codes.working import Working, formula
from engine.errors import InputError, Notice
from engine.messages import Message
from engine.refusals import one_of
from engine.units import UnitSystem, size_of

En1993Clause = Literal["6.3.2.2", "6.3.2.3"]
BucklingCurve = Literal["a", "b", "c", "d"]

_IMPERFECTIONS = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # Table 6.3


@dataclass(frozen=True, kw_only=True)
class En1993(Code):
    clause: En1993Clause = "6.3.2.2"
    kc: float = 1.0
    curve: BucklingCurve | None = None  # in place of the one in Table 6.4 or 6.5
    gamma_M0: float = 1.0
    gamma_M1: float = 1.0

    title = "EN 1993-1-1:2005"
    moduli = Moduli(E=210 * size_of("GPa"), G=81 * size_of("GPa"))
    factor_name = "kc"
    buckling_method = (
        "The elastic critical moment of each section is the load factor times its design moment. For a "
        "prismatic beam that is the code's own 6.3.2; for any other it is the general method of 6.3.4, with "
        "the curves of 6.3.2.2. Choosing the curve by the narrower flange is Girderwise's rule."
    )
    not_checked = ("A national annex's own curves and partial factors.",)
    not_checked_of_braces = (
        "The stiffness and strength that the braces need (5.3.3). A spring counts at its full stiffness.",
    )

    def check(self) -> None:
        one_of(self.clause, En1993Clause, ("clause",))
        if self.curve is not None:
            one_of(self.curve, BucklingCurve, ("curve",))
        within(self.kc, 0.6, 1, "kc", "the range of Table 6.6")
        for name in ("gamma_M0", "gamma_M1"):
            within(getattr(self, name), 1, 2, name, "since it divides the resistance")
        if self.kc != 1 and self.clause != "6.3.2.3":
            message = Message("`kc` belongs to 6.3.2.3. Set `clause` to 6.3.2.3, or leave `kc` out.")
            raise InputError(message, ("kc",))

    def check_for_a_varying_section(self) -> None:
        if self.clause == "6.3.2.3":
            message = Message(
                "6.3.2.3 is for prismatic beams, and this one's section varies. Set `clause` to 6.3.2.2."
            )
            raise InputError(message, ("clause",))

    def supported_factor(self, diagram: Diagram) -> float:
        """kc from Table 6.6 if the diagram is straight. Otherwise it is 1/√C1, as in the UK annex."""
        if (psi := diagram.end_ratio) is not None:
            return 1 / (1.33 - 0.33 * psi)
        return min(1.0, 1 / math.sqrt(diagram.root_square_factor(most=1 / 0.6**2)))

    def strength(self, section: BentSection, fy: float, units: UnitSystem) -> Strength:
        f235 = 235 * size_of("MPa") / units.in_si(force=1, length=-2)
        return _En1993Strength(self, section, fy, f235)

    def disproportion(
        self, section: BentSection, fy: float, panel: float, units: UnitSystem
    ) -> Message | None:
        """Checks a welded web for flange-induced buckling. No rolled web is thin enough to need it."""
        s = section
        most = 0.55 * s.E / fy * math.sqrt(s.hw * s.tw / (s.bfc * s.tfc))
        return None if s.rolled else beyond("The web's hw/tw", s.hw / s.tw, "EN 1993-1-5 8(1)", most=most)

    def notices(self, section: BentSection) -> list[Notice]:
        tabled = tabled_curve(section, self.clause)
        if self.curve is None or self.curve >= tabled:
            return []
        message = Message(
            "`curve` {chosen} is more favourable than curve {tabled}, which the code gives here.",
            chosen=self.curve,
            tabled=tabled,
        )
        return [Notice("favourable_curve", message, ("curve",))]


def tabled_curve(s: BentSection, clause: En1993Clause) -> str:
    """The buckling curve from Table 6.4 for 6.3.2.2, or from Table 6.5 for 6.3.2.3."""
    deep = s.d / min(s.bfc, s.bft) > 2 + 1e-9
    if not s.rolled:
        return "d" if deep else "c"
    if clause == "6.3.2.2":
        return "b" if deep else "a"
    return "c" if deep else "b"


@formula("Resistance of the cross-section", "M_cRd = W·f_y/γ_M0", "6.2.5(2)", "moment")
def section_resistance(W: float, fy: float, gamma: float) -> float:
    return W * fy / gamma


@formula("Slenderness", "λ_LT = √(W·f_y/M_cr)", "6.3.2.2(1)")
def slenderness(W: float, fy: float, Mcr: float) -> float:
    return math.sqrt(W * fy / Mcr)


@formula("Curve's parameter", "Φ_LT = (1 + α_LT·(λ_LT − 0.2) + λ_LT²)/2", "6.3.2.2(1)")
def general_phi(alpha: float, lam: float) -> float:
    return (1 + alpha * (lam - 0.2) + lam**2) / 2


@formula("Reduction factor", "χ_LT = min(1, 1/(Φ_LT + √(Φ_LT² − λ_LT²)))", "6.3.2.2(1)")
def general_reduction(phi: float, lam: float) -> float:
    return min(1.0, 1 / (phi + math.sqrt(phi**2 - lam**2)))


@formula("Curve's parameter", "Φ_LT = (1 + α_LT·(λ_LT − 0.4) + 0.75·λ_LT²)/2", "6.3.2.3(1)")
def rolled_phi(alpha: float, lam: float) -> float:
    return (1 + alpha * (lam - 0.4) + 0.75 * lam**2) / 2


@formula("Reduction factor", "χ_0 = min(1, 1/λ_LT², 1/(Φ_LT + √(Φ_LT² − 0.75·λ_LT²)))", "6.3.2.3(1)")
def rolled_reduction(phi: float, lam: float) -> float:
    return min(1.0, 1 / lam**2, 1 / (phi + math.sqrt(phi**2 - 0.75 * lam**2)))


@formula("Moment-shape modifier", "f = min(1, 1 − (1 − k_c)·(1 − 2·(λ_LT − 0.8)²)/2)", "6.3.2.3(2)")
def modifier(kc: float, lam: float) -> float:
    return min(1.0, 1 - (1 - kc) * (1 - 2 * (lam - 0.8) ** 2) / 2)


@formula("Modified reduction factor", "χ_LT = min(1, 1/λ_LT², χ_0/f)", "6.3.2.3(2)")
def modified_reduction(chi: float, f: float, lam: float) -> float:
    return min(1.0, 1 / lam**2, chi / f)


@formula("Buckling resistance", "M_bRd = χ_LT·W·f_y/γ_M1", "6.3.2.1(3)", "moment")
def buckling_resistance(chi: float, W: float, fy: float, gamma: float) -> float:
    return chi * W * fy / gamma


@formula("Design resistance", "M_R = min(M_cRd, M_bRd)", quantity="moment")
def design_resistance(Mc: float, Mb: float) -> float:
    return min(Mc, Mb)


class _En1993Strength(Strength):
    def __init__(self, code: En1993, s: BentSection, fy: float, f235: float) -> None:
        w = Working()
        self.code, self.section, self.fy, self.steps = code, s, fy, w.steps
        state_plates(w, s)
        w.state("Root radius", "r", s.r, "size")
        w.state("Plastic neutral axis, from the compressed face", "y_p", s.yp, "size")
        w.state("Yield strength", "f_y", fy, "stress")
        eps = w(epsilon, w.state("Reference strength", "f_235", f235, "stress", "Table 5.2"), fy)
        classes = classify(w, s, eps)
        number = max(classes)
        self.section_class = f"class {number} (flange {classes.flange}, web {classes.web})"

        state: LimitState = "yield"
        if number <= 2:
            self.W = w.state(f"Plastic modulus, for class {number}", "W", s.Zx, "section_modulus", "6.2.5(2)")
        elif number == 3:
            label = "Least elastic modulus, for class 3"
            self.W = w.state(label, "W", min(s.Sxc, s.Sxt), "section_modulus", "6.2.5(2)")
        else:
            self.W = effective_modulus(w, s, eps)
            state = "flange_local_buckling" if classes.flange == 4 else "web_local_buckling"
        gamma = w.state("Partial factor for the cross-section", "γ_M0", code.gamma_M0, clause="6.1")
        self.braced = MomentLimit(w(section_resistance, self.W, fy, gamma), state, "6.2.5")
        self.curve = code.curve or tabled_curve(s, code.clause)
        self.regime = (max(number, 2), self.curve)

    def resistance(self, w: Working, Mcr: float, moment_factor: float) -> MomentLimit:
        if Mcr == math.inf:
            w.state("Design resistance, with no buckling", "M_R", self.braced.moment, "moment", "6.3.2.1(2)")
            return self.braced
        chi = self._reduction(w, Mcr, moment_factor)
        gamma = w.state("Partial factor for the member", "γ_M1", self.code.gamma_M1, clause="6.1")
        Mb = w(buckling_resistance, chi, self.W, self.fy, gamma)
        w(design_resistance, self.braced.moment, Mb)
        return least(self.braced, MomentLimit(Mb, "lateral_torsional_buckling", self.code.clause))

    def _reduction(self, w: Working, Mcr: float, kc: float) -> float:
        lam = w(slenderness, self.W, self.fy, Mcr)
        label = f"Imperfection factor of curve {self.curve}"
        alpha = w.state(label, "α_LT", _IMPERFECTIONS[self.curve], clause="Table 6.3")
        if self.code.clause == "6.3.2.2":
            return w(general_reduction, w(general_phi, alpha, lam), lam)
        chi = w(rolled_reduction, w(rolled_phi, alpha, lam), lam)
        w.state("Moment-shape factor", "k_c", kc, clause="Table 6.6")
        return w(modified_reduction, chi, w(modifier, kc, lam), lam)
