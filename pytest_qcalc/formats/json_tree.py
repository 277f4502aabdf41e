"""JSON as nodes. The standard parser judges the syntax; a second pass finds the positions and the duplicate keys."""

from __future__ import annotations

import json
import re

from .. import limits
from ..definition import codes
from ..definition.nodes import LIST, MAP, TEXT, Node
from ..definition.source import Source

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|[\[\]{}]|[^\s,:\[\]{}"]+')


def parse_json(source: Source) -> Node:
    """The nodes are made first, since that enforces the limits, which the standard parser lacks."""
    values = _nodes(source)
    try:
        json.loads(source.text, parse_int=str, object_pairs_hook=lambda _: None)  # it need keep nothing
    except json.JSONDecodeError as error:
        raise source.error(codes.SYNTAX, error.pos, f"not JSON: {_cause(error)}") from None
    return values[0]


def _nodes(source: Source) -> list[Node]:
    """The top-level values. For text that is not JSON, they mean nothing."""
    top: list[Node] = []
    items = top
    unclosed: list[tuple[Node, list[Node]]] = []  # each open collection, with the items of the one around it
    texts: dict[str, str] = {}  # one copy of each; a large table repeats few texts a million times
    for token in _TOKEN.finditer(source.text):
        word, start = token.group(), token.start()
        if word in ("[", "{"):
            node = Node(LIST if word == "[" else MAP, source, start, token.end())
            items.append(node)
            unclosed.append((node, items))
            node.items = items = []
            if len(unclosed) > limits.NESTING:
                raise source.error(codes.PAST_LIMIT, start, f"nested deeper than the limit of {limits.NESTING} levels")
        elif word not in ("]", "}"):
            node = _scalar(source, start, word)
            node.text = texts.setdefault(node.text, node.text)
            items.append(node)
        elif unclosed:
            node, items = unclosed.pop()
            node.end = token.end()
        else:
            break
        if len(items) > 2 * limits.RELATIONS:  # a key and a value for each relation
            if not unclosed:
                break
            node, _ = unclosed[-1]
            if node.kind == MAP:
                raise source.error(codes.PAST_LIMIT, node.start, f"more than the limit of {limits.RELATIONS:,} entries")
    return top


def _scalar(source: Source, start: int, word: str) -> Node:
    if not word.startswith('"'):
        return Node(TEXT, source, start, start + len(word), "" if word == "null" else word)
    text = word[1:-1]
    if "\\" in text:
        try:
            text = json.loads(word).encode("utf-8", "replace").decode()
        except json.JSONDecodeError as error:
            raise source.error(codes.SYNTAX, start + error.pos, f"not JSON: {_cause(error)}") from None
    return Node(TEXT, source, start, start + len(word), text, '"')


def _cause(error: json.JSONDecodeError) -> str:
    """The parser says what it expected. For the usual slips, we say what it met."""
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if not error.doc.strip():
        return "the file is empty"
    if rest.startswith(("//", "/*", "#")):
        return "it has no comments"
    if rest.startswith("```"):
        return "remove the Markdown fence"
    if rest.startswith("'"):
        return "a string needs double quotes"
    if before.endswith(",") and rest.startswith(("]", "}")):
        return "remove the comma before this bracket"
    return error.msg.removesuffix(" at")
