"""YAML as nodes, built from the parser's events so that `=`, `no` and `00` stay what was typed.

This module must not import numpy: pytest uses it on every YAML file that it meets.
"""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import yaml

from ... import limits
from ...definition import codes
from ...definition.findings import Finding, FormatError
from ...definition.node_reader import NodeReader
from ...definition.nodes import ALIAS, BLOCK, FAULTY, LIST, MAP, TEXT, Node
from ...definition.source import Source

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PROPERTIES = re.compile(r"(?:&\S+\s*|!!str\s+)+")
_SIGNS = ">|*&!%@`?#-:"


def parse_yaml(source: Source, reader: NodeReader) -> Node:
    """The file's one document. Raises FormatError if it has no tree."""
    try:
        return _Composer(source, reader).compose()
    except yaml.MarkedYAMLError as error:
        raise FormatError([*reader.findings, _syntax_finding(source, error)]) from None
    except yaml.reader.ReaderError as error:
        bad = yaml.reader.Reader.NON_PRINTABLE.search(source.text)
        raise source.error(codes.SYNTAX, bad.start() if bad else 0, f"not YAML: {error.reason}") from None
    except UnicodeError as error:
        raise source.error(codes.SYNTAX, 0, f"not YAML: {error}") from None


def _syntax_finding(source: Source, error: yaml.MarkedYAMLError) -> Finding:
    marks = [mark.index for mark in (error.problem_mark, error.context_mark) if mark] or [0]
    problem = marks[0]
    if "nesting" in (error.problem or ""):  # newer libyaml has a limit of its own, met while it looks ahead
        return Finding(
            codes.PAST_LIMIT, source.place(problem), f"nested deeper than the limit of {limits.NESTING} levels"
        )
    for offset in marks:
        sign = source.text[offset : offset + 1]
        opens_list = sign == "-" and offset != problem
        if sign and sign in _SIGNS and sign != ":" and not opens_list:
            return Finding(codes.NEEDS_QUOTES, source.place(offset), _quote_it(source, offset))
    cause = " ".join(filter(None, [error.problem, error.context]))
    if error.context_mark and error.context_mark.index != problem:
        cause += f" from line {source.place(error.context_mark.index).line}"
    if source.text[problem : problem + 1] == "\t":
        cause = "a tab stands where YAML allows only spaces"
    if "\xa0" in source.text[max(0, min(marks) - 200) : source.line_end(problem)]:
        cause += "; a no-break space stands here or just above, and YAML does not take it for a space"
    return source.error(codes.SYNTAX, problem, f"not YAML: {cause}").findings[0]


def _quote_it(source: Source, offset: int) -> str:
    word = re.match(r".[^\s,:\]}]*", source.text[offset : offset + 40], re.DOTALL)
    name = word.group() if word else ""
    return f'YAML does not read {name} as a name; put it in quotes: "{name}"'


class _Anchor(NamedTuple):
    """What an alias stands for: `size` values, nested `height` levels deep."""

    node: Node
    size: int
    height: int


class _Composer:
    """Counts depth and alias expansion on the events, before anything is built from them."""

    def __init__(self, source: Source, reader: NodeReader) -> None:
        self.source, self.reader = source, reader
        self.anchors: dict[str, _Anchor] = {}
        self.texts: dict[str, str] = {}  # one copy of each; a large table repeats few texts a million times
        self.expanded = 0
        self.deepest = 0

    def compose(self) -> Node:
        parser = LOADER(self.source.text)
        self.next_event = parser.get_event
        self.next_event()  # the stream's start
        if isinstance(self.next_event(), yaml.StreamEndEvent):
            raise self.source.error(codes.WRONG_SHAPE, 0, "the file is empty")
        root, _ = self.node(self.next_event(), 0)
        self.next_event()  # the document's end
        event = self.next_event()
        if not isinstance(event, yaml.StreamEndEvent) and not self.only_a_blank_document_is_left():
            raise self.source.error(
                codes.WRONG_SHAPE, event.start_mark.index, "a file holds one calculus, in one document"
            )
        return root

    def only_a_blank_document_is_left(self) -> bool:
        """As after a closing `---`. The document's start has been read."""
        content, _ = self.node(self.next_event(), 0)
        if content.kind != TEXT or content.text:
            return False
        self.next_event()  # the document's end
        return isinstance(self.next_event(), yaml.StreamEndEvent)

    def node(self, event: Any, depth: int, most: int = limits.ALIAS_NODES) -> tuple[Node, int]:
        """The node that begins with this event, and its size with aliases written out."""
        source, start, end = self.source, event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor or "", start, end, depth)
        properties = _PROPERTIES.match(source.text, start, end) if event.anchor or event.tag else None
        begin = properties.end() if properties else start
        outer, self.deepest = self.deepest, depth
        if isinstance(event, yaml.ScalarEvent):
            node, size = Node(TEXT, source, begin, end, event.value, event.style or ""), 1
            if event.style in ("|", ">"):
                node.end = begin + len(node.raw.rstrip())
            misread = not event.value.strip() and (event.style in ("|", ">") or event.anchor)
        else:
            node, size = self.collection(event, begin, depth + 1, most)
            misread = False
        if misread or event.tag not in (None, "tag:yaml.org,2002:str"):
            self.reader.report(codes.NEEDS_QUOTES, source.place(start), _quote_it(source, start))
            node.style = FAULTY
        if event.anchor:
            self.anchors[event.anchor] = _Anchor(node, size, self.deepest - depth)
        self.deepest = max(outer, self.deepest)
        return node, size

    def collection(self, event: Any, start: int, depth: int, most: int) -> tuple[Node, int]:
        source, next_event = self.source, self.next_event
        if depth > limits.NESTING:
            raise source.error(codes.PAST_LIMIT, start, f"nested deeper than the limit of {limits.NESTING} levels")
        kind = MAP if isinstance(event, yaml.MappingStartEvent) else LIST
        node = Node(kind, source, start, start, style="" if event.flow_style else BLOCK)
        items: list[Node] = []
        most = 2 * limits.RELATIONS if kind == MAP else most  # a key and a value for each relation
        size = 0
        while not isinstance(event := next_event(), yaml.CollectionEndEvent):
            if type(event) is yaml.ScalarEvent and not (event.anchor or event.tag or event.style in ("|", ">")):
                marks: Any = event
                text = self.texts.setdefault(event.value, event.value)
                items.append(Node(TEXT, source, marks.start_mark.index, marks.end_mark.index, text, event.style or ""))
            else:
                is_value = len(items) % 2 == 1
                lists_names = depth == 1 and is_value and items[-1].text == "relations"
                child, inside = self.node(event, depth, limits.RELATIONS if lists_names else limits.ALIAS_NODES)
                items.append(child)
                size += inside
            if len(items) > most:
                entries = limits.RELATIONS if kind == MAP else most
                raise source.error(codes.PAST_LIMIT, start, f"more than the limit of {entries:,} entries")
        node.items = items
        node.end = items[-1].end if node.style == BLOCK else event.end_mark.index  # type: ignore[union-attr]
        return node, size + len(items)

    def alias(self, name: str, start: int, end: int, depth: int) -> tuple[Node, int]:
        if name not in self.anchors:
            raise self.source.error(
                codes.NEEDS_QUOTES, start, f"no anchor &{name} is complete here. " + _quote_it(self.source, start)
            )
        target, size, height = self.anchors[name]
        self.expanded += size
        self.deepest = max(self.deepest, depth + height)
        if self.expanded > limits.ALIAS_NODES or self.deepest > limits.NESTING:
            limit = f"{limits.ALIAS_NODES:,} values or {limits.NESTING} levels"
            raise self.source.error(codes.PAST_LIMIT, start, f"the aliases expand past the limit of {limit}")
        node = Node(target.kind, self.source, start, end, target.text, FAULTY if target.style == FAULTY else ALIAS)
        node.items = target.items
        return node, size
