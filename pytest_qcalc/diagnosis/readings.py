"""What the diagnosis works with and what it returns.

A reading is an account of a failing table: what it should have been, according to one kind of evidence.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..algebra import bits
from ..algebra.bits import Array
from ..algebra.core import COMPOSITION, Address, Algebra
from ..definition.findings import Finding, Place
from ..definition.tables import WrittenTables


class Reading(NamedTuple):
    """`table` is in the file's names. `why` gives the evidence for the change at an address."""

    table: Algebra
    why: Callable[[Address], str]


class Suspect(NamedTuple):
    """A value that is wrong if `certain`, and may be otherwise; what it is, and what it should be."""

    address: Address
    old: int
    new: int
    place: Place
    evidence: str
    certain: bool

    @property
    def lacking(self) -> int:
        return self.new & ~self.old

    @property
    def extra(self) -> int:
        return self.old & ~self.new


class Filling(NamedTuple):
    """Values for gaps: those of `table` at the `cells` marked in an (n, n) array, and at the `others`.

    `source` says where the value at an address comes from.
    """

    table: Algebra
    cells: Array
    others: Sequence[Address]
    source: Callable[[Address], str]

    @property
    def size(self) -> int:
        return int(np.count_nonzero(self.cells)) + len(self.others)

    def has(self, address: Address) -> bool:
        return bool(self.cells[address.operands]) if address.operation == COMPOSITION else address in self.others

    def without(self, relations: int) -> Filling:
        """Less the values that speak of these relations."""
        table = self.table
        marked = bits.from_masks([relations], table.n)
        named = ~bits.unpack(marked, table.n)[0]
        cells = self.cells & named & named[:, None] & ~bits.nonempty(table.cells & marked)[table.index]
        others = [at for at in self.others if not (table.value(at) | bits.mask_of(at.operands)) & relations]
        return self._replace(cells=cells, others=others)

    def addresses(self) -> Iterator[Address]:
        yield from self.others
        for r in np.flatnonzero(self.cells.any(axis=1)).tolist():
            yield from (Address.cell(r, s) for s in np.flatnonzero(self.cells[r]).tolist())


class Choice(NamedTuple):
    """One of several readings, with the command and the flags that act on it."""

    account: str
    command: str
    flags: Sequence[str]


class Diagnosis(NamedTuple):
    """`repaired` is the table by the leading reading. A suspect that it does not mend is one side of a tie.

    `swapped` says that all suspects come from one swap of rows and columns. `safe_filling` is what `fix` adds to a
    partial table, and `filling` what it adds when it may guess. With a `refusal`, nothing may be written.
    `systematic` describes a fault of the table as a whole, for which no change is proposed.
    """

    suspects: Sequence[Suspect] = ()
    repaired: Algebra | None = None
    notes: Sequence[str] = ()
    choices: Sequence[Choice] = ()
    swapped: bool = False
    conflicts: Sequence[Finding] = ()
    safe_filling: Filling | None = None
    filling: Filling | None = None
    refusal: str = ""
    systematic: str = ""

    def mendable(self, unsafe: bool) -> list[Suspect]:
        """The suspects that `fix` applies."""
        if not unsafe or self.repaired is None:
            return [suspect for suspect in self.suspects if suspect.certain]
        return [suspect for suspect in self.suspects if self.repaired.value(suspect.address) == suspect.new]


def written_differences(tables: WrittenTables, other: Algebra) -> list[Address]:
    """Where the values that a file states differ from those of another table."""
    own = tables.algebra
    if not tables.known.all():  # a large partial table differs in millions of gaps, which are never listed
        cells, index = np.concatenate([own.cells, other.cells]), other.index + len(own.cells)
        other = Algebra(own.names, other.unary, cells, np.where(tables.known, index, own.index), other.identity)
    return [at for at in own.differences(other) if tables.has(at) and at not in tables.inferred]


def suspects_of(tables: WrittenTables, reading: Reading, certain: bool) -> list[Suspect]:
    """Those that lack an entry come first, since they make a reasoner wrong and not only weak."""
    suspects = [
        Suspect(at, tables.algebra.value(at), reading.table.value(at), tables.place_of(at), reading.why(at), certain)
        for at in written_differences(tables, reading.table)
    ]
    return sorted(suspects, key=lambda suspect: not suspect.lacking)


def filling_from(tables: WrittenTables, table: Algebra, source: str) -> Filling | None:
    """Every gap, from a whole table."""
    others = sorted(tables.unknown - tables.inferred)
    for operation in tables.algebra.unary:  # where the file lists these, a relation that is new to it needs its own
        if any(address.operation == operation for address in tables.nodes):
            others += [Address(operation, (r,)) for r in bits.members(tables.unnamed)]
    return None if tables.complete else Filling(table, ~tables.known, others, lambda _: source)


def is_swapped(tables: WrittenTables, right: Algebra) -> bool:
    """Whether swapping rows and columns leaves under half as many wrong cells, of more than a few slips would make."""
    direct = len(written_differences(tables, right))
    return direct > tables.algebra.n // 2 and 2 * len(written_differences(tables, right.opposite)) < direct
