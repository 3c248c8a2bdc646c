"""The plates of a section whose web bends, and the derivatives of the web's deflection w."""

from typing import NamedTuple

import numpy as np

from engine.buckling.assembly.problem import ALONG, CURVATURE, LEFT_END, RIGHT_END, SLOPE, VALUE
from engine.buckling.energy.density import Density
from engine.buckling.energy.fields import BOW, Fields
from engine.buckling.energy.sampling import Samples
from engine.buckling.energy.web.shapes import (
    BOTTOM_FLANGE,
    FIELDS,
    ON_BOTTOM,
    ON_TOP,
    TOP_FLANGE,
    XI,
    for_all_levels,
    n,
    n_xi,
    n_xi_xi,
    phi,
    u,
    w_y,
)
from engine.buckling.polynomials import Array


class Side(NamedTuple):
    """The end of an interval at a node, with the share that it takes of a term concentrated there."""

    interval: int
    is_left_end: bool
    share: float

    def of(self, values: Array) -> Array:
        """The values there, by level. A prismatic beam has one interval's values for all."""
        if values.ndim == 2:
            return values
        return np.asarray(values[self.interval % len(values), 0 if self.is_left_end else -1])


class WebSection:
    def __init__(self, at: Samples, fields: Fields) -> None:
        self.at, self.fields = at, fields
        sizes = at.plates.sizes
        self.E, self.G = for_all_levels(at.plates.E), for_all_levels(at.plates.G)
        self.nu = self.E / (2 * self.G) - 1
        self.t = for_all_levels(sizes.web_thickness)
        self.D = self.E * self.t**3 / (12 * (1 - self.nu**2))
        self.y_bottom = for_all_levels(at.y["bottom_flange"])
        self.h = h = for_all_levels(at.y["top_flange"]) - self.y_bottom
        self.y = self.y_bottom + XI * h

        self.b_flange = _on_each_flange(sizes.top_width, sizes.bottom_width)
        self.t_flange = _on_each_flange(sizes.top_thickness, sizes.bottom_thickness)
        # The flanges share what the web leaves of the section's J, junctions and fillets included.
        GJ_flanges = np.maximum(for_all_levels(at.GJ) - self.G * h * self.t**3 / 3, 0.0)
        own = self.b_flange * self.t_flange**3
        self.GJ_flange = GJ_flanges * own / own.sum(axis=2, keepdims=True)
        self.EI_flange_warping = self.E * (self.b_flange * self.t_flange) ** 3 / 144

        self.w_z = u[SLOPE] + self.y * phi[SLOPE] + h * n[SLOPE]
        self.w_zz = u[CURVATURE] + self.y * phi[CURVATURE] + h * n[CURVATURE]
        self.w_yy = n_xi_xi[VALUE] / h
        self.w_yz = w_y[SLOPE]
        deepening = for_all_levels(at.slope["top_flange"] - at.slope["bottom_flange"])  # h′
        self.s = s = for_all_levels(at.slope["bottom_flange"]) + XI * deepening  # the slope of each level
        if at.is_tapered:  # a line of constant y crosses the levels
            self.w_z = self.w_z + deepening * n[VALUE] - s * n_xi[VALUE]
            self.w_zz = self.w_zz + 2 * (deepening * n[SLOPE] - s * n_xi[SLOPE]) + s**2 * self.w_yy
            self.w_yz = self.w_yz - s * self.w_yy

    @property
    def steps(self) -> list[int]:
        """The nodes at which the section may change."""
        return [] if self.at.model.profile.is_prismatic else self.at.model.joints

    def sides_of(self, node: int) -> list[Side]:
        """Both sides of a step share a term. Anywhere else, one side takes it all."""
        if node in self.steps:
            return [Side(node, is_left_end=True, share=0.5), Side(node - 1, is_left_end=False, share=0.5)]
        if node < len(self.at.model.pieces):
            return [Side(node, is_left_end=True, share=1.0)]
        return [Side(node - 1, is_left_end=False, share=1.0)]

    def add_along(self, density: Density, terms: Array) -> None:
        """`terms` is [interval, sample, derivative, derivative]."""
        used = 2 + len(self.fields.web)
        by_field = terms.reshape(*terms.shape[:2], 3, FIELDS, 3, FIELDS).transpose(0, 3, 5, 2, 4, 1)
        density.terms[:, :used, :used, :, :, ALONG] += by_field[:, :used, :used]

    def add_at(self, density: Density, side: Side, terms: Array) -> None:
        """`terms` pairs all the derivatives, or only the values."""
        used, orders = 2 + len(self.fields.web), len(terms) // FIELDS
        by_field = terms.reshape(orders, FIELDS, orders, FIELDS).transpose(1, 3, 0, 2)
        end = LEFT_END if side.is_left_end else RIGHT_END
        density.terms[side.interval, :used, :used, :orders, :orders, end] += (
            side.share * by_field[:used, :used]
        )

    def transfers_at_corners(self) -> dict[int, Array]:
        """Where a flange bends, the transfer from a node's degrees of freedom to the next interval's."""
        transfers, first_slope = {}, self.fields.total
        for node in self.steps if self.at.is_tapered else ():
            transfers[node] = np.eye(self.fields.dofs)
            transfers[node][first_slope : first_slope + BOW, :BOW] = self.slope_jumps(node)
        return transfers

    def slope_jumps(self, node: int) -> Array:
        """What u, φ, δ_top and δ_bottom add to the jump in each one's slope at a corner: [slope, value].

        Each flange keeps its rotation in plan, u′ + y·φ′ − slope·δ, and its rate of twist, φ′ + δ′.
        """
        right, left = self.sides_of(node)
        corner = (right.of(self.s) - left.of(self.s)).ravel()
        top, bottom = corner[TOP_FLANGE], corner[BOTTOM_FLANGE]
        h = (right.of(self.h) + left.of(self.h)).item() / 2
        y_bottom = (right.of(self.y_bottom) + left.of(self.y_bottom)).item() / 2
        in_rate_of_twist = np.array([0, 0, top, -bottom]) / h
        in_rotation = np.array([0, 0, 0, bottom]) - y_bottom * in_rate_of_twist
        return np.array([in_rotation, in_rate_of_twist, -in_rate_of_twist, -in_rate_of_twist])


def _on_each_flange(top: Array, bottom: Array) -> Array:
    return np.asarray(for_all_levels(top) * ON_TOP + for_all_levels(bottom) * ON_BOTTOM)
