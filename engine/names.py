"""Loose matching of catalogue names, as people type them."""

import difflib
import unicodedata
from collections.abc import Iterable

_IGNORED = str.maketrans({"×": "X", "*": "X", "-": None, "_": None, "–": None, "‐": None})
_LONGEST_COMPARED = 64  # no name is this long, and the comparison is quadratic


def normalise(name: str) -> str:
    """The name without case, spaces, hyphens or underscores, and with × or * read as x."""
    return "".join(unicodedata.normalize("NFKC", name).split()).translate(_IGNORED).upper()


def nearest(name: str, known: Iterable[str]) -> list[str]:
    """Up to three of the `known` names that most resemble `name`, best first; none if none does.

    Names that differ only in their digits come first, nearest in size: they are the series that was meant.
    """
    wanted = normalise(name[:_LONGEST_COMPARED])
    matcher = difflib.SequenceMatcher(b=wanted)
    ranked = []
    for candidate in known:
        key = normalise(candidate)
        matcher.set_seq1(key)
        if matcher.quick_ratio() >= 0.5 and (likeness := matcher.ratio()) >= 0.5:
            gap = abs(_size(key) - _size(wanted))
            same_series = _letters(key) == _letters(wanted)
            ranked.append(((0, gap, -likeness) if same_series else (1, -likeness, gap), candidate))
    names = [candidate for _, candidate in sorted(ranked)]
    # A mistake in the letters, as in W69DG for WF69DG, must not be crowded out by the other series.
    same_size = [name for name in names[2:] if _size(normalise(name)) == _size(wanted) > 0]
    return (names[:2] + same_size + names[2:])[:3]


def _letters(key: str) -> str:
    return "".join(filter(str.isalpha, key))


def _size(key: str) -> float:
    """The name's numbers as one figure in which the first counts most: 18.05 for W18X50."""
    numbers = "".join(c if c.isdecimal() else " " for c in key).split()
    return sum(float(number) / 1000**place for place, number in enumerate(numbers))
