"""Keeps each case's refusal to itself, and turns an overflow into a refusal, so that no NaN gets out."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import numpy as np

from engine.errors import InputError

In = TypeVar("In")
Out = TypeVar("Out")

_OVERFLOWS = (ArithmeticError, np.linalg.LinAlgError)


@contextmanager
def trap_overflow() -> Iterator[None]:
    """Raise InputError for an overflow, a division by zero or a singular matrix."""
    try:
        with _raising():
            yield
    except _OVERFLOWS:
        raise _out_of_range() from None


def map_and_catch(step: Callable[[In], Out], cases: Iterable[In | InputError]) -> list[Out | InputError]:
    """Apply a step to every case that has not been refused yet. A refusal takes the place of its case."""
    outcomes: list[Out | InputError] = []
    with _raising():
        for case in cases:
            try:
                outcomes.append(case if isinstance(case, InputError) else step(case))
            except InputError as error:
                outcomes.append(error.with_traceback(None))
            except _OVERFLOWS:
                outcomes.append(_out_of_range())
    return outcomes


def unwrap(outcome: Out | InputError) -> Out:
    """One case's result. Raises its refusal, if that is what it has."""
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def _raising() -> np.errstate:
    return np.errstate(over="raise", invalid="raise", divide="raise", under="ignore")


def _out_of_range() -> InputError:
    return InputError(
        "The sizes of the length, section and loads are too far apart to calculate with. "
        "Check that they are all in the stated units.",
        code="out_of_range",
    )
