"""What comes of running checks. Every report is made from these types."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..definition import codes
from ..definition.findings import Finding, Place

HOLDS, EXPECTED, VIOLATED, SKIPPED = "holds", "expected", "violated", "skipped"


class AxiomResult(NamedTuple):
    """`halves` are the directions of the law that fail. `reason` says why an axiom was skipped."""

    status: str
    violations: int = 0
    cases: int = 0
    halves: Sequence[str] = ()
    reason: str = ""


NOT_RUN = AxiomResult(SKIPPED, reason="not run")


class LawResult(NamedTuple):
    violations: int
    cases: int


class ModelResult(NamedTuple):
    """What was found against the model. A field is None unless the item that decides it has run."""

    name: str | None = None
    identity: str | None = None
    scheme: str | None = None
    converse: str | None = None
    inverse: str | None = None
    shortcut: str | None = None
    homing: str | None = None
    composition: str | None = None
    proved: bool | None = None  # whether a solver decided the grade of composition

    def given(self) -> dict[str, Any]:
        return {key: value for key, value in self._asdict().items() if value is not None}


class Facts(NamedTuple):
    """What one check, or all the checks of a calculus, found out beside their findings."""

    axioms: Mapping[str, AxiomResult] = {}
    laws: Mapping[str, LawResult] = {}
    model: ModelResult = ModelResult()
    notes: Sequence[str] = ()

    def merged(self, other: Facts) -> Facts:
        return Facts(
            {**self.axioms, **other.axioms},
            {**self.laws, **other.laws},
            self.model._replace(**other.model.given()),
            list(dict.fromkeys([*self.notes, *other.notes])),
        )


class Outcome(NamedTuple):
    """`status` is EXPECTED or SKIPPED, with its `reason`, for a check that is neither a plain pass nor a failure."""

    findings: Sequence[Finding] = ()
    facts: Facts = Facts()
    status: str = ""
    reason: str = ""

    @property
    def failed(self) -> bool:
        return any_error(self.findings)


class Check(NamedTuple):
    """One test item. `id` is its name, and `kind` its marker without the prefix.

    `code` selects it, and is that of the finding if it cannot run. `qcalc lint` runs the `quick` ones.
    """

    id: str
    kind: str
    code: str
    place: Place
    run: Callable[[], Outcome]
    quick: bool = False


class NamedSuspect(NamedTuple):
    """A suspect in the file's names. `kind` is "cell", or the name of another operation."""

    kind: str
    left: str | None
    right: str | None
    add: Sequence[str]
    remove: Sequence[str]
    certain: bool
    evidence: str
    place: Place


@dataclass(frozen=True)
class Report:
    """All that is known of one calculus. `algebra_class` is None unless all the axioms that decide it have run."""

    path: str
    name: str
    relations: int
    facts: Facts
    algebra_class: str | None = None
    shortcuts: Mapping[str, bool] = field(default_factory=dict)
    suspects: Sequence[NamedSuspect] = ()
    findings: Sequence[Finding] = ()
    outcomes: Sequence[tuple[Check, Outcome]] = ()

    @property
    def failed(self) -> bool:
        return any_error(self.findings)

    @cached_property
    def _has_cause(self) -> bool:
        return any(finding.code == codes.SUSPECT for finding in self.findings)

    def is_consequence(self, finding: Finding) -> bool:
        """Whether a failure is likely to go once the suspects are mended."""
        malformed = codes.is_about_form(finding.code) and finding.code != codes.CELLS_DISAGREE
        own_cause = finding.code == codes.SUSPECT or malformed or finding.severity != "error"
        return not own_cause and self._has_cause


def any_error(findings: Iterable[Finding]) -> bool:
    return any(finding.severity == "error" for finding in findings)


def failure(code: str, place: Place, message: str, lines: Sequence[str] = (), facts: Facts | None = None) -> Outcome:
    return Outcome([Finding(code, place, message, "\n".join(lines))], facts or Facts())
