"""The record of a check."""

from engine.design.codes.working import Step, Working, formula


@formula("Midspan moment", "M = w·L²/8", "Statics", "moment")
def midspan_moment(w, L):
    return w * L**2 / 8


def test_a_formula_is_still_a_plain_function():
    assert midspan_moment(2, L=6) == 9


def test_the_working_lists_stated_and_calculated_values_in_order():
    w = Working()
    assert w(midspan_moment, 2, L=w.state("Span", "L", 6, "span", "Drawing")) == 9
    assert w.steps == [
        Step(label="Span", symbol="L", formula=None, clause="Drawing", quantity="span", value=6),
        Step(
            label="Midspan moment", symbol="M", formula="w·L²/8", clause="Statics", quantity="moment", value=9
        ),
    ]
