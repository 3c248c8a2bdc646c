"""From the combinations of a lift or a haul to its least factors, its greatest stresses and its margin."""

from collections.abc import Mapping, Sequence

import numpy as np

from engine.girder.handling.description import Check
from engine.girder.handling.results import CaseResult, HandlingLimit, Rating
from engine.girder.handling.span.governing import governing_places
from engine.girder.handling.span.member import Values
from engine.girder.handling.span.statics import SupportedSpan
from engine.girder.handling.span.stresses import (
    Cracks,
    Places,
    Sections,
    Stresses,
    TiltLoading,
    along_strands,
    stacked,
)


class Trial:
    """A girder on its supports in every combination, tried at its `checks` and wherever its strands govern.

    Each of the `cases` comes with its loadings: none if it has no equilibrium, and two if it could tilt
    either way. They are the rows of `places`, and `rows` lists those of each case. The columns are the
    checks, of which one at a support has two, and then the four places that govern that row.
    """

    def __init__(self, span: SupportedSpan, cases: Sequence[tuple[CaseResult, list[TiltLoading]]]) -> None:
        self.span, self.cases = span, [case for case, _ in cases]
        self.loadings = [loading for _, own in cases for loading in own]
        numbers = iter(range(len(self.loadings)))
        self.rows = [[next(numbers) for _ in own] for _, own in cases]
        self.checks = [places_of(span, check) for check in span.handling.checks]
        if not self.loadings:
            return
        places = np.array([place for sides in self.checks for place in sides]).reshape(-1, 4).T[:, None]
        places = places.repeat(len(self.loadings), axis=1)
        if span.handling.strands:
            places = np.concatenate([places, governing_places(span, self.loadings)], axis=-1)
        self.places = places
        self.stresses = Stresses(Sections(span, Places(*places)), stacked(self.loadings))
        self.cracks = Cracks(self.stresses)
        # Tension, plumb compression and tilted compression, each as a positive number.
        self.peaks = np.stack([self.stresses.tilted, -self.stresses.plumb, -self.stresses.tilted])
        self.worst: list[list[int]] = np.lexsort(
            (-self.peaks[0].max(axis=0), np.abs(self.cracks.tilt)), axis=-1
        ).tolist()
        fs, z = self.cracks.fs.tolist(), places[0].tolist()
        for case, rows in zip(self.cases, self.rows, strict=True):
            if rows:
                case.fs_cracking, case.cracking_at = min(
                    (fs[row][self.worst[row][0]], z[row][self.worst[row][0]]) for row in rows
                )

    def rating(self, others: Mapping[HandlingLimit, float]) -> Rating:
        """`others` are the ratios that only this kind of support has."""
        handling, strength = self.span.handling, self.span.concrete.strength
        fs_cracking = min(case.fs_cracking for case in self.cases)
        fs_failure = min(case.fs_failure for case in self.cases)
        ratios: dict[HandlingLimit, float] = (
            {} if all(case.stable for case in self.cases) else {"stability": 0.0}
        )
        ratios["cracking"] = fs_cracking / handling.required_fs_cracking
        ratios["failure"] = fs_failure / handling.required_fs_failure
        ratios |= others
        required = None
        if all(self.rows):
            _, plumb, tilted = self.peaks.max(axis=(1, 2, 3)).tolist()
            needs: dict[HandlingLimit, float] = {
                "compression": plumb / handling.compression_limit,
                "tilted_compression": tilted / handling.tilted_compression_limit,
            }
            required = max(0.0, *needs.values())
            ratios |= {limit: strength / need for limit, need in needs.items() if strength and need > 0}
        governed_by = min(ratios, key=ratios.__getitem__)
        return Rating(
            fs_cracking=fs_cracking,
            fs_failure=fs_failure,
            required_concrete_strength=required,
            stable="stability" not in ratios,
            passes=ratios[governed_by] >= 1,
            margin=ratios[governed_by],
            governed_by=governed_by,
        )


def places_of(span: SupportedSpan, check: Check) -> list[tuple[float, ...]]:
    z = min(max(check.at, 0.0), span.L)
    prestress: Values = check.prestress
    height: Values = check.strand_height
    if prestress is None:
        _, prestress, height, _ = (value.item() for value in along_strands(span, *np.full((2, 1, 1), z)))
    return [(z, prestress, height, inside) for inside in span.sides(z)]


def work(cases: int, corners: int, checks: int, strand_groups: int, stations: int | None = None) -> float:
    """The cost of a trial in a Budget's units. With `stations`, that of writing it out is added."""
    pieces = 14 + 5 * strand_groups if strand_groups else 0
    trial = 0.6 + 0.02 * checks + cases * (0.02 + 3e-4 * corners * (pieces + checks))
    if stations is None:
        return trial
    sections, listed = (checks + 4, stations + pieces) if strand_groups else (checks, 0)
    stresses = (cases + 1) * sections * (corners + 2)
    # The square is for memory: no budget near the default admits a reply of much over 30 MB.
    return trial + 0.8 + listed * (0.006 + 1e-4 * cases * corners) + 0.004 * stresses + (stresses / 2000) ** 2
