"""A formula in symbols, again with this case's numbers, and its result.

Formulas are written as they print: `(h_e + 2·h_m)/3`. The result is the reply's. The arithmetic here only
chooses how many figures the operands need for a calculator to reach that result, and fills in small steps
that the reply leaves out.

Customary units are not consistent, so each step's numbers are put in one force and length.
"""

import ast
import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass

from markupsafe import Markup, escape

from app.sheets.numbers import DIGITS, Display, as_given, number
from engine.quantities import QuantityName

_NAME = re.compile(r"[A-Za-zΑ-ωℓ][A-Za-z0-9]*(?:_[A-Za-zΑ-ω0-9]+)?′?")
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "cot": lambda degrees: math.tan(math.radians(90 - degrees)),
}
_RESERVED = {*_FUNCTIONS, "π"}
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
}
_POWERS = {"²": "**2", "³": "**3", "⁴": "**4", "⁵": "**5"}
_PYTHON = str.maketrans({"×": "*", "−": "-", "√": "sqrt", "[": "(", "]": ")", "°": "", "π": str(math.pi)})
_POWER_OF_TEN = re.compile("×10([⁻⁰¹²³⁴-⁹]+)")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_MOST_DIGITS = 15
# For statics along the member, and for all else.
_US_SYSTEMS, _SI_SYSTEMS = ("kip-ft", "kip-in"), ("kN-m", "N-mm")


@dataclass(frozen=True)
class PrintedStep:
    numbers: str
    result: float  # in the request's units
    agrees: bool  # whether the numbers give the result
    units: str  # those of the numbers, unless each is in its customary unit
    unconverted: str  # what the numbers give, unless that is the result in its customary unit


@dataclass(frozen=True)
class _Operand:
    value: float  # in the request's units
    quantity: QuantityName


class SheetWorking:
    """The symbols that a sheet has defined so far, in the request's units."""

    def __init__(self, show: Display) -> None:
        self._show = show
        self._symbols: dict[str, _Operand] = {}

    def __getitem__(self, symbol: str) -> float:
        return self._symbols[symbol].value

    def let(self, symbol: str, value: float, quantity: QuantityName = "ratio") -> str:
        """Defines a symbol, and prints nothing."""
        self._symbols[symbol] = _Operand(value, quantity)
        return ""

    def step(
        self,
        symbol: str,
        formula: str,
        result: float | None = None,
        quantity: QuantityName = "ratio",
        units: str | None = None,
    ) -> PrintedStep:
        """Defines `symbol` as `result`, or if there is none as what the formula gives.

        A formula with a dimensioned constant names the `units` that it needs.
        """
        operands = {name: self._symbols[name] for name in _NAME.findall(formula) if name not in _RESERVED}
        quantities = {each.quantity for each in operands.values()}
        work = Display(self._show.units.name, units or self._system(quantities, quantity))
        values = {name: work.value(each.value, each.quantity) for name, each in operands.items()}
        if result is None:
            result = _evaluate(_with_numbers(formula, values, 17)) / work.factor(quantity)
        self.let(symbol, result, quantity)
        numbers, agrees = _followable(formula, values, work.value(result, quantity))
        return PrintedStep(
            numbers,
            result,
            agrees,
            "" if self._is_customary(work, *quantities) else (work.system or "").replace("-", ", "),
            "" if self._is_customary(work, quantity) else work(result, quantity),
        )

    def _system(self, operands: set[QuantityName], result: QuantityName) -> str | None:
        """None, for customary units, where there is only the result's own quantity."""
        if operands - {"ratio", "count"} == {result}:
            return None
        statics, rest = _SI_SYSTEMS if self._show.units.is_metric else _US_SYSTEMS
        return (
            statics
            if self._is_customary(Display(self._show.units.name, statics), result, *operands)
            else rest
        )

    def _is_customary(self, work: Display, *quantities: QuantityName) -> bool:
        return all(math.isclose(work.factor(each), self._show.factor(each)) for each in quantities)


def _followable(formula: str, values: dict[str, float], result: float) -> tuple[str, bool]:
    """The shortest numbers that give the result within half of its last figure, and whether any do."""
    last_figure = (
        10.0 ** (math.floor(math.log10(abs(result))) + 1 - DIGITS) if 0 < abs(result) < math.inf else 0.0
    )
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        numbers = _with_numbers(formula, values, digits)
        if abs(_evaluate(numbers) - result) <= last_figure / 2:
            return numbers, True
    both_round_off = abs(result) + abs(_evaluate(numbers)) < 1e-13 * max(map(abs, values.values()), default=0)
    return _with_numbers(formula, values, DIGITS), both_round_off


def _with_numbers(formula: str, values: dict[str, float], digits: int) -> str:
    def operand(match: re.Match[str]) -> str:
        if match[0] in _RESERVED:
            return match[0]
        value = values[match[0]]
        text = (
            as_given(value, digits)
            if float(f"{value:.6g}") == float(f"{value:.13g}")
            else number(value, digits)
        )
        before, after = formula[: match.start()][-1:], formula[match.end() :][:1]
        signed = text[0] == "−" and (after in _POWERS or before not in ("", "(", "[", "|"))
        scaled = "×" in text and (after in _POWERS or before == "/")
        return f"({text})" if signed or scaled else text

    return _NAME.sub(operand, formula).replace("·", " × ")


def typeset(text: str) -> Markup:
    """Symbols with their subscripts."""
    return Markup(re.sub(r"_([A-Za-zΑ-ω0-9]+)", r"<sub>\1</sub>", str(escape(text))))


def _evaluate(numbers: str) -> float:
    numbers = _POWER_OF_TEN.sub(lambda match: f"e{match[1].translate(_LOWERED)}", numbers)
    source = re.sub(r"\|([^|]*)\|", r"abs(\1)", numbers).translate(_PYTHON).translate(str.maketrans(_POWERS))
    try:
        return float(_value(ast.parse(source, mode="eval").body))
    except (ArithmeticError, ValueError, SyntaxError):  # an overflow, or a divisor that rounds to 0
        return math.nan


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(int(value) | float(value)):
            return float(value)
        case ast.UnaryOp(op, operand):
            return _OPERATORS[type(op)](_value(operand))
        case ast.BinOp(left, op, right):
            return _OPERATORS[type(op)](_value(left), _value(right))
        case ast.Call(ast.Name(name), arguments):
            return _FUNCTIONS[name](*map(_value, arguments))
    raise TypeError(f"A formula cannot hold {ast.unparse(node)}.")
