"""Section constants against sectionproperties 3.10.2, which solves the true outline by finite elements.

scripts/section_oracle.py printed the figures. All are in millimetres.
"""

from math import sqrt

import pytest

from engine.steel.catalogue import find_shape
from engine.steel.plates import plate_constants
from engine.units import UNIT_SYSTEMS

# The arguments of plate_constants, then area, I_major, I_minor, J, I_warping, beta, centroid, shear centre.
WELDED = {
    "small equal": (
        (300, 10, 200, 15, 200, 15),
        (8700, 1.38353e08, 2.00225e07, 531046, 4.05653e11, -0.00175302, 150, 149.999),
    ),
    "small unequal": (
        (300, 10, 150, 12, 200, 15),
        (7530, 1.11702e08, 1.33978e07, 397730, 2.07008e11, -127.704, 128.193, 79.9825),
    ),
    "thin flanges": (
        (610, 8, 100, 10, 180, 10),
        (7520, 3.81283e08, 5.71851e06, 193540, 2.57687e11, -395.537, 273.085, 93.8313),
    ),
    "highway span": (
        (1500, 14, 400, 25, 550, 45),
        (54770, 1.99701e10, 7.57567e08, 1.92807e07, 2.35926e14, -865.758, 559.56, 280.722),
    ),
    "over a pier": (
        (2800, 22, 750, 70, 900, 90),
        (191580, 2.73007e11, 7.93078e09, 2.96487e08, 1.25587e16, -967.146, 1204.2, 889.477),
    ),
    "crane girder": (
        (900, 12, 500, 30, 250, 20),
        (30200, 3.81718e09, 3.38664e08, 5.50012e06, 1.84405e13, 669.082, 591.523, 817.489),
    ),
    "stocky column": (
        (450, 45, 420, 75, 420, 75),
        (76500, 2.34562e09, 9.28378e08, 1.19881e08, 3.24085e13, 0.000611456, 225, 225),
    ),
    "thick web": (
        (500, 30, 250, 12, 200, 12),
        (19680, 5.90096e08, 2.4696e07, 4.58541e06, 1.26581e12, 139.676, 257.439, 324.922),
    ),
    "near tee": (
        (400, 12, 300, 25, 20, 10),
        (12080, 1.7314e08, 5.63092e07, 1.72144e06, 6.37776e09, 281.859, 310.464, 387.12),
    ),
    "tee": (
        (300, 15, 250, 20, 15, 20),
        (9200, 7.89654e07, 2.61204e07, 967755, 3.10984e09, 205.964, 221.522, 289.237),
    ),
    "narrow flanges": (
        (300, 12, 40, 35, 30, 25),
        (5030, 5.19178e07, 277477, 525323, 3.44295e09, 112.23, 163.514, 210.343),
    ),
    "flat bar": (
        (300, 25, 25, 40, 25, 10),
        (7500, 5.625e07, 390625, 1.48044e06, 2.8398e09, 6.92108e-06, 150, 150),
    ),
}
THIN_GIRDERS = list(WELDED)[:6]
# Area, I_major, I_minor, J and I_warping, with root fillets.
ROLLED = {
    "IPE300": (5381.75, 8.35709e07, 6.03784e06, 197656, 1.24254e11),
    "HEA100": (2123.96, 3.4927e06, 1.33813e06, 52034.7, 2.47508e09),
    "HEM300": (30309.6, 5.92036e08, 1.94032e08, 1.41507e07, 4.27995e12),
    "UB457x191x67": (8551.02, 2.93814e08, 1.45214e07, 371767, 7.00757e11),
    "UC356x406x634": (80755.5, 2.74846e09, 9.81251e08, 1.36508e08, 3.81059e13),
}


@pytest.mark.parametrize("name", WELDED)
def test_welded_section(name):
    dimensions, (area, I_major, I_minor, J, I_warping, beta, centroid, shear_centre) = WELDED[name]
    ours, depth, thin = plate_constants(*dimensions), dimensions[0], name in THIN_GIRDERS
    # These are exact on both sides, and printed to six figures.
    exact = ours.area, ours.I_major, ours.I_minor, ours.centroid
    assert exact == pytest.approx((area, I_major, I_minor, centroid), rel=5e-6)
    # The junction term is a fit, and is least good where a flange is about as thick as it is wide.
    assert pytest.approx(1, abs=0.01 if name == "narrow flanges" else 0.001) == ours.J / J
    # The warping function x·(y − ys) is a thin plate's: it overshoots at the edges of a thick one.
    assert ours.I_warping / I_warping == pytest.approx(1, abs=0.003 if thin else 0.035)
    # The same assumption places the shear centre, and beta holds twice its error.
    allowed = depth * (0.00025 if thin else 0.0011)
    assert ours.shear_centre == pytest.approx(shear_centre, abs=allowed)
    assert ours.beta == pytest.approx(beta, abs=2 * allowed)
    polar_radius = sqrt((I_major + I_minor) / area + (shear_centre - centroid) ** 2)
    assert ours.polar_radius == pytest.approx(polar_radius, abs=allowed)


@pytest.mark.parametrize("name", ROLLED)
def test_rolled_shape(name):
    *exact, J, I_warping = ROLLED[name]
    ours = find_shape(name, UNIT_SYSTEMS["N-mm"])
    # The oracle draws each fillet as 23 chords.
    assert [ours.area, ours.I_major, ours.I_minor] == pytest.approx(exact, rel=3e-4)
    # The catalogue keeps the tables' formulas, so that a checker finds the same figures there. Theirs for J
    # is a fit, and theirs for I_warping is for thin flanges; both are worst on the smallest, stockiest shape.
    assert pytest.approx(1, abs=0.016) == ours.J / J
    assert ours.I_warping / I_warping == pytest.approx(1, abs=0.045)
