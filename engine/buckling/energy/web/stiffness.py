"""The strain energy of a web that bends, of the flanges as they twist apart, and of the stiffeners."""

import math

import numpy as np

from engine.buckling.assembly.problem import CURVATURE, SLOPE, Waves
from engine.buckling.energy.density import Density
from engine.buckling.energy.web.section import WebSection
from engine.buckling.energy.web.shapes import (
    BOTTOM_FLANGE,
    IN_WEB,
    OF_RIGID_SECTION,
    ON_FLANGES,
    TOP_FLANGE,
    WITH_DISTORTION,
    phi,
    product,
    u,
    w_y,
)
from engine.buckling.model.build import NodalStiffener
from engine.buckling.polynomials import Array


def add_web_strain_energy(density: Density, web: WebSection) -> None:
    nu, plate = web.nu, web.D * web.h * IN_WEB
    bending = web.w_zz + nu * web.w_yy
    twice_the_energy = WITH_DISTORTION * (
        product(plate, bending, bending)
        + product(plate * (1 - nu**2), web.w_yy, web.w_yy)
        + product(plate * 2 * (1 - nu), web.w_yz, web.w_yz)
        + product(web.GJ_flange, w_y[SLOPE], w_y[SLOPE])
        + product(web.EI_flange_warping, w_y[CURVATURE], w_y[CURVATURE])
    )
    # A plate that cannot curl is stiffer than the beam that the rigid section takes it for.
    twice_the_energy += product(plate * nu**2, web.w_zz * OF_RIGID_SECTION, web.w_zz * OF_RIGID_SECTION)
    if web.at.is_tapered:  # a sloping flange twists at the rate φ′ − slope·u″
        lost = web.s * (u[CURVATURE] + web.y * phi[CURVATURE] + 2 * web.s * phi[SLOPE])
        twice_the_energy += product(web.GJ_flange, lost, lost - 2 * w_y[SLOPE])
    web.add_along(density, twice_the_energy / 2)
    for stiffener in web.at.model.stiffeners:
        _add_stiffener(density, web, stiffener)


def web_waves(web: WebSection) -> Waves:
    """Each flange twists like a beam in tension, GJ, on the elastic foundation that the web gives it."""
    h, D = web.h, web.D
    bending = _of_each_flange(web.EI_flange_warping + D * h**3 / 105)
    tension = _of_each_flange(web.GJ_flange + 4 * D * h / 15)
    foundation = _of_each_flange(4 * D / h * ON_FLANGES)
    thin = np.minimum(np.sqrt(bending / tension), (bending / foundation) ** 0.25).min(axis=1)
    thick = np.maximum(np.sqrt(tension / foundation), (4 * bending / foundation) ** 0.25).max(axis=1)
    layers = [
        [a, b] if b > 3 * a else [math.sqrt(a * b)]
        for a, b in zip(thin.tolist(), thick.tolist(), strict=True)
    ]
    # A flange that sways on the web of a continuously braced beam is a strut on an elastic foundation.
    rigidity_over_foundation = _of_each_flange(web.E * web.t_flange * web.b_flange**3 / 12 * h**3 / (3 * D))
    half_wave = math.pi * float(rigidity_over_foundation.min()) ** 0.25
    model = web.at.model
    return Waves(
        layers=layers * len(model.pieces) if model.profile.is_prismatic else layers,
        may_be_short=True,
        half_wave=half_wave if model.continuous else math.inf,
        highest_wavenumber=max(10 / float(h.min()), 1.5 / float(thin.min())),
    )


def _add_stiffener(density: Density, web: WebSection, stiffener: NodalStiffener) -> None:
    """It bends and twists with the web, as a beam from one flange to the other."""
    t, b = stiffener.plates.thickness, stiffener.plates.width or 0.0
    for side in web.sides_of(stiffener.node):
        E, G, h, w_yy, w_yz = map(side.of, (web.E, web.G, web.h, web.w_yy, web.w_yz))
        web.add_at(density, side, product(E * t * b**3 / 24 * h * IN_WEB, w_yy, w_yy))
        web.add_at(density, side, product(G * b * t**3 / 6 * h * IN_WEB, w_yz, w_yz))


def _of_each_flange(values: Array) -> Array:
    """At the start of every interval: [interval, flange]."""
    return values[:, 0, [TOP_FLANGE, BOTTOM_FLANGE], 0]
