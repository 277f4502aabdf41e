"""The lines `a : b :: ( c d )` of a composition file.

`line_by_line` defines what they mean. `in_runs` gives the same, but takes in whole blocks of faultless lines at once.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, partial
from typing import cast

from ...definition import codes
from ...definition.cells import Cell, Run
from ...definition.names import Names
from ...definition.node_reader import NodeReader
from ...definition.nodes import TEXT, WORDS, Node
from ...definition.source import Source

_SPACE = r"[^\S\r\n]*"
_CELL = re.compile(
    rf"(?P<left>[^\s:#][^\s:]*){_SPACE}:{_SPACE}(?P<right>[^\s:]+){_SPACE}::{_SPACE}"
    rf"(?:(?P<cell>\((?P<names>[^\r\n]*)\)){_SPACE})?(?![^\r\n])"
    r"|(?P<other_line>\S)[^\r\n]*"
)
_REMARK = re.compile(r"\n[ \t]*(?:#[^\r\n]*)?\r?(?=\n)")  # a comment or a blank line, with the line end before it

# Characters. A fault, or a look at one node, costs reading a block line by line, which takes about 2 ms.
_BLOCK = 2**16
# A block ends with a whole line. One that makes it this long is no cell, and splitting it could fill the memory.
_LONGEST_BLOCK = 2**20


def line_by_line(source: Source, reader: NodeReader, start: int, end: int) -> Iterator[Cell]:
    """The cells of the whole lines between two offsets. Those of one row share the node of their left operand."""
    left = Node(TEXT, source, 0, 0)
    for found in _CELL.finditer(source.text, start, end):
        left_name, right_name, bracketed, inner, other_line = found.groups()
        if other_line is None:
            if left_name != left.text:
                left = Node(TEXT, source, *found.span("left"), left_name)
            if bracketed:
                cell = Node(WORDS, source, *found.span("cell"), inner)
            else:
                cell = Node(TEXT, source, found.end(), found.end())
            yield left, Node(TEXT, source, *found.span("right"), right_name), cell
        elif other_line != "#":
            reader.report(codes.SYNTAX, source.place(found.start()), "expected a line such as `a : b :: ( c d )`")


def in_runs(source: Source, names: Names) -> Iterator[Cell | Run]:
    """A run for each block in which neither we nor GQR would find a fault, and the cells of any other one by one."""
    text, fields = source.text, _PlainFields(names)
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        spelled_out = partial(line_by_line, source, names.reader, start, end)
        numbers = None
        if end - start < _LONGEST_BLOCK:
            block = text[start:end]
            numbers = fields.read(block) or fields.read(_REMARK.sub("", f"\n{block}\n")[1:])
        if numbers:
            yield Run(*numbers, spelled_out)
        else:
            yield from spelled_out()
        start = end


class _PlainFields:
    """Reads lines by splitting them all at their colons, and judges each distinct field only once.

    With a further colon after each line end, a line of the right form gives four fields: the left operand, the right
    one, nothing, and the value with the line end. No operand passes with a line end in it, and no value without exactly
    one at its end. So if all fields pass, each four of them are one line.
    """

    def __init__(self, names: Names) -> None:
        self._names = names
        self._numbers = {name: r for r, name in enumerate(names.names) if not name.startswith("#")}
        self._operand, self._value = cache(self._read_operand), cache(self._read_value)

    def read(self, lines: str) -> tuple[list[int], list[int], list[int]] | None:
        """The row, the column and the mask of each line. None unless each line is a plain cell, with its line end."""
        fields = lines.replace("\n", "\n:").split(":")
        if fields.pop() or not fields or len(fields) % 4 or any(fields[2::4]):
            return None
        rows = list(map(self._operand, fields[0::4]))
        columns = list(map(self._operand, fields[1::4]))
        masks = list(map(self._value, fields[3::4]))
        if None in rows or None in columns or None in masks:
            return None
        return cast(tuple[list[int], list[int], list[int]], (rows, columns, masks))

    def _read_operand(self, field: str) -> int | None:
        return self._numbers.get(field.strip(" \t"))

    def _read_value(self, field: str) -> int | None:
        value = field.removesuffix("\n").removesuffix("\r").strip(" \t")
        if field.endswith("\n") and value.startswith("(") and value.endswith(")"):
            return self._names.plain_mask(value[1:-1].strip(" \t"))
        return None
