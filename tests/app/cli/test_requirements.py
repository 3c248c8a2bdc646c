"""--require."""

import pytest

from app.calculations.lifting.request import LiftingRequest
from app.intake.schema import example_of
from tests.app.samples import BEAM, GIRDER

# BEAM buckles at a factor of 120.378, and GIRDER has k = 5/9, no body and no length.
REQUESTS = {"critical-load": BEAM | {"modes": 2}, "flange-cg": GIRDER, "lifting": example_of(LiftingRequest)}


@pytest.mark.parametrize(
    ("calculation", "test", "status"),
    [
        ("critical-load", "load_factor>=120", 0),
        ("critical-load", "load_factor >= 1.21e2", 1),
        ("critical-load", "'load_factor≤121'", 0),
        ("critical-load", "model.length>2", 1),
        ("critical-load", "model.length>=2", 0),
        ("critical-load", "model.length<2", 1),
        ("critical-load", "modes[1].load_factor>121", 0),
        ("critical-load", "modes.-1.load_factor>121", 0),
        ("critical-load", "/modes/0/load_factor>121", 1),
        ("critical-load", "modes[*].load_factor>120", 0),
        ("critical-load", "modes[*].load_factor<121", 1),
        ("critical-load", "model.supports[0].twist.state==Held", 0),
        ("critical-load", "moment[0]>1", 1),
        ("critical-load", "abs(moment[0])>240", 0),
        ("critical-load", "len(warnings)==0", 0),
        ("critical-load", "warnings[*].code!=tolerance_not_met", 0),
        ("critical-load", "warnings[*].parts[*].type!=amount", 0),
        ("lifting", "passes==true", 0),
        ("lifting", "passes=FALSE", 1),
        ("lifting", "passes!=false", 0),
        # What is null, absent or empty never passes unless null was asked for.
        ("flange-cg", "weight<1e9", 1),
        ("flange-cg", "weight!=5", 1),
        ("flange-cg", "weight!=null", 1),
        ("flange-cg", "weight==null", 0),
        ("flange-cg", "k==null", 1),
        ("flange-cg", "abs(weight)>=0", 1),
        ("flange-cg", "len(stations)==0", 1),
        ("flange-cg", "mean_section.area>0", 1),
        ("flange-cg", "stations[*].area>0", 1),
        ("critical-load", "modes[2].load_factor!=1", 1),
        ("critical-load", "model.braces[*].at>=0", 1),
    ],
)
def test_status(run, save, calculation, test, status):
    ran = run(calculation, save("a.json", REQUESTS[calculation]), "--require", test)
    assert ran.status == status, ran.err
    assert ("Requirement FAILED" if status else "Requirement met") in ran.out


@pytest.mark.parametrize(
    ("calculation", "test", "said"),
    [
        ("critical-load", "load_facter>=1", "Did you mean `load_factor`?"),
        ("critical-load", "modes[0].twsit[0]>=1", "Did you mean `twist`?"),
        ("brace-sweep", "ratio>=1", "Did you mean `curves[*].ratio`?"),
        ("flange-cg", "stations[0].aera>0", "Did you mean `area`?"),
        ("flange-cg", "shape!=vally", "Did you mean `valley`?"),
        ("critical-load", "load_factor", "double quotes"),
        ("critical-load", "load_factor=>1", "not a comparison"),
        ("critical-load", "load_factor>=1,5", "decimal point"),
        ("critical-load", "load_factor!=nan", "is a number"),
        ("critical-load", "load_factor>1 and error_estimate<1", "one condition"),
        ("critical-load", "load_factor>null", "only numbers have an order"),
        ("critical-load", "modes.load_factor>1", "is a list"),
        ("critical-load", "load_factor[0]>1", "is not a list"),
        ("critical-load", "model==1", "fields of its own"),
        ("critical-load", "max(moment)>1", "abs() and len()"),
        ("brace-optimum", "at>1", "at[*]"),
        ("lifting", "passes==1", "true or false"),
    ],
)
def test_a_test_that_cannot_be_made_is_refused_before_any_file_is_read(run, calculation, test, said):
    ran = run(calculation, "absent.json", "--require", test)
    assert ran.status == 2
    assert said in ran.err
    assert "absent.json" not in ran.err


def test_every_requirement_is_tested_and_json_stays_clean(run, save):
    tests = "--require", "k>0.5555556", "--require", "k>0.5", "--require", "weight>0"
    ran = run("flange-cg", save("a.json", GIRDER), "--json-list", *tests)
    assert [each["passed"] for each in ran.json["results"][0]["requirements"]] == [False, True, False]
    assert ran.err.splitlines() == [
        "a.json: failed: k>0.5555556 (k is 0.55555556)",
        "a.json: failed: weight>0 (weight is null)",
    ]


def test_a_bad_input_outranks_a_failed_requirement(run, save):
    assert run("flange-cg", "absent.json", save("a.json", GIRDER), "--require", "k>1").status == 2
