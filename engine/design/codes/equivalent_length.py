"""The length on forks that buckles under a given uniform moment.

The US codes' curves take a length and not a buckling moment, and this is how Girderwise joins the two.
"""

import math

from engine.design.codes.section import BentSection
from engine.design.codes.working import OURS, Working, formula


@formula("Critical moment, less the share that Cb stands for", "M_e = M_cr/C_b", OURS, "moment")
def uniform_moment(Mcr: float, Cb: float) -> float:
    return Mcr / Cb


@formula("Torsional rigidity at that moment, over M_e", "a_e = G·J/M_e + β_x", OURS, "size")
def torsion_arm(GJ: float, beta: float, M: float) -> float:
    return GJ / M + beta


@formula("Equivalent length on forks", "L_b = π·√(E·I_y·(a_e + √(a_e² + 4·C_w/I_y))/(2·M_e))", OURS, "span")
def fork_length(s: BentSection, arm: float, M: float) -> float:
    return math.pi * math.sqrt(s.E * s.Iy * (arm + math.sqrt(arm**2 + 4 * s.Cw / s.Iy)) / (2 * M))


def state_constants(w: Working, s: BentSection) -> None:
    w.state("Elastic modulus", "E", s.E, "stress")
    w.state("Shear modulus", "G", s.G, "stress")
    w.state("Section modulus to the compression flange", "S_xc", s.Sxc, "section_modulus")
    w.state("Section modulus to the tension flange", "S_xt", s.Sxt, "section_modulus")
    w.state("Minor inertia", "I_y", s.Iy, "inertia")
    w.state("Warping constant", "C_w", s.Cw, "warping_constant")
    w.state("Monosymmetry constant, positive if the larger flange is compressed", "β_x", s.beta, "size")


def state_torsion(w: Working, s: BentSection, torsion: bool) -> float:
    label = "Torsion constant" if torsion else "Torsion constant, which the code ignores here"
    return w.state(label, "J", s.J if torsion else 0.0, "inertia")


def equivalent_length(w: Working, s: BentSection, Mcr: float, Cb: float, torsion: bool) -> float:
    """The length L on forks that buckles at M = Mcr/Cb.

    It solves M² = P·(GJ + βx·M + P·Cw/Iy), where P = π²·E·Iy/L². Without `torsion`, J is taken as 0.
    """
    GJ = s.G * s.J if torsion else 0.0
    M = w(uniform_moment, Mcr, w.state("Moment-shape factor", "C_b", Cb))
    return w(fork_length, s, w(torsion_arm, GJ, s.beta, M), M)
