"""Where GQR reads a calculus differently from us.

The rules are those of GQR's CalculusReader.cpp, built without assertions as it is by default. It then looks a name up
without asking whether it is there, and so takes an unknown one for an arbitrary relation, or crashes.
"""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import filterfalse

from ...definition.cells import Cell, Cells, Run
from ...definition.findings import FormatError, listed
from ...definition.names import Names
from ...definition.nodes import Node
from ...definition.source import Source
from ...definition.tables import WrittenTables
from ..constraints import content_lines
from ..peer import Peer, implied_cells
from ..protocols import Files

_REQUIRED = {"identity": "NAME", "calculus_size": "NUMBER", "converse_file": "PATH"}
_PATHS = ("comp_table_file", "converse_file", "weights")
_CARRIAGE_RETURN = re.compile(r"^[ \t]*[^#\s][^\r\n]*\r|\r(?=[^\n])", re.MULTILINE)  # harmless after a comment


def misread_word(text: str, exact: Collection[str]) -> str:
    """The first word between the brackets of a relation that GQR does not know. Only spaces part its words."""
    return next(filter(None, filterfalse(exact.__contains__, text.split(" "))), "")


def why_unknown(word: str, names: Names) -> str:
    """What to write for a word that we can read and GQR cannot."""
    r = names.find(word)
    if r is not None:
        return f"it matches names by exact case, so write {names.names[r]!r} for {word!r}"
    if word == "*":
        return "it has no *, so list all the relations"
    if word.split() != [word]:
        return f"only spaces part names, so it reads {word[:40]!r} as one"
    return f"{word[:40]!r} is no base relation, so list the relations by name"


class GqrDifferences:
    def __init__(self, names: Names) -> None:
        self._names, self._exact = names, frozenset(names.names)
        self._peer = Peer("GQR", names.reader)
        self._has_returns = False

    def _check_text(self, source: Source, *, is_table: bool = False) -> None:
        first_line = source.text[: source.line_end(0)].strip()
        passed_over = not first_line or (first_line.startswith("#") and "::" not in first_line)
        self._peer.needs_plain_text(source, mark_is_harmless=passed_over)
        found = _CARRIAGE_RETURN.search(source.text) if "\r" in source.text else None
        if not found:
            return
        where, advice = source.place(found.end() - 1), "save the files with LF line ends"
        if is_table and source.newline != "\r" and not self._has_returns:
            self._peer.misreads(where, "takes the ) before a carriage return for an arbitrary relation", advice)
        else:
            self._has_returns = True
            self._peer.refuses(where, "it takes a carriage return for part of a name", advice)

    def check_spec(self, source: Source, settings: Mapping[str, Node], files: Files) -> None:
        """A setting is a key, one space, and the rest of the line."""
        peer = self._peer
        self._check_text(source)
        for key, value in _REQUIRED.items():
            if key not in settings:
                peer.refuses(source.place(0), f"it needs a line `{key} {value}`")
        for key, node in settings.items():
            before = source.text[: node.start]
            gap = before[len(before.rstrip()) :]
            if not gap.startswith(" "):
                if key != "weights":  # without which GQR does as well
                    peer.refuses(node, "a key ends only at a space", f"write one space after {key}")
            elif key == "identity":
                self._check_identity(node, gap)
            elif key == "calculus_size" and not node.text.isdigit():
                peer.refuses(node, "calculus_size must be digits alone")
            elif key in _PATHS and gap != " ":
                peer.refuses(node, "a path begins right after the first space", f"write one space after {key}")
            elif key in _PATHS and ("\\" in node.text or os.path.isabs(node.text)):
                peer.refuses(node, "a path must be relative, with / between its folders")
            elif key == "weights":
                self._check_weights(node, files)

    def _check_identity(self, node: Node, gap: str) -> None:
        """GQR sorts the relations by name, and takes the first for an identity that it does not know."""
        taken = min(self._exact)
        if gap == " " and node.text in self._exact:
            return
        if self._names.find(node.text) == self._names.find(taken):
            return
        if gap != " ":
            cause = "it takes a second space for part of the name, so write one"
        elif self._names.find(node.text) is None:
            cause = "it reads exactly one bare name there"
        else:
            cause = why_unknown(node.text, self._names)
        self._peer.misreads(node, f"takes {taken!r} for the identity", cause)

    def _check_weights(self, node: Node, files: Files) -> None:
        try:
            source = files.source_beside(node)
        except FormatError:
            self._peer.refuses(node, f"the weights file {node.text} cannot be read", "add it, or remove this line")
            return
        weighed = {line.text.partition(" ")[0] for line in content_lines(source) if " " in line.text}
        if len(weighed) != len(self._exact):
            case = f"there are {len(weighed):,} for {len(self._exact):,} relations"
            self._peer.refuses(source.place(0), "it needs one line `NAME WEIGHT` for each relation", case)

    def check_converse(self, source: Source | None, entries: Sequence[tuple[Node, Node]]) -> None:
        if source is None:
            return
        self._check_text(source)
        for key, image in entries:
            if source.text.startswith("::", key.end):
                self._peer.refuses(key, "it drops the character before ::", f"write `{key.text} :: {image.text}`")
            if image.text and image.text not in self._exact:
                several = self._names.find(image.text) is None
                case = f"{image.text[:40]!r} is not" if several else why_unknown(image.text, self._names)
                self._peer.refuses(image, "a converse must be the name of one relation", case)

    def check_cells(self, source: Source, cells: Cells) -> Iterator[Cell | Run]:
        """Passes the cells on, so that a large table is gone through once. GQR reads a run as we do."""
        self._check_text(source, is_table=True)
        exact, unknown_words = self._exact, {"": ""}
        for entry in cells:
            if isinstance(entry, Run):
                yield entry
                continue
            left, right, cell = entry
            if left.text not in exact or right.text not in exact:
                operand = right if left.text in exact else left
                case = why_unknown(operand.text, self._names)
                self._peer.refuses(operand, "it crashes on an operand that it does not know", case)
            word = unknown_words.get(cell.text)
            if word is None:
                word = unknown_words[cell.text] = misread_word(cell.text.strip(" \t"), exact)
            if word:
                rule = "takes a name that it does not know for an arbitrary relation"
                self._peer.misreads(cell, rule, why_unknown(word, self._names))
            yield entry

    def report(self, tables: WrittenTables) -> None:
        if absent := implied_cells(tables):
            self._peer.refuses(tables.place, "it needs every cell", f"add {listed(absent, 3, ', ')}")
        self._peer.report()
