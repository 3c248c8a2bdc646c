"""Mutation testing: makes one small change at a time to the source, and lists those that fail no test.

    python -m scripts.mutate engine/design/codes tests/engine/design/codes

It changes only a temporary copy of the checkout, so it is safe to stop. It forks, so it needs Linux or macOS.
"""

import argparse
import ast
import gc
import os
import random
import shutil
import signal
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path
from typing import Literal, NamedTuple

import pytest

ROOT = Path(__file__).resolve().parents[1]
PYTEST_OPTIONS = ["--exitfirst", "--quiet", "--disable-plugin-autoload", "-p", "no:cacheprovider"]

ARITHMETIC: dict[type[ast.operator], type[ast.operator]] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Pow: ast.Mult,
}
# An inequality is reversed, and also has its boundary moved to the other side.
COMPARISONS: dict[type[ast.cmpop], list[type[ast.cmpop]]] = {
    ast.Lt: [ast.GtE, ast.LtE],
    ast.LtE: [ast.Gt, ast.Lt],
    ast.Gt: [ast.LtE, ast.GtE],
    ast.GtE: [ast.Lt, ast.Gt],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
}

Outcome = Literal["caught", "timed out", "survived"]


class Mutant(NamedTuple):
    """A source file in which one expression is replaced by another."""

    path: Path
    original: ast.expr
    replacement: ast.expr

    def __str__(self) -> str:
        place = f"{self.path}:{self.original.lineno}:{self.original.col_offset + 1}"
        return f"{place}  {ast.unparse(self.original)}  ->  {ast.unparse(self.replacement)}"

    def applied_to(self, source: bytes) -> bytes:
        node, lines = self.original, source.splitlines(keepends=True)
        assert node.end_lineno is not None
        before = b"".join(lines[: node.lineno - 1]) + lines[node.lineno - 1][: node.col_offset]
        after = lines[node.end_lineno - 1][node.end_col_offset :] + b"".join(lines[node.end_lineno :])
        return before + f"({ast.unparse(self.replacement)})".encode() + after


def replacements(node: ast.expr) -> Iterator[ast.expr]:
    """The wrong expressions that a mistake could put in place of this one."""
    match node:
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield from (ast.Constant(value + 1), ast.Constant(value - 1))
        case ast.Constant(value=float(value)):
            step = 0.01 * (value or 1)
            yield from (ast.Constant(float(f"{each:.12g}")) for each in (value + step, value - step))
        case ast.BinOp(left, operator, right) if type(operator) in ARITHMETIC:
            yield ast.BinOp(left, ARITHMETIC[type(operator)](), right)
        case ast.UnaryOp(ast.USub() | ast.Not(), operand) | ast.Call(ast.Name("abs"), [operand]):
            yield operand
        case ast.BoolOp(operator, values):
            yield ast.BoolOp(ast.Or() if isinstance(operator, ast.And) else ast.And(), values)
        case ast.Compare(left, operators, others):
            for index, comparison in enumerate(operators):
                for wrong in COMPARISONS[type(comparison)]:
                    yield ast.Compare(left, [*operators[:index], wrong(), *operators[index + 1 :]], others)
        case ast.Call(ast.Name("min" | "max" as name), arguments, keywords):
            yield ast.Call(ast.Name("max" if name == "min" else "min"), arguments, keywords)
            yield from without_one_argument(node)


def without_one_argument(call: ast.Call) -> Iterator[ast.expr]:
    """Each argument of a min or a max is one branch of a piecewise formula."""
    for index in range(len(call.args)):
        rest = call.args[:index] + call.args[index + 1 :]
        if rest:
            yield rest[0] if len(rest) == 1 else ast.Call(call.func, rest, call.keywords)


def mutants_of(path: Path) -> Iterator[Mutant]:
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.expr):
            yield from (Mutant(path, node, replacement) for replacement in replacements(node))
        # A comparison or a `not` is negated by its own replacements.
        if isinstance(node, ast.If | ast.IfExp) and not isinstance(node.test, ast.Compare | ast.UnaryOp):
            yield Mutant(path, node.test, ast.UnaryOp(ast.Not(), node.test))


def warm_up(tests: Path) -> float:
    """Runs the tests unchanged and returns their time.

    The libraries that they import stay loaded for the forks. The project's own modules are forgotten, so that
    each fork reads its mutant.
    """
    start = time.monotonic()
    if pytest.main([*PYTEST_OPTIONS, str(tests)]) != pytest.ExitCode.OK:
        sys.exit("The tests must pass before the source is mutated.")
    for name, module in list(sys.modules.items()):
        if Path(getattr(module, "__file__", None) or "/").is_relative_to(Path.cwd()):
            del sys.modules[name]
    gc.freeze()  # so that a fork does not copy the libraries' memory to collect garbage in it
    return time.monotonic() - start


def run_in_a_fork(tests: Path, seconds: int) -> Outcome:
    if not (child := os.fork()):
        try:
            signal.alarm(seconds)
            silence = os.open(os.devnull, os.O_WRONLY)
            os.dup2(silence, sys.stdout.fileno())
            os.dup2(silence, sys.stderr.fileno())
            sys.dont_write_bytecode = True  # or the next mutant could be taken for this one
            os._exit(pytest.main([*PYTEST_OPTIONS, "--tb=no", str(tests)]))
        finally:
            os._exit(1)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status == -signal.SIGALRM:
        return "timed out"
    return "caught" if status else "survived"


def outcome_of(mutant: Mutant, tests: Path, seconds: int) -> Outcome:
    """The module's own test file runs first, since it is the most likely to fail."""
    original = mutant.path.rename(mutant.path.with_suffix(".original"))
    mutant.path.write_bytes(mutant.applied_to(original.read_bytes()))
    try:
        for target in (*tests.rglob(f"test_{mutant.path.name}"), tests):
            if (outcome := run_in_a_fork(target, seconds)) != "survived":
                return outcome
        return "survived"
    finally:
        original.replace(mutant.path)


def report(source: Path, tests: Path, sample: int | None, seed: int) -> None:
    paths = sorted(source.rglob("*.py")) if source.is_dir() else [source]
    mutants = [mutant for path in paths for mutant in mutants_of(path)]
    if not mutants:
        sys.exit(f"{source} has nothing to mutate.")
    if sample:
        mutants = random.Random(seed).sample(mutants, min(sample, len(mutants)))
    mutants.sort(key=lambda mutant: (mutant.path, mutant.original.lineno))

    start, outcomes = time.monotonic(), Counter[Outcome]()
    seconds = 10 + round(5 * warm_up(tests))
    # A control for each file. If the tests failed with no change, every mutant would seem to be caught.
    for mutant in {mutant.path: mutant for mutant in mutants}.values():
        if outcome_of(mutant._replace(replacement=mutant.original), tests, seconds) != "survived":
            sys.exit(f"The tests fail in a fork although {mutant.path} is unchanged.")
    for mutant in mutants:
        outcome = outcome_of(mutant, tests, seconds)
        outcomes[outcome] += 1
        if outcome != "caught":
            print(f"{outcome}: {mutant}", flush=True)
    caught = outcomes["caught"] + outcomes["timed out"]
    minutes = (time.monotonic() - start) / 60
    print(f"Caught {caught} of {len(mutants)} mutants ({caught / len(mutants):.1%}) in {minutes:.1f} minutes")


def main() -> None:
    parser = argparse.ArgumentParser(description="Lists the small changes to the source that fail no test.")
    parser.add_argument("source", type=Path, help="the folder or file to mutate")
    parser.add_argument("tests", type=Path, help="the folder or file of tests to run")
    parser.add_argument("--sample", type=int, help="try only this many mutants, chosen at random")
    parser.add_argument("--seed", type=int, default=0, help="the seed of that choice")
    arguments = parser.parse_args()
    source, tests = (path.resolve().relative_to(ROOT) for path in (arguments.source, arguments.tests))

    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # threads do not survive a fork
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder).resolve() / "checkout"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__"))
        sys.path.insert(0, str(copy))
        sys.dont_write_bytecode = False  # so that the forks need not compile the unchanged modules
        with chdir(copy):
            report(source, tests, arguments.sample, arguments.seed)


if __name__ == "__main__":
    main()
