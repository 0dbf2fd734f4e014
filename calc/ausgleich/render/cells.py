"""What the renderers share: lines and tables as strings, before any format's escaping."""

import re
from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple, TypeVar

from ausgleich import edition
from ausgleich.figures import Display, Num, show
from ausgleich.report import Report
from ausgleich.sheet import Cell, Column, Figure, Line, Table

#: On screen, no more rows (or lines) and columns are shown.
MOST_ROWS, MOST_COLUMNS = 60, 24
CHECKS, CONVENTIONS, READING, REPRODUCE = "Checks", "Conventions", "How the input was read", "To reproduce"
_T = TypeVar("_T")
_FRACTION = re.compile(r"[-−+±]?[\d°′]+([.,]\d+)?")


class Shown(NamedTuple):
    text: str
    numeric: bool = False
    pad: int = 0
    """Characters to add on the right, so that the column's decimal marks line up."""

    @property
    def width(self) -> int:
        return len(self.text) + self.pad


class ShownTable(NamedTuple):
    heads: list[Shown]
    body: list[list[Shown]]
    foot: list[list[Shown]]
    omitted: str
    """A sentence on what is left out, if anything is."""

    def widest(self) -> list[Shown]:
        """The widest cell of each column."""
        columns = zip(self.heads, *self.body, *self.foot, strict=True)
        return [max(column, key=attrgetter("width")) for column in columns]


def title(report: Report) -> str:
    return f"{report.calculator.title} (Ausgleich {edition.VERSION})"


def line_text(line: Line, display: Display) -> str:
    if isinstance(line, str):
        return line
    display = display._replace(in_line=True)
    return "".join(part if isinstance(part, str) else show(part, display) for part in line)


def figure_text(figure: Figure, display: Display) -> str:
    return figure.value if isinstance(figure.value, str) else show(figure.value, display)


def outcome(holds: bool) -> str:
    return "holds" if holds else "FAILS"


def abridged(items: Sequence[_T], most: int | None, gap: _T) -> Sequence[_T]:
    """The first and the last items, with `gap` between."""
    return items if most is None or len(items) <= most else [*items[: most - 10], gap, *items[-5:]]


def shown_table(table: Table, display: Display, abridge: bool = False) -> ShownTable:
    length = max((len(column.cells) for column in table.columns), default=0)
    feet = max((len(column.foot) for column in table.columns), default=0)
    rows = abridged(range(length), MOST_ROWS if abridge else None, -1)
    columns = abridged(table.columns, MOST_COLUMNS if abridge else None, Column("…", ()))
    shown = []
    for column in columns:
        cells = ["⋮" if i < 0 else column.cells[i] if i < len(column.cells) else None for i in rows]
        cells += [*column.foot, *[None] * (feet - len(column.foot))]
        body = _aligned([_shown(cell, column, display) for cell in cells])
        shown.append([Shown(column.head, any(cell.numeric for cell in body)), *body])
    heads, *lines = (list(line) for line in zip(*shown, strict=True))
    cut = [f"{length:,} rows"] * (len(rows) < length)
    cut += [f"{len(table.columns):,} columns"] * (len(columns) < len(table.columns))
    omitted = f"Abridged: the downloads have all {' and '.join(cut)}." if cut else ""
    return ShownTable(heads, lines[: len(rows)], lines[len(rows) :], omitted)


def _shown(cell: Cell, column: Column, display: Display) -> Shown:
    if cell is None or isinstance(cell, str):
        return Shown(cell or "")
    return Shown(show(cell if isinstance(cell, Num) else Num(cell, column.style), display), True)


def _aligned(cells: list[Shown]) -> list[Shown]:
    found = [_FRACTION.match(cell.text) if cell.numeric else None for cell in cells]
    places = [None if each is None else len(each[1] or "") for each in found]
    known = {each for each in places if each is not None}
    if len(known) < 2:
        return cells
    most = max(known)
    return [cell if own is None else cell._replace(pad=most - own) for cell, own in zip(cells, places, strict=True)]
