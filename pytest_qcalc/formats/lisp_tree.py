"""Lisp as nodes. Code is read like any other list, and nothing is ever evaluated."""

from __future__ import annotations

import re
from bisect import bisect_left
from dataclasses import dataclass, field

from .. import limits
from ..definition import codes
from ..definition.nodes import BARRED, LIST, TEXT, WORDS, Node
from ..definition.source import Source

CODE = "code"
"""The style of a form after #' or #."""
STRING = '"'

_TOKEN = re.compile(
    r"""(?P<words>\([^()";|\\#'`,]*\))
      | (?P<open>\() | (?P<close>\))
      | (?P<comment>;[^\r\n]*) | (?P<block>\#\|)
      | (?P<string>"[^"\\]*(?:\\.[^"\\]*)*")
      | (?P<code>\#['.]) | (?P<feature>\#[+-]) | (?P<quote>['`,])
      | (?P<atom>(?:[^\s()";|\\'`,]|\\.|\|(?:[^|\\]|\\.)*\|)+)
      | (?P<stray>\S)""",
    re.VERBOSE | re.DOTALL,
)
_BLOCK = re.compile(r"#\||\|#")
_FEATURES = frozenset({"sbcl", "common-lisp", "ansi-cl", "ieee-floating-point", "unix"})  # SparQ runs on SBCL


@dataclass
class Lisp:
    """The top-level forms of a file, and the offsets of what stands between forms.

    `remarks` are the spans of the comments, and of the forms that `#+` or `#-` switch off. `quotes` are the marks
    ' ` and , while `spare` are the closing brackets that close nothing, and `idle` the conditions that have no form.
    """

    forms: list[Node] = field(default_factory=list)
    remarks: list[tuple[int, int]] = field(default_factory=list)
    quotes: list[int] = field(default_factory=list)
    spare: list[int] = field(default_factory=list)
    idle: list[int] = field(default_factory=list)


@dataclass
class _Condition:
    """A `#+` or `#-` that waits for its test, and then for its form."""

    start: int
    wanted: bool
    holds: bool | None = None


@dataclass
class _OpenList:
    node: Node
    items: list[Node]
    conditions: list[_Condition] = field(default_factory=list)


def parse_lisp(source: Source) -> Lisp:
    lisp = Lisp()
    stack = [_OpenList(Node(LIST, source, 0, len(source.text)), lisp.forms)]
    at, style = 0, ""
    texts: dict[str, str] = {}  # one copy of each; a large table repeats few texts a million times
    while token := _TOKEN.search(source.text, at):
        kind, word, (start, at) = token.lastgroup, token.group(), token.span()
        form = None
        if kind == "words":
            form = Node(WORDS, source, start, at, word[1:-1], style)
        elif kind == "atom" and ("|" in word or "\\" in word):
            form = Node(TEXT, source, start, at, _unescaped(word), BARRED)
        elif kind == "atom":
            form = Node(TEXT, source, start, at, word, style)
        elif kind == "open":
            if len(stack) > limits.NESTING:
                raise source.error(codes.PAST_LIMIT, start, f"nested deeper than the limit of {limits.NESTING} levels")
            stack.append(_OpenList(Node(LIST, source, start, at, style=style), []))
        elif kind == "close" and len(stack) > 1:
            closed = stack.pop()
            lisp.idle += [condition.start for condition in closed.conditions]
            form = closed.node
            form.items, form.end = closed.items, at
        elif kind == "close":
            lisp.spare.append(start)
        elif kind == "string":
            form = Node(TEXT, source, start, at, re.sub(r"\\(.)", r"\1", word[1:-1]), STRING)
        elif kind in ("comment", "block"):
            at = _past_comment(source, start) if kind == "block" else at
            lisp.remarks.append((start, at))
        elif kind == "feature":
            stack[-1].conditions.append(_Condition(start, word == "#+"))
        elif kind == "quote":
            lisp.quotes.append(start)
        elif kind == "stray":
            raise source.error(codes.SYNTAX, start, f"this {word} is never closed")
        if form and (not stack[-1].conditions or _is_switched_on(form, stack[-1].conditions, lisp)):
            form.text = texts.setdefault(form.text, form.text)
            stack[-1].items.append(form)
        style = CODE if kind == "code" else ""
    if len(stack) > 1:
        raise source.error(codes.SYNTAX, stack[-1].node.start, "this ( is never closed")
    lisp.idle += [condition.start for condition in stack[-1].conditions]
    return lisp


def _is_switched_on(form: Node, conditions: list[_Condition], lisp: Lisp) -> bool:
    """Give a form to the conditions that wait, innermost first. They use up a test, or a form that is off."""
    while conditions:
        condition = conditions[-1]
        if condition.holds is None:
            condition.holds = _has_feature(form) == condition.wanted
            return False
        conditions.pop()
        if not condition.holds:
            del lisp.remarks[bisect_left(lisp.remarks, (condition.start, 0)) :]
            del lisp.quotes[bisect_left(lisp.quotes, condition.start) :]
            lisp.remarks.append((condition.start, form.end))
            return False
    return True


def _has_feature(test: Node) -> bool:
    if test.kind == TEXT:
        return test.text.lower().lstrip(":") in _FEATURES
    parts = test.elements()
    operator = parts[0].text.lower().lstrip(":") if parts else "or"
    operands = [_has_feature(part) for part in parts[1:]]
    if operator == "not":
        return not any(operands)
    return all(operands) if operator == "and" else any(operands)


def _past_comment(source: Source, start: int) -> int:
    depth = 0
    for mark in _BLOCK.finditer(source.text, start):
        depth += 1 if mark.group() == "#|" else -1
        if not depth:
            return mark.end()
    raise source.error(codes.SYNTAX, start, "this block comment is never closed")


def _unescaped(word: str) -> str:
    """A symbol without its bars and backslashes."""
    return re.sub(r"\\(.)|\|", lambda found: found[1] or "", word, flags=re.DOTALL)
