"""From a document to a reply, within the work budget. Nothing here needs HTTP."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Generic

from app import __version__
from app.calculations.calculation import Calculation, ReplyT, RequestT
from app.intake.batch import Envelope
from app.intake.places import Place
from app.intake.problems import Problem, problem_of, refusal, unsolvable
from app.intake.schema import Reply
from app.intake.validation import validate
from engine import InputError
from engine.budget import Budget, Watch
from engine.messages import Message

DEFAULT_WORK_BUDGET = 30_000
MOST_REPLY_BYTES = 50_000_000

# Estimates are rough, so a request that was accepted is stopped only well beyond the limit.
_OVERRUN = 2
# Cases solved together. Their replies are all in memory at once, and work is a measure of their size.
_CHUNK_CASES = 500
_CHUNK_WORK = 1500


@dataclass(frozen=True)
class Case(Generic[RequestT, ReplyT]):
    """A valid request, and the work that it is expected to take."""

    calculation: Calculation[RequestT, ReplyT]
    request: RequestT
    work: float
    limit: float

    def solve(self, watch: Watch | None = None) -> ReplyT:
        """Raises ProblemError if there is no solution."""
        try:
            return self.calculation.run(self.request, Budget(_OVERRUN * self.limit, watch))
        except InputError as error:
            raise unsolvable(error, Place.root_of(self.request)) from None


def accept(
    calculation: Calculation[RequestT, ReplyT],
    document: object,
    limit: float = DEFAULT_WORK_BUDGET,
    model: type[RequestT] | None = None,
) -> Case[RequestT, ReplyT]:
    """Validates a document, against `model` if it extends the calculation's request, and judges its work.

    `problem_of` turns whatever this or `Case.solve` raises into a problem document.
    """
    request = validate(model or calculation.request, document)
    try:
        work = calculation.work(request)
    except InputError as error:
        raise unsolvable(error, Place.root_of(request)) from None
    if work > limit:
        raise refusal(
            422,
            "over_budget",
            f"The request needs about {work:.0f} work units, and the limit is {limit:.0f}. Split it into "
            f"{math.ceil(work / limit)} or more, each with fewer curves, positions, modes or stations.",
        )
    return Case(calculation, request, work, limit)


class Batch:
    """Many cases of one calculation. A bad case spoils only itself."""

    def __init__(
        self, calculation: Calculation[Any, Any], document: object, limit: float, watch: Watch | None = None
    ) -> None:
        self.work = 0.0
        self._calculation, self._limit = calculation, limit
        self._cases: list[Case[Any, Any] | Problem] = []
        works, unspent = [], Budget(limit, watch)
        for case in validate(Envelope, document).cases:
            unspent.spend(0)  # lets the watch stop a long reading
            accepted: Case[Any, Any] | Problem
            try:
                accepted = accept(calculation, case, limit)
            except Exception as error:
                accepted = problem_of(error)
            works.append(_work(accepted))
            self.work += works[-1]
            if self.work <= limit:
                self._cases.append(accepted)
        if self.work > limit:
            starts = _split(works, limit)
            raise refusal(
                422,
                "over_budget",
                f"The batch needs about {self.work:.0f} work units, and the limit is {limit:.0f}. Split it "
                f"into {len(starts)} batches, starting at cases {', '.join(map(str, starts))}.",
                ("cases",),
            )

    def solve(self, watch: Watch | None = None) -> Iterator[bytes]:
        """The reply as JSON, in parts. Each case is written out at once, so that its objects can be freed."""
        yield b'{"version":"%b","results":[' % __version__.encode()
        size = 0
        for index, outcome in enumerate(self._outcomes(Budget(_OVERRUN * self._limit, watch))):
            entry = _entry(outcome, index)
            size += len(entry)
            if size > MOST_REPLY_BYTES:
                message = Message(
                    "The reply would be larger than {megabytes} MB. Send at most {count} such cases at a "
                    "time, or ask for fewer `stations`.",
                    megabytes=MOST_REPLY_BYTES // 10**6,
                    count=index,
                )
                raise refusal(422, "over_budget", message, ("cases",))
            yield b"," + entry if index else entry
        yield b"]}"

    def _outcomes(self, budget: Budget) -> Iterator[Any]:
        """Each case's reply, exception or Problem, in order."""
        starts = _split([_work(case) for case in self._cases], _CHUNK_WORK, _CHUNK_CASES)
        for start, end in zip(starts, [*starts[1:], None], strict=True):
            chunk = self._cases[start:end]
            solved = self._solve_together([case.request for case in chunk if isinstance(case, Case)], budget)
            for case in chunk:
                yield _placed(next(solved), case.request) if isinstance(case, Case) else case

    def _solve_together(self, requests: list[Any], budget: Budget) -> Iterator[Any]:
        """If `run_many` fails as a whole, the rest are solved one by one, to find the case at fault."""
        done = 0
        if run_many := self._calculation.run_many:
            try:
                for outcome in run_many(requests, budget):
                    yield outcome
                    done += 1
            except Exception as error:
                problem_of(error)  # logs it, if it is unexpected
        for request in requests[done:]:
            try:
                yield self._calculation.run(request, budget)
            except Exception as error:
                yield error


def _work(case: Case[Any, Any] | Problem) -> float:
    return case.work if isinstance(case, Case) else 0.0


def _placed(outcome: Reply | Exception, request: object) -> Reply | Exception:
    """A refusal by the engine is told in the units and the fields of its own case."""
    return unsolvable(outcome, Place.root_of(request)) if isinstance(outcome, InputError) else outcome


def _entry(outcome: Reply | Exception | Problem, index: int) -> bytes:
    if isinstance(outcome, Reply):
        try:
            if outcome.warnings:
                outcome.warnings = [warning.under(f"/cases/{index}") for warning in outcome.warnings]
            return b'{"result":%b}' % outcome.__pydantic_serializer__.to_json(outcome)
        except Exception as error:
            outcome = error
    problem = outcome if isinstance(outcome, Problem) else problem_of(outcome)
    return b'{"problem":%b}' % problem.under(f"/cases/{index}").model_dump_json().encode()


def _split(works: list[float], limit: float, most_cases: float = math.inf) -> list[int]:
    """The index at which each batch starts, if the cases are sent in order and in as few as will do."""
    starts, total = [0], 0.0
    for index, work in enumerate(works):
        if index > starts[-1] and (total + work > limit or index - starts[-1] >= most_cases):
            starts.append(index)
            total = 0.0
        total += work
    return starts
