"""Bending in the vertical plane: reactions from finite elements, then moments from equilibrium."""

from dataclasses import dataclass

import numpy as np

from tests.finite_elements.algebra import Ties, integral
from tests.finite_elements.mesh import GAUSS
from tests.finite_elements.sections import height

# From a cubic's values at the Gauss points to its first and second integrals there, on a unit element.
_POWERS = np.arange(4)
_FIT = np.linalg.inv(GAUSS[:, None] ** _POWERS)
_ONCE = GAUSS[:, None] ** (_POWERS + 1) / (_POWERS + 1) @ _FIT
_TWICE = GAUSS[:, None] ** (_POWERS + 2) / ((_POWERS + 1) * (_POWERS + 2)) @ _FIT


@dataclass
class Actions:
    """What one set of loads does to the beam. Arrays are at the Gauss points."""

    moment: np.ndarray  # sagging
    shear: np.ndarray  # the moment's slope
    load_height: np.ndarray  # distributed load times its height
    axial: float
    forces: list  # (node, downward force, the load or support that it comes from)
    couples: list  # (node, clockwise moment, the same)


def supports_of(request):
    return request.get("supports", [{"type": "fixed", "at": 0.0}])


def analyse(mesh, loads, supports):
    q, load_height = np.zeros_like(mesh.z), np.zeros_like(mesh.z)
    for load in loads:
        if load["type"] in ("distributed", "self_weight"):
            intensity, level = _distributed(mesh, load)
            q += intensity
            load_height += intensity * level
    forces, couples = (
        [(mesh.node(load["at"]), load["value"], load) for load in loads if load["type"] == kind]
        for kind in ("point", "moment")
    )
    holds = [(mesh.node(s["at"]), 0, s) for s in supports]
    holds += [(mesh.node(s["at"]), 1, s) for s in supports if s["type"] == "fixed"]
    reactions = (_balance if len(holds) == 2 else _reactions)(mesh, q, forces, couples, holds)
    for (node, order, support), reaction in zip(holds, reactions, strict=True):
        (forces, couples)[order].append((node, reaction, support))
    axial = sum(load["value"] for load in loads if load["type"] == "axial")
    return Actions(*_moment_and_shear(mesh, q, forces, couples), load_height, axial, forces, couples)


def _distributed(mesh, load):
    if load["type"] == "self_weight":
        return load["unit_weight"] * mesh.inside["area"], mesh.inside["centroid"]
    span = [load.get("start", 0.0), load.get("end", mesh.length)]
    intensity = np.interp(mesh.z, span, [load["value"], load.get("end_value", load["value"])])
    covered = mesh.covered_by(load)
    return intensity * covered, np.where(covered, height(mesh.inside, load), 0.0)


def _balance(mesh, q, forces, couples, holds):
    """The two reactions of a statically determinate beam."""
    force = (q * mesh.weights).sum() + sum(value for _, value, _ in forces)
    turning = (q * mesh.weights * mesh.z).sum() + sum(value * mesh.nodes[node] for node, value, _ in forces)
    turning += sum(value for _, value, _ in couples)
    effects = [(0, 1) if order else (1, mesh.nodes[node]) for node, order, _ in holds]
    return np.linalg.solve(np.transpose(effects), [-force, -turning])


def _reactions(mesh, q, forces, couples, holds):
    """The holds' multipliers. With deflection positive downward, its slope is a clockwise turn."""
    EI = mesh.inside["EI_major"]
    EI = np.ones_like(EI) if np.isnan(EI).all() else EI / EI.max()
    stiffness = integral(EI * mesh.weights, mesh.cubic[2])
    h, L = mesh.sizes[:, None], mesh.length
    ties = Ties(np.hstack([L**2 + 0 * h, L + 0 * h, 1 + 0 * h, 1 / h]) / np.sqrt(h))
    left = np.arange(mesh.count - 1)
    for rows in mesh.end_cubic[:2]:
        ties.add((left, rows[:-1, 1]), (left + 1, -rows[1:, 0]))
    sizes = []
    for node, order, _ in holds:
        side = mesh.sides(node)[0]
        sizes.extend(ties.add((side[0], mesh.end_cubic[order][side])))
    work = np.einsum("ep,epi->ei", q * mesh.weights, mesh.cubic[0])
    for order, actions in enumerate((forces, couples)):
        for node, value, _ in actions:
            side = mesh.sides(node)[0]
            work[side[0]] += value * mesh.end_cubic[order][side]
    solution = ties.factorise(ties.matrix(stiffness))((work * ties.scale).ravel())
    return -solution[-len(holds) :] / sizes


def _moment_and_shear(mesh, q, forces, couples):
    """March from the left end."""
    h, s = mesh.sizes, np.outer(mesh.sizes, GAUSS)
    shear_steps, moment_steps = np.zeros((2, mesh.count + 1))
    for node, value, _ in forces:
        shear_steps[node] -= value
    for node, value, _ in couples:
        moment_steps[node] += value
    shear_steps[1:] -= (q * mesh.weights).sum(axis=1)
    V = np.cumsum(shear_steps)[:-1]
    moment_steps[1:] += V * h - (q * mesh.weights * (h[:, None] - s)).sum(axis=1)
    M = np.cumsum(moment_steps)[:-1]
    return (
        M[:, None] + V[:, None] * s - h[:, None] ** 2 * (q @ _TWICE.T),
        V[:, None] - h[:, None] * (q @ _ONCE.T),
    )
