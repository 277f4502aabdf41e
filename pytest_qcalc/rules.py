"""Every code that a finding can carry, axioms aside. docs/rules.md and `qcalc rule` come from here."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from .api import Calculus


class Rule(NamedTuple):
    """A plugin's `check` yields a message for each finding, or (message, left, right) to point at a cell."""

    code: str
    title: str
    reason: str = ""
    example: str = ""
    check: Callable[[Calculus], Iterable[str | tuple[str, str, str]]] | None = None
    severity: str = "error"


def _file(
    extra: str = "", *, names: str = "eq, ne", converse: str = "eq: eq, ne: ne", row: str = 'eq: ne, ne: "*"'
) -> str:
    rows = "  eq: {eq: eq, ne: ne}\n" + (f"  ne: {{{row}}}\n" if row else "")
    return f"relations: [{names}]\nidentity: eq\nconverse: {{{converse}}}\ncomposition:\n{rows}{extra}".strip()


def _point(extra: str) -> str:
    return "calculus: Points\nmodel: point\n" + extra


def _points(row: str, extra: str = "") -> str:
    return (
        "relations: [lt, eq, gt]\nidentity: eq\nconverse: {lt: gt, eq: eq, gt: lt}\ncomposition:\n"
        f'  lt: {{{row}}}\n  eq: {{lt: lt, eq: eq, gt: gt}}\n  gt: {{lt: "*", eq: gt, gt: gt}}\n{extra}'
    ).strip()


RULES = (
    Rule("Q001", "syntax error", "The file cannot be parsed in its format.", "calculus: Points\nrelations: [lt, eq"),
    Rule(
        "Q002", "unknown relation", "Every name must be a base relation, in the same case.", _file(row="eq: Ne, ne: eq")
    ),
    Rule("Q003", "missing cell", "A missing cell may mean none or all, so it is never guessed.", _file(row="eq: ne")),
    Rule("Q004", "missing row", "Every base relation needs a row. `qcalc fix` adds what the laws give.", _file(row="")),
    Rule(
        "Q005",
        "duplicate",
        "Of two cells, rows, keys or names, one would be lost.",
        _file(row="eq: ne, ne: eq, ne: ne"),
    ),
    Rule(
        "Q006",
        "blank cell",
        'Published tables use a blank for none and for all. Write [] or "*".',
        _file(row="eq: ne, ne: "),
    ),
    Rule("Q007", "missing converse", "Every base relation needs a converse.", _file(converse="eq: eq")),
    Rule("Q008", "unknown key", "A mistyped key would switch a check off in silence.", _point("expected: {class: RA}")),
    Rule("Q009", "wrong shape", "A key is missing, or a value is of the wrong kind.", _point("closure: chain")),
    Rule("Q010", "name needs quotes", "YAML gives signs such as > ! * & a meaning of its own.", _file(names="!=, eq")),
    Rule(
        "Q011",
        "bad expectation",
        "An expectation that cannot be read cannot be tested.",
        _point("expect: {violations: {R4: many}}"),
    ),
    Rule(
        "Q012",
        "bad model",
        "The model is unknown, or its parameters or names do not fit.",
        "calculus: OPRA\nmodel: {name: opra, m: 0}",
    ),
    Rule(
        "Q013",
        "past a limit",
        "Input of this size is refused before it takes time or memory.",
        "calculus: OPRA\nmodel: {name: opra, m: 99}",
    ),
    Rule(
        "Q014",
        "not a table that can be read",
        "The calculus is ternary, computed by a program, or in a newer format.",
        _point("format: 99"),
    ),
    Rule(
        "Q015",
        "doubtful reading",
        "The file was read, but it may not say what was meant.",
        _file(row="eq: ne, ne: ne ne"),
        severity="warning",
    ),
    Rule(
        "Q016",
        "inferred",
        "The file gives no identity or converse, so they were taken from the table.",
        severity="note",
    ),
    Rule(
        "Q017",
        "cells of a partial table disagree",
        "Two cells state one triangle, and only one of them allows it.",
        _points("lt: lt, gt: lt gt"),
    ),
    Rule(
        "SUSPECT",
        "likely wrong entry",
        "The smallest likely change behind a failure. `qcalc fix` applies it.",
        _points('lt: lt gt, eq: lt, gt: "*"'),
    ),
    Rule(
        "KNOWN",
        "a bundled calculus",
        "The table is a bundled one up to renaming. A `model` pins it there.",
        _points('lt: lt, eq: lt, gt: "*"'),
        severity="note",
    ),
    Rule(
        "NEAR",
        "nearly a bundled calculus",
        "Some slips break no axiom. A few cells off a known table is their sign.",
        severity="warning",
    ),
    Rule(
        "MODEL",
        "table and model differ",
        "Axioms show that a table agrees with itself; a model, that it is true.",
        _points('lt: lt gt, eq: lt, gt: "*"', 'model: {name: point, names: {lt: "<", eq: "=", gt: ">"}}'),
    ),
    Rule(
        "CLASS",
        "another class than expected",
        "The class says which reasoner shortcuts are safe.",
        _point("expect: {class: SA}"),
    ),
    Rule(
        "CLOSURE",
        "closure regression",
        "A network no longer closes to what was worked out for it.",
        _point('closure: [{name: chain, network: ["a < b", "b < c"], expect: ["a > c"]}]'),
    ),
    Rule(
        "INFO",
        "information regression",
        "The information curve moves when cells grow or shrink.",
        _point("expect: {information: [66.7, 60.0]}"),
    ),
    Rule(
        "OVERLAP",
        "overlap regression",
        "The overlap curve moves when cells change.",
        _point("expect: {overlap: [11.1, 33.0]}"),
    ),
    Rule(
        "LAW",
        "own law violated",
        "A law from the file's `laws` fails.",
        _point('laws: [{name: idempotent converse, law: "r^ = r"}]'),
    ),
    Rule(
        "PROPERTY",
        "declared property is false",
        "The tables contradict a declared property of a relation.",
        _point('properties: {symmetric: "<"}'),
    ),
    Rule(
        "SUBALGEBRA",
        "set not closed",
        "A declared set is not closed, or has another size than expected.",
        _point('subalgebras: [{name: strict, relations: ["<", ">"]}]'),
    ),
    Rule(
        "SCENARIO",
        "scenario regression",
        "A network has other closed scenarios than expected.",
        _point('scenarios: [{name: pair, network: ["a (< =) b"], expect: 3}]'),
    ),
)
