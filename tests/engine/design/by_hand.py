"""Each code's own formulas for a length on forks under uniform moment, sharing nothing with engine.design.

The top flange is compressed. Section moduli come from summing thin fibres.
"""

from math import pi, sqrt

import numpy as np

from engine.steel.plates import plate_constants


class Girder:
    def __init__(self, d, tw, bc, tc, bt, tt, E, G):
        self.d, self.tw, self.bc, self.tc, self.bt, self.tt, self.E, self.G = d, tw, bc, tc, bt, tt, E, G
        self.h, self.ho = d - tc - tt, d - (tc + tt) / 2
        self.A, self.yc, self.Ix = self.elastic(bc)
        self.Sc, self.St = self.Ix / self.yc, self.Ix / (d - self.yc)
        y, dA = self.fibres(bc)
        self.yp = float(np.interp(self.A / 2, np.cumsum(dA) - dA / 2, y))
        self.Z = float(abs(y - self.yp) @ dA)
        constants = plate_constants(d, tw, bc, tc, bt, tt)
        self.Iy, self.J, self.Cw, self.beta = (
            constants.I_minor,
            constants.J,
            constants.I_warping,
            constants.beta,
        )
        self.Iyc, self.Iyt = tc * bc**3 / 12, tt * bt**3 / 12

    def fibres(self, top_width, hole=None):
        """Their depths and areas. `hole` is the two depths between which the web is missing."""
        first, last = hole or (self.tc, self.tc)
        web_ends = self.d - self.tt
        layers = (top_width, 0, self.tc), (self.tw, self.tc, first), (self.tw, last, web_ends)
        layers += ((self.bt, web_ends, self.d),)
        share = (np.arange(1000) + 0.5) / 1000
        y = np.concatenate([a + (b - a) * share for _, a, b in layers])
        return y, np.repeat([width * (b - a) / 1000 for width, a, b in layers], 1000)

    def elastic(self, top_width, hole=None):
        y, dA = self.fibres(top_width, hole)
        centroid = float(y @ dA / dA.sum())
        return float(dA.sum()), centroid, float((y - centroid) ** 2 @ dA)

    def Mcr(self, L, torsion=True):
        P = pi**2 * self.E * self.Iy / L**2
        return P * (
            self.beta / 2 + sqrt(self.beta**2 / 4 + self.Cw / self.Iy + torsion * self.G * self.J / P)
        )


def eurocode(g, fy, L, clause):
    """In N and mm. Returns the resistance and the class."""
    eps, c = sqrt(235 / fy), (g.bc - g.tw) / 2
    flange = next((n for n, k in ((1, 9), (2, 10), (3, 14)) if c / g.tc <= k * eps), 4)
    alpha = round(min(1, max(1e-6, (g.yp - g.tc) / g.h)), 6)
    psi = round(-(g.d - g.tt - g.yc) / (g.yc - g.tc), 6)
    limits = [396 / (13 * alpha - 1), 456 / (13 * alpha - 1)] if alpha > 0.5 else [36 / alpha, 41.5 / alpha]
    limits.append(42 / (0.67 + 0.33 * psi) if psi > -1 else 62 * (1 - psi) * sqrt(-psi))
    web = next((n for n, k in enumerate(limits, 1) if g.h / g.tw <= k * eps), 4)
    number = max(flange, web)
    W = g.Z if number <= 2 else min(g.Sc, g.St) if number == 3 else effective_modulus(g, eps)
    lam = sqrt(W * fy / g.Mcr(L))
    imperfection = 0.49 if g.d / min(g.bc, g.bt) <= 2 else 0.76
    plateau, beta = (0.2, 1) if clause == "6.3.2.2" else (0.4, 0.75)
    phi = 0.5 * (1 + imperfection * (lam - plateau) + beta * lam**2)
    return min(1, 1 / lam**2, 1 / (phi + sqrt(phi**2 - beta * lam**2))) * W * fy, f"class {number}"


def effective_modulus(g, eps, r=0):
    """EN 1993-1-5 4.4, with the flange reduced first. The root radius r only shortens the flat widths."""
    c, flat, top = (g.bc - g.tw) / 2 - r, g.h - 2 * r, g.tc + r
    lam = c / g.tc / (28.4 * eps * sqrt(0.43))
    rho = min(1, (lam - 0.188) / lam**2) if lam > 0.748 else 1
    width = g.bc - 2 * c * (1 - rho)
    axis = g.elastic(width)[1]
    hole = _ineffective_web(top, flat, axis - top, flat / g.tw / eps) if axis > top else None
    _, y, inertia = g.elastic(width, hole)
    return inertia / max(y, g.d - y)


def _ineffective_web(top, flat, to_axis, ratio):
    """Table 4.1: the depths between which the web is lost. Beyond the table, ψ is taken as −3."""
    psi = max(-3, round((to_axis - flat) / to_axis, 9))
    if psi >= 0:
        k, bc, upper = 8.2 / (1.05 + psi), flat, 2 / (5 - psi)
    elif psi > -1:
        k, bc, upper = 7.81 - 6.29 * psi + 9.78 * psi**2, to_axis, 0.4
    else:
        k, bc, upper = 23.9 if psi == -1 else 5.98 * (1 - psi) ** 2, to_axis, 0.4
    lam = ratio / (28.4 * sqrt(k))
    rho = (lam - 0.055 * (3 + psi)) / lam**2 if lam > 0.5 + sqrt(0.085 - 0.055 * psi) else 1
    return top + upper * rho * bc, top + bc - (1 - upper) * rho * bc


def aisc(g, Fy, Lb, Cb=1):
    """φMn, the section of chapter F, and what φMn may not exceed: φ·Rpg times the exact elastic moment."""
    E, s = g.E, sqrt(g.E / Fy)
    equal = (g.bc, g.tc) == (g.bt, g.tt)
    hc, hp = 2 * (g.yc - g.tc), 2 * (g.yp - g.tc)
    Mp, Myc, Myt = min(Fy * g.Z, 1.6 * Fy * g.Sc), Fy * g.Sc, Fy * g.St
    web, rw, aw = hc / g.tw, 5.7 * s, hc * g.tw / (g.bc * g.tc)
    pw = (
        3.76 * s
        if equal
        else rw
        if hp <= 0
        else min(rw, hc / hp * s / (0.54 * Mp / min(Myc, Myt) - 0.09) ** 2)
    )
    r, Rpg, FL, J = g.bc / sqrt(12 * (1 + aw / 6)), 1, 0.7 * Fy, g.J
    Lp = 1.1 * r * s
    if web > rw:
        name, top, tension, J = "F5", Myc, Myt, 0
        Rpg = 1 - aw / (1200 + 300 * aw) * (web - rw)
    elif equal and web <= pw:
        name, top, tension = "F2", Mp, Mp
        r, Lp = sqrt(sqrt(g.Iy * g.Cw) / g.Sc), 1.76 * sqrt(g.Iy / g.A) * s
    else:
        name, small = "F4", g.Iyc / g.Iy <= 0.23

        def R(My):
            return (
                1 if small else Mp / My if web <= pw else min(Mp / My, np.interp(web, (pw, rw), (Mp / My, 1)))
            )

        top, tension, J = R(Myc) * Myc, R(Myt) * Myt, 0 if small else J
        FL = 0.7 * Fy if g.St / g.Sc >= 0.7 else max(0.5 * Fy, Fy * g.St / g.Sc)
    j = J / (g.Sc * g.ho)
    Lr = (
        pi * r * sqrt(E / FL)
        if name == "F5"
        else 1.95 * r * E / FL * sqrt(j + sqrt(j**2 + 6.76 * (FL / E) ** 2))
    )
    if Lb <= Lr:
        lateral = Cb * np.interp(Lb, (Lp, Lr), (top, FL * g.Sc))
    else:
        lateral = Cb * g.Sc * pi**2 * E / (Lb / r) ** 2 * sqrt(1 + 0.078 * j * (Lb / r) ** 2)
    lam, kc = g.bc / g.tc / 2, min(0.76, max(0.35, 4 / sqrt(g.h / g.tw)))
    rf = 0.95 * sqrt(kc * E / FL)
    flange = np.interp(lam, (0.38 * s, rf), (top, FL * g.Sc)) if lam <= rf else 0.9 * E * kc * g.Sc / lam**2
    Mn = min(Rpg * min(top, lateral, flange), tension if g.St < g.Sc * (1 - 1e-9) else np.inf)
    return 0.9 * Mn, name, 0.9 * Rpg * g.Mcr(Lb, J > 0)


def aashto(g, Fy, Fyw, Lb, edition, construction):
    """The resistance, and whether the code's Fe is above the exact one with J = 0."""
    E, s, Dc = g.E, sqrt(g.E / Fy), g.yc - g.tc
    Dn, Afn = (Dc, g.bc * g.tc) if Dc >= g.h - Dc else (g.h - Dc, g.bt * g.tt)
    beta, rho = 2 * Dn * g.tw / Afn, min(1, Fyw / Fy)
    Rh = (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)
    awc = 2 * Dc * g.tw / (g.bc * g.tc)
    rw = min(5.7, max(4.6, 3.1 + 5 / awc)) * s
    Rb = 1 if construction else min(1, 1 - awc / (1200 + 300 * awc) * (2 * Dc / g.tw - rw))
    Fyr, lam = max(0.5 * Fy, min(0.7 * Fy, Fyw)), g.bc / g.tc / 2
    local = 1 - (1 - Fyr / (Rh * Fy)) * max(0, lam - 0.38 * s) / (0.56 * sqrt(E / Fyr) - 0.38 * s)
    rt = g.bc / sqrt(12 * (1 + Dc * g.tw / (3 * g.bc * g.tc)))
    Lp, Fyr = (1.1 * rt * s, 0.5 * Fy) if edition == 10 else (rt * s, Fyr)
    Lr, Fe = pi * rt * sqrt(E / Fyr), pi**2 * E / (Lb / rt) ** 2
    lateral = np.interp(Lb, (Lp, Lr), (Rh * Fy, Fyr)) if Lb <= Lr else Fe
    stress = Rb * min(local * Rh * Fy, lateral)
    if construction:
        stress = min(stress, 0.9 * E * (9 / (Dc / g.h) ** 2) / (g.h / g.tw) ** 2, Fyw / 0.7)
    return min(stress * g.Sc, Rh * Fy * g.St), Fe * g.Sc > g.Mcr(Lb, False)


def australian(g, fy, L):
    """In N and mm, heavily welded. Returns φMb and the class."""
    k = sqrt(fy / 250)
    candidates = ((g.bc - g.tw) / 2 / g.tc * k, 8, 14), (g.h / g.tw * k, 82, 115)
    lam, plastic, elastic = max(candidates, key=lambda each: each[0] / each[2])
    Z = min(g.Sc, g.St)
    Ze = np.interp(lam, (plastic, elastic), (min(g.Z, 1.5 * Z), Z)) if lam <= elastic else Z * elastic / lam
    ratio = fy * Ze / g.Mcr(L)
    name = "compact" if lam <= plastic else "non-compact" if lam <= elastic else "slender"
    return 0.9 * min(1, 0.6 * (sqrt(ratio**2 + 3) - ratio)) * fy * Ze, name
