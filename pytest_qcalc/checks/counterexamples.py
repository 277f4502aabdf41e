"""Show two sets of relations one above the other, with their difference marked."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Sequence

from ..algebra import bits
from ..algebra.core import Algebra
from ..algebra.expressions import Law, cells_used, evaluate, show, show_relation
from ..findings import listed
from ..formats.definition import Definition

_WIDTH = 76


def _columns(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def set_diff(algebra: Algebra, top: tuple[str, int], bottom: tuple[str, int], sides: tuple[str, str]) -> list[str]:
    """Two labelled sets with their members in columns. Long sets show what differs, and count the rest."""
    (_, a), (_, b) = top, bottom
    shown = bits.members(a | b)
    hidden = ""
    if sum(_columns(algebra.names[r]) + 1 for r in shown) > _WIDTH:
        lone = [bits.members(mask) for mask in (a & ~b, b & ~a)]
        most = max(2, _WIDTH // (1 + max(map(_columns, algebra.names)))) // max(1, sum(map(bool, lone)))
        shown = sorted(r for side in lone for r in side[:most])
        rest = (a ^ b).bit_count() - len(shown)
        hidden = f"(not shown: {(a & b).bit_count():,} on both sides" + (
            f", {rest:,} more that differ)" if rest else ")"
        )
    label = max(_columns(top[0]), _columns(bottom[0]))

    def row(mask: int, mark: str = "") -> str:
        widths = ((algebra.names[r], _columns(algebra.names[r]), mask >> r & 1) for r in shown)
        return " ".join((mark * width or name) if member else " " * width for name, width, member in widths).rstrip()

    lines = [
        f"{name}{' ' * (label - _columns(name))}   = {row(mask) if mask else '∅'}".rstrip()
        for name, mask in (top, bottom)
    ]
    lines += [
        f"{' ' * (label + 5)}{row(only, '^')} {side}"
        for only, side in zip((a & ~b, b & ~a), sides, strict=True)
        if only
    ]
    return lines + [" " * (label + 5) + hidden] * bool(hidden)


def cite_cells(definition: Definition, cells: Sequence[tuple[int, int]]) -> str:
    def cite(r: int, s: int) -> str:
        place = definition.cell_place(r, s)
        file = "line " if place.path == definition.path else os.path.basename(place.path) + ":"
        return f"{definition.names[r]} ; {definition.names[s]}" + (
            f" ({file}{place.line})" if definition.tables and place.line else ""
        )

    return listed([cite(*cell) for cell in cells[:4]] + [""] * (len(cells) - 4), 4, ", ")


def counterexample(definition: Definition, law: Law, case: Sequence[int]) -> list[str]:
    algebra = definition.algebra
    values = dict(zip(law.variables, case, strict=True))
    lines = [", ".join(f"{name} = {show_relation(mask, algebra)}" for name, mask in values.items())] * bool(values)
    sides = [
        [(show(term, algebra, values), evaluate(term, algebra, values)) for term in (comparison.left, comparison.right)]
        for comparison in law.comparisons
    ]
    if all(comparison.right.op == "∅" for comparison in law.comparisons) and law.connective:
        sides = [[sides[0][0], sides[1][0]]]
    for left, right in sides:
        lines += set_diff(algebra, left, right, ("only on the left", "only on the right"))
    if cells := cells_used(law, algebra, case):
        lines.append(f"cells read: {cite_cells(definition, cells)}")
    return lines
