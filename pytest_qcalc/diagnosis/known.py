"""Recognise a table as a bundled calculus: by its names, or by its cells under any names and in any order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..algebra import matching
from ..algebra.core import Address, Algebra
from ..algebra.neutral import neutrality
from ..definition import codes
from ..definition.definition import Binding, Definition
from ..definition.findings import Finding, counted, listed
from ..definition.naming import candidates
from ..definition.recognition import bundled_model, by_names, calculi_of_size
from ..definition.tables import WrittenTables
from .readings import Reading, is_swapped, written_differences

_MOST_LISTED = 8
_FEWEST_RELATIONS = 5
_FEW_CELLS = 12  # two triangles, each wrong wherever it is stated


class Match(NamedTuple):
    """`table` is the bundled one in the file's names and order, with rows and columns swapped if `swapped`.

    `differences` are the addresses at which the file says something else.
    """

    binding: Binding
    table: Algebra
    differences: Sequence[Address]
    by_names: bool
    swapped: bool

    @property
    def name(self) -> str:
        return self.binding.name

    @property
    def is_telling(self) -> bool:
        """Whether the likeness alone casts doubt on a table whose cells agree.

        Tiny tables are all alike. And many cells that differ, yet agree with each other, make another calculus.
        """
        if self.by_names:
            return len(self.differences) <= max(_FEW_CELLS, self.table.n**2 // 5)
        return self.table.n >= _FEWEST_RELATIONS and len(self.differences) <= _FEW_CELLS

    @property
    def reading(self) -> Reading:
        likeness = "its names are spellings of those of" if self.by_names else "its other cells are those of"
        why = f"{likeness} the bundled calculus {self.name}, whose table differs here"
        return Reading(self.table, lambda _: why)


def _match(tables: WrittenTables, name: str, order: Sequence[int], by_names: bool, swapped: bool | None) -> Match:
    """With `swapped` as None, the cells decide which way round the table is."""
    model, own = bundled_model(name), tables.algebra
    table = model.algebra.reordered(order, own.names)
    # An identity that is neutral is a fact. One that is not, as in QTC, is a convention that the file may choose.
    neutral = own.identity and own.arity == 2 and neutrality(table, table.identity or 0) == 1
    table = table.with_identity(table.identity if neutral else own.identity)
    if swapped is None:
        swapped = is_swapped(tables, table)
    table = table.opposite if swapped else table
    binding = Binding(name, model, own.names, order, tables.place)
    return Match(binding, table, written_differences(tables, table), by_names, swapped)


def _by_cells(tables: WrittenTables) -> Iterator[Match]:
    """The bundled calculi that a whole table equals, up to renaming, in all but a fifth of its cells.

    Tables of different calculi that have one size differ in more than that.
    """
    own, most = tables.algebra, tables.algebra.n**2 // 5
    for name in calculi_of_size(own.n, own.arity) if own.n <= matching.MOST_RELATIONS else ():
        right = bundled_model(name).algebra
        if matching.fewest_differences(own, right) > most:
            continue
        hints = {r: options[0] for r, options in enumerate(candidates(own.names, right.names, name)) if options}
        # With strong converse, swapping rows and columns only renames each relation to its converse.
        sides = (False,) if own.arity == 2 and right.converse_map is not None else (False, True)
        for swapped in sides:
            order = matching.best_renaming(own.opposite if swapped else own, right, hints).tolist()
            match = _match(tables, name, order, by_names=False, swapped=swapped)
            if len(match.differences) <= most:
                yield match


def recognise(tables: WrittenTables) -> Match | None:
    """The nearest. Where names and cells lead equally near, the names decide."""
    found = []
    named = by_names(tables.algebra, tables.known)
    if named and len(named.order) == len(named.model.relations):
        found.append(_match(tables, named.calculus, named.order, by_names=True, swapped=None))
    # No other calculus or renaming comes within a few slips of a bundled table, unless it is tiny.
    few = tables.algebra.n // 2 if tables.algebra.n > 8 else 0
    if tables.complete and not (found and len(found[0].differences) <= few):
        found += _by_cells(tables)
    return min(found, key=lambda match: len(match.differences), default=None)


def _pin(definition: Definition, match: Match) -> str:
    if not definition.root:
        return f"to hold it to that calculus, check it with `--as {match.name}`"
    from ..formats.tree_edit.values import scalar  # here, since it imports the YAML parser

    theirs = [match.binding.model.relations[number] for number in match.binding.order]
    pairs = [f"{scalar(a)}: {scalar(b)}" for a, b in zip(definition.names, theirs, strict=True) if a != b]
    lines = [f"model: {match.name}"]
    if pairs and not match.by_names:
        lines = ["model:", f"  name: {match.name}", f"  names: {{{', '.join(pairs)}}}"]
    return "\n".join(["to hold it to that calculus, add to the file:", *("  " + line for line in lines)])


def _difference(definition: Definition, match: Match, address: Address) -> str:
    assert definition.tables
    algebra = definition.tables.algebra
    own, right = algebra.value(address), match.table.value(address)
    changes = (("lacks", right & ~own), ("also holds", own & ~right))
    told = " and ".join(f"{verb} {listed(algebra.spell(mask))}" for verb, mask in changes if mask)
    return f"{definition.cite_value(address)} {told}"


def likeness(definition: Definition, match: Match, fails_anyway: bool) -> Finding:
    """Never an error: a table may differ from a bundled one on purpose."""
    title = match.name if match.by_names else f"{match.name} under other names"
    if match.swapped:
        message = f"this is {'nearly ' if match.differences else ''}{title} with rows and columns swapped"
        detail = f"the left operand belongs down the side; `qcalc fix` with `--as {match.name}` swaps them back"
        return Finding(codes.NEAR, definition.place, message, detail, "warning")
    pin = _pin(definition, match)
    subject = "this table is" if definition.usable else "as far as it goes, this table is"
    if not match.differences:
        return Finding(codes.KNOWN, definition.place, f"{subject} {title}", pin, "note")
    message = f"{subject} {title}, but for {counted(len(match.differences), 'cell')}"
    if fails_anyway:
        return Finding(codes.KNOWN, definition.place, message, pin, "note")
    lines = [_difference(definition, match, address) for address in match.differences[:_MOST_LISTED]]
    return Finding(codes.NEAR, definition.place_of(match.differences[0]), message, "\n".join([*lines, pin]), "warning")
