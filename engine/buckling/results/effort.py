"""What a request will cost, judged before it is solved. The constants are fitted to measurements."""

from engine.buckling.model.beam import Beam
from engine.buckling.model.build import Model
from engine.steel.sections import Properties, Rigidities


def expected_work(beam: Beam, *, modes: int = 1, tolerance: float = 1e-6, added: int = 0) -> float:
    """About what one whole solve takes with `added` more loads or braces, without checking the beam."""
    points = len(beam.loads) + len(beam.braces) + len(beam.supports) + len(beam.stiffeners) + added
    points += 2 * (len(beam.continuous_braces) + len(beam.segments))
    work = max(1.0, (0.33 if points < 12 else 0.7) * points) * (1 + (modes - 1) / 4)
    if points < 100 and _has_thin_layers(beam):
        work *= 4
    work += 3 * len(beam.segments)
    if beam.web_distortion:  # every node brings boundary layers, and a restrained flange brings short waves
        work = max(work, 5 + 12 * max(points - 3, 0) + 20 * bool(beam.continuous_braces)) * (
            1 + (modes - 1) / 8
        )
    more_fields = beam.major_axis_curvature or (beam.girders is not None and not beam.web_distortion)
    return work * (1.4 if tolerance < 1e-7 else 1) * (1 + more_fields)


def energy_work(model: Model, web_bends: bool) -> float:
    """What it takes to write a model's energy."""
    terms = 5 + len(model.scaled.line_loads) + len(model.continuous) + (5 if model.constant else 0)
    per_interval = (0.0005 if model.profile.is_prismatic else 0.002) * (10 if web_bends else 1)
    return 0.1 + per_interval * terms * (len(model.pieces) + 10)


def _has_thin_layers(beam: Beam) -> bool:
    """Whether K is below about 0.05, so that each interval gets three elements."""
    section = beam.section
    if isinstance(section, Rigidities):
        return 0 < section.EI_warping < section.GJ * (beam.length / 60) ** 2
    if isinstance(section, Properties):
        return 0 < section.E * section.I_warping < section.G * section.J * (beam.length / 60) ** 2
    return False
