"""All that a file says beside its tables and its model, as typed values under keys.

A check declares its own key. The keys here are those that a format or the diagnosis must know as well.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, NamedTuple, TypeVar

from .findings import Finding, Place

T = TypeVar("T")


class Key(Generic[T]):
    """`name` is the YAML key, with a dot after a parent key. `what` names it where a conversion leaves it behind."""

    def __init__(self, name: str, what: str, default: T) -> None:
        self.name, self.what, self.default = name, what, default


@dataclass(frozen=True)
class Claims:
    """`faults` holds the errors that were met in a key's value, of which a part may therefore be missing."""

    values: Mapping[Key[Any], Any] = field(default_factory=dict)
    places: Mapping[Key[Any], Place] = field(default_factory=dict)
    faults: Mapping[Key[Any], Sequence[Finding]] = field(default_factory=dict)

    def __getitem__(self, key: Key[T]) -> T:
        return self.values.get(key, key.default)

    def with_value(self, key: Key[T], value: T, place: Place | None = None) -> Claims:
        places = self.places if place is None else {**self.places, key: place}
        return replace(self, values={**self.values, key: value}, places=places)

    def with_faults(self, key: Key[Any], findings: Iterable[Finding]) -> Claims:
        return replace(self, faults={**self.faults, key: [f for f in findings if f.severity == "error"]})

    def stated(self) -> list[Key[Any]]:
        """The keys that say something."""
        return [key for key, value in self.values.items() if value]


class ExpectedCount(NamedTuple):
    """How often a calculus violates an axiom by its nature."""

    violations: int
    place: Place


class Property(NamedTuple):
    """That a base relation has, or lacks, one of the PROPERTY_NAMES."""

    relation: int
    name: str
    claimed: bool
    place: Place


class Sorts(NamedTuple):
    """The kinds of object that a base relation joins."""

    domain: Sequence[str]
    range: Sequence[str]


PROPERTY_NAMES = ("reflexive", "symmetric", "transitive", "serial")
EXPECTATIONS = "the expectations"

DESCRIPTION = Key("description", "the description", "")
SOURCE = Key("source", "the source", "")
VIOLATIONS: Key[Mapping[str, ExpectedCount]] = Key("expect.violations", EXPECTATIONS, {})
GRADES = {
    operation: Key(f"expect.{operation}", EXPECTATIONS, "")
    for operation in ("converse", "inverse", "shortcut", "homing", "composition")
}
PROPERTIES: Key[Sequence[Property]] = Key("properties", "the declared properties", ())
CLOSURE_DECIDES = Key("closure_decides_scenarios", "that closure decides scenarios", False)
SORTS: Key[Sequence[Sorts]] = Key("sorts", "the domains and ranges", ())
