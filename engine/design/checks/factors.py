"""The load factors at which each combination buckles, from the analyses that its sections need.

There are up to three: one with rigid sections; one with J = 0, for sections whose code does not count on St
Venant torsion; and one with a web that bends, where twist is resisted through one flange.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.buckling.model.beam import Beam
from engine.buckling.results.distortion import WebBehaviour
from engine.buckling.validation.web import validate_web_distortion
from engine.design.beam.analysis import Analysis, Buckling, with_softer_springs, without_torsion
from engine.design.beam.loaded import LoadedBeam
from engine.design.beam.restraints import flange_restraints
from engine.design.codes.code import Strength
from engine.errors import InputError
from engine.messages import Message


class LoadFactor(NamedTuple):
    value: float  # infinite if the beam never buckles
    analysis: str  # what follows "with", in the working


class Bucklings(NamedTuple):
    """One combination's analyses. Each is None if it was not needed."""

    rigid: Buckling | None
    without_torsion: Buckling | None
    distorting: Buckling | None

    @property
    def web(self) -> WebBehaviour:
        """As the fullest of the analyses found it."""
        fullest = self.distorting or self.rigid
        return fullest.web if fullest else WebBehaviour()

    def for_section(self, strength: Strength) -> LoadFactor:
        """The least factor that applies to a section."""
        analyses = {
            "J = 0": None if strength.counts_torsion else self.without_torsion,
            "rigid sections": self.rigid,
            "a web that bends": self.distorting,
        }
        factors = [LoadFactor(found.factor, name) for name, found in analyses.items() if found]
        if not factors and self.without_torsion:  # a section between stations, none of which counts torsion
            return LoadFactor(self.without_torsion.factor, "J = 0")
        return min(factors, key=lambda each: each.value, default=LoadFactor(math.inf, "J = 0"))


def buckle_combinations(
    cases: Sequence[LoadedBeam], analysis: Analysis, *, examines_web: bool
) -> list[Bucklings]:
    """Like analyses of all the cases go to the solver together.

    With `examines_web`, a beam with stiffened flange restraints is solved with a web that bends too, if a
    rough model shows that this matters. So no factor is ever higher with it than without.
    """

    def buckle(beams: Sequence[Beam | None], examines_web: bool) -> list[Buckling | None]:
        found = iter(analysis.buckle([beam for beam in beams if beam], examines_web=examines_web))
        return [next(found) if beam else None for beam in beams]

    rigid = buckle([_with_rigid_sections(case, examines_web) for case in cases], examines_web)
    no_torsion = buckle([_with_no_torsion(case) for case in cases], examines_web=False)
    distorting = buckle(
        [_with_a_web_that_bends(*each) for each in zip(cases, rigid, strict=True)], examines_web
    )
    distorting = [_unless_needlessly_local(*each) for each in zip(cases, distorting, strict=True)]
    return [Bucklings(*each) for each in zip(rigid, no_torsion, distorting, strict=True)]


def _as_analysed(case: LoadedBeam, web_distortion: bool = False) -> Beam:
    return replace(
        with_softer_springs(case.beam, case.member.code.spring_shares), web_distortion=web_distortion
    )


def _counts_torsion(case: LoadedBeam) -> list[bool]:
    """For each section that is checked."""
    return [section.strength.counts_torsion for region in case.regions for section in region.sections]


def _with_rigid_sections(case: LoadedBeam, examines_web: bool) -> Beam | None:
    return _as_analysed(case) if examines_web or any(_counts_torsion(case)) else None


def _with_no_torsion(case: LoadedBeam) -> Beam | None:
    return None if all(_counts_torsion(case)) else without_torsion(_as_analysed(case))


def _with_a_web_that_bends(case: LoadedBeam, rigid: Buckling | None) -> Beam | None:
    is_required = _web_must_bend(case.beam)
    distortion_matters = rigid is not None and rigid.web.distortion is not None
    if not (is_required or (distortion_matters and flange_restraints(case.beam))):
        return None
    try:
        validate_web_distortion(case.beam, case.model.profile)
    except InputError as error:
        if is_required:
            raise _needs_a_stiffener(case.beam, error) from None
        return None
    return _as_analysed(case, web_distortion=True)


def _web_must_bend(beam: Beam) -> bool:
    """The codes' curves allow for ordinary distortion, but not for twist that passes through a bare web."""
    return beam.web_distortion or not all(each.is_stiffened for each in flange_restraints(beam))


def _unless_needlessly_local(case: LoadedBeam, distorting: Buckling | None) -> Buckling | None:
    """A stiffened restraint is not blamed for a buckle of the web, which the code's plate rules cover."""
    if distorting and distorting.web.mode_is_local and not _web_must_bend(case.beam):
        return None
    return distorting


def _needs_a_stiffener(beam: Beam, error: InputError) -> InputError:
    restraint = next(each for each in flange_restraints(beam) if not each.is_stiffened)
    message = Message(
        "This restraint holds twist by one flange with no stiffener, so the check needs a web that bends. If "
        "it holds the whole section, leave its `level` out. Otherwise: {obstacle}",
        obstacle=error.message,
    )
    return InputError(message, (*restraint.path, "level"), error.code)
