"""Without strands nothing is known between the `checks`, so they must be where a girder cracks."""

from collections.abc import Iterator

from engine.errors import Notice
from engine.girder.handling.description import Check
from engine.girder.handling.rating import HandlingAnalysis
from engine.girder.handling.results import CaseT
from engine.girder.handling.span.statics import SupportedSpan
from engine.girder.handling.span.stresses import CornerStresses, Cracks, Places, Sections, in_a_row, stacked
from engine.messages import Message

_OR_GIVE_STRANDS = Message("or give `strands` to check the whole length")


def check_coverage(analysis: HandlingAnalysis[CaseT]) -> Iterator[Notice]:
    yield from _check_span_is_covered(analysis.span)
    if analysis.is_in_equilibrium:
        yield from _check_supports_are_covered(analysis)


def _check_span_is_covered(span: SupportedSpan) -> Iterator[Notice]:
    in_middle_half = [check.at for check in span.handling.checks if span.L / 4 <= check.at <= 3 * span.L / 4]
    if not any(span.sides(z) == (True,) for z in in_middle_half):
        message = Message(
            "No section of `checks` is between the supports in the middle half of the length, where a girder "
            "usually cracks first. An `at` may be in another unit. Add the harp points or midspan, {other}.",
            other=_OR_GIVE_STRANDS,
        )
        yield Notice("span_not_checked", message, ("checks",))


def _check_supports_are_covered(analysis: HandlingAnalysis[CaseT]) -> Iterator[Notice]:
    """Warn of a support that would fail, or would be a tenth worse than any of the checks."""
    span = analysis.span
    places = list(_places_at_supports(span))
    if not places:
        return
    stresses = CornerStresses(Sections(span, in_a_row(places)), stacked(analysis.loadings))
    factors = Cracks(stresses).fs.min(axis=0)
    least, reported = factors.min(), analysis.fs_cracking
    if least < 0.9 * reported or least < span.handling.required_fs_cracking <= reported:
        message = Message(
            "The `checks` miss the support at z = {z:span}. With the prestress and strand height of the "
            "nearest, its factor against cracking would be {factor:ratio.3}. Add a check there, {other}.",
            z=places[factors.argmin()].z,
            factor=least,
            other=_OR_GIVE_STRANDS,
        )
        yield Notice("support_not_checked", message, ("checks",))


def _places_at_supports(span: SupportedSpan) -> Iterator[Places]:
    """Both sides of each support that has an overhang."""
    for z in (span.a, span.L - span.b):
        if 0 < z < span.L:
            similar = _most_similar_check(span, z)
            for inside in (False, True):
                yield Places(z, similar.prestress, similar.strand_height, inside)


def _most_similar_check(span: SupportedSpan, z: float) -> Check:
    """The check at z, or else the one that is most nearly as far from an end as z is."""
    L, checks = span.L, span.handling.checks
    for check in checks:
        if abs(check.at - z) < L / 1000:
            return check
    from_end = min(z, L - z)
    return min(checks, key=lambda check: (abs(min(check.at, L - check.at) - from_end), abs(check.at - z)))
