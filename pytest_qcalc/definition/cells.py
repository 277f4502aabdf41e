"""Collect the cells of a composition table, one by one or in runs, and report those that appear twice."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import NamedTuple, overload

import numpy as np

from ..algebra.bits import Array
from . import codes, gaps
from .names import Names
from .nodes import WORDS, Node

Cell = tuple[Node, Node, Node]
"""The left operand, the right operand and the value."""
Row = list[Node | None]


class Run(NamedTuple):
    """Cells that a reader has taken in at once, and in which it found no fault. The first three have an entry for each.

    Making nodes takes longer than all the rest of reading, and few are ever looked at. So `spelled_out` gives the
    same cells in the same order, with nodes, and is called only when one of them is needed.
    """

    rows: Sequence[int]
    columns: Sequence[int]
    masks: Sequence[int]
    spelled_out: Callable[[], Iterable[Cell]]


Cells = Iterable[Cell | Run]
"""In the order of the file. A run means exactly what its cells would mean one by one."""


class NodeRows(Sequence[Row]):
    """The node of each cell's value, row by row. A run is spelled out when one of its rows is first asked for.

    A row takes memory only once it has a node, since a short file can list thousands of names.
    """

    def __init__(self, n: int) -> None:
        self._empty: Row = [None] * n
        self._rows: dict[int, Row] = {}
        self._runs: list[Run | None] = []  # None once spelled out
        self._slots_of_row: dict[int, list[int]] = {}  # where its runs stand in that list

    def __len__(self) -> int:
        return len(self._empty)

    @overload
    def __getitem__(self, r: int) -> Row: ...

    @overload
    def __getitem__(self, r: slice) -> list[Row]: ...

    def __getitem__(self, r: int | slice) -> Row | list[Row]:
        if isinstance(r, slice):
            return [self[number] for number in range(len(self))[r]]
        r = range(len(self))[r]
        self._spell_out(r)
        return self._rows.get(r, self._empty)

    def writable(self, r: int) -> Row:
        self._spell_out(r)
        return self._own_row(r)

    def has_node_within(self, run: Run) -> bool:
        """Whether one of the run's cells has a node already. This spells nothing out."""
        if self._rows.keys().isdisjoint(run.rows):
            return False
        return any(self._rows.get(r, self._empty)[s] for r, s in zip(run.rows, run.columns, strict=True))

    def add(self, run: Run) -> None:
        for r in set(run.rows):
            self._slots_of_row.setdefault(r, []).append(len(self._runs))
        self._runs.append(run)

    def _own_row(self, r: int) -> Row:
        if r not in self._rows:
            self._rows[r] = self._empty.copy()
        return self._rows[r]

    def _spell_out(self, row: int) -> None:
        for slot in self._slots_of_row.get(row, ()):
            if run := self._runs[slot]:
                for r, s, (_, _, value) in zip(run.rows, run.columns, run.spelled_out(), strict=True):
                    self._own_row(r)[s] = value
                self._runs[slot] = None
        self._slots_of_row.pop(row, None)  # only now, so that an interruption loses nothing


class CellTable:
    """What has been read: each cell's node, and an (n, n) `index` into `masks`, in which 0 stands for no value."""

    def __init__(self, names: Names, cells: Cells) -> None:
        n = len(names.names)
        self.nodes = NodeRows(n)
        self.index: Array = np.zeros((n, n), np.int32)
        self._names = names
        self._numbering: dict[int | None, int] = defaultdict(count(1).__next__, {None: 0})
        # A large table repeats few texts a million times, so each that was read without fault is remembered.
        self._columns: dict[str, int] = {}
        self._by_text: dict[str, int] = {}
        self._read(cells)

    @property
    def masks(self) -> list[int]:
        return [mask or 0 for mask in self._numbering]

    def _read(self, cells: Cells) -> None:
        """The cells of one row usually share the node of their left operand, and the row is looked up once for all."""
        names, columns, by_text = self._names, self._columns, self._by_text
        previous, r = None, None
        for cell in cells:
            if isinstance(cell, Run):
                previous = None
                if not self._add_run(cell):
                    self._read(cell.spelled_out())
                continue
            left, right, value = cell
            if left is not previous:
                previous, r = left, names.number(left)
                if r is not None:
                    nodes, numbers = self.nodes.writable(r), self.index[r].data
            s = columns.get(right.text)
            if s is None and (s := names.number(right)) is not None:
                columns[right.text] = s
            if r is None or s is None:
                continue
            if first := nodes[s]:
                message = f"the cell {left.text} ; {right.text} appears twice, first on line {first.place.line}"
                names.reader.report(codes.DUPLICATE, right, message)
                numbers[s] = 0
                continue
            nodes[s] = value
            numbers[s] = (value.kind == WORDS and by_text.get(value.text)) or self._number(cell)

    def _number(self, cell: Cell) -> int:
        left, right, value = cell
        if gaps.is_blank(value):
            return 0
        number = self._numbering[self._names.mask(value, f"the cell {left.text} ; {right.text}")]
        if value.kind == WORDS:
            self._by_text[value.text] = number
        return number

    def _add_run(self, run: Run) -> bool:
        """Adds nothing and returns False if one of its cells appears twice, since the finding needs nodes."""
        index = self.index.reshape(-1)
        places = np.fromiter(run.rows, np.intp) * len(self.index) + np.fromiter(run.columns, np.intp)
        if index[places].any() or not np.diff(np.sort(places)).all() or self.nodes.has_node_within(run):
            return False
        index[places] = np.fromiter(map(self._numbering.__getitem__, run.masks), np.int32)
        self.nodes.add(run)
        return True
