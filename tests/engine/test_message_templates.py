"""No message in the engine hides a number or a field's name in its words."""

import ast
import re

import pytest

from tests.serving import ROOT

SOURCES = sorted(path for path in (ROOT / "engine").rglob("*.py") if path.name != "messages.py")
# A format such as .3g or .2f. `float(f"{x:.9g}")` only rounds a number, and prints nothing.
NUMBER_FORMAT = re.compile(r"[efg%]'?$")


def is_call_of(node, name):
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == name


def faults_in(source):
    """The lines that format a number into a string, or have a backticked name outside a template."""
    nodes = list(ast.walk(ast.parse(source)))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    templates = {node.args[0] for node in nodes if is_call_of(node, "Message")}
    roundings = {part for node in nodes if is_call_of(node, "float") for part in ast.walk(node)}
    for node in nodes:
        if isinstance(node, ast.Constant) and "`" in str(node.value) and node not in docstrings | templates:
            yield node.lineno
        is_formatted = isinstance(node, ast.FormattedValue) and node.format_spec
        if is_formatted and NUMBER_FORMAT.search(ast.unparse(node.format_spec)) and node not in roundings:
            yield node.lineno


@pytest.mark.parametrize(
    ("source", "is_faulty"),
    [
        ('Notice("code", f"The support at {z:g} lifts.")', True),
        ('raise InputError("Give `length`.")', True),
        ('message = Message(f"Give `{name}`.")', True),
        ('message = Message("`length` is {length:span.3}.", length=float(f"{L:.9g}"))', False),
    ],
)
def test_the_faults_are_recognised(source, is_faulty):
    assert any(faults_in(source)) is is_faulty


def test_the_engine_has_none():
    faults = [
        f"{path.relative_to(ROOT)}:{line}"
        for path in SOURCES
        for line in faults_in(path.read_text(encoding="utf-8"))
    ]
    assert faults == []
