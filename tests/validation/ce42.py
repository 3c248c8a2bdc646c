"""The beams of Kitipornchai, Dux and Richter, "Buckling and Bracing of Cantilevers", report CE42, 1983."""

import math
from dataclasses import replace
from typing import NamedTuple

from engine.buckling import Beam, Brace, DistributedLoad, PointLoad, Rigidities, TrialBrace

# The aluminium test section, from the report's Figure 9, in N and m.
SECTION = Rigidities(EI_minor=1040, GJ=21.15, EI_warping=1.347)
WEIGHT = 0.87 * 9.80665
# Not in the report: about what a 75.7 × 31.4 × 3.1 × 2.2 mm extrusion with those constants has.
ASSUMED_MAJOR_RIGIDITY = 19.8 * SECTION.EI_minor

HEIGHTS = ("top_flange", "shear_centre", "bottom_flange")
BRACES = {
    "full": TrialBrace(type="full"),
    "twist": TrialBrace(type="twist"),
    **{f"lateral, {level.replace('_', ' ')}": TrialBrace(type="lateral", level=level) for level in HEIGHTS},
}


class Specimen(NamedTuple):
    """A row of Table 1. The brace is full, or lateral at a level; its position is a share of the length."""

    length: float
    load_level: str
    brace_at: float
    brace: str
    test: float
    theory: float

    def beam(self):
        kind = {"type": "full"} if self.brace == "full" else {"type": "lateral", "level": self.brace}
        return Beam(
            length=self.length,
            section=SECTION,
            loads=[PointLoad(at=self.length, value=1, level=self.load_level)],
            braces=[Brace(at=self.brace_at * self.length, **kind)],
        )

    def beam_with_weight_and_curvature(self):
        plain = self.beam()
        return replace(
            plain,
            section=replace(SECTION, EI_major=ASSUMED_MAJOR_RIGIDITY),
            loads=[*plain.loads, DistributedLoad(value=WEIGHT, scaled=False)],
            major_axis_curvature=True,
        )


TOP, CENTRE, BOTTOM = HEIGHTS
TABLE_1 = (
    Specimen(3.0, TOP, 1.0, "full", 181.5, 188.3),
    Specimen(3.0, TOP, 1.0, TOP, 104.0, 112.7),
    Specimen(3.0, TOP, 1.0, CENTRE, 89.8, 97.1),
    Specimen(3.0, TOP, 1.0, BOTTOM, 80.4, 85.0),
    Specimen(3.0, CENTRE, 0.5, "full", 297.0, 284.8),
    Specimen(3.0, CENTRE, 0.5, TOP, 103.9, 100.9),
    Specimen(3.0, CENTRE, 0.5, BOTTOM, 76.6, 74.4),
    Specimen(2.5, CENTRE, 0.5, "full", 439.4, 436.4),
    Specimen(2.5, CENTRE, 0.5, TOP, 158.6, 158.6),
    Specimen(2.5, CENTRE, 0.5, CENTRE, 130.9, 124.6),
    Specimen(2.5, CENTRE, 0.5, BOTTOM, 119.3, 115.7),
    Specimen(2.5, CENTRE, 0.25, "full", 195.7, 206.3),
    Specimen(2.5, CENTRE, 0.75, "full", 324.3, 337.9),
    Specimen(2.0, CENTRE, 0.5, "full", 804.0, 738.4),
    Specimen(2.0, CENTRE, 0.5, TOP, 277.0, 275.4),
    Specimen(2.0, CENTRE, 0.5, BOTTOM, 196.5, 197.0),
    Specimen(1.5, TOP, 1.0, "full", 803.2, 902.5),
    Specimen(1.5, TOP, 1.0, TOP, 382.0, 424.8),
    Specimen(1.5, TOP, 1.0, CENTRE, 296.0, 326.7),
    Specimen(1.5, TOP, 1.0, BOTTOM, 294.0, 282.2),
    Specimen(1.0, TOP, 1.0, TOP, 750.5, 801.8),
    Specimen(1.0, TOP, 1.0, CENTRE, 573.9, 565.4),
    Specimen(1.0, TOP, 1.0, BOTTOM, 519.9, 520.2),
)


def chart_beam(K, load, level):
    """A cantilever of unit length, as in the report's figures, under a "tip" or a "uniform" load."""
    section = Rigidities(EI_minor=1, GJ=1, EI_warping=(K / math.pi) ** 2)
    one = PointLoad(at=1, value=1, level=level) if load == "tip" else DistributedLoad(value=1, level=level)
    return Beam(length=1, section=section, loads=[one])
