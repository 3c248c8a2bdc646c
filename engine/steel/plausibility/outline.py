"""The shape that a section's stated constants imply.

Two flanges b × t, a distance h apart, have I_minor = t·b³/6, J = 2b·t³/3 and I_warping = I_minor·h²/4.
So those three constants give h, b and t.
"""

import math
from dataclasses import dataclass

from engine.steel.sections import Properties, Rigidities
from engine.units import UnitSystem

METAL = 55e9  # E in pascals, above concrete and timber and below aluminium
# Rigidities are divided by steel's moduli, with a generous G. Any softer section is larger than that implies.
_STEEL_E, _STEEL_G = 210e9, 84e9


@dataclass(slots=True)
class ImpliedOutline:
    I_minor: float
    I_major: float | None
    J: float
    # J/I_minor is 2e-4 or more in sheet, 0.007 to 0.38 in rolled shapes, and 1.5 to 4 in tubes and bars.
    torsion_ratio: float
    flange_distance: float  # h
    flange_width: float  # b
    flange_thickness: float  # t
    least_size: float  # the side of the solid square with this I_minor; no section that has it is smaller
    height: float | None  # as stated: between the flanges, or else overall
    symmetric: bool
    metal: bool | None  # None if the modulus is not known

    def torsion_of_plates(self, area: float | None) -> tuple[float, float]:
        """The likely and the least J of an I with these inertias and area; 0 if neither of them is known."""
        h = self.flange_distance
        reach = self.I_major / h / h if self.I_major else None  # a flange's area/2 + the web's/12

        def torsion(webs: float) -> float:
            """With a web of `webs` times one flange's area."""
            flange = reach / (1 / 2 + webs / 12) if reach else (area or 0.0) / (2 + webs)
            web = webs * flange
            return flange * flange * flange * flange / (9 * self.I_minor) + web * web * web / h / h / 3

        if reach and area and area < 10 * reach:
            J = torsion(max(0.2, (6 * area - 24 * reach) / (12 * reach - area)))
            return J, J
        return torsion(1), min(torsion(1), torsion(3), torsion(8))


def outline_of(section: Rigidities | Properties, units: UnitSystem | None) -> ImpliedOutline | None:
    """For a valid section. None if its figures are too extreme to compare, or are not a real section's.

    Rigidities with no units give only ratios, so their b, t and least size are 0.
    """
    stress = units.in_si(1, -2) if units else 1.0
    if isinstance(section, Properties):
        minor, major, J, sized = section.I_minor, section.I_major, section.J, True
        warping_ratio, metal = section.I_warping / minor, section.E * stress >= METAL if units else None
    elif is_unit_beam(section):
        return None
    else:
        E, G, sized = _STEEL_E / stress, _STEEL_G / stress, units is not None
        minor, major, J = section.EI_minor / E, section.EI_major and section.EI_major / E, section.GJ / G
        warping_ratio, metal = section.EI_warping / section.EI_minor, None
    if not (1e-100 < minor < 1e100 and 1e-100 < J < 1e100 and 1e-100 < (major or 1) < 1e100):
        return None
    ratio = J / minor
    width = sized * (144 * minor * minor / ratio) ** (1 / 8)
    return ImpliedOutline(
        I_minor=minor,
        I_major=major,
        J=J,
        torsion_ratio=ratio,
        flange_distance=2 * math.sqrt(warping_ratio),
        flange_width=width,
        flange_thickness=width * math.sqrt(ratio) / 2,
        least_size=sized * square_side(minor),
        height=section.flange_distance or section.depth,
        symmetric=not (section.beta or section.shear_centre_height),
        metal=metal,
    )


def is_unit_beam(section: object) -> bool:
    """A rigidity of exactly 1 marks a dimensionless study, such as a design chart."""
    return isinstance(section, Rigidities) and 1 in (section.EI_minor, section.GJ)


def square_side(inertia: float) -> float:
    return math.sqrt(math.sqrt(12 * inertia))
