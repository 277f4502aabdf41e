"""Declared properties of relations, and declared closed sets."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ..algebra.expressions import show_relation
from ..algebra.properties import decide
from ..algebra.subalgebras import escape
from ..findings import Finding, counted
from ..formats.definition import Subalgebra
from .analysis import Analysis
from .results import Check, Outcome, failure


def checks(analysis: Analysis) -> Iterator[Check]:
    definition, wants = analysis.definition, analysis.selection.wants
    if definition.properties and wants("PROPERTY"):
        yield Check(
            "properties", "properties", definition.properties[0].place, partial(_check_properties, analysis), True
        )
    for case in definition.subalgebras * wants("SUBALGEBRA"):
        if case.size is not None or not case.generated:  # a generated set is closed by construction
            yield Check(f"subalgebra[{case.name}]", "subalgebra", case.place, partial(check_subalgebra, analysis, case))


def _check_properties(analysis: Analysis) -> Outcome:
    algebra, findings = analysis.algebra, []
    for r, name, claimed, place in analysis.definition.properties:
        actual, term, value = decide(algebra, r, name)
        if actual not in (None, claimed):
            claim = f"{algebra.names[r]} is declared {'' if claimed else 'not '}{name}"
            message = f"{claim}, but {term} = {show_relation(value, algebra)}"
            findings.append(Finding("PROPERTY", place, message))
    return Outcome(findings)


def check_subalgebra(analysis: Analysis, case: Subalgebra) -> Outcome:
    algebra, relations = analysis.algebra, set(analysis.relations_of(case))
    if not case.generated and (found := escape(algebra, relations, case.under)):
        operands = [show_relation(mask, algebra) for mask in found.operands]
        term = (" ; " if found.operation == "composition" else " ∩ ").join(operands) + "˘" * (len(operands) == 1)
        lines = [f"{term} = {show_relation(found.mask, algebra)}, which is not in the set"]
        return failure("SUBALGEBRA", case.place, f"the set {case.name!r} is not closed under {found.operation}", lines)
    if case.size not in (None, len(relations)):
        size = counted(len(relations), "non-empty relation")
        return failure(
            "SUBALGEBRA", case.place, f"the set {case.name!r} has {size}, but the file expects {case.size:,}"
        )
    return Outcome()
