"""From the names in a file to base relations."""

from __future__ import annotations

import contextlib
import json
import re
from collections.abc import Sequence

from .. import limits
from ..errors import did_you_mean
from . import codes
from .node_reader import NodeReader
from .nodes import BARRED, FAULTY, LIST, MAP, TEXT, WORDS, Node
from .source import Source

EXACT, LENIENT, LISP = "exact", "lenient", "lisp"
"""Spelling: as declared; in any case where that is unambiguous; or as Lisp symbols, with `?` as a wildcard."""

_SEPARATORS = re.compile(r"[\s,|]+")
_BRACKETS = ("()", "[]", "{}")
_JSON_LIST = re.compile(r'\[\s*"(?:[^"\\]|\\.)*"(?:\s*,\s*"(?:[^"\\]|\\.)*")*\s*\]')
_MOST_HINTS = 100  # each hint compares a word with all names, which is slow on a large file that is not a table
_MOST_UNKNOWN_IN_A_SET = 20  # more findings at one place tell the reader nothing new
_LONGEST_QUOTED = 80  # characters of a word in a message, which is one line


def is_awkward(name: str) -> bool:
    """Whether a name cannot stand among others in one string."""
    return bool(re.search(r"[\s,|()\[\]{}\"]", name))


def join_names(names: Sequence[str]) -> str:
    """One string that `Names.mask` reads back."""
    if not names or any(map(is_awkward, names)):
        return json.dumps(list(names), ensure_ascii=False)
    return " ".join(names)


def unbracket(text: str) -> str:
    return text[1:-1] if text[:1] + text[-1:] in _BRACKETS else text


def split_names(node: Node) -> list[Node]:
    """The names in a list, or in one string, each as a node."""
    if node.kind != TEXT:
        return list(node.elements())
    words = _SEPARATORS.split(unbracket(node.text.strip()), limits.RELATIONS + 1)  # enough to be refused
    return [Node(TEXT, node.source, node.start, node.end, word, node.style) for word in words if word]


def refuse_too_many(count: int, source: Source, offset: int) -> None:
    """Readers call this as soon as they can count, before they read a table of that size."""
    if count > limits.RELATIONS:
        raise source.error(codes.PAST_LIMIT, offset, f"more than the limit of {limits.RELATIONS:,} base relations")


def declare(nodes: Sequence[Node], reader: NodeReader, spelling: str = EXACT) -> Names:
    """The base relations. Those that cannot be names are reported and left out."""
    if nodes:
        refuse_too_many(len(nodes), nodes[0].source, nodes[0].start)
    declared: dict[str, Node] = {}
    for node in nodes:
        name = reader.text(node, "the name of a relation")
        key = name.upper() if spelling == LISP else name
        if key in declared:
            reader.report(codes.DUPLICATE, node, f"the relation {name!r} is declared twice")
        elif name == "*" or not name.isprintable() or name != name.strip():
            reason = '"*" stands for all relations' if name == "*" else "it has an invisible character or outer spaces"
            reader.report(codes.WRONG_SHAPE, node, f"{name!r} cannot be the name of a relation: {reason}")
        elif name:
            declared[key] = node
    doubtful = next((node for node in declared.values() if node.source.guessed and not node.text.isascii()), None)
    if doubtful:
        message = f"the file is not Unicode; read as Windows-1252 it gives {doubtful.text!r}. If wrong, save as UTF-8"
        reader.report(codes.DOUBTFUL, doubtful, message, "warning")
    return Names([node.text for node in declared.values()], reader, spelling)


class Names:
    """The base relations of one table, numbered from 0. A set of them is a mask, in which bit r is relation r.

    A method that takes a node and returns None has reported the reason to `reader`. A format whose files spell sets
    more freely overrides `_whole`, `_words`, `_pattern` and `_unknown`.
    """

    def __init__(self, names: Sequence[str], reader: NodeReader, spelling: str = EXACT) -> None:
        self.names, self.reader, self.spelling = list(names), reader, spelling
        self.full = (1 << len(names)) - 1
        # Every spelling that has been met, so that a large table costs one look-up a word.
        self._numbers = {} if spelling == LISP else {name: number for number, name in enumerate(names)}
        self._bits = {name: 1 << number for number, name in enumerate(names)}
        self._symbols = {name.upper(): number for number, name in enumerate(names)}
        self._folded: dict[str, list[int]] = {}
        for number, name in enumerate(names):
            self._folded.setdefault(name.casefold(), []).append(number)
        self._masks: dict[str, int] = {}  # of the texts that were read without a fault
        self._hints: dict[str, str] = {}
        self._warned_of_repeats = False

    def find(self, word: str) -> int | None:
        """The base relation that a word names. This alone reports nothing."""
        number = self._numbers.get(word)
        if number is None:
            number = self._in_another_case(word)
            if number is not None:
                self._numbers[word] = number
        return number

    def _in_another_case(self, word: str) -> int | None:
        if self.spelling == LISP:
            return self._symbols.get(word.upper())
        candidates = self._folded.get(word.casefold(), [])
        return candidates[0] if self.spelling == LENIENT and len(candidates) == 1 else None

    def number(self, node: Node) -> int | None:
        """One base relation."""
        number = self.find(node.text) if node.kind == TEXT else None
        if number is None and self.reader.text(node, "the name of a relation").strip():
            self._unknown(node, node.text)
        return number

    def mask(self, node: Node, what: str) -> int | None:
        """A set of base relations. `what` is how a message speaks of the node."""
        if node.style == FAULTY:
            return None
        if node.kind == MAP:
            self.reader.report(
                codes.WRONG_SHAPE, node, f"{what} must be a list of names or a string of them, not a mapping"
            )
            return None
        if node.kind == LIST:
            return _union([self._item(item) for item in node.items])
        if node.style == BARRED:
            return self._item(node)
        if not node.text.strip() and node.kind == TEXT:
            self.reader.report(codes.BLANK_CELL, node, f'{what} is blank; write [] for no relation or "*" for all')
            return None
        mask = self._masks.get(node.text)
        if mask is None:
            mask = self._string(node)
            if mask is not None:
                self._masks[node.text] = mask
        return mask

    def plain_mask(self, text: str) -> int | None:
        """The usual set, quickly: distinct names as they are declared, with spaces between. This reports nothing."""
        if not text.isprintable():  # of all whitespace, only the space is printable
            return None
        words = text.split()
        try:
            mask = sum(map(self._bits.__getitem__, words))
        except KeyError:
            return None
        return mask if mask.bit_count() == len(words) else None  # a name that stands twice makes a carry

    def _item(self, node: Node) -> int | None:
        """One member of a list, which is never split further."""
        if self.spelling == LISP and node.kind != TEXT:
            return self.mask(node, "a relation")
        if node.kind == TEXT and (mask := self._meaning(node.text)):
            return mask
        self.number(node)  # reports why it is no name
        return None

    def _string(self, node: Node) -> int | None:
        """A string of names. A declared name always means itself, whatever signs it holds."""
        text = node.text.strip()
        number = self.find(text)
        if number is not None:
            return 1 << number
        if (plain := self.plain_mask(text)) is not None:
            return plain
        words = text.split()
        if not self._are_names(words):
            whole = self._whole(text)
            if whole is not None:
                return whole
            if node.kind != WORDS:
                words = self._words(text)
        if not self._are_names(words):
            masks = [self._meaning(word) for word in words]
            unknown = [word for word, mask in zip(words, masks, strict=True) if not mask]
            for word in unknown[:_MOST_UNKNOWN_IN_A_SET]:
                self._unknown(node, word)
            if unknown:
                return None
            if not self._are_names(words):
                return _union(masks)
        numbers = {self._numbers[word] for word in words}
        if len(numbers) < len(words) and not self._warned_of_repeats:
            self._warned_of_repeats = True
            message = "a relation stands twice in this set (the first such in the file); was another meant?"
            self.reader.report(codes.DOUBTFUL, node, message, "warning")
        return sum(1 << number for number in numbers)

    def _are_names(self, words: Sequence[str]) -> bool:
        """Whether each word is a spelling that has been met."""
        return all(map(self._numbers.__contains__, words))

    def _meaning(self, word: str) -> int:
        """What one word stands for, or 0."""
        number = self.find(word)
        return self._pattern(word) if number is None else 1 << number

    def _whole(self, text: str) -> int | None:
        """The set that a string stands for as a whole, if it is a sign for one."""
        if text == "∅" or (self.spelling == LISP and text.upper() == "NIL"):
            return 0
        return None

    def _words(self, text: str) -> list[str]:
        """The words of a JSON list, or of a string with optional brackets around it and commas or bars inside."""
        if _JSON_LIST.fullmatch(text):
            with contextlib.suppress(ValueError):
                return list(json.loads(text))
        inner = unbracket(text)
        words: list[str] = []
        for chunk in inner.split():
            words += [chunk] if chunk in self._numbers else filter(None, _SEPARATORS.split(chunk))
        if not words and inner == text:
            return [text]  # separators alone are no way to write the empty set
        return words

    def _pattern(self, word: str) -> int:
        """What a word that is no name stands for, or 0."""
        if word == "*":
            return self.full
        if self.spelling == LISP and "?" in word:
            pattern = re.compile(re.escape(word).replace(r"\?", "."), re.IGNORECASE)
            return sum(1 << number for number, name in enumerate(self.names) if pattern.fullmatch(name))
        return 0

    def _unknown(self, node: Node, word: str) -> None:
        if node.style != FAULTY:
            message = f"unknown relation {word[:_LONGEST_QUOTED]!r}{self._hint(word)}"
            self.reader.report(codes.UNKNOWN_RELATION, node.place_of(word), message)

    def _hint(self, word: str) -> str:
        if word not in self._hints and len(self._hints) < _MOST_HINTS:
            self._hints[word] = "; merge keys are not read" if word == "<<" else did_you_mean(word, self.names)
        return self._hints.get(word, "")


def _union(masks: Sequence[int | None]) -> int | None:
    """None if any of them is."""
    union = 0
    for mask in masks:
        if mask is None:
            return None
        union |= mask
    return union
