"""Small requests for the tests of the service, and what every problem document must be."""

FLANGE_CG = "/v1/girders/flange-cg"
CRITICAL_LOAD = "/v1/buckling/critical-load"
BRACE_SWEEP = "/v1/buckling/brace-sweep"

# The centroid of a trapezoid with sides a and b is (a + 2b) / 3(a + b) of the way across.
GIRDER = {"units": "kip-in", "flange": {"width": 100, "left_slope": 0.06, "thickness_end": 6}}
K = (6 + 2 * 12) / (3 * (6 + 12))

# Prandtl's cantilever buckles at 4.0126·√(EI·GJ)/L².
LOAD = {"type": "point", "at": 2, "value": 1}
SECTION = {"type": "rigidities", "EI_minor": 900, "GJ": 16, "EI_warping": 0}
BEAM = {"units": "N-m", "length": 2, "section": SECTION, "loads": [LOAD]}
LOAD_FACTOR = 4.0126 * 120 / 4


def problem(response, status, code):
    assert response.status_code == status, response.text
    assert response.headers["content-type"] == "application/problem+json"
    document = response.json()
    assert document.keys() == {"type", "title", "status", "detail", "code", "errors"}
    assert (document["status"], document["code"]) == (status, code)
    return document


def first_error(response):
    """The pointer and the message of an invalid request's first fault."""
    error = problem(response, 422, "invalid_input")["errors"][0]
    return error["pointer"], error["detail"]
