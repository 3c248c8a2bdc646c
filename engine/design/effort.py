"""What a design request will cost, judged before it is solved. The constants are fitted to measurements."""

from dataclasses import replace

from engine.buckling.model.beam import Beam
from engine.buckling.results.effort import expected_work
from engine.design.beam.restraints import flange_restraints
from engine.design.codes.code import Code
from engine.steel.catalogue import list_shapes


def rules_work(beam: Beam) -> float:
    """One combination's statics, stations and formulas."""
    tapers = sum(segment.end_section is not None for segment in beam.segments)
    points = len(beam.loads) + len(beam.supports) + len(beam.segments) + len(beam.stiffeners)
    return 0.5 + 0.06 * points + 0.2 * len(beam.braces) + 3 * tapers


def check_work(beam: Beam, code: Code, combinations: int, tolerance: float) -> float:
    rigid = expected_work(replace(beam, web_distortion=False), tolerance=tolerance)
    work = rules_work(beam) + rigid * (2 if code.may_ignore_torsion else 1)
    if beam.web_distortion or flange_restraints(beam):
        work += expected_work(replace(beam, web_distortion=True), tolerance=tolerance)
    return max(1, combinations) * work


def search_work(beam: Beam, code: Code, combinations: int, tolerance: float, family: str) -> float:
    """Half of the family tried by one bare solve each, and three shapes checked in full."""
    shapes = sum(each.family == family for each in list_shapes(beam.units)) if beam.units else 0
    bends = beam.web_distortion or bool(flange_restraints(beam))
    trial = rules_work(beam) + 0.6 * expected_work(replace(beam, web_distortion=bends), tolerance=tolerance)
    return shapes / 2 * trial + 3 * check_work(beam, code, combinations, tolerance)
