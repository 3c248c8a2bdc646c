"""The folder that --report fills."""

import os
import re
import unicodedata
from collections import Counter
from contextlib import suppress
from pathlib import Path

from app.cli.run.status import StopError

_LONGEST_STEM = 150  # bytes; file systems allow a name 255


class SheetFolder:
    def __init__(self, folder: str, calculation: str) -> None:
        self._folder = Path(folder)
        self._calculation = calculation
        self._taken: set[str] = set()
        self._uses: Counter[str] = Counter()
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            cause = "a file has that name" if isinstance(error, FileExistsError) else error.strerror
            raise StopError(f"cannot make the folder {folder} for --report: {cause}.") from None

    def reserve(self, stem: str) -> Path:
        """A path in the folder that no other sheet of this run has, even where case is ignored.

        With no dot in the stem and the calculation after it, the name cannot be a Windows device's.
        """
        kept = "".join(
            character if unicodedata.category(character)[0] in "LMN" or character == "_" else "-"
            for character in unicodedata.normalize("NFC", stem)
        )
        stem = re.sub("-+", "-", kept).encode()[:_LONGEST_STEM].decode(errors="ignore").strip("-") or "sheet"
        name = stem
        while _folded(name) in self._taken:
            self._uses[stem] += 1
            name = f"{stem}-{self._uses[stem] + 1}"
        self._taken.add(_folded(name))
        return self._folder / f"{name}-{self._calculation}.html"


def write_sheet(path: Path, sheet: bytes) -> None:
    """A sheet is whole or absent, and a link of its name is replaced, not followed. Raises OSError."""
    draft = path.with_name(f".{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(sheet)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def _folded(name: str) -> str:
    return name.upper().casefold()
