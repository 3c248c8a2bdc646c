"""Slips in the prestress and the strands' layout, and `checks` that miss the sections that govern."""

from math import inf

import numpy as np

from engine.errors import Path
from engine.girder.handling.rating import Trial
from engine.girder.handling.slips.doubts import FORCE, LENGTH, Doubts
from engine.girder.handling.span.statics import SupportedSpan
from engine.girder.handling.span.stresses import Cracks, Places, Sections, Stresses, stacked

_CODE = "implausible_prestress"
# Mean strains: from less than one strand gives a large girder, to more than any concrete bears.
_LEAST_STRAIN, _MOST_STRAIN = 1e-6, 1.1e-3


def doubt_prestress(doubts: Doubts, span: SupportedSpan, E: float, carries_itself: bool) -> None:
    handling, depth, usual = span.handling, span.member.depth, "a section of this size"
    least, most = (strain * E * span.member.figure.area for strain in (_LEAST_STRAIN, _MOST_STRAIN))
    path: Path
    fitting = True
    for index, group in enumerate(handling.strands):
        fitting &= doubts.fits(
            _CODE, ("strands", index, "prestress"), group.prestress, FORCE, least, most, usual
        )
        for name in ("height", "end_height"):
            _doubt_cover(doubts, ("strands", index, name), getattr(group, name), depth)
    for index, check in enumerate(handling.checks):
        low = least if depth <= check.at <= span.L - depth else 0.0  # nearer an end, it is still building up
        fitting &= doubts.fits(
            _CODE, ("checks", index, "prestress"), check.prestress, FORCE, low, most, usual
        )
        _doubt_cover(doubts, ("checks", index, "strand_height"), check.strand_height, depth)
    if not fitting:
        return

    # The force near midspan, where it is greatest and lowest.
    if handling.strands:
        z = span.L / 2
        path, (P, height) = ("strands",), (value.item() for value in span.strands.at(*np.full((2, 1, 1), z)))
        if most < P:
            message = (
                f"Together the `strands` have {doubts.shown(P, FORCE)}, which would crush this section. Give "
                "each group its own `prestress`, and not the total."
            )
            doubts.note(_CODE, message, *path)
    else:
        index, check = min(enumerate(handling.checks), key=lambda each: abs(each[1].at - span.L / 2))
        path, z, P, height = ("checks", index, "prestress"), check.at, check.prestress, check.strand_height
    if not (carries_itself and P and abs(z - span.L / 2) <= span.L / 4):
        return
    # Any prestressed girder keeps its soffit in compression under its own weight, and carries far more.
    f = span.member.figure
    moment, arm = handling.unit_weight * f.area * z * (span.L - z) / 2, f.y - height + f.yy / (f.area * f.y)
    if P * arm < moment:
        message = (
            f"A `prestress` of {doubts.shown(P, FORCE)} at {doubts.shown(height, LENGTH, 4)} above the "
            "soffit would not carry even the girder's own weight over its length. It may be in a larger "
            "unit, or be a stress or one strand's force, or its height may be from the top. Give the whole "
            "force, and heights from the soffit."
        )
        doubts.note(_CODE, message, *path)


def _doubt_cover(doubts: Doubts, path: Path, height: float | None, depth: float) -> None:
    doubts.fits("implausible_length", path, height, LENGTH, depth / 80, inf, "a strand with its cover")


def doubt_strands(doubts: Doubts, span: SupportedSpan) -> None:
    code = "implausible_length"
    for index, group in enumerate(span.handling.strands):
        path = ("strands", index)
        doubts.fits_si(code, (*path, "transfer_length"), group.transfer_length, LENGTH, 0.15, 3, "a strand")
        doubts.fits_si(code, (*path, "debond_length"), group.debond_length, LENGTH, 0.5, inf, "a sleeve")
        if group.end_height not in (None, group.height):
            slip = "It may be a fraction of the length. Give the distance from each end."
            limits = (span.L / 7, span.L / 2 * 1.001)
            doubts.fits(
                code, (*path, "harp_at"), group.harp_at, LENGTH, *limits, "a girder of this length", slip
            )
        elif group.harp_at and group.end_height is None:
            message = "`harp_at` has no effect, so this group is straight. To harp it, give `end_height`."
            doubts.note("strands_not_harped", message, *path, "harp_at")


def doubt_checks(doubts: Doubts, trial: Trial) -> None:
    """Without strands nothing is known between the checks, so they must be where a girder cracks."""
    span, checks = trial.span, trial.span.handling.checks
    L, fix = span.L, "or give `strands` to check the whole length."
    if not any(L / 4 <= check.at <= 3 * L / 4 and span.sides(check.at) == (True,) for check in checks):
        message = (
            "No section of `checks` is between the supports in the middle half of the length, where a girder "
            f"usually cracks first. An `at` may be in another unit. Add the harp points or midspan, {fix}"
        )
        doubts.note("span_not_checked", message, "checks")
    if not all(trial.rows):
        return
    # Try each support with the prestress of the check that is most nearly as far from an end.
    places = []
    for z in (span.a, L - span.b):
        misses = [(abs(min(c.at, L - c.at) - min(z, L - z)), abs(c.at - z)) for c in checks]
        at_it = [c for c, (_, miss) in zip(checks, misses, strict=True) if miss < L / 1000]
        like = at_it[0] if at_it else checks[misses.index(min(misses))]
        places += [(z, like.prestress, like.strand_height, inside) for inside in (False, True) if 0 < z < L]
    if not places:
        return
    sections = Sections(span, Places(*np.array(places).T[:, None]))
    factors = Cracks(Stresses(sections, stacked(trial.loadings))).fs.min(axis=0)
    least, reported = factors.min(), min(case.fs_cracking for case in trial.cases)
    if least < 0.9 * reported or least < span.handling.required_fs_cracking <= reported:
        message = (
            "The `checks` miss the support at z = "
            f"{doubts.shown(places[factors.argmin()][0] or 0.0, LENGTH)}. With the prestress and strand "
            f"height of the nearest, its factor against cracking would be {least:.3g}. Add a check there, "
            f"{fix}"
        )
        doubts.note("support_not_checked", message, "checks")
