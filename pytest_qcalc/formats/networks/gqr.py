"""GQR's .csp files. A network begins with its highest variable and a name, and ends at a dot.

What GQR makes of a line is as in its CSPReader.cpp.
"""

from __future__ import annotations

import operator
import re
from functools import cache
from typing import cast

from ... import limits
from ...definition import codes
from ...definition.definition import Definition
from ...definition.names import Names
from ...definition.nodes import TEXT, WORDS, Node
from ...definition.source import Source
from ...reasoning.network import Network
from ..constraints import NetworkBuilder
from ..gqr.differences import misread_word, why_unknown
from ..gqr.editor import GqrEditor
from ..gqr.writer import bracketed, check_names
from ..peer import Peer
from .merging import without_loops

_HEAD = re.compile(r"(?P<last>[0-9]{1,12})\s*(?:#\s*(?P<name>.*))?")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n|$)")
_EDGE = re.compile(r"\s*([0-9]{1,12})(\s+)([0-9]{1,12})(\s*)\(([^()]*)\)\s*(?:#.*\s*)?")
_PLAIN_EDGE = re.compile(r"^ *([0-9]{1,12}) +([0-9]{1,12}) +\(([^()\n]*)\) *\r?\n", re.MULTILINE)
_BEFORE_NO_EDGE = re.compile(r"\n(?![ 0-9])")
_EDGE_TO_GQR = re.compile(r"[0-9][^ ]* [^0-9]*[0-9][^ ]* [^(]*\(.*\)")


def read(source: Source, names: Names, stem: str, definition: Definition) -> list[NetworkBuilder]:
    peer = Peer("GQR", names.reader)
    peer.needs_plain_text(source)
    if source.newline == "\r":
        peer.refuses(source.place(0), "a carriage return alone does not end a line", "save it with LF line ends")
    builders = _CspReader(source, names, stem, definition, peer).read()
    peer.report()
    return builders


class _CspReader:
    def __init__(self, source: Source, names: Names, stem: str, definition: Definition, peer: Peer) -> None:
        self._source, self._names, self._stem, self._peer = source, names, stem, peer
        self._definition = definition
        self._knows_the_case = bool(definition.tables and isinstance(definition.tables.editor, GqrEditor))
        self._plain_mask = cache(names.plain_mask)  # a large file repeats its labels
        self._masks: dict[str, int] = {}  # of the other labels that GQR reads as we do
        self._tried_until = 0  # no text is tried at once a second time, which keeps reading linear

    def read(self) -> list[NetworkBuilder]:
        builders: list[NetworkBuilder] = []
        current = None
        text, position = self._source.text, 0
        while position < len(text) and (line := _LINE.match(text, position)):
            position = line.end()
            if current and (edge := _EDGE.fullmatch(line.group())):
                self._add_edge(current, edge, line)
                continue
            node = self._content(line)
            if not node.text or node.text.startswith("#"):
                self._check_remark(node, line.group().removesuffix("\n"), within=current is not None)
            elif current is None:
                current = self._begin(node)
                builders.append(current)
                position = self._add_plain_edges(current, position)
            elif node.text.startswith("."):
                current = None
                if node.start > line.start():
                    self._peer.refuses(node, "the dot that ends a network must begin its line")
            else:
                current.reject(node, "a constraint such as '0 1 ( a b )'")
        return builders

    def _content(self, line: re.Match[str]) -> Node:
        text = line.group().strip()
        start = line.start() + line.group().index(text)
        return Node(TEXT, self._source, start, start + len(text), text)

    def _begin(self, line: Node) -> NetworkBuilder:
        head = _HEAD.fullmatch(line.text)
        if not head:
            message = "a network must begin with the number of its last variable"
            raise self._source.error(codes.SYNTAX, line.start, message)
        builder = NetworkBuilder(head["name"] or self._stem, self._names, line.place.line)
        for number in range(min(int(head["last"]), limits.VARIABLES) + 1):
            builder.variable(str(number), line)
        return builder

    def _check_remark(self, node: Node, line: str, *, within: bool) -> None:
        """A comment or a blank line, within a network or between two."""
        if not within:
            if line.strip(" "):
                rule = "it takes a comment, a tab or a carriage return between networks for the head of one"
                self._peer.refuses(node, rule)
        elif line and not line.startswith("#"):
            if _EDGE_TO_GQR.search(line):
                self._peer.misreads(node, "takes an indented comment for a constraint", "begin the line with the #")
            else:
                self._peer.refuses(node, "within a network, a blank line must be empty, and a # must begin its line")

    def _add_plain_edges(self, builder: NetworkBuilder, start: int) -> int:
        """Take in all the lines of a network at once, if each is an edge with nothing to report.

        Returns the offset from which to read on line by line.
        """
        if start < self._tried_until:
            return start
        text = self._source.text
        end = self._tried_until = found.end() if (found := _BEFORE_NO_EDGE.search(text, start - 1)) else len(text)
        edges = _PLAIN_EDGE.findall(text, start, end)
        if not edges or len(edges) != text.count("\n", start, end) or text[end - 1] != "\n":
            return start
        firsts, seconds, labels = zip(*edges, strict=True)
        i, j, masks = list(map(int, firsts)), list(map(int, seconds)), list(map(self._plain_mask, labels))
        if max(i + j) >= len(builder.variables) or any(map(operator.eq, i, j)) or None in masks:
            return start
        builder.constraints += zip(i, cast(list[int], masks), j, strict=True)
        return end

    def _add_edge(self, builder: NetworkBuilder, edge: re.Match[str], line: re.Match[str]) -> None:
        first, first_gap, second, second_gap, label = edge.groups()
        i, j, count = int(first), int(second), len(builder.variables)
        if i >= count or j >= count:
            message = f"the last variable of this network is {count - 1}"
            self._names.reader.report(codes.WRONG_SHAPE, self._content(line), message)
            return
        if " " not in first_gap or " " not in second_gap:
            self._peer.refuses(self._content(line), "it needs a space after each of the two variables")
        mask = self._plain_mask(label)
        if mask is None:
            mask = self._read_label(label, self._content(line))
        if mask is None:
            return
        if i != j:
            builder.constraints.append((i, mask, j))
            return
        node = self._content(line)
        builder.constrain((i, j), mask, node)
        if not mask & (self._definition.algebra.identity or 0):
            self._peer.misreads(node, "does not compare a constraint of a variable with itself to the identity")

    def _read_label(self, label: str, line: Node) -> int | None:
        if label in self._masks:
            return self._masks[label]
        mask = self._names.mask(Node(WORDS, self._source, line.start, line.end, label), "the relation")
        known = set(self._names.names)
        if not self._knows_the_case:  # GQR's own copy of this calculus may well spell it as the network does
            known.update(word for word in label.split() if self._names.find(word) is not None)
        if word := misread_word(label, known):
            self._peer.misreads(line, "drops a name that it does not know", why_unknown(word, self._names))
        elif mask is not None:
            self._masks[label] = mask
        return mask


def write(network: Network, definition: Definition) -> str:
    """GQR intersects the constraints on one pair, as we do."""
    algebra = definition.algebra
    check_names(algebra.names)
    lines = [f"{len(network.variables) - 1} # {' '.join(network.name.split())}"]
    lines += [f"{i} {j} {bracketed(algebra.spell(mask))}" for i, mask, j in without_loops(network, algebra, "GQR")]
    return "\n".join([*lines, ".\n"])
