"""The working of a check: each formula with its clause and result, in the order that a checker reads it."""

from collections.abc import Callable
from typing import Generic, Literal, NamedTuple, ParamSpec

StepQuantity = Literal[
    "ratio",
    "count",
    "span",
    "size",
    "area",
    "section_modulus",
    "inertia",
    "warping_constant",
    "force",
    "moment",
    "stress",
    "lateral_stiffness",
    "twist_stiffness",
]

OURS = "Girderwise's rule"  # in place of a clause, for a step that no code prescribes

P = ParamSpec("P")


class Step(NamedTuple):
    """One line of the working.

    Its formula uses only the symbols of earlier lines. A value that is simply stated has no formula.
    """

    label: str
    symbol: str
    formula: str | None
    clause: str
    quantity: StepQuantity
    value: float


class Formula(Generic[P]):
    """A plain function that also knows how it is written down."""

    def __init__(
        self, function: Callable[P, float], label: str, equation: str, clause: str, quantity: StepQuantity
    ) -> None:
        self.function, self.label, self.clause, self.quantity = function, label, clause, quantity
        self.symbol, self.expression = equation.split(" = ")

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def step(self, value: float) -> Step:
        return Step(self.label, self.symbol, self.expression, self.clause, self.quantity, value)


def formula(
    label: str, equation: str, clause: str = "", quantity: StepQuantity = "ratio"
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Gives a function the line that it has in the working. The equation reads "symbol = expression"."""
    return lambda function: Formula(function, label, equation, clause, quantity)


class Working:
    """Collects the steps. `w(formula, *arguments)` evaluates a formula, records it and returns its result."""

    __slots__ = ("steps",)

    def __init__(self) -> None:
        self.steps: list[Step] = []

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        value = formula.function(*args, **kwargs)
        self.steps.append(formula.step(value))
        return value

    def state(
        self, label: str, symbol: str, value: float, quantity: StepQuantity = "ratio", clause: str = ""
    ) -> float:
        """Records a value that needs no formula, and returns it."""
        self.steps.append(Step(label, symbol, None, clause, quantity, value))
        return value
