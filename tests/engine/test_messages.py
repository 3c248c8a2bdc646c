"""A message keeps its amounts and names as parts, and is still the string that earlier programs read."""

import copy
import math
import pickle

import pytest

from engine import UNIT_SYSTEMS, InputError, Notice
from engine.messages import Amount, Message, Name, Text, joined
from engine.plausibility import UsualRange, check_si_range
from engine.quantities import QUANTITIES
from engine.units import size_of


def test_a_template_gives_text_amounts_and_names():
    message = Message(
        "`{side}_width` is {b:size.3} at {z:span}, {loss:percent} less.", side="top", b=12.345, z=4, loss=0.2
    )
    assert message == "`top_width` is 12.3 at 4, 20% less."
    assert message.parts == (
        Name("top_width"),
        Text(" is "),
        Amount(12.345, "size", 3),
        Text(" at "),
        Amount(4.0, "span"),
        Text(", 20% less."),
    )


def test_a_users_text_stays_text():
    typed = "`length` {at:span} 120"
    assert Message("In {name}: none.", name=typed).parts == (Text(f"In {typed}: none."),)
    assert Notice("code", typed).parts == InputError(typed).parts == (Text(typed),)


def test_adding_and_joining_keep_the_parts():
    at = Message("at {z:span}", z=2.0)
    expected = (Text("Held at "), Amount(2.0, "span"), Text(" and at "), Amount(2.0, "span"), Text("."))
    assert ("Held " + at + " and " + at + ".").parts == expected
    assert Message("Held {both}.", both=joined(" and ", [at, at])).parts == expected


def test_a_notice_survives_copying_and_pickling():
    notice = Notice("code", Message("A {brace} at {z:span}", brace="{`", z=2.0), ("braces", 0))
    for again in (copy.deepcopy(notice), pickle.loads(pickle.dumps(notice))):
        assert (again, again.parts) == (notice, notice.parts)


def test_a_number_must_name_a_known_quantity():
    with pytest.raises(TypeError, match="quantity"):
        Message("{z}", z=2.0)
    with pytest.raises(ValueError, match="not a quantity"):
        Message("{z:furlongs}", z=2.0)


def test_what_json_cannot_hold_is_text():
    assert Message("{x:own}", x=math.nan).parts == (Text("nan"),)


@pytest.mark.parametrize(
    ("unit", "size"),  # NIST Special Publication 811, appendix B
    [("ksi", 6.894757e6), ("psf", 47.88026), ("kip·ft", 1355.818), ("mph", 0.44704), ("kgf/cm²", 98066.5)],
)
def test_sizes_of_units(unit, size):
    assert size_of(unit) == pytest.approx(size, rel=1e-6)


@pytest.mark.parametrize("units", UNIT_SYSTEMS.values(), ids=UNIT_SYSTEMS)
def test_a_quantitys_unit_and_its_size_agree(units):
    for quantity in QUANTITIES.values():
        assert size_of(quantity.unit_in(units)) == pytest.approx(quantity.size_in(units))


def test_advice_on_units_follows_the_number_that_was_typed():
    """120 in a kip-in request was probably feet. A form shows it as 10 ft, which no unit explains."""
    girder = UsualRange("code", "a girder", "span", 15.0, 70.0)
    (notice,) = check_si_range(120.0, girder, ("length",), UNIT_SYSTEMS["kip-in"])
    assert notice.parts[-1] == Text(
        "It may have been typed in ft. Every number must be in kip-in, so that would be 1440 in.",
        in_a_form="Check that it is in the unit shown.",
    )
    (notice,) = check_si_range(12 * 1440.0, girder, ("length",), UNIT_SYSTEMS["kip-in"])
    assert notice.parts[-1] == Text(
        "It may have been typed in mm. Every number must be in kip-in, so that would be 680.3 in.",
        in_a_form="If it was meant in in, it is 120 ft.",
    )
