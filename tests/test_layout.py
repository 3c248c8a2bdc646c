"""The folders show the architecture: imports run one way, and no folder is crowded."""

import ast
from collections import Counter

import pytest

from tests.serving import ROOT

STEEL = {"engine.steel"}
MODEL = STEEL | {"engine.buckling.statics", "engine.buckling.model"}
INPUT = MODEL | {"engine.buckling.validation", "engine.buckling.plausibility"}
SOLVING = INPUT | {"engine.buckling.energy", "engine.buckling.assembly", "engine.buckling.solver"}
BUCKLING = SOLVING | {"engine.buckling", "engine.buckling.results", "engine.buckling.bracing"}
ENGINE = BUCKLING | {"engine.design", "engine.girder", "engine.girder.shape", "engine.girder.handling"}
CALCULATIONS = ENGINE | {"app.calculations", "app.intake", "app.sheets"}

# What each part may import, beside itself and the loose modules of the folders that hold it.
MAY_IMPORT = {
    "engine": set(),
    "engine.steel": set(),
    "engine.buckling": BUCKLING,
    "engine.buckling.statics": set(),
    "engine.buckling.model": MODEL,
    "engine.buckling.validation": MODEL,
    "engine.buckling.plausibility": MODEL,
    "engine.buckling.assembly": set(),
    "engine.buckling.solver": {"engine.buckling.assembly"},
    "engine.buckling.energy": MODEL | {"engine.buckling.assembly"},
    "engine.buckling.results": SOLVING,
    "engine.buckling.bracing": SOLVING | {"engine.buckling.results"},
    "engine.girder": {"engine.girder.shape", "engine.girder.handling"},
    "engine.girder.shape": set(),
    "engine.girder.handling": {"engine.girder.shape"},
    "engine.design": BUCKLING,
    "app": set(),
    "app.intake": set(),
    "app.sheets": {"app.intake"},
    "app.calculations": CALCULATIONS,
    "app.tables": CALCULATIONS,
    "app.http": CALCULATIONS | {"app.tables"},
    "app.cli": CALCULATIONS | {"app.tables", "app.http"},
}

SOURCES = sorted(path.relative_to(ROOT) for top in ("app", "engine") for path in (ROOT / top).rglob("*.py"))


def part_of(module):
    return max((part for part in MAY_IMPORT if f"{module}.".startswith(f"{part}.")), key=len)


def imports(source):
    """Every module of ours that a file imports, inside functions too."""
    for node in ast.walk(ast.parse((ROOT / source).read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, "Imports are absolute"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name for name in names if name.partition(".")[0] in ("app", "engine"))


def is_loose(name, part):
    """Whether a name comes from a module of the part's own folder, and not from its public list."""
    module = name.removeprefix(f"{part}.").partition(".")[0]
    return (ROOT / part.replace(".", "/") / f"{module}.py").exists()


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_imports_run_one_way(part):
    def allowed(name):
        other = part_of(name)
        if other in ("app", "engine") and part.startswith("app"):
            return True
        return other in {part, *MAY_IMPORT[part]} or (part.startswith(f"{other}.") and is_loose(name, other))

    sources = [source for source in SOURCES if part_of(".".join(source.with_suffix("").parts)) == part]
    assert [(str(source), name) for source in sources for name in imports(source) if not allowed(name)] == []


def test_no_folder_has_more_than_about_a_dozen_modules():
    counts = Counter(source.parent for source in SOURCES if source.name != "__init__.py")
    assert {str(folder): count for folder, count in counts.items() if count > 13} == {}
