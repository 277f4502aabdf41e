"""The checks of one calculus. pytest and the commands both run exactly these."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from ..algebra.axioms import BY_CONSTRUCTION
from ..algebra.classes import shortcuts
from ..errors import CalculusError
from ..findings import GAPS, Finding, FormatError, Place, counted
from . import axioms, curves, declared, model, networks
from .analysis import Analysis
from .results import Check, Outcome

if TYPE_CHECKING:
    from .suspects import Diagnosis

_MOST_SHOWN = 200
_CODES = {"information": "INFO", "properties": "PROPERTY", "lint": "Q009"}


class Report(NamedTuple):
    """`facts` is the calculus's entry in the JSON, without its findings."""

    facts: dict[str, Any]
    findings: list[Finding]
    outcomes: list[tuple[Check, Outcome]]

    @property
    def failed(self) -> bool:
        return Outcome(self.findings).failed

    def is_consequence(self, finding: Finding) -> bool:
        """Whether a failure is likely to go once the suspects are mended."""
        own_cause = finding.code == "SUSPECT" or finding.code.startswith("Q0") or finding.severity != "error"
        return bool(self.facts["suspects"]) and not own_cause


def plan(analysis: Analysis) -> list[Check]:
    """The checks in a fixed order. Planning computes nothing, so that collection stays quick."""
    checks = [Check("lint", "lint", Place(analysis.definition.path), partial(_lint, analysis), True)]
    if analysis.definition.usable:
        checks += [check for module in (axioms, networks, curves, model, declared) for check in module.checks(analysis)]
    return checks


def run(check: Check) -> Outcome:
    try:
        return check.run()
    except FormatError as error:
        return Outcome(error.findings)
    except CalculusError as error:
        code = check.id if check.kind == "axiom" else _CODES.get(check.kind, check.kind.upper())
        return Outcome([Finding(code, check.place, str(error))])


def _lint(analysis: Analysis) -> Outcome:
    definition, selection = analysis.definition, analysis.selection
    findings, notes = list(definition.findings), []
    if not definition.usable:
        if definition.tables:
            from .partial import complete

            completion = complete(definition)
            findings += completion.conflicts
            if completion.changes.cells and all(f.code in GAPS for f in definition.errors):
                notes.append(f"`qcalc fix` can fill {counted(len(completion.changes.cells), 'cell')}")
        # Nothing else can run, so only an explicit `ignore` may hide why.
        return Outcome([finding for finding in findings if finding.code not in selection.ignore], {"notes": notes})
    if not definition.binding and (selection.wants("KNOWN") or selection.wants("NEAR")) and analysis.match:
        from . import known

        findings += known.findings(
            definition, analysis.match, not (analysis.match.renaming.distance and analysis.misfits)
        )
    for rule in analysis.registry.rules.values():
        if rule.check and selection.wants(rule.code):
            from ..api import Calculus

            for found in rule.check(Calculus(analysis)):
                message, *cell = [found] if isinstance(found, str) else found
                place = definition.cell_place(*map(definition.names.index, cell)) if cell else definition.place
                findings.append(Finding(rule.code, place, message, severity=rule.severity))
    return Outcome([finding for finding in findings if selection.wants(finding.code)])


def diagnosis_for(analysis: Analysis) -> Diagnosis | None:
    """The suspects, unless there are no tables to suspect."""
    try:
        return analysis.diagnosis if analysis.definition.usable else None
    except CalculusError:  # a model that cannot be derived has failed its own checks
        return None


def identify(analysis: Analysis) -> dict[str, Any]:
    definition = analysis.definition
    return {"path": definition.path, "name": definition.name, "relations": len(definition.names)}


def merge(facts: dict[str, Any], more: Mapping[str, Any]) -> None:
    for key, value in more.items():
        if isinstance(value, dict):
            facts.setdefault(key, {}).update(value)
        elif isinstance(value, list):
            facts[key] = facts.get(key, []) + [item for item in value if item not in facts.get(key, [])]
        else:
            facts[key] = value


def run_all(analysis: Analysis) -> Report:
    """The findings come with their causes first."""
    definition = analysis.definition
    outcomes = [(check, run(check)) for check in plan(analysis) if check.quick or not analysis.quick]
    unrun = {"status": "skipped", "violations": 0, "cases": 0, "reason": "not run"}
    facts: dict[str, Any] = {
        **identify(analysis),
        "class": None,
        "axioms": dict.fromkeys(analysis.registry.axioms, unrun),
    }
    facts |= {"by_construction": list(BY_CONSTRUCTION), "shortcuts": {}, "suspects": [], "notes": []}
    for _, outcome in outcomes:
        merge(facts, outcome.facts)
    findings = [finding for _, outcome in outcomes for finding in outcome.findings]
    ran = [name for name, about in facts["axioms"].items() if about["status"] != "skipped"]
    if ran:
        facts["shortcuts"] = shortcuts(analysis.algebra, {name: analysis.tally(name) for name in ran})
        facts["class"] = analysis.class_name if ran == analysis.axioms else None
    failed = any(outcome.failed for check, outcome in outcomes if check.kind != "lint")
    if (failed or "SUSPECT" in analysis.selection.select) and (diagnosis := diagnosis_for(analysis)):
        findings = [cause.finding for cause in diagnosis.causes(definition)] + findings
        facts["suspects"] = [suspect.facts(analysis.algebra) for suspect in diagnosis.suspects]
        facts["notes"] += diagnosis.notes
    return Report(facts, list(dict.fromkeys(findings)), outcomes)


def failure_text(analysis: Analysis, check: Check, outcome: Outcome) -> str:
    """What a failed test shows: its findings, and then their likely cause."""
    blocks = []
    for finding in outcome.findings[:_MOST_SHOWN]:
        head = finding.message if check.kind == "axiom" else str(finding)
        detail = textwrap.indent(finding.detail, "  ")
        blocks.append(head + ("\n" * (1 + (check.kind == "axiom")) + detail if detail else ""))
    if len(outcome.findings) > _MOST_SHOWN:
        blocks.append(f"and {len(outcome.findings) - _MOST_SHOWN:,} more")
    diagnosis = None if check.kind == "lint" else diagnosis_for(analysis)
    cause = [*(diagnosis.lines(analysis.definition) if diagnosis else ()), *outcome.facts.get("notes", ())]
    return "\n".join(blocks) + ("\n\n" + textwrap.indent("\n".join(cause), "  ") if cause else "")
