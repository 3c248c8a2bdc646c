"""The WF69DG in the unit test of the BulbTee shape in WSDOT's Bridge Foundation Libraries (WBFL)."""

import pytest

from engine.girder import BulbTee, DeckGirder, Flange, flange_cg
from tests.engine.girder.support import WF69DG

BY_DIMENSIONS = BulbTee(
    haunch_depth=3,
    haunch_width=18.4375,
    top_fillet_depth=3,
    top_fillet_width=3,
    web_height=44.375,
    web_thickness=6.125,
    bottom_fillet_depth=3,
    bottom_fillet_width=3,
    bottom_taper_depth=4.5,
    bottom_taper_width=13.125,
    bottom_edge_thickness=5.125,
    chamfer=1,
)
PUBLISHED = {
    "area": 1119.03125,
    "cg_offset": -0.22117344801586084,
    "centroid_height": 39.565942803019738,
    "I_major": 798071.07781859976,
    "I_minor": 158329.51421028795,
    "I_product": -7399.6791562527796,
    "perimeter": 301.89593547481729,
    "depth": 69.9,
}


@pytest.mark.parametrize("body", [WF69DG, BY_DIMENSIONS], ids=["catalogue", "bulb_tee"])
def test_section_properties(body):
    flange = Flange(width=60, crown=15, left_slope=0.02, right_slope=-0.02, thickness_end=6)
    section = flange_cg(DeckGirder(flange=flange, body=body, left_overhang=30)).mean_section
    assert {name: getattr(section, name) for name in PUBLISHED} == pytest.approx(PUBLISHED, rel=1e-12)
