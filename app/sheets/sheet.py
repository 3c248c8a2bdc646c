"""Fills a calculation's template."""

import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.utils import Namespace
from markupsafe import Markup

from app.sheets import numbers
from app.sheets.formulas import SheetWorking, typeset
from app.sheets.messages import in_units, label_of, row_of
from engine.units import GRAVITY, size_of

# Control characters, the two that override the order of letters, and what HTML or UTF-8 cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202d\u202e\ud800-\udfff\ufffe\uffff]")


def render(folder: Path, template: str, show: numbers.Display, **contents: object) -> str:
    """Templates are looked for among the shared ones, and then in `folder`."""
    # `table` holds the quantities of the grid that is being filled.
    state = {"show": show, "working": SheetWorking(show), "table": Namespace()}
    return _environment(folder).get_template(template).render(contents | state)


@cache
def _environment(folder: Path) -> Environment:
    environment = Environment(
        loader=FileSystemLoader([Path(__file__).with_name("templates"), folder]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printable,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "number": numbers.number,
        "as_given": numbers.as_given,
        "beside": numbers.beside,
        "denoised": numbers.denoised,
        "typeset": typeset,
        "css_string": _css_string,
        "in_units": in_units,
        "label_of": label_of,
        "row_of": row_of,
    }
    environment.globals |= {"GRAVITY": GRAVITY, "size_of": size_of}
    return environment


def _printable(value: object) -> object:
    """A character that cannot be shown is named, as <U+0007>."""
    if not isinstance(value, str) or isinstance(value, Markup):
        return value
    return _UNPRINTABLE.sub(lambda match: f"<U+{ord(match[0]):04X}>", value)


def _css_string(text: str) -> Markup:
    """Every character is escaped, so that none can end the string or the style sheet."""
    return Markup('"' + "".join(f"\\{ord(c):06x}" for c in " ".join(str(_printable(text)).split())) + '"')
