"""The buckling energy, as one 8 × 8 matrix for each element.

The unknowns are the twist φ and the lateral movement v of the straight line; a point at height y above that
line moves v + yφ. The loads' part is the work of the stresses on those movements:

    −∫ v′·(Mφ′ + Vφ) dz + ½∫ M·(β − 2e)·φ′² dz − ½Σ P·y·φ² − ½∫ q·y·φ² dz

with e the shear centre's height. On a prismatic beam, integrating by parts gives the usual form in the shear
centre's movement, with point moments as flange forces. In this form a step needs no term of its own.
"""

import numpy as np

from tests.finite_elements.algebra import integral
from tests.finite_elements.sections import height


def fields(cubic):
    """The rows that give v and φ from an element's eight unknowns, each indexed by its derivative."""
    return np.concatenate([cubic, 0 * cubic], axis=-1), np.concatenate([0 * cubic, cubic], axis=-1)


def flange_slope(section):
    """The mean slope of the two flanges, weighted by their minor inertias."""
    share = section["top_share"]
    return share * section["top_flange_slope"] + (1 - share) * section["bottom_flange_slope"]


class Energy:
    def __init__(self, mesh, curvature):
        self.mesh, self.curvature = mesh, curvature
        self.v, self.phi = v, phi = fields(mesh.cubic)
        self.section = section = mesh.inside
        # A flange at height y bends by v″ + yφ″ + 2y′φ′. The two flanges' mean is the minor-axis bending,
        # and their difference over the distance between them is the warping.
        e, mean_slope = section["shear_centre"][..., None], flange_slope(section)[..., None]
        self.bending = v[2] + e * phi[2] + 2 * mean_slope * phi[1]
        spread = section["top_flange_slope"] - section["bottom_flange_slope"]
        distance = np.where(spread, section["top_flange"] - section["bottom_flange"], 1.0)
        self.warping = phi[2] + 2 * (spread / distance)[..., None] * phi[1]

    def elastic(self, continuous_braces):
        section, v, phi = self.section, self.v, self.phi
        total = self._integral(section["EI_minor"], self.bending) + self._integral(section["GJ"], phi[1])
        total += self._integral(section["EI_warping"], self.warping)
        for brace in continuous_braces:
            covered = self.mesh.covered_by(brace)
            y = np.where(covered, height(section, brace), 0.0)
            total += self._integral(covered * brace.get("twist_stiffness", 0), phi[0])
            total += self._integral(covered * brace.get("lateral_stiffness", 0), v[0] + y[..., None] * phi[0])
            slope = self._slope(y, section[brace.get("level", "shear_centre") + "_slope"])
            total += self._integral(covered * brace.get("shear_stiffness", 0), slope)
        return total

    def geometric(self, actions):
        """The part that is linear in the loads."""
        section, v, phi, M = self.section, self.v, self.phi, actions.moment
        total = self._integral(-M, v[1], phi[1]) + self._integral(-actions.shear, v[1], phi[0])
        total += self._integral(M * (section["beta"] - 2 * section["shear_centre"]), phi[1])
        total += self._integral(-actions.load_height, phi[0])
        if actions.axial:
            gyration = section["polar_radius"] ** 2 - (section["shear_centre"] - section["centroid"]) ** 2
            total += self._integral(
                -actions.axial, self._slope(section["centroid"], section["centroid_slope"])
            )
            total += self._integral(-actions.axial * gyration, phi[1])
        if self.curvature:
            total += self._integral(-M * section["EI_minor"] / section["EI_major"], phi[0], self.bending)
        self._add_point_terms(total, actions)
        return total

    def quadratic(self, first, second):
        """What major-axis curvature takes away, as a product of two sets of moments."""
        EI_minor, EI_major = self.section["EI_minor"], self.section["EI_major"]
        return self._integral(
            first.moment * second.moment * (1 - EI_minor / EI_major) / EI_major, self.phi[0]
        )

    def _add_point_terms(self, total, actions):
        mesh = self.mesh
        v, phi = fields(mesh.end_cubic)
        for node, force, item in actions.forces:
            side = mesh.sides(node)[0]
            total[side[0]] -= (
                force * height(mesh.section_at(node), item) * np.outer(phi[0][side], phi[0][side])
            )
        for node, couple, item in actions.couples:
            if item.get("applied_as") == "vertical_forces":
                # Two close forces on the shear centre's line, in place of the flange forces assumed above.
                side, section = mesh.sides(node)[0], mesh.section_at(node)
                turn = v[1][side] + section["shear_centre"] * phi[1][side]
                product = np.outer(phi[0][side], turn + section["shear_centre_slope"] / 2 * phi[0][side])
                total[side[0]] -= couple * (product + product.T)

    def _slope(self, y, y_slope):
        """The lateral slope of the line at height y."""
        return self.v[1] + y[..., None] * self.phi[1] + y_slope[..., None] * self.phi[0]

    def _integral(self, factor, left, right=None):
        return integral(factor * self.mesh.weights, left, right)
