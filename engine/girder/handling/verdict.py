"""A trial written out: the sections that govern, every value at them, and the stresses along the girder."""

from itertools import pairwise

import numpy as np

from engine.errors import Notice
from engine.girder.handling.description import Check
from engine.girder.handling.rating import Trial, places_of
from engine.girder.handling.results import (
    CaseResult,
    CheckedSection,
    Corner,
    CornerStress,
    Cracking,
    Extreme,
    HandlingResult,
    Rating,
    StressEnvelope,
)
from engine.girder.handling.span.member import Values
from engine.girder.handling.span.stresses import (
    LARGEST_TILT,
    Cracks,
    Places,
    Sections,
    Stresses,
    along_strands,
    batches,
    stacked,
)
from engine.refusals import SAME_POINT


def verdict(trial: Trial, rating: Rating) -> HandlingResult:
    """Also fills in each case's `checks`."""
    span, cases = trial.span, trial.cases
    shown = [list(sides) for sides in trial.checks]
    extremes: list[Extreme | None] = [None] * 3
    if trial.loadings:
        fs, peak = trial.cracks.fs, trial.peaks[0].max(axis=0)
        _show(trial, shown, *np.unravel_index(np.lexsort((-peak.ravel(), fs.ravel()))[0], fs.shape))
    if not shown:  # it has strands alone, and no equilibrium
        shown.append(places_of(span, Check(at=span.L / 2)))
    if all(trial.rows):
        extremes = [_extreme(trial, shown, kind) for kind in range(3)]
    sections = _write_sections(trial, shown)

    # Of equal factors or tilts, the one with more tension governs. With no equilibrium there are no checks.
    peaks = [[max([corner.stress for corner in check.corners]) for check in case.checks] for case in cases]
    factors = [min([check.fs_cracking for check in case.checks], default=-1.0) for case in cases]
    tension = [max(each, default=0.0) for each in peaks]
    cracks = min(range(len(cases)), key=lambda i: (factors[i], -tension[i]))
    checks = cases[cracks].checks
    check = min(range(len(checks)), key=lambda i: (checks[i].fs_cracking, -peaks[cracks][i]), default=None)
    tilts = _most_tilted(cases, tension)
    return HandlingResult(
        **vars(rating),
        tilt=cases[tilts].tilt if rating.stable else None,
        cracking_at=None if check is None else checks[check].at,
        cracking_case=cracks,
        cracking_check=check,
        failure_case=min(range(len(cases)), key=lambda i: (cases[i].tilt is not None, cases[i].fs_failure)),
        tilt_case=tilts,
        tension=extremes[0],
        compression=extremes[1],
        tilted_compression=extremes[2],
        concrete=span.concrete,
        sections=sections,
        stations=_stations(trial, [section.at for section in sections]) if all(trial.rows) else [],
        notices=_cracked_notices(trial, sections),
    )


def _show(trial: Trial, shown: list[list[tuple[float, ...]]], row: Values, column: Values) -> int:
    """The index of a place among the sections that are shown, to which it is added if it is not there."""
    place = tuple(trial.places[:, row, column].tolist())
    if not any(place in sides for sides in shown):
        shown.append([place])
    return next(index for index, sides in enumerate(shown) if place in sides)


def _extreme(trial: Trial, shown: list[list[tuple[float, ...]]], kind: int) -> Extreme:
    span, peaks = trial.span, trial.peaks[kind].transpose(1, 2, 0)
    row, column, corner = np.unravel_index(peaks.argmax(), peaks.shape)
    share = (None, span.handling.compression_limit, span.handling.tilted_compression_limit)[kind]
    strength, check = span.concrete.strength, _show(trial, shown, row, column)
    return Extreme(
        stress=float(-peaks.max() if share else peaks.max()),
        at=shown[check][0][0],
        case=next(index for index, rows in enumerate(trial.rows) if row in rows),
        check=check,
        corner=span.member.corners[corner][0],
        corner_index=int(corner),
        limit=(-share * strength if strength else None) if share else span.concrete.rupture_modulus,
    )


def _listed(*values: Values) -> Values:
    """Nested lists, whose innermost holds one of each of the values."""
    table = np.empty((*np.broadcast(*values).shape, len(values)))
    for index, value in enumerate(values):
        table[..., index] = value
    return table.tolist()


def _write_sections(trial: Trial, shown: list[list[tuple[float, ...]]]) -> list[CheckedSection]:
    places = Places(*np.array([place for sides in shown for place in sides]).T[:, None])
    numbers = iter(range(places.z.size))
    columns = [[next(numbers) for _ in sides] for sides in shown]
    s, member = Sections(trial.span, places), trial.span.member
    names, f = [name for name, _ in member.corners], s.cross_section.figure
    if trial.loadings:
        _write_checks(trial, Stresses(s, stacked(trial.loadings)), columns)
    properties = (f.area, f.x, f.y, f.yy, f.xx, f.xy, s.cross_section.depth)
    [values] = _listed(*places[:3], *properties, s.Fz, s.Mg, s.Mw, s.prestress_vertical, s.prestress_lateral)
    corners = _listed(member.corner_x, s.corner_y, s.per_vertical, s.per_lateral, s.prestress_stress)
    return [
        CheckedSection(
            *values[column],
            [Corner(name, *corner[0][column]) for name, corner in zip(names, corners, strict=True)],
        )  # type: ignore[call-arg]
        for column, *_ in columns
    ]


def _write_checks(trial: Trial, s: Stresses, columns: list[list[int]]) -> None:
    """Where a section has two sides or a case two loadings, the one that cracks first is written."""
    cracks, names = Cracks(s), [name for name, _ in trial.span.member.corners]
    first = np.where(cracks.reserves == cracks.reserves.min(axis=0), s.plumb, -np.inf).argmax(axis=0).tolist()
    order = _listed(cracks.fs, np.abs(cracks.tilt), -s.tilted.max(axis=0))
    forces = (s.thrust, s.vertical, s.Mh, s.lateral, s.per_tilt)
    values = _listed(s.sections.places.z, *forces, cracks.moment, cracks.tilt, cracks.fs)
    stresses = np.stack([s.direct, s.plumb, s.tilted]).transpose(2, 3, 0, 1).tolist()
    for case, rows in zip(trial.cases, trial.rows, strict=True):
        for sides in columns if rows else ():
            _, row, column = min((order[row][column], row, column) for column in sides for row in rows)
            corners, corner = list(map(CornerStress, names, *stresses[row][column])), first[row][column]
            case.checks.append(Cracking(*values[row][column], corners, names[corner], corner))  # type: ignore[call-arg]


def _most_tilted(cases: list[CaseResult], tension: list[float]) -> int:
    """An unstable case, if there is one."""
    sizes = [abs(case.tilt or 0.0) if case.stable else 2 * LARGEST_TILT for case in cases]
    tied = [index for index, size in enumerate(sizes) if size >= max(sizes) * (1 - 1e-9)]
    return max(tied, key=lambda index: (tension[index], cases[index].tilt or 0.0))


def _stations(trial: Trial, governing: list[float]) -> list[StressEnvelope]:
    """Evenly spaced, with every break and every section that is shown. A step is listed from both sides."""
    span, count = trial.span, trial.span.handling.stations
    if not (span.handling.strands and count):
        return []
    edges = span.edges(max(count - 1, 1), governing)
    ends = np.array([(z, (start + end) / 2) for start, end in pairwise(edges) for z in (start, end)])
    places = np.array(along_strands(span, *ends.T[:, None]))
    places[3] *= trial.loadings[0].H > 0  # without the cables' thrust, nothing steps at a support
    z, prestress, _, inside = np.abs(np.diff(places[:, 0], prepend=-np.inf))
    places = places[..., (z > 0) | (inside > 0) | (prestress > SAME_POINT * places[1].max())]
    sections, worst = Sections(span, Places(*places)), np.full((4, places.shape[-1]), np.inf)
    for batch in batches(span, trial.loadings, places.shape[-1]):
        s = Stresses(sections, batch)
        least = (-s.tilted.max(axis=0), s.plumb.min(axis=0), s.tilted.min(axis=0), Cracks(s).fs)
        worst = np.minimum(worst, np.min(least, axis=1))
    return list(map(StressEnvelope, *np.vstack([*places[:2], -worst[0], *worst[1:]]).tolist()))


def _cracked_notices(trial: Trial, sections: list[CheckedSection]) -> list[Notice]:
    cracked = [
        index
        for index in range(len(sections))
        if any(case.checks and case.checks[index].cracking_moment == 0 for case in trial.cases)
    ]
    message = "This section is cracked before the girder tilts, so its factor against cracking is 0."
    notices = [Notice("cracked_when_plumb", message, ("checks", i)) for i in cracked if i < len(trial.checks)]
    if found := [sections[index].at for index in cracked if index >= len(trial.checks)]:
        message = (
            f"The section at z = {found[0]:.6g} is cracked before the girder tilts, so the factor against "
            "cracking is 0. Harp or debond more `strands`, add some at the top, or move the supports."
        )
        notices.append(Notice("cracked_when_plumb", message, ("strands",)))
    return notices
