"""The syntax tree that all formats share. Every value is text, and every node knows where it stands."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from .. import limits
from ..errors import CalculusError, did_you_mean
from ..findings import GAPS, Finding, FormatError, Place
from .source import Source

TEXT, WORDS, LIST, MAP = "text", "words", "list", "map"
ALIAS, BLOCK, BARRED, FAULTY = "alias", "block", "barred", "faulty"


class Node:
    """`text` holds a TEXT, or the names of a WORDS between its brackets. A MAP's `items` are key, value, key, ...

    `style` is how it was written: a quote, or one of the constants above. FAULTY nodes were reported already.
    """

    __slots__ = ("end", "items", "kind", "source", "start", "style", "text")

    def __init__(self, kind: str, source: Source, start: int, end: int, text: str = "", style: str = "") -> None:
        self.kind, self.source, self.start, self.end, self.text, self.style = kind, source, start, end, text, style
        self.items: Sequence[Node] = ()

    @property
    def place(self) -> Place:
        return self.source.place(self.start)

    @property
    def raw(self) -> str:
        return self.source.text[self.start : self.end]

    def pairs(self) -> list[tuple[Node, Node]]:
        return list(zip(self.items[::2], self.items[1::2], strict=True)) if self.kind == MAP else []

    def get(self, key: str) -> Node | None:
        return next((value for name, value in self.pairs() if name.text == key), None)

    def elements(self) -> Sequence[Node]:
        """The items of a list. Those of a WORDS are only made here, since a large table never needs them."""
        if self.kind != WORDS:
            return self.items
        start = self.source.text.find(self.text, self.start)
        words = re.finditer(r"\S+", self.text)
        return [Node(TEXT, self.source, start + word.start(), start + word.end(), word.group()) for word in words]

    def place_of(self, word: str) -> Place:
        """Where a word stands within this node."""
        found = (
            re.search(rf"(?<![^\s,|\"'(\[{{]){re.escape(word)}(?![^\s,|\"')\]}}])", self.raw)
            if self.start >= 0
            else None
        )
        return self.source.place(self.start + (found.start() if found else 0))


class Edit(NamedTuple):
    source: Source
    start: int
    end: int
    text: str


def apply_edits(edits: Iterable[Edit]) -> dict[str, bytes]:
    """The new content of each edited file. Insertions at one place keep their order."""
    by_source: dict[Source, list[Edit]] = {}
    for edit in edits:
        by_source.setdefault(edit.source, []).append(edit)
    files = {}
    for source, own in by_source.items():
        pieces, at = [], 0
        for edit in sorted(own, key=lambda edit: edit[1:3]):
            if edit.start < at:
                raise CalculusError(f"{source.place(edit.start)}: two changes meet here; write the alias out first")
            pieces += [source.text[at : edit.start], edit.text.replace("\n", source.newline)]
            at = edit.end
        files[source.path] = source.encode("".join([*pieces, source.text[at:]]))
    return files


class Reader:
    """Takes values of the expected shape out of nodes, and collects a finding for each that has another."""

    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self._faults = 0

    def report(self, code: str, where: Node | Place, message: str, severity: str = "error") -> None:
        if isinstance(where, Node) and where.style == FAULTY:
            return
        place = where.place if isinstance(where, Node) else where
        self.findings.append(Finding(code, place, message, severity=severity))
        self._faults += code not in GAPS
        if self._faults == limits.FINDINGS:
            raise FormatError([Finding("Q013", place, f"reading stops here, after {limits.FINDINGS:,} findings")])

    def text(self, node: Node | None, what: str, code: str = "Q009") -> str:
        if node is not None and (node.kind != TEXT or not node.text.strip()):
            self.report(code, node, f"{what} must be text")
        return node.text if node is not None and node.kind == TEXT else ""

    def sequence(self, node: Node | None, what: str, code: str = "Q009") -> Sequence[Node]:
        if node is not None and node.kind not in (LIST, WORDS):
            self.report(code, node, f"{what} must be a list")
            return ()
        return node.elements() if node else ()

    def pairs(self, node: Node | None, what: str, code: str = "Q009") -> list[tuple[Node, Node]]:
        if node is not None and node.kind != MAP:
            self.report(code, node, f"{what} must be a mapping")
        return node.pairs() if node else []

    def fields(
        self, node: Node | None, what: str, known: Collection[str] | None, required: Collection[str] = ()
    ) -> dict[str, Node]:
        """A mapping's values by key. With `known` as None, any key is allowed."""
        found: dict[str, Node] = {}
        for key, value in self.pairs(node, what):
            name = self.text(key, f"a key of {what}")
            if name in found:
                self.report("Q005", key, f"{name!r} appears twice in {what}, first on line {found[name].place.line}")
            elif name and known is not None and name not in known:
                self.report("Q008", key, f"unknown key {name!r} in {what}{did_you_mean(name, known)}")
            elif name:
                found[name] = value
        for name in required:
            if node is not None and node.kind == MAP and name not in found:
                self.report("Q009", node, f"{what} needs the key {name!r}")
        return found

    def choice(self, node: Node | None, what: str, options: Sequence[str], code: str = "Q011") -> str | None:
        if node is None:
            return None
        chosen = next((option for option in options if option.casefold() == node.text.casefold()), None)
        if chosen is None:
            hint = f"; write one of: {', '.join(options)}" if len(options) < 8 else did_you_mean(node.text, options)
            self.report(code, node, f"{what} cannot be {node.text or node.raw[:40]!r}{hint}")
        return chosen

    def count(self, node: Node | None, what: str, code: str = "Q011") -> int | None:
        if node is None:
            return None
        if not re.fullmatch(r"[0-9]{1,18}|[0-9]{1,3}([,_][0-9]{3}){1,5}", node.text):
            self.report(code, node, f"{what} must be a whole number, not {node.text or node.raw[:40]!r}")
            return None
        return int(re.sub("[,_]", "", node.text))
