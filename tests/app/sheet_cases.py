"""Requests whose sheets differ in kind: every null, every branch of a formula, and crowded drawings."""

FLANGE = {
    "width": 72,
    "crown": 24,
    "left_slope": 0.02,
    "right_slope": -0.03,
    "thickness_end": 9,
    "thickness_mid": 6,
}
GIRDER = {"units": "kip-in", "length": 1800, "unit_weight": 8.97e-5, "flange": FLANGE}
WF69DG = {"type": "catalogue", "name": "wf69dg"}
FROM_WEB = {**FLANGE, "crown": None, "crown_from_web": -7.5}
BULB_TEE = {
    "type": "bulb_tee",
    "haunch_depth": 3.1,
    "haunch_width": 17.2,
    "top_fillet_depth": 2.3,
    "top_fillet_width": 2.4,
    "web_height": 41.5,
    "web_thickness": 6.6,
    "bottom_fillet_depth": 2.7,
    "bottom_fillet_width": 2.8,
    "bottom_taper_depth": 4.9,
    "bottom_taper_width": 11.1,
    "bottom_edge_thickness": 5.2,
    "chamfer": 0.75,
}

BT72 = {"type": "properties", "area": 767, "I_major": 545894, "I_minor": 37634, "depth": 72}
LIFT = {
    "units": "kip-in",
    "length": 1632,
    "unit_weight": 8.97e-5,
    "E": 4739,
    "rupture_modulus": 0.563,
    "girder": {**BT72, "centroid_height": 36.6, "top_width": 42, "bottom_width": 26},
    "overhang": 108,
    "checks": [{"at": 652.8, "prestress": 1232, "strand_height": 5}],
    "camber": 2.92,
    "sweep": 0.85,
    "placement_tolerance": 0.25,
}
ROUGH = {"impact": 0.15, "wind_pressure": 2.1e-5, "cable_angle_deg": 55, "far_overhang": 131}
DECK = {"type": "deck_girder", "flange": FLANGE, "body": WF69DG, "left_overhang": 36.5}
EXTRAS = {"side_load": {"value": 0.004, "offset": -31}, "loop_offset": -0.7, "roll_axis_height": 8.5}
CHECKS = [{"at": z, "prestress": 1232, "strand_height": y} for z, y in ((60, 22), (108, 21), (652.8, 7))]

SECTION = {"type": "rigidities", "EI_minor": 1040, "GJ": 21.15, "EI_warping": 1.347}
TIP = {"type": "point", "at": 2.5, "value": 100, "level": "top_flange"}
CANTILEVER = {"units": "N-m", "length": 2.5, "section": SECTION, "loads": [TIP]}
UNLOADED = {**CANTILEVER, "loads": [{**TIP, "at": 0}]}
TOPPLING = {**CANTILEVER, "supports": [{"type": "fixed", "at": 0, "twist": False}]}
LATERAL = {"type": "lateral", "level": "top_flange"}
PLATES = {"type": "plates", "E": 2.1e8, "G": 8.1e7, "depth": 1.5, "web_thickness": 0.014}
PLATES |= {"top_width": 0.4, "top_thickness": 0.025, "bottom_width": 0.55, "bottom_thickness": 0.045}
SPAN = {
    "units": "kN-m",
    "length": 8,
    "section": {"type": "catalogue", "name": "ipe 300"},
    "supports": [{"type": "pinned", "at": 0}, {"type": "pinned", "at": 8}],
    "loads": [{"type": "moment", "at": 0, "value": 50}, {"type": "moment", "at": 8, "value": -50}],
}
BRIDGE = {
    "units": "kN-m",
    "length": 60,
    "segments": [
        {"end": 25, "section": PLATES},
        {"end": 40, "section": {**PLATES, "top_width": 0.6}, "end_section": {**PLATES, "depth": 2.4}},
        {"end": 60, "section": {**PLATES, "depth": 2.4}, "end_section": {**PLATES, "depth": 1.1}},
    ],
    "supports": [
        {"type": "pinned", "at": 0, "level": "bottom_face", "warping_stiffness": 777},
        {"type": "pinned", "at": 40, "level": "bottom_face", "offset": -0.21, "twist_stiffness": 91000},
    ],
    "loads": [
        {"type": "self_weight", "unit_weight": 77},
        {"type": "distributed", "value": 3.3, "end_value": -1.7, "start": 6, "end": 47, "level": "top_face"},
        {"type": "point", "at": 60, "value": 42, "level": "top_face", "offset": 0.35},
        {"type": "point", "at": 18, "value": -19, "level": "bottom_flange", "scaled": False},
        {"type": "moment", "at": 52, "value": -83},
        {"type": "axial", "value": 27},
    ],
    "braces": [
        {"type": "lateral", "at": 13, "level": "top_flange", "lateral_stiffness": 2300},
        {"type": "twist", "at": 25},
        {"type": "full", "at": 33, "level": "bottom_flange", "twist_stiffness": 5100},
    ],
    "continuous_braces": [{"start": 2, "end": 11, "level": "top_face", "shear_stiffness": 640}],
    "major_axis_curvature": True,
    "modes": 3,
}
CROWDED = {
    **SPAN,
    "length": 100,
    "supports": [{"type": "pinned", "at": 100 * i / 49, "level": "bottom_face"} for i in range(50)],
    "loads": [{**TIP, "at": 0.3 + i / 2.01, "value": -4 if i % 40 > 29 else 9} for i in range(200)],
    "braces": [
        {**LATERAL, "at": 0.2 + i / 2.01, "type": "full" if i > 150 else "lateral"} for i in range(200)
    ],
}

CASES = {
    "flange-cg": {
        "crowned": {**GIRDER, "body": WF69DG},
        "flange only": {"units": "kip-in", "flange": FLANGE},
        "flat": {**GIRDER, "flange": {"width": 60, "left_slope": 0, "thickness_end": 6}, "stations": 1},
        "one slope, area body": {
            **GIRDER,
            "flange": {"width": 96, "left_slope": -0.04, "thickness_end": 6.5, "thickness_mid": 8},
            "body": {"type": "area", "area": 650},
            "left_overhang": 47,
            "stations": 0,
        },
        "break from web, rounded": {**GIRDER, "flange": FROM_WEB, "body": BULB_TEE, "round_to": 0.25},
        "valley, no length": {
            "units": "kip-in",
            "flange": {**FLANGE, "left_slope": -0.06, "right_slope": 0.05, "crown": 69},
            "body": {"type": "catalogue", "name": "WF53DG"},
        },
    },
    "lifting": {
        "plain": LIFT,
        "wind, impact and cables": {**LIFT, **ROUGH, "checks": CHECKS},
        "thickened deck girder": {**LIFT, **ROUGH, **EXTRAS, "girder": DECK, "lateral_camber": -0.4},
        "prismatic deck girder": {
            **LIFT,
            **EXTRAS,
            "girder": {**DECK, "flange": {**FLANGE, "thickness_mid": 9}},
            "wind_pressure": 1e-4,
            "required_fs_failure": 9,
        },
        "plumb": {**LIFT, "sweep": 0, "placement_tolerance": 0},
        "cracked on an overhang": {
            **LIFT,
            **ROUGH,
            "checks": [{"at": 1600, "prestress": 1500, "strand_height": 3}],
        },
        "checked at its end": {**LIFT, "checks": [{"at": 0, "prestress": 0, "strand_height": 30}]},
        "rolls over": {**LIFT, "length": 2600},
        "tilts too far": {**LIFT, "loop_offset": 15},
        "cables buckle it": {**LIFT, "cable_angle_deg": 2},
        "tips endwise": {**LIFT, "overhang": 900, "far_overhang": 50},
    },
    "critical-load": {
        "braced cantilever": {**CANTILEVER, "braces": [{"type": "full", "at": 1.25}], "stations": 0},
        "never buckles": UNLOADED,
        "cannot stand unbraced": {**TOPPLING, "braces": [{"type": "twist", "at": 0.5}], "stations": 2},
        "no depth": {
            **CANTILEVER,
            "section": {**SECTION, "EI_warping": 0},
            "loads": [{"type": "distributed", "value": 400}],
            "supports": [{"type": "fixed", "at": 2.5}],
        },
        "uniform bending": SPAN,
        "column": {**SPAN, "loads": [{"type": "axial", "value": 100}], "modes": 2},
        "continuous plate girder": {
            **SPAN,
            "length": 50,
            "section": PLATES,
            "supports": [
                {"type": "fixed", "at": 0},
                {"type": "pinned", "at": 22},
                {"type": "pinned", "at": 50},
            ],
            "loads": [{"type": "distributed", "value": 20, "level": "top_face"}],
        },
        "bridge": BRIDGE,
        "crowded": CROWDED,
    },
    "brace-sweep": {
        "four braces": {
            "beam": CANTILEVER,
            "braces": [
                {"type": "full"},
                LATERAL,
                {"type": "twist", "twist_stiffness": 33},
                {**LATERAL, "offset": -0.07},
            ],
            "positions": 21,
        },
        "no base": {"beam": TOPPLING, "braces": [{"type": "twist"}, LATERAL], "positions": 6},
        "never buckles": {"beam": UNLOADED, "braces": [{"type": "lateral"}], "positions": 2},
    },
    "brace-optimum": {
        "one": {"beam": CANTILEVER, "brace": {"type": "full"}},
        "two, in a range": {"beam": SPAN, "brace": LATERAL, "count": 2, "start": 1.1, "end": 7.3},
        "never buckles": {"beam": UNLOADED, "brace": LATERAL},
    },
    "brace-stiffness": {
        "ideal": {"beam": SPAN, "brace": {**LATERAL, "at": 4}},
        "out of reach": {"beam": CANTILEVER, "brace": {"type": "twist", "at": 1.5}, "target_load_factor": 9},
        "not needed": {"beam": CANTILEVER, "brace": {**LATERAL, "at": 2}, "target_load_factor": 0.5},
        "no gain": {"beam": CANTILEVER, "brace": {**LATERAL, "at": 0}},
        "no base": {"beam": TOPPLING, "brace": {"type": "twist", "at": 1}},
        "never buckles": {"beam": UNLOADED, "brace": {**LATERAL, "at": 2}},
    },
    "moving-load": {
        "crane": {
            "beam": {**SPAN, "loads": [{"type": "self_weight", "unit_weight": 77}]},
            "loads": [{**TIP, "at": 0, "value": 15}, {**TIP, "at": 1.8, "value": 11, "offset": 0.06}],
            "run_off": True,
            "positions": 21,
        },
        "never buckles": {
            "beam": {**CANTILEVER, "loads": []},
            "loads": [{**TIP, "at": 0, "value": 0}],
            "positions": 3,
        },
    },
}
