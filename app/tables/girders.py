"""A table of girders as flange CG requests, one to a row."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any, NamedTuple

from app.intake.forgiving import unit_system_named
from app.intake.places import NOWHERE
from app.intake.problems import Problem, ProblemError, field_error, refusal
from app.intake.schema import ReplyWarning, warnings_of
from app.intake.validation import invalid
from app.tables.columns import FIELDS, REQUIRED, TEXTS, Column, header_score, name_column, read_columns
from app.tables.dialect import Dialect, Grid, decode, has_header, read_grid, unreadable
from app.tables.numbers import DecimalMarkError, NumberReader, is_number, mark_shown
from app.tables.units_rows import is_units_row, with_units
from app.tables.workbook import MOST_UNPACKED, is_workbook, read_workbook
from engine import UNIT_SYSTEMS, Notice
from engine.errors import Path
from engine.messages import Message

UNREAD_COLUMN = "unread_column"

_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_FIELD_AT = {pointer: name for name, pointer in FIELDS.items()}


@dataclass(frozen=True)
class TableOptions:
    units: str | None = None
    decimal: str | None = None
    spelling: str = "--{} "  # of those two options, up to their values
    most_unpacked: int = MOST_UNPACKED
    most_rows: float = math.inf
    most_columns: float = math.inf


@dataclass(frozen=True)
class Row:
    number: int
    name: str
    carried: list[str]
    document: dict[str, Any]
    problem: Problem | None
    columns: Sequence[Column]
    needs_decimal_mark: bool  # whether stating it may mend the problem

    @property
    def warnings(self) -> list[ReplyWarning]:
        """Of its numbers that play no part."""
        unread = [column for column in self.columns if column.field is None]
        return warnings_of(
            _unread(column)
            for column, cell in zip(unread, self.carried, strict=True)
            if column.is_unknown and is_number(cell)
        )

    def heading(self, pointer: str) -> str | None:
        """The column that a pointer into `document` comes from, or would if the table had it."""
        field = _FIELD_AT.get(pointer)
        return next((column.heading for column in self.columns if field and column.field == field), field)


@dataclass(frozen=True)
class GirderTable:
    dialect: Dialect
    carried: list[Column]
    rows: list[Row]
    unread_sheets: Sequence[str]

    @property
    def warnings(self) -> list[ReplyWarning]:
        sheets = (
            f'The sheet "{name}" has girders too, but only the first such sheet is read. Save it on its own.'
            for name in self.unread_sheets
        )
        columns = [_unread(column) for column in self.carried if column.is_unknown]
        return warnings_of([*columns, *(Notice("unread_sheet", message) for message in sheets)])

    @property
    def notes(self) -> list[str]:
        return [warning.message for warning in self.warnings]

    def carried_headings(self, results: Sequence[str]) -> list[str]:
        """None may pass for a result."""
        taken = ("row", *results)
        return [
            f"{each.heading} (given)" if each.heading.lower() in taken else each.heading
            for each in self.carried
        ]


def _unread(column: Column) -> Notice:
    message = (
        f'The column "{column.heading}" is not a field, so it plays no part. If that is meant, start its '
        'heading with "note".'
    )
    return Notice(UNREAD_COLUMN, message)


def is_table(name: str, raw: bytes) -> bool:
    """By its name if that tells, and otherwise by its content."""
    suffix = PurePath(name).suffix.lower()
    if suffix in (".json", *_SUFFIXES):
        return suffix != ".json"
    if is_workbook(raw):
        return True
    try:
        text = decode(raw).text
    except ProblemError:
        return False
    return not re.match(r'\s*(\{|\[\s*[{\["])', text) and has_header(text, header_score)


def read_table(raw: bytes, options: TableOptions) -> GirderTable:
    """Raises ProblemError for a fault of the whole table. A row's own fault stays with the row."""
    grid = (
        read_workbook(raw, header_score, options.most_unpacked)
        if is_workbook(raw)
        else read_grid(raw, header_score)
    )
    if grid is None:
        raise unreadable(
            f"No row names the columns. Head them {', '.join(('units', *REQUIRED))} and so on, with commas, "
            "semicolons or tabs between them."
        )
    rows = [(number, cells) for number, cells in grid.rows if _is_girder(cells, grid.header)]
    _check_size(grid.header, len(rows), options)
    values = _filled_cells(cells for _, cells in rows)
    columns = read_columns(grid.header, values)
    _check_units_are_given(columns, options)
    girders = _under_their_units(grid, rows, columns)
    if not girders:
        raise unreadable("The table has no girders under its header.")
    shown = mark_shown(cell for column in columns if column.is_numeric for cell in values[column.index])
    decimal = (
        "."
        if grid.is_workbook
        else options.decimal or shown or ("," if grid.dialect.delimiter == ";" else ".")
    )
    reader = _RowReader(
        grid,
        name_column(columns),
        NumberReader(options.decimal, shown, options.spelling.format("decimal")),
        options.units,
        shortest=min(len(cells) for _, cells, _ in girders),
    )
    return GirderTable(
        replace(grid.dialect, decimal=decimal),
        [column for column in columns if column.field is None],
        [reader.read(*girder) for girder in girders],
        grid.unread_sheets,
    )


def _check_size(header: Sequence[str], rows: int, options: TableOptions) -> None:
    width = max(index for index, heading in enumerate(header, 1) if heading)
    if rows > options.most_rows or width > options.most_columns:
        detail = (
            f"A table may have {options.most_rows:,} rows and {options.most_columns} columns. Split it up."
        )
        raise refusal(413, "too_large", detail)


def _filled_cells(rows: Iterable[Sequence[str]]) -> dict[int, list[str]]:
    """By the index of their column."""
    values = defaultdict(list)
    for cells in rows:
        for index, cell in enumerate(cells):
            if cell:
                values[index].append(cell)
    return values


def _check_units_are_given(columns: Sequence[Column], options: TableOptions) -> None:
    if options.units is None and not any(column.field == "units" for column in columns):
        message = Message(
            "The table needs a `units` column, or give {option}: {systems}.",
            option=options.spelling.format("units").rstrip(" ="),
            systems=", ".join(UNIT_SYSTEMS),
        )
        raise unreadable(message, ("units",))


def _under_their_units(
    grid: Grid, rows: list[tuple[int, list[str]]], headed: list[Column]
) -> list[tuple[int, list[str], list[Column]]]:
    """Each girder with its columns. A row of units, just above the header or below, holds until the next."""
    above = grid.cells[grid.header_index - 1] if grid.header_index else []
    columns = (
        with_units(headed, above, grid.header_index) if is_units_row(above, headed, strictly=True) else headed
    )
    girders = []
    for number, cells in rows:
        if is_units_row(cells, headed):
            columns = with_units(headed, cells, number)
        else:
            girders.append((number, cells, columns))
    return girders


def _is_girder(cells: Sequence[str], header: Sequence[str]) -> bool:
    """Not if it is blank, a # comment or the header again."""
    filled = [cell for cell in cells if cell]
    is_comment = len(filled) == 1 and filled[0].startswith("# ")
    return bool(filled) and not is_comment and filled != [cell for cell in header if cell]


class _Fault(NamedTuple):
    message: str
    path: Path = ()
    needs_decimal_mark: bool = False


@dataclass(frozen=True)
class _RowReader:
    grid: Grid
    name: Column | None
    numbers: NumberReader
    units: str | None
    shortest: int  # the fewest cells in any row

    def read(self, number: int, cells: list[str], columns: list[Column]) -> Row:
        document: dict[str, Any] = {"units": self.units, "flange": {}}
        if self._is_shifted(cells, columns):
            detail = "The row has more cells than the header. Head every column"
            if not self.grid.is_workbook:
                detail += f", and put double quotes round a cell that holds {self.grid.dialect.delimiter!r}"
            faults = [_Fault(f"{detail}.")]
        else:
            faults = self._fill(document, cells, columns)
        errors = [field_error(fault.message, NOWHERE.at(fault.path)) for fault in faults]
        cells = cells + [""] * (columns[-1].index + 1)
        return Row(
            number,
            cells[self.name.index] if self.name else "",
            [cells[column.index] for column in columns if column.field is None],
            document,
            invalid(errors, len(errors)).problem if errors else None,
            columns,
            any(fault.needs_decimal_mark for fault in faults),
        )

    @property
    def _splits_at_commas(self) -> bool:
        return self.grid.dialect.delimiter == "," and not self.grid.is_workbook

    def _is_shifted(self, cells: list[str], columns: list[Column]) -> bool:
        """A comma in an unquoted number moves the later cells along, perhaps only into empty columns."""
        if any(cells[columns[-1].index + 1 :]):
            return True
        is_long = self._splits_at_commas and len(cells) > len(self.grid.header)
        return is_long and len(cells) > self.shortest

    def _fill(self, document: dict[str, Any], cells: list[str], columns: list[Column]) -> list[_Fault]:
        given = [
            (each, each.field) for each in columns if each.field and any(cells[each.index : each.index + 1])
        ]
        if not given:
            return [_Fault('The row has no dimensions. If it is a remark, start it with "# ".')]
        faults = []
        # The units come first, since the headings of the rest are checked against them.
        for column, field in sorted(given, key=lambda pair: pair[1] != "units"):
            holder, _, name = FIELDS[field][1:].rpartition("/")
            try:
                value = self._value(column, field, cells[column.index], document["units"])
                (document.setdefault(holder, {}) if holder else document)[name] = value
            except ValueError as error:
                path = (holder, name) if holder else (name,)
                faults.append(_Fault(str(error), path, isinstance(error, DecimalMarkError)))
        if body := document.get("body"):
            faults += _give_type(body)
        return faults

    def _value(self, column: Column, field: str, cell: str, units: str | None) -> float | str:
        if field in TEXTS:
            return cell
        if self._splits_at_commas and re.fullmatch("0[0-9]+", cell):
            raise ValueError(f'"{cell}" looks like part of a number split at its comma. Use a decimal point.')
        # With no units, or unknown ones, validation refuses the row whatever its numbers.
        system = unit_system_named(units) or UNIT_SYSTEMS["N-m"]
        return self.numbers.read(cell, field, column.unit, system)


def _give_type(body: dict[str, Any]) -> list[_Fault]:
    """Sets a body's `type` from the columns that describe it."""
    kinds = {{"name": "catalogue", "area": "area"}.get(name, "bulb_tee") for name in body if name != "type"}
    body.setdefault("type", min(kinds, default=None))
    if len(kinds) < 2:
        return []
    message = "Give the body in one way only: a catalogue name, an area, or a bulb tee's dimensions."
    return [_Fault(message, ("body", "name" if "name" in body else "area"))]
