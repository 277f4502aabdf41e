"""Axioms, a file's own laws, and the class."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ..algebra.classes import DECIDING
from ..algebra.expressions import Law, cells_used, holds
from ..algebra.tally import Tally
from ..findings import Finding, Place
from ..formats.definition import LawCase
from .analysis import Analysis
from .counterexamples import counterexample
from .results import Check, Outcome, failure

_NO_IDENTITY = "the calculus declares no identity"


def checks(analysis: Analysis) -> Iterator[Check]:
    definition, wants = analysis.definition, analysis.selection.wants
    for name in filter(wants, analysis.registry.axioms):
        place = definition.expect.places.get(name, definition.place)
        yield Check(name, "axiom", place, partial(_check_axiom, analysis, name), analysis.is_quick(name))
    if "class" in definition.expect.words and wants("CLASS"):
        yield Check("class", "class", definition.expect.places["class"], partial(_check_class, analysis))
    for case in definition.laws * wants("LAW"):
        yield Check(f"law[{case.name}]", "law", case.place, partial(check_law, analysis, case))


def _share(tally: Tally, law: Law) -> str:
    noun = {1: "relations", 2: "pairs", 3: "triples"}.get(len(law.variables), "cases")
    return f"fails for {tally.count:,} of {tally.cases:,} {noun}" if tally.count else "holds"


def _expecting(expected: int) -> str:
    return f", but the file expects {expected:,} violation{'s' * (expected != 1)}" if expected else ""


def _check_axiom(analysis: Analysis, name: str) -> Outcome:
    definition, axiom, expected = analysis.definition, analysis.registry.axioms[name], analysis.expected(name)
    expected_at = definition.expect.places.get(name, definition.place)
    if not analysis.applies(name):
        facts = {"axioms": {name: {"status": "skipped", "violations": 0, "cases": 0, "reason": _NO_IDENTITY}}}
        stale = [Finding(name, expected_at, f"{name} does not apply, as {_NO_IDENTITY}{_expecting(expected)}")]
        return Outcome(stale * bool(expected), facts, "skipped", _NO_IDENTITY)
    tally, law = analysis.tally(name), axiom.parsed()
    status = "holds" if not tally.count else "expected" if tally.count == expected else "violated"
    about = {"status": status, "violations": tally.count, "cases": tally.cases, "halves": sorted(tally.halves)}
    message = f"{name} ({axiom.title}) {_share(tally, law)}"
    if tally.count == expected:
        return Outcome((), {"axioms": {name: about}}, "expected" * bool(expected), message + ", as the file expects")
    place, lines = expected_at, []
    if tally.count:
        diagnosis = analysis.diagnosis
        # Prefer a case that the likely fix would mend to one that the calculus has by nature.
        mended = (case for case in tally.examples if diagnosis.repaired and holds(law, diagnosis.repaired, case))
        case = next(mended, tally.examples[0])
        lines = [
            *counterexample(definition, law, case),
            f"the law: {axiom.law}   fails as: {' and '.join(sorted(tally.halves))}",
        ]
        if analysis.is_impossible(name):
            lines.append(f"{name}⊇ holds in every calculus that has an interpretation, so this table is wrong")
        cells = cells_used(law, definition.algebra, case)
        if diagnosis.suspects:
            place = next((s for s in diagnosis.suspects if (s.left, s.right) in cells), diagnosis.suspects[0]).place
        elif not expected:
            place = _first_place(analysis, cells, case)
    return failure(name, place, message + _expecting(expected), lines)._replace(facts={"axioms": {name: about}})


def _first_place(analysis: Analysis, cells: list[tuple[int, int]], case: tuple[int, ...]) -> Place:
    definition = analysis.definition
    if cells:
        return definition.cell_place(*cells[0])
    return definition.converse_place(case[0].bit_length() - 1) if case else definition.place


def _check_class(analysis: Analysis) -> Outcome:
    expect = analysis.definition.expect
    if analysis.class_name == expect.words["class"]:
        return Outcome()
    lacking = [axiom for axiom in DECIDING if axiom not in analysis.axioms or analysis.tally(axiom).count]
    lines = [f"of the axioms that decide the class, these do not hold: {', '.join(lacking) or 'none'}"]
    message = f"the class is {analysis.class_name}, but the file expects {expect.words['class']}"
    return failure("CLASS", expect.places["class"], message, lines)


def check_law(analysis: Analysis, case: LawCase) -> Outcome:
    from ..algebra.laws import count_law

    tally = count_law(case.law, analysis.algebra, case.all_relations)
    message = f"the law {case.name!r} {_share(tally, case.law)}"
    facts = {"laws": {case.name: {"violations": tally.count, "cases": tally.cases}}}
    if tally.count == case.violations:
        return Outcome((), facts, "expected" * bool(tally.count), message + ", as the file expects")
    lines = counterexample(analysis.definition, case.law, tally.examples[0]) if tally.count else []
    return failure("LAW", case.place, message + _expecting(case.violations), lines)._replace(facts=facts)
