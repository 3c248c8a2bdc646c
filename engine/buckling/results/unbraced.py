"""Solves beams together with the same beams unbraced, to tell what their braces gain."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.buckling.failures import map_and_catch
from engine.buckling.model.beam import Beam
from engine.buckling.model.build import build_model
from engine.buckling.model.mechanisms import is_plainly_restrained
from engine.buckling.results.solving import Prepared, Solved, prepare, solve_prepared
from engine.buckling.solver.refine import SolverOptions
from engine.errors import InputError

# Two shortcuts are kept for speed. Beams that differ only in their braces share one unbraced solve, without
# which a batch of brace positions takes 1.8 times as long. A small beam's unbraced twin starts on the braced
# one's mesh, so that the two are solved as one stack; without that it takes 1.2 times as long.
_WORTH_SHARING = 10  # beams
_MOST_NODES_OF_A_SMALL_BEAM = 7
_MOST_ELEMENTS_OF_A_SMALL_BEAM = 6


class WithUnbraced(NamedTuple):
    braced: Solved
    unbraced: Solved | InputError  # the same solution, if the beam has no braces


def solve_with_unbraced(
    cases: Sequence[Prepared | InputError], options: SolverOptions
) -> list[WithUnbraced | InputError]:
    braced = {i: case for i, case in enumerate(cases) if isinstance(case, Prepared) and _has_braces(case)}
    groups = _sharing_a_solve(braced)
    twins = map_and_catch(lambda group: _unbraced(braced[group[0]], len(group), options), groups)
    outcomes = solve_prepared([*cases, *twins], options)
    own, of_twins = outcomes[: len(cases)], outcomes[len(cases) :]
    unbraced = {index: twin for group, twin in zip(groups, of_twins, strict=True) for index in group}
    return [
        WithUnbraced(outcome, unbraced.get(index, outcome)) if isinstance(outcome, Solved) else outcome
        for index, outcome in enumerate(own)
    ]


def _has_braces(case: Prepared) -> bool:
    return bool(case.model.brace_nodes or case.model.continuous)


def _sharing_a_solve(braced: dict[int, Prepared]) -> list[list[int]]:
    """The cases' indices, in groups that each have one unbraced twin."""
    if len(braced) < _WORTH_SHARING:
        return [[index] for index in braced]
    alike: dict[Hashable, list[int]] = defaultdict(list)
    for index, case in braced.items():
        alike[_all_but_braces(case.model.beam)].append(index)
    shared = [group for group in alike.values() if len(group) >= _WORTH_SHARING]
    return shared + [[index] for group in alike.values() if len(group) < _WORTH_SHARING for index in group]


def _unbraced(case: Prepared, sharers: int, options: SolverOptions) -> Prepared:
    model, lowest_only = case.model, SolverOptions(options.tolerance, options.budget)
    if sharers == 1 and _can_keep_its_mesh(case):
        twin = prepare(model._replace(restraints=model.support_restraints), lowest_only, case.job.mesh)
    else:
        beam = replace(model.beam, braces=(), continuous_braces=())
        twin = prepare(build_model(beam, model.profile), lowest_only)
    return twin._replace(job=twin.job._replace(lowest_only=True))


def _can_keep_its_mesh(case: Prepared) -> bool:
    """Whether the beam is small, and taking its braces away changes nothing but its nodal restraints."""
    model = case.model
    return (
        len(model.z) <= _MOST_NODES_OF_A_SMALL_BEAM
        and len(case.job.mesh) <= _MOST_ELEMENTS_OF_A_SMALL_BEAM
        and not (model.beam.web_distortion or model.continuous or model.has_cross_frames)
        and is_plainly_restrained(model.support_restraints)
    )


def _all_but_braces(beam: Beam) -> Hashable:
    fields = vars(beam) | {"braces": None, "continuous_braces": None}
    return tuple([tuple(value) if isinstance(value, list) else value for value in fields.values()])
