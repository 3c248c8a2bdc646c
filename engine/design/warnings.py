"""Warnings about the result of a design check."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from engine.buckling.results.warnings import web_notices
from engine.design.assessment import Assessment
from engine.design.beam.loaded import DesignLength, LoadedBeam
from engine.design.beam.restraints import flange_restraints, supports_free_to_twist
from engine.design.beam.uplift import uplifts
from engine.design.checks.braces import BraceCheck, BraceRequirement
from engine.design.checks.factors import Bucklings
from engine.design.codes.code import NeedKind
from engine.errors import Notice, Path, notices_under
from engine.messages import Amount, Message, joined

_ROUNDED = 0.01  # a moment-shape factor from a table may be this far beyond its formula
_NEED_IN_WORDS: Mapping[NeedKind, str] = {
    "lateral_stiffness": "lateral stiffness",
    "force": "strength",
    "twist_stiffness": "twist stiffness",
    "moment": "strength",
}


class _SupportedFactor(NamedTuple):
    """The moment-shape factor that the code's hand formula gives one length under one combination."""

    value: float
    length: DesignLength
    combination: str | None


def brace_notices(braces: Sequence[BraceCheck]) -> Iterator[Notice]:
    for brace in braces:
        if not brace.passes:
            finding = Message("The brace at {at:span} falls short, so the check fails.", at=brace.at)
            shortfalls = [_shortfall(each) for each in brace.requirements if each.met is False]
            yield Notice(
                "brace_falls_short", joined(" ", [finding, *shortfalls]), ("beam", "braces", brace.brace)
            )


def _shortfall(requirement: BraceRequirement) -> str:
    if requirement.required is None or requirement.provided is None:
        return "The web or the girders are too flexible for any brace here: add a stiffener, or more braces."
    return Message(
        "It needs a {name} of {required}, and has {provided}.",
        name=_NEED_IN_WORDS[requirement.kind],
        required=Amount(requirement.required, requirement.kind, figures=4),
        provided=Amount(requirement.provided, requirement.kind, figures=4),
    )


def scope_notices(cases: Sequence[LoadedBeam]) -> Iterator[Notice]:
    """Where the beam, or the options chosen for it, are not those for which the code's curves were made."""
    code = cases[0].member.code
    regions = [region for case in cases for region in case.regions]
    end_sections = [
        each.strength.section for region in regions for each in (region.sections[0], region.sections[-1])
    ]
    yield from dict.fromkeys(
        notice.under("code") for section in end_sections for notice in code.notices(section)
    )
    if code.moment_factor != 1:
        yield from _moment_factor_notices(cases)
    if free := supports_free_to_twist(cases[0].model):
        message = (
            "Twist is free at this support, and the code's curves were made for beams that are held there. "
            "The analysis has it free, but a beam that can roll also bends sideways, which is not checked."
        )
        yield Notice("twist_not_held", message, ("beam", "supports", free[0]))


def _moment_factor_notices(cases: Sequence[LoadedBeam]) -> Iterator[Notice]:
    code = cases[0].member.code
    name, path = code.factor_name, ("code", code.factor_name)
    supported = [
        _SupportedFactor(code.supported_factor(case.diagram(length)), length, case.combination)
        for case in cases
        for length in case.lengths
        if length.is_braced_at_both_ends and length.peak.moment
    ]
    if not supported:
        message = Message(
            "`{name}` applies to lengths that are braced at both ends. There is none, so it is not used.",
            name=name,
        )
        yield Notice("moment_factor_unused", message, path)
        return
    least = min(supported, key=lambda each: _gain(each.value))
    if _gain(code.moment_factor) > _gain(least.value) + _ROUNDED:
        message = Message(
            "`{name}` is {given:ratio} and applies to every length, but the moment diagram from {start:span} "
            "to {end:span} supports only {least:ratio.3}{where}. The resistance may be overstated.",
            name=name,
            given=code.moment_factor,
            start=least.length.start,
            end=least.length.end,
            least=least.value,
            where=f" in {least.combination}" if least.combination else "",
        )
        yield Notice("moment_factor_unsupported", message, path)


def _gain(moment_factor: float) -> float:
    """Eurocode's kc gains by falling below 1, and the other codes' factors by rising above it."""
    return abs(math.log(moment_factor))


def combination_notices(assessment: Assessment) -> Iterator[Notice]:
    """Each warning once, from the first combination that has it, which it names unless all have the same."""
    found: dict[tuple[str, Path], dict[str | None, Notice]] = {}
    for case, bucklings in zip(assessment.cases, assessment.bucklings, strict=True):
        for notice in (*_buckling_notices(case, bucklings), *_statics_notices(case)):
            found.setdefault((notice.code, notice.path), {})[case.combination] = notice
    for by_combination in found.values():
        name, first = next(iter(by_combination.items()))
        is_common = list(by_combination.values()).count(first) == len(assessment.cases)
        yield first if is_common else first.introduced_by(f"In {name}: ")


def _buckling_notices(case: LoadedBeam, bucklings: Bucklings) -> Iterator[Notice]:
    for buckling in (bucklings.rigid, bucklings.distorting):
        if buckling:
            yield from notices_under("beam", buckling.notices)
    yield from notices_under("beam", web_notices(bucklings.web, case.beam))
    if bucklings.distorting and not case.beam.web_distortion:
        message = Message(
            "This restraint holds twist by one flange, so the beam was also solved with a web that bends, "
            "and the lower factor is used. If it holds the whole section, leave its `level` out."
        )
        unstiffened_first = sorted(flange_restraints(case.beam), key=lambda each: each.is_stiffened)
        yield Notice("web_distortion_included", message, ("beam", *unstiffened_first[0].path))


def _statics_notices(case: LoadedBeam) -> Iterator[Notice]:
    if not case.stations.largest_moment:
        yield Notice(
            "no_bending", "The loads bend the beam nowhere. Check their positions.", ("beam", "loads")
        )
    for uplift in uplifts(case.model):
        message = Message(
            "The support at {at:span} pulls down with {force:force.4}. The check holds only if it is tied "
            "down: on a plain bearing it lifts off.",
            at=case.beam.supports[uplift.support].at,
            force=uplift.force,
        )
        yield Notice("support_lifts", message, ("beam", "supports", uplift.support))
