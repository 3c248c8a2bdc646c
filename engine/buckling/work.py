"""What a solve costs, in a budget's units and in memory. The constants are fitted to measurements."""

from engine.buckling.beam import Beam
from engine.buckling.mesh import Mesh, fields_of
from engine.buckling.model import Model
from engine.buckling.sections import Properties, Rigidities

_LARGEST_BAY = 1200  # unknowns
_MOST_BYTES = 320e6  # which keeps a worker under 500 MB


def _bay_sizes(mesh: Mesh, fields: int) -> list[int]:
    sizes = [0]
    for panel in mesh:
        if panel.opens_bay:
            sizes.append(0)
        sizes[-1] += fields * panel.order
    return sizes


def fits_in_memory(mesh: Mesh, fields: int, modes: int) -> bool:
    sizes = _bay_sizes(mesh, fields)
    needed = sum(size * (40 * size + 1200 + 350 * modes) for size in sizes)
    return max(sizes) <= _LARGEST_BAY and needed <= _MOST_BYTES


def pass_work(model: Model, mesh: Mesh, modes: int) -> float:
    """The work of one pass over a mesh."""
    sizes = _bay_sizes(mesh, fields_of(model))
    sampling = 0.0 if model.profile.prismatic else 1 + 0.6 * len(model.profile.pieces)
    if len(sizes) == 1:
        return sampling + 0.3 + (sizes[0] / 90) ** 2 + (sizes[0] / 250) ** 3
    return sampling + sum(size * (1 + (size / 150) ** 2) for size in sizes) * (0.016 + 0.004 * modes)


def expected_work(beam: Beam, *, modes: int = 1, tolerance: float = 1e-6, added: int = 0) -> float:
    """About what one whole solve takes with `added` more loads or braces, without checking the beam."""
    points = len(beam.loads) + len(beam.braces) + len(beam.supports) + added
    points += 2 * (len(beam.continuous_braces) + len(beam.segments))
    work = max(1.0, (0.33 if points < 12 else 0.7) * points) * (1 + (modes - 1) / 4)
    if points < 100 and _has_thin_layers(beam):
        work *= 4
    return (
        (work + 3 * len(beam.segments)) * (1.4 if tolerance < 1e-7 else 1) * (1 + beam.major_axis_curvature)
    )


def _has_thin_layers(beam: Beam) -> bool:
    """Whether K is below about 0.05, so that each interval gets three panels."""
    section = beam.section
    if isinstance(section, Rigidities):
        return 0 < section.EI_warping < section.GJ * (beam.length / 60) ** 2
    if isinstance(section, Properties):
        return 0 < section.E * section.I_warping < section.G * section.J * (beam.length / 60) ** 2
    return False
