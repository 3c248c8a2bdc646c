"""`scripts/mutate.py`, on a project of one function."""

import ast
import os
import shutil
import subprocess
import sys

import pytest

from scripts import mutate

SOURCE = "def capped(σ):\n    return min(2 * σ, 10)\n"

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="The script forks")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("σ - a", {"σ + a"}),
        ("-a", {"a"}),
        ("abs(a)", {"a"}),
        ("8", {"7", "9"}),
        ("0.3", {"0.297", "0.303"}),
        ("a < b", {"a >= b", "a <= b"}),
        ("a and b", {"a or b"}),
        ("min(a, b)", {"max(a, b)", "a", "b"}),
        ("a if σ else b", {"a if not σ else b"}),
    ],
)
def test_the_mutants_of_each_kind_of_expression(tmp_path, source, expected):
    path = tmp_path / "formula.py"
    path.write_bytes(source.encode())
    mutated = (mutant.applied_to(source.encode()).decode() for mutant in mutate.mutants_of(path))
    assert {ast.unparse(ast.parse(each)) for each in mutated} == expected


def run_on_a_project(root, assertion):
    """The project's test also fails if the checkout itself is changed while it runs."""
    (root / "scripts").mkdir()
    script, source = shutil.copy(mutate.__file__, root / "scripts"), root / "formula.py"
    source.write_bytes(SOURCE.encode())
    (root / "test_formula.py").write_text(
        "from formula import capped\n"
        "def test_capped():\n"
        f"    assert open({str(source)!r}, 'rb').read() == {SOURCE.encode()!r}\n"
        f"    assert {assertion}\n"
    )
    command = [sys.executable, script, "formula.py", "test_formula.py"]
    return subprocess.run(command, cwd=root, capture_output=True, encoding="utf-8")


@needs_fork
def test_an_untested_branch_survives_and_the_checkout_is_never_changed(tmp_path):
    output = run_on_a_project(tmp_path, "capped(3) == 6").stdout
    survivors = {line.split("  ", 1)[1] for line in output.splitlines() if line.startswith("survived")}
    assert survivors == {"min(2 * σ, 10)  ->  2 * σ", "10  ->  9", "10  ->  11"}
    assert "Caught 5 of 8 mutants" in output
    assert (tmp_path / "formula.py").read_bytes() == SOURCE.encode()


@needs_fork
def test_tests_that_already_fail_give_no_score(tmp_path):
    result = run_on_a_project(tmp_path, "capped(3) == 7")
    assert (result.returncode, result.stderr) == (1, "The tests must pass before the source is mutated.\n")
