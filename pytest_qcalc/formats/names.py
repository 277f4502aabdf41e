"""From the names in a file to base relations."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence

from .. import limits
from ..errors import did_you_mean
from .nodes import BARRED, FAULTY, LIST, MAP, TEXT, WORDS, Node, Reader
from .source import Source

EXACT, LENIENT, LISP, LETTERS = "exact", "lenient", "lisp", "letters"
"""Spelling: as declared; in any case where that is unambiguous; as Lisp symbols; or run together, as in `pmosd`."""

_SEPARATORS = re.compile(r"[\s,|]+")
_BRACKETS = ("()", "[]", "{}")
_MOST_HINTS = 100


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
        raise source.error("Q013", offset, f"more than the limit of {limits.RELATIONS:,} base relations")


def declare(nodes: Sequence[Node], reader: Reader, spelling: str = EXACT) -> Names:
    """The base relations. Those that cannot be names are reported and left out."""
    if nodes:
        refuse_too_many(len(nodes), nodes[0].source, nodes[0].start)
    declared: dict[str, Node] = {}
    for node in nodes:
        name = reader.text(node, "the name of a relation")
        key = name.upper() if spelling == LISP else name
        if key in declared:
            reader.report("Q005", node, f"the relation {name!r} is declared twice")
        elif name == "*" or not name.isprintable() or name != name.strip():
            reason = '"*" stands for all relations' if name == "*" else "it has an invisible character or outer spaces"
            reader.report("Q009", node, f"{name!r} cannot be the name of a relation: {reason}")
        elif name:
            declared[key] = node
    doubtful = next((node for node in declared.values() if node.source.guessed and not node.text.isascii()), None)
    if doubtful:
        message = f"the file is not Unicode; read as Windows-1252 it gives {doubtful.text!r}. If wrong, save as UTF-8"
        reader.report("Q015", doubtful, message, "warning")
    return Names([node.text for node in declared.values()], reader, spelling)


class Names:
    def __init__(self, names: Sequence[str], reader: Reader, spelling: str = EXACT) -> None:
        self.names, self.reader, self.spelling = list(names), reader, spelling
        self.full = (1 << len(names)) - 1
        self._keys = {name.upper() if spelling == LISP else name: place for place, name in enumerate(names)}
        self._places = {} if spelling == LISP else dict(self._keys)  # grows by every spelling that is met
        self._folded: dict[str, list[int]] = {}
        for place, name in enumerate(names):
            self._folded.setdefault(name.casefold(), []).append(place)
        self._masks: dict[str, int] = {}
        self._hints: dict[str, str] = {}
        self._repeats = False
        self._letters = spelling == LETTERS and all(len(name) == 1 for name in names)

    def find(self, word: str) -> int | None:
        place = self._places.get(word)
        if place is None:
            if self.spelling == LISP:
                place = self._keys.get(word.upper())
            elif self.spelling == LENIENT and len(same := self._folded.get(word.casefold(), [])) == 1:
                place = same[0]
            if place is not None:
                self._places[word] = place
        return place

    def respell(self, old: Sequence[str], mask: int) -> list[str]:
        """A changed cell's names: those that stay, in their old order and spelling, and then the new ones."""
        written = {self.find(word): word for word in old}
        staying = [word for r, word in written.items() if r is not None and mask >> r & 1]
        return staying + [name for r, name in enumerate(self.names) if mask >> r & 1 and r not in written]

    def place(self, node: Node) -> int | None:
        """One base relation."""
        place = self.find(node.text) if node.kind == TEXT else None
        if place is None and self.reader.text(node, "the name of a relation").strip():
            self._unknown(node, node.text)
        return place

    def _unknown(self, node: Node, word: str) -> None:
        if word not in self._hints and len(self._hints) < _MOST_HINTS:
            self._hints[word] = "; merge keys are not read" if word == "<<" else did_you_mean(word, self.names)
        if node.style != FAULTY:
            self.reader.report(
                "Q002", node.place_of(word), f"unknown relation {word[:80]!r}{self._hints.get(word, '')}"
            )

    def mask(self, node: Node, what: str) -> int | None:
        """A set of base relations, or None after a finding."""
        if node.style == FAULTY:
            return None
        if node.kind == MAP:
            self.reader.report("Q009", node, f"{what} must be a list of names or a string of them, not a mapping")
            return None
        if node.kind == LIST:
            return self._union([self._item(item) for item in node.items])
        if node.style == BARRED:
            return self._item(node)
        if not node.text.strip() and node.kind == TEXT:
            self.reader.report("Q006", node, f'{what} is blank; write [] for no relation or "*" for all')
            return None
        mask = self._masks.get(node.text)
        if mask is None and (mask := self._split(node)) is not None:
            self._masks[node.text] = mask
        return mask

    def _item(self, node: Node) -> int | None:
        if self.spelling == LISP and node.kind != TEXT:
            return self.mask(node, "a relation")
        if node.kind == TEXT and self.find(node.text) is None and (mask := self._pattern(node.text)):
            return mask
        place = self.place(node)
        return None if place is None else 1 << place

    @staticmethod
    def _union(masks: Sequence[int | None]) -> int | None:
        union = 0
        for mask in masks:
            if mask is None:
                return None
            union |= mask
        return union

    def _pattern(self, word: str) -> int:
        """A word that stands for several relations, or 0."""
        if word == "*":
            return self.full
        if self.spelling == LISP and "?" in word:
            pattern = re.compile(re.escape(word).replace(r"\?", "."), re.IGNORECASE)
            return sum(1 << place for place, name in enumerate(self.names) if pattern.fullmatch(name))
        if self._letters and all(letter in self._places for letter in word):
            return sum(1 << self._places[letter] for letter in set(word))
        return 0

    def _split(self, node: Node) -> int | None:
        text = node.text.strip()
        if (place := self.find(text)) is not None:
            return 1 << place
        words = text.split()
        if not all(map(self._places.__contains__, words)):
            if text == "∅" or (self.spelling == LISP and text.upper() == "NIL"):
                return 0
            words = words if node.kind == WORDS else self._words(text)
            masks = [self._pattern(word) if (place := self.find(word)) is None else 1 << place for word in words]
            for word in [word for word, mask in zip(words, masks, strict=True) if not mask][:20]:
                self._unknown(node, word)
            if not all(word in self._places for word in words):
                return self._union([mask or None for mask in masks])
        places = set(map(self._places.__getitem__, words))
        if len(places) < len(words) and not self._repeats:
            self._repeats = True
            message = "a relation stands twice in this set (the first such in the file); was another meant?"
            self.reader.report("Q015", node, message, "warning")
        return sum(map((1).__lshift__, places))

    def _words(self, text: str) -> list[str]:
        if re.fullmatch(r'\[\s*"(?:[^"\\]|\\.)*"(?:\s*,\s*"(?:[^"\\]|\\.)*")*\s*\]', text):
            try:
                return list(json.loads(text))
            except ValueError:
                pass
        spaced = unbracket(text).split()
        words = [
            part for word in spaced for part in ([word] if word in self._places else _SEPARATORS.split(word)) if part
        ]
        return words if words or unbracket(text) != text else [text]
