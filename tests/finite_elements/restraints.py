"""What joins the elements to each other, and what holds them: supports and braces."""

from collections import defaultdict

import numpy as np

from tests.finite_elements.algebra import Ties
from tests.finite_elements.energy import fields
from tests.finite_elements.sections import height

FREEDOMS = ("lateral", "twist", "minor_rotation", "warping")
HELD = {
    "fixed": FREEDOMS,
    "pinned": FREEDOMS[:2],
    "full": FREEDOMS[:2],
    "lateral": ("lateral",),
    "twist": ("twist",),
}


def tie(mesh, elastic, supports_and_braces):
    ties = Ties(_scale(mesh, elastic))
    v, phi = fields(mesh.end_cubic)
    _join(ties, mesh, v, phi)
    by_node = defaultdict(list)
    for item in supports_and_braces:
        by_node[mesh.node(item["at"])].append(item)
    for node, items in by_node.items():
        side = max(mesh.sides(node), key=lambda side: mesh.ends["EI_warping"][side])
        section, L = mesh.section_at(node), mesh.length
        movements = np.array([v[0][side], L * phi[0][side], L * v[1][side], L**2 * phi[1][side]])
        rigid = []
        for row, stiffness in (hold for item in items for hold in _holds(item, section, L)):
            if stiffness == np.inf:
                rigid.append(row / np.linalg.norm(row))
            elif stiffness > 0:
                ties.add((side[0], row @ movements), compliance=1 / stiffness)
        if rigid:  # they may repeat, so keep an independent set
            _, sizes, directions = np.linalg.svd(rigid, full_matrices=False)
            for row in directions[sizes > 1e-12]:
                ties.add((side[0], row @ movements))
    return ties


def _holds(item, section, L):
    """Each freedom's row in (v, Lφ, Lv′, L²φ′), and its stiffness."""
    rows = {
        "lateral": (1, height(section, item) / L, 0, 0),
        "twist": (0, 1 / L, 0, 0),
        "minor_rotation": (0, 0, 1 / L, section["shear_centre"] / L**2),
        "warping": (0, 0, 0, 1 / L**2),
    }
    for name in FREEDOMS if section["EI_warping"] else FREEDOMS[:3]:
        held = item.get(name, name in HELD[item["type"]])
        yield np.array(rows[name]), item.get(f"{name}_stiffness", np.inf if held else 0.0)


def _join(ties, mesh, v, phi):
    """v, φ and their slopes are continuous. With no warping rigidity φ′ may jump, but not u′."""
    left = np.arange(mesh.count - 1)
    warps, e = mesh.ends["EI_warping"] > 0, mesh.ends["shear_centre"]
    pivot = np.where(warps[:-1, 1], e[1:, 0], e[:-1, 1])[:, None]
    for rows in (v[0], phi[0]):
        ties.add((left, rows[:-1, 1]), (left + 1, -rows[1:, 0]))
    ties.add((left, v[1][:-1, 1] + pivot * phi[1][:-1, 1]), (left + 1, -v[1][1:, 0] - pivot * phi[1][1:, 0]))
    smooth = left[warps[:-1, 1] & warps[1:, 0]]
    ties.add((smooth, phi[1][smooth, 1]), (smooth + 1, -phi[1][smooth + 1, 0]))


def _scale(mesh, elastic):
    """Sizes for the unknowns that give each about the same energy, whatever the units and the element."""
    L, section = mesh.length, mesh.inside
    bending = section["EI_minor"].max() / L**4
    torsion = section["GJ"].max() / L**2 + section["EI_warping"].max() / L**4
    floor = np.outer(mesh.sizes, np.kron([bending, torsion], [1, L**2, 0, 0]))
    return 1 / np.sqrt(floor + np.einsum("eii->ei", elastic))
