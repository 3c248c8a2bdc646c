"""The displacement fields of a beam, and the degrees of freedom that they give each node."""

from typing import NamedTuple

from engine.buckling.assembly.problem import CURVATURE, SLOPE, VALUE
from engine.buckling.model.build import Model

U = 0  # the sideways movement of the reference line
PHI = 1  # the twist
# A web that bends adds each flange's twist beyond φ, and its own bow between the flanges.
TOP, BOTTOM, BOW = 2, 3, 4
# One more field may come last. It is the turn θ of a group's cross-frames, or else the vertical movement
# whose curvature ψ allows for major-axis curvature.
LAST = -1

WebFields = tuple[int, ...]
RIGID_WEB: WebFields = ()
CUBIC_WEB: WebFields = (TOP, BOTTOM)
QUARTIC_WEB: WebFields = (TOP, BOTTOM, BOW)


class Derivative(NamedTuple):
    field: int
    order: int


U0, U1, U2 = Derivative(U, VALUE), Derivative(U, SLOPE), Derivative(U, CURVATURE)
PHI0, PHI1, PHI2 = Derivative(PHI, VALUE), Derivative(PHI, SLOPE), Derivative(PHI, CURVATURE)
THETA1, THETA2 = Derivative(LAST, SLOPE), Derivative(LAST, CURVATURE)
PSI = Derivative(LAST, CURVATURE)


class Fields(NamedTuple):
    """The fields of one model. A node's degrees of freedom are their values, and then their slopes."""

    total: int
    web: WebFields
    has_theta: bool
    has_psi: bool

    @property
    def dofs(self) -> int:
        return 2 * self.total

    def dof(self, field: int, order: int) -> int:
        """The number of a field's value or slope among a node's degrees of freedom."""
        return order * self.total + field % self.total


def fields_of(model: Model, web: WebFields) -> Fields:
    has_theta, has_psi = model.has_cross_frames, model.beam.major_axis_curvature
    return Fields(2 + len(web) + (has_theta or has_psi), web, has_theta, has_psi)
