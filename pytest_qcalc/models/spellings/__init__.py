"""The names under which people write the relations of the bundled calculi.

Each YAML file in this folder describes the bundled calculus of the same name, and a further calculus is one more file:

    title       what messages call the calculus
    identity    its identity relation
    signs       `qcalc scan` looks for this calculus in a file whose path or text holds one of these, in any case
    hints       or one of these and a word such as "composition"
    together    or all of these as words, perhaps with one prefix
    relations   for each base relation:
        long        its name in plain words
        says        the verb that stands between two objects
        converse    its converse; any spelling of that, with a mark such as `-1` or `inverse`, spells this one too
        words       its spellings; case and separators do not matter
        rarely      spellings that usually mean something else
        capital     capital letters that spell it in files which use the small letter for its converse
    sets        spellings of unions, keyed by their members; one that also spells a member is the union only beside
                the other members' own names, as `dur` is in Allen's paper
    orders      the orders in which tables usually list the relations

Nothing here imports numpy.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

_FOLDER = os.path.dirname(__file__)

# Words that join a relation's name to a sentence or name its kind: "is part of", "interval_before".
_LEADING_FILLERS = ("is", "rel", "relation", "interval", "int", "allen", "rcc8", "rcc5", "rcc", "time", "sf", "eh")
_TRAILING_FILLERS = ("of", "to", "with", "from", "rel", "relation", "region", "regions")
_CONVERSE_PREFIXES = ("inverse", "converse", "inv", "conv", "i", "~")
_CONVERSE_SUFFIXES = ("inverse", "converse", "inverted", "inv", "conv", "rev", "i", "1", "c", "t", "~", "˘", "⌣", "'")

_UNIVERSAL = frozenset(
    {"*", "?", "⊤", "all", "any", "anything", "full", "top", "univ", "universal", "universe", "unknown", "everything"}
    | {"noinfo", "noinformation", "unconstrained", "dontknow", "allrels", "allrelations", "allbase", "fullset"}
)
_QUALIFIER = re.compile(r"^.*\w(?:\.|::|:|#|/)(?=\w)|^[:#'$@\\]+(?=.)")
_SEPARATORS = re.compile(r"[\s_\-−⁻^{}$\\]+")


class Spellings(NamedTuple):
    """One data file. `words`, `rare` and `sets` are keyed by folded spellings, and `capitals` by the letter itself."""

    name: str
    title: str
    identity: str
    signs: tuple[str, ...]
    hints: tuple[str, ...]
    together: tuple[str, ...]
    relations: tuple[str, ...]
    long: Mapping[str, str]
    says: Mapping[str, str]
    converse: Mapping[str, str]
    words: Mapping[str, str]
    rare: Mapping[str, str]
    capitals: Mapping[str, str]
    sets: Mapping[str, tuple[str, ...]]
    orders: tuple[tuple[str, ...], ...]


def calculi() -> list[str]:
    """The bundled calculi whose spellings are known.

    >>> calculi()
    ['allen', 'point', 'rcc5', 'rcc8']
    """
    return sorted(name.removesuffix(".yaml") for name in os.listdir(_FOLDER) if name.endswith(".yaml"))


@cache
def spellings(calculus: str) -> Spellings:
    """The data file of a calculus that `calculi` lists."""
    import yaml  # here, so that a run on other formats and other calculi starts sooner

    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    with open(os.path.join(_FOLDER, f"{calculus}.yaml"), encoding="utf-8") as file:
        data = yaml.load(file.read(), loader)
    relations = data["relations"]

    def listed(key: str) -> list[tuple[str, str]]:
        return [(word, name) for name, entry in relations.items() for word in entry.get(key, ())]

    return Spellings(
        name=calculus,
        title=data["title"],
        identity=data["identity"],
        signs=tuple(data["signs"]),
        hints=tuple(data["hints"]),
        together=tuple(data.get("together", ())),
        relations=tuple(relations),
        long={name: entry["long"] for name, entry in relations.items()},
        says={name: entry["says"] for name, entry in relations.items()},
        converse={name: entry["converse"] for name, entry in relations.items()},
        words={fold(word): name for word, name in listed("words")},
        rare={fold(word): name for word, name in listed("rarely")},
        capitals=dict(listed("capital")),
        sets={fold(word): tuple(key.split()) for key, words in data.get("sets", {}).items() for word in words},
        orders=tuple(tuple(order.split()) for order in data["orders"]),
    )


def fold(word: str) -> str:
    """A word without its qualifier, case and separators.

    >>> fold("Relation::Met_By"), fold("TPP⁻¹"), fold(":met-by")
    ('metby', 'tpp1', 'metby')
    """
    bare = _QUALIFIER.sub("", word.strip())
    if bare in ("->", "<-", "-->", "<--"):
        return bare  # an arrow is not `>` with a separator
    return _SEPARATORS.sub("", bare).replace("¹", "1").casefold()


def _without_fillers(folded: str) -> Iterator[str]:
    """The word, then the word less a filler at either end or both."""
    starts = [folded, *(folded.removeprefix(filler) for filler in _LEADING_FILLERS if folded.startswith(filler))]
    for start in starts:
        yield start
        yield from (start.removesuffix(filler) for filler in _TRAILING_FILLERS if start.endswith(filler))


def _without_converse_mark(folded: str) -> Iterator[str]:
    yield from (folded.removesuffix(mark) for mark in _CONVERSE_SUFFIXES if folded.endswith(mark))
    yield from (folded.removeprefix(mark) for mark in _CONVERSE_PREFIXES if folded.startswith(mark))


@lru_cache(maxsize=2**16)
def readings(calculus: str, word: str) -> tuple[str, ...]:
    """The base relations that a word may stand for, likeliest first. Only the table can choose among several.

    >>> readings("allen", "IntervalRelation.MET_BY"), readings("rcc8", "TPP⁻¹"), readings("allen", "banana")
    (('mi',), ('tppi',), ())
    >>> readings("allen", "D"), readings("allen", "d")
    (('d', 'di'), ('d',))
    """
    if calculus not in _known():
        return ()
    known = spellings(calculus)
    forms = list(_without_fillers(fold(word)))
    found = [table[form] for table in (known.words, known.rare) for form in forms if form in table]
    if not found:
        stems = [bare for form in forms for stem in _without_converse_mark(form) for bare in _without_fillers(stem)]
        bases = [known.words[stem] for stem in stems if stem in known.words]
        found = [known.converse[base] for base in bases if known.converse[base] != base]
    letter = _QUALIFIER.sub("", word.strip())
    if letter in known.capitals:
        found.append(known.capitals[letter])
    return tuple(dict.fromkeys(found))


@cache
def _known() -> frozenset[str]:
    return frozenset(calculi())


def union(calculus: str, word: str) -> tuple[str, ...]:
    """The members of the union that a word usually stands for, or nothing.

    >>> union("point", "LessOrEqual")
    ('<', '=')
    """
    return spellings(calculus).sets.get(fold(word), ()) if calculus in _known() else ()


def is_universal(word: str) -> bool:
    """Whether a word says "any relation".

    >>> is_universal("Relation.ALL"), is_universal("no info"), is_universal("during")
    (True, True, False)
    """
    return any(form in _UNIVERSAL for form in _without_fillers(fold(word)))


def long_name(calculus: str, relation: str) -> str:
    """A base relation in plain words, or its own name if there are none.

    >>> long_name("allen", "mi")
    'met by'
    """
    return spellings(calculus).long.get(relation, relation) if calculus in _known() else relation
