"""Where a reasoner reads its own format differently from us.

GQR, SparQ and qualreas are the peers. We read what a file seems to say, but the file is there for its peer. So a reader
also says where the peer would compute with something else, which is an error, or would not load the file, which is a
warning. Neither stops us from using the tables.
"""

from __future__ import annotations

from ..algebra.core import COMPOSITION
from ..definition import codes
from ..definition.findings import Place
from ..definition.node_reader import NodeReader
from ..definition.nodes import Node
from ..definition.source import Source
from ..definition.tables import WrittenTables


class _Difference:
    """All the cases of one rule, by the first of them."""

    def __init__(self, code: str, place: Place, case: str) -> None:
        self.code, self.place, self.case = code, place, case
        self.count = 0


class Peer:
    """Collects the differences in one file. A habit that runs through a whole table gives one finding."""

    def __init__(self, name: str, reader: NodeReader) -> None:
        self.name, self._reader = name, reader
        self._differences: dict[str, _Difference] = {}

    def misreads(self, where: Node | Place, rule: str, case: str = "") -> None:
        """`rule` says what the peer does, with the peer as its subject. `case` says what that means here."""
        self._add(codes.PEER_MISREADS, where, f"{self.name} {rule}", case)

    def refuses(self, where: Node | Place, rule: str, case: str = "") -> None:
        """`rule` says why the peer would not load the file."""
        self._add(codes.PEER_REFUSES, where, f"{self.name} would not load this file: {rule}", case)

    def _add(self, code: str, where: Node | Place, rule: str, case: str) -> None:
        if rule not in self._differences:
            self._differences[rule] = _Difference(code, where.place if isinstance(where, Node) else where, case)
        self._differences[rule].count += 1

    def needs_plain_text(self, source: Source, *, mark_is_harmless: bool = False) -> None:
        """No peer reads UTF-16 or UTF-32, or knows a byte-order mark."""
        if source.encoding.startswith(("utf-16", "utf-32")):
            self.refuses(source.place(0), "it reads only UTF-8", f"this is {source.encoding}")
        elif source.mark and not mark_is_harmless:
            self.refuses(source.place(0), "it takes the byte-order mark for text", "save it as UTF-8 without one")

    def report(self) -> None:
        """Hand the differences to the reader, unless it found the file malformed, which says more.

        A peer that does not load a file computes nothing with it, so all differences are then warnings.
        """
        if any(f.severity == "error" and f.code not in codes.GAPS for f in self._reader.findings):
            return
        loads = all(difference.code != codes.PEER_REFUSES for difference in self._differences.values())
        for rule, difference in self._differences.items():
            message = f"{rule}; {difference.case}" if difference.case else rule
            if difference.count > 1:
                message += f" (and {difference.count - 1:,} more like it)"
            self._reader.report(difference.code, difference.place, message, "error" if loads else "warning")


def implied_cells(tables: WrittenTables) -> list[str]:
    """The cells of a whole table that the file leaves to be understood, which no peer does."""
    if not tables.complete:
        return []
    names = tables.algebra.names
    cells = sorted(address.operands for address in tables.inferred if address.operation == COMPOSITION)
    return [f"{names[r]} ; {names[s]}" for r, s in cells]
