"""Load combinations: each load times the factor of its case."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from engine.buckling.model.beam import AxialLoad, DistributedLoad, Load, PointLoad, SelfWeight
from engine.errors import InputError, Path
from engine.messages import Message
from engine.names import nearest
from engine.refusals import finite


@dataclass(frozen=True, kw_only=True)
class CaseFactor:
    case: str
    factor: float


@dataclass(frozen=True, kw_only=True)
class Combination:
    """A load whose case is not listed is absent. Names of cases match whatever their letter case."""

    name: str
    factors: Sequence[CaseFactor]


class FactoredLoads(NamedTuple):
    """One combination's loads. All are scaled, and each keeps its place in the beam's list."""

    combination: str | None
    loads: list[Load]


class UnusedCase(NamedTuple):
    name: str
    first_load: int  # its index


def factored_loads(loads: Sequence[Load], combinations: Sequence[Combination]) -> list[FactoredLoads]:
    """Without combinations, the loads are taken as they are. Raises InputError."""
    _validate_loads(loads, need_cases=bool(combinations))
    if not combinations:
        return [FactoredLoads(None, [_times(load, 1.0) for load in loads])]
    factored: dict[str, FactoredLoads] = {}
    for index, combination in enumerate(combinations):
        if combination.name in factored:
            message = Message(
                "An earlier combination has this `name`. Give each its own, so the result can name it."
            )
            raise InputError(message, ("combinations", index, "name"))
        factors = _factors_by_case(combination, loads, ("combinations", index, "factors"))
        combined = [_times(load, factors.get(_key(load.case), 0.0)) for load in loads]
        factored[combination.name] = FactoredLoads(combination.name, combined)
    return list(factored.values())


def unused_cases(loads: Sequence[Load], combinations: Sequence[Combination]) -> list[UnusedCase]:
    """The cases that have no factor other than 0 in any of the combinations, if there are combinations."""
    if not combinations:
        return []
    used = {_key(each.case) for combination in combinations for each in combination.factors if each.factor}
    unused: dict[str, UnusedCase] = {}
    for index, load in enumerate(loads):
        if _key(load.case) not in used:
            unused.setdefault(_key(load.case), UnusedCase(load.case or "", index))
    return list(unused.values())


def _key(case: str | None) -> str:
    return (case or "").strip().casefold()


def _validate_loads(loads: Sequence[Load], need_cases: bool) -> None:
    if not loads:
        raise InputError(Message("There is no load to check. Add one to `loads`."), ("beam", "loads"))
    for index, load in enumerate(loads):
        if isinstance(load, AxialLoad):
            raise InputError(
                "This is an axial load, and the check is of bending alone. Remove it, and check the member "
                "as a beam-column by other means.",
                ("beam", "loads", index),
                "axial_load",
            )
    for index, load in enumerate(loads):
        if need_cases and not _key(load.case):
            message = Message("With `combinations`, every load needs a `case`, so that it has a factor.")
            raise InputError(message, ("beam", "loads", index, "case"))


def _factors_by_case(combination: Combination, loads: Sequence[Load], path: Path) -> dict[str, float]:
    if not combination.factors:
        raise InputError(Message("This combination has no load. Give `factors` a case and its factor."), path)
    names = {_key(load.case): load.case or "" for load in loads}
    self_weights = {_key(load.case) for load in loads if isinstance(load, SelfWeight)}
    factors: dict[str, float] = {}
    for index, each in enumerate(combination.factors):
        case = _key(each.case)
        if case not in names:
            raise _unknown_case(each.case, list(names.values()), (*path, index, "case"))
        if case in factors:
            raise InputError(
                Message("This combination already has this `case`. Keep one."), (*path, index, "case")
            )
        factors[case] = finite(each.factor, (*path, index, "factor"))
        if each.factor < 0 and case in self_weights:
            message = Message(
                "This case holds the self-weight, which cannot act upward. Give a `factor` of 0 or more."
            )
            raise InputError(message, (*path, index, "factor"))
    return factors


def _unknown_case(case: str, known: list[str], path: Path) -> InputError:
    suggestions = " or ".join(f'"{name}"' for name in nearest(case, known) or known[:5])
    message = Message("No load has this `case`. Did you mean {suggestions}?", suggestions=suggestions)
    return InputError(message, path, "unknown_name")


def _times(load: Load, factor: float) -> Load:
    if isinstance(load, SelfWeight):
        weight = replace(load, unit_weight=load.unit_weight * factor, scaled=True)
        return weight if factor else PointLoad(at=0.0, value=0.0)
    if isinstance(load, DistributedLoad) and load.end_value is not None:
        load = replace(load, end_value=load.end_value * factor)
    return replace(load, value=load.value * factor, scaled=True)
