"""Text that is safe to show, whoever wrote it and whatever the console can encode."""

import codecs
import unicodedata

SPELL_OUT = "girderwise-spell-out"
"""An `errors` handler for `str.encode`, which writes θ as theta and m² as m^2."""

_SPELLINGS = {
    **{"²": "^2", "³": "^3", "⁴": "^4", "⁶": "^6", "·": "*", "×": "x", "√": "sqrt", "°": " deg"},
    **{"−": "-", "–": "-", "—": "-", "±": "+/-", "≥": ">=", "≤": "<=", "…": "..."},
    **{"′": "'", "″": "''", "‘": "'", "’": "'", "“": '"', "”": '"', "\u00a0": " "},
}
_JOINERS = "\u200c\u200d"  # part of ordinary spelling in Persian and Indic scripts


def printable(text: str) -> str:
    """One line, with escapes, line breaks and direction overrides written out, as in \\x1b."""
    if text.isprintable():
        return text
    return "".join(_escaped(character) if _is_control(character) else character for character in text)


def _is_control(character: str) -> bool:
    return unicodedata.category(character) in ("Cc", "Cf", "Cs", "Zl", "Zp") and character not in _JOINERS


def _escaped(character: str) -> str:
    return character.encode("unicode_escape").decode()


def _spelt(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL LETTER "):
        return name.split()[3].lower().replace("lamda", "lambda")
    return _SPELLINGS.get(character) or _escaped(character)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelt, error.object[error.start : error.end])), error.end


codecs.register_error(SPELL_OUT, _spell_out)
