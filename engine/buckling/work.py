"""What a solve costs, in a budget's units and in memory."""

from engine.buckling.mesh import Mesh

# Entries of one banded matrix; a solve holds about ten such arrays of 8 bytes an entry.
_LARGEST_BAND = 4_000_000


def _shape(mesh: Mesh, fields: int) -> tuple[int, int]:
    """The number of unknowns, and the most in any one bay."""
    total = widest = bay = 0
    for panel in mesh:
        size = fields * panel.order
        total += size
        bay = size + (0 if panel.opens_bay else bay)
        widest = max(widest, bay)
    return total, widest


def fits_in_memory(mesh: Mesh, fields: int) -> bool:
    total, widest = _shape(mesh, fields)
    return total * widest <= _LARGEST_BAND


def pass_work(mesh: Mesh, fields: int, modes: int) -> float:
    """The work of one pass over a mesh."""
    total, widest = _shape(mesh, fields)
    if total == widest:
        return 0.3 + (total / 110) ** 2 + (total / 250) ** 3
    return total * (1 + (widest / 150) ** 2) * (0.008 + 0.006 * modes)


def expected_work(nodes: int, modes: int) -> float:
    """About how much of a Budget one whole solve takes, judged from its count of loads and restraints."""
    return max(1.0, (0.25 if nodes < 25 else 0.5) * nodes * (1 + (modes - 1) / 3))
