"""What a solve costs, in a budget's units and in memory."""

from engine.buckling.mesh import Mesh

# These keep the largest solve under about 400 MB.
_LARGEST_BAY = 1200  # unknowns
_MOST_ENTRIES = 5_000_000  # of all the bays' blocks of one matrix


def _bay_sizes(mesh: Mesh, fields: int) -> list[int]:
    sizes = [0]
    for panel in mesh:
        if panel.opens_bay:
            sizes.append(0)
        sizes[-1] += fields * panel.order
    return sizes


def fits_in_memory(mesh: Mesh, fields: int) -> bool:
    sizes = _bay_sizes(mesh, fields)
    return max(sizes) <= _LARGEST_BAY and sum(size**2 for size in sizes) <= _MOST_ENTRIES


def pass_work(mesh: Mesh, fields: int, modes: int) -> float:
    """The work of one pass over a mesh."""
    sizes = _bay_sizes(mesh, fields)
    if len(sizes) == 1:
        return 0.3 + (sizes[0] / 110) ** 2 + (sizes[0] / 250) ** 3
    return sum(size * (1 + (size / 150) ** 2) for size in sizes) * (0.012 + 0.004 * modes)


def expected_work(nodes: int, modes: int) -> float:
    """About how much of a Budget one whole solve takes, judged from its count of loads and restraints."""
    return max(1.0, (0.25 if nodes < 25 else 0.5) * nodes * (1 + (modes - 1) / 4))
