"""Section constants of an I shape made of three rectangular plates, with no welds or fillets.

x runs across the section and y up from the bottom face. Every formula is smooth in the dimensions and
takes floats or arrays alike. docs/sections.md gives their measured accuracy.
"""

from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Size = TypeVar("Size", float, NDArray[np.float64])


class PlateSizes(NamedTuple, Generic[Size]):
    """The three plates of one section, or of an array of sections."""

    depth: Size  # overall
    web_thickness: Size
    top_width: Size
    top_thickness: Size
    bottom_width: Size
    bottom_thickness: Size


@dataclass(frozen=True, slots=True, kw_only=True)
class PlateConstants(Generic[Size]):
    """The constants of one section, or of an array of them. Heights are above the bottom face."""

    area: Size
    I_major: Size
    I_minor: Size
    J: Size
    I_warping: Size
    beta: Size  # Wagner's, positive when the top flange is larger
    polar_radius: Size  # about the shear centre
    centroid: Size
    shear_centre: Size  # counts the web too, so it lies a little off where top_share alone would put it
    top_share: Size  # the top flange's part of the two flanges' minor inertia


def plate_constants(
    depth: Size,
    web_thickness: Size,
    top_width: Size,
    top_thickness: Size,
    bottom_width: Size,
    bottom_thickness: Size,
) -> PlateConstants[Size]:
    """The constants of a section whose flanges leave room for a web and are at least as wide as it."""
    web_height = depth - top_thickness - bottom_thickness
    # Width b, height t, and the middle's height y above mid-depth, so that equal flanges cancel exactly.
    plates = (
        (top_width, top_thickness, (depth - top_thickness) / 2),
        (web_thickness, web_height, (bottom_thickness - top_thickness) / 2),
        (bottom_width, bottom_thickness, (bottom_thickness - depth) / 2),
    )
    top, web, bottom = (t * b**3 / 12 for b, t, _ in plates)
    I_minor = top + web + bottom
    area = _total([b * t for b, t, _ in plates])
    yc = _total([b * t * y for b, t, y in plates]) / area
    ys = _total([t * b**3 / 12 * y for b, t, y in plates]) / I_minor
    I_major = _total([b * t * ((y - yc) ** 2 + t**2 / 12) for b, t, y in plates])
    wagner = _total([b * t * (y - yc) * ((y - yc) ** 2 + t**2 / 4 + b**2 / 12) for b, t, y in plates])

    return PlateConstants(
        area=area,
        I_major=I_major,
        I_minor=I_minor,
        J=_rectangle_torsion(depth, web_thickness)
        + _flange_torsion(top_width, top_thickness, web_thickness)
        + _flange_torsion(bottom_width, bottom_thickness, web_thickness),
        I_warping=_total([t * b**3 / 12 * ((y - ys) ** 2 + t**2 / 12) for b, t, y in plates]),
        beta=2 * (ys - yc) - wagner / I_major,
        polar_radius=((I_major + I_minor) / area + (ys - yc) ** 2) ** 0.5,
        centroid=depth / 2 + yc,
        shear_centre=depth / 2 + ys,
        top_share=top / (top + bottom),
    )


def _total(terms: list[Size]) -> Size:
    top, web, bottom = terms
    return top + bottom + web


def _rectangle_torsion(a: Size, b: Size) -> Size:
    """J of an a × b rectangle, either way round. It tends to a·b³/3 − 0.21·b⁴ as b gets thin."""
    s = a * b / (a**2 + b**2)
    return (a * b) ** 2 * s / (3 + 1.89 * s - 1.6 * s**2)


def _flange_torsion(b: Size, t: Size, w: Size) -> Size:
    """What a b × t flange adds to the J of a web of thickness w that runs the full depth."""
    # Fitted to finite-element solutions. The last factor fades it as the flange narrows to the web.
    junction: Size = w**2 * t**3 / (16 * t**2 + 7 * w**2) ** 0.5 * (1 - t**2 / (b**2 - w**2 + t**2))
    return _rectangle_torsion(b, t) - _rectangle_torsion(w, t) + junction
