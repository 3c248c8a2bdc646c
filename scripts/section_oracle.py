"""Print the figures in tests/validation/test_sectionproperties.py: plane finite elements on the true outline.

sectionproperties is not a dependency. In a throw-away environment:

    pip install sectionproperties==3.10.2 && python scripts/section_oracle.py
"""

from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from sectionproperties.pre.library import mono_i_section

ELEMENTS = 2500
# depth, web thickness, top width and thickness, bottom width and thickness, root radius; in mm
SECTIONS = {
    "small equal": (300, 10, 200, 15, 200, 15, 0),
    "small unequal": (300, 10, 150, 12, 200, 15, 0),
    "thin flanges": (610, 8, 100, 10, 180, 10, 0),
    "highway span": (1500, 14, 400, 25, 550, 45, 0),
    "over a pier": (2800, 22, 750, 70, 900, 90, 0),
    "crane girder": (900, 12, 500, 30, 250, 20, 0),
    "stocky column": (450, 45, 420, 75, 420, 75, 0),
    "thick web": (500, 30, 250, 12, 200, 12, 0),
    "near tee": (400, 12, 300, 25, 20, 10, 0),
    "tee": (300, 15, 250, 20, 15, 20, 0),
    "narrow flanges": (300, 12, 40, 35, 30, 25, 0),
    "flat bar": (300, 25, 25, 40, 25, 10, 0),
    "IPE300": (300, 7.1, 150, 10.7, 150, 10.7, 15),
    "HEA100": (96, 5, 100, 8, 100, 8, 12),
    "HEM300": (340, 21, 310, 39, 310, 39, 27),
    "UB457x191x67": (453.4, 8.5, 189.9, 12.7, 189.9, 12.7, 10.2),
    "UC356x406x634": (474.6, 47.6, 424, 77, 424, 77, 15.2),
}


def constants(d, t_w, b_t, t_ft, b_b, t_fb, r):
    outline = mono_i_section(d=d, b_t=b_t, b_b=b_b, t_ft=t_ft, t_fb=t_fb, t_w=t_w, r=r, n_r=24 if r else 1)
    outline = Geometry(outline.geom.simplify(1e-6))  # a flange as narrow as the web repeats its corners
    section = Section(outline.create_mesh(mesh_sizes=[1.5 * outline.calculate_area() / ELEMENTS]))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    I_major, I_minor, _ = section.get_ic()
    # Trefftz's shear centre is the one that beam theory uses; the first beta has Wagner's sign as we use it.
    torsion = section.get_j(), section.get_gamma(), section.get_beta()[0]
    return section.get_area(), I_major, I_minor, *torsion, section.get_c()[1], section.get_sc_t()[1]


if __name__ == "__main__":
    for name, dimensions in SECTIONS.items():
        figures = ", ".join(f"{figure:.6g}".replace("e+", "e") for figure in constants(*dimensions))
        print(f'"{name}": ({dimensions[:6]}, ({figures})),', flush=True)
