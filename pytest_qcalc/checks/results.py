"""A check, and what comes of running it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from ..findings import Finding, Place


class Outcome(NamedTuple):
    """`facts` are plain values for the JSON and the summaries. `reason` says why a check is expected or skipped."""

    findings: Sequence[Finding] = ()
    facts: Mapping[str, Any] = MappingProxyType({})
    status: str = ""
    reason: str = ""

    @property
    def failed(self) -> bool:
        return any(finding.severity == "error" for finding in self.findings)


class Check(NamedTuple):
    """`id` is the pytest item's name, and `kind` its marker without the prefix. `lint` runs the quick ones."""

    id: str
    kind: str
    place: Place
    run: Callable[[], Outcome]
    quick: bool = False


def failure(code: str, place: Place, message: str, lines: Sequence[str] = ()) -> Outcome:
    return Outcome([Finding(code, place, message, "\n".join(lines))])
