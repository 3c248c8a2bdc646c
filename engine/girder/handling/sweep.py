"""The margin of a lift or a haul against the position of its supports: what passes, and what is best."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from engine.budget import Budget
from engine.errors import InputError, Notice
from engine.girder.handling.hanging import Lift
from engine.girder.handling.hauling import Hauling, hauling, try_haul, validate_haul
from engine.girder.handling.lifting import Lifting, lifting, try_lift, validate_lift
from engine.girder.handling.rating import work
from engine.girder.handling.results import Rating
from engine.girder.handling.seating import Haul
from engine.girder.handling.slips.girder import least_overhang
from engine.girder.shape.root import root
from engine.refusals import SAME_POINT, between, within
from engine.searching import climb, spaced
from engine.units import UnitSystem

MOST_POSITIONS = 1001
_SEARCHED = 31  # positions at least, however few the curve has
_PRECISION = 1e-5  # of the length
_JUST_PASSING = 1 + 1e-9  # the margin sought at each end of the range, so that round-off cannot fail it
_USUAL_END, _FURTHEST_END = 0.3, 0.49  # of the length


@dataclass(kw_only=True)
class SweepPoint(Rating):
    overhang: float
    far_overhang: float
    fs_rollover: float | None


@dataclass(kw_only=True)
class OverhangSweep:
    """Overhangs are those at z = 0. `best` is the whole check at `best_overhang`."""

    curve: list[SweepPoint]
    best_overhang: float
    best_far_overhang: float
    margin: float
    least_passing_overhang: float | None
    greatest_passing_overhang: float | None
    best: Lifting | Hauling
    notices: list[Notice]


class _Trials:
    """Tries each overhang once. The two overhangs keep their difference."""

    def __init__(self, handling: Lift | Haul, units: UnitSystem | None, budget: Budget | None) -> None:
        self.handling, self.units, self.budget = handling, units, budget
        self.girder = (
            validate_lift(handling, units) if isinstance(handling, Lift) else validate_haul(handling, units)
        )
        self.difference = handling.overhangs[1] - handling.overhang
        self.points: dict[float, SweepPoint] = {}
        self.scores: dict[float, float] = {}

    def moved(self, overhang: float) -> Lift | Haul:
        return replace(self.handling, overhang=overhang, far_overhang=max(overhang + self.difference, 0.0))

    def score(self, overhang: float) -> float:
        """The margin. Where that is 0, less tension is better, and instability is worst."""
        if overhang not in self.scores:
            moved, rollover = self.moved(overhang), None
            if isinstance(moved, Lift):
                trial, rating, *_ = try_lift(moved, self.girder)
            else:
                trial, rating, _, cases = try_haul(moved, self.girder, self.units)
                rollover = min(case.fs_rollover for case in cases)
            if self.budget:
                corners = len(self.girder.member.corners)
                self.budget.spend(work(len(trial.cases), corners, len(moved.checks), len(moved.strands)))
            self.points[overhang] = SweepPoint(
                **vars(rating), overhang=overhang, far_overhang=moved.overhangs[1], fs_rollover=rollover
            )
            self.scores[overhang] = rating.margin or (
                -abs(trial.peaks[0].max()) if rating.stable else -math.inf
            )
        return self.scores[overhang]


def overhang_sweep(
    handling: Lift | Haul,
    *,
    start: float | None = None,
    end: float | None = None,
    positions: int = _SEARCHED,
    units: UnitSystem | None = None,
    budget: Budget | None = None,
) -> OverhangSweep:
    """Move both supports inward alike. Errors and notices point into `lifting` or `hauling`, as it is."""
    name = "lifting" if isinstance(handling, Lift) else "hauling"
    between(positions, 2, MOST_POSITIONS, ("positions",))
    try:
        if not handling.strands:
            message = "The governing section moves with the supports, so a sweep needs `strands`."
            raise InputError(message, ("strands",))
        trials = _Trials(handling, units, budget)
        start, end = _range(trials, start, end)
        curve = spaced(start, end, positions)
        _search(trials, sorted({*curve, *spaced(start, end, _SEARCHED if positions < _SEARCHED else 2)}))
        best = max(sorted(trials.scores), key=trials.score)
        moved = trials.moved(best)
        result = lifting(moved, units=units) if isinstance(moved, Lift) else hauling(moved, units=units)
    except InputError as error:
        raise (error if error.path in (("start",), ("end",), ()) else error.under(name)) from None

    # The overhang is the sweep's own, so it cannot be a slip.
    result.notices = [
        notice for notice in result.notices if notice.path not in (("overhang",), ("far_overhang",))
    ]
    notices = [notice.under(name) for notice in result.notices]
    if min(moved.overhangs) < (least := least_overhang(trials.girder.member.depth, units)) and result.passes:
        message = (
            f"The best overhang is {min(moved.overhangs):.4g}, but a loop or a bunk needs concrete beyond "
            f"it, about {least:.3g} at least. Set `start` to the least that can be built."
        )
        notices.append(Notice("best_at_end_face", message, ("start",)))
    passing = [overhang for overhang in sorted(trials.points) if trials.points[overhang].passes]
    return OverhangSweep(
        curve=[trials.points[overhang] for overhang in curve],
        best_overhang=best,
        best_far_overhang=moved.overhangs[1],
        margin=result.margin,
        least_passing_overhang=passing[0] if passing else None,
        greatest_passing_overhang=passing[-1] if passing else None,
        best=result,
        notices=notices + _notices(trials, passing, result),
    )


def _range(trials: _Trials, start: float | None, end: float | None) -> tuple[float, float]:
    L, difference = trials.handling.length, trials.difference
    least, most = max(0.0, -difference), (L * (1 - 4 * SAME_POINT) - difference) / 2
    hint = ", at which the supports meet"
    first = least if start is None else within(start, least, most, "girder", ("start",), 0.0, hint)
    if end is not None:
        last = within(end, least, most, "girder", ("end",), 0.0, hint)
    else:
        last = least + 2 * _USUAL_END * (most - least) / (1 - 4 * SAME_POINT)
        if last <= first or trials.score(last := float(f"{last:.12g}")) >= 1:
            last = float(f"{least + 2 * _FURTHEST_END * (most - least) / (1 - 4 * SAME_POINT):.12g}")
    if last <= first:
        message = f"The sweep from {first:g} to {last:g} has no length. Put `end` beyond `start`."
        raise InputError(message, ("start" if end is None else "end",))
    return first, last


def _search(trials: _Trials, grid: list[float]) -> None:
    """Close in on every peak of the grid, and then on every point at which passing starts or stops."""
    precision, last = _PRECISION * trials.handling.length, len(grid) - 1
    scores = [trials.score(overhang) for overhang in grid]
    for i, score in enumerate(scores):
        before, after = max(i - 1, 0), min(i + 1, last)
        if (i == 0 or score > scores[before]) and score >= scores[after] and score > -math.inf:
            climb(trials.score, grid[before], (grid[i], score), grid[after], precision)
    tried = sorted(trials.scores)
    for low, high in pairwise(tried):
        if (trials.score(low) >= _JUST_PASSING) != (trials.score(high) >= _JUST_PASSING):
            root(lambda overhang: max(trials.score(overhang), 0.0) - _JUST_PASSING, low, high, precision)


def _notices(trials: _Trials, passing: list[float], best: Rating) -> list[Notice]:
    if not passing:
        message = (
            f"No overhang in the sweep passes. At the best, {best.governed_by.replace('_', ' ')} governs "
            f"with a margin of {best.margin:.3g}."
        )
        return [Notice("none_passes", message)]
    if gap := [
        z for z, point in sorted(trials.points.items()) if passing[0] < z < passing[-1] and not point.passes
    ]:
        message = (
            f"Not every overhang between the least and the greatest passes: some from {gap[0]:.5g} to "
            f"{gap[-1]:.5g} fail. See `curve`."
        )
        return [Notice("passing_range_broken", message)]
    return []
